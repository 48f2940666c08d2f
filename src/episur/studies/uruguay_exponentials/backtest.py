"""The note's test of prediction, repeated from every date beside a flat baseline."""

import numpy as np
import pandas as pd

from episur.analyses.follow_ups.exponentials.counts import can_fit, day_numbers
from episur.analyses.follow_ups.exponentials.prediction import mean_error
from episur.core.arrays import Array
from episur.families.exponentials.exponential_sums import fit_sums
from episur.forecast.baseline import flat_baseline
from episur.forecast.hub import MEDIAN, WEEK
from episur.forecast.weekly import whole_weeks
from episur.studies.uruguay_exponentials.records import BacktestRow
from episur.studies.uruguay_exponentials.settings import HoldoutPlan


def backtest(
    cases: pd.Series, last_origin: str, plan: HoldoutPlan, level: float
) -> list[BacktestRow]:
    """One row per origin, window and number of terms. Each sees only the days up to its origin.

    The window is the `recent` days, as many as the note fitted, or `all` days so far. An origin
    needs a count on its own day and on the last day predicted.
    """
    ahead, rows = plan.predicted_days, []
    for end in range(plan.fitted_days, min(len(cases[:last_origin]), len(cases) - ahead) + 1):
        past, future = cases.iloc[:end], cases.iloc[end : end + ahead]
        recent, last = past.iloc[-plan.fitted_days :], future.iloc[-1]
        if not (past.iloc[-1] > 0 and last > 0 and can_fit(recent, plan.backtest_terms)):
            continue
        if (baseline := _baseline(past, ahead)) is None:
            continue
        for window, counts in (("recent", recent), ("all", past)):
            days = len(counts) + np.arange(ahead)
            for terms, fit in enumerate(
                fit_sums(day_numbers(counts), counts, plan.backtest_terms), 1
            ):
                (lower,), (upper,) = fit.band(days[-1], level, observations=True)
                errors = mean_error(fit.curve(days), future), mean_error(baseline, future)
                band = bool(lower <= last <= upper), 100 * (upper - lower) / last
                rows.append(BacktestRow(past.index[-1], window, terms, *errors, *band))
    return rows


def _baseline(past: pd.Series, ahead: int) -> Array | None:
    """Total cases if the flat baseline's median comes true. None without two whole weeks."""
    weeks = whole_weeks(past.interpolate(limit_area="inside").dropna().to_numpy())
    if len(weeks) < 2:
        return None
    return past.iloc[-1] + flat_baseline(weeks)[0, MEDIAN] * np.arange(1, ahead + 1) / WEEK
