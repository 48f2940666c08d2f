"""Several drops as one series: the drop that reaches the latest date wins."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import reduce
from typing import TypedDict

import numpy as np

from episur.core.errors import InputError
from episur.data.place_names import place_key
from episur.data.quantities import QUANTITIES
from episur.ingest.aggregate.drop import Drop
from episur.ingest.aggregate.history import FileVersions, differences
from episur.ingest.findings import Findings, iso
from episur.ingest.flat_series import NOTHING, FlatSeries, all_rows, joined
from episur.ingest.merge.agreement import align

# A merged series' `line` also holds the index of the file, above any line number.
_FILE_STEP = 1 << 32


class Newest(TypedDict):
    """What the drop that reaches the latest date added and revised. Dates are ISO text."""

    file: str
    through: str
    previous_through: str | None
    added_days: int
    added_from: str | None
    added_to: str | None
    revised_values: int
    revised_from: str | None
    revised_to: str | None
    files: list[dict[str, str]]


@dataclass(frozen=True)
class Layer:
    """One drop's counts of one quantity: its totals, and the new counts that it gives itself."""

    totals: FlatSeries
    new: FlatSeries
    history: FileVersions | None
    last_day: int

    @property
    def known_on(self) -> int:
        published = self.history.published if self.history else self.totals.known().day
        return max(self.last_day, int(published.max(initial=0)))


@dataclass(frozen=True)
class Merged:
    """`layers` has each quantity's drops from the oldest, and `totals` its merged totals.

    `units` names each unit that is not a count, and the `faulty` places have a bad cell.
    """

    places: list[str]
    layers: dict[str, list[Layer]]
    totals: dict[str, FlatSeries]
    files: list[str]
    newest: Newest
    dated_by: str | None
    units: dict[str, str]
    faulty: set[str]

    def add_finding(
        self, findings: Findings, key: str, series: FlatSeries, row: int, /, **values: object
    ) -> None:
        """Add a finding about a row of merged totals, with the file and line that it came from."""
        (place, day), (file, line) = series.locate(row), divmod(int(series.line[row]), _FILE_STEP)
        about = findings.about(self.files[file])
        about.add(key, place=self.places[place], day=day, line=line, **values)


def counts_in(layers: list[Layer]) -> FlatSeries:
    """The new counts by period that drops give together."""
    totals = reduce(lambda older, layer: layer.totals.over(older), layers[1:], layers[0].totals)
    lines = totals.valued(totals.line.astype(float))
    stated = joined([own.new[lines.at(own.new.key) == own.new.line] for own in layers])
    counts = stated.over(differences(totals)) if len(stated) else differences(totals)
    if len(layers) == 1 or not len(stated):
        return counts
    # One drop's week stands for another's days within it.
    next_start = np.minimum.accumulate((counts.key - counts.lengths + 1)[::-1])[::-1]
    return counts[counts.key < np.append(next_start[1:], np.inf)]


def merge(drops: list[Drop], place: str | None, findings: Findings) -> Merged:
    """Lay each drop over those that end earlier, and list each value that it changes."""

    def is_base(drop: Drop) -> bool:
        return place is not None and drop.path.stem == place

    def rank(drop: Drop) -> tuple[object, ...]:
        published = [own.history.published[-1] for own in drop.counts.values() if own.history]
        return drop.last_day, max(published, default=0), not is_base(drop), _natural(drop.name)

    lost = {about for drop in drops for about in drop.faults}
    drops = _with_shared_places([drop.without(lost) for drop in sorted(drops, key=rank)])
    _refuse_other_units(drops)
    places, newest, files = drops[0].places, drops[-1], [drop.name for drop in drops]
    totals, layers = dict[str, FlatSeries](), defaultdict(list)
    earlier, revised = [], [NOTHING.key]
    for quantity in QUANTITIES:
        aligned = align(sorted(drops, key=lambda drop: not is_base(drop)), quantity, findings)
        for index, drop in enumerate(drops):
            if drop is newest and quantity in totals:
                earlier.append(totals[quantity])
            if drop.name not in aligned:
                continue
            own = drop.counts[quantity]
            series, new = _of_file(aligned[drop.name], index), _of_file(own.new, index)
            layers[quantity].append(Layer(series, new, own.history, drop.last_day))
            if quantity in totals:
                days = _list_revisions(series, totals[quantity], quantity, places, files, findings)
                revised += [days] if drop is newest else []
                series = series.over(totals[quantity])
            totals[quantity] = series
    summary = _summary(drops, all_rows(earlier).known(), np.concatenate(revised))
    return Merged(
        places,
        dict(layers),
        totals,
        files,
        summary,
        newest.dated_by,
        newest.units,
        {place for place, _ in lost},
    )


def _refuse_other_units(drops: list[Drop]) -> None:
    firsts: dict[str, Drop] = {}
    for drop in drops:
        for quantity in drop.counts:
            first = firsts.setdefault(quantity, drop)
            own, other = (each.units.get(quantity, "count") for each in (drop, first))
            if own != other:
                cause = f"the unit of its {quantity} is {own}, but in {first.name} it is {other}."
                raise InputError(f"{cause} Move out the file that does not belong.", drop.path)


def _of_file(series: FlatSeries, index: int) -> FlatSeries:
    return replace(series, line=series.line + np.int64(index * _FILE_STEP)) if index else series


def _summary(drops: list[Drop], before: FlatSeries, revised: np.ndarray) -> Newest:
    """`before` marks the counts that the older drops had, and `revised` has each change's day."""
    newest = drops[-1]
    own = all_rows([counted.totals for counted in newest.counts.values()]).known()
    added = np.unique(own.day[~before.has(own.key)])
    return {
        "file": newest.name,
        "through": iso(newest.last_day),
        "previous_through": iso(drops[-2].last_day) if len(drops) > 1 else None,
        "added_days": len(added),
        "added_from": iso(added.min()) if len(added) else None,
        "added_to": iso(added.max()) if len(added) else None,
        "revised_values": len(revised),
        "revised_from": iso(revised.min()) if len(revised) else None,
        "revised_to": iso(revised.max()) if len(revised) else None,
        "files": [{"file": drop.name, "through": iso(drop.last_day)} for drop in drops],
    }


def _natural(name: str) -> tuple[list[int | str], str]:
    """Sorts `x (10).csv` after `x (9).csv`, and both after `x.csv`."""
    stem = re.sub(r"(\.\w{2,4})?(\.gz)?$", "", name.casefold(), count=1)
    return [int(p) if i % 2 else p for i, p in enumerate(re.split(r"([0-9]+)", stem))], name


def _with_shared_places(drops: list[Drop]) -> list[Drop]:
    """Index all drops by one list of places, each spelled as its newest drop does."""
    spellings: dict[str, list[str]] = defaultdict(list)
    renamed = []
    for drop in reversed(drops):
        own, names = set(drop.places), []
        for name in drop.places:
            known = spellings[place_key(name)]
            if len(known) == 1 and known[0] not in own and known[0] not in names:
                name = known[0]
            names.append(name)
        for name in names:
            if name not in spellings[place_key(name)]:
                spellings[place_key(name)].append(name)
        renamed.append(names)
    places = sorted({name for names in renamed for name in names})
    index = {name: i for i, name in enumerate(places)}
    pairs = zip(drops, reversed(renamed), strict=True)
    return [drop.indexed_by(places, [index[name] for name in names]) for drop, names in pairs]


def _list_revisions(
    series: FlatSeries,
    older: FlatSeries,
    quantity: str,
    places: list[str],
    files: list[str],
    findings: Findings,
) -> np.ndarray:
    """The day of each value that `series` changes."""
    old = older.at(series.key)
    rows = np.flatnonzero(np.abs(series.value - old) > 0)
    for row in findings.listable("note.revised", rows):
        (place, day), (file, line) = series.locate(row), divmod(int(series.line[row]), _FILE_STEP)
        older_file = int(older.line[np.searchsorted(older.key, series.key[row])]) // _FILE_STEP
        findings.about(files[file]).add(
            "note.revised",
            place=places[place],
            day=day,
            line=line,
            quantity=quantity,
            old=old[row],
            new=series.value[row],
            older=files[older_file],
        )
    return series.day[rows]
