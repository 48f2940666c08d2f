"""What deaths say of f, given a true lethality L and a delay.

Behind c reported cases stand c / f infections, so their deaths are Poisson with mean L c / f.
Only the ratio L / f can be learnt from them.
"""

from collections.abc import Sequence

import lmfit
import numpy as np
from scipy.special import chdtrc, gammaincinv, xlogy

from episur.analyses.follow_ups.siru.fits import simulate
from episur.analyses.follow_ups.siru.result import SiruRun
from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.families.siru.published_fit import SiruRefit
from episur.inference.intervals import LEVEL
from episur.studies.chile_siru.counts import CumulativeCounts
from episur.studies.chile_siru.records import BoundedEstimate, Cohort, VaryingFraction
from episur.studies.chile_siru.settings import CONFIG

_TAIL = (1 - LEVEL) / 2


def estimate_fraction(cohort: Cohort, lethality: float) -> BoundedEstimate:
    """f and its exact 90% interval. Above 1, they say that `lethality` is too high."""
    expected, deaths = lethality * cohort.cases, cohort.deaths
    most, least = gammaincinv(deaths + 1, 1 - _TAIL), gammaincinv(deaths, _TAIL)
    return BoundedEstimate(expected / deaths, expected / most, expected / least)


def deviance(cohort: Cohort, lethality: float, fraction: Array | float) -> Array:
    mean = lethality * cohort.cases / fraction
    return 2 * (xlogy(cohort.deaths, cohort.deaths / mean) - cohort.deaths + mean)


def split_cohorts(
    cases: CumulativeCounts, deaths: CumulativeCounts, breaks: Sequence[float], lag: int
) -> list[Cohort]:
    """One cohort per interval, as far as deaths are known.

    An interval with no new cases or deaths, as after a correction, joins a neighbour.
    """
    last = len(cases.calendar.days) - lag
    total = np.array([last, cases.on(last), deaths.on(last + lag)])
    if not (total > 0).all():
        raise InputError(
            "The Chile study takes f from deaths and the cases before them, but one count is "
            f"zero. Check the series, or edit {CONFIG}."
        )
    ends = [np.zeros(3)]
    for day in breaks:
        if cases.days[0] <= day < last and deaths.days[0] <= day + lag:
            end = np.array([day, cases.on(day), deaths.on(day + lag)])
            if (end > ends[-1]).all() and (end < total).all():
                ends.append(end)
    return [
        Cohort(int(start[0]), int(end[0]), *(end - start)[1:])
        for start, end in zip(ends, [*ends[1:], total], strict=True)
    ]


def pool(cohorts: Sequence[Cohort]) -> Cohort:
    cases, deaths = (sum(getattr(each, name) for each in cohorts) for name in ("cases", "deaths"))
    return Cohort(cohorts[0].before, cohorts[-1].last, cases, deaths)


def constancy_p_value(cohorts: Sequence[Cohort]) -> float | None:
    """The likelihood-ratio test of one f for all cohorts, in which L cancels. None for just one."""
    if len(cohorts) == 1:
        return None
    common = estimate_fraction(pool(cohorts), 1).value
    return float(chdtrc(len(cohorts) - 1, sum(deviance(each, 1, common) for each in cohorts)))


def refit_varying_fraction(
    refit: SiruRefit, cases: CumulativeCounts, cohorts: list[Cohort], lethality: float
) -> VaryingFraction:
    """The paper's least squares, with f(t) drawn straight between the cohorts' middles."""
    days = cases.calendar.days
    middles = [(each.before + each.last) / 2 for each in cohorts]
    estimates = [estimate_fraction(each, lethality) for each in cohorts]
    levels = [min(each.value, 1) for each in estimates]
    fractions = np.interp(days - 0.5, middles, levels)
    params = refit.result.params.copy()
    params["f"].value = levels[0]
    siru = refit.result.model.dynamics(params)

    def outcome(rates: lmfit.Parameters) -> SiruRun:
        values = np.array([rate.value for rate in rates.values()])
        return simulate(siru, cases.days, cases.values, values, fractions)

    start = refit.decay_rates
    result = lmfit.minimize(
        lambda rates: outcome(rates).errors,
        lmfit.create_params(**{f"mu_{i + 1}": rate for i, rate in enumerate(start)}),
        method="least_squares",
    )
    best = outcome(result.params)
    best.curve["fraction"] = fractions
    # The reproduction number would need the f of the days to come.
    del best.curve["reproduction_number"]
    converged, p_value = bool(result.success) and not best.runs_away, constancy_p_value(cohorts)
    return VaryingFraction(
        **vars(best), converged=converged, cohorts=cohorts, fractions=estimates, p_value=p_value
    )
