"""The sheets of an XLSX, XLS or ODS workbook, as rows of text."""

import datetime as dt
import io
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import python_calamine as calamine

from episur.core.errors import InputError
from episur.data.place_names import fold, is_total, squash
from episur.ingest import limits
from episur.ingest.read import signatures, workbook_xml
from episur.ingest.read.cells import UNCALCULATED, is_number, spell, uncalculated_formula
from episur.ingest.read.packing import Content, is_workbook
from episur.ingest.read.sheets import Row, Sheet
from episur.ingest.read.workbook_xml import Cell, SheetMarkup, WorkbookMarkup

_HEADER_ROWS = 60
# Empty cells cost as much to load as full ones. This many take under a second.
_QUICK_CELLS = 1_000_000
_SPARSEST = 100
_LABELS = re.compile(r"^(?:year|anio|ano|week|semana|se|month|mes|date|fecha|code|codigo|id)\b")
_YEAR = re.compile(r"(?:19|20)\d\d")
_UNIT = "bytes in a workbook, unpacked"
# What calamine, and the zip and XML libraries, raise on a damaged workbook.
_DAMAGE = (
    *(calamine.CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError, SyntaxError),
    *(LookupError, ValueError, RuntimeError, StopIteration),
)


def workbook_sheets(content: Content, wanted: str | None) -> list[Sheet]:
    """Open the sheet that is `wanted`, or else every visible one."""
    path, packed = content.path, b"".join(content.blocks(limits.WORKBOOK_BYTES, _UNIT))
    with _refusing_damage(path):
        markup = _scan(packed, path)
        book = calamine.load_workbook(io.BytesIO(packed))
    tables = [each for each in book.sheets_metadata if each.typ == calamine.SheetTypeEnum.WorkSheet]
    if wanted is None:
        names = [each.name for each in tables if each.visible == calamine.SheetVisibleEnum.Visible]
    else:
        names = [each.name for each in tables if squash(each.name) == squash(wanted)]
    if not names:
        lacking = "visible sheet" if wanted is None else f"sheet {wanted!r}"
        present = ", ".join(each.name for each in tables)
        raise InputError(f"there is no {lacking}. There are: {present}.", path)
    return [
        Sheet(
            path,
            name,
            _Grid(path, book, name, markup.sheets.get(name, SheetMarkup())).rows,
            member=content.member,
            serial_offset=markup.serial_offset,
        )
        for name in names
    ]


@contextmanager
def _refusing_damage(path: Path) -> Iterator[None]:
    try:
        yield
    except calamine.PasswordError as error:
        raise InputError("the workbook has a password. Save a copy without one.", path) from error
    except BaseException as error:
        # A panic in calamine is no `Exception`, and its class cannot be imported.
        if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
            raise
        cause = "the workbook is damaged, or has a password. Save it again as CSV or XLSX."
        raise InputError(cause, path) from error


def _scan(packed: bytes, path: Path) -> WorkbookMarkup:
    if packed.startswith(signatures.XLS):
        return workbook_xml.scan_xls(packed)
    with zipfile.ZipFile(io.BytesIO(packed)) as archive:
        if not is_workbook(archive):
            raise InputError("this is an archive inside another. Unpack it.", path)
        size = sum(member.file_size for member in archive.infolist())
        limits.enforce(size, limits.WORKBOOK_BYTES, _UNIT, path)
        if "xl/workbook.bin" in archive.namelist():
            raise InputError("this is an XLSB workbook. Save it as CSV or XLSX.", path)
        if "content.xml" not in archive.namelist():
            return workbook_xml.scan_xlsx(archive)
        markup = workbook_xml.scan_ods(archive)
    # Calamine loads all of an ODS file's sheets on opening it.
    _check_extent(list(markup.sheets.values()), path)
    return markup


def _check_extent(sheets: list[SheetMarkup], path: Path) -> None:
    cells = sum(sheet.rows * sheet.columns for sheet in sheets)
    unit = "cells from A1 to the last row and column in use (look for a stray value)"
    limits.enforce(cells, limits.SHEET_CELLS, unit, path)
    for sheet in sheets:
        if sheet.rows * sheet.columns > max(_QUICK_CELLS, _SPARSEST * sheet.filled):
            raise InputError(
                f"the sheet has {sheet.filled:,} values, but runs to row {sheet.rows:,} and column "
                f"{sheet.columns:,}. Delete the stray value there (Ctrl+End finds it).",
                path,
                sheet.rows,
            )


@dataclass(frozen=True)
class _Grid:
    """One sheet, loaded when its rows are first asked for."""

    path: Path
    book: calamine.CalamineWorkbook
    name: str
    markup: SheetMarkup

    @cached_property
    def _sheet(self) -> calamine.CalamineSheet:
        _check_extent([self.markup], self.path)
        with _refusing_damage(self.path):
            return self.book.get_sheet_by_name(self.name)

    def rows(self) -> Generator[Row, None, None]:
        errors, formulas = _by_row(self.markup.errors), _by_row(self.markup.uncalculated)
        merged = _MergedCells(self._sheet.merged_cell_ranges or self.markup.merged)
        for row, values in enumerate(self._values()):
            cells = list(map(spell, values))
            for column in errors.get(row, ()):
                cells[column] = "#ERROR"
            if row in formulas and not any(map(is_total, cells)):
                self._mark_formulas(formulas[row], values, cells, row + 1)
            merged.fill(row, cells)
            while cells and not cells[-1].strip():
                cells.pop()
            if cells:
                yield row + 1, cells

    @property
    def _width(self) -> int:
        return max(self.markup.columns, (self._sheet.end or (0, -1))[1] + 1)

    def _values(self) -> Iterator[list[object]]:
        """Yield every row from the first, each as wide as the sheet from column A."""
        height, width = 0, self._width
        if self._sheet.start:
            # Calamine's rows start at the first row, but at the first column with a value.
            margin = [""] * self._sheet.start[1]
            for values in self._sheet.iter_rows():
                height += 1
                row: list[object] = [*margin, *values]
                yield row + [""] * (width - len(row))
        for _ in range(height, self.markup.rows):
            yield [""] * width

    def _mark_formulas(
        self, columns: list[int], values: list[object], cells: list[str], line: int
    ) -> None:
        """Mark uncalculated formulas, to be refused if their column turns out to be used."""
        for column in columns:
            # Beside a date it may be the next date of a header, whose column would be lost.
            if column and isinstance(values[column - 1], dt.date):
                raise uncalculated_formula(self.path, line)
            cells[column] = f"{UNCALCULATED}{line}"


class _MergedCells:
    """Repeats a merged label in each of its cells, row by row. A merged count is left as one."""

    def __init__(self, ranges: list[tuple[Cell, Cell]]):
        self.starting = defaultdict(list)
        for (top, left), (bottom, right) in ranges:
            self.starting[top].append((left, right, bottom))
        self.open: list[tuple[int, int, int, str]] = []
        self.label_columns: set[int] = set()

    def fill(self, row: int, cells: list[str]) -> None:
        if not self.starting:
            return
        if row < _HEADER_ROWS:
            self.label_columns.update(i for i, c in enumerate(cells) if _LABELS.search(fold(c)))
        self.open = [label for label in self.open if label[2] >= row]
        for left, right, bottom in self.starting.get(row, ()):
            is_title = bottom == row and left == 0 and not any(cells[1:])
            if left < len(cells) and not is_title and self._is_label(cells, left, bottom == row):
                self.open.append((left, min(right + 1, len(cells)), bottom, cells[left]))
        for left, end, _, text in self.open:
            cells[left:end] = [text] * (end - left)

    def _is_label(self, cells: list[str], column: int, runs_across: bool) -> bool:
        """Whether a cell is text or a date, a year, week or code, or one of a row of years."""
        if not is_number(cells[column]) or column in self.label_columns:
            return True
        return runs_across and all(map(_YEAR.fullmatch, filter(is_number, cells)))


def _by_row(cells: list[Cell]) -> dict[int, list[int]]:
    columns = defaultdict(list)
    for row, column in cells:
        columns[row].append(column)
    return columns
