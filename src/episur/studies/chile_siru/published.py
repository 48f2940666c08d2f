"""The paper's model, set up from the config and the early cases."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from episur.errors import InputError
from episur.inference.siru_refit import PiecewiseSiru, fit_early_growth
from episur.studies.chile_siru.counts import CONFIG, Counts
from episur.studies.chile_siru.orbits import build_model


def published_model(cases: Counts, settings: Mapping[str, Any], fraction: float) -> PiecewiseSiru:
    calendar = cases.calendar
    breaks = [calendar.day_within(date, "breaks") for date in settings["breaks"]]
    last = len(calendar.days)
    if any(start >= end for start, end in pairwise([*breaks, last])):
        raise InputError("`breaks` must be in order, and before the study's last date.", CONFIG)
    cases.on(last)
    for start, end in pairwise([*breaks, last]):
        if not ((start < cases.days) & (cases.days <= end)).any():
            raise InputError(
                f"The Chile study has no cumulative cases from {calendar.date(start + 1)} to "
                f"{calendar.date(end)}, a whole interval. Add those days, or edit {CONFIG}."
            )
    early = cases.days <= settings["early_days"]
    growth = fit_early_growth(cases.days[early], cases.values[early])
    return PiecewiseSiru(build_model(settings["model"], fraction), growth, breaks)
