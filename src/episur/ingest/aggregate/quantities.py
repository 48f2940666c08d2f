"""Which field gives each quantity."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.data.quantities import CASES, IMPORTED, QUANTITIES
from episur.ingest.advice import advise_columns, advise_where
from episur.ingest.findings import Findings
from episur.ingest.flat_series import joined
from episur.ingest.guess.columns import is_optional
from episur.ingest.interpret.records import Field, Records
from episur.ingest.names import LOCAL, POSITIVES, Meaning
from episur.ingest.options import ReadOptions
from episur.ingest.plan import ValuePlan

_PREFERENCE = ("cumulative", None, "daily")


@dataclass(frozen=True)
class FieldChooser:
    records: Records
    path: Path
    options: ReadOptions
    findings: Findings

    def choose(self) -> dict[str, list[Field]]:
        """The fields that could give each quantity, the best first."""
        fields = [field for field in self.records.fields if not np.isnan(field.value).all()]
        if not fields:
            raise InputError("every count in the table is empty or unknown.", self.path)
        found: dict[str, list[Field]] = {}
        for field in sorted(self._named(fields), key=self._rank):
            found.setdefault(str(field.meaning.quantity), []).append(field)
            self.records.planner.decide_value(field.name, quantity=field.meaning.quantity)
        if LOCAL in found:
            self._use_local_cases(found)
        if self.options.unit == "stock" and list(found) == ["active"]:
            found = {CASES: found["active"]}
        if CASES not in found and POSITIVES in found:
            found[CASES] = found[POSITIVES]
            if not self.options.out_of:
                self.findings.add(
                    "warning.positives", quantity=CASES, header=found[CASES][0].header
                )
        chosen = {quantity: found[quantity] for quantity in QUANTITIES if quantity in found}
        for quantity, own in list(chosen.items()):
            if rival := self._rival(own):
                if not is_optional(quantity) or len(chosen) == 1:
                    raise InputError(self._two_for_one(quantity, own[0], rival), self.path)
                self.findings.add("warning.unread", quantity=quantity, header=own[0].header)
                del chosen[quantity]
        return chosen

    def _rival(self, fields: list[Field]) -> Field | None:
        """A field with other counts than the first, and as good a claim."""
        best, *others = fields
        equals = (other for other in others if self._rank(other) == self._rank(best))
        return next((o for o in equals if not np.array_equal(o.value, best.value, True)), None)

    def _two_for_one(self, quantity: str, best: Field, rival: Field) -> str:
        if squash(best.header) == squash(rival.header):
            return f"two columns with other counts are both headed {best.header!r}. Rename one."
        cause = f"both {best.header!r} and {rival.header!r} could be the {quantity}. Choose one."
        if self.records.measure_header is not None:
            return f"{cause} {advise_where(self.records.measure_header, 'VALUE')}"
        return f"{cause} {advise_columns(**{quantity: 'HEADER'})}"

    def _use_local_cases(self, found: dict[str, list[Field]]) -> None:
        """Of all, local and imported cases, any two give the third."""
        local = found[LOCAL][0]
        if CASES not in found and IMPORTED not in found:
            self.findings.add("warning.local", quantity=CASES, header=local.header)
            found[CASES] = found[LOCAL]
        elif CASES not in found:
            found[CASES] = [_combined(found[IMPORTED][0], local, CASES, self.path)]
        elif IMPORTED not in found:
            alike = [own for own in found[CASES] if own.meaning.counts == local.meaning.counts]
            found[IMPORTED] = [_combined((alike or found[CASES])[-1], local, IMPORTED, self.path)]

    def _named(self, fields: list[Field]) -> Iterator[Field]:
        """Give a quantity to each field whose header has none, or leave the field out."""
        named = [field for field in fields if field.meaning.quantity]
        has_cases = any(field.meaning.quantity in (CASES, POSITIVES) for field in named)
        for field in fields:
            if field.meaning.quantity:
                yield field
            elif not self.records.planner.guesses:
                raise self.records.planner.misfit(f"the plan gives {field.name!r} no `quantity`")
            elif parts := [other for other in named if _accumulates(field, other)]:
                yield replace(field, meaning=Meaning(parts[0].meaning.quantity, "cumulative"))
            elif not has_cases:
                quantity = self._unnamed_quantity(field, {f.meaning.quantity for f in named})
                yield replace(field, meaning=replace(field.meaning, quantity=quantity))

    def _rank(self, field: Field) -> tuple[bool, int, bool]:
        planned = self.records.planner.given.values.get(field.name, ValuePlan())
        preferred = squash(field.header) in map(squash, self.records.publisher.preferred)
        return planned.use != "counted", _PREFERENCE.index(field.meaning.counts), not preferred

    def _unnamed_quantity(self, field: Field, taken: set[str | None]) -> str:
        hinted = self.records.hint.quantity
        if self.options.quantity:
            return self.options.quantity
        if hinted in QUANTITIES and hinted not in taken:
            self.findings.add("note.quantity", quantity=hinted)
            return hinted
        self.findings.add("warning.quantity", quantity=CASES, header=field.header)
        return CASES


def _accumulates(field: Field, other: Field) -> bool:
    """Whether `field` mostly rises by the counts in `other`."""
    if other.meaning.counts == "cumulative":
        return False
    series = field.series()
    steps, daily = series.steps(), other.series().at(series.key)
    rising = steps > 0
    return bool((steps == daily)[rising].sum() > 0.7 * rising.sum())


def _combined(field: Field, local: Field, quantity: str, path: Path) -> Field:
    """Imported plus local cases, or all less local cases."""
    sign, operator = (1, "+") if quantity == CASES else (-1, "−")
    about = replace(
        field,
        header=f"{field.header} {operator} {local.header}",
        name=f"{field.name} {operator} {local.name}",
        made_of=(field.name, local.name),
        meaning=Meaning(quantity, field.meaning.counts or local.meaning.counts),
        bad_cells={**local.bad_cells, **field.bad_cells},
    )
    if np.array_equal(field.line, local.line):
        return replace(about, value=field.value + sign * local.value)
    # In a long table, they have rows of their own.
    if field.as_of is not None:
        cause = f"{field.header!r} and {local.header!r} have versions in rows of their own."
        raise InputError(f"{cause} Give each a column.", path)
    both = joined([field.series(), replace(local, value=sign * local.value).series()]).summed()
    columns = {"unit": both.place, "day": both.day, "line": both.line, "days": both.days}
    return replace(about, value=both.value, **columns)  # type: ignore[arg-type]
