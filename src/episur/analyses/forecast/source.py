"""The places to forecast and the series to learn from, as they were known on any day."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial

import numpy as np

from episur.analyses.nowcast.estimate import Nowcast, nowcast
from episur.analyses.nowcast.settings import NowcastSettings
from episur.core.dates import WEEK, Date, parse_date
from episur.core.errors import InputError
from episur.core.seeds import DEFAULT_SEED
from episur.data.countries import Country, find_countries
from episur.data.series import Series
from episur.forecast.history import History
from episur.forecast.panel import Panel

Populations = float | Mapping[str, float] | None
# A nowcast that moves the last week by a smaller share, and is as sure of it, is not used.
_LEAST_CORRECTION = 0.02


@dataclass(frozen=True, eq=False)
class Source:
    """Every version of each series, by name, and what is assumed of them.

    related: the names of the series that are learned from, but not forecast.
    remembered: how many days' panels are kept, for callers that forecast place by place.
    own_population: that of the places to forecast, if the panels are to go without it.
    """

    series: Mapping[str, Series]
    populations: Populations = None
    disease: str = ""
    country: str | None = None
    related: frozenset[str] = frozenset()
    nowcasting: NowcastSettings = field(default_factory=NowcastSettings)
    seed: int = DEFAULT_SEED
    remembered: int = 1
    own_population: float | None = None
    _caches: dict[str, dict[Hashable, object]] = field(default_factory=dict, repr=False)
    _panels: dict[Hashable, Panel] = field(default_factory=dict, repr=False)

    @property
    def places(self) -> dict[str, Series]:
        """The series to forecast."""
        return {name: each for name, each in self.series.items() if name not in self.related}

    def picking(self, place: str, population: float | None) -> "Source":
        """The source of one place, which shares this one's panels. They do not use `population`."""
        return replace(self, related=frozenset(self.series) - {place}, own_population=population)

    @cached_property
    def _countries(self) -> dict[str, Country]:
        return find_countries(self.series, self.country)

    def known_on(
        self, day: Date | None = None, until: Date | None = None
    ) -> tuple[list[History], Panel]:
        """The places to forecast, and the panel, as known on `day`; by default, the newest.

        `until` leaves out the periods that end after it.
        """
        published = np.unique(np.concatenate([each.published for each in self.series.values()]))
        known = published if day is None else published[published <= np.datetime64(parse_date(day))]
        # Counts are as old as their last version, whatever the day that asks for them.
        key = (
            known[-1] if len(known) else day,
            None if until is None else np.datetime64(parse_date(until)),
        )
        if key not in self._panels:
            for old in list(self._panels)[: max(len(self._panels) + 1 - self.remembered, 0)]:
                del self._panels[old]
            histories = cache(partial(self._histories, *key))
            self._panels[key] = Panel(histories, self._country_of, self.disease)
        panel = self._panels[key]
        own = [panel.histories()[name] for name in self.places]
        if self.own_population:
            own = [replace(each, population=self.own_population) for each in own]
        return own, panel

    def _histories(self, day: Date | None, until: np.datetime64 | None) -> dict[str, History]:
        return {name: self._history(name, day, until) for name in sorted(self.series)}

    def _history(self, name: str, day: Date | None, until: np.datetime64 | None) -> History:
        versions = self.series[name]
        counts = versions.known_on(day)
        counts = counts if until is None else counts.select(counts.dates <= until)
        history = History(counts, self._population(name), self._caches.setdefault(name, {}))
        if not len(counts) or (np.diff(versions.dates).astype(int) > 0).all():
            return history
        found = nowcast(
            versions, day, self.nowcasting, country=self._countries.get(name), seed=self.seed
        )
        return _with_nowcast(history, found) if isinstance(found, Nowcast) else history

    def _country_of(self, name: str) -> str | None:
        return self._countries[name].code if name in self._countries else None

    def _population(self, name: str) -> float | None:
        given = self.populations
        people = (
            given.get(name)
            if isinstance(given, Mapping)
            else None
            if name in self.related
            else given
        )
        if people is not None and not 1 <= people < np.inf:
            raise InputError(f"The population of {name} must be at least 1, not {people}.")
        return people


def _with_nowcast(history: History, found: Nowcast) -> History:
    """The history with its recent counts as they are expected to end, and their uncertainty."""
    counts, recent, last = history.observations, found.recent, history.reference_date
    values, shared = counts.values.copy(), np.isin(recent.dates, counts.dates)
    values[np.isin(counts.dates, recent.dates)] = np.rint(np.median(found.draws[:, shared], axis=0))
    in_last_week = (recent.dates > last - WEEK) & (recent.dates <= last)
    older = values[(counts.dates > last - WEEK) & ~np.isin(counts.dates, recent.dates)].sum()
    weeks = np.log((found.draws[:, in_last_week].sum(axis=1) + older).clip(0) + 1)
    lower, median, upper = np.quantile(weeks, [0.16, 0.5, 0.84])
    reported = np.log(max(recent.values[in_last_week].sum() + older, 0) + 1)
    if max(abs(median - reported), upper - median, median - lower) < _LEAST_CORRECTION:
        return history
    corrected = replace(counts, values=values)
    return replace(
        history, observations=corrected, uncorrected=counts, nowcast_log_sd=(upper - lower) / 2
    )


def with_related(places: Mapping[str, Series], related: Sequence[Series]) -> dict[str, Series]:
    """`places`, and the `related` series that are not among them, each under a name of its own."""
    series = dict(places)
    for each in related:
        name = each.place
        if name in places and np.array_equal(places[name].values, each.values, equal_nan=True):
            continue
        while name in series:
            name += "'"
        series[name] = replace(each, place=name)
    return series
