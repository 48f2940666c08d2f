"""Parquet, DBF and DBC files, each built here, and other formats' oddities."""

import datetime as dt
import gzip
import io
import json
import struct
import subprocess
import sys

import openpyxl
import pandas as pd
import pytest

from episur.core.errors import InputError

DAYS = [dt.date(2024, 1, 6), dt.date(2024, 1, 13), dt.date(2024, 1, 20)]
EXPECTED = {"São Brás": {"2024-01-06": 5, "2024-01-13": 8, "2024-01-20": 13}}
FIELDS = [("MUNICIPIO", "C", 12), ("DATA", "D", 8), ("NEW_CASES", "N", 5)]
RECORDS = [("São Brás", f"{day:%Y%m%d}", n) for day, n in zip(DAYS, (5, 8, 13), strict=True)]


def parquet(**columns):
    return pd.DataFrame(columns).to_parquet()


def dbf(fields=FIELDS, records=RECORDS, encoding="cp1252", driver=0, deleted=()):
    sizes = len(records), 33 + 32 * len(fields), 1 + sum(size for *_, size in fields)
    data = struct.pack("<4BLHH17xB2x", 3, 124, 2, 1, *sizes, driver)
    for name, kind, size in fields:
        data += struct.pack("<11sc4xB15x", name.encode(), kind.encode(), size)
    data += b"\r"
    for n, record in enumerate(records):
        data += b"*" if n in deleted else b" "
        for (*_, size), cell in zip(fields, record, strict=True):
            data += str(cell).encode(encoding).ljust(size)
    return data + b"\x1a"


def dbc(data):
    """PKWare's format with nothing compressed: each byte follows a 0 bit, and then the end code."""
    (header,) = struct.unpack_from("<H", data, 8)
    bits = "".join("0" + f"{byte:08b}"[::-1] for byte in data[header:]) + "1" + "0" * 7 + "1" * 8
    packed = int(bits[::-1], 2).to_bytes((len(bits) + 7) // 8, "little")
    return data[:header] + bytes(4) + b"\x00\x06" + packed


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("dates", [DAYS, pd.to_datetime(DAYS), list(map(str, DAYS))])
def test_parquet_is_read_however_its_dates_are_stored(read, counts, dates, pack):
    content = parquet(city=pd.Categorical(["São Brás"] * 3), date=dates, new_cases=[5.0, 8, 13])
    assert counts(read(pack(content))) == EXPECTED


def test_a_line_list_in_parquet_is_counted(read, counts):
    onsets = [dt.date(2024, 3, day) for day in (1, 1, 2)]
    content = parquet(case_id=["a", "b", "c"], age=[3, None, 40], onset_date=onsets)
    assert counts(read(content)) == {"unnamed": {"2024-03-01": 2, "2024-03-02": 1}}


@pytest.mark.parametrize(("encoding", "driver"), [("cp1252", 3), ("utf-8", 0), ("cp850", 2)])
def test_a_dbf_is_read_in_its_code_page(read, counts, encoding, driver):
    assert counts(read(dbf(encoding=encoding, driver=driver))) == EXPECTED


def test_a_deleted_record_of_a_dbf_is_no_case(read, counts):
    fields = [("DT_SIN_PRI", "D", 8), ("NU_NOTIFIC", "C", 4)]
    records = [("20240301", 11), ("20240301", 12), ("20240302", 13)]
    assert counts(read(dbf(fields, records, deleted=[1])))["unnamed"]["2024-03-01"] == 1


def test_a_dbc_is_read_as_the_dbf_inside_it(read, counts):
    pytest.importorskip("datasus_dbc")
    assert counts(read(dbc(dbf()))) == EXPECTED


def test_without_its_library_a_dbc_is_refused_with_the_way_to_expand_it(read, monkeypatch):
    monkeypatch.setitem(sys.modules, "datasus_dbc", None)
    with pytest.raises(InputError, match="TabWin"):
        read(dbc(dbf()))


@pytest.mark.parametrize(
    "content", [dbf()[:-20], dbc(dbf())[:-20], parquet(date=DAYS, new_cases=[5, 8, 13])[:-20]]
)
def test_a_database_that_is_cut_short_is_refused(read, content):
    with pytest.raises(InputError, match=r"cut short|TabWin"):
        read(content)


def test_reading_text_loads_no_library_of_another_format(save):
    path = save("date,new cases|2024-01-01,3|2024-01-02,4")
    code = (
        "import sys; from episur import api; api.read(sys.argv[1]);"
        "print({'arro3', 'shapefile', 'datasus_dbc'} & set(sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", code, path], capture_output=True, text=True)
    assert run.stdout.strip() == "set()"


def test_identifiers_in_json_are_given_their_names_and_namesakes_stay_apart(read, counts):
    headers = {"dx": "Data", "pe": "Period", "ou": "Organisation unit", "value": "Value"}
    names = {"f": "Fever cases", "a": "North", "b": "Mill", "c": "Mill", "2024W9": "Semaine 9"}
    content = {
        "headers": [{"name": name, "column": column} for name, column in headers.items()],
        "metaData": {"items": {key: {"name": name} for key, name in names.items()}},
        "rows": [
            ["f", f"2024W{w}", unit, str(w + n)] for w in (9, 10) for n, unit in enumerate("abc")
        ],
    }
    found = counts(read(json.dumps(content).encode()))
    assert found["North"] == {"2024-03-03": 9, "2024-03-10": 10}
    assert (found["Mill (b)"]["2024-03-03"], found["Mill (c)"]["2024-03-03"]) == (10, 11)


def test_a_stray_cell_far_down_a_sheet_is_named_without_loading_the_sheet(read):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [("date", "new cases"), ("2024-01-01", 3), ("2024-01-02", 4)]:
        book.active.append(row)
    book.active["S1048576"] = "x"
    book.save(saved)
    with pytest.raises(InputError, match="runs to row 1,048,576 and column 19"):
        read(saved.getvalue())


def test_null_characters_for_empty_cells_do_not_make_a_text_binary(read, counts):
    rows = (f"A{n},\0,2024-03-01,\0,\0" for n in range(9))
    content = "|".join(["case id,age,onset date,date of death,remark", *rows])
    assert counts(read(content)) == {"unnamed": {"2024-03-01": 9}}
