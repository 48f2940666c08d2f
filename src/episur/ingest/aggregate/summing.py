"""Adding strata up to places, and places up to wider ones, without ever adding a total."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from episur.core.arrays import Integers, Mask
from episur.core.errors import InputError
from episur.ingest.advice import advise
from episur.ingest.aggregate.sums import PartSums, add_parts
from episur.ingest.aggregate.totals import Wholes, planned_totals, rows_named, write_totals
from episur.ingest.findings import Findings
from episur.ingest.flat_series import NOTHING, FlatSeries, first_of_each, joined
from episur.ingest.guess.wholes import Siblings
from episur.ingest.interpret.records import Labels, Records
from episur.ingest.options import BLANK, ReadOptions
from episur.ingest.plan import GROUP
from episur.ingest.receipt import TotalCheck

# What a plan calls the column that ranks rows which nothing else tells apart.
_REPEATS = "repeated rows"


@dataclass(frozen=True)
class Step:
    """Adding up over the last label of `units`, which gives `parents`.

    Unless the values are such as `adds`, a parent has only its own total, or its one part's values.
    """

    units: list[Labels]
    parents: list[Labels]
    parent: Integers
    wholes: Wholes
    adds: bool = True

    @property
    def is_trivial(self) -> bool:
        return len(self.units) == len(self.parents)

    @property
    def siblings(self) -> Integers:
        """The size of each unit's family."""
        return np.bincount(self.parent)[self.parent]

    def totals(self, series: FlatSeries) -> FlatSeries:
        return series.moved(np.where(self.wholes.whole, self.parent, -1))

    def sums(self, series: FlatSeries, is_cumulative: bool) -> PartSums:
        is_added = self.wholes.part & (self.adds or self.siblings == 1)
        return add_parts(series, np.where(is_added, self.parent, -1), is_cumulative)

    def add_up(self, series: FlatSeries, is_cumulative: bool) -> FlatSeries:
        """Each parent's own total, or else the sum of its parts."""
        if self.is_trivial:
            return series
        totals, sums = self.totals(series), self.sums(series, is_cumulative)
        if not len(totals):
            return sums.series
        # Where a total is blank, the few parts that have a count do not make up for it.
        parts = np.bincount(self.parent, self.wholes.part)[sums.series.place]
        return totals.over(sums.series[(sums.known == parts) | ~totals.has(sums.series.key)])


@dataclass(frozen=True)
class Summation:
    """The steps from a table's units to the places wanted.

    `targets[n]` maps the units that `n` steps leave to those places, or to -1.
    """

    steps: list[Step]
    targets: list[Integers]

    def levels(self, series: FlatSeries, is_cumulative: bool) -> Iterator[FlatSeries]:
        yield series
        for step in self.steps:
            series = step.add_up(series, is_cumulative)
            yield series

    def add_up(self, series: FlatSeries, is_cumulative: bool) -> FlatSeries:
        pairs = zip(self.levels(series, is_cumulative), self.targets, strict=True)
        return joined([level.moved(target) for level, target in pairs if target.max() >= 0])

    def with_steps(self, steps: list[Step]) -> "Summation":
        """With those of `steps` that go on above the places."""
        above = [np.full(len(step.parents), -1) for step in steps[len(self.steps) :]]
        return Summation(steps, [*self.targets, *above]) if above else self

    def used(self) -> tuple[Mask, Mask]:
        """Which units make the places' counts, and which of the others are totals."""
        used, is_total = self.targets[-1] >= 0, np.zeros(len(self.targets[-1]), bool)
        for step, target in zip(self.steps[::-1], self.targets[-2::-1], strict=True):
            has_whole = np.bincount(step.parent, step.wholes.whole)[step.parent] > 0
            gives = np.where(has_whole, step.wholes.whole, step.wholes.part)
            used = (used[step.parent] & gives) | (target >= 0)
            is_total = is_total[step.parent] | ~step.wholes.part
        return used, is_total & ~used

    def incomplete(
        self, series: FlatSeries, is_cumulative: bool, absent_is_zero: bool
    ) -> FlatSeries:
        """The places' dates whose sum lacks a part."""
        found, lacking = [], NOTHING
        levels = self.levels(series, is_cumulative)
        for step, level, target in zip(self.steps, levels, self.targets[1:], strict=False):
            if not step.is_trivial:
                sums, totals = step.sums(level, is_cumulative), step.totals(level).known()
                below = lacking.moved(np.where(step.wholes.part, step.parent, -1))
                parts = joined([below, sums.series[sums.lacks_a_part(absent_is_zero)]])
                lacking = joined([parts[~totals.has(parts.key)], step.totals(lacking)]).summed()
            found.append(lacking.moved(target))
        return joined(found)


@dataclass
class Hierarchy:
    """A table's units as a tree, whose totals are recognised from `series`, the main quantity.

    `own_names` are the keys of labels that name the whole.
    """

    units: list[Labels]
    series: FlatSeries
    is_cumulative: bool
    records: Records
    own_names: set[str]
    options: ReadOptions
    path: Path
    adds: bool = True
    steps: list[Step] = field(default_factory=list)

    @property
    def width(self) -> int:
        return len(self.units[0])

    def step(self, depth: int) -> Step:
        """The step that adds up the units with `depth` labels."""
        while len(self.steps) <= self.width - depth:
            if self.steps:
                self.series = self.steps[-1].add_up(self.series, self.is_cumulative)
            self.steps.append(self._next_step())
        return self.steps[self.width - depth]

    def _next_step(self) -> Step:
        units = self.steps[-1].parents if self.steps else self.units
        index: dict[Labels, int] = {}
        parent = np.array([index.setdefault(unit[:-1], len(index)) for unit in units])
        column, places = len(units[0]) - 1, self.records.place_headers
        stratum = self.records.strata[column - len(places)] if column >= len(places) else None
        planner, options = self.records.planner, self.options
        key = (stratum.header if stratum else places[column]) or _REPEATS
        totals, parts = (
            rows_named(units, [*planned.get(key, ()), *filter(None, [stated])])
            for planned, stated in (
                (planner.given.totals, options.total),
                (planner.given.parts, options.part),
            )
        )
        siblings = Siblings(
            stratum.header if stratum else places[column],
            [unit[-1] for unit in units],
            parent,
            [family[-1] if family else "" for family in index],
            self.series,
            self.is_cumulative,
            are_strata=stratum is not None and not stratum.is_place,
            own_names=self.own_names,
            blank_is_part=self.records.publisher.countries and not stratum and column > 0,
            totals=totals,
            parts=parts,
            are_disjoint=bool(planner.given.source) and key in planner.given.headers(GROUP),
        )
        # A line list has a row for each case, and so no totals.
        if self.records.span:
            wholes = Wholes.none(len(units))
        else:
            wholes = siblings.wholes() if self.adds else siblings.wholes_by_name()
        if len(index) < len(units) and planner.guesses:
            write_totals(key, units, wholes, parts, planner)
        elif len(index) < len(units):
            wholes = planned_totals(key, units, wholes, planner)
        if (
            not self.adds
            and (
                np.bincount(parent, wholes.whole)[parent] < (np.bincount(parent) > 1)[parent]
            ).any()
        ):
            advice = advise("by" if siblings.are_strata else "levels", siblings.header)
            cause = f"rates and percentages cannot be added up over {siblings.header!r}."
            wholes.doubts.append(f"{cause} Keep them apart. {advice}")
        if stratum and stratum.doubt and not wholes.whole.any() and len(index) < len(units):
            wholes.doubts.insert(0, stratum.doubt)
        return Step(units, list(index), parent, wholes, self.adds)

    def summation(self, places: list[Labels]) -> Summation:
        """The way to `places`. Raises `InputError` if a sum on it may count a total twice."""
        depths = range(self.width, min(map(len, places)), -1)
        steps = [self.step(depth) for depth in depths]
        for doubt in (doubt for step in steps for doubt in step.wholes.doubts):
            raise InputError(doubt, self.path)
        index = {place: n for n, place in enumerate(places)}
        levels = [self.units, *(step.parents for step in steps)]
        return Summation(steps, [np.array([index.get(u, -1) for u in units]) for units in levels])


def list_totals(
    steps: list[Step],
    quantities: Mapping[str, tuple[FlatSeries, bool]],
    named: Mapping[str, Labels],
    findings: Findings,
) -> list[TotalCheck]:
    """Say which totals were told by their numbers, and where a total is not its parts' sum.

    `quantities` has each quantity's counts by unit, with whether they are cumulative. `named` are
    the places wanted.
    """

    owners = {place: name for name, place in named.items()}

    def owner(unit: Labels) -> str:
        return next((owners[unit[:n]] for n in range(len(unit), -1, -1) if unit[:n] in owners), "")

    for step in steps:
        labels = dict.fromkeys(step.units[i][-1] for i in np.flatnonzero(step.wholes.by_numbers))
        if labels:
            findings.add("warning.total_by_numbers", labels=list(labels)[:8])
        for one, other in step.wholes.twins:
            findings.add("warning.twin_groups", one=one, other=other)
    compared, differing = Counter[str](), Counter[str]()
    if not any(step.wholes.whole.any() for step in steps):
        return []
    for quantity, (series, is_cumulative) in quantities.items():
        told, levels = set(), Summation(steps, []).levels(series, is_cumulative)
        for step, level in zip(steps, levels, strict=False):
            totals, sums = step.totals(level), step.sums(level, is_cumulative)
            added = sums.series[~sums.lacks_a_part(not is_cumulative)].at(totals.key)
            places = [owner(parent) for parent in step.parents]
            for i in np.flatnonzero(step.wholes.whole):
                places[step.parent[i]] = places[step.parent[i]] or step.units[i][-1]
            differs = np.abs(totals.value - added) > 0.5
            for i in np.flatnonzero(step.wholes.whole)[:1]:
                label = step.units[i][-1] or BLANK
                compared[label] += int(np.isfinite(totals.value - added).sum())
                differing[label] += int(differs.sum())
            for row, count in first_of_each(totals.place, differs):
                if (place := places[totals.locate(row)[0]]) not in told:
                    told.add(place)
                    values = {"total": totals.value[row], "sum": added[row], "count": count}
                    key = "warning.contradiction.total"
                    findings.add_at(key, totals, row, places, quantity=quantity, **values)
    return [TotalCheck(label, n, differing[label]) for label, n in compared.items() if n]
