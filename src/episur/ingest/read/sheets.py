"""A table as rows of text cells, and the rows of delimited text."""

import csv
import re
from collections.abc import Callable, Generator, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from pathlib import Path

from episur.core.errors import InputError
from episur.ingest.options import ReadOptions
from episur.ingest.read.decoding import TextFile

Row = tuple[int, list[str]]
_SEPARATORS = ",;\t| "
_HEAD_ROWS = 100


@dataclass(frozen=True)
class Sheet:
    """A table in a file: a workbook's sheet, a JSON array, or text split at one separator.

    name: the sheet's name, the array's key, or the separator.
    rows: yields each row that is not empty, with its line number.
    text: the file, if it is delimited text.
    member: the file's name inside its archive, if it is in one.
    serial_offset: the days to add to a date that is written as a spreadsheet's serial number.
    some_columns: yields the rows below the header with these cells alone, if that is quicker.
    """

    path: Path
    name: str
    rows: Callable[[], Generator[Row, None, None]]
    text: TextFile | None = None
    member: str | None = None
    serial_offset: int = 0
    some_columns: Callable[[Sequence[int]], Generator[Row, None, None]] | None = None

    @cached_property
    def head(self) -> list[Row]:
        """The first rows that hold anything, with the spaces stripped from their cells."""
        with closing(self.rows()) as rows:
            filled = (row for row in rows if "".join(row[1]).strip())
            return [(n, [cell.strip() for cell in row]) for n, row in islice(filled, _HEAD_ROWS)]

    @property
    def titles(self) -> list[str]:
        """The names of the file and the sheet, which may say what is counted."""
        return [name for name in (self.member, self.path.name, self.name) if name]


def text_sheets(text: TextFile, options: ReadOptions, side: str | None) -> list[Sheet]:
    """Split the text at each separator that it may use. `side` is a side of a merge conflict."""
    with closing(text.lines(side)) as lines:
        start = "".join(islice(filter(str.strip, lines), _HEAD_ROWS))
    separators = [each for each in _SEPARATORS if each in start] or [","]
    if options.separator:
        separators = ["\t" if options.separator == "tab" else options.separator]
    path, member = text.content.path, text.content.member
    return [
        Sheet(path, each, partial(_text_rows, text, each, side), text, member)
        for each in separators
    ]


def too_many_cells(row: list[str], header: list[str], path: Path, line: int) -> InputError:
    cause = f"the row has {len(row)} cells and the header {len(header)}."
    return InputError(
        f"{cause} Put quotation marks round a cell that holds the separator.", path, line
    )


def _text_rows(text: TextFile, separator: str, side: str | None) -> Generator[Row, None, None]:
    with closing(text.lines(side)) as lines:
        yield from split_lines(lines, separator, text.content.path)


def split_lines(
    lines: Iterable[str], separator: str, path: Path, lines_before: int = 0
) -> Generator[Row, None, None]:
    """Split lines into rows of cells. No line is taken from `lines` before its row is wanted."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = lines_before + 1
    try:
        for row in reader:
            last_line = lines_before + reader.line_num
            if last_line > line:
                _refuse_swallowed_rows(row, separator, path, line)
            # A spreadsheet that did not split the lines saves each as one quoted cell.
            elif len(row) == 1 and separator in row[0] and separator != " ":
                row = next(csv.reader(row, delimiter=separator, skipinitialspace=True))
            if row:
                yield line, row
            line = last_line + 1
    except csv.Error as error:
        cause = "a cell is far too long. Look for a quotation mark that is never closed."
        raise InputError(cause, path, line) from error


def _refuse_swallowed_rows(row: list[str], separator: str, path: Path, line: int) -> None:
    """A quoted cell may span lines, but not lines that are themselves rows of counts."""
    for inner in (inner for cell in row for inner in cell.splitlines()[1:]):
        cells = inner.split(separator)
        numeric = sum(bool(re.fullmatch(r'[\d\s"/.,:-]+', cell)) for cell in cells)
        if len(cells) >= max(len(row), 2) and numeric >= 2:
            raise InputError("a quotation mark is never closed. Close or remove it.", path, line)
