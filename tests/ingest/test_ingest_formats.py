import datetime as dt
import gzip
import io
import json
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlwt

from episur.core.errors import InputError
from episur.ingest import limits
from episur.ingest.options import ReadOptions
from episur.ingest.read.files import DataFile

DAYS = ["2020-03-13", "2020-03-14", "2020-03-15"]
CASES = {"Norte": [1, 5, 9], "Sur": [2, 3, 40]}
RECORDS = [
    {"place": place, "date": day, "cases": count}
    for place, counts in CASES.items()
    for day, count in zip(DAYS, counts, strict=True)
]
FRAME = pd.DataFrame(RECORDS)
CSV = FRAME.to_csv(index=False).encode()
# The places are merged down their three rows.
GRID = [["place", "date", "cases"]] + [
    [r["place"] if r["date"] == DAYS[0] else None, dt.date.fromisoformat(r["date"]), r["cases"]]
    for r in RECORDS
]


def cases_by_place(reading):
    return reading.series.groupby("place")["cases"].agg(list).to_dict()


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def xlsx(rows, merged=(), top=0, left=0, change=lambda book: None):
    book = openpyxl.Workbook()
    for i, row in enumerate(rows, top + 1):
        for j, value in enumerate(row, left + 1):
            book.active.cell(i, j, value)
    for cells in merged:
        book.active.merge_cells(cells)
    change(book)
    return saved(book)


def rewritten(workbook, old, new):
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old in part for part in parts.values())
    return zipped({name: part.replace(old, new) for name, part in parts.items()})


def xls(rows, merged=(), epoch_1904=False):
    book, as_date = xlwt.Workbook(), xlwt.easyxf(num_format_str="DD/MM/YYYY")
    book.dates_1904 = epoch_1904
    sheet = book.add_sheet("Hoja1", cell_overwrite_ok=True)
    for i, row in enumerate(rows):
        for j, value in enumerate(row):
            sheet.write(i, j, value, *[as_date] * isinstance(value, dt.date))
    for cells in merged:
        sheet.merge(*cells)
    return saved(book)


def ods(rows, after=""):
    def cell(value, row):
        if value is None:
            return "<table:covered-table-cell/>"
        if isinstance(value, dt.date):
            return f'<table:table-cell office:value-type="date" office:date-value="{value}"/>'
        if isinstance(value, int):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        if value.startswith("="):
            return f'<table:table-cell table:formula="of:{value}"/>'
        span = f'table:number-rows-spanned="{3 if row else 1}" office:value-type="string"'
        return f"<table:table-cell {span}><text:p>{value}</text:p></table:table-cell>"

    padding = '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
    body = "".join(
        f"<table:table-row>{''.join(cell(value, i) for value in row)}{padding}"
        for i, row in enumerate(rows)
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        '<table:table table:name="A">'
        f'{body}<table:table-row table:number-rows-repeated="1000000">{padding}{after}'
        "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<m/>", "content.xml": content})


def by_place(shape):
    return json.dumps({place: shape(counts) for place, counts in CASES.items()}).encode()


def dated(counts):
    return [{"date": day, "cases": count} for day, count in zip(DAYS, counts, strict=True)]


def as_json(content):
    return json.dumps(content).encode()


FORMATS = {
    "zip": zipped(
        {"a/datos.csv": CSV, "README.txt": "x", "__MACOSX/._datos.csv": "x", "d.pdf": "x"}
    ),
    "gzip in a zip": zipped({"datos.csv.gz": gzip.compress(CSV)}),
    "workbook in a zip": zipped({"datos.xlsx": xlsx(GRID, ["A2:A4", "A5:A7"])}),
    "xlsx, merged": xlsx(GRID, ["A2:A4", "A5:A7"]),
    "xlsx, away from A1": xlsx(GRID, ["C5:C7", "C8:C10"], top=3, left=2),
    "xlsx, formatted empty cells": xlsx(
        GRID,
        ["A2:A4", "A5:A7"],
        change=lambda book: setattr(book.active["XFD1048576"], "number_format", "0.0"),
    ),
    "xls, merged": xls(GRID, [(1, 3, 0, 0), (4, 6, 0, 0)]),
    "ods, merged": ods(GRID),
    "records": as_json(RECORDS),
    "records, gzipped": gzip.compress(as_json(RECORDS)),
    "records in UTF-16": json.dumps(RECORDS).encode("utf-16"),
    "a record on each line": "\n".join(map(json.dumps, RECORDS)).encode(),
    "wrapped records": as_json({"meta": {"pages": [{"n": 1}]}, "count": 6, "data": RECORDS}),
    "records under any key": as_json({"daily_figures": RECORDS}),
    "ArcGIS": as_json({"features": [{"attributes": r, "geometry": {"x": 1}} for r in RECORDS]}),
    "columns": as_json(FRAME.to_dict("list")),
    "pandas' columns": FRAME.to_json().encode(),
    "pandas' split": FRAME.to_json(orient="split").encode(),
    "pandas' index": FRAME.to_json(orient="index").encode(),
    "milliseconds": as_json(
        [r | {"date": pd.Timestamp(r["date"]).value // 10**6} for r in RECORDS]
    ),
    "rows": as_json([list(FRAME), *FRAME.to_numpy().tolist()]),
    "records by place": by_place(dated),
    "columns by place": by_place(lambda counts: {"date": DAYS, "cases": counts}),
    "dates by place": by_place(lambda counts: {"cases": dict(zip(DAYS, counts, strict=True))}),
    "places with their totals": by_place(lambda counts: {"cases": 999, "data": dated(counts)}),
    "named series": as_json([{"name": place, "data": dated(n)} for place, n in CASES.items()]),
    "places by date": as_json(
        {day: {place: {"cases": n[i]} for place, n in CASES.items()} for i, day in enumerate(DAYS)}
    ),
}


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_gives_the_counts_of_the_plain_file(read, name):
    assert cases_by_place(read(FORMATS[name], name="drop.txt")) == CASES


def test_an_archive_of_several_tables_asks_which(read):
    archive = zipped({"2019.csv": CSV.replace(b",40", b",41"), "data/2020.csv": CSV})
    with pytest.raises(InputError, match=r"2 files: '2019.csv', 'data/2020.csv'.*sheet"):
        read(archive)
    assert cases_by_place(read(archive, sheet="2020.csv")) == CASES


def in_1904(book):
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904


@pytest.mark.parametrize("day", [42441, dt.date(2020, 3, 13)])
@pytest.mark.parametrize(
    "build", [lambda rows: xlsx(rows, change=in_1904), lambda rows: xls(rows, epoch_1904=True)]
)
def test_dates_count_from_1904_in_a_workbook_that_says_so(read, build, day):
    series = read(build([["fecha", "casos totales"], [day, 42441]])).series
    assert (series["date"].iloc[0], series["cases"].iloc[0]) == (pd.Timestamp(DAYS[0]), 42441)


def test_a_merged_count_is_not_repeated_but_a_merged_year_is(save):
    rows = [["Dengue"], ["año", "semana", "casos"], [2023, 1, 2020], [None, 2, None]]
    path = save(xlsx(rows, ["A1:C1", "A3:A4", "C3:C4"]))
    cells = [row for _, row in DataFile(path, ReadOptions()).sheets()[0].head]
    assert cells == [["Dengue"], ["año", "semana", "casos"], ["2023", "1", "2020"], ["2023", "2"]]


FORMULAS = [["date", "note", "total cases"], [DAYS[0], "a", 1], [DAYS[1], "b", "=C2+4"]]


@pytest.mark.parametrize(
    "content",
    [
        xlsx(FORMULAS),
        ods([FORMULAS[0], *([dt.date.fromisoformat(r[0]), 0, r[2]] for r in FORMULAS[1:])]),
        rewritten(xlsx(FORMULAS), b"<v />", b"<v>0</v>"),
        xlsx([["date", "total cases"], [DAYS[0], 1], ["=A2+1", 5]]),
        xlsx([["Cases"], [], ["place", dt.date(2020, 3, 13), "=B3+1"], ["A", 1, 5]]),
    ],
    ids=["xlsx", "ods", "placeholder of zero", "date", "date across"],
)
def test_a_formula_that_was_never_calculated_is_refused(read, content):
    with pytest.raises(InputError, match=r"line 3.*recalculate it and save"):
        read(content)


def test_calculated_formulas_and_those_in_unused_columns_are_no_obstacle(read):
    calculated = rewritten(xlsx(FORMULAS), b"<v />", b"<v>5</v>")
    unused = xlsx([["date", "total cases", "rate"], [DAYS[0], 1, "=B2/9"], [DAYS[1], 5, "=B3/9"]])
    for content in (calculated, unused):
        assert read(content).series["cases"].tolist() == [1, 5]


def test_an_error_cell_is_marked_unknown(read):
    rows = [["date", "total cases"], [DAYS[0], 1], [DAYS[1], "#VALUE!"], [DAYS[2], 9]]
    assert "unknown" in set(read(xlsx(rows)).findings["kind"])


STRAY_VALUE = (
    '<table:table-row><table:table-cell table:number-columns-repeated="9000"/>'
    '<table:table-cell office:value-type="float" office:value="1"/></table:table-row>'
)
REFUSALS = {
    "stray value": xlsx(GRID, change=lambda book: book.active.cell(1_048_576, 16_384, "x")),
    "past the limit of 20,000,000": ods(GRID, after=STRAY_VALUE),
    "damaged or cut short": FORMATS["zip"][:-30],
    "workbook is damaged": FORMATS["xls, merged"][:1500],
    "inside another": zipped({"a.zip": FORMATS["zip"]}),
    "holds no table": zipped({"report.pdf": "x"}),
    "malformed or cut short": FORMATS["records"][:-9],
    "same key twice": b'{"2020-03-13": 1, "2020-03-13": 2}',
    "differ in length": as_json({"date": DAYS, "cases": [1, 2]}),
    "levels of nesting": b'{"a":' * 50 + b"1" + b"}" * 50,
    "JSON holds no table": b"[]",
    "web page": b"<table><tr><td>date</td></tr></table>",
    "DBF": b"\x03\x7c\x01\x1f" + bytes(28) + b"DATE".ljust(11, b"\0") + b"D" + bytes(20),
}


@pytest.mark.parametrize("cause", REFUSALS)
def test_a_file_that_cannot_be_read_is_refused_with_its_cause(read, cause):
    with pytest.raises(InputError, match=cause):
        read(REFUSALS[cause])


@pytest.mark.parametrize(
    ("limit", "name"),
    [
        ("TEXT_BYTES", "zip"),
        ("LIST_BYTES", "zip"),
        ("ARCHIVE_FILES", "zip"),
        ("JSON_BYTES", "records, gzipped"),
        ("SHEET_CELLS", "records"),
        ("WORKBOOK_BYTES", "xls, merged"),
    ],
)
def test_archives_and_json_have_limits(read, monkeypatch, limit, name):
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(InputError, match="past the limit of 3 "):
        read(FORMATS[name])
