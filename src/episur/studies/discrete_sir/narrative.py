"""What the report says of the study, chosen and filled from its results."""

from episur.core.text import Sentence
from episur.studies.discrete_sir.records import DiscreteSirResults
from episur.studies.discrete_sir.tables import formulas, hospital


def values(results: DiscreteSirResults) -> dict[str, object]:
    settings, fits = results.settings, results.fits
    return {
        **vars(settings),
        **vars(fits.examples),
        **vars(fits.temporary),
        "change_day": settings.intervention.day,
        "lowered_rate": settings.intervention.transmission * settings.population,
        "removal": {"fast": settings.fast.removal, "slow": settings.slow.removal},
        "at": fits.formulas.shares[0],
        "below": fits.formulas.shares[-1],
    }


def findings(results: DiscreteSirResults) -> list[Sentence]:
    agree = [claim.agrees for claim in results.claims.values() if claim.printed]
    counts = {"agree": sum(agree), "printed": len(agree), "others": agree.count(False)}
    headline = {0: "all", 1: "one"}.get(counts["others"], "several")
    gaps = formulas(results).groupby("quantity")["difference_percent"].agg(lambda d: d.abs().max())
    capacity = hospital(results)["within_capacity"]
    return [
        Sentence(f"findings.headline.{headline}", counts),
        Sentence("findings.peaks"),
        Sentence("findings.formulas", gaps.to_dict()),
        Sentence("findings.final_size"),
        Sentence("findings.temporary"),
        Sentence("findings.capacity", {"within": int(capacity.sum()), "runs": len(capacity)}),
    ]


def departures(results: DiscreteSirResults) -> list[Sentence]:
    sentences = [Sentence("departures.numbering"), Sentence("departures.illustration")]
    step, fast = results.claims["discrete.step1.infected"], results.fits.examples.fast
    if not step.agrees:
        numbers = {"printed": results.printed[step.id].number, "computed": step.computed}
        sentences.append(Sentence("departures.step", numbers))
    if fast.bound_as_printed and fast.never_infected < fast.bound_as_printed:
        sentences.append(Sentence("departures.bound"))
    return sentences
