"""Verdicts: a number that a paper prints, set beside the one computed here."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from episur.core.errors import InputError
from episur.studies.manifest import Study
from episur.studies.results import StudyResults
from episur.studies.settings import PrintedValue

# From the best to the worst. The last is no verdict on the paper.
VERDICTS = (
    "reproduced",
    "reproduced-with-reading",
    "misprint",
    "underspecified",
    "not-reproduced",
    "not-printed",
)
# The tolerance is the last printed digit or this share of the number, whichever is larger.
RELATIVE_TOLERANCE = {"formula": 0.0, "data": 0.001, "approximate": 0.1}


@dataclass(frozen=True)
class Computed:
    """Our side of a claim.

    Attributes:
        value: By the method as printed, if the paper gives one.
        reading: Under a reading that the note names.
        topic: The key of its wording, which `fields` fill.
        basis: "formula" if the paper's own formulas and inputs fix it, "approximate" if the
            paper claims only rough agreement, and otherwise "data".
        underspecified: The paper leaves out something that the value depends on.
        by_chance: Its neighbours miss, so if this one agrees, that reproduces nothing.
        at_most: The printed number is a claimed error, so a smaller one meets the claim.
        result: The name shared by rows that stand or fall together, and so count once.
        role: "input" for data that the paper reports, and "quoted" for another author's figure.
    """

    value: float | None
    reading: float | None = None
    topic: str | None = None
    fields: Mapping[str, object] = field(default_factory=dict)
    basis: Literal["formula", "data", "approximate"] = "data"
    underspecified: bool = False
    by_chance: bool = False
    at_most: bool = False
    result: str | None = None
    role: Literal["result", "input", "quoted"] = "result"


@dataclass(frozen=True)
class Claim:
    """One row of the ledger. Where `computed` rests on a reading, `literal` is without it.

    `widened` says why the tolerance is not the last printed digit: "config", or the basis.
    """

    id: str
    where: str
    printed: str
    computed: float
    literal: float | None
    tolerance: float | None
    widened: str | None
    verdict: str
    result: str
    role: str
    topic: str
    fields: Mapping[str, object]

    @property
    def agrees(self) -> bool:
        return self.verdict in VERDICTS[:2]


def tolerance_for(entry: PrintedValue, basis: str) -> tuple[float, str | None]:
    """The one rule for tolerances, and the reason if it gives more than the last digit."""
    size, own = abs(entry.number), entry.tolerance
    if own is not None:
        return size * float(own[:-1]) / 100 if isinstance(own, str) else float(own), "config"
    if "=" in entry.printed or ".." in entry.printed:
        return 0.0, None
    _, digits, exponent = Decimal(entry.printed).as_tuple()
    # A whole unit allows for digits cut off, but would let 0.1 mean anything from 0 to 0.2.
    last_digit = 10.0 ** int(exponent) * (0.5 if len(digits) == 1 else 1)
    relative = RELATIVE_TOLERANCE[basis] * size
    return (relative, basis) if relative > last_digit else (last_digit, None)


def judge_claims(study: Study, results: StudyResults) -> dict[str, Claim]:
    computed = study.computed_claims(results)
    if unmatched := sorted(set(results.printed) ^ set(computed)):
        raise InputError(
            f"these claims are not both printed and computed: {', '.join(unmatched)}. "
            "The file must list the claims that the study computes, and no others.",
            f"config/printed/{study.name}.yaml",
        )
    return {key: judge(key, entry, computed[key]) for key, entry in results.printed.items()}


def judge(identifier: str, entry: PrintedValue, ours: Computed) -> Claim:
    """Derive the verdict from the numbers."""
    verdict, by_reading, tolerance, widened = "not-printed", ours.value is None, None, None
    if entry.printed:
        tolerance, widened = tolerance_for(entry, ours.basis)
        verdict, by_reading = _verdict(entry, tolerance, ours)
    computed = ours.reading if by_reading else ours.value
    if computed is None or not math.isfinite(computed):
        raise ValueError(f"claim {identifier} has no finite computed value")
    return Claim(
        id=identifier,
        where=entry.where,
        printed=entry.printed,
        computed=float(computed),
        literal=float(ours.value) if by_reading and ours.value is not None else None,
        tolerance=tolerance,
        widened=widened,
        verdict=verdict,
        result=f"{identifier.split('.')[0]}.{ours.result}" if ours.result else identifier,
        role=ours.role,
        topic=ours.topic or identifier,
        fields=dict(ours.fields),
    )


def _verdict(entry: PrintedValue, tolerance: float, ours: Computed) -> tuple[str, bool]:
    """The verdict, and whether it is given on the reading."""
    # The margin keeps binary rounding from deciding a value that is exactly at the limit.
    (low, high), slack = entry.limits, tolerance * (1 + 1e-9)
    least, most = -math.inf if ours.at_most else low - slack, high + slack
    if ours.by_chance:
        least, most = math.inf, -math.inf
    if ours.value is not None and least <= ours.value <= most:
        return "reproduced", False
    if ours.reading is not None and least <= ours.reading <= most:
        return "reproduced-with-reading", True
    if ours.basis == "formula" and ours.value is not None:
        return "misprint", False
    is_open = ours.underspecified or ours.by_chance
    return "underspecified" if is_open else "not-reproduced", ours.reading is not None


def count_results(claims: Iterable[Claim]) -> Counter[str]:
    """How many distinct printed results have each verdict. A result takes its worst row's."""
    rows = [claim for claim in claims if claim.role == "result" and claim.printed]
    rows.sort(key=lambda claim: VERDICTS.index(claim.verdict))
    return Counter({claim.result: claim.verdict for claim in rows}.values())
