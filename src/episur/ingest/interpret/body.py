"""The rows below a table's header, held as codes."""

from array import array
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from operator import itemgetter
from typing import Literal

import numpy as np
import pandas as pd

from episur.core.arrays import Integers, Mask
from episur.core.errors import InputError
from episur.core.text import Sentence
from episur.ingest import limits
from episur.ingest.advice import listing
from episur.ingest.interpret.dates import is_date
from episur.ingest.interpret.layout import Layout
from episur.ingest.interpret.weeks import is_period
from episur.ingest.read.cells import EMPTY, Codebook, is_number
from episur.ingest.read.sheets import too_many_cells
from episur.ingest.receipt import RowsLeftOut


@dataclass(frozen=True)
class Body:
    """Some columns of a table, by index, as codes in `book`.

    `kept` marks these rows among all those of the file, and `lines` gives their line numbers.
    `left_out` says what became of the others.
    """

    layout: Layout
    book: Codebook
    kept: Mask
    lines: np.ndarray
    columns: dict[int, np.ndarray]
    left_out: tuple[RowsLeftOut, ...] = ()

    def __len__(self) -> int:
        return len(self.lines)

    def keep(self, rows: Mask, fate: Literal["filtered", "rejected"], why: Sentence) -> "Body":
        """These rows alone, with a record of why the others are left out."""
        if rows.all():
            return self
        lost = RowsLeftOut(fate, why, int((~rows).sum()), int(self.lines[~rows][0]))
        return replace(self._select(rows), left_out=(*self.left_out, lost))

    def _select(self, rows: Mask) -> "Body":
        if rows.all():
            return self
        kept = self.kept.copy()
        kept[kept] = rows
        columns = {i: column[rows] for i, column in self.columns.items()}
        return replace(self, kept=kept, lines=self.lines[rows], columns=columns)

    def with_columns(self, wanted: Sequence[int]) -> "Body":
        """These rows with further columns, which takes another pass over the file."""
        if not (lacking := [i for i in wanted if i not in self.columns]):
            return self
        more = read_body(self.layout, lacking, self.book)._select(self.kept)
        return replace(self, columns=self.columns | more.columns)

    def cells(self, row: int) -> dict[int, str]:
        return {i: self.book.text(column[row]) for i, column in self.columns.items()}

    def labels(self, column: int) -> list[str]:
        """A column's different texts, in the order in which they first occur."""
        return [self.book.text(code) for code in pd.unique(self.columns[column]).tolist()]

    def quoted(self, column: int) -> str:
        """A column's labels, for a message. One that is on a single row may be a person's."""
        index, texts, _ = self.book.distinct(self.columns[column])
        pairs = zip(texts, np.bincount(index).tolist(), strict=True)
        shown = [x for x, n in pairs if x and (n > 1 or is_number(x) or is_period(x))]
        single = sum(map(bool, texts)) - len(shown)
        rest = f"{single:,} that {'is' if single == 1 else 'are each'} on one row" * bool(single)
        return " and ".join(filter(None, [listing(shown), rest])) or "only empty cells"

    def filled(self) -> Mask:
        return np.logical_or.reduce([column != EMPTY for column in self.columns.values()])

    def groups(self, columns: Iterable[int], within: Integers | None = None) -> Integers:
        """Number the rows, so that those alike in `columns`, and in `within`, share a number."""
        group = np.zeros(len(self), np.int64) if within is None else within
        for i in columns:
            codes, uniques = pd.factorize(self.columns[i])
            group = pd.factorize(group * len(uniques) + codes)[0]
        return group

    def count(self, columns: Iterable[int], within: Integers | None = None) -> int:
        """How many different rows `columns` make."""
        return int(self.groups(columns, within).max(initial=-1)) + 1

    def distinct(self, columns: Sequence[int]) -> tuple[Integers, list[tuple[str, ...]], Integers]:
        """Each row's index among the different rows of `columns`, their texts, and first rows."""
        group = self.groups(columns)
        first = np.empty(group.max(initial=-1) + 1, np.int64)
        first[group[::-1]] = np.arange(len(group))[::-1]
        texts = [map(self.book.text, self.columns[i][first].tolist()) for i in columns]
        return group, list(zip(*texts, strict=True)) if columns else [()], first


def read_body(layout: Layout, wanted: Sequence[int], book: Codebook) -> Body:
    path, text, width = layout.sheet.path, layout.sheet.text, len(layout.header)
    if text:
        _check_size(layout, text.line_count, len(wanted))
    pick = itemgetter(*wanted) if len(wanted) > 1 else lambda row: (row[wanted[0]],)
    codes, lines, encode = array("q"), array("i"), book.__getitem__
    short: list[int] = []
    with closing(layout.sheet.rows()) as rows:
        for line, row in rows:
            if line <= layout.head.line:
                continue
            if len(row) != width:
                if text and any(is_number(cell.strip()) for cell in row[width:]):
                    raise too_many_cells(row, layout.header, path, line)
                if len(row) < width and len(short) < 2 and _is_of_counts(row, layout):
                    short.append(line)
                row = row + [""] * (width - len(row))
            if (cells := pick(row))[0].strip() or "".join(row).strip():
                codes.extend(map(encode, cells))
                lines.append(line)
    if text and not text.ends_with_newline and short == [text.line_count] and len(lines) > 1:
        cause = "the file ends in the middle of this row. Get it again, or delete the row."
        raise InputError(cause, path, text.line_count)
    _check_size(layout, len(lines), len(wanted))
    columns = dict(zip(wanted, np.asarray(codes, np.int64).reshape(-1, len(wanted)).T, strict=True))
    return Body(layout, book, np.ones(len(lines), bool), np.asarray(lines, np.int32), columns)


def _is_of_counts(row: list[str], layout: Layout) -> bool:
    """Whether a row is one of the table's, and no note."""
    return any(map(is_date, row)) or ("date" not in layout.dates and any(map(is_number, row)))


def _check_size(layout: Layout, rows: int, columns: int) -> None:
    path = layout.sheet.path
    limits.enforce(rows * columns, limits.CELLS, "cells in the columns used", path)
    if layout.stacked:
        limits.enforce(rows * len(layout.values), limits.LINES, "counts in a wide table", path)
