"""Our answers to what the paper leaves for later: f(t), τ₁ ≠ τ₂, and where the peaks lie."""

import math
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.special import gammainc

from episur.families.siru.family import SiruFamily
from episur.inference.fit_data import select_reports
from episur.models.piecewise_siru import PiecewiseSiru
from episur.models.siru import EarlyGrowth, Siru
from episur.studies.chile_siru.counts import CumulativeCounts
from episur.studies.chile_siru.deaths import estimate_fraction
from episur.studies.chile_siru.evidence import daily_cases, options_at_breaks
from episur.studies.chile_siru.orbits import orbit
from episur.studies.chile_siru.published import published_fit
from episur.studies.chile_siru.records import Cohort, DailyFraction, PeakDays, SeparateTransmission
from episur.studies.chile_siru.settings import Lethality, ModelSettings
from episur.studies.later_series import load_later
from episur.studies.results import Tables

# Days from report to death are gamma distributed, with a standard deviation of half their mean.
_DELAY_SHAPE = 4
# f is estimated from the deaths of this many days, once there are enough of them.
WINDOW_DAYS, _LEAST_DEATHS = 14, 20
RELATIVE_TRANSMISSIONS = (0.0, 0.25, 0.5, 0.75, 1.0)
REPRODUCTION_NUMBERS = (1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0)


def analyse(data: Tables, settings: ModelSettings) -> dict[str, object]:
    cases = CumulativeCounts.of(data["series"], "cases", settings.data)
    siru = published_fit(cases, settings).siru
    return {
        "daily-fraction": daily_fraction(load_later("chile"), settings.lethality),
        "separate-transmission": separate_transmission(data["series"], siru, settings),
        "peak-order": [peak_days(siru.model, number) for number in REPRODUCTION_NUMBERS],
    }


def daily_fraction(series: pd.DataFrame, assumed: Lethality) -> list[DailyFraction]:
    """f(t) from the deaths in a moving window, dated by the cases behind those deaths.

    Deaths are quasi-Poisson, with mean lethality / f times the cases spread over the delay.
    """
    totals = series[["cases", "deaths"]].fillna(0)
    new = totals - totals.shift(fill_value=0)
    edges = _DELAY_SHAPE * (np.arange(len(new)) + 0.5) / max(assumed.lag_days, 1e-9)
    new["cases"] = np.convolve(new["cases"], np.diff(gammainc(_DELAY_SHAPE, edges), prepend=0))[
        : len(new)
    ]
    sums = new.rolling(WINDOW_DAYS).sum().query("deaths >= @_LEAST_DEATHS")
    rows = []
    for end, total in sums.iterrows():
        window = new.loc[:end].tail(WINDOW_DAYS)
        expected = window["cases"] * total["deaths"] / total["cases"]
        dispersion = max(
            ((window["deaths"] - expected) ** 2 / expected).sum() / (WINDOW_DAYS - 1), 1
        )
        cohort = Cohort(0, 0, total["cases"] / dispersion, total["deaths"] / dispersion)
        low, likely, high = (estimate_fraction(cohort, each) for each in assumed.levels.values())
        date = end - pd.Timedelta(days=assumed.lag_days + WINDOW_DAYS // 2)
        limits = np.array([likely.value, likely.lower, likely.upper, low.lower, high.upper], float)
        rows.append(DailyFraction(date, total["deaths"], *np.minimum(limits, 1)))
    return rows


def equivalent_model(model: Siru, relative: float) -> Siru:
    """The SIRU model that reports the same cases as one with infections τS(I + `relative` U).

    Its U stands for `relative` times the true U, and all its counts are scaled to keep ν₁I.
    """
    fraction = 1 - relative * (1 - model.reported_fraction)
    population = model.population * model.reported_fraction / fraction
    return replace(model, population=population, reported_fraction=fraction)


def separate_transmission(
    series: pd.DataFrame, siru: PiecewiseSiru, settings: ModelSettings
) -> list[SeparateTransmission]:
    """The profile likelihood of the daily counts, at the paper's breaks, for each τ₂/τ₁."""
    options = options_at_breaks(settings)
    counts = select_reports(daily_cases(series), options)
    models = [equivalent_model(siru.model, relative) for relative in RELATIVE_TRANSMISSIONS]
    held = [
        replace(options, population=round(m.population), reported_fraction=m.reported_fraction)
        for m in models
    ]
    growth = siru.model.growth_rate(siru.start.transmission)
    likelihoods = [SiruFamily().estimate(counts, each).log_likelihood for each in held]
    return [
        SeparateTransmission(
            relative,
            deviance=2 * (max(likelihoods) - likelihood),
            unreported_share=model.missing_rate / (model.recovery_rate + model.missing_rate),
            early_reproduction=model.transmission_for(growth) * model.infectious_days,
        )
        for relative, model, likelihood in zip(
            RELATIVE_TRANSMISSIONS, models, likelihoods, strict=True
        )
    ]


def peak_days(model: Siru, reproduction_number: float) -> PeakDays:
    """The days on which I, R and U peak at constant τ, from the paper's early state."""
    rate = reproduction_number / model.infectious_days
    growth = float(model.growth_rate(rate))
    # Well past the time that growth at the early rate takes to reach everyone.
    days = np.linspace(0, 2 * math.log(model.population) / growth + 5 / model.recovery_rate, 4000)
    states = orbit(model, model.early_state(EarlyGrowth(1, growth)), days, math.log(rate))
    peaks = []
    for values, slopes in zip(states.T[1:], model.derivatives(states.T, rate)[1:], strict=True):
        around = values.argmax() + np.array([1, 0, -1])
        peaks.append(float(np.interp(0, slopes[around], days[around])))
    return PeakDays(reproduction_number, *peaks)
