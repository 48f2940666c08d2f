"""Which places a file holds, and which of them are wanted."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from episur.core.errors import InputError
from episur.data.countries import country_named, name_of_sum
from episur.data.frames import UNNAMED
from episur.data.place_names import country_of, is_total, is_unassigned, place_key, regions, squash
from episur.ingest import names
from episur.ingest.advice import advise, advise_if, listing
from episur.ingest.aggregate.summing import Hierarchy
from episur.ingest.findings import Findings
from episur.ingest.flat_series import pack
from episur.ingest.interpret.head import find_column
from episur.ingest.interpret.records import Labels, Records
from episur.ingest.options import ReadOptions

# The names to give the places asked for, each with the names that a file may call it.
Wanted = Mapping[str, Sequence[str]]
# Places by name, each as the labels that its units begin with.
Places = dict[str, Labels]
WHOLE: Labels = ()
# The level of places from which on a header is of parts of a country.
_OF_STATES = 2


def with_one_spelling(records: Records, findings: Findings) -> Records:
    """Make one place of names that differ only in case, accents or signs, unless dates clash."""
    units, field = records.units, records.fields[0]
    for depth in range(1, len(records.place_headers) + 1):
        spellings = defaultdict(list)
        for place in dict.fromkeys(unit[:depth] for unit in units):
            spellings[(*place[:-1], place_key(place[-1]))].append(place)
        alike = [each for each in spellings.values() if len(each) > 1]
        if not alike:
            continue
        members = defaultdict(list)
        for n, unit in enumerate(units):
            members[unit[:depth]].append(n)
        usual, tails = dict[Labels, Labels](), dict[Labels, int]()
        tail = np.array([tails.setdefault(unit[depth:], len(tails)) for unit in units])
        for each in alike:
            rows = [np.flatnonzero(np.isin(field.unit, members[place])) for place in each]
            keys = [np.unique(pack(tail[field.unit[own]], field.day[own])) for own in rows]
            shared = sum(map(len, keys)) - len(np.unique(np.concatenate(keys)))
            if 2 * shared <= min(map(len, keys)):
                commonest = min(zip((-len(own) for own in rows), each, strict=True))[1]
                usual |= dict.fromkeys(each, commonest)
                spelled = list(map(_full_name, each))
                findings.add("note.spellings", place=_full_name(commonest), spellings=spelled)
        units = [usual.get(unit[:depth], unit[:depth]) + unit[depth:] for unit in units]
    return replace(records, units=units)


def _full_name(place: Labels) -> str:
    return ", ".join(filter(None, reversed(place)))


@dataclass(frozen=True)
class PlaceFinder:
    records: Records
    path: Path
    options: ReadOptions
    findings: Findings

    def pick(self, wanted: Wanted) -> Places:
        """The places asked for, or else all those of the widest column that tells places apart.

        Of several that are asked for, those that the file lacks are left out.
        """
        if pick := self.options.pick:
            wanted = {next(iter(wanted)) if len(wanted) == 1 else pick: [pick]}
        if len(wanted) > 1:
            found = {name: self._find(spellings) for name, spellings in wanted.items()}
            return {name: place for name, place in found.items() if place is not None}
        name, spellings = next(iter(wanted.items()), (None, []))
        if self.is_nameless or (name and self._is_one_code):
            self._refuse_another_country(spellings)
            return {name or self._known_country or next(iter(self.listed)): WHOLE}
        if name is None:
            return self.listed
        if (place := self._find(spellings)) is None:
            self._take_whole_or_refuse(name, spellings[0])
        return {name: place or WHOLE}

    @property
    def is_nameless(self) -> bool:
        """Whether the file names no place."""
        return not self._parts or list(self.listed) == [UNNAMED]

    def with_whole(self, places: Places, hierarchy: Hierarchy) -> tuple[Places, str | None]:
        """Settle a listing of all the places, and name the one that is their whole, if any is.

        A row that is only called a total is no place, but the setting `whole` adds the whole.
        """
        step = hierarchy.step(self.depth)
        wholes = {step.units[row] for row in np.flatnonzero(step.wholes.whole)}
        subtotals = {step.units[row] for row in np.flatnonzero(~step.wholes.part)}
        kept, verbatim = {}, self.records.publisher.verbatim
        for name, place in places.items():
            is_nameless = names.is_blank(place[-1]) or name in self._totals
            if is_nameless and place in subtotals and not verbatim:
                self.findings.add("note.total_row", label=name)
            elif not name:
                cause = "the row has counts but no place. Name the place, or delete the row."
                first = next(
                    n for n, u in enumerate(self.records.units) if u[: len(place)] == place
                )
                raise InputError(cause, self.path, self.records.unit_lines[first])
            else:
                kept["Unknown" if self._is_unassigned(place) else name] = place
        named = [name for name, place in kept.items() if place in wholes]
        if named and len(step.parents) == 1:
            return kept, named[0]
        if len(kept) == 1 and not wholes:
            return kept, next(iter(kept))
        # With `repeated: sum`, the rows of a country's states were asked to be added up.
        is_asked = self.options.whole or (self.options.repeated == "sum" and self.depth > 1)
        if not is_asked or ((self._are_countries or not hierarchy.adds) and not wholes):
            return kept, None
        parts = [name for name in kept if not is_unassigned(name)]
        within = self.common_place or self.country
        name, _ = name_of_sum(parts, within, country_named(within or ""), bool(wholes))
        name = f"{name} (total)" if name in kept else name
        return kept | {name: WHOLE}, name

    def _is_unassigned(self, place: Labels) -> bool:
        return not place[-1] and self.common_place is not None

    @cached_property
    def depth(self) -> int:
        """How many labels name a place: those down to the widest column that tells places apart."""
        headers = self.records.place_headers
        named = self.options.columns.get("place") or next(iter(self.options.levels), None)
        if (chosen := find_column(headers, named)) is not None:
            self.records.planner.decide(listed_by=headers[chosen])
            return chosen + 1
        if len(headers) < 2:
            return len(headers)
        planner = self.records.planner
        listed = planner.settle("listed_by", lambda: headers[self._guess_depth() - 1])
        chosen = find_column(headers, listed)
        return len(headers) if chosen is None else chosen + 1

    def _guess_depth(self) -> int:
        headers, units = self.records.place_headers, self.records.units
        for level in range(len(headers) - 1):
            if self.records.publisher.countries or len({unit[level] for unit in units}) > 1:
                return level + 1
            narrower = {unit[level + 1] for unit in units}
            is_last = len({unit[: len(headers)] for unit in units}) == 1
            if is_last or ("" in narrower and not self.options.whole):
                return level + 1
        return len(headers)

    @cached_property
    def listed(self) -> Places:
        return self.places_at(self.depth)

    @cached_property
    def _known_country(self) -> str | None:
        return self.records.publisher.country or country_of(self.listed)

    @cached_property
    def common_place(self) -> str | None:
        """The narrowest place that holds all those listed, if a column names it."""
        wider = {place[:-1] for place in self.listed.values()}
        labels = [x for x in wider.pop() if not names.is_blank(x)] if len(wider) == 1 else []
        return labels[-1] if labels else None

    @cached_property
    def country(self) -> str | None:
        """The country that the file is of, if a column or its places or its publisher tell."""
        headers, widest = self.records.place_headers, {unit[:1] for unit in self.records.units}
        if headers and len(widest) == 1 and _is_of_countries(headers[0], strictly=True):
            return widest.pop()[0] or None
        return self._known_country and self._known_country.title()

    @property
    def own_names(self) -> set[str]:
        return {place_key(name) for name in (self.country, self.common_place) if name}

    @cached_property
    def _totals(self) -> list[str]:
        """The listed rows that say that they are a total, or bear the country's name."""
        if self.records.publisher.verbatim:
            return []
        labels = {name: place[-1] if place else "" for name, place in self.listed.items()}
        return [
            name
            for name, label in labels.items()
            if is_total(label) or is_total(name) or place_key(label) == self._known_country
        ]

    @property
    def _parts(self) -> list[str]:
        return [name for name in self.listed if name not in self._totals]

    @property
    def _are_countries(self) -> bool:
        headers = self.records.place_headers
        return self.depth > 0 and _is_of_countries(headers[self.depth - 1])

    @property
    def _is_one_code(self) -> bool:
        """Whether the file is of one place, and gives only a code that cannot be checked."""
        kinds = map(names.place_header, self.records.place_headers)
        return len(self.listed) == 1 and all(kind and kind.is_code for kind in kinds)

    def places_at(self, depth: int) -> Places:
        """The places of one column. A name that two wider places share takes theirs too."""
        members: dict[Labels, Labels] = {}
        for unit in self.records.units:
            members.setdefault(unit[:depth], unit)
        uses, places = Counter(place[-1:] for place in members), {}
        for place, unit in members.items():
            name = place[-1] if place and uses[place[-1:]] == 1 else ""
            name = name or _full_name(place) or next(filter(is_total, unit[depth:]), "")
            places[name or UNNAMED * (len(members) == 1)] = place
        return places

    def _find(self, spellings: Sequence[str]) -> Labels | None:
        """The place with one of these names or codes, in any column."""
        is_whole = squash(spellings[0]) in names.listed("totals")
        if is_whole and not (self.records.publisher.verbatim and spellings[0] in self.listed):
            return WHOLE
        depths = range(1, len(self.records.place_headers) + 1)
        for depth in sorted(depths, key=lambda depth: depth != self.depth):
            places = self.listed if depth == self.depth else self.places_at(depth)
            for name in spellings:
                if (place := self._named(name, places)) is not None:
                    is_only_total = depth == self.depth and self._totals == [place[-1]]
                    return WHOLE if is_only_total and not is_total(name) else place
        for column in self.records.aliases:
            for name in spellings:
                if (place := self._aliased(name, column)) is not None:
                    return place
        if (country := self._known_country) and country in map(place_key, spellings):
            own = regions().get(country, set())
            present = own & set(map(place_key, self._parts))
            if self._totals or len(present) >= 0.75 * len(own):
                return WHOLE
        return None

    def _named(self, name: str, places: Places) -> Labels | None:
        """The place of this name, which may go on to its wider places: `Lime, Northland`."""
        alike = names.spellings_of(name, list(places))
        if not alike:
            key = place_key(name)
            alike = [
                label
                for label, place in places.items()
                if place[-1]
                and (
                    key == place_key(place[-1].split(" (")[0])
                    or key in (place_key(_full_name(place[n:])) for n in range(len(place)))
                )
            ]
        if len(alike) > 1:
            cause = f"there are {len(alike)} places called {name!r}: {listing(alike)}."
            raise InputError(f"{cause} Choose one. {advise('pick', *alike[:3])}", self.path)
        if alike and len(places) > 1:
            self.findings.add("note.picked", label=alike[0], count=len(places))
        return places[alike[0]] if alike else None

    def _aliased(self, name: str, column: dict[str, list[int]]) -> Labels | None:
        """The widest place whose rows are just those that have this other name or code."""
        units = self.records.units
        for label in names.spellings_of(name, list(column)):
            own = {units[n] for n in column[label]}
            for depth in range(1, len(self.records.place_headers) + 1):
                places = {unit[:depth] for unit in own}
                if len(places) > 1:
                    self._refuse_shared_code(name, places)
                if all(unit in own for unit in units if unit[:depth] in places):
                    return places.pop()
        return None

    def _refuse_shared_code(self, name: str, places: set[Labels]) -> None:
        full = sorted(map(_full_name, places))
        cause = f"{name!r} stands for several places: {listing(full)}."
        raise InputError(f"{cause} Choose one. {advise('pick', 'NAME')}", self.path)

    def _refuse_another_country(self, spellings: Sequence[str]) -> None:
        country, keys = self._known_country, {place_key(name) for name in spellings}
        is_other = country and country not in keys and keys & set(regions())
        if is_other and not self.options.trust:
            cause = f"these are the columns of {country}'s file, not {spellings[0]}'s."
            advice = advise_if(("it is right", advise("trust", "true")))
            raise InputError(f"{cause} Move the file to its own folder. {advice}", self.path)

    def _take_whole_or_refuse(self, place: str, name: str) -> None:
        """Refuse a name that the file lacks, unless it may well be that of the file's whole."""
        present, country = list(self.listed), self._known_country
        near = names.nearest(name, present + [x for own in self.records.aliases for x in own])
        if not (near or country or self.country or self._are_countries or self.options.pick):
            if self._totals:
                self.findings.add("warning.total_row", place=place, label=self._totals[0])
                return
            # A line list seldom names its own country.
            if self.records.span and names.is_country(name):
                self.findings.add("warning.whole", place=place, count=len(present))
                return
        holds = "The nearest names are" if near else f"It has {country}'s" if country else "It has"
        choices = [("the place has another name there", advise("pick", "NAME"))]
        if len(present) > 1 and not self._are_countries:
            choices.append(("it is all of them together", advise("pick", "total")))
        raise InputError(
            f"the file has no place {name!r}. {holds} {listing(near or present)}. "
            f"If the file is of another place, move it. {advise_if(*choices)}",
            self.path,
        )


def are_countries(header: str) -> bool | None:
    """Whether a column holds countries, if its header says."""
    kind = names.place_header(header)
    if kind and kind.level >= _OF_STATES and not names.has_word(header, "any_region"):
        return False
    return _is_of_countries(header, strictly=True) or None


def _is_of_countries(header: str, strictly: bool = False) -> bool:
    """Whether a column may hold countries. `strictly`, a header such as `location` does not say."""
    kind, is_general = (
        names.place_header(header),
        {"location", "entity"} & set(names.words_of(header)),
    )
    return kind is not None and kind.level == 0 and not (strictly and (is_general or kind.is_code))
