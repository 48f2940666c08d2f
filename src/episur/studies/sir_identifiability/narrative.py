"""What the report says of González and San Martín (2020)."""

from statistics import median

from episur.core.text import Sentence
from episur.studies.claims import count_results
from episur.studies.sir_identifiability.records import IdentifiabilityResults


def values(results: IdentifiabilityResults) -> dict[str, object]:
    settings, clocks = results.settings, results.fits.outbreaks.clocks
    return {
        **vars(settings),
        **vars(settings.example),
        "ratio": clocks[0].ratio,
        "peak": clocks[0].peak,
        "peak_days": [outbreak.peak_day for outbreak in clocks],
        "grid_peak": clocks[0].grid_peak,
        "grid_days": [outbreak.grid_peak_day for outbreak in clocks],
        "true_transmission": median(outbreak.transmission for outbreak in clocks),
        "true_recovery": median(outbreak.recovery for outbreak in clocks),
    }


def findings(results: IdentifiabilityResults) -> list[Sentence]:
    found, verdicts = results.fits.identification, count_results(results.claims.values())
    recovered = found.determined["dated"] == 2 and all(each.identified for each in found.estimates)
    agreeing = verdicts["reproduced"] + verdicts["reproduced-with-reading"]
    tally = {"total": verdicts.total(), "agreeing": agreeing}
    error = max(abs(each.value / each.truth - 1) for each in found.estimates)
    sentences = [
        Sentence("headline.both" if recovered else "headline.ratio", tally),
        Sentence("finding.undated"),
        Sentence("finding.dated" if recovered else "finding.not_recovered", {"error": error}),
    ]
    if slips := [claim for claim in results.claims.values() if claim.verdict == "misprint"]:
        printed = [results.printed[claim.id].number for claim in slips]
        sides = {"printed": printed, "computed": [claim.computed for claim in slips]}
        sentences.append(Sentence("finding.misprint", sides))
    return sentences


def departures(results: IdentifiabilityResults) -> list[Sentence]:
    return [Sentence("departure.grid"), Sentence("departure.panels")]
