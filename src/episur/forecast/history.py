"""What a forecaster may know on one day, and what it returns."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, TypeVar, cast

import numpy as np

from episur.core.arrays import Array
from episur.core.dates import WEEK
from episur.core.text import Sentence
from episur.data.artefacts import find_artefacts
from episur.data.series import Observations
from episur.forecast.weekly import by_day, by_week, in_even_weeks, without_holes

# Two whole weeks give one change from week to week.
LEAST_DAYS = 2 * WEEK
RECENT_DAYS = 8 * WEEK
_LONGEST_PERIOD = 5 * WEEK
Result = TypeVar("Result")


class Prediction(NamedTuple):
    """New events, with a row per horizon and a column per quantile level, and any caveats."""

    quantiles: Array
    notes: tuple[Sentence, ...] = ()


@dataclass(frozen=True, eq=False)
class History:
    """One place's counts as known on one day. Its reference date ends the last of their periods.

    If a nowcast has completed `observations`, `uncorrected` has them as reported, and
    `nowcast_log_sd` is the standard deviation of the log of the last week's final count.
    """

    observations: Observations
    population: float | None = None
    cache: dict[Hashable, object] = field(default_factory=dict, repr=False)
    uncorrected: Observations | None = None
    nowcast_log_sd: float = 0.0

    def __len__(self) -> int:
        """The days from the start of the first period to the reference date."""
        dates, days = self.periods.dates, self.periods.days
        return int((dates[-1] - dates[0]).astype(int) + days[0]) if len(dates) else 0

    @property
    def reference_date(self) -> np.datetime64:
        return np.datetime64(self.observations.dates[-1], "D")

    @property
    def total(self) -> float:
        """All the events so far."""
        return float(self.observations.values.sum()) + (self.observations.earlier or 0)

    @cached_property
    def periods(self) -> Observations:
        return in_even_weeks(self.observations)

    @cached_property
    def reported(self) -> Array:
        """New events on each day, as reported. Holes are NaN."""
        return by_day(self.periods, self.periods)

    @cached_property
    def adjusted(self) -> Array:
        """New events on each day, without the reporting artefacts. Holes are NaN.

        A report is spread over the silent days before it. A backlog or a correction gives way to
        the usual count. Silent days at the end are taken as late for a week, and then as empty.
        """
        return self.cached(_without_artefacts)

    @cached_property
    def daily(self) -> Array:
        """The last eight whole weeks of `adjusted`, or all there are, with holes interpolated."""
        return without_holes(self.adjusted)[-min(len(self) // WEEK * WEEK, RECENT_DAYS) :]

    @property
    def weekly(self) -> Array:
        """`daily`, summed by week."""
        return by_week(self.daily)

    @cached_property
    def weeks(self) -> Array:
        """The whole weeks of `adjusted`. Those with a hole, or within a long period, are NaN."""
        is_coarse = self.periods.days > _LONGEST_PERIOD
        daily = self.adjusted.copy()
        daily[np.isfinite(by_day(self.periods.select(is_coarse), self.periods))] = np.nan
        return np.append(by_week(daily)[:-2], self.weekly[-2:])

    def earlier(self, days: int) -> "History":
        """The same counts, without the periods that end in the last `days` days."""
        kept = self.periods.dates <= self.reference_date - days
        return replace(self, observations=self.periods.select(kept))

    def cached(self, compute: Callable[["History"], Result]) -> Result:
        """`compute(self)`, worked out once for these counts, whichever origin asks for it."""
        counts = self.periods
        content = counts.dates.tobytes(), counts.days.tobytes(), counts.values.tobytes()
        key = compute, hash(content), self.population
        if key not in self.cache:
            self.cache[key] = compute(self)
        return cast(Result, self.cache[key])


def _without_artefacts(history: History) -> Array:
    reports = find_artefacts(history.periods)
    values = np.where(reports.sound, reports.periods.values, reports.usual)
    daily = by_day(replace(reports.periods, values=values), history.periods)
    if silent := int((history.reference_date - reports.periods.dates[-1]).astype(int)):
        late = np.nanmean(daily[:-silent][-WEEK:])
        daily[-silent:] = late * (np.arange(silent) < WEEK)
    return daily
