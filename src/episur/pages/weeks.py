"""A place's counts as pages show them: by week, or by month if it reports no oftener."""

from dataclasses import replace

import numpy as np
import pandas as pd

from episur.core.dates import WEEK
from episur.data.series import Observations
from episur.data.units import COUNT, Unit

# A period this many times the usual length holds several missed reports.
_TOO_LONG = 1.5
_SHORTEST_MONTH = 28


def is_monthly(observations: Observations) -> bool:
    return observations.usual_days >= _SHORTEST_MONTH


def period_of(weeks: Observations) -> str:
    return "month" if is_monthly(weeks) else "week"


def as_table(weeks: Observations) -> pd.DataFrame:
    return pd.DataFrame({"date": weeks.dates.astype("datetime64[ns]"), "observed": weeks.values})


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
