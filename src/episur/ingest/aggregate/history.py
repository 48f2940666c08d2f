"""A file's own versions: its counts as they were known on each day on which it published."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from episur.core.arrays import Integers
from episur.core.dates import WEEK
from episur.ingest.aggregate.periods import FilePeriods
from episur.ingest.aggregate.summing import Summation
from episur.ingest.flat_series import NOTHING, FlatSeries, ends, joined, pack, repeated, starts

# A file of changed rows repeats none. One of whole snapshots repeats at least this share.
_REPEATED_IN_SNAPSHOTS = 0.2
_BATCH_ROWS = 500_000


@dataclass(frozen=True)
class Revisions:
    """Each value that a unit's count of a date has had, by date and then by `as_of`."""

    rows: FlatSeries
    as_of: np.ndarray

    @property
    def newest(self) -> FlatSeries:
        return self.rows[ends(self.rows.key)]

    def replay(self, days: Integers) -> Iterator[FlatSeries]:
        """The counts as they stood on each of `days`, which are in order."""
        newest = self.newest
        position = np.cumsum(starts(self.rows.key)) - 1
        order = np.argsort(self.as_of, kind="stable")
        value, is_listed = np.full(len(newest), np.nan), np.zeros(len(newest), bool)
        for rows in np.split(order, np.searchsorted(self.as_of[order], days, "right"))[:-1]:
            value[position[rows]], is_listed[position[rows]] = self.rows.value[rows], True
            yield newest.valued(value)[is_listed]


def revisions_of(
    rows: FlatSeries, as_of: np.ndarray, is_triangle: bool, calendar: FilePeriods | None
) -> Revisions:
    """From a triangle's reports, from changed rows or from whole snapshots."""
    if is_triangle:
        by_date = replace(rows, key=pack(np.cumsum(starts(rows.key)), rows.day))
        known = by_date.valued(np.nan_to_num(rows.value)).accumulated().value
        # An empty cell of a triangle is a report that is yet to come.
        is_report = ~np.isnan(rows.value)
        rows, as_of = rows.valued(known)[is_report], as_of[is_report]
    else:
        later = ~starts(rows.key)
        unchanged = later & (np.diff(rows.value, prepend=np.nan) == 0)
        if unchanged.sum() > _REPEATED_IN_SNAPSHOTS * later.sum():
            gone = 0.0 if calendar and calendar.is_sparse else np.nan
            rows, as_of = _with_withdrawals(rows, as_of, gone)
    # A period counts from its last day, even if it was reported in part before.
    return Revisions(rows, np.maximum(as_of, rows.day))


def _with_withdrawals(
    rows: FlatSeries, as_of: np.ndarray, gone: float
) -> tuple[FlatSeries, np.ndarray]:
    """Give the value `gone` to each row that the next snapshot lacks, though it has that date."""
    days, version = np.unique(as_of, return_inverse=True)
    firsts, lasts = np.full(len(days) + 1, np.inf), np.zeros(len(days) + 1)
    np.minimum.at(firsts, version, rows.day)
    np.maximum.at(lasts, version, rows.day)
    listed = np.unique(rows.place * (len(days) + 1) + version)
    units = np.bincount(listed % (len(days) + 1), minlength=len(days) + 1)
    following = version + 1
    is_lacking = ends(rows.key) | (np.roll(version, -1) != following)
    is_covered = (firsts[following] <= rows.day) & (rows.day <= lasts[following])
    # Places may publish on days of their own.
    is_covered &= np.isin(rows.place * (len(days) + 1) + following, listed) | (
        2 * units[following] > len(np.unique(rows.place))
    )
    is_withdrawn = is_lacking & is_covered
    source = np.repeat(np.arange(len(rows)), 1 + is_withdrawn)
    is_added = ~starts(source)
    rows = rows[source].valued(np.where(is_added, gone, rows.value[source]))
    return rows, days[version[source] + is_added]


@dataclass(frozen=True)
class FileVersions:
    """What it takes to give one quantity's counts, by place, as they stood on each day.

    calendar, periods: if the file has new counts, its calendar and the places' last counts.
    target: a new index for each place.
    """

    revisions: Revisions
    summation: Summation
    calendar: FilePeriods | None
    periods: FlatSeries
    target: Integers

    @cached_property
    def published(self) -> Integers:
        """The days of the versions. A triangle has one on each day on which it could have."""
        days = np.unique(self.revisions.as_of)
        if self.calendar and self.calendar.is_triangle and len(days) > 1:
            steps = np.diff(days)
            step = 1 if np.median(steps) < WEEK else 0 if (steps % WEEK).any() else WEEK
            first = self.calendar.days[0] if self.calendar.is_complete else days[0]
            return np.union1d(days, np.arange(days[-1], first - 1, -step)) if step else days
        return days

    def moved(self, target: Integers) -> "FileVersions":
        return replace(self, target=np.where(self.target < 0, -1, target[self.target]))

    def changes(self) -> FlatSeries:
        """Each value that a period has had, as `changes_in` gives them."""
        if self.calendar:
            return self._with_zeros(self._changes_of_new_counts(), self.calendar).moved(self.target)
        days = self.published
        states = (differences(self.summation.add_up(s, True)) for s in self.revisions.replay(days))
        return changes_in(zip(days.tolist(), states, strict=True)).moved(self.target)

    def _changes_of_new_counts(self) -> FlatSeries:
        """Each period is added up apart from the others, so all its versions are added at once."""
        rows, as_of = self.revisions.rows, self.revisions.as_of
        pairs, version = np.unique(pack(rows.day, as_of), return_inverse=True)
        versions = FlatSeries(pairs, pairs, pairs)
        # A value holds until the unit's next one, or to the period's last version.
        last = np.searchsorted(versions.place, rows.day, "right")
        lasts = np.where(ends(rows.key), last, np.roll(version, -1)) - version
        if all(step.is_trivial for step in self.summation.steps):
            lasts = lasts.clip(max=1)
        # Periods go in batches, which bounds the memory.
        batch_of = np.cumsum(np.bincount(rows.day, lasts)) // _BATCH_ROWS
        found = []
        for batch in np.unique(batch_of[rows.day]):
            own = np.flatnonzero(batch_of[rows.day] == batch)
            source, offset = repeated(own, lasts[own])
            first = version[own].min()
            key = pack(rows.place[source], version[source] + offset - first)
            sums = self.summation.add_up(FlatSeries(key, rows.value[source], source), False)
            when = versions[sums.day + first]
            found.append(FlatSeries(pack(sums.place, when.place), sums.value, when.day))
        return joined(found)

    def _with_zeros(self, changes: FlatSeries, calendar: FilePeriods) -> FlatSeries:
        """Add a zero from the first version that could have listed each period, but did not."""
        periods = self.periods
        if calendar.omits_zeros:
            days, known, rows = self.published, periods.known(), self.revisions.rows
            reach = np.zeros(len(days), np.int64)
            np.maximum.at(reach, np.searchsorted(days, self.revisions.as_of), rows.day)
            reach = days - calendar.delay if calendar.is_triangle else np.maximum.accumulate(reach)
            since = days[np.searchsorted(reach, known.day).clip(max=len(days) - 1)]
            firsts = changes[starts(changes.key)]
            is_earlier = ~(firsts.valued(firsts.line.astype(float)).at(known.key) <= since)
            changes = joined(
                [FlatSeries(known.key, np.zeros(len(known)), since)[is_earlier], changes]
            )
        changes = changes[periods.has(changes.key)]
        lengths = periods.valued(periods.lengths).at(changes.key).astype(np.int32)
        return without_repeats(replace(changes, days=lengths))


def changes_in(versions: Iterable[tuple[int, FlatSeries]]) -> FlatSeries:
    """The rows that are new or changed in each version, with its day as their `line`.

    A period that a version no longer has gets a row of NaN.
    """
    found, before = [], NOTHING
    for day, counts in versions:
        is_changed = before.at(counts.key) != counts.value
        is_changed |= before.valued(before.lengths).at(counts.key) != counts.lengths
        gone = before[~counts.has(before.key)]
        for rows in (counts[is_changed], gone.valued(gone.value * np.nan)):
            found.append(FlatSeries(rows.key, rows.value, np.full(len(rows), day), rows.lengths))
        before = counts
    return joined(found)


def without_repeats(changes: FlatSeries) -> FlatSeries:
    """Of changes in order, those that are the last of their day, and do change something."""
    changes = changes[np.roll(starts(changes.key) | starts(changes.line), -1)]
    is_first, value = starts(changes.key), np.nan_to_num(changes.value, nan=-np.inf)
    is_change = starts(value) | starts(changes.lengths)
    return changes[np.where(is_first, ~np.isnan(changes.value), is_change)]


def differences(totals: FlatSeries) -> FlatSeries:
    """The new counts between known totals. A place's first total covers an unknown time."""
    totals = totals.known()
    days = np.nan_to_num(totals.intervals()).astype(np.int32)
    return replace(totals, value=totals.steps(), days=days).known()
