"""Our side of each number in Amster (2020). None depends on data."""

from episur.studies.claims import Computed
from episur.studies.discrete_sir.records import DiscreteSirResults
from episur.studies.discrete_sir.tables import compartments


def compute(results: DiscreteSirResults) -> dict[str, Computed]:
    examples, formulas = results.fits.examples, results.fits.formulas
    illustration, shares = vars(results.settings.illustration), formulas.shares[0]
    claims = {
        "doubling_time": _exact(formulas.doubling_time, "doubling_time", **illustration),
        "peak_share": _exact(shares.peak_share, "peak_share", **vars(shares)),
        "final_size": _exact(shares.final_share, "final_size", **vars(shares)),
    }
    for name, people in compartments(examples.fast).items():
        claims[f"step1.{name}"] = _exact(people[1], f"step_{name}")
    for number, example in enumerate(vars(examples).values(), start=1):
        claims[f"peak.{number}"] = _exact(example.peak, "peak", number=number)
        claims[f"peak_day.{number}"] = _exact(example.peak_day, "peak_day", number=number)
        if example is not examples.intervention:
            claims[f"r0.{number}"] = _exact(example.reproduction_number, "r0", number=number)
    return {f"discrete.{name}": claim for name, claim in claims.items()}


def _exact(value: float, topic: str, **fields: object) -> Computed:
    return Computed(value, topic=topic, fields=fields, basis="formula")
