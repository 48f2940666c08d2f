"""A nowcast as joint draws of the final counts, from which its tables, R and forecasts are made."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from episur.core.arrays import Array, Integers
from episur.core.text import Sentence
from episur.data.series import Observations


@dataclass(frozen=True, eq=False)
class DelayDistribution:
    """`completeness[k]` of a final count is known `days[k]` days after the end of its period."""

    days: Integers
    completeness: Array


@dataclass(frozen=True, eq=False)
class Nowcast:
    """What the recent periods will count `max_delay` days after their ends.

    observations: the whole series, as reported so far.
    recent: the periods that are not yet final, oldest first, as reported so far.
    expected: the mean of each one's final count.
    draws: joint draws of the final counts, with a column for each period.
    completeness: the share of each final count that is expected to have been reported. It is
        above 1 where counts tend to be revised down.
    notes: what the reader should know of it.
    """

    observations: Observations
    recent: Observations
    expected: Array
    draws: Array
    completeness: Array
    delays: DelayDistribution
    max_delay: int
    notes: tuple[Sentence, ...] = ()

    @cached_property
    def reported(self) -> Observations:
        """The observations, with 0 for the recent periods that have had no report yet."""
        series, recent = self.observations, self.recent
        unlisted = recent.select(~np.isin(recent.dates, series.dates))
        at = np.searchsorted(series.dates, unlisted.dates)
        return replace(
            series,
            dates=np.insert(series.dates, at, unlisted.dates),
            days=np.insert(series.days, at, unlisted.days),
            values=np.insert(series.values, at, 0),
            imported=None if series.imported is None else np.insert(series.imported, at, 0),
        )

    def corrected(self, draw: int | None = None, least_completeness: float = 0.1) -> Observations:
        """The whole series with its recent counts completed: as expected, or as in one draw.

        It ends with the last period that is at least `least_completeness` complete. The reports to
        come are taken to be imported as often as those that have come.
        """
        series = self.reported
        recent = np.searchsorted(series.dates, self.recent.dates)
        values, usable = series.values.copy(), np.ones(len(series), bool)
        values[recent] = self.expected if draw is None else self.draws[draw]
        usable[recent] = self.completeness >= least_completeness
        growth = np.divide(values, series.values, out=np.ones(len(series)), where=series.values > 0)
        imported = None if series.imported is None else series.imported * growth
        whole = replace(series, values=values, imported=imported)
        return whole.select(slice(np.flatnonzero(usable).max(initial=-1) + 1))
