"""The series that a forecast learns from, as they were known on any day."""

import datetime as dt
from collections.abc import Hashable
from dataclasses import dataclass, field, replace

import numpy as np

from episur.analyses.context import Context
from episur.analyses.nowcast import NOWCAST
from episur.analyses.nowcast.analysis import nowcast_on
from episur.analyses.nowcast.draws import Nowcast
from episur.core.dates import WEEK
from episur.data.dataset import Dataset
from episur.data.keys import Key
from episur.data.series import Series
from episur.forecast.history import History
from episur.forecast.panel import Panel
from episur.forecast.tuning import CHECKS


class Pools:
    """The histories and panels of a dataset, each worked out once and kept for the next series.

    A part learns from the other parts and the related series, and a sum from the sums too. So a
    part's forecast does not depend on whether its whole could be added up. Panels know each series
    by a name of its own, which stands in its history for its place.
    """

    def __init__(self, context: Context, days_kept: int = 26):
        self.context, self.days_kept = context, days_kept
        dataset = context.dataset
        self.names = {key: _name(dataset, key) for key in dataset.analysed}
        self.series = {name: dataset.series[key] for key, name in self.names.items()}
        for each in dataset.related:
            name, own = _name(dataset, each.key), dataset.series.get(each.key)
            if own is None or not np.array_equal(own.values, each.values, equal_nan=True):
                while name in self.series:
                    name += "'"
                self.series[name] = each
        self.sums = {
            name
            for key, name in self.names.items()
            if dataset.is_sum(key) or dataset.places[key.place].is_remainder
        }
        self._caches: dict[str, dict[Hashable, object]] = {name: {} for name in self.series}
        self._days: dict[Hashable, _Day] = {}

    def known_on(
        self, key: Key, day: dt.date | None = None, until: dt.date | None = None
    ) -> tuple[History, Panel]:
        """A series' history and its panel, as known on `day`; by default, the dataset's day.

        `until` leaves out the periods that end after it.
        """
        known = self._days.pop((day, until), None) or _Day(self, day, until)
        self._days[day, until] = known
        if len(self._days) > self.days_kept:
            del self._days[next(iter(self._days))]
        name, disease = self.names[key], self.context.dataset.disease_of(key).name.lower()
        return known.history(name), known.panel(name in self.sums, disease)

    def history(self, name: str, day: dt.date | None, until: dt.date | None) -> History:
        series, dataset = self.series[name], self.context.dataset
        counts = replace(series.events.known_on(day or dataset.day_of(series)), place=name)
        counts = counts if until is None else counts.select(counts.dates <= np.datetime64(until))
        history = History(counts, dataset.population_of(series.key), self._caches[name])
        found = self._nowcast(series, day) if len(counts) else None
        return _with_nowcast(history, found) if isinstance(found, Nowcast) else history

    def country_of(self, name: str) -> str | None:
        country = self.context.dataset.place_of(self.series[name].key).country
        return country.code if country else None

    def _nowcast(self, series: Series, day: dt.date | None) -> object:
        context = self.context
        if day is None and context.dataset.series.get(series.key) is series:
            result = context.results[NOWCAST.name].by_key.get(series.key)
            return result and result.draws
        if (np.diff(series.dates).astype(int) > 0).all():  # No count was ever revised.
            return None
        return nowcast_on(day or context.dataset.day_of(series), series, context)


@dataclass(eq=False)
class _Day:
    """What was known on one day. Nothing is worked out until a forecaster asks for it."""

    pools: Pools
    day: dt.date | None
    until: dt.date | None
    histories: dict[str, History] = field(default_factory=dict)
    panels: dict[tuple[bool, str], Panel] = field(default_factory=dict)

    def history(self, name: str) -> History:
        if name not in self.histories:
            self.histories[name] = self.pools.history(name, self.day, self.until)
        return self.histories[name]

    def panel(self, with_sums: bool, disease: str) -> Panel:
        if (with_sums, disease) not in self.panels:
            members = self._all if with_sums else self._parts
            self.panels[with_sums, disease] = Panel(members, self.pools.country_of, disease)
        return self.panels[with_sums, disease]

    def _all(self) -> dict[str, History]:
        return {name: self.history(name) for name in sorted(self.pools.series)}

    def _parts(self) -> dict[str, History]:
        return {
            name: self.history(name) for name in sorted(self.pools.series.keys() - self.pools.sums)
        }


def _name(dataset: Dataset, key: Key) -> str:
    return "\n".join([dataset.name_in_file(key), *(group for _, group in key.groups)])


def _with_nowcast(history: History, found: Nowcast) -> History:
    """The history with its recent counts as they are expected to end, and how surely."""
    counts, recent, last = history.observations, found.recent, history.reference_date
    values, shared = counts.values.copy(), np.isin(recent.dates, counts.dates)
    values[np.isin(counts.dates, recent.dates)] = np.rint(np.median(found.draws[:, shared], axis=0))
    in_last_week = (recent.dates > last - WEEK) & (recent.dates <= last)
    older = values[(counts.dates > last - WEEK) & ~np.isin(counts.dates, recent.dates)].sum()
    weeks = np.log((found.draws[:, in_last_week].sum(axis=1) + older).clip(0) + 1)
    lower, median, upper = np.quantile(weeks, [0.16, 0.5, 0.84])
    reported = np.log(max(recent.values[in_last_week].sum() + older, 0) + 1)
    if max(abs(median - reported), upper - median, median - lower) < CHECKS.least_correction:
        return history
    corrected = replace(counts, values=values)
    return replace(
        history, observations=corrected, uncorrected=counts, nowcast_log_sd=(upper - lower) / 2
    )
