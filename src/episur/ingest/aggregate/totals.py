"""Which of a column's labels are totals, and how a plan says so."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from episur.core.arrays import Mask
from episur.ingest import names
from episur.ingest.interpret.records import Labels
from episur.ingest.options import BLANK, EVERY_VALUE
from episur.ingest.planner import Planner

# A label wherever it is, or one unit's labels.
Named = Sequence[str | Sequence[str]]


@dataclass
class Wholes:
    """Which siblings are totals, and which are parts. One that is neither is a subtotal.

    by_numbers: the totals and subtotals that only their numbers gave away.
    doubts: why the parts cannot safely be added, each worded as a refusal.
    twins: the pairs of labels that seem to be one group, written two ways.
    """

    whole: Mask
    part: Mask
    by_numbers: Mask
    doubts: list[str] = field(default_factory=list)
    twins: list[tuple[str, str]] = field(default_factory=list)

    @classmethod
    def none(cls, count: int) -> "Wholes":
        return cls(np.zeros(count, bool), np.ones(count, bool), np.zeros(count, bool))

    def accept(self, chosen: Mask) -> None:
        self.whole |= chosen
        self.part &= ~chosen


def rows_named(units: list[Labels], named: Named) -> Mask:
    """The units that a plan or a setting names. The order of their wider labels may differ."""
    labels = [name for name in named if isinstance(name, str)]
    if not named or EVERY_VALUE in labels:
        return np.full(len(units), bool(named))
    own = {unit[-1] for unit in units}
    chosen = {x for name in labels for x in names.spellings_of(name, sorted(own))}
    chosen |= set(filter(names.is_blank, own)) if BLANK in labels else set()
    paths = {(name[-1], *sorted(name)) for name in named if name and not isinstance(name, str)}
    return np.array(
        [u[-1] in chosen or bool(paths and (u[-1], *sorted(u)) in paths) for u in units]
    )


def write_totals(
    header: str, units: list[Labels], wholes: Wholes, parts: Mask, planner: Planner
) -> None:
    """Write a guess into the plan. `parts` are the rows that the user said are no totals."""
    marks = {"totals": wholes.whole, "subtotals": ~wholes.whole & ~wholes.part, "parts": parts}
    for key, chosen in marks.items():
        others = {unit[-1] for unit, own in zip(units, chosen, strict=True) if not own}
        own = [units[row] for row in np.flatnonzero(chosen)]
        named = tuple(dict.fromkeys(unit if unit[-1] in others else unit[-1] for unit in own))
        named = (EVERY_VALUE,) if key == "parts" and not others else named
        known = {**getattr(planner.plan, key), header: named}
        planner.decide(**{key: {column: labels for column, labels in known.items() if labels}})


def planned_totals(header: str, units: list[Labels], seen: Wholes, planner: Planner) -> Wholes:
    """Those of a saved plan. It no longer fits if another row is `seen` to be a total."""
    plan = planner.plan
    whole, subtotal, part = (
        rows_named(units, own.get(header, ())) for own in (plan.totals, plan.subtotals, plan.parts)
    )
    for row in np.flatnonzero(~seen.part & ~(whole | subtotal | part))[:1]:
        label = units[row][-1] or BLANK
        change = f"{label!r} under {header!r} seems to be a total, and the plan lists it"
        raise planner.misfit(f"{change} under none of `totals`, `subtotals` and `parts`")
    return replace(seen, whole=whole, part=~(whole | subtotal), by_numbers=np.zeros_like(whole))
