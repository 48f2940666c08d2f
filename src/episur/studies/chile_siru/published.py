"""The paper's model, fitted as the config says."""

from itertools import pairwise

import numpy as np

from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.families.siru.lmfit_model import SiruModel
from episur.families.siru.published_fit import SiruRefit, refit
from episur.models.piecewise_siru import PiecewiseSiru
from episur.models.solver import MAX_RATE
from episur.studies.chile_siru.counts import CumulativeCounts
from episur.studies.chile_siru.records import SiruRun
from episur.studies.chile_siru.settings import CONFIG, ModelSettings


def published_fit(
    cases: CumulativeCounts, settings: ModelSettings, fraction: float, nonnegative: bool = False
) -> SiruRefit:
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
    model = SiruModel(breaks, reported_fraction=fraction, **vars(settings.model))
    early_days = settings.early_days - round(cases.days[0]) + 1
    return refit(model, cases.days, cases.values, early_days, nonnegative=nonnegative)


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
