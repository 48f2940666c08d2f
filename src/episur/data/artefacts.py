"""Telling the epidemic from its reporting: silent days, corrections and backlogs.

This is the only place where they are recognised, so that findings, fits, R and forecasts agree
about every day.
"""

from dataclasses import dataclass, replace

import numpy as np

from episur.core.arrays import Array, Dates, Integers, Mask
from episur.core.dates import WEEK
from episur.data.series import Observations
from episur.data.tuning import BACKLOG, SILENCE


@dataclass(frozen=True, eq=False)
class Reports:
    """Observations with each run of silent days joined to the report that ends it.

    periods: the reports. Silent days at the end of the series are left out of them, and so is
        a silent week or month that the next report does not make up for.
    silent: the dates on which nothing was reported, those at the end included.
    correction: which reports are negative.
    backlog: which reports are far above their neighbours, and so hold earlier days' events.
    usual: what each report would hold, going by its neighbours, their trend and its weekday.
    """

    periods: Observations
    silent: Dates
    correction: Mask
    backlog: Mask
    usual: Array

    @property
    def sound(self) -> Mask:
        """Which reports count their own period's events."""
        return ~self.correction & ~self.backlog

    @property
    def silent_at_end(self) -> Dates:
        """The dates since the last report."""
        return (
            self.silent[self.silent > self.periods.dates[-1]] if len(self.periods) else self.silent
        )


def find_artefacts(observations: Observations) -> Reports:
    """Recognise the reporting artefacts, from nothing later than the observations themselves."""
    silent = _silent(observations)
    periods = _joined(observations, silent)
    correction = periods.values < 0
    backlog, usual = np.zeros(len(periods), bool), np.zeros(len(periods))
    if not correction.all():
        others = periods.select(~correction)
        backlog[~correction], usual[~correction] = _backlogs(others)
        ends = periods.dates.astype(np.int64)
        rates = np.interp(ends[correction], ends[~correction], usual[~correction] / others.days)
        usual[correction] = rates * periods.days[correction]
    return Reports(periods, observations.dates[silent], correction, backlog, usual)


def _silent(observations: Observations) -> Mask:
    """Periods that are too empty for the events around them: nothing was reported for them."""
    empty, days = _empty(observations), observations.days
    heard = np.flatnonzero(~empty)
    if len(heard) in (0, len(empty)):
        return np.zeros(len(empty), bool)
    # Run k is the empty periods between the reports `heard[k - 1]` and `heard[k]`.
    run: Integers = np.cumsum(~empty) - ~empty
    run_days = np.bincount(run, days * empty, len(heard) + 1)
    rates = _rates_around_runs(observations, heard)
    # Surprise and evidence are minus the logarithm of the chance of such zeros.
    surprise = SILENCE.dispersion * np.log1p(rates[run] * days / SILENCE.dispersion) * empty
    habit = _surprise_of_same_weekday(observations, empty, surprise) * (run_days[run] < WEEK)
    # Zeros before the first report may be the time before the outbreak: only a habit tells.
    evidence = np.bincount(run, surprise * (run > 0) + SILENCE.habit_share * habit, len(heard) + 1)
    is_lull = (run_days > SILENCE.longest_batch_days) & (rates < 1)
    silent = empty & ((evidence >= np.log(SILENCE.one_in)) & ~is_lull)[run]

    if empty[-1]:
        recent = observations.dates > observations.dates[heard[-1]] - SILENCE.recent_days
        is_often_silent = (silent & recent)[: heard[-1]].any()
        one_in = SILENCE.one_in_if_often_silent if is_often_silent else SILENCE.one_in_at_end
        was_small = rates[-1] * days[-1] < SILENCE.fade_out_events
        has_faded = was_small and run_days[-1] > SILENCE.fade_out_days
        silent[heard[-1] + 1 :] = evidence[-1] >= np.log(one_in) and not has_faded
    return silent


def _empty(observations: Observations) -> Mask:
    """Periods with no events, and days with next to none beside the two weeks before."""
    values = observations.values
    if not len(values):
        return np.zeros(0, bool)
    before = _neighbours(values / observations.days, 2 * WEEK, beyond=0)[:, : 2 * WEEK]
    second_highest = np.sort(before, axis=1)[:, -2]
    most = np.where(observations.days == 1, SILENCE.stray_share * second_highest.clip(0), 0)
    is_stray = (values > 0) & (values <= most)
    # More than a week of strays is a fall.
    is_lasting = np.convolve(is_stray, np.ones(2 * WEEK + 1))[WEEK:-WEEK] > WEEK
    return (values == 0) | (is_stray & ~is_lasting)


def _rates_around_runs(observations: Observations, heard: Integers) -> Array:
    """Events a day at each run of empty periods: the lower of the rates before and from it.

    Each is taken over a week or more, from report to report, so that weekly batches count fairly.
    """
    days = np.append(0, np.cumsum(observations.days)[heard])
    events = np.append(0, np.cumsum(observations.values.clip(0))[heard])
    here = np.arange(len(days))

    def rate_to(other: Integers) -> Array:
        other = other.clip(0, len(days) - 1)
        rates = np.full(len(days), np.inf)
        return np.divide(events[other] - events, days[other] - days, rates, where=other != here)

    before = rate_to(np.searchsorted(days, days - WEEK, side="right") - 1)
    after = rate_to(np.searchsorted(days, days + WEEK))
    # The last run has nothing after it. Its last few reports show whether it was dying down.
    after[-1] = rate_to(here - SILENCE.last_reports)[-1]
    return np.minimum(before, after)


def _surprise_of_same_weekday(observations: Observations, empty: Mask, surprise: Array) -> Array:
    """For each empty day, the surprise of its weekday's unbroken zeros in the weeks around it."""
    dates, total = observations.dates, np.zeros(len(empty))
    for step in (-WEEK, WEEK):
        unbroken = empty & (observations.days == 1)
        for weeks in range(1, SILENCE.habit_weeks + 1):
            other = np.searchsorted(dates, dates + step * weeks).clip(max=len(dates) - 1)
            unbroken &= empty[other] & (dates[other] == dates + step * weeks)
            total += unbroken * surprise[other]
    return total


def _joined(observations: Observations, silent: Mask) -> Observations:
    """Lengthen each report by the silent periods just before it."""
    if not silent.any():
        return observations
    follows_on = observations.first_days[1:] == observations.dates[:-1] + 1
    joins_next = np.append(silent[:-1] & follows_on, False) & ~_lost(observations, silent)
    report = np.cumsum(~joins_next) - ~joins_next

    def summed(values: Array | Integers) -> Array:
        return np.bincount(report, values)[report].astype(float)

    imported = None if observations.imported is None else summed(observations.imported)
    days = summed(observations.days).astype(np.int64)
    joined = replace(observations, days=days, values=summed(observations.values), imported=imported)
    return joined.select(~silent)


def _lost(observations: Observations, silent: Mask) -> Mask:
    """Silent weeks or months whose events are not in the next report, going by its size."""
    lost = np.zeros(len(silent), bool)
    heard, rates = np.flatnonzero(~silent), observations.values / observations.days
    for k in np.flatnonzero(np.diff(heard) > 1):
        before, after = heard[k : k + 2]
        if observations.days[after] >= WEEK:
            around = rates[[before, *heard[k + 2 : k + 3]]].mean()
            # Midway, as a ratio, between one period's events and those of the whole run.
            lost[before + 1 : after] = rates[after] < around * np.sqrt(after - before)
    return lost


def _backlogs(periods: Observations) -> tuple[Mask, Array]:
    """Reports far above those on either side, and what each would hold going by them."""
    if len(periods) < BACKLOG.neighbours:
        return np.zeros(len(periods), bool), periods.values
    values, days = periods.values, periods.days
    middles = periods.dates.astype(np.int64) - (days - 1) / 2
    apart = _neighbours(middles) - middles[:, None]
    growth, scatter = _trend(periods, middles)
    # What each neighbour says that a report should hold.
    implied = _neighbours(values / days) * np.exp(-growth[:, None] * apart) * days[:, None]
    count = np.isfinite(implied).sum(axis=1)
    # The first and last reports have fewer neighbours, so compare with the highest, not the second
    # highest.
    rank = np.where(count < 2 * BACKLOG.neighbours, count - 1, count - 2)
    high = np.sort(implied, axis=1)[np.arange(len(values)), rank]
    same_weekday = (np.abs(apart) == WEEK) & (_neighbours(days) == days[:, None])
    by_weekday = _medians(np.where(same_weekday, implied, np.nan))
    usual = np.fmin(np.where(same_weekday.any(axis=1), by_weekday, _medians(implied)), high)

    least = np.where(days >= WEEK, BACKLOG.least_factor_for_weeks, BACKLOG.least_factor)
    factor = np.minimum(least * np.exp(scatter), BACKLOG.most_factor * least / BACKLOG.least_factor)
    by_chance = high + BACKLOG.poisson_sds * np.sqrt(high) + BACKLOG.margin_events
    ceiling = np.maximum(factor * high, by_chance)
    # Near an end, two backlogs would hide each other, so one this far above all but one is one too.
    second_highest = np.sort(_neighbours(values / days, 2 * WEEK, beyond=0), axis=1)[:, -2]
    towering = BACKLOG.towering_factor * second_highest * days + 2 * BACKLOG.margin_events
    ceiling = np.where(days < WEEK, np.minimum(ceiling, towering), ceiling)
    # A report that only makes up for short ones beside it leaves their week's total right.
    shortfall = np.nansum(_neighbours(usual - values, 2), axis=1)
    is_shifted = shortfall > (values - usual) / 2
    # With no events around it, a report is a cluster.
    has_witnesses = (_neighbours(values) > 0).sum(axis=1) >= BACKLOG.fewest_neighbours
    return (values > ceiling) & ~is_shifted & has_witnesses, usual


def _trend(periods: Observations, middles: Array) -> tuple[Array, Array]:
    """Growth per day around each report, and the noise of the log counts about it.

    Both come from comparing each report with the one a week or more before it.
    """
    logs = np.log((periods.values + 0.5) / periods.days)
    earlier = np.searchsorted(middles, middles - WEEK, side="right") - 1
    apart = np.where(earlier >= 0, middles - middles[earlier], np.nan)
    furthest = 2 * BACKLOG.neighbours
    growths = _neighbours((logs - logs[earlier]) / apart, furthest)
    reach = np.where(periods.days >= WEEK, BACKLOG.neighbours_for_weeks, BACKLOG.neighbours)
    steps = np.abs(np.delete(np.arange(-furthest, furthest + 1), furthest))
    growth = _medians(np.where(steps <= reach[:, None], growths, np.nan))
    scatter = _medians(np.abs(growths - growth[:, None])) * np.maximum(periods.days, WEEK)
    return growth, scatter


def _neighbours(
    values: Array | Integers, reach: int = BACKLOG.neighbours, beyond: float = np.nan
) -> Array:
    """For each value, a row of the `reach` before it and after it, with `beyond` past the ends."""
    padded = np.full(len(values) + 2 * reach, beyond, float)
    padded[reach:-reach] = values
    # Each row is a window on `padded`. `sliding_window_view` would take longer than all the rest.
    rows = np.ndarray((len(values), 2 * reach + 1), float, padded, strides=padded.strides * 2)
    return np.concatenate([rows[:, :reach], rows[:, reach + 1 :]], axis=1)


def _medians(rows: Array) -> Array:
    """The median of what is known in each row, or 0. Many times faster than `np.nanmedian`."""
    ordered, count = np.sort(rows, axis=1), np.isfinite(rows).sum(axis=1)
    row = np.arange(len(rows))
    return np.where(count > 0, (ordered[row, (count - 1) // 2] + ordered[row, count // 2]) / 2, 0)
