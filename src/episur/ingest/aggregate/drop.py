"""One file's records as counts for each place."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from episur.core.errors import InputError
from episur.data.quantities import CASES
from episur.ingest import limits
from episur.ingest.advice import advise, advise_if
from episur.ingest.aggregate.counter import Counted, PlaceCounter
from episur.ingest.aggregate.places import WHOLE, PlaceFinder, Places, Wanted, with_one_spelling
from episur.ingest.aggregate.sources import QuantityCounts, QuantityReader
from episur.ingest.aggregate.summing import Hierarchy, Summation, list_totals
from episur.ingest.findings import Findings, iso
from episur.ingest.flat_series import FlatSeries
from episur.ingest.interpret.records import Labels, Records
from episur.ingest.options import ReadOptions

_STRAY_DAYS = 330


@dataclass(frozen=True)
class Drop:
    """One file's counts, by quantity. `whole` is the place that the others make up."""

    path: Path
    name: str
    places: list[str] = field(default_factory=list)
    counts: dict[str, Counted] = field(default_factory=dict)
    trusted: bool = False
    whole: str | None = None
    country: str | None = None
    dated_by: str | None = None

    @cached_property
    def last_day(self) -> int:
        """The last day with a count of cases or, in a file with none, of anything."""
        last = {q: int(own.totals.known().day.max(initial=0)) for q, own in self.counts.items()}
        return last.get(CASES) or max(last.values(), default=0)

    def indexed_by(self, places: list[str], target: Sequence[int]) -> "Drop":
        counts = {q: own.moved(np.array(target)) for q, own in self.counts.items()}
        return replace(self, places=places, counts=counts)


def aggregate(
    records: Records, wanted: Wanted, path: Path, options: ReadOptions, findings: Findings
) -> Drop:
    """Add a file's records up to the places `wanted`, or to each of its own if none is.

    To bound the memory, the records' fields are emptied once they have been read.
    """
    records = with_one_spelling(records, findings)
    finder = PlaceFinder(records, path, options, findings)
    places = finder.pick(wanted)
    if not places:
        return Drop(path, findings.file)
    limits.enforce(len(places), limits.PLACES, "places", path)
    units, target, owners = _units_of(places, records.units)
    sources = QuantityReader(records, target, owners, path, options, findings).read()
    main = next((own for own in sources.values() if len(own.series.known())), None)
    if main is None:
        raise InputError(f"every count for {', '.join(places)} is empty or unknown.", path)
    _check_dates(records, main.series, path, options)
    records.fields.clear()
    about = main.is_cumulative, records, finder.own_names, options, path
    hierarchy = Hierarchy(units, main.series, *about)
    if places is finder.listed:
        places, whole = finder.with_whole(places, hierarchy)
    else:
        whole = next((n for n, place in places.items() if place == WHOLE or len(places) == 1), None)
    names = sorted(places)
    summation = hierarchy.summation([places[name] for name in names])
    list_totals(hierarchy.steps, _by_quantity(sources), places, findings)
    _note_sums(summation, records, names, findings)
    counts = PlaceCounter(summation, names, path, findings).count_all(sources)
    told = options.trust, whole, finder.country, records.dated_by
    return Drop(path, findings.file, names, counts, *told)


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
    if headers := [stratum.header for stratum in records.strata if stratum.header]:
        findings.add("note.strata", headers=headers)
    for step, target in zip(summation.steps, summation.targets[1:], strict=True):
        parts = np.bincount(step.parent, step.wholes.part)
        is_sum = (target >= 0) & (parts > 1) & (np.bincount(step.parent, step.wholes.whole) == 0)
        if len(step.units[0]) <= len(records.place_headers):
            for parent in findings.listable("note.summed", np.flatnonzero(is_sum)):
                findings.add("note.summed", place=names[target[parent]], count=parts[parent])
