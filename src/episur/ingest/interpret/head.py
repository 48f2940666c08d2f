"""A table's header, with the first rows below it and those above."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Self

from episur.data.place_names import squash
from episur.ingest import names
from episur.ingest.read.cells import is_number, is_unknown
from episur.ingest.read.sheets import Sheet

# A header is among this many first rows.
HEADER_ROWS = 60
ONE, JOINED, TITLES_ABOVE, TITLES_BELOW = "one", "joined", "titles-above", "titles-below"
_ROWS_BELOW = 40


@dataclass(frozen=True)
class Head:
    """The header that ends on `line`. `rows` is the plan's `header_rows`."""

    line: int
    header: list[str]
    below: list[list[str]]
    above: list[list[str]]
    rows: str = ONE

    @classmethod
    def at(cls, sheet: Sheet, position: int, rows: str = ONE) -> Self:
        """The head whose last row is the sheet's filled row `position`, from 0."""
        (line, header), above = sheet.head[position], [row for _, row in sheet.head[:position]]
        if rows == JOINED:
            width = max(len(header), len(above[-1]))
            header = list(map(_joined, spread(above[-1], width), padded(header, width)))
        below = sheet.head[position + 1 : position + 1 + _ROWS_BELOW]
        return cls(line, header, [padded(row, len(header)) for _, row in below], above, rows)

    @property
    def is_crossed(self) -> bool:
        """Whether one row says what is counted, and the other where, of whom or when."""
        return self.rows in (TITLES_ABOVE, TITLES_BELOW)

    @cached_property
    def titles_and_labels(self) -> tuple[list[str], list[str]]:
        upper = spread(self.above[-1], len(self.header))
        return (upper, self.header) if self.rows == TITLES_ABOVE else (self.header, upper)

    @cached_property
    def merged(self) -> list[str]:
        """The header, in which a crossed head's upper row fills the lower one's empty cells."""
        upper = padded(self.above[-1] if self.is_crossed else [], len(self.header))
        return [own or over for own, over in zip(self.header, upper, strict=False)]

    @cached_property
    def keys(self) -> list[str]:
        """What a plan calls each column. An empty or repeated header takes its number."""
        texts = self.merged
        if self.is_crossed:
            pairs = zip(self.merged, *self.titles_and_labels, strict=True)
            texts = [f"{label} / {title}" if label and title else x for x, title, label in pairs]
        uses = Counter(texts)
        return [x if x and uses[x] == 1 else f"{x} #{i}".strip() for i, x in enumerate(texts, 1)]

    def cells(self, column: int) -> list[str]:
        return [row[column] for row in self.below]

    def is_empty(self, column: int) -> bool:
        return not self.merged[column] and not any(self.cells(column))

    def holds_numbers(self, column: int) -> bool:
        cells = [cell for cell in self.cells(column) if not is_unknown(cell)]
        return 2 * sum(map(is_number, cells)) >= max(len(cells), 1)

    def holds_text(self, column: int) -> bool:
        return not self.holds_numbers(column) and not all(map(is_unknown, self.cells(column)))


def padded(row: list[str], width: int) -> list[str]:
    return row + [""] * (width - len(row))


def spread(row: list[str], width: int) -> list[str]:
    """A group's name stands over its first column only. Repeat it over the others."""
    groups: Iterator[str] = accumulate(padded(row, width), lambda before, cell: cell or before)
    return list(groups)[:width]


def find_column(header: list[str], name: str | None) -> int | None:
    if name is None:
        return None
    if name in header:
        return header.index(name)
    return next((i for i, each in enumerate(header) if squash(each) == squash(name)), None)


def find_columns(header: list[str], wanted: Iterable[str]) -> list[int]:
    return [i for name in wanted if (i := find_column(header, name)) is not None]


def _joined(group: str, own: str) -> str:
    both = f"{group} {own}".strip()
    return both if not own or (group != own and names.meaning(both)) else own
