"""Checking the totals that a table prints, beside its rows or below them, against our sums."""

from collections.abc import Iterable

import numpy as np

from episur.core.arrays import Array, Integers, Mask
from episur.data.place_names import is_total
from episur.ingest.interpret.body import Body
from episur.ingest.read.cells import is_number, plain_numbers
from episur.ingest.receipt import TotalCheck

_ROUNDING = 0.5


def is_dash(text: str) -> bool:
    return text in ("-", "–", "—", "−")


def check_row_totals(body: Body) -> tuple[int, Integers]:
    """How many rows print their total, and the lines on which it is not what they hold.

    It may include an ignored column next to the periods, such as that of cases with no date. In a
    table of running totals, it is the last of them.
    """
    layout = body.layout
    beside = [min(layout.values) - 1, max(layout.values) + 1]
    beside = [i for i in beside if 0 <= i < len(layout.header)]
    beside = [i for i in beside if i not in (*layout.roles, *layout.totals)]
    body = body.with_columns(beside)
    printed = plain_numbers(body.columns[layout.totals[0]], body.book)
    ours, last = _sum(body, layout.values), _sum(body, [max(layout.values)])
    sums = np.array([ours, ours + _sum(body, beside), last])
    differs = (np.abs(sums - printed) > _ROUNDING).all(axis=0)
    return int((~np.isnan(printed)).sum()), body.lines[differs]


def check_last_total(body: Body, is_dated: Mask) -> tuple[TotalCheck, int] | None:
    """With dates down, compare the one undated row of totals with its columns. Give its line."""
    rows = np.flatnonzero(~is_dated & body.filled())[-5:].tolist()
    labelled = [(row, x) for row in rows for x in body.cells(row).values() if is_total(x)]
    if len(dict(labelled)) != 1 or not is_dated.any():
        return None
    (row, label), compared, differing = labelled[0], 0, 0
    for i in (i for i in body.layout.values if is_number(body.cells(row)[i])):
        values = plain_numbers(body.columns[i], body.book)
        own = np.nan_to_num(values[is_dated])
        compared += 1
        differing += bool(
            (np.abs(np.array([own.sum(), own.max()]) - values[row]) > _ROUNDING).all()
        )
    return (TotalCheck(label[:60], compared, differing), int(body.lines[row])) if compared else None


def _sum(body: Body, columns: Iterable[int]) -> Array:
    total = np.zeros(len(body))
    for i in columns:
        total += np.nan_to_num(plain_numbers(body.columns[i], body.book))
    return total
