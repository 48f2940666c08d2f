"""Verdicts: a number that a paper prints, set beside the one computed here."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

VERDICTS = ("reproduced", "reproduced-with-reading", "misprint", "not-reproduced", "not-printed")


@dataclass(frozen=True)
class Computed:
    """Our side of a claim.

    `value` comes from the method as printed, `reading` from a reading that the note names.
    `from_stated_inputs` says that the paper's own formulas and inputs fix `value`, with no data
    or choice of ours. Claims with one `topic` share their wording, which `fields` fill.
    """

    value: float | None
    reading: float | None = None
    from_stated_inputs: bool = False
    topic: str | None = None
    fields: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Printed:
    """What a paper prints, as the range that agrees with it: `771`, `20..30`, `<=30` or `>=2`."""

    low: float
    high: float
    tolerance: float

    @classmethod
    def parse(cls, printed: str, tolerance: float | str | None = None) -> "Printed":
        if printed.startswith("<="):
            low, high, last_digit = -math.inf, float(printed[2:]), 0.0
        elif printed.startswith(">="):
            low, high, last_digit = float(printed[2:]), math.inf, 0.0
        elif ".." in printed:
            (low, high), last_digit = map(float, printed.split("..")), 0.0
        else:
            low = high = float(printed)
            last_digit = 10.0 ** int(Decimal(printed).as_tuple().exponent)
        if isinstance(tolerance, str) and tolerance.endswith("%"):
            return cls(low, high, abs(cls(low, high, 0).value) * float(tolerance[:-1]) / 100)
        return cls(low, high, last_digit if tolerance is None else float(tolerance))

    @property
    def value(self) -> float:
        """The number itself; of a range, its upper end if it has one."""
        return self.high if math.isfinite(self.high) else self.low

    def admits(self, value: float | None) -> bool:
        # The margin keeps binary rounding from deciding a value that is exactly at the limit.
        slack = self.tolerance * (1 + 1e-9)
        return value is not None and self.low - slack <= value <= self.high + slack


@dataclass(frozen=True)
class Claim:
    """One row of the ledger. Where `computed` rests on a reading, `literal` is without it."""

    id: str
    where: str
    printed: str
    computed: float
    literal: float | None
    tolerance: float | None
    widened: bool
    verdict: str
    topic: str
    fields: Mapping[str, Any]


def judge(identifier: str, entry: Mapping[str, Any], ours: Computed) -> Claim:
    """`entry` is the claim's record in config/printed."""
    printed = Printed.parse(entry["printed"], entry.get("tolerance")) if entry["printed"] else None
    if printed is None:
        verdict, by_reading = "not-printed", ours.value is None
    elif printed.admits(ours.value):
        verdict, by_reading = "reproduced", False
    elif printed.admits(ours.reading):
        verdict, by_reading = "reproduced-with-reading", True
    elif ours.from_stated_inputs and ours.value is not None:
        verdict, by_reading = "misprint", False
    else:
        verdict, by_reading = "not-reproduced", ours.reading is not None
    computed = ours.reading if by_reading else ours.value
    if computed is None or not math.isfinite(computed):
        raise ValueError(f"claim {identifier} has no finite computed value")
    return Claim(
        id=identifier,
        where=entry["where"],
        printed=entry["printed"],
        computed=float(computed),
        literal=float(ours.value) if by_reading and ours.value is not None else None,
        tolerance=printed.tolerance if printed else None,
        widened="tolerance" in entry,
        verdict=verdict,
        topic=ours.topic or identifier,
        fields=dict(ours.fields),
    )
