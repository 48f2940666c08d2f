"""The note's fits of one to four exponentials, and how they depend on the choice of series."""

import numpy as np
import pandas as pd

from episur.core.errors import InputError
from episur.families.exponentials.exponential_sums import SumFit, fit_sum
from episur.families.exponentials.model_fits import fit_models
from episur.studies.results import Tables, as_columns
from episur.studies.uruguay_exponentials import prediction, records
from episur.studies.uruguay_exponentials.counts import by_day, can_fit, day_numbers, require_fit
from episur.studies.uruguay_exponentials.linearisation import compare_with_full_model
from episur.studies.uruguay_exponentials.ordinary import fit_with_delay, ordinary_fits
from episur.studies.uruguay_exponentials.settings import SumSettings

MOST_TERMS = 4
_WARNINGS = {
    "merged": "merges with another, so neither it nor its amplitude is identified",
    "bound": "is as steep as the spacing of the data allows, so it is not identified",
    "negligible": "belongs to a term whose amplitude could be zero, so it is not identified",
    "unresolved": "cannot be told from its neighbour, so it is not identified",
}


def analyse(data: Tables, settings: SumSettings) -> dict[str, object]:
    dates, end, plan = settings.data, str(settings.fit_to), settings.prediction
    cases = by_day(data["series"], "cases", dates)
    fitted, early = cases[:end], cases[: str(settings.early_to)]
    require_fit(fitted, MOST_TERMS)
    require_fit(early, 3)
    if not (holdout := prediction.holdout(cases, MOST_TERMS, plan)):
        raise InputError(
            f"the test of prediction needs cases on {2 * MOST_TERMS + 3} of the first "
            f"{plan.fitted_days} days, and on one of the next {plan.predicted_days}. Add "
            "the missing days to the place's folder in data/raw, or change `prediction`.",
            "config/studies/uruguay-exponentials.yaml",
        )
    if not (tests := _fit_series(by_day(data["positive-tests"], "cases", dates), settings)):
        raise InputError(
            f"too few days from {dates.first} to {end} have a count to repeat the fits on "
            "positive tests. Add the missing days, or change the study's dates.",
            f"data/raw/{dates.place}/context/positive-tests.csv",
        )
    active = _fit_series(by_day(data["series"], "active", dates), settings)
    sums = [each.fit for each in fit_models(day_numbers(fitted), fitted, MOST_TERMS)]
    fits = {f"k{len(fit.rates)}": fit for fit in sums} | {
        "k2-constant": fit_sum(day_numbers(fitted), fitted, 2, constant=True),
        "k3-early": fit_sum(day_numbers(early), early, 3),
        "k3-ordinary": min(ordinary_fits(fitted, 3, settings.seed), key=lambda fit: fit.sse),
    }
    return {
        **{name: _record(fit, settings) for name, fit in fits.items()},
        "sensitivity": records.Sensitivity(tests, active),
        "holdout": holdout,
        "ordinary-holdout": prediction.ordinary_holdout(cases, MOST_TERMS, plan, settings.seed),
        "delay": [fit_with_delay(fit) for fit in sums],
        "backtest": prediction.backtest(cases, end, plan, settings.level),
        "linearised": compare_with_full_model(settings.linearised),
    }


def _fit_series(counts: pd.Series, settings: SumSettings) -> records.SeriesFits | None:
    """The fits and the test of prediction on another series; None if it cannot support them."""
    fitted = counts[: str(settings.fit_to)]
    holdout = prediction.holdout(counts, MOST_TERMS, settings.prediction)
    if holdout is None or not can_fit(fitted, MOST_TERMS):
        return None
    sums = [each.fit for each in fit_models(day_numbers(fitted), fitted, MOST_TERMS)]
    k1, k2, k3, k4 = (_record(fit, settings) for fit in sums)
    return records.SeriesFits(k1, k2, k3, k4, holdout)


def _record(fit: SumFit, settings: SumSettings) -> records.SumRecord:
    estimates, days = fit.parameters(settings.level), np.arange(fit.times[0], fit.times[-1] + 1)
    dates = pd.Timestamp(settings.data.first) + pd.to_timedelta(days, unit="D")
    observed = pd.Series(fit.values, fit.times).reindex(days)
    curve = pd.DataFrame({"date": dates, "observed": observed, "fitted": fit.curve(days)})
    for band in ("curve", "observation"):
        limits = fit.band(days, settings.level, observations=band == "observation")
        curve[f"{band}_lower"], curve[f"{band}_upper"] = limits
    residuals = fit.values - fit.curve(fit.times)
    correlation = float(residuals[1:] @ residuals[:-1]) / fit.sse if fit.sse else 0.0
    warnings = [
        f"{name} {_WARNINGS[estimate.reason]}."
        for name, estimate in estimates.items()
        if estimate.reason and name.startswith("rate")
    ]
    assert fit.r2 is not None
    assert fit.aicc is not None
    return records.SumRecord(
        place=settings.data.place,
        from_=dates[0],
        to=dates[-1],
        converged=fit.converged,
        warnings=warnings if fit.converged else ["The fit did not converge.", *warnings],
        statistics=records.SumStatistics(
            fit.sse, np.sqrt(fit.sse / len(residuals)), fit.r2, fit.aicc, correlation
        ),
        parameters={name: estimate.as_record() for name, estimate in estimates.items()},
        terms=list(fit.curve.terms[fit.constant :]),
        curve=as_columns(curve),
    )
