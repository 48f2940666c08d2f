"""Our value of each result that the text of the GUIAD note (2020) states."""

import numpy as np

from episur.analyses.follow_ups.exponentials.records import TERMS, SumRecord
from episur.inference.records import EstimateRecord
from episur.studies.claims import Computed
from episur.studies.uruguay_exponentials.records import (
    UruguayFits,
    UruguayResults,
)
from episur.studies.uruguay_exponentials.tables import ordinary


def compute(results: UruguayResults) -> dict[str, Computed]:
    fits = results.fits
    three, delay = fits.k3_ordinary, fits.delay[2]
    shown = {"rates": [term.rate for term in three.terms], "level": results.settings.level}
    negative = sum(term.rate < 0 for term in three.terms)
    identified = _identified_rates(three).values()
    around_zero = sum(contains(rate, 0) for rate in identified)
    # Rates that the fit cannot tell apart count as one.
    distinct = min(negative, 1 + sum((rate["value"] or 0) < 0 for rate in identified))
    claims = {
        "k3.r2": _r2(fits),
        "terms.at_least": Computed(None, fits.chosen_terms, "terms", result="terms"),
        "terms.probable": Computed(None, fits.chosen_terms, "terms", result="terms"),
        "k3.negative_rates": Computed(negative, None, "negative", shown),
        "k3.distinct_negative_rates": Computed(
            distinct, None, "distinct", shown, underspecified=True
        ),
        "k3.rates_compatible_with_zero": Computed(around_zero, None, "zero", shown),
        "k3.leading_rate": _leading_rate(three),
        "k3.early_leading_rate": _leading_rate(fits.k3_early),
        "k3.delay_gain": Computed(None, delay.aicc_gain, "delay", vars(delay), underspecified=True),
        "duplicates.shifted_rates": _shifted_by_duplicates(fits),
        "linearised.terms": Computed(len(fits.linearised["slow"].terms), topic="linearised"),
    }
    for row in ordinary(results).to_dict("records")[: len(TERMS)]:
        fields = row | vars(results.settings.prediction) | {"scored_days": fits.holdout.scored_days}
        claims[f"k{row['terms']}.holdout_error"] = Computed(
            row["median_error"], topic="holdout", fields=fields, at_most=True, result="prediction"
        )
    return {f"uruguay.{name}": claim for name, claim in claims.items()}


def contains(estimate: EstimateRecord, value: float | None) -> bool:
    lower, inside, upper = np.array([estimate["lower"], value, estimate["upper"]], float)
    return bool(lower <= inside <= upper)


def _r2(fits: UruguayFits) -> Computed:
    r2 = fits.k3_ordinary.statistics.r2
    if not (active := fits.sensitivity.active):
        return Computed(r2, topic="r2", underspecified=True)
    squares = np.nansum(np.array(active.k3.curve["observed"], float) ** 2)
    lead = {"uncentred": 1 - active.k3.statistics.sse / squares}
    return Computed(r2, topic="r2_with_lead", fields=lead, underspecified=True)


def _identified_rates(fit: SumRecord) -> dict[str, EstimateRecord]:
    parameters = fit.parameters.items()
    return {name: each for name, each in parameters if "rate" in name and each["identified"]}


def _leading_rate(fit: SumRecord) -> Computed:
    topic = "leading" if fit.leading_rate["identified"] else "leading_unidentified"
    return Computed(fit.leading_rate["value"], None, topic, {"to": fit.to, **fit.leading_rate})


def _shifted_by_duplicates(fits: UruguayFits) -> Computed:
    """How many identified rates leave their intervals when repeated tests are counted too."""
    kept = [
        contains(estimate, tests.parameters[name]["value"])
        for count, tests in fits.positive_tests.sums.items()
        for name, estimate in _identified_rates(fits.sums[count]).items()
    ]
    return Computed(None, kept.count(False), topic="duplicates", fields={"compared": len(kept)})
