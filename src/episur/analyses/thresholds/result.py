"""A series' thresholds, and where its last week stands among them."""

import datetime as dt
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from episur.analyses.result import Result
from episur.core.arrays import Integers
from episur.core.text import Sentence

ZONES = ("success", "safety", "alert", "outbreak")
LIMITS = ("lower", "middle", "upper")


def zones_of(values: ArrayLike, limits: ArrayLike) -> Integers:
    """Each value's place in `ZONES`: below the lower limit is the first, above the upper last."""
    values, (lower, middle, upper) = np.asarray(values), np.asarray(limits)
    zones: Integers = (values >= lower).astype(np.int64) + (values > middle) + (values > upper)
    return zones


@dataclass(frozen=True)
class ChannelSummary:
    """The endemic channel that the last week is judged by.

    years: those that it was learned from, which never include the last week's.
    zone: the last week's, as reported. None if too few years have that week.
    ordinary: the share of those years' weeks in each zone, when each year is judged by the others.
        It is empty if that leaves too few.
    """

    method: str
    years: tuple[int, ...]
    zone: str | None
    ordinary: dict[str, float]


@dataclass(frozen=True)
class EpidemicSummary:
    """The last week's season, by the moving epidemic method.

    seasons: those that the thresholds were learned from, by the year in which each starts.
    onset, end: the last days of the epidemic's first week, and of the first week after it.
    intensity: the last week's. It is `baseline` outside the epidemic.
    """

    seasons: tuple[int, ...]
    season_start: int
    onset: dt.date | None
    end: dt.date | None
    intensity: str


@dataclass(frozen=True)
class ThresholdSummary:
    """`date` and `observed` are the last week's. `notes` say why a part is None, or is rough."""

    date: dt.date
    observed: float
    is_monthly: bool
    channel: ChannelSummary | None
    epidemic: EpidemicSummary | None
    notes: tuple[Sentence, ...]


@dataclass(frozen=True, eq=False)
class ThresholdResult(Result):
    """One series' thresholds. In monthly data, a `week` is a month.

    table: `method`, `week`, `name` and `value`.
    channel: `week`, `lower`, `middle` and `upper`, of the channel that the summary describes.
    """

    table: pd.DataFrame
    channel: pd.DataFrame
    summary: ThresholdSummary

    def zone(self, value: float, week: int) -> str | None:
        """That of a value in a week of the year. None if too few years have that week."""
        limits = self.channel.loc[self.channel["week"] == week, list(LIMITS)].to_numpy(float)
        return ZONES[int(zones_of(value, limits[0]))] if len(limits) else None
