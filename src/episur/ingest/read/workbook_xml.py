"""What calamine does not tell of a workbook, read from its XML.

Calamine gives an empty cell for an error and for a formula that was never calculated. It does not
give the epoch, nor an ODS file's merged cells. It also allocates the whole rectangle round a
sheet's values, and ends the process if it cannot, so that rectangle is measured first.
"""

import posixpath
import re
import zipfile
from dataclasses import dataclass, field
from xml.etree import ElementTree

Cell = tuple[int, int]
_EPOCH_1904_DAYS = 1462
# BIFF's Date1904 record, set, and the start of the CalcPrecision record that must follow it.
_XLS_1904 = b"\x22\x00\x02\x00\x01\x00\x0e\x00\x02\x00"

_CELL = rb'<c (?:[^>]*? )?r="([A-Z]+)(\d+)"'
_FILLED = re.compile(_CELL + rb"[^>]*(?<!/)>(?!</)")
_FORMULA = re.compile(_CELL + rb"([^>]*)>\s*<f\b[^>]*?(?:/>|>[^<]*</f>)\s*(<v\b[^>]*>([^<]*))?")
_ERROR = re.compile(_CELL + rb'[^>]*? t="e"')
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


@dataclass
class SheetMarkup:
    """A sheet's extent and special cells. A cell is a row and a column, counted from 0."""

    rows: int = 0
    columns: int = 0
    filled: int = 0
    uncalculated: list[Cell] = field(default_factory=list)
    errors: list[Cell] = field(default_factory=list)
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)


@dataclass(frozen=True)
class WorkbookMarkup:
    """The markup of each sheet by name, and the days that the epoch adds to a date's serial."""

    sheets: dict[str, SheetMarkup]
    serial_offset: int = 0


def scan_xls(content: bytes) -> WorkbookMarkup:
    return WorkbookMarkup({}, _EPOCH_1904_DAYS * (_XLS_1904 in content))


def scan_xlsx(archive: zipfile.ZipFile) -> WorkbookMarkup:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {link.get("Id"): posixpath.join("/xl", link.attrib["Target"]) for link in links}
    names = {f"/{name.lower()}": name for name in archive.namelist()}

    def is_set(element: str, attribute: str) -> bool:
        return any(
            each.get(attribute) in ("1", "true") for each in book.iterfind(f"{{*}}{element}")
        )

    sheets = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        if name := names.get(parts.get(link, "").lower()):
            markup = _scan_sheet(archive.read(name), is_set("calcPr", "fullCalcOnLoad"))
            sheets[sheet.attrib["name"]] = markup
    return WorkbookMarkup(sheets, _EPOCH_1904_DAYS * is_set("workbookPr", "date1904"))


def _scan_sheet(xml: bytes, calculates_on_load: bool) -> SheetMarkup:
    if prefixed := re.search(rb"<(\w+:)worksheet\b", xml[:1000]):
        xml = xml.replace(b"<" + prefixed[1], b"<").replace(b"</" + prefixed[1], b"</")
    markup, letters, last_row = SheetMarkup(), set(), 0
    for cell in _FILLED.finditer(xml):
        letters.add(cell[1])
        markup.filled += 1
        last_row = max(last_row, int(cell[2]))
    markup.rows, markup.columns = last_row, max(map(_column_number, letters), default=0)
    if b' t="e"' in xml:
        markup.errors = [_position(cell) for cell in _ERROR.finditer(xml)]
    formulas = list(_FORMULA.finditer(xml)) if b"<f" in xml else []
    # XlsxWriter stores 0 for every formula, and asks the spreadsheet to calculate on opening.
    placeholders = calculates_on_load and all(cell[5] == b"0" for cell in formulas)
    for cell in formulas:
        is_empty_text = cell[4] and b't="str"' in cell[3]
        if placeholders or not (cell[5] or is_empty_text):
            markup.uncalculated.append(_position(cell))
    return markup


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(letters[::-1]))


def _position(cell: re.Match[bytes]) -> Cell:
    return int(cell[2]) - 1, _column_number(cell[1]) - 1


def scan_ods(archive: zipfile.ZipFile) -> WorkbookMarkup:
    sheets, markup, row = {}, SheetMarkup(), 0
    with archive.open("content.xml") as stream:
        for _, element in ElementTree.iterparse(stream):
            if element.tag == f"{_TABLE}table-row":
                repeats = _number(element, "rows-repeated")
                _scan_ods_row(element, row, repeats, markup)
                row += repeats
                element.clear()
            elif element.tag == f"{_TABLE}table":
                sheets[element.get(f"{_TABLE}name", "")] = markup
                markup, row = SheetMarkup(), 0
    return WorkbookMarkup(sheets)


def _scan_ods_row(cells: ElementTree.Element, row: int, repeats: int, markup: SheetMarkup) -> None:
    column = 0
    for cell in cells:
        width = _number(cell, "columns-repeated")
        has_value = f"{_OFFICE}value-type" in cell.attrib
        has_formula = f"{_TABLE}formula" in cell.attrib
        if has_value or has_formula:
            markup.filled += repeats * width
            markup.rows, markup.columns = row + repeats, max(markup.columns, column + width)
        if has_formula and not has_value and not len(cell):
            markup.uncalculated.append((row, column))
        down, across = _number(cell, "rows-spanned"), _number(cell, "columns-spanned")
        if down * across > 1:
            markup.merged.append(((row, column), (row + down - 1, column + across - 1)))
        column += width


def _number(element: ElementTree.Element, name: str) -> int:
    return int(element.get(f"{_TABLE}number-{name}", 1))
