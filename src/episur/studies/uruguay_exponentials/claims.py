"""Our value of each result that the text of the GUIAD note (2020) states."""

from collections.abc import Mapping
from typing import Any

from episur.studies.claims import Computed
from episur.studies.results import Results
from episur.studies.uruguay_exponentials.tables import TERMS, chosen_terms


def compute(results: Results) -> dict[str, Computed]:
    fits, plan = results.fits, results.settings["prediction"]
    three = fits["k3"]
    rates = [term["rate"] for term in three["terms"]]
    negative = [rate for rate in rates if rate < 0]
    shown = {"rates": rates, "level": results.settings["level"]}
    around_zero = sum(_contains(rate, 0) for rate in _identified_rates(three).values())
    claims = {
        "k3.r2": Computed(three["statistics"]["r2"], topic="r2"),
        "terms.at_least": Computed(None, chosen_terms(fits), topic="terms"),
        "terms.probable": Computed(None, chosen_terms(fits), topic="terms"),
        "k3.negative_rates": Computed(len(negative), topic="negative", fields=shown),
        "k3.distinct_negative_rates": Computed(len(set(negative)), topic="distinct", fields=shown),
        "k3.rates_compatible_with_zero": Computed(around_zero, topic="zero", fields=shown),
        "k3.leading_rate": _leading_rate(three),
        "k3.early_leading_rate": _leading_rate(fits["k3-early"]),
        "duplicates.shifted_rates": _shifted_by_duplicates(fits),
        "linearised.terms": Computed(len(fits["linearised"]["slow"]["terms"]), topic="linearised"),
    }
    for count, error in zip(TERMS, fits["holdout"]["errors"], strict=True):
        fields = {"terms": count, "scored_days": fits["holdout"]["scored_days"], **plan}
        claims[f"k{count}.holdout_error"] = Computed(error, topic="holdout", fields=fields)
    return {f"uruguay.{name}": claim for name, claim in claims.items()}


def _identified_rates(fit: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name: estimate
        for name, estimate in fit["parameters"].items()
        if name.startswith("rate") and estimate["identified"]
    }


def _contains(estimate: Mapping[str, Any], value: float) -> bool:
    return bool(estimate["lower"] <= value <= estimate["upper"])


def _leading_rate(fit: Mapping[str, Any]) -> Computed:
    leading = fit["parameters"]["rate_3"]
    topic = "leading" if leading["identified"] else "leading_unidentified"
    return Computed(leading["value"], topic=topic, fields={"to": fit["to"], **leading})


def _shifted_by_duplicates(fits: Mapping[str, Any]) -> Computed:
    """How many identified rates leave their intervals when repeated tests are counted too."""
    tests = fits["sensitivity"]["positive_tests"]
    kept = [
        _contains(estimate, tests[f"k{count}"]["parameters"][name]["value"])
        for count in TERMS
        for name, estimate in _identified_rates(fits[f"k{count}"]).items()
    ]
    return Computed(None, kept.count(False), topic="duplicates", fields={"compared": len(kept)})
