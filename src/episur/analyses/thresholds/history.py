"""A series' weeks, arranged by year for the channels and by season for the epidemic thresholds."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from episur.analyses.thresholds import tuning
from episur.core.arrays import Array, Dates, Integers
from episur.data.series import Series
from episur.data.units import COUNT
from episur.data.weeks import by_week, is_monthly, weeks_of_year

COMMON_WEEKS, _MONTHS = 52, 12


@dataclass(frozen=True, eq=False)
class PastWeeks:
    """Weekly or monthly values, without negative corrections. `weeks` are of the year, from 1.

    step: what is added before logarithms are taken. It is one case, or else the smallest value
        above zero if that is less, so that small rates are not flattened.
    """

    dates: Dates
    years: Integers
    weeks: Integers
    values: Array
    is_monthly: bool
    step: float

    @classmethod
    def of(cls, series: Series) -> Self:
        known = by_week(series.known_on(), series.unit)
        monthly, known = is_monthly(known), known.select(known.values >= 0)
        years, weeks = weeks_of_year(known.dates, known.days, monthly)
        step = 1.0 if series.unit == COUNT else known.values[known.values > 0].min(initial=1.0)
        return cls(known.dates, years, weeks, known.values, monthly, float(step))

    @property
    def ends_year(self) -> bool:
        return bool(self.weeks[-1] >= (_MONTHS if self.is_monthly else COMMON_WEEKS))

    @cached_property
    def by_year(self) -> dict[int, Array]:
        """Each year's value for each week, or NaN. Week 52 stands in where there is no week 53."""
        years, rows = np.unique(self.years, return_inverse=True)
        grid = np.full((len(years), _MONTHS if self.is_monthly else COMMON_WEEKS + 1), np.nan)
        grid[rows, self.weeks - 1] = self.values
        if not self.is_monthly:
            grid[:, -1] = np.where(np.isnan(grid[:, -1]), grid[:, -2], grid[:, -1])
        return dict(zip(years.tolist(), grid, strict=True))

    def quietest_week(self) -> int:
        """The week after the longest break in surveillance, or else the year's low point.

        Each year weighs the same, so that one large epidemic does not decide it.
        """
        grid = np.array([*self.by_year.values()])[:, :COMMON_WEEKS]
        known = np.isfinite(grid).sum(axis=0)
        watched = np.flatnonzero(known > known.max() / 2)
        breaks = (watched - np.roll(watched, 1) - 1) % COMMON_WEEKS
        if len(watched) and breaks.max() > tuning.QUIET_WEEKS // 2:
            return int(watched[breaks.argmax()]) + 1
        filled = np.nan_to_num(grid)
        shares = filled / np.maximum(filled.mean(axis=1, keepdims=True), np.finfo(float).tiny)
        profile = shares.sum(axis=0) / np.maximum(known, 1)
        reach = tuning.QUIET_WEEKS // 2
        around = sum(np.roll(profile, shift) for shift in range(-reach, reach + 1))
        return int(np.argmin(around)) + 1

    def by_season(self, start: int) -> dict[int, Integers]:
        """The positions of each season's weeks, by the year in which it starts."""
        seasons = self.years - (self.weeks < start)
        return {int(each): np.flatnonzero(seasons == each) for each in np.unique(seasons)}

    def whole_seasons(self, start: int) -> list[int]:
        """Those that have ended, and that lack few of their weeks."""
        seasons = self.by_season(start)
        fewest = tuning.LEAST_COVERED * max(map(len, seasons.values()))
        whole = [year for year, own in seasons.items() if len(own) >= fewest]
        reached = [(self.weeks[seasons[year][-1]] - start) % COMMON_WEEKS for year in whole]
        is_last = len(whole) > 1 and whole[-1] == max(seasons)
        if is_last and reached[-1] < np.median(reached[:-1]) - tuning.END_SLACK_WEEKS:
            whole.pop()
        return whole
