"""One quantity for many places, as flat arrays sorted by place and day."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

_DAY_BITS = 20
_EPOCH = 719_163


@dataclass(frozen=True)
class Track:
    """`key` packs a place's index and a day's ordinal. `line` is where each value was read."""

    key: np.ndarray
    value: np.ndarray
    line: np.ndarray

    def __getitem__(self, rows: np.ndarray | slice) -> Self:
        return type(self)(self.key[rows], self.value[rows], self.line[rows])

    def __len__(self) -> int:
        return len(self.key)

    @property
    def place(self) -> np.ndarray:
        return self.key >> _DAY_BITS

    @property
    def day(self) -> np.ndarray:
        return self.key & ((1 << _DAY_BITS) - 1)

    def locate(self, row: int) -> tuple[int, int]:
        """The place and the day of one row."""
        return divmod(int(self.key[row]), 1 << _DAY_BITS)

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
        return type(self)(pack(target[kept.place], kept.day), kept.value, kept.line).in_order()

    def steps(self) -> np.ndarray:
        """The change since the place's row before. NaN in a place's first row."""
        return np.where(starts(self.place), np.nan, np.diff(self.value, prepend=np.nan))

    def at(self, key: np.ndarray) -> np.ndarray:
        """The value at each key, and NaN where there is none."""
        if np.array_equal(key, self.key):
            return self.value
        if not len(self):
            return np.full(len(key), np.nan)
        rows = np.searchsorted(self.key, key).clip(max=len(self) - 1)
        return np.where(self.key[rows] == key, self.value[rows], np.nan)

    def summed(self) -> Self:
        """One row for each key. A sum with an unknown part is unknown."""
        first = np.flatnonzero(starts(self.key))
        if len(first) == len(self):
            return self
        return type(self)(self.key[first], np.add.reduceat(self.value, first), self.line[first])

    def over(self, other: Self) -> Self:
        """These values, and those of `other` wherever these are unknown."""
        gives_way = np.isnan(self.value) & np.isin(self.key, other.key)
        parts = (other[np.isnan(self.at(other.key))], self[~gives_way])
        return type(self)(
            np.concatenate([part.key for part in parts]),
            np.concatenate([part.value for part in parts]),
            np.concatenate([part.line for part in parts]),
        ).in_order()


def pack(place: np.ndarray, day: np.ndarray) -> np.ndarray:
    return (place.astype(np.int64) << _DAY_BITS) | day


def starts(groups: np.ndarray) -> np.ndarray:
    """True at the first of each run of equal values."""
    return np.concatenate([np.ones(min(len(groups), 1), bool), groups[1:] != groups[:-1]])


def ends(groups: np.ndarray) -> np.ndarray:
    return np.roll(starts(groups), -1)


def first_of_each(groups: np.ndarray, chosen: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first chosen row of each group that has one, and how many that group has."""
    rows = np.flatnonzero(chosen)
    _, first, counts = np.unique(groups[rows], return_index=True, return_counts=True)
    return rows[first], counts


def all_rows(tracks: list[Track]) -> Track:
    """Every key of any track, valued 1 where some count is known and NaN where none is."""
    rows = Track(np.zeros(0, np.int64), np.zeros(0), np.zeros(0, np.int32))
    for track in tracks:
        marks = Track(track.key, track.value * 0 + 1, track.line)
        if np.array_equal(rows.key, track.key):
            rows = Track(rows.key, np.fmax(rows.value, marks.value), rows.line)
        else:
            rows = rows.over(marks) if len(rows) else marks
    return rows


def as_dates(days: np.ndarray) -> np.ndarray:
    return (days - _EPOCH).astype("datetime64[D]").astype("datetime64[ns]")


def by_place(track: Track, values: np.ndarray) -> "pd.api.typing.SeriesGroupBy":
    return pd.Series(values, copy=False).groupby(track.place, sort=False)
