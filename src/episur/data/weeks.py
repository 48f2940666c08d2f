"""A place's counts by week, or by month if it reports no oftener."""

from dataclasses import replace

import numpy as np

from episur.core.arrays import Dates, Integers
from episur.core.dates import WEEK
from episur.data.series import Observations
from episur.data.units import COUNT, Unit

# A period this many times the usual length holds several missed reports.
_TOO_LONG = 1.5
_SHORTEST_MONTH = 28


def is_monthly(observations: Observations) -> bool:
    return observations.usual_days >= _SHORTEST_MONTH


def by_week(observations: Observations, unit: Unit = COUNT) -> Observations:
    """Sum or average short periods into whole weeks, counted back from the last date.

    A week with a day that no period covers is left out. Weekly or monthly counts stay as they are.
    """
    usual, days = observations.usual_days, observations.days
    if not len(observations):
        return observations
    weekly_throughout = usual >= WEEK and days.min() >= WEEK
    if weekly_throughout or is_monthly(observations):
        kept = (days <= _TOO_LONG * usual) & (days >= usual / _TOO_LONG)
        return observations.select(kept)
    last = observations.dates[-1]
    within_period = np.arange(days.sum()) - np.repeat(np.cumsum(days) - days, days)
    age = (last - np.repeat(observations.first_days, days)).astype(int) - within_period
    shares = observations.values / (days if unit.adds_over_time else WEEK)
    totals = np.bincount(age // WEEK, np.repeat(shares, days))
    whole = np.flatnonzero(np.bincount(age // WEEK) == WEEK)[::-1]
    return replace(
        observations,
        dates=last - (WEEK * whole).astype("timedelta64[D]"),
        days=np.full(len(whole), WEEK),
        values=totals[whole].astype(float).round(6),
        imported=None,
    )


def weeks_of_year(
    last_days: Dates, days: Integers | int, monthly: bool = False
) -> tuple[Integers, Integers]:
    """The year, and the epidemiological week or month, that hold the middle of each period."""
    middles = last_days - (np.asarray(days) // 2).astype("timedelta64[D]")
    if monthly:
        months = middles.astype("datetime64[M]").astype(np.int64)
        return 1970 + months // 12, months % 12 + 1
    # A week runs from Sunday, and belongs to the year of its Wednesday. Day 0 was a Thursday.
    wednesdays = middles + (3 - (middles.astype(np.int64) + 4) % WEEK).astype("timedelta64[D]")
    years = wednesdays.astype("datetime64[Y]")
    return 1970 + years.astype(np.int64), (wednesdays - years).astype(np.int64) // WEEK + 1


def week_of_year(last_day: np.datetime64, days: int, monthly: bool = False) -> tuple[int, int]:
    """`weeks_of_year`, for one period."""
    years, weeks = weeks_of_year(np.array([last_day], "datetime64[D]"), days, monthly)
    return int(years[0]), int(weeks[0])
