"""The reporting triangle: the counts of each past day's latest periods, in step with today's."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from episur.analyses.nowcast.history import VersionTable
from episur.analyses.nowcast.tuning import VERSIONS
from episur.core.arrays import Array, Integers, Mask


@dataclass(frozen=True, eq=False)
class Triangle:
    """`counts[j, k]` is what was known on `origins[j]` of the period k steps before its latest.

    Origins are one period apart, and the last is the day of the newest version. So one period's
    count grows along a diagonal, from `[j, k]` to `[j + 1, k + 1]`, and is final in the last
    column. NaN is unknown.

    ends: the last day of each origin's latest period, numbered from 1970 as origins are.
    ages: each column's days since the end of its period.
    has_version: which origins had a version that the one before had not.
    blank: which of the last origin's counts are 0 only because they have yet to be published.
    restated: which origins follow a version that rewrote the distant past.
    """

    counts: Array
    origins: Integers
    ends: Integers
    ages: Integers
    period: int
    has_version: Mask
    blank: Mask
    restated: Mask

    @property
    def steps(self) -> int:
        """How many steps a count takes from the first column to its final value."""
        return len(self.ages) - 1

    @cached_property
    def before(self) -> Array:
        """What each cell's period counted one step earlier; NaN where that teaches nothing."""
        before = np.full_like(self.counts, np.nan)
        before[1:, 1:] = self.counts[:-1, :-1]
        before[self.restated[:, None] | np.isnan(self.counts)] = np.nan
        return before

    @cached_property
    def effective_versions(self) -> Array:
        """How many versions, by each origin, had shown what becomes of earlier counts.

        A version counts in part if there were few events for it to add to.
        """
        events = np.nansum(self.before.clip(0), axis=1)
        return np.cumsum(self.has_version * np.minimum(events / VERSIONS.sparse_events, 1))

    @cached_property
    def newest(self) -> tuple[Integers, Integers]:
        """For each cell, the row and column of its period's final count, or else its newest."""
        rows, columns = self.counts.shape
        row, column = np.arange(rows)[:, None], np.arange(columns)
        elapsed = np.minimum(rows - 1 - row, columns - 1 - column)
        return row + elapsed, column + elapsed

    def weights(self, half_life: float) -> Array:
        """The weight of each origin (column) to each (row): halved every `half_life` versions."""
        clock = np.cumsum(self.has_version)
        decay = 0.5 ** (clock / half_life)
        return np.tril(decay[:, None] / decay)


def reporting_triangle(history: VersionTable, max_delay: int) -> Triangle:
    """Line up the history behind its newest version. Days between versions are interpolated."""
    published, period = history.published, history.period
    latest = int(np.searchsorted(history.ends, published[-1] - history.youngest, "right")) - 1
    offset = int(published[-1] - history.ends[latest])
    steps = max(-(-(max_delay - offset) // period), 1)
    first = min(int(np.searchsorted(history.ends + offset, published[0])), latest)
    rows = np.arange(first, latest + 1)
    origins = history.ends[rows] + offset
    periods = rows[:, None] - np.arange(steps + 1)
    ends = history.ends[periods.clip(0)]
    days = np.minimum(origins[:, None], ends + max(max_delay, offset))
    periods = periods.clip(0)
    counts = _counts_on(history, periods, days)
    blank = history.blank[periods[-1], -1]
    version = np.searchsorted(published, origins, "right") - 1
    next_version = np.searchsorted(published, origins)
    # Every step that leads up to a restatement is touched by it.
    restatements = np.append(0, np.cumsum(history.restated))
    restated = restatements[next_version + 1] > restatements[np.append(0, version[:-1] + 1)]
    ages = np.minimum(offset + period * np.arange(steps + 1), max(max_delay, offset))
    has_version = np.diff(version, prepend=-1) > 0
    return Triangle(counts, origins, history.ends[rows], ages, period, has_version, blank, restated)


def _counts_on(history: VersionTable, periods: Integers, days: Integers) -> Array:
    """Each period's count on a day, along the usual delay curve if no version falls on it."""
    published, ends = history.published, history.ends[periods]
    following = np.searchsorted(published, days)
    counts = np.where(history.blank, np.nan, history.counts)
    later = counts[periods, following]
    if (exact := published[following] == days).all():
        return later
    previous = (following - 1).clip(0)
    earlier = counts[periods, previous]
    # The curve must rise everywhere for every interval to have a middle.
    moves = np.abs(np.diff(history.completeness)) + 1e-6
    curve = history.completeness[0] + np.append(0, np.cumsum(moves))
    ages = history.youngest + np.arange(len(curve))
    start, middle, end = (
        np.interp(day - ends, ages, curve, left=0)
        for day in (published[previous], days, published[following])
    )
    between = earlier + (later - earlier) * (middle - start) / (end - start).clip(1e-12)
    # A period that no version had yet covered cannot be traced back from its first one.
    covered = (following > 0) & (published[previous] - ends >= history.youngest)
    just_before = (following > 0) & (published[following] - days < history.period)
    return np.where(exact, later, np.where(covered | just_before, between, np.nan))
