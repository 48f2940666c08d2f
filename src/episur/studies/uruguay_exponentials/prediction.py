"""The note's claim that three weeks of data predict the next two, from its date and from all."""

import numpy as np
import pandas as pd

from episur.core.arrays import Array
from episur.families.exponentials.exponential_sums import fit_sums
from episur.forecast.baseline import flat_baseline
from episur.forecast.hub import MEDIAN, WEEK
from episur.forecast.weekly import whole_weeks
from episur.studies.uruguay_exponentials import ordinary
from episur.studies.uruguay_exponentials.counts import can_fit, day_numbers
from episur.studies.uruguay_exponentials.records import BacktestRow, Holdout, OrdinaryHoldout
from episur.studies.uruguay_exponentials.settings import HoldoutPlan


def _split(counts: pd.Series, plan: HoldoutPlan) -> tuple[pd.Series, pd.Series, pd.Series]:
    """The days of the test, those fitted, and those predicted."""
    shown = counts.iloc[: plan.fitted_days + plan.predicted_days]
    return shown, shown.iloc[: plan.fitted_days], shown.iloc[plan.fitted_days :]


def holdout(counts: pd.Series, terms: int, plan: HoldoutPlan) -> Holdout | None:
    """Fit the first days and predict the next. None if either part has too few counts."""
    shown, past, future = _split(counts, plan)
    if not can_fit(past, terms) or not (future > 0).any():
        return None
    curves = [fit.curve(day_numbers(shown)) for fit in fit_sums(day_numbers(past), past, terms)]
    return Holdout(
        last_fitted=past.index[-1],
        scored_days=int((future > 0).sum()),
        date=shown.index.to_numpy("datetime64[D]"),
        observed=[None if np.isnan(count) else count for count in shown],
        curves=curves,
        sse=[float(np.nansum((curve[: len(past)] - past) ** 2)) for curve in curves],
        errors=[_mean_error(curve[len(past) :], future) for curve in curves],
    )


def ordinary_holdout(
    counts: pd.Series, most_terms: int, plan: HoldoutPlan, seed: int
) -> list[OrdinaryHoldout]:
    """The same test by the note's method, for each number of terms and then from wider starts."""
    shown, past, future = _split(counts, plan)
    trials = [(terms, ordinary.START_RATES) for terms in range(1, most_terms + 1)]
    rows = []
    for terms, rates in [*trials, (3, ordinary.WIDER_START_RATES)]:
        fits = ordinary.ordinary_fits(past, terms, seed, rates)
        with np.errstate(over="ignore", invalid="ignore"):
            curves = np.nan_to_num([fit.curve(day_numbers(shown)) for fit in fits], nan=np.inf)
            errors = np.nan_to_num([_mean_error(curve[len(past) :], future) for curve in curves])
        i = errors.argsort()[len(fits) // 2]
        rows.append(OrdinaryHoldout(terms, rates[1], errors, errors[i], fits[i].sse, curves[i]))
    return rows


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
                errors = _mean_error(fit.curve(days), future), _mean_error(baseline, future)
                band = bool(lower <= last <= upper), 100 * (upper - lower) / last
                rows.append(BacktestRow(past.index[-1], window, terms, *errors, *band))
    return rows


def _baseline(past: pd.Series, ahead: int) -> Array | None:
    """Total cases if the flat baseline's median comes true. None without two whole weeks."""
    weeks = whole_weeks(past.interpolate(limit_area="inside").dropna().to_numpy())
    if len(weeks) < 2:
        return None
    return past.iloc[-1] + flat_baseline(weeks)[0, MEDIAN] * np.arange(1, ahead + 1) / WEEK


def _mean_error(predicted: Array, observed: pd.Series) -> float:
    """The mean absolute error in percent, over the days with a count above zero."""
    return float(100 * (predicted / observed.where(observed > 0) - 1).abs().mean())
