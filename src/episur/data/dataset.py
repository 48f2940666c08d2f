"""What every analysis is run on: series, their places, and what is assumed of them."""

import datetime as dt
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np

from episur.config.diseases import UNSPECIFIED, Disease, known_diseases
from episur.core.dates import WEEK, Date, parse_date
from episur.core.errors import InputError
from episur.core.text import Sentence
from episur.data.countries import Country
from episur.data.keys import ALL, Key
from episur.data.series import Series
from episur.data.totals import SeriesTree

# The span that the bulletin shows, and so that a compact dataset's results cover.
COMPACT_DAYS = 26 * WEEK


@dataclass(frozen=True)
class Place:
    """A place of a dataset.

    parent: the place that it is part of. The whole has none.
    is_remainder: whether it holds the events of no known place, which are in the whole alone.
    is_subtotal: whether it is a sum of some of its siblings, and so is not added to them.
    is_country: whether it is that country, and not just in it or named like it.
    sum_of: for a whole that is only some of a country's places, how many.
    name_in_file: its name in the data, if the user picked it by another.
    """

    name: str
    parent: str | None = None
    population: float | None = None
    country: Country | None = None
    is_remainder: bool = False
    is_subtotal: bool = False
    is_country: bool = False
    sum_of: int | None = None
    name_in_file: str | None = None


@dataclass(frozen=True, eq=False)
class Dataset:
    """A table of counts by place, group and quantity, with every version of each.

    series: those of every quantity, and of every place and group that the data hold, sums included.
    target: the quantity that is analysed.
    shown: the places that are reported. The others are still learned from.
    levels, by: the columns of places and of groups, if the user named them.
    related, related_places: further series to learn from, which are never reported.
    faults: why a series could not be read, or added up. Such a series is not among `series`.
    day: the day from which the series are judged, if it is not that of their newest version.
    is_compact: whether results cover only the span that the bulletin shows.
    findings: what was found while the places were put together, as sentences of the reader's.
    """

    series: Mapping[Key, Series]
    places: Mapping[str, Place]
    target: str
    shown: frozenset[str]
    levels: tuple[str, ...] = ()
    by: tuple[str, ...] = ()
    disease: Disease = UNSPECIFIED
    related: tuple[Series, ...] = ()
    related_places: Mapping[str, Place] = field(default_factory=dict)
    faults: Mapping[Key, Sentence] = field(default_factory=dict)
    day: dt.date | None = None
    is_compact: bool = False
    findings: tuple[Sentence, ...] = ()

    @cached_property
    def whole(self) -> str | None:
        """The place that all the others make up, if they can be added."""
        roots = {name for name, place in self.places.items() if place.parent is None}
        has_values = any(key.place in roots for key in (*self.series, *self.faults))
        return roots.pop() if len(roots) == 1 and has_values else None

    @cached_property
    def analysed(self) -> list[Key]:
        """The target's series that can be learned from, in order. Remainders are not places."""
        return sorted(
            key
            for key in self.series
            if key.quantity == self.target
            and (key.place in self.shown or not self.places[key.place].is_remainder)
        )

    @cached_property
    def reported(self) -> list[Key]:
        """The target's series that get rows, in order. Those with a fault get its reason."""
        faulty = (key for key in self.faults if key.quantity == self.target)
        return sorted(key for key in {*self.analysed, *faulty} if key.place in self.shown)

    @cached_property
    def parents(self) -> frozenset[str]:
        """The places that others make up."""
        return frozenset(place.parent for place in self.places.values() if place.parent)

    @cached_property
    def newest(self) -> dt.date | None:
        """The day of the newest version of any series."""
        days = [each.published[-1] for each in self.series.values() if len(each.dates)]
        return parse_date(np.max(days)) if days else None

    def is_sum(self, key: Key) -> bool:
        """Whether other series of the dataset make this one up."""
        return key.place in self.parents or any(group == ALL for _, group in key.groups)

    def day_of(self, series: Series) -> dt.date | None:
        """The day from which a series is judged. None is that of its own last count.

        Versions say when the data were last published. Counts with no history do not.
        """
        return self.day or (self.newest if series.previous is not None else None)

    def disease_of(self, key: Key) -> Disease:
        """The disease that one of the series' groups names, or else the dataset's."""
        named = (known_diseases().get(group.lower()) for _, group in key.groups)
        return next(
            (each for each in named if each and each.name != self.disease.name), self.disease
        )

    def beside(self, key: Key, quantity: str) -> Series:
        """Another quantity of the same place and groups. It is empty if the data have none."""
        other = key._replace(quantity=quantity)
        return self.series[other] if other in self.series else Series.empty(other)

    def as_of(self, day: Date | None) -> Self:
        """What was known on `day`, judged from that day."""
        if day is None:
            return self
        series = {key: each.until(day) for key, each in self.series.items()}
        related = tuple(each.until(day) for each in self.related)
        return replace(self, series=series, related=related, day=parse_date(day))

    def showing(self, places: Iterable[str]) -> Self:
        """The same dataset, with other places reported."""
        return replace(self, shown=frozenset(places))

    def with_whole_shown(self) -> Self:
        """With the whole among the places that are reported, if all the others are."""
        parts = {name for name, place in self.places.items() if not place.is_remainder}
        is_all = self.whole is not None and parts - self.parents <= self.shown
        return self.showing({*self.shown, str(self.whole)}) if is_all else self

    def learning_from(self, other: "Dataset") -> Self:
        """With the parts of another dataset as related series."""
        added = [other.series[key] for key in other.analysed if not other.is_sum(key)]
        places = {each.place: replace(other.places[each.place], parent=None) for each in added}
        return replace(
            self, related=(*self.related, *added), related_places={**places, **self.related_places}
        )

    def place_of(self, key: Key) -> Place:
        """That of a series, which may be a related one."""
        return self.places.get(key.place) or self.related_places[key.place]

    def name_in_file(self, key: Key) -> str:
        """The name of a series' place that does not depend on how the user spelled it."""
        return self.place_of(key).name_in_file or key.place

    def require_counts(self) -> None:
        """Refuse a dataset that has nothing to report."""
        if not any(len(self.series[key].dates) for key in self.reported if key in self.series):
            raise InputError(f"No new counts were known{f' by {self.day}' if self.day else ''}.")

    def with_populations(self, populations: Mapping[str, float]) -> Self:
        """With the populations of some places. A parent with none has the sum of its parts'.

        Rates get the totals that these populations let be added up.
        """
        sizes = {name: place.population for name, place in self.places.items()}
        for name, size in populations.items():
            if not 1 <= size < np.inf:
                raise InputError(f"The population of {name} must be at least 1, not {size}.")
            sizes[name] = size
        parents = {
            name: place.parent
            for name, place in self.places.items()
            if place.parent and not (place.is_remainder or place.is_subtotal)
        }
        parts: dict[str | None, list[str]] = {}
        for name, place in self.places.items():
            parts.setdefault(place.parent, []).extend([name] * (name in parents))

        def size_of(name: str) -> float | None:
            if sizes[name] is not None or not parts.get(name):
                return sizes[name]
            found = [size_of(part) for part in parts[name]]
            return None if None in found else sum(filter(None, found))

        places = {
            name: replace(place, population=size_of(name)) for name, place in self.places.items()
        }
        related = {
            name: replace(place, population=populations.get(name, place.population))
            for name, place in self.related_places.items()
        }
        rates = {k: each for k, each in self.series.items() if each.unit.adds_by == "population"}
        weights = {name: place.population for name, place in places.items()}
        totals = SeriesTree(parents, populations=weights).complete(rates, self.faults)
        return replace(
            self, places=places, related_places=related, series={**totals, **self.series}
        )

    def population_of(self, key: Key) -> float | None:
        """That of the series' place. A group's own is not known."""
        return self.place_of(key).population if key.is_all else None
