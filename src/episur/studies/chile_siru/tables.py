"""Every table of the study, by name."""

from episur.studies.chile_siru.evidence_tables import (
    change_points,
    fraction_by_period,
    fraction_estimates,
    last_day,
    rate_intervals,
)
from episur.studies.chile_siru.paper_tables import (
    ceiling,
    fit_quality,
    intervals,
    lethality,
    parameters,
    peak_search,
    rates,
    readings,
    theorem,
)

__all__ = [
    "ceiling",
    "change_points",
    "fit_quality",
    "fraction_by_period",
    "fraction_estimates",
    "intervals",
    "last_day",
    "lethality",
    "parameters",
    "peak_search",
    "rate_intervals",
    "rates",
    "readings",
    "theorem",
]
