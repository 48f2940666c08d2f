import argparse
import gzip
import io
import zipfile
from dataclasses import fields
from inspect import signature

import pytest

from episur import api
from episur.core.errors import InputError
from episur.ingest import limits
from episur.ingest.drops import read_drops
from episur.ingest.options import ReadOptions
from episur.ingest.sources.folder import list_drops

WEEK = "date,cases|" + "|".join(f"2020-03-0{day},{day}" for day in range(1, 8))
CONFLICT = "date,cases|<<<<<<< HEAD|2020-03-01,1|=======|2020-03-01,2|>>>>>>> x"


def gzipped(content):
    """With no time stamp, so that a test's name is the same in every process."""
    return gzip.compress(content, mtime=0)


def archive(name, content):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("content", "line", "setting", "value", "last"),
    [
        ("fecha;casos|04/04/2020;1|05/04/2020;2", 3, "date_order", "day-first", 2),
        ("fecha;casos|13-mar;1", 2, "year", 2020, 1),
        ("fecha;casos|2020-03-01;5|2020-03-02;2|2020-03-03;6", 3, "counts", "daily", 13),
        ("fecha;casos|2020-03-01;1.000|2020-03-02;2.000", 2, "decimal", ",", 2000),
        ("fecha;casos|2020-03-01;987|2020-03-02;1.23|2020-03-03;1.456", 4, "decimal", ".", None),
        (CONFLICT, 3, "conflict", "second", 2),
        ("date,new cases|2020-03-01,1|2020-03-01,2", 3, "repeated", "sum", 3),
        (WEEK + "|2022-03-08,8", 9, "trust", True, 8),
        ("region,date,cases\nМосква,2020-03-01,1".encode("cp1251"), None, "encoding", "cp1251", 1),
    ],
)
def test_an_ambiguity_is_refused_with_its_line_and_the_setting_that_resolves_it(
    read, content, line, setting, value, last
):
    with pytest.raises(InputError) as refusal:
        read(content)
    assert (refusal.value.path.name, refusal.value.line) == ("drop.csv", line)
    assert f"`{setting}=" in refusal.value.cause
    if last:
        assert read(content, **{setting: value}).series["cases"].iloc[-1] == last


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (b"", None, "is empty"),
        (" | ", None, "holds no table"),
        ("date,cases", 1, "no rows of counts"),
        ("2020-03-01,1|2020-03-02,2", 1, "no header"),
        ("date,cases|2020-03-01,N/A", None, "empty or unknown"),
        ("date,cases|2020-03-01,1|2020-03-02,2O", 3, "'2O' under 'cases' is not a number"),
        ("date,cases|2020-03-01,1e400", 2, "too large"),
        ("date,cases|2020-03-01,1,234", 2, "3 cells and the header 2"),
        ("date,cases|2020-02-28,1|2020-02-30,2", 3, "not a date"),
        ("date,cases|2020-03-01,1|,2|2020-03-03,3", 3, "no date"),
        ("date,cases|13/03/2020,1|14/03/2020,2|03/15/2020,3", 4, "one way"),
        ("date;cases|2020-03-01;1,234.5|2020-03-02;2.345,5", 3, "one way"),
        ("region,2020-02-28,2020-02-30,2020-03-01|A,1,2,3", 1, "not one"),
        ('date,cases,note|2020-03-01,1,"a|2020-03-02,2,|2020-03-03,3,', 2, "never closed"),
        (b"date,cases,deaths\n2020-03-01,100,1\n2020-03-02,12", 3, "middle of this row"),
        ("date,cases,deaths|2020-03-01,9,1|date,deaths,cases|2020-03-02,1,9", 3, "second table"),
        ("date,casos,confirmados|2020-03-01,1,2", None, "could be the cases"),
        ("place,date,cases|A,2020-03-01,1|,2020-03-02,2", 3, "no place"),
        ("date,cases|<<<<<<< HEAD|2020-03-01,1", 2, "no closing"),
        ("región,date,cases\nA,2020-03-01,1\n".encode() + b"\xd1,2020-03-01,1", 3, "not valid"),
        (gzipped(b"date,cases\n2020-03-01,1\n")[:-6], None, "cut short"),
        (archive("xl/workbook.xml", "<"), None, "damaged"),
        (b"<!DOCTYPE html><html>", None, "web page"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", None, "CSV or XLSX"),
        (bytes(range(128)) * 9, None, "not text"),
    ],
)
def test_a_malformed_file_is_refused_with_its_cause(read, content, line, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        read(content)
    assert (refusal.value.path.name, refusal.value.line) == ("drop.csv", line)


@pytest.mark.parametrize(
    ("limit", "most", "content"),
    [
        ("TEXT_BYTES", 50, WEEK),
        ("TEXT_BYTES", 500, gzipped(b"\n" * 9000)),
        ("WORKBOOK_BYTES", 500, archive("xl/workbook.xml", " " * 9000)),
        ("LINE_BYTES", 50, b"x" * 51),
        ("LINES", 7, WEEK),
        ("LINES", 5, "region,2020-03-01,2020-03-02,2020-03-03|A,1,2,3|B,1,2,3"),
        ("COLUMNS", 1, WEEK),
        ("CELLS", 10, WEEK),
        ("DISTINCT_TEXTS", 5, WEEK),
        ("PLACES", 1, "place,date,cases|A,2020-03-01,1|B,2020-03-01,1"),
        ("SPAN_DAYS", 5, WEEK),
    ],
)
def test_each_limit_is_enforced(read, monkeypatch, limit, most, content):
    monkeypatch.setattr(limits, limit, most)
    with pytest.raises(InputError, match=f"past the limit of {most} "):
        read(content)


def test_a_missing_file_or_an_empty_list_is_bad_input(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_drops([tmp_path / "gone.csv"])
    with pytest.raises(InputError, match="no data file for chile"):
        read_drops([], "chile")


def test_stray_files_are_not_drops(save, tmp_path):
    for name in ("~$x.xlsx", ".DS_Store", "README.md", "Thumbs.db", "x.csv.part", "context/q.csv"):
        save("x", name)
    drops = [save("x", "a.CSV"), save("x", "b.xlsx")]
    assert list_drops(tmp_path) == drops


def test_flags_config_and_keywords_hold_the_same_settings():
    assert {each.name for each in fields(ReadOptions)} < set(signature(api.read).parameters)
    config = {"columns": {"date": "a=b"}, "year": 2020, "trust": True, "date_order": "day-first"}
    parser = argparse.ArgumentParser()
    ReadOptions.add_arguments(parser)
    flags = ["--column", "date=a=b", "--year", "2020", "--trust", "--date-order", "day-first"]
    assert ReadOptions.from_arguments(parser.parse_args(flags)) == ReadOptions.from_config(config)


@pytest.mark.parametrize(
    "config",
    [
        {"dates": "x"},
        {"counts": "x"},
        {"columns": {"x": "y"}},
        {"encoding": "hex"},
        {"separator": ";;"},
    ],
)
def test_a_mistyped_setting_is_bad_input(config):
    with pytest.raises(InputError, match=next(iter(config))):
        ReadOptions.from_config(config)


@pytest.mark.parametrize(
    ("places", "titles"),
    [
        ("Salta,Jujuy", "casos,cxsos"),
        ("Salta,Jujuy,Chaco", "casos nuevos,casos nuevso,casos nuevos"),
        ("Salta,,Jujuy,", "casos,muertes,cass,muertes"),
    ],
)
def test_a_place_whose_title_is_garbled_is_refused_and_not_left_out_of_the_sum(
    read, places, titles
):
    counts = ",5" * len(titles.split(","))
    with pytest.raises(InputError, match=r"line 2: 'Jujuy' has .* where the others have 'casos"):
        read(f"fecha,{places}|,{titles}|2024-03-13{counts}|2024-03-14{counts}")


@pytest.mark.parametrize(
    ("title", "days", "labels"),
    [
        ("", ("2024-03-13", "2024-03-14"), ["Jujuy"]),
        ("ver nota", ("2024-03-13", "2024-03-14"), ["Jujuy"]),
        ("casos nuevos", ("45364", "45365"), []),
    ],
)
def test_a_place_left_out_for_its_unknown_title_is_named_in_a_warning(read, title, days, labels):
    header = f"fecha,Salta,Jujuy,Chaco|,casos nuevos,{title},casos nuevos"
    findings = read("|".join([header, *(f"{day},5,6,7" for day in days)])).findings
    said = findings.query("kind == 'passed_over' and severity == 'warning'")["message"]
    assert [message.split("”")[0].removeprefix("Under “") for message in said] == labels
