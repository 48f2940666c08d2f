"""One place's recent counts as a table: a row for each period, a column for each version."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from episur.analyses.nowcast.settings import LONGEST_DELAY
from episur.analyses.nowcast.tuning import VERSIONS
from episur.core.arrays import Array, Dates, Integers, Mask
from episur.core.dates import WEEK
from episur.data.series import Series

_MONTH = range(28, 32)


@dataclass(frozen=True, eq=False)
class VersionTable:
    """`counts[t, v]` is the count of the period ending on `ends[t]`, as known on `published[v]`.

    Days are numbered from 1970. Periods are evenly spaced, `period` days apart, and one that a
    version does not list counts 0 in it. `youngest` is the least age, in days from a period's end,
    at which a count can be published: 0, or less if unfinished periods are. `listed` marks the
    periods that any version lists.
    """

    ends: Integers
    published: Integers
    counts: Array
    period: int
    youngest: int
    searched_delay: int
    listed: Mask

    @cached_property
    def ages(self) -> Integers:
        """The days from the end of each period to each version."""
        return self.published - self.ends[:, None]

    @cached_property
    def blank(self) -> Mask:
        """Which counts are 0 only because a version left them out, by way of exception.

        They are zeros at an age at which counts are usually large, and were filled in later. A
        zero in the newest version is one if it is not listed, or if most such zeros were filled.
        """
        final = self.counts[:, -1:]
        youngest_first = np.argmax(self.ages[::-1] >= self.youngest, axis=0)
        rank = np.arange(len(self.ends))[::-1, None] - youngest_first
        back = np.arange(VERSIONS.blank_periods)[:, None]
        rows = (len(self.ends) - 1 - youngest_first - back).clip(0)
        by_rank = np.take_along_axis(self.counts, rows, axis=0)[:, -VERSIONS.blank_versions :]
        is_busy = np.append(np.median(by_rank, axis=1) >= VERSIONS.busy_events, False)
        zero = (self.counts == 0) & (rank >= 0) & is_busy[rank.clip(0, VERSIONS.blank_periods)]
        blank = zero & (final >= VERSIONS.busy_events)
        usually_filled = 2 * blank.sum() > zero[:, :-1].sum()
        after_last = np.cumsum(final[::-1, 0] != 0)[::-1] == 0
        blank[:, -1] = zero[:, -1] & after_last & (usually_filled | ~self.listed)
        return blank

    @cached_property
    def restated(self) -> Mask:
        """Which versions rewrote the distant past, as a new case definition does.

        What such a version changes says nothing about delays.
        """
        old = self.ages[:, :-1] > VERSIONS.old_days + self.period
        before = (self.counts[:, :-1] * old).sum(axis=0)
        change = np.abs((self.counts[:, 1:] * old).sum(axis=0) - before) / (np.abs(before) + 100)
        usual = np.quantile(change, 0.5, method="lower") if len(change) > 1 else 0
        return np.append(False, change > VERSIONS.restated_share + VERSIONS.restated_factor * usual)

    @property
    def revisions(self) -> int:
        """How many versions could show late reports: those that soon followed another."""
        soon = np.diff(self.published) <= max(self.searched_delay, VERSIONS.searched_days)
        return int((soon & ~self.restated[1:]).sum())

    @property
    def followed_days(self) -> int:
        """The age of the oldest period that has any events."""
        return int(self.ages[self.counts[:, -1] > 0, -1].max(initial=0))

    @cached_property
    def completeness(self) -> Array:
        """The share of the last count that is known at each age, from `youngest` days on.

        This is the chain ladder for versions at any spacing. From the oldest age down, counts at
        one age are compared with the next version's, completed by the shares already found.
        """
        oldest = self.searched_delay - self.youngest
        ages = self.ages - self.youngest
        paired = (ages[:, :-1] >= 0) & (ages[:, :-1] < oldest) & ~self.restated[1:]
        paired &= ~self.blank[:, :-1] & ~self.blank[:, 1:]
        start, end = ages[:, :-1][paired], ages[:, 1:][paired].clip(max=oldest)
        size = oldest + 1
        earlier = np.bincount(start, self.counts[:, :-1][paired].clip(0), size)
        later = np.bincount(start * size + end, self.counts[:, 1:][paired].clip(0), size * size)
        later = later.reshape(size, size)
        seen = np.append(np.unique(start), oldest)
        shares = np.ones(size)
        for age, following in zip(seen[-2::-1], seen[:0:-1], strict=True):
            # Half an event keeps the share as it was where there are none.
            share = (earlier[age] + shares[following] / 2) / (later[age] @ (1 / shares) + 0.5)
            shares[: age + 1] = max(share, 1e-6)
        return np.interp(np.arange(size), seen, shares[seen])

    def usual_max_delay(self) -> int:
        """The whole weeks, or periods if longer, after which counts are nearly final."""
        unfinished = np.flatnonzero(np.abs(self.completeness - 1) > VERSIONS.nearly_final)
        days = int(unfinished.max(initial=0)) + self.youngest + 1
        unit = max(self.period, WEEK)
        return unit * max(-(-days // unit), 1)


def day_numbers(dates: Dates | np.datetime64) -> Integers:
    """Dates as days from 1970."""
    return np.asarray(dates, "datetime64[D]").astype(np.int64)


def period_ends(end: int, period: int, first: int, last: int) -> Integers:
    """The ends, from day `first` to day `last`, of the periods in step with one ending on `end`."""
    if period in _MONTH and (np.datetime64(end + 1, "D").item().day == 1):
        months = np.array([first, last], "datetime64[D]").astype("datetime64[M]")
        ends = day_numbers(np.arange(months[0], months[1] + 1) + 1) - 1
        return ends[ends <= last]
    return np.arange(first + (end - first) % period, last + 1, period)


def recent_history(known: Series, period: int, as_of: int, max_delay: int | None) -> VersionTable:
    """Tabulate the versions that a nowcast on day `as_of` learns from."""
    dates, published = day_numbers(known.dates), day_numbers(known.published)
    usually_searched = max(VERSIONS.searched_periods * period, VERSIONS.searched_days)
    searched = max_delay or min(usually_searched, LONGEST_DELAY)
    newest = int(published[-1])
    since = min(newest - VERSIONS.periods * period, published[-VERSIONS.fewest_versions :][0])
    since = max(since, newest - VERSIONS.most_periods * period)
    published = published[published >= since]
    first = published[0] - max(searched, 2 * VERSIONS.old_days) - period
    kept = dates >= first
    dates, days = dates[kept], day_numbers(known.as_of[kept])
    youngest = int(np.clip((days - dates).min(initial=0), 1 - period, 0))
    end = int(day_numbers(known.dates[-1:])[0])
    ends = period_ends(end, period, first, as_of - youngest)

    # Each cell takes the last row at or before its version; rows are in order of `as_of`.
    row = np.searchsorted(ends, dates - period // 2).clip(max=len(ends) - 1)
    on_grid = np.abs(ends[row] - dates) <= period // 2
    latest = np.zeros((len(ends), len(published)), np.int64)
    cells = row[on_grid], np.searchsorted(published, days[on_grid])
    np.maximum.at(latest, cells, np.flatnonzero(on_grid) + 1)
    values = np.append(0, np.nan_to_num(known.values[kept]))
    counts = values[np.maximum.accumulate(latest, axis=1)]
    versions = _true_versions(published, counts, period, as_of)
    counts = counts[:, np.searchsorted(published, versions, "right") - 1]
    return VersionTable(ends, versions, counts, period, youngest, searched, latest[:, -1] > 0)


def _true_versions(published: Integers, counts: Array, period: int, as_of: int) -> Integers:
    """The days on which the counts were up to date.

    Where events are many, a day that brought none had no version. Where they are few and come
    nearly every period, it had a version with nothing new.
    """
    if len(published) < 2:
        return published
    moved, gaps = np.abs(np.diff(counts)).sum(axis=0), np.diff(published)
    if np.median(moved) >= 2 * VERSIONS.sparse_events:
        return published[np.append(True, moved > 0)]
    if np.median(moved) >= VERSIONS.sparse_events or np.median(gaps) > 2 * period:
        return published
    last = min(as_of, published[-1] + gaps.max())
    quiet = np.arange(published[0] + (published[-1] - published[0]) % period, last + 1, period)
    nearest = np.searchsorted(published, quiet, "right") - 1
    return np.union1d(published, quiet[quiet - published[nearest] >= period])
