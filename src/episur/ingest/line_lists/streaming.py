"""Reading the needed columns of a line list, a block at a time, into two or four bytes a cell."""

import io
import re
from array import array
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from itertools import islice

import numpy as np

from episur.core.arrays import Mask
from episur.core.errors import InputError
from episur.ingest import limits
from episur.ingest.advice import advise
from episur.ingest.line_lists.blocks import Cells, split_block
from episur.ingest.line_lists.recognition import ListHead, Sample
from episur.ingest.read.cells import refuse_uncalculated
from episur.ingest.read.decoding import TextFile
from episur.ingest.read.endings import ends_in_a_cut_cell
from episur.ingest.read.sheets import Row, split_lines

_BLOCK_CHARACTERS = 1 << 20
_BLOCK_ROWS = 50_000
# NumPy widens indices to 8 bytes. This many then fit in the processor's cache.
_PART_ROWS = 1 << 16
_SLOT_BITS = 18
_TIME_OF_DAY = re.compile(r"[T ]+\d\d?:\d\d.*")
_NO_IDENTIFIER = Cells.from_texts(["NA", "N/A", "NULL", "0", "-"]).hashes()


def _parts(rows: np.ndarray) -> list[np.ndarray]:
    return np.array_split(rows, 1 + len(rows) // _PART_ROWS)


def frequencies(codes: np.ndarray, size: int) -> np.ndarray:
    """Count each code below `size`."""
    counts = np.zeros(size, np.int64)
    for part in _parts(codes):
        counts += np.bincount(part, minlength=size)
    return counts


@dataclass(frozen=True)
class CodedColumn:
    """A column's distinct `values`, and each row's index among them."""

    values: list[str]
    codes: np.ndarray

    def spread(self, by_value: np.ndarray) -> np.ndarray:
        """Give each row the item of `by_value` that stands for its value."""
        if (by_value == by_value[0]).all():
            return np.full(len(self.codes), by_value[0])
        by_row = np.empty(len(self.codes), by_value.dtype)
        for codes, part in zip(_parts(self.codes), _parts(by_row), strict=True):
            by_value.take(codes, out=part, mode="clip")
        return by_row

    def where(self, holds: Callable[[str], bool]) -> Mask:
        return self.spread(np.array([holds(value) for value in self.values], bool))

    def tally(self, rows: Mask) -> dict[str, int]:
        """Count the `rows` that have each value, the commonest first."""
        counts = frequencies(self.codes[rows], len(self.values))
        order = np.argsort(-counts, kind="stable")
        return {self.values[i]: int(counts[i]) for i in order if counts[i]}


@dataclass(frozen=True)
class ListBody:
    """The rows of a list: the needed columns by index, and each row's line.

    `identifiers` are hashes, with 0 for none. `overlong` are the lines of rows that were left
    out for having more cells than the header. `looks_cut` says that the last cell may be cut short.
    """

    columns: dict[int, CodedColumn]
    lines: np.ndarray
    identifiers: np.ndarray | None
    overlong: list[int]
    looks_cut: bool

    def __getitem__(self, column: Sample) -> CodedColumn:
        return self.columns[column.index]


def read_body(
    head: ListHead,
    columns: Sequence[Sample],
    dates: Sequence[Sample],
    identifier: Sample | None,
    has_side: bool,
) -> ListBody:
    """Read `columns`. Times of day are cut from `dates`. `has_side` allows a merge conflict."""
    reader = _Reader(head, {c.index: _Coder(c in dates) for c in columns}, identifier)
    text = head.sheet.text
    if text and text.has_conflict and not has_side:
        cause = f"the file holds merge-conflict markers. {advise('conflict', 'first', 'second')}"
        raise InputError(cause, head.sheet.path)
    if text and not text.has_conflict:
        reader.read_text(text)
    elif head.sheet.some_columns:
        reader.read_picked((n, *cells) for n, cells in head.sheet.some_columns(reader.wanted))
    else:
        with closing(head.sheet.rows()) as rows:
            reader.read_rows(row for row in rows if row[0] > head.line)
    return reader.finish()


@dataclass
class _Coder:
    """Numbers a column's distinct values as they come.

    A hash's first bits name a slot, which remembers the last such hash and its code. So the text
    is read only of a cell that is new, or that has lost its slot to another.
    """

    is_date: bool
    index: dict[str, int] = field(default_factory=dict)
    slot_hashes: np.ndarray = field(default_factory=lambda: np.zeros(2**_SLOT_BITS, np.int64))
    slot_codes: np.ndarray = field(default_factory=lambda: np.full(2**_SLOT_BITS, -1, np.int32))
    codes: array = field(default_factory=lambda: array("h"))

    def add(self, cells: Cells) -> None:
        cells = cells.without_times() if self.is_date else cells
        hashes = cells.hashes()
        slots = (hashes.view(np.uint64) >> np.uint64(64 - _SLOT_BITS)).view(np.int64)
        codes = self.slot_codes.take(slots)
        if len(new := np.flatnonzero((codes < 0) | (self.slot_hashes.take(slots) != hashes))):
            _, first, inverse = np.unique(hashes[new], return_index=True, return_inverse=True)
            rows = new[first]
            codes[new] = np.array([self._code(cells.text(row)) for row in rows])[inverse]
            self.slot_hashes[slots[rows]], self.slot_codes[slots[rows]] = hashes[rows], codes[rows]
        if len(self.index) >= 2**15 and self.codes.typecode == "h":
            self.codes = array("i", self.codes)
        self.codes.frombytes(codes.astype(self.codes.typecode).tobytes())

    def _code(self, text: str) -> int:
        text = _TIME_OF_DAY.sub("", text) if self.is_date else text
        return self.index.setdefault(text.strip(), len(self.index))


@dataclass
class _Reader:
    head: ListHead
    coders: dict[int, _Coder]
    identifier: Sample | None
    # An `array` grows in place, while joining a list of blocks would double the memory.
    lines: array = field(default_factory=lambda: array("i"))
    hashes: array = field(default_factory=lambda: array("q"))
    overlong: list[int] = field(default_factory=list)
    short: list[int] = field(default_factory=list)
    looks_cut: bool = False
    lines_read: int = 0
    characters_read: int = 0

    def read_text(self, text: TextFile) -> None:
        """Split regular blocks with NumPy, and the others with the csv module."""
        path, separator, block = self.head.sheet.path, self.head.sheet.name, "\n"
        with text.open(newline=None) as stream:
            for line, _ in split_lines(self._counted("", stream), separator, path):
                if line >= self.head.line:
                    break
            while start := stream.read(_BLOCK_CHARACTERS):
                block = start + self._next_line(stream)
                self.characters_read += len(block)
                limits.enforce(self.characters_read, limits.LIST_BYTES, "bytes, unpacked", path)
                if not self._read_regular(block):
                    self.read_rows(self._split(block, stream))
        self.looks_cut = ends_in_a_cut_cell(block, separator)
        if self.short == [self.lines_read] and not block.endswith("\n"):
            cause = "the file ends in the middle of this row. Get it again, or delete the row."
            raise InputError(cause, path, self.lines_read)

    def _next_line(self, stream: io.TextIOWrapper) -> str:
        line = stream.readline(limits.LINE_BYTES + 1)
        limits.enforce(len(line), limits.LINE_BYTES, "characters in a line", self.head.sheet.path)
        return line

    def _counted(self, block: str, stream: io.TextIOWrapper) -> Iterator[str]:
        """Yield the block's lines, and then the stream's, in which its last row may end."""
        for line in io.StringIO(block):
            self.lines_read += 1
            yield line
        while line := self._next_line(stream):
            self.lines_read += 1
            yield line

    def _split(self, block: str, stream: io.TextIOWrapper) -> Iterator[Row]:
        sheet, end = self.head.sheet, self.lines_read + block.count("\n") + (block[-1] != "\n")
        limits.enforce(end, limits.LIST_ROWS, "lines in a line list", sheet.path)
        for row in split_lines(
            self._counted(block, stream), sheet.name, sheet.path, self.lines_read
        ):
            yield row
            if self.lines_read >= end:
                return

    def _read_regular(self, block: str) -> bool:
        """Read a block quickly, if each of its lines is one row."""
        columns = split_block(block, self.head.sheet.name, len(self.head.columns), self.wanted)
        if columns is None:
            return False
        first = self.lines_read + 1
        self.lines_read += len(columns[0].starts)
        self._add(np.arange(first, self.lines_read + 1, dtype=np.int32), columns)
        return True

    @property
    def wanted(self) -> list[int]:
        return [*self.coders, *([self.identifier.index] if self.identifier else [])]

    def read_rows(self, rows: Iterator[Row]) -> None:
        wanted = self.wanted
        picked = ((line, *map(cells.__getitem__, wanted)) for line, cells in self._fitted(rows))
        self.read_picked(picked)

    def read_picked(self, picked: Iterator[tuple]) -> None:
        """Read rows that are each a line number and the `wanted` cells."""
        while block := list(islice(picked, _BLOCK_ROWS)):
            lines, *columns = zip(*block, strict=True)
            self._add(np.array(lines, np.int32), list(map(Cells.from_texts, columns)))

    def _fitted(self, rows: Iterator[Row]) -> Iterator[Row]:
        """Pad short rows, and leave out empty rows and lines of text with too many cells."""
        width = len(self.head.columns)
        for line, cells in rows:
            if not "".join(cells).strip():
                continue
            if len(cells) > width and self.head.sheet.text:
                self.overlong.append(line)
                continue
            if len(cells) < width:
                if len(cells) > 1 and len(self.short) < 2:
                    self.short.append(line)
                cells = cells + [""] * (width - len(cells))
            yield line, cells

    def _add(self, lines: np.ndarray, columns: list[Cells]) -> None:
        path = self.head.sheet.path
        limits.enforce(int(lines[-1]), limits.LIST_ROWS, "lines in a line list", path)
        self.lines.frombytes(lines.tobytes())
        if self.identifier:
            hashes = columns[-1].hashes()
            hashes[np.isin(hashes, _NO_IDENTIFIER, kind="sort")] = 0
            self.hashes.frombytes(hashes.tobytes())
        for (index, coder), cells in zip(self.coders.items(), columns, strict=False):
            coder.add(cells)
            unit = f"different values under {self.head.columns[index].header!r}"
            limits.enforce(len(coder.index), limits.LIST_VALUES, unit, path)

    def finish(self) -> ListBody:
        path = self.head.sheet.path
        if not self.lines:
            raise InputError(
                "no row below the header has as many cells as it.", path, self.head.line
            )
        columns = {}
        for index, coder in self.coders.items():
            for value in coder.index:
                refuse_uncalculated(value, path)
            columns[index] = CodedColumn(list(coder.index), np.asarray(coder.codes))
        hashes = np.asarray(self.hashes) if self.identifier else None
        return ListBody(columns, np.asarray(self.lines), hashes, self.overlong, self.looks_cut)
