"""One file's records as counts for each place."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from episur.core.errors import InputError
from episur.core.text import Sentence
from episur.data.keys import UNNAMED
from episur.data.quantities import CASES, QUANTITIES
from episur.data.units import UNITS
from episur.ingest import limits
from episur.ingest.advice import advise, advise_if
from episur.ingest.aggregate.accounts import account
from episur.ingest.aggregate.counter import Counted, PlaceCounter
from episur.ingest.aggregate.outline import Outline, Outliner
from episur.ingest.aggregate.places import WHOLE, PlaceFinder, Places, Wanted, with_one_spelling
from episur.ingest.aggregate.sources import QuantityCounts, QuantityReader
from episur.ingest.aggregate.summing import Hierarchy, Summation, list_totals
from episur.ingest.findings import Findings, iso
from episur.ingest.flat_series import FlatSeries
from episur.ingest.interpret.records import Field, Labels, Records
from episur.ingest.options import ReadOptions
from episur.ingest.receipt import Receipt

_STRAY_DAYS = 330


@dataclass(frozen=True)
class Drop:
    """One file's counts, by quantity. `whole` is the place that the others make up.

    units: the name of each quantity's unit, if it is not a count.
    faults: why a place's quantity is left out.
    outline: how the places fit together, if they are all that the file holds.
    """

    path: Path
    name: str
    places: list[str] = field(default_factory=list)
    counts: dict[str, Counted] = field(default_factory=dict)
    trusted: bool = False
    whole: str | None = None
    country: str | None = None
    dated_by: str | None = None
    units: dict[str, str] = field(default_factory=dict)
    faults: dict[tuple[str, str], Sentence] = field(default_factory=dict)
    outline: Outline | None = None
    receipt: Receipt | None = None

    @cached_property
    def last_day(self) -> int:
        """The last day with a count of cases or, in a file with none, of anything."""
        last = {q: int(own.totals.known().day.max(initial=0)) for q, own in self.counts.items()}
        return last.get(CASES) or max(last.values(), default=0)

    def without(self, lost: Collection[tuple[str, str]]) -> "Drop":
        """Without the counts of some places and quantities."""
        if not lost:
            return self
        counts = {
            q: own.moved(np.array([-1 if (p, q) in lost else n for n, p in enumerate(self.places)]))
            for q, own in self.counts.items()
        }
        return replace(self, counts=counts)

    def indexed_by(self, places: list[str], target: Sequence[int]) -> "Drop":
        counts = {q: own.moved(np.array(target)) for q, own in self.counts.items()}
        return replace(self, places=places, counts=counts)


def aggregate(
    records: Records, wanted: Wanted, path: Path, options: ReadOptions, findings: Findings
) -> Drop:
    """Add a file's records up to the places `wanted`, or to each of its own if none is."""
    finder = PlaceFinder(with_one_spelling(records, findings), path, options, findings)
    places = finder.pick(wanted)
    if not places:
        return Drop(path, findings.file)
    depth = max(finder.depth, *map(len, places.values()))
    adder = _Adder(finder, finder.records, places, depth)
    is_listing = places is finder.listed
    if is_listing:
        places, whole = finder.with_whole(places, adder.hierarchy)
    else:
        whole = next((n for n, place in places.items() if place == WHOLE or len(places) == 1), None)
    drop = replace(adder.add_up(places), whole=whole)
    if is_listing or finder.is_nameless:
        picked = places if wanted or options.pick else {}
        outline, parts = Outliner(finder, picked).outline(adder.hierarchy)
        return replace(drop, outline=outline) if parts == places else drop
    return drop


def break_down(
    records: Records,
    wanted: Wanted,
    path: Path,
    options: ReadOptions,
    findings: Findings,
    in_pieces: bool = False,
) -> Drop:
    """All of a file's narrowest places and groups, and its own totals, with their outline.

    `in_pieces`, nothing is added up, so that a late row of any kind can be told.
    """
    finder = PlaceFinder(with_one_spelling(records, findings), path, options, findings)
    outliner = Outliner(finder, finder.pick(wanted) if wanted or options.pick else {})
    records, width = outliner.regrouped, outliner.width
    every = {", ".join(filter(None, u[:width])) or UNNAMED: u[:width] for u in records.units}
    adder = _Adder(finder, records, every, width, keeps_all=True)
    outline, parts = outliner.outline(adder.hierarchy)
    if in_pieces:
        outline, parts = outliner.in_pieces(adder.hierarchy, outline, parts)
        limits.enforce(len(parts), limits.PLACES, "places", path)
    return replace(adder.add_up(parts), outline=outline)


class _Adder:
    """Reads the records within `places`, and adds them up. A series is named by `depth` labels."""

    def __init__(
        self,
        finder: PlaceFinder,
        records: Records,
        places: Places,
        depth: int,
        keeps_all: bool = False,
    ):
        path, options, findings = finder.path, finder.options, finder.findings
        limits.enforce(len(places), limits.PLACES, "places", path)
        self.finder = finder
        self.records = records = _without_bad_series(records, depth)
        units, target, owners = _units_of(
            places | {"": WHOLE} if keeps_all else places, records.units
        )
        self.target = target
        if all(np.isnan(own.value).all() for own in records.fields):
            _refuse_bad_cells(records.fields, path)
        self.sources = QuantityReader(records, target, owners, path, options, findings).read()
        main = next((own for own in self.sources.values() if len(own.series.known())), None)
        if main is None:
            _refuse_bad_cells(records.fields, path)
            raise InputError(f"every count for {', '.join(places)} is empty or unknown.", path)
        _check_dates(records, main.series, path, options)
        about = main.is_cumulative, records, finder.own_names, options, path
        adds = all(UNITS[s.measured_in or "count"].adds_by == "sum" for s in self.sources.values())
        self.hierarchy = Hierarchy(units, main.series, *about, adds)

    def add_up(self, places: Places) -> Drop:
        finder, sources, names = self.finder, self.sources, sorted(places)
        path, findings, hierarchy = finder.path, finder.findings, self.hierarchy
        summation = hierarchy.summation([places[name] for name in names])
        faults = self._faults(places)
        units = {quantity: own.measured_in for quantity, own in sources.items() if own.measured_in}
        checks = []
        if hierarchy.adds and not any(own.bad_cells for own in sources.values()):
            checks = list_totals(hierarchy.steps, _by_quantity(sources), places, findings)
        # Steps above the places tell which of the rows that are left over are totals.
        every = summation.with_steps(hierarchy.steps)
        receipt = account(self.records, self.target, sources, every, checks)
        _note_sums(summation, self.records, names, findings)
        counts = PlaceCounter(summation, names, path, findings).count_all(sources)
        told = finder.options.trust, None, finder.country, self.records.dated_by
        drop = Drop(
            path, findings.file, names, counts, *told, units, faults, receipt=receipt
        ).without(faults)
        if not drop.last_day:
            _refuse_bad_cells(self.records.fields, path)
        return drop

    def _faults(self, places: Places) -> dict[tuple[str, str], Sentence]:
        """The bad cell that costs each place and quantity its series."""
        faults, findings = dict[tuple[str, str], Sentence](), self.finder.findings
        names = {place: name for name, place in places.items()}
        # A column is no source at all if its every series has a bad cell.
        bad = {
            str(
                own.meaning.quantity if own.meaning.quantity in QUANTITIES else CASES
            ): own.bad_cells
            for own in self.records.fields
            if not len(own.value)
        }
        bad |= {quantity: source.bad_cells for quantity, source in self.sources.items()}
        for quantity, cells in bad.items():
            for unit, (line, header, text) in sorted(cells.items(), key=lambda pair: pair[1]):
                labels = self.records.units[unit]
                about: dict[str, Any] = {
                    "header": header,
                    "text": text,
                    "source": findings.file,
                    "row": line,
                }
                for name in filter(None, (names.get(labels[:n]) for n in range(len(labels) + 1))):
                    faults.setdefault((name, quantity), Sentence("warning.bad_cell", about))
                    findings.add("warning.bad_cell", place=name, line=line, **about)
        return faults


def _without_bad_series(records: Records, depth: int) -> Records:
    """Leave out every row of a series that has a bad cell, so that it has no say in the others."""
    fields = []
    for own in records.fields:
        bad = {records.units[unit][:depth] for unit in own.bad_cells}
        is_sound = np.array([unit[:depth] not in bad for unit in records.units])
        fields.append(own.select(is_sound[own.unit]) if bad else own)
    return replace(records, fields=fields)


def _refuse_bad_cells(fields: list[Field], path: Path) -> None:
    """Refuse a file whose bad cells leave nothing to go on with."""
    for own in fields:
        for line, header, text in sorted(own.bad_cells.values()):
            cause = f"{text!r} under {header!r} cannot be read, and no other series is left."
            raise InputError(f"{cause} Mend it, or empty the cell if unknown.", path, line)


def _by_quantity(sources: dict[str, QuantityCounts]) -> dict[str, tuple[FlatSeries, bool]]:
    return {quantity: (own.series, own.is_cumulative) for quantity, own in sources.items()}


def _units_of(places: Places, units: list[Labels]) -> tuple[list[Labels], np.ndarray, list[str]]:
    """The different units within `places`, each unit's index among them or -1, and their places."""
    names = {place: name for name, place in places.items()}
    depths = sorted({len(place) for place in names}, reverse=True)
    owners = {
        unit: name
        for unit in units
        for name in [names[unit[:depth]] for depth in depths if unit[:depth] in names][:1]
    }
    index = {unit: n for n, unit in enumerate(owners)}
    return list(owners), np.array([index.get(unit, -1) for unit in units]), list(owners.values())


def _check_dates(records: Records, picked: FlatSeries, path: Path, options: ReadOptions) -> None:
    """Refuse a date of the places picked that is a year from all the others, or too long a span."""
    days, own = np.unique(np.concatenate([np.unique(f.day) for f in records.fields])), picked.day
    is_close = len(days) >= 5 and np.median(np.diff(days)) <= 31 and not records.span
    # Totals of the year so far begin with the zero of New Year, which may be long before.
    days = days[1:] if records.planner.plan.totals_restart else days
    for stray, neighbour in (days[:2], days[:-3:-1]) if is_close and not options.trust else ():
        rows = np.flatnonzero((own == stray) & (picked.lengths < _STRAY_DAYS))
        if len(rows) and abs(stray - neighbour) >= _STRAY_DAYS:
            cause = f"{iso(stray)} is far from every other date; the nearest is {iso(neighbour)}."
            advice = f"Mend the year. {advise_if(('it is right', advise('trust', 'true')))}"
            raise InputError(f"{cause} {advice}", path, picked.line[rows].min())
    unit, line = "days from the first date to the last", picked.line[own.argmax()]
    limits.enforce(np.ptp(own), limits.SPAN_DAYS, unit, path, line)


def _note_sums(
    summation: Summation, records: Records, names: list[str], findings: Findings
) -> None:
    added = records.strata[max(len(records.strata) - len(summation.steps), 0) :]
    if headers := [stratum.header for stratum in added if stratum.header]:
        findings.add("note.strata", headers=headers)
    for step, target in zip(summation.steps, summation.targets[1:], strict=True):
        parts = np.bincount(step.parent, step.wholes.part)
        is_sum = (target >= 0) & (parts > 1) & (np.bincount(step.parent, step.wholes.whole) == 0)
        if len(step.units[0]) <= len(records.place_headers):
            for parent in findings.listable("note.summed", np.flatnonzero(is_sum)):
                findings.add("note.summed", place=names[target[parent]], count=parts[parent])
