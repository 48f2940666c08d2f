"""The paper's own calculations on Chile's data: its rates, lethality, ceiling bound and theorem."""

import math

import numpy as np
from scipy.optimize import minimize_scalar

from episur.analyses.follow_ups.siru.fits import fit_fraction, simulate
from episur.analyses.follow_ups.siru.result import ReportedLethality
from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.models.piecewise_siru import PiecewiseSiru
from episur.studies.chile_siru import orbits, records
from episur.studies.chile_siru.counts import CumulativeCounts
from episur.studies.chile_siru.published import early_days, published_fit, published_model
from episur.studies.chile_siru.settings import CONFIG, RefitSettings
from episur.studies.results import Tables


def analyse(data: Tables, settings: RefitSettings) -> dict[str, object]:
    cases, deaths = (
        CumulativeCounts.of(data["series"], name, settings.data) for name in ("cases", "deaths")
    )
    main, stated = published_fit(cases, settings).siru, np.array(settings.stated_rates, float)
    fits = {each: with_stated_rates(cases, settings, each) for each in settings.fractions}
    days = cases.calendar.day(settings.comparison.date), len(cases.calendar.days)
    return {
        "early-growth": fits[settings.main_fraction].growth,
        **{f"f{each}": fit for each, fit in fits.items()},
        "readings": read_stated_rates(main, cases, stated),
        "lethality": [lethality(cases, deaths, day, settings.lethality.lag_days) for day in days],
        "plateau": describe_plateau(cases, settings),
        "theorem": follow_theorem(main),
    }


def with_stated_rates(
    cases: CumulativeCounts, settings: RefitSettings, fraction: float
) -> records.FractionFit:
    model, early = published_model(cases, settings, fraction), early_days(cases, settings)
    refits = fit_fraction(model, cases.days, cases.values, early)
    siru = model.dynamics(model.guess(cases.values, cases.days, early))
    printed = simulate(siru, cases.days, cases.values, np.array(settings.stated_rates, float))
    return records.FractionFit(**vars(refits), printed=printed)


def read_stated_rates(
    siru: PiecewiseSiru, cases: CumulativeCounts, stated: Array
) -> list[records.RateReading]:
    """The stated rates under both readings of the recursion, each also in the best unit."""
    rows = []
    for name, rates in (("one-rate", stated), ("rates-add", stated.cumsum())):
        for rescaled, factor in ((False, 1.0), (True, _best_factor(siru, cases, rates))):
            run = simulate(siru, cases.days, cases.values, factor * rates)
            rows.append(records.RateReading(name, rescaled, factor, run.rmse, run.last_day_cases))
    return rows


def _best_factor(siru: PiecewiseSiru, cases: CumulativeCounts, rates: Array) -> float:
    def error(exponent: float) -> float:
        return simulate(siru, cases.days, cases.values, 10**exponent * rates).rmse

    # Up to the factor that takes the largest rate to ten per day, far past any epidemic's.
    most = np.log10(10 / max(np.abs(rates).max(), 1e-12))
    nearest = min(most - np.arange(0, 5, 0.1), key=error)
    return 10 ** minimize_scalar(error, bounds=(nearest - 0.1, nearest + 0.1)).x


def lethality(
    cases: CumulativeCounts, deaths: CumulativeCounts, day: int, lag: int
) -> ReportedLethality:
    """L_R: the deaths up to `day`, over the cases up to `lag` days before."""
    date, dead, earlier = cases.calendar.date(day), deaths.on(day), cases.on(day - lag)
    if min(dead, earlier) <= 0:
        raise InputError(
            f"The Chile study takes f from the deaths up to {date} and the cases before them, but "
            f"one count is zero. Check the series, or edit {CONFIG}."
        )
    return ReportedLethality(date, day, dead, earlier, dead / earlier)


def undetected_bound(undetected: float, spread: float, reproduction: float, periods: int) -> float:
    """The least C - c after `periods` illnesses, while c stays within `spread` of the ceiling.

    The arguments are C - c at first, v, R-hat > 1 and n of §1. Below zero, it says nothing.
    """
    return reproduction**periods * (undetected - spread / (reproduction - 1))


def describe_plateau(cases: CumulativeCounts, settings: RefitSettings) -> records.Ceiling:
    """The bound, had the plateau been a testing ceiling with a fraction f detected at first."""
    plateau, f = settings.plateau, settings.main_fraction
    first, last = cases.calendar.day(plateau.first), cases.calendar.day(plateau.last)
    days = round(settings.model.onset_days + settings.model.recovery_days)
    detected = [cases.on(day + days) - cases.on(day) for day in range(first - 1, last - days + 1)]
    if not detected or detected[0] <= 0:
        raise InputError(f"`plateau` must span an illness, {days} days, with new cases.", CONFIG)
    spread, missed = max(detected) - min(detected), detected[0] * (1 - f) / f
    daily = (cases.on(last) - cases.on(first - 1)) / (last - first + 1)
    bounds = [
        (reproduction, periods, undetected_bound(missed, spread, reproduction, periods))
        for reproduction in plateau.hidden_reproduction_numbers
        for periods in range(1, plateau.periods + 1)
    ]
    return records.Ceiling(daily, days, max(detected), spread, missed, 1 + spread / missed, bounds)


def follow_theorem(siru: PiecewiseSiru) -> records.TheoremOrbit:
    """The theorem of §2.2 over a year from the early state, had transmission never changed."""
    model, days = siru.model, np.arange(366.0)
    rate, initial = siru.start.transmission, siru.start.state
    curve = orbits.as_curve(days, orbits.orbit(model, initial, days, math.log(rate)))
    tau, eta = rate / model.population, model.recovery_rate
    return records.TheoremOrbit(
        curve | {"ratio": curve["reported"] / curve["unreported"]},
        population=initial.sum(),
        ratio_limit=model.reporting_rate / model.missing_rate,
        final_susceptible=orbits.final_susceptible(model, initial, tau),
        printed_bound=orbits.susceptible_bound(initial, tau, min(eta, model.onset_rate)),
        corrected_bound=orbits.susceptible_bound(initial, tau, min(eta, model.reporting_rate)),
    )
