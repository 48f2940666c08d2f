"""Data as their source breaks them down, by place and group, and the dataset that they make."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import pandas as pd

from episur.core.text import Sentence
from episur.data.countries import Country, country_named, find_countries, name_of_sum
from episur.data.counts import known_on
from episur.data.dataset import Dataset, Place
from episur.data.keys import ALL, Key
from episur.data.place_names import is_total, is_unassigned
from episur.data.quantities import DENOMINATOR, IMPORTED, choose_target
from episur.data.series import Series, split_versions
from episur.data.sums import add_series, share_of, with_denominator
from episur.data.totals import SeriesTree
from episur.data.units import COUNT, UNITS

# A place's own label at each level, from the widest. The whole has none.
PlacePath = tuple[str, ...]


class Part(NamedTuple):
    """Where one of the source's series belongs. A total that it gives has the group `all`.

    piece: what tells it from others of its place and groups, which are not kept apart.
    """

    path: PlacePath
    groups: tuple[str, ...] = ()
    piece: str = ""


@dataclass(frozen=True)
class Breakdown:
    """The series that a source gives, and how they fit together.

    versions: a versions table, whose `place` is a key of `parts`.
    units: the name of each quantity's unit, if it is not a count.
    faults: why a part's quantity could not be read.
    subtotals, group_subtotals: the places, and the (column, group), that add up some siblings.
    whole_name: what the source calls the whole, if it names it.
    total_label: the label of the whole's own rows, which may be only `Total`.
    within: the place that holds all the others, if a column or the publisher says.
    country: the country that the source is of, if it tells.
    are_countries: whether the widest places are countries, if their header says.
    can_add: whether the widest places can safely be added.
    picked: the places that the user named, under those names.
    shows_whole, shows_all: whether the whole was asked for, and whether even remainders were.
    has_denominator: whether the quantity `DENOMINATOR` is what the others are a share of.
    may_share: the columns of groups that may have one denominator between them.
    """

    versions: pd.DataFrame
    parts: Mapping[str, Part]
    units: Mapping[str, str] = field(default_factory=dict)
    faults: Mapping[tuple[str, str], Sentence] = field(default_factory=dict)
    levels: tuple[str, ...] = ()
    by: tuple[str, ...] = ()
    subtotals: Collection[PlacePath] = ()
    group_subtotals: Collection[tuple[str, str]] = ()
    whole_name: str | None = None
    total_label: str | None = None
    within: str | None = None
    country: str | None = None
    are_countries: bool | None = None
    can_add: bool = True
    picked: Mapping[str, PlacePath] = field(default_factory=dict)
    shows_whole: bool = False
    shows_all: bool = False
    has_denominator: bool = False
    may_share: Collection[str] = ()
    findings: tuple[Sentence, ...] = ()

    @classmethod
    def of(
        cls, versions: pd.DataFrame, places: Iterable[str] = (), whole: str | None = None
    ) -> "Breakdown":
        """Of a versions table, and further `places` with no counts.

        Unless the `whole` is named, it is the place that is called a total, or adds up the others.
        """
        names = sorted({*map(str, versions["place"].unique()), *places})
        whole = (whole or _whole_among(versions, names)) if len(names) > 1 else None
        parts = {name: Part(() if name == whole else (name,)) for name in names}
        pairs = (
            versions[["quantity", "unit"]].drop_duplicates().to_numpy()
            if "unit" in versions
            else ()
        )
        units = {quantity: unit for quantity, unit in pairs if unit != COUNT.name}
        return cls(versions, parts, units, whole_name=whole, shows_whole=whole is not None)

    def dataset(
        self, target: str | None = None, country: str | None = None, estimate: bool = True
    ) -> Dataset:
        """The dataset, with every total. `country` settles that of every place."""
        places, given = self._places(country), self._given(estimate)
        faults = {self._key(*about): why for about, why in sorted(self.faults.items())}
        present = {key.quantity for key in (*given, *faults)}
        target = choose_target(target, present - {DENOMINATOR} if self.has_denominator else present)
        unit = UNITS[self.units.get(target, COUNT.name)]
        for key in (self._key(name, target) for name in self.parts):
            given.setdefault(key, Series.empty(key, unit))
        findings = self.findings
        if self.has_denominator:
            given, findings = self._as_shares(given, target)
            for key in [key for key in faults if key.quantity == DENOMINATOR]:
                faults.setdefault(key._replace(quantity=target), faults[key])
        parents = {n: p.parent for n, p in places.items() if p.parent and not p.is_subtotal}
        totals = SeriesTree(parents, self.group_subtotals, self.may_share, estimate=estimate)
        series = totals.complete(given, faults)
        if self.has_denominator:
            # Groups may share one, so that the sum of theirs is too large.
            series |= {each.out_of.key: each.out_of for each in series.values() if each.out_of}
        for key, why in list(faults.items()):
            faults = dict.fromkeys(totals.above(key), why) | faults
        return Dataset(
            series,
            places,
            target,
            frozenset(self._names[path] for path in self._shown()),
            self.levels,
            self.by,
            faults=dict(sorted(faults.items())),
            is_compact=bool(self.levels or self.by),
            findings=findings,
        )

    def _key(self, name: str, quantity: str) -> Key:
        path, groups, _ = self.parts[name]
        return Key(self._names[path], tuple(zip(self.by, groups, strict=True)), quantity)

    def _given(self, estimate: bool) -> dict[Key, Series]:
        pieces: dict[Key, dict[str, Series]] = defaultdict(dict)
        for each in split_versions(self.versions):
            key, unit = self._key(each.place, each.quantity), self.units.get(each.quantity)
            own = replace(each, place=key.place, groups=key.groups)
            own = replace(own, unit=UNITS[unit], earlier=None) if unit else own
            pieces[key][self.parts[each.place].piece] = own
        return {
            key: own[""] if list(own) == [""] else add_series(key, own, estimate)
            for key, own in pieces.items()
        }

    def _as_shares(
        self, given: Mapping[Key, Series], target: str
    ) -> tuple[dict[Key, Series], tuple[Sentence, ...]]:
        shares, findings = {k: s for k, s in given.items() if k.quantity != IMPORTED}, []
        for key in sorted(key for key in given if key.quantity == target):
            other = key._replace(quantity=DENOMINATOR)
            own, below = given[key], given.get(other, Series.empty(other))
            shares[key] = (share_of if own.unit == COUNT else with_denominator)(own, below)
            out_of = shares[key].out_of or below
            if own.unit == COUNT and (lost := len(own.known_on()) - len(out_of.known_on())):
                findings.append(Sentence("warning.no_share", {"name": key.label, "count": lost}))
        return shares, (*self.findings, *findings)

    @cached_property
    def _paths(self) -> list[PlacePath]:
        """Every place below the whole, the widest first."""
        paths = {part.path for part in self.parts.values()} | set(self.picked.values())
        found = {path[: n + 1] for path in paths for n in range(len(path))}
        return sorted(found, key=lambda path: (len(path), path))

    @cached_property
    def _widest(self) -> list[str]:
        """The names of the widest places, but for remainders and subtotals."""
        widest = [path for path in self._paths if len(path) == 1 and path not in self.subtotals]
        return [name for (name,) in widest if not is_unassigned(name)]

    @cached_property
    def _countries(self) -> dict[str, Country]:
        """The country of each of the widest places, as far as the source tells."""
        for name in (self.country, self.whole_name, self.within):
            if name and self.are_countries is not True and (found := country_named(name)):
                return dict.fromkeys(self._widest, found)
        return find_countries(self._widest, are_countries=self.are_countries)

    def _is_country(self, name: str) -> bool:
        found = self._countries.get(name)
        return self.are_countries is not False and bool(found) and found == country_named(name)

    @cached_property
    def _country(self) -> Country | None:
        """The country that holds all the places."""
        found = {self._countries.get(name) for name in self._widest}
        if len(found) == 1 and None not in found:
            return found.pop()
        asked = [
            name
            for name, path in self.picked.items()
            if path in ((), *self._paths[:1] * (len(self._paths) == 1))
        ]
        return next(filter(None, map(country_named, [self.whole_name or "", *asked])), None)

    @cached_property
    def _has_own_whole(self) -> bool:
        return any(not part.path for part in self.parts.values())

    @cached_property
    def _has_whole(self) -> bool:
        """Countries are added only on request: a few of them make up no place."""
        if self._has_own_whole or () in self.picked.values():
            return True
        if sum(len(path) == 1 for path in self._paths) < 2 or not self.can_add:
            return False
        are_countries = 2 * sum(map(self._is_country, self._widest)) > len(self._widest) > 1
        return self.shows_whole or not (self.are_countries or are_countries)

    @cached_property
    def _whole(self) -> tuple[str, int | None]:
        """The whole's name, and how many places it adds up if they are only some of a country's."""
        if self.whole_name:
            return self.whole_name, None
        name = self.within or self.country
        return name_of_sum(self._widest, name, self._country, self._has_own_whole)

    @cached_property
    def _names(self) -> dict[PlacePath, str]:
        """Each place's name. One that was picked has the user's, unless that is another's."""
        taken = set(self._own_names.values())
        return self._own_names | {p: name for name, p in self.picked.items() if name not in taken}

    @cached_property
    def _own_names(self) -> dict[PlacePath, str]:
        """Each place's name in the source. One that occurs twice takes its parent's too."""
        uses, names = Counter(path[-1] for path in self._paths), dict[PlacePath, str]()
        whole = self._whole[0] if self._has_whole else None
        for path in self._paths:
            is_plain = len(path) == 1 or (uses[path[-1]] == 1 and path[-1] != whole)
            names[path] = path[-1] if is_plain else f"{path[-1]}, {names[path[:-1]]}"
        if whole is not None:
            names[()] = f"{whole} (total)" if whole in names.values() else whole
        return names

    def _places(self, country: str | None) -> dict[str, Place]:
        told = None if country is None else find_countries([ALL], country).get(ALL)
        places = {}
        for path, name in self._names.items():
            own = (self._countries.get(path[0]) if path else None) or self._country
            in_file = self._own_names[path]
            is_country = own is not None and own in map(country_named, (name, in_file))
            is_country &= not path or (len(path) == 1 and self.are_countries is not False)
            places[name] = Place(
                name,
                self._names.get(path[:-1]) if path else None,
                country=own if country is None else told,
                is_remainder=any(map(is_unassigned, path)) and len(self._names) > 1,
                is_subtotal=path in self.subtotals,
                is_country=is_country and told in (None, own),
                sum_of=None if path else self._whole[1],
                name_in_file=None if in_file == name else in_file,
            )
        return dict(sorted(places.items()))

    def _shown(self) -> list[PlacePath]:
        whole: list[PlacePath] = [()] * (self._has_whole and self.shows_whole)
        if self.picked and not self.shows_all:
            return list(self.picked.values())
        known = [path for path in self._paths if not any(map(is_unassigned, path))]
        places = self._paths if self.shows_all else known or self._paths
        return [*whole, *places] or list(self._names)


def _whole_among(versions: pd.DataFrame, names: list[str]) -> str | None:
    """The place that is called a total, or that equals the sum of two or more others throughout."""
    if called := [name for name in names if is_total(name)]:
        return min(called, key=len)
    if len(names) < 3 or versions.empty:
        return None
    counts = known_on(versions[versions["quantity"] == versions["quantity"].min()])
    is_largest = counts["place"] == (largest := counts.groupby("place")["value"].sum().idxmax())
    own, rest = (counts[rows].groupby("date")["value"].sum() for rows in (is_largest, ~is_largest))
    return str(largest) if own.sum() > 0 and len(own) > 1 and own.equals(rest) else None
