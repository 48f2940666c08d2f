"""A series' weekly counts as they stood on each date, and how complete the last ones then were."""

from functools import cached_property

import numpy as np

from episur.analyses.alarms import tuning
from episur.core.arrays import Array
from episur.core.dates import WEEK
from episur.data.series import Observations, Series


class WeeklyHistory:
    """A period is seen in the last version in which it was the latest, with no later period."""

    def __init__(self, series: Series):
        self._events = series.events
        self._is_revised = series.previous is not None
        self._versions: dict[np.datetime64, tuple[np.datetime64, Array]] = {}

    def weeks_to(self, date: np.datetime64) -> Array:
        """The counts of the weeks back from `date`, newest first. An unknown one is NaN."""
        if not self._is_revised:
            return _back_from(date, *self._newest)
        version = self._version_for(date)
        if version not in self._versions:
            self._versions[version] = _weeks_by_day(self._events.known_on(str(version)))
        return _back_from(date, *self._versions[version])

    def shares(self, date: np.datetime64) -> Array:
        """The share of its final count that each of the last weeks had by `date`, newest first.

        It is the share that earlier weeks had at the same age, of what they have by now.
        """
        ages = tuning.UNSETTLED_WEEKS
        then, since = np.zeros(ages), np.zeros(ages)
        if self._is_revised:
            now = self.weeks_to(date)
            for back in range(tuning.SETTLING_WEEKS, tuning.SETTLING_WEEKS + tuning.DELAY_WEEKS):
                day = date - np.timedelta64(back * WEEK, "D")
                first, final = self.weeks_to(day)[:ages], now[back : back + ages]
                if len(first) == len(final) == ages and self._was_latest(day):
                    is_known = ~np.isnan(first + final)
                    then += np.where(is_known, first, 0)
                    since += np.where(is_known, final, 0)
        shares = (then + tuning.PROMPT_EVENTS) / (since + tuning.PROMPT_EVENTS)
        return shares.clip(tuning.LOWEST_SHARE, 1)

    @cached_property
    def _newest(self) -> tuple[np.datetime64, Array]:
        return _weeks_by_day(self._events.known_on())

    @cached_property
    def _reach(self) -> np.ndarray:
        """The last date that had been published by each version."""
        events = self._events
        reach = np.full(len(events.published), events.dates[0])
        np.maximum.at(reach, np.searchsorted(events.published, events.as_of), events.dates)
        return np.maximum.accumulate(reach)

    def _was_latest(self, date: np.datetime64) -> bool:
        return bool(date in self._reach)

    def _version_for(self, date: np.datetime64) -> np.datetime64:
        """A period that came together with later ones is seen as it first came."""
        after = int(np.searchsorted(self._reach, date, "right"))
        index = min(after - self._was_latest(date), len(self._reach) - 1)
        version: np.datetime64 = self._events.published[index]
        return version


def _weeks_by_day(known: Observations) -> tuple[np.datetime64, Array]:
    """The first day, and the count of the week that ends on each day from it on.

    A period's events are spread evenly over its days. A week that lacks a day is unknown.
    """
    if not len(known):
        return known.as_of, np.zeros(0)
    first = known.first_days[0]
    ends = (known.dates - first).astype(int) + 1
    daily = np.full(WEEK - 1 + ends[-1], np.nan)
    days = np.arange(known.days.sum()) + np.repeat(ends - known.days.cumsum(), known.days)
    daily[WEEK - 1 + days] = np.repeat(known.values / known.days, known.days)
    return first, np.convolve(daily, np.ones(WEEK), "valid").round(6)


def _back_from(date: np.datetime64, first: np.datetime64, by_day: Array) -> Array:
    day = int((date - first).astype(int))
    if not 0 <= day < len(by_day):
        return np.zeros(0)
    return by_day[day::-WEEK][: tuning.LONGEST_HISTORY]
