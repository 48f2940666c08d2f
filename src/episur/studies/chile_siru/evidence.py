"""What the data support, beside the paper's method: intervals, change points, and f itself."""

import datetime as dt
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.special import ndtri, stdtrit

from episur.core.errors import InputError
from episur.data.series import Observations
from episur.families.fitting import fit
from episur.families.siru import SiruOptions
from episur.families.siru.family import SiruFamily
from episur.families.siru.published_fit import SiruRefit, bootstrap
from episur.inference.fit_data import from_totals, select_reports
from episur.inference.intervals import LEVEL, limits
from episur.inference.records import FitRecord
from episur.studies.chile_siru import deaths
from episur.studies.chile_siru.counts import CumulativeCounts
from episur.studies.chile_siru.published import published_fit
from episur.studies.chile_siru.records import BoundedEstimate, Cohort, FractionProfile
from episur.studies.chile_siru.settings import CONFIG, EvidenceSettings, Lethality, ModelSettings
from episur.studies.results import FitWithCurve, Tables, as_columns


def analyse(data: Tables, settings: EvidenceSettings) -> dict[str, object]:
    series, assumed = data["series"], settings.lethality
    cases, dead = (CumulativeCounts.of(series, name, settings.data) for name in ("cases", "deaths"))
    refit, daily = published_fit(cases, settings), daily_cases(series)
    given = replace(options_at_breaks(settings), seed=settings.seed, draws=settings.draws)
    searching = replace(given, breaks=None)
    try:
        found, at_breaks = fit("siru", daily, searching), fit("siru", daily, given).record
    except InputError as error:
        raise InputError(f"the study cannot fit its daily counts. {error}", CONFIG) from error
    cohorts = deaths.split_cohorts(cases, dead, refit.siru.breaks, assumed.lag_days)
    return {
        "found-changes": FitWithCurve(**found.record, curve=as_columns(found.curve)),
        "given-breaks": at_breaks,
        "rate-intervals": rate_intervals(refit, at_breaks, searching),
        "fraction-profile": profile_fraction(daily, given, deaths.pool(cohorts), assumed),
        "varying-fraction": deaths.refit_varying_fraction(refit, cases, cohorts, assumed.likely),
    }


def daily_cases(series: pd.DataFrame) -> Observations:
    totals = series["cases"].to_numpy(float)
    return from_totals(series["date"].to_numpy(), totals, series["place"].iloc[0])


def options_at_breaks(settings: ModelSettings) -> SiruOptions:
    return SiruOptions(
        population=round(settings.model.population),
        start=settings.data.first,
        # The paper's break is the end of its day, and a fit's is the start of one.
        breaks=[date + dt.timedelta(days=1) for date in settings.breaks],
        reported_fraction=settings.main_fraction,
        presymptomatic_days=settings.model.onset_days,
        symptomatic_days=settings.model.recovery_days,
        as_reported=True,
    )


def rate_intervals(
    refit: SiruRefit, record: FitRecord, options: SiruOptions
) -> list[dict[str, BoundedEstimate]]:
    """Each mu_i by least squares, with its usual interval and a bootstrap's, then by likelihood."""
    resampled = limits(bootstrap(refit, draws=options.draws, seed=options.seed))
    cutoff = stdtrit(len(refit.days) - len(refit.decay_rates), (1 + LEVEL) / 2)
    rows = []
    for i, rate in enumerate(refit.decay_rates):
        usual, trend = refit.result.params[f"mu_{i + 1}"], record["parameters"][f"trend_{i + 1}"]
        half = cutoff * (usual.stderr or np.nan)
        # A trend is minus a rate of decay.
        by_likelihood = -np.array([trend["value"], trend["upper"], trend["lower"]], float)
        rows.append(
            {
                "least-squares": _limits(rate, rate - half, rate + half),
                "bootstrap": _limits(rate, *resampled[:, i]),
                "negative-binomial": _limits(*by_likelihood),
            }
        )
    return rows


def _limits(value: float, lower: float, upper: float) -> BoundedEstimate:
    known = np.isfinite([lower, upper]).all()
    return (
        BoundedEstimate(value, lower, upper)
        if known
        else BoundedEstimate(value, None, None, identified=False)
    )


def profile_fraction(
    daily: Observations, options: SiruOptions, cohort: Cohort, assumed: Lethality
) -> FractionProfile:
    """The rise in deviance with f held, from cases alone and with deaths at each lethality."""
    assert options.population
    counts = select_reports(daily, options)
    # Below this, more than half the population would have been infected.
    least = min(
        max(0.01, 2 * counts.cumulative.max() / options.population), options.reported_fraction
    )
    held = np.geomspace(least, 1, 13)
    fits = [SiruFamily().estimate(counts, replace(options, reported_fraction=f)) for f in held]
    heights = np.array([each.log_likelihood for each in fits])
    if not np.isfinite(heights).all():
        raise InputError("SIRU cannot be fitted to these cases at every reported fraction.")
    fractions = np.geomspace(least, 1, 400)
    alone = np.interp(np.log(fractions), np.log(held), 2 * (heights.max() - heights))
    deviances = {"cases": alone} | {
        level: alone + deaths.deviance(cohort, each, fractions)
        for level, each in assumed.levels.items()
    }
    cutoff = ndtri((1 + LEVEL) / 2) ** 2
    allowed, identified = fractions[alone <= cutoff], bool(min(alone[[0, -1]]) > cutoff)
    return FractionProfile(
        fractions,
        {name: each - each.min() for name, each in deviances.items()},
        cutoff,
        BoundedEstimate(fractions[alone.argmin()], allowed[0], allowed[-1], identified),
        cohort,
        {level: deaths.estimate_fraction(cohort, each) for level, each in assumed.levels.items()},
    )
