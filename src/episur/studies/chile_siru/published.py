"""The paper's model, set up from the config and the early cases."""

from itertools import pairwise

import numpy as np

from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.families.siru.published_fit import PiecewiseSiru, fit_early_growth
from episur.models.solver import MAX_RATE
from episur.studies.chile_siru.counts import CumulativeCounts
from episur.studies.chile_siru.orbits import build_model
from episur.studies.chile_siru.records import SiruRun
from episur.studies.chile_siru.settings import CONFIG, ModelSettings


def published_model(
    cases: CumulativeCounts, settings: ModelSettings, fraction: float
) -> PiecewiseSiru:
    calendar = cases.calendar
    breaks, last = [calendar.day(date) for date in settings.breaks], len(calendar.days)
    cases.on(last)
    for start, end in pairwise([*breaks, last]):
        if not ((start < cases.days) & (cases.days <= end)).any():
            raise InputError(
                f"The Chile study has no cumulative cases from {calendar.date(start + 1)} to "
                f"{calendar.date(end)}, a whole interval. Add those days, or edit {CONFIG}."
            )
    if cases.values.max() >= fraction * settings.model.population:
        raise InputError(
            f"{cases.values.max():,.0f} reported cases at f = {fraction} mean more infections than "
            "`model.population` has people. Check the series, or raise one of the two.",
            CONFIG,
        )
    early = cases.days <= settings.early_days
    growth = fit_early_growth(cases.days[early], cases.values[early])
    return PiecewiseSiru(build_model(settings.model, fraction), growth, breaks)


def simulate(
    siru: PiecewiseSiru, cases: CumulativeCounts, rates: Array, fractions: Array | None = None
) -> SiruRun:
    """Run the model under `rates`, with f on each day from `fractions` if it varies."""
    with np.errstate(over="ignore", invalid="ignore"):
        curve = siru.trajectory(rates, cases.calendar.days, fractions)
    ceiling = MAX_RATE / siru.model.population
    tau = curve["tau"] = np.minimum(curve["tau"], ceiling)
    curve["reproduction_number"] = tau * curve["susceptible"] * siru.model.infectious_days
    errors = curve["cumulative_reported"][cases.days.astype(int) - 1] - cases.values
    return SiruRun(
        rates, bool(tau.max() > 0.999 * ceiling), np.sqrt(np.mean(errors**2)), errors, curve
    )
