"""One quantity for many places, as flat arrays sorted by place and day."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from episur.core.arrays import Array, Mask

_DAY_BITS = 20
_EPOCH = 719_163


@dataclass(frozen=True)
class FlatSeries:
    """Values by place and day.

    key: a place's index and a day's ordinal, packed into one number.
    line: where each value was read.
    days: the length of the period that ends on each day, if that is known.
    """

    key: np.ndarray
    value: np.ndarray
    line: np.ndarray
    days: np.ndarray | None = None

    def __getitem__(self, rows: np.ndarray | slice) -> Self:
        days = None if self.days is None else self.days[rows]
        return type(self)(self.key[rows], self.value[rows], self.line[rows], days)

    def __len__(self) -> int:
        return len(self.key)

    @property
    def place(self) -> np.ndarray:
        return self.key >> _DAY_BITS

    @property
    def day(self) -> np.ndarray:
        return self.key & ((1 << _DAY_BITS) - 1)

    @property
    def lengths(self) -> np.ndarray:
        """`days`, with 0 for a length that is not known."""
        return np.zeros(len(self), np.int32) if self.days is None else self.days

    def locate(self, row: int) -> tuple[int, int]:
        """The place and the day of one row."""
        return divmod(int(self.key[row]), 1 << _DAY_BITS)

    def valued(self, value: np.ndarray) -> Self:
        return replace(self, value=value)

    def in_order(self) -> Self:
        if (self.key[1:] >= self.key[:-1]).all():
            return self
        return self[np.argsort(self.key, kind="stable")]

    def known(self) -> Self:
        unknown = np.isnan(self.value)
        return self[~unknown] if unknown.any() else self

    def moved(self, target: np.ndarray) -> Self:
        """Each place's rows under the place `target[place]`, or dropped where that is negative."""
        if np.array_equal(target, np.arange(len(target))):
            return self
        kept = self[(target >= 0)[self.place]]
        return replace(kept, key=pack(target[kept.place], kept.day)).in_order()

    def steps(self) -> Array:
        """The change since the place's row before. NaN in a place's first row."""
        return np.where(starts(self.place), np.nan, np.diff(self.value, prepend=np.nan))

    def intervals(self) -> Array:
        """The days since the place's row before. NaN in a place's first row."""
        return self.valued(self.day.astype(float)).steps()

    def increments(self) -> Self:
        """The rise of each known running total. A place's first one rises from zero."""
        known = self.known()
        return known.valued(np.where(starts(known.place), known.value, known.steps()))

    def accumulated(self) -> Self:
        """Each place's running totals. An unknown value stays so, and adds nothing."""
        return self.valued(by_place(self, self.value).cumsum().to_numpy())

    def at(self, key: np.ndarray) -> Array:
        """The value at each key, and NaN where there is none."""
        if np.array_equal(key, self.key):
            return self.value
        if not len(self):
            return np.full(len(key), np.nan)
        rows = np.searchsorted(self.key, key).clip(max=len(self) - 1)
        return np.where(self.key[rows] == key, self.value[rows], np.nan)

    def has(self, key: np.ndarray) -> Mask:
        """Whether there is a row, even of an unknown value, at each key."""
        return self.valued(np.zeros(len(self))).at(key) == 0

    def summed(self) -> Self:
        """One row for each key, with the sum of its known values. It is unknown if none is."""
        first = np.flatnonzero(starts(self.key))
        if len(first) == len(self):
            return self
        sums = np.add.reduceat(np.nan_to_num(self.value), first)
        is_unknown = np.logical_and.reduceat(np.isnan(self.value), first)
        return self[first].valued(np.where(is_unknown, np.nan, sums))

    def over(self, other: "FlatSeries") -> "FlatSeries":
        """These values, and those of `other` wherever these are unknown."""
        gives_way = np.isnan(self.value) & other.has(self.key)
        return joined([other[np.isnan(self.at(other.key))], self[~gives_way]])


NOTHING = FlatSeries(np.zeros(0, np.int64), np.zeros(0), np.zeros(0, np.int32))


def joined(parts: Sequence[FlatSeries]) -> FlatSeries:
    """The rows of all the parts, in order."""
    parts = [part for part in parts if len(part)] or [NOTHING]
    if len(parts) == 1:
        return parts[0]
    has_days = any(part.days is not None for part in parts)
    return FlatSeries(
        np.concatenate([part.key for part in parts]),
        np.concatenate([part.value for part in parts]),
        np.concatenate([part.line for part in parts]),
        np.concatenate([part.lengths for part in parts]) if has_days else None,
    ).in_order()


def pack(place: np.ndarray, day: np.ndarray) -> np.ndarray:
    return (place.astype(np.int64) << _DAY_BITS) | day


def starts(groups: np.ndarray) -> Mask:
    """True at the first of each run of equal values."""
    return np.concatenate([np.ones(min(len(groups), 1), bool), groups[1:] != groups[:-1]])


def ends(groups: np.ndarray) -> Mask:
    return np.roll(starts(groups), -1)


def repeated(rows: np.ndarray, times: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each of `rows` so many `times`, and which repetition each is, from 0."""
    return np.repeat(rows, times), np.arange(times.sum()) - np.repeat(
        np.cumsum(times) - times, times
    )


def first_of_each(groups: np.ndarray, chosen: np.ndarray) -> list[tuple[int, int]]:
    """The first chosen row of each group that has one, with how many that group has."""
    rows = np.flatnonzero(chosen)
    _, first, counts = np.unique(groups[rows], return_index=True, return_counts=True)
    return list(zip(rows[first].tolist(), counts.tolist(), strict=True))


def all_rows(parts: list[FlatSeries]) -> FlatSeries:
    """Every key of any part, valued 1 where some count is known and NaN where none is."""
    rows = NOTHING
    for part in parts:
        marks = FlatSeries(part.key, part.value * 0 + 1, part.line)
        if np.array_equal(rows.key, part.key):
            rows = rows.valued(np.fmax(rows.value, marks.value))
        else:
            rows = rows.over(marks) if len(rows) else marks
    return rows


def as_dates(days: np.ndarray) -> np.ndarray:
    return (days - _EPOCH).astype("datetime64[D]").astype("datetime64[ns]")


def as_ordinals(dates: np.ndarray) -> np.ndarray:
    return dates.astype("datetime64[D]").astype(np.int64) + _EPOCH


def by_place(series: FlatSeries, values: np.ndarray) -> "pd.api.typing.SeriesGroupBy":
    return pd.Series(values, copy=False).groupby(series.place, sort=False)
