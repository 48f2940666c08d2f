"""The note's fits of one to four exponentials, and how they depend on the choice of series.

A study and a follow-up both call `fit_method`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from episur.analyses.follow_ups.exponentials import records
from episur.analyses.follow_ups.exponentials.counts import can_fit, day_numbers
from episur.analyses.follow_ups.exponentials.ordinary import WIDER_START_RATES, fit_with_delay
from episur.analyses.follow_ups.exponentials.prediction import (
    HoldoutSplit,
    holdout,
    ordinary_holdout,
)
from episur.analyses.follow_ups.result import straying
from episur.analyses.follow_ups.wording import say
from episur.core.text import Sentence
from episur.families.exponentials import MAX_TERMS
from episur.families.exponentials.exponential_sums import SumFit
from episur.families.exponentials.model_fits import CheckedSum, fit_models


@dataclass(frozen=True)
class MethodPlan:
    """What is fitted, in days from the first: `days` for the sums, `fitted_days` for the test.

    `with_delay` refits with a reporting delay, which takes the curve to start from no cases.
    """

    place: str
    days: int
    fitted_days: int
    predicted_days: int
    level: float
    seed: int
    with_delay: bool = True

    def split(self, counts: pd.Series, cumulative: bool = True) -> HoldoutSplit:
        shown = counts.iloc[: self.fitted_days + self.predicted_days]
        return HoldoutSplit(shown, self.fitted_days, cumulative)


def fit_method(series: Mapping[str, pd.Series], plan: MethodPlan) -> records.MethodFits:
    """Fit `cases`, and `positive_tests` and `active` if they are given and have counts enough.

    Each series has a value for every calendar day from the same first one.
    """
    sums = {
        name: fit_models(day_numbers(fitted), fitted, MAX_TERMS)
        for name, counts in series.items()
        if can_fit(fitted := counts.iloc[: plan.days], MAX_TERMS)
    }
    fits = {name: _series_fits(name, series[name], each, plan) for name, each in sums.items()}
    cases = fits["cases"]
    if cases.holdout:
        wider = ordinary_holdout(plan.split(series["cases"]), 3, plan.seed, WIDER_START_RATES)
        cases = replace(cases, ordinary_holdout=[*cases.ordinary_holdout, wider])
    return records.MethodFits(
        **vars(cases),
        sensitivity=records.Sensitivity(fits.get("positive_tests"), fits.get("active")),
        delay=[fit_with_delay(each.fit) for each in sums["cases"] if plan.with_delay],
    )


def _series_fits(
    name: str, counts: pd.Series, sums: list[CheckedSum], plan: MethodPlan
) -> records.SeriesFits:
    cumulative = name != "active"
    k1, k2, k3, k4 = (
        replace(
            record(each.fit, counts.index[0], plan, cumulative),
            guess_sse=each.guess_sse,
            found_by=each.found_by,
        )
        for each in sums
    )
    if not (split := plan.split(counts, cumulative)).supports(MAX_TERMS):
        return records.SeriesFits(k1, k2, k3, k4, None)
    ordinary = [ordinary_holdout(split, terms, plan.seed) for terms in records.TERMS]
    return records.SeriesFits(k1, k2, k3, k4, holdout(split, MAX_TERMS), ordinary_holdout=ordinary)


def record(
    fit: SumFit, day_zero: pd.Timestamp, plan: MethodPlan, cumulative: bool = True
) -> records.SumRecord:
    """A fit with its intervals, its daily curve and bands, and its warnings."""
    estimates, days = fit.parameters(plan.level), np.arange(fit.times[0], fit.times[-1] + 1)
    dates = day_zero + pd.to_timedelta(days, unit="D")
    observed = pd.Series(fit.values, fit.times).reindex(days)
    curve = pd.DataFrame({"date": dates, "observed": observed, "fitted": fit.curve(days)})
    for band in ("curve", "observation"):
        limits = fit.band(days, plan.level, observations=band == "observation")
        curve[f"{band}_lower"], curve[f"{band}_upper"] = limits
    residuals = fit.values - fit.curve(fit.times)
    correlation = float(residuals[1:] @ residuals[:-1]) / fit.sse if fit.sse else 0.0
    variant = f"k{len(fit.rates)}"
    flags = straying(curve.assign(variant=variant), cumulative=cumulative)
    if not fit.converged:
        flags.append(Sentence("not_converged", {"variant": variant}))
    reasons = [estimates[f"rate_{k}"].reason for k in range(1, len(fit.rates) + 1)]
    for reason in filter(None, dict.fromkeys(reasons)):
        numbers = [k for k, each in enumerate(reasons, 1) if each == reason]
        flags.append(Sentence(f"unidentified.{reason}", {"variant": variant, "terms": numbers}))
    assert fit.r2 is not None
    assert fit.aicc is not None
    return records.SumRecord(
        place=plan.place,
        from_=dates[0].date(),
        to=dates[-1].date(),
        converged=fit.converged,
        warnings=[say("exponentials", flag) for flag in flags],
        statistics=records.SumStatistics(
            fit.sse, np.sqrt(fit.sse / len(residuals)), fit.r2, fit.aicc, correlation
        ),
        parameters={name: estimate.as_record() for name, estimate in estimates.items()},
        terms=list(fit.curve.terms[fit.constant :]),
        curve=curve.astype(object).where(curve.notna(), None).to_dict("list"),
        flags=flags,
    )
