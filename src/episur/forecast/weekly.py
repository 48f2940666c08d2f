"""New events by day and by week, from periods of any length."""

from dataclasses import replace

import numpy as np

from episur.core.arrays import Array, Dates
from episur.core.dates import WEEK
from episur.data.series import Observations

# Calendars of 52 weeks a year have a week that is up to this many days longer or shorter.
_ODD_DAYS = 3


def is_weekly(periods: Observations) -> bool:
    return abs(periods.usual_days - WEEK) <= 1


def in_even_weeks(periods: Observations) -> Observations:
    """Weekly periods redated so that each is whole weeks long. The last keeps its date."""
    if not is_weekly(periods):
        return periods
    steps = np.diff(periods.dates).astype(np.int64)
    steps, days = (
        np.where(length > _ODD_DAYS, (length + _ODD_DAYS) // WEEK * WEEK, length)
        for length in (steps, periods.days)
    )
    before_last = np.append(np.cumsum(steps[::-1])[::-1], 0).astype("timedelta64[D]")
    return replace(periods, dates=periods.dates[-1] - before_last, days=days)


def by_day(periods: Observations, span: Observations) -> Array:
    """Each period's events spread evenly over its days, for each day of `span`. Holes are NaN."""
    daily = np.full((span.dates[-1] - span.first_days[0]).astype(int) + 1, np.nan)
    starts = (periods.first_days - span.first_days[0]).astype(np.int64)
    offsets = np.repeat(starts - np.cumsum(periods.days) + periods.days, periods.days)
    daily[offsets + np.arange(len(offsets))] = np.repeat(
        periods.values / periods.days, periods.days
    )
    return daily


def by_week(daily: Array) -> Array:
    """Sums over whole weeks, oldest first, the last of which ends on the last day."""
    return daily[len(daily) % WEEK :].reshape(-1, WEEK).sum(axis=1)


def whole_weeks(cumulative: Array) -> Array:
    """New events in whole weeks, as `by_week` gives them, from a running total for each day."""
    return np.maximum(np.diff(cumulative[::-WEEK][::-1]), 0.0)


def observed_weeks(periods: Observations, ends: Dates) -> Array:
    """The events reported for the weeks that end on `ends`; NaN unless whole periods make them up.

    In a calendar with uneven weeks, the nearest week stands for it. A correction that outweighs
    the week's events leaves zero, since no forecast can be negative.
    """
    if not len(periods):
        return np.full(len(ends), np.nan)
    is_week = is_weekly(periods) & (np.abs(periods.days - WEEK) < _ODD_DAYS)
    nearest = np.searchsorted(periods.dates, ends - _ODD_DAYS).clip(max=len(periods) - 1)
    is_near = np.abs(periods.dates[nearest] - ends).astype(int) <= _ODD_DAYS
    first, last = (np.searchsorted(periods.dates, ends - back, "right") for back in (WEEK, 0))
    events, days = (np.append(0, np.cumsum(each)) for each in (periods.values, periods.days))
    is_whole = (days[last] - days[first] == WEEK) & (periods.dates[last - 1] == ends)
    otherwise = np.where(is_near & is_week[nearest], periods.values[nearest], np.nan)
    return np.maximum(np.where(is_whole, events[last] - events[first], otherwise), 0)


def without_holes(values: Array) -> Array:
    """The values, with each NaN interpolated."""
    known = np.flatnonzero(~np.isnan(values))
    return np.interp(np.arange(len(values)), known, values[known])
