"""Which rows of a table hold counts. The others may only be notes, totals and repeated headers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from episur.core.arrays import Mask
from episur.core.errors import InputError
from episur.data.place_names import is_total, squash
from episur.ingest.findings import Findings
from episur.ingest.interpret.body import Body
from episur.ingest.interpret.weeks import is_year
from episur.ingest.read.cells import is_number, is_unknown

_LIKE_A_DATE = re.compile(r"\W*\d|\w+\W+\d\d?\W+\d")
_DATE_PARTS = ("date", "year", "month", "day", "week")


def rows_with_counts(body: Body, findings: Findings) -> Mask:
    """With dates across, the rows that hold a number, but for a total over the years."""
    layout, found = body.layout, np.zeros(len(body), bool)
    for i in layout.values:
        pending = np.flatnonzero(~found)
        index, texts, _ = body.book.distinct(body.columns[i][pending])
        found[pending] = np.array([is_number(text) for text in texts], bool)[index]
    as_headed = [body.columns[i] == body.book[layout.header[i]] for i in layout.values]
    found &= ~np.logical_and.reduce(as_headed)
    for row in np.flatnonzero(body.filled() & ~found).tolist():
        cells = body.cells(row)
        is_named = any(not is_unknown(cells[i]) for i in layout.places)
        # A place whose counts are all marked unknown is still one of the parts.
        found[row] = is_named and all(cells[i] and is_unknown(cells[i]) for i in layout.values)
        if not found[row]:
            _note_skipped("note.skipped", body, row, findings)
    if "year" in layout.dates:
        index, years, _ = body.book.distinct(body.columns[layout.dates["year"]])
        for row in np.flatnonzero(found & ~np.array(list(map(is_year, years)))[index]).tolist():
            if not any(map(is_total, body.cells(row).values())):
                cause = f"{years[index[row]][:40]!r} is not a year. Mend it, or delete the row."
                raise InputError(cause, body.book.path, body.lines[row])
            found[row] = False
            _note_skipped("note.skipped", body, row, findings)
    return found


@dataclass(frozen=True)
class UndatedRow:
    """A row with counts but no date: its cells by column, its date's text, and its refusal.

    `is_marked` says that its date is marked as unknown, and is not mistyped.
    """

    line: int
    cells: dict[int, str]
    header: str
    text: str
    refusal: InputError
    is_marked: bool


def undated_rows(body: Body, is_dated: Mask, findings: Findings) -> Iterator[UndatedRow]:
    """With dates down, each row that has counts but no date, unless it is a total or last."""
    layout, path = body.layout, body.book.path
    parts = [layout.dates[role] for role in _DATE_PARTS if role in layout.dates]
    titles = {squash(layout.header[i]) for i in parts} - {""}
    last = body.lines[is_dated].max(initial=0)
    for row in np.flatnonzero(body.filled() & ~is_dated).tolist():
        cells, line = body.cells(row), int(body.lines[row])
        is_header = any(squash(cell) in titles for cell in cells.values())
        if is_header and any(squash(c) != squash(layout.header[i]) for i, c in cells.items()):
            cause = "a second table starts here, with other columns. Save it as its own file."
            raise InputError(cause, path, line)
        has_counts = not is_header and any(is_number(cells[i]) for i in layout.values)
        if not has_counts or any(map(is_total, cells.values())):
            _note_skipped("note.skipped", body, row, findings)
            continue
        text = " ".join(filter(None, (cells[i] for i in parts)))
        if not 0 < last < line or _LIKE_A_DATE.match(text):
            what = f"{text[:40]!r} is not a date" if text else "the row has counts but no date"
            form = "Write it as 2020-03-31" if "date" in layout.dates else "Mend it"
            refusal = InputError(f"{what}. {form}, or delete the row.", path, line)
            marked = [i for i in parts if is_unknown(cells[i])]
            header = layout.header[(marked or parts)[0]]
            yield UndatedRow(line, cells, header, text[:40], refusal, bool(marked))
        else:
            _note_skipped("warning.skipped", body, row, findings)


def _note_skipped(key: str, body: Body, row: int, findings: Findings) -> None:
    for _ in findings.listable(key, np.array([row])):
        text = " ".join(filter(None, body.cells(row).values()))[:60]
        findings.add(key, line=body.lines[row], text=text)
