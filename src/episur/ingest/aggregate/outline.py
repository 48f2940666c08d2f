"""How a file's series fit together: its narrowest places and groups, and its own totals."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from episur.core.errors import InputError
from episur.data.breakdown import Part, PlacePath
from episur.data.countries import TOTAL, find_countries
from episur.data.keys import ALL
from episur.data.place_names import is_total
from episur.ingest import names
from episur.ingest.aggregate.places import WHOLE, PlaceFinder, Places, are_countries
from episur.ingest.aggregate.summing import Hierarchy
from episur.ingest.interpret.dimensions import Stratum
from episur.ingest.interpret.head import find_column
from episur.ingest.interpret.records import Labels, Records


@dataclass
class Outline:
    """What `Breakdown` needs to know of one file. `doubts` say why its places cannot be added."""

    parts: dict[str, Part] = field(default_factory=dict)
    picked: dict[str, PlacePath] = field(default_factory=dict)
    subtotals: set[PlacePath] = field(default_factory=set)
    group_subtotals: set[tuple[str, str]] = field(default_factory=set)
    whole_name: str | None = None
    total_label: str | None = None
    within: str | None = None
    country: str | None = None
    are_countries: bool | None = None
    doubts: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Outliner:
    """`picked` are the places that the user named, which may lie deeper than those listed."""

    finder: PlaceFinder
    picked: Places

    @cached_property
    def depths(self) -> list[int]:
        """How many labels name a place at each level."""
        finder, headers = self.finder, self.finder.records.place_headers
        if levels := [find_column(headers, name) for name in finder.options.levels]:
            return [column + 1 for column in levels if column is not None]
        if finder.is_nameless:
            return [0]
        listed = finder.listed.values()
        own = [len(p) for p in self.picked.values() if any(x[: len(p)] != p for x in listed)]
        return list(range(min([finder.depth, *own]), max([finder.depth, *own]) + 1))

    @property
    def width(self) -> int:
        """How many labels name a series, once the records are `regrouped`."""
        return self.depths[-1] + len(self.finder.options.by)

    @cached_property
    def regrouped(self) -> Records:
        """The records with their groups' labels just after those of the narrowest level."""
        records, depth = self.finder.records, self.depths[-1]
        if not self.finder.options.by:
            return records
        places, groups = records.place_headers, []
        for header in self.finder.options.by:
            if (n := find_column([each.header for each in records.strata], header)) is None:
                cause = f"{header!r} holds dates, counts or their names, so it cannot be a group."
                raise InputError(cause, self.finder.path)
            groups.append(len(places) + n)
        columns = [Stratum(header, is_place=True) for header in places] + records.strata
        order = [*groups, *(i for i in range(depth, len(columns)) if i not in groups)]
        units = [(*unit[:depth], *(unit[i] for i in order)) for unit in records.units]
        strata = [columns[i] for i in order]
        return replace(records, units=units, place_headers=places[:depth], strata=strata)

    def outline(self, hierarchy: Hierarchy) -> tuple[Outline, Places]:
        """The outline, and the labels that the units of each of its parts begin with."""
        finder, depth = self.finder, self.depths[-1]
        found = Outline(within=finder.common_place, country=finder.country or self._wider_country)
        if self.depths[0]:
            found.are_countries = are_countries(finder.records.place_headers[self.depths[0] - 1])
        kinds = _Kinds.of(hierarchy, self.width)
        for n in range(1, self.width + 1) if hierarchy.adds else ():
            if n > depth and (doubts := hierarchy.step(n).wholes.doubts):
                raise InputError(doubts[0], finder.path)
            found.doubts += hierarchy.step(n).wholes.doubts
        units = sorted({unit[: self.width] for unit in hierarchy.units})
        paths = {p: self._path(p, kinds, found) for p in dict.fromkeys(u[:depth] for u in units)}
        places: Places = {}
        for unit in units:
            if (path := paths[unit[:depth]]) is not None:
                groups = tuple(
                    self._group(unit[:n], kinds, found) for n in range(depth + 1, self.width + 1)
                )
                name = ", ".join([*(reversed(path) if path else [f"({TOTAL})"]), *groups])
                found.parts.setdefault(name, Part(path, groups))
                places.setdefault(name, unit)
        widest = {path[:1] for path in paths.values() if path is not None}
        for name, place in self.picked.items():
            is_whole = len(place) < self.depths[0] or place == WHOLE
            own = () if is_whole else self._path(place, kinds, found) or ()
            found.picked[name] = min(widest) if is_whole and len(widest) == 1 else own
        return found, places

    def in_pieces(
        self, hierarchy: Hierarchy, found: Outline, places: Places
    ) -> tuple[Outline, Places]:
        """The outline, with each part as the rows of labels that add up to it."""
        kinds, names_of = _Kinds.of(hierarchy, hierarchy.width), {u: n for n, u in places.items()}
        have_total = {unit[:-1] for unit in kinds.wholes}
        parts, pieces = {}, {}
        for unit in sorted(hierarchy.units):
            is_added = all(
                unit[:n] in kinds.wholes
                if unit[: n - 1] in have_total
                else unit[:n] not in kinds.subtotals
                for n in range(self.width + 1, len(unit) + 1)
            )
            if is_added and (name := names_of.get(unit[: self.width])):
                labels = (
                    unit[n] or kinds.unknown(unit[: n + 1]) for n in range(self.width, len(unit))
                )
                piece = ", ".join(labels)
                own = f"{name} / {' / '.join(unit[self.width :])}"
                parts[own], pieces[own] = found.parts[name]._replace(piece=piece), unit
        return replace(found, parts=parts), pieces

    @cached_property
    def _names(self) -> Mapping[Labels, str]:
        """The names of the widest places."""
        if self.depths == [0]:
            return {WHOLE: next(iter(self.picked or self.finder.pick({})))}
        return {place: name for name, place in self.finder.places_at(self.depths[0]).items()}

    @property
    def _wider_country(self) -> str | None:
        """The country whose states or provinces are in a column before that of the places."""
        for column in range(self.depths[0] - 1):
            labels = sorted({unit[column] for unit in self.finder.records.units})
            if found := find_countries(labels, are_countries=False):
                return next(iter(found.values())).name
        return None

    def _path(self, place: Labels, kinds: "_Kinds", found: Outline) -> PlacePath | None:
        """Where a place belongs. None is for a nameless sum of some others, which is left out."""
        first, verbatim = self.depths[0], self.finder.records.publisher.verbatim
        if len(self._names) == 1 and len(place) == first:
            return (self._names[place],)
        path: PlacePath = ()
        for depth in range(1, len(place) + 1):
            own, label = place[:depth], place[depth - 1]
            is_nameless = names.is_blank(label) or is_total(label)
            is_only = own in kinds.only and is_nameless and (depth > first or is_total(label))
            if own in kinds.wholes or (is_only and depth >= first):
                is_of_all = depth > first or all(place[:n] in kinds.only for n in range(1, depth))
                deeper = (place[:n] for n in range(depth + 1, len(place) + 1))
                if not all(each in kinds.wholes or each in kinds.only for each in deeper):
                    return None
                if is_of_all:
                    if not path:
                        found.total_label = label
                        found.whole_name = label if verbatim or not is_nameless else None
                    return path
            is_sum = own in kinds.wholes or own in kinds.subtotals or is_only
            if is_sum and is_nameless and not verbatim and not (is_only and depth < first):
                return None
            if depth == first:
                is_unknown = not label and (self.finder.common_place or not self._names[own])
                path = (kinds.unknown(own) if is_unknown else self._names[own],)
            elif depth > first:
                # Johns Hopkins leaves a country's mainland with no name of its own.
                is_mainland = self.finder.records.publisher.countries
                path = (*path, label or (path[-1] if is_mainland else kinds.unknown(own)))
            if is_sum and depth >= first:
                found.subtotals.add(path)
        return path

    def _group(self, own: Labels, kinds: "_Kinds", found: Outline) -> str:
        label, column = own[-1], self.finder.options.by[len(own) - self.depths[-1] - 1]
        if own in kinds.wholes or (own in kinds.only and is_total(label)):
            return ALL
        label = f"{label} (part)" if label == ALL else label or kinds.unknown(own)
        if own in kinds.subtotals:
            found.group_subtotals.add((column, label))
        return label


@dataclass(frozen=True)
class _Kinds:
    """Which places and groups are their siblings' total, a sum of some of them, or have none."""

    every: set[Labels]
    wholes: set[Labels]
    subtotals: set[Labels]
    only: set[Labels]

    @classmethod
    def of(cls, hierarchy: Hierarchy, width: int) -> "_Kinds":
        kinds = cls(set(), set(), set(), set())
        for step in map(hierarchy.step, range(1, width + 1)):
            marks = step.wholes.whole, step.wholes.part, step.siblings
            for unit, is_whole, is_part, siblings in zip(step.units, *marks, strict=True):
                kinds.every.add(unit)
                if is_whole or not is_part:
                    (kinds.wholes if is_whole else kinds.subtotals).add(unit)
                if siblings == 1:
                    kinds.only.add(unit)
        return kinds

    def unknown(self, own: Labels) -> str:
        """The name for a part with no label."""
        return "Unspecified" if (*own[:-1], "Unknown") in self.every else "Unknown"
