"""The paper's model, fitted as the config says."""

from itertools import pairwise

from episur.core.errors import InputError
from episur.families.siru.lmfit_model import SiruModel
from episur.families.siru.published_fit import SiruRefit, refit
from episur.studies.chile_siru.counts import CumulativeCounts
from episur.studies.chile_siru.settings import CONFIG, ModelSettings


def published_fit(cases: CumulativeCounts, settings: ModelSettings) -> SiruRefit:
    """The free refit at the main f."""
    model = published_model(cases, settings, settings.main_fraction)
    return refit(model, cases.days, cases.values, early_days(cases, settings))


def early_days(cases: CumulativeCounts, settings: ModelSettings) -> int:
    """Those from the first count on."""
    return settings.early_days - round(cases.days[0]) + 1


def published_model(cases: CumulativeCounts, settings: ModelSettings, fraction: float) -> SiruModel:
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
    return SiruModel(breaks, reported_fraction=fraction, **vars(settings.model))
