"""What the SIRU method gives, on the paper's data or any other."""

import datetime as dt
from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.analyses.follow_ups.result import FollowUp
from episur.core.arrays import Array, Mask


@dataclass(frozen=True)
class StudyCalendar:
    """The paper's day numbers: day 1 is the first date."""

    first: dt.date
    last: dt.date

    def day(self, date: dt.date) -> int:
        return (date - self.first).days + 1

    def date(self, day: float) -> dt.date:
        return self.first + dt.timedelta(days=round(day) - 1)

    @property
    def days(self) -> Array:
        return np.arange(1.0, (self.last - self.first).days + 2)

    @property
    def dates(self) -> pd.DatetimeIndex:
        return pd.date_range(self.first, self.last, name="date")


@dataclass(frozen=True)
class SiruRun:
    """The model under one set of rates μᵢ. It `runs_away` if τ meets the solver's ceiling."""

    rates: Array
    runs_away: bool
    rmse: float
    errors: Array
    curve: dict[str, Array]

    @property
    def last_day_cases(self) -> float:
        return self.curve["cumulative_reported"][-1]


@dataclass(frozen=True)
class Refit(SiruRun):
    """`guess_rmse` is that of the guess from which lmfit started."""

    converged: bool
    at_bound: Mask
    identified: Mask
    guess_rmse: float


@dataclass(frozen=True)
class FractionRefits:
    """For one f: the paper's symbols, the best rates with μ ≥ 0, and the best of all.

    `growth` has χ₁, χ₂ and t₀, and is empty if the start was estimated, with the free rates.
    Such a start is identified if lmfit's errors leave I and τ within a factor e.
    """

    fraction: float
    growth: dict[str, float]
    S0: float
    I0: float
    R0: float
    U0: float
    tau0: float
    nu1: float
    nu2: float
    start_identified: bool
    constrained: Refit
    free: Refit

    @property
    def variant(self) -> str:
        return f"f{self.fraction:g}"

    @property
    def runs(self) -> dict[str, SiruRun]:
        return {"constrained": self.constrained, "free": self.free}


@dataclass(frozen=True)
class ReportedLethality:
    date: dt.date
    day: int
    deaths: float
    earlier_cases: float
    reported_lethality: float


@dataclass(frozen=True)
class SiruFits:
    """`breaks` are the last dates before each μᵢ acts. `lethality` is empty without deaths."""

    calendar: StudyCalendar
    breaks: list[dt.date]
    fractions: list[FractionRefits]
    main_fraction: float
    lethality: list[ReportedLethality]

    @property
    def main(self) -> FractionRefits:
        return next(fit for fit in self.fractions if fit.fraction == self.main_fraction)

    @property
    def last_interval_days(self) -> int:
        return (self.calendar.last - max(self.breaks, default=self.calendar.first)).days


@dataclass(frozen=True, eq=False)
class SiruFollowUp(FollowUp):
    """`curves` are those of the free rates, and add `cumulative_unreported`."""

    fits: SiruFits
