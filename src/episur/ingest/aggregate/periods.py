"""The period that each new count covers, and the periods that a file leaves out."""

from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
import pandas as pd

from episur.core.arrays import Mask
from episur.core.dates import WEEK
from episur.ingest.flat_series import (
    FlatSeries,
    as_dates,
    by_place,
    ends,
    joined,
    pack,
    repeated,
    starts,
)
from episur.ingest.guess.kinds import guess_zeros
from episur.ingest.interpret.records import Field
from episur.ingest.plan import UNKNOWN, ZERO
from episur.ingest.planner import Planner

_SHORTEST_MONTH, _YEAR = 28, 366
# Beside larger counts than these, a missing row of a place, or of the whole file, is no zero.
_SMALL_FOR_A_PLACE, _SMALL_FOR_A_FILE = 50, 10
# Nor is one between two counts above this: the place sent no report.
_SMALL_ON_BOTH_SIDES = 25
# An interval this many times the usual one holds a period that is missing.
_HOLE = 1.5
_NEIGHBOURS = 3


@dataclass(frozen=True)
class FilePeriods:
    """The periods of a file of new counts, and what it means by leaving one out.

    days, lengths: the last day of each period, and its length if the file gives it (else 0).
    is_sparse: whether the file lists only the places and periods that had events.
    is_triangle: whether it lists reports, so that a period with none yet counts zero.
    is_complete: whether it lists single events, so that every place has every period.
    blanks_are_zeros: whether it leaves a cell empty where there were no events.
    delay: the fewest days after its end on which any period was reported.
    """

    days: np.ndarray
    lengths: np.ndarray
    is_sparse: bool = False
    is_triangle: bool = False
    is_complete: bool = False
    blanks_are_zeros: bool = False
    delay: int = 0

    @property
    def omits_zeros(self) -> bool:
        return self.is_sparse or self.is_triangle

    @classmethod
    def of(
        cls, field: Field, is_triangle: bool, span: tuple[int, int] | None, planner: Planner
    ) -> "FilePeriods":
        """`span` is the first and last day of a line list."""
        days, first, index = np.unique(field.day, return_index=True, return_inverse=True)
        lengths = np.zeros(len(days), np.int32) if field.days is None else field.days[first]
        delay = 0 if field.as_of is None else max(int((field.as_of - field.day).min()), 0)
        if span:
            step = int(lengths[0])
            days = np.arange(min(span[0], days[0]), max(span[1], days[-1]) + 1, step)
            return cls(days, np.full(len(days), step), True, is_triangle, True, delay=delay)
        guess = cache(partial(guess_zeros, field, len(days)))
        is_sparse = planner.settle_value(field.name, "missing_rows", lambda: guess()[0]) == ZERO
        is_mixed = lengths.max() > _HOLE * lengths.min()
        # Where no row is left out, empty cells are more likely to be counts that are not in yet.
        may_be_zeros = (is_sparse or is_triangle) and not is_mixed
        blanks = planner.settle_value(
            field.name, "blanks", lambda: guess()[1] if may_be_zeros else UNKNOWN
        )
        blanks_are_zeros = blanks == ZERO
        if not may_be_zeros:
            return cls(days, lengths, blanks_are_zeros=blanks_are_zeros)
        if step := _step(days, lengths):
            sums = np.bincount(index, np.nan_to_num(field.value))
            small = _SMALL_FOR_A_PLACE if is_triangle else _SMALL_FOR_A_FILE
            last = _last_reportable(field, delay) if is_triangle else days[-1]
            grid = np.arange(days[0], last + 1, step)
            after = np.searchsorted(days, grid).clip(max=len(days) - 1)
            is_quiet = (np.minimum(sums[after], sums[after - 1]) <= small) | (grid > days[-1])
            days = np.union1d(days, grid[is_quiet])
            lengths = np.full(len(days), lengths[0])
        return cls(days, lengths, is_sparse, is_triangle, False, blanks_are_zeros, delay)

    def with_zeros(self, series: FlatSeries, places: int) -> FlatSeries:
        """Add a zero for each period that a place lacks because it had no events."""
        if self.is_complete:
            place, position = np.divmod(np.arange(places * len(self.days)), len(self.days))
            return series.over(self._zeros(place, position, np.zeros(len(place), np.int32)))
        if not len(series) or not self.omits_zeros:
            return series
        place, position = series.place, np.searchsorted(self.days, series.day)
        # The file's dates may fall in several stretches, years apart.
        breaks = np.flatnonzero(np.diff(self.days) > _YEAR) + 1
        stretch = np.searchsorted(breaks, position, "right")
        opening, closing = np.append(0, breaks)[stretch], np.append(breaks, len(self.days))[stretch]
        is_first, is_last, is_small = starts(place), ends(place), series.value <= _SMALL_FOR_A_PLACE
        lower = np.minimum(series.value, np.roll(series.value, -1))
        is_quiet = np.where(is_last, is_small, ~(lower > _SMALL_ON_BOTH_SIDES)) | self.is_triangle
        lists_zeros = _any_by_place(series, series.value == 0) & (not self.blanks_are_zeros)
        leaves_out = self.is_triangle | ~(lists_zeros | self._is_weekly(series))
        following = np.where(is_last, closing, np.roll(position, -1))
        after = (following - position - 1) * is_quiet * leaves_out
        before = (position - opening) * is_first * is_small * leaves_out
        counts, firsts = np.append(after, before), np.append(position + 1, opening)
        source, offset = repeated(np.arange(len(counts)), counts)
        rows = source % len(series)
        zeros = self._zeros(place[rows], firsts[source] + offset, series.line[rows])
        return joined([series, zeros])

    def _zeros(self, place: np.ndarray, position: np.ndarray, line: np.ndarray) -> FlatSeries:
        key = pack(place, self.days[position])
        return FlatSeries(key, np.zeros(len(key)), line, self.lengths[position])

    def _is_weekly(self, series: FlatSeries) -> Mask:
        """Which rows are of a place that reports weekly, in a file with other weekdays too."""
        intervals = series.intervals()
        weeks = by_place(series, intervals == WEEK).transform("sum").to_numpy()
        is_weekly = (weeks >= 2) & ~_any_by_place(series, intervals % WEEK > 0)
        return is_weekly & bool((np.diff(self.days) % WEEK).any())

    def with_lengths(self, series: FlatSeries) -> FlatSeries:
        """Give each count its period: the days since the row before, unless some are missing.

        A row covers up to a week before it, as Monday's report covers the weekend.
        """
        if series.lengths.all():
            return series
        series = _without_filler(series)
        intervals = series.intervals()
        doubtful = np.flatnonzero(np.isnan(intervals) | (intervals > WEEK))
        around = doubtful[:, None] + np.arange(-_NEIGHBOURS, _NEIGHBOURS + 1)
        inside = around.clip(0, len(series) - 1)
        is_own = (around == inside) & (series.place[inside] == series.place[doubtful, None])
        nearby = np.sort(np.where(is_own, intervals[inside], np.nan))
        middle = (np.isfinite(nearby).sum(axis=1) - 1) // 2
        usual = nearby[np.arange(len(nearby)), middle]
        of_file = np.quantile(np.diff(self.days), 0.5, method="lower") if len(self.days) > 1 else 1
        usual = np.where(np.isnan(usual), of_file, usual)
        dates = pd.DatetimeIndex(as_dates(series.day[doubtful]))
        is_month = dates.is_month_end & (usual >= _SHORTEST_MONTH) & (usual <= 31)
        usual = np.where(is_month, dates.day, usual)
        intervals[doubtful] = np.where(
            intervals[doubtful] <= _HOLE * usual, intervals[doubtful], usual
        )
        lengths = np.where(series.lengths > 0, series.lengths, intervals)
        return replace(series, days=lengths.astype(np.int32))


def _any_by_place(series: FlatSeries, chosen: Mask) -> Mask:
    return np.isin(series.place, series.place[chosen])


def _step(days: np.ndarray, lengths: np.ndarray) -> int:
    """1 for daily dates, 7 for weekly ones, and 0 for any others."""
    steps = np.diff(days)
    if len(steps) and not (steps % WEEK).any() and WEEK in (lengths[0], steps.min()):
        return WEEK
    return int(len(steps) > 0 and steps.min() == 1)


def _last_reportable(field: Field, delay: int) -> int:
    """The last day that a triangle's reports could be of.

    Reports go on after the last date either because no later event is reported yet, or because the
    file was cut there. It was cut if so many days would, just before, have had many reports.
    """
    assert field.as_of is not None
    last, reportable = int(field.day.max()), int(field.as_of.max()) - delay
    lag = reportable - last
    just_before = (field.day > last - lag) & (field.as_of - delay <= last)
    is_cut = np.nansum(field.value[just_before]) >= _SMALL_FOR_A_FILE or lag > _SHORTEST_MONTH
    return last if is_cut else max(reportable, last)


def as_whole_months(field: Field, planner: Planner) -> Field:
    """Date each count by its month's last day, if the plan says that its date starts a month."""
    if field.days is not None:
        return field
    index, days = pd.factorize(field.day)
    dates = pd.DatetimeIndex(as_dates(days.astype(np.int64)))
    are_firsts = dates.is_month_start.all()
    seem_so = are_firsts and len(days) > 1 and np.diff(np.sort(days)).min() <= 31
    if planner.settle("dates_mark", lambda: "month-start" if seem_so else "end") != "month-start":
        return field
    if not are_firsts:
        line = field.line[~dates.is_month_start[index]].min()
        raise planner.misfit("not every date is the first of a month", line)
    lengths = dates.days_in_month.to_numpy(np.int32)[index]
    return replace(field, day=field.day + lengths - 1, days=lengths)


def without_overlaps(series: FlatSeries) -> Mask:
    """Which rows to keep, where a file gives both a long period and some that end within it.

    The short ones are kept if they fill it or add up to it, and the long one otherwise.
    """
    kept, lengths = np.ones(len(series), bool), series.lengths.astype(np.int64)
    if not len(series) or lengths.max() <= _HOLE * lengths.min():
        return kept
    firsts = np.searchsorted(series.key, series.key - lengths + 1)
    stops = np.searchsorted(series.key, series.key, "right")
    wide = np.flatnonzero(stops - firsts > 1)
    for row in wide[np.argsort(lengths[wide], kind="stable")]:
        within = np.arange(firsts[row], stops[row])
        within = within[kept[within] & (lengths[within] < lengths[row])]
        is_filled = lengths[within].sum() >= 0.9 * lengths[row]
        adds_up = len(within) > 1 and np.nansum(series.value[within]) >= 0.95 * series.value[row]
        kept[row if is_filled or adds_up else within] = False
    return kept


def _without_filler(series: FlatSeries) -> FlatSeries:
    """Leave out the empty days of a place that has a row for each day, but reports once a week."""
    is_empty = np.isnan(series.value)
    known = series[~is_empty]
    weekly = np.zeros(len(series), bool)
    weekly[~is_empty] = known.intervals() == WEEK
    # The six rows before a count that comes a week after the last one.
    ahead = by_place(series, np.where(is_empty, np.nan, weekly)).bfill().to_numpy() == 1
    is_habit = by_place(series, weekly).transform("sum").to_numpy() >= 2
    return series[~(is_empty & ahead & is_habit)] if is_empty.any() else series
