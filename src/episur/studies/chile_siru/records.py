"""What the analyses save."""

import datetime as dt
from dataclasses import dataclass

import pandas as pd

from episur.core.arrays import Array, Mask
from episur.inference.records import FitRecord
from episur.studies.chile_siru.counts import StudyCalendar
from episur.studies.chile_siru.settings import ChileSettings
from episur.studies.results import FitWithCurve, StudyResults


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
    converged: bool
    at_bound: Mask


@dataclass(frozen=True)
class FractionFit:
    """For one f: the paper's symbols, its rates, the best with μ ≥ 0, and the best of all."""

    fraction: float
    I0: float
    U0: float
    tau0: float
    nu1: float
    nu2: float
    printed: SiruRun
    constrained: Refit
    free: Refit

    @property
    def runs(self) -> dict[str, SiruRun]:
        return {"printed": self.printed, "constrained": self.constrained, "free": self.free}


@dataclass(frozen=True)
class RateReading:
    recursion: str
    rescaled: bool
    factor: float
    rmse: float
    last_day_cases: float


@dataclass(frozen=True)
class ReportedLethality:
    date: dt.date
    day: int
    deaths: float
    earlier_cases: float
    reported_lethality: float


@dataclass(frozen=True)
class Ceiling:
    """The bound of §1. Each of `bounds` is R̂, the illnesses since, and the least undetected."""

    daily_cases: float
    period_days: int
    ceiling: float
    spread: float
    undetected: float
    threshold: float
    bounds: list[tuple[float, int, float]]


@dataclass(frozen=True)
class TheoremOrbit:
    curve: dict[str, Array]
    population: float
    ratio_limit: float
    final_susceptible: float
    printed_bound: float
    corrected_bound: float


@dataclass(frozen=True)
class BoundedEstimate:
    """An estimate with its 90% limits, if the data determine it."""

    value: float
    lower: float | None
    upper: float | None
    identified: bool = True


@dataclass(frozen=True)
class Cohort:
    """The cases reported after day `before` and up to day `last`, and the deaths that follow."""

    before: int
    last: int
    cases: float
    deaths: float


@dataclass(frozen=True)
class FractionProfile:
    """The rise in deviance at each `fraction`, from `cases` alone and at each lethality."""

    fraction: Array
    deviance: dict[str, Array]
    cutoff: float
    cases_alone: BoundedEstimate
    cohort: Cohort
    with_deaths: dict[str, BoundedEstimate]


@dataclass(frozen=True)
class VaryingFraction(SiruRun):
    """The refit with f(t) drawn through the cohorts' `fractions`. `p_value` tests a constant f."""

    converged: bool
    cohorts: list[Cohort]
    fractions: list[BoundedEstimate]
    p_value: float | None


@dataclass(frozen=True)
class PeakedOrbit:
    """`peaks` are the rows of `curve` at which R peaks."""

    model: dict[str, float]
    curve: dict[str, Array]
    peaks: list[int]


@dataclass(frozen=True)
class SearchedFamily:
    transmission: str
    start: str
    orbits: int
    with_two: int
    with_three: int
    most_presymptomatic: int
    most_reported: int
    most_unreported: int


@dataclass(frozen=True)
class PeakSearch:
    families: list[SearchedFamily]
    example: PeakedOrbit | None


@dataclass(frozen=True)
class DailyFraction:
    """f at the likely lethality, its 90% limits, and those limits over the range of lethality."""

    date: dt.date
    deaths: float
    value: float
    lower: float
    upper: float
    least: float
    most: float


@dataclass(frozen=True)
class SeparateTransmission:
    """At one `relative` = τ₂/τ₁. `unreported_share` is the share of infections that U causes."""

    relative: float
    deviance: float
    unreported_share: float
    early_reproduction: float


@dataclass(frozen=True)
class PeakDays:
    reproduction_number: float
    presymptomatic: float
    reported: float
    unreported: float


@dataclass(frozen=True)
class ChileFits:
    """`rate_intervals` has, for each μᵢ, its interval by each method."""

    early_growth: dict[str, float]
    fractions: list[FractionFit]
    readings: list[RateReading]
    lethality: list[ReportedLethality]
    plateau: Ceiling
    theorem: TheoremOrbit
    found_changes: FitWithCurve
    given_breaks: FitRecord
    rate_intervals: list[dict[str, BoundedEstimate]]
    fraction_profile: FractionProfile
    varying_fraction: VaryingFraction
    double_peak: PeakedOrbit
    peak_search: PeakSearch
    daily_fraction: list[DailyFraction]
    separate_transmission: list[SeparateTransmission]
    peak_order: list[PeakDays]


class ChileResults(StudyResults[ChileFits, ChileSettings]):
    @property
    def calendar(self) -> StudyCalendar:
        return StudyCalendar.of(self.settings.data)

    @property
    def main_fit(self) -> FractionFit:
        return self.fits.fractions[self.settings.fractions.index(self.settings.main_fraction)]

    @property
    def last_interval_days(self) -> int:
        return (self.settings.data.last - self.settings.breaks[-1]).days

    def curve(self, run: SiruRun) -> pd.DataFrame:
        """A run's trajectory by date, with the `observed` cumulative cases."""
        dates = pd.date_range(self.calendar.first, self.calendar.last, name="date")
        observed = self.data["series"].set_index("date")["cases"]
        return pd.DataFrame(run.curve, index=dates).assign(observed=observed)

    def on_comparison_day(self, run: SiruRun) -> tuple[float, float]:
        """Cumulative reported cases, and all cases, on the day that the paper discusses."""
        day = self.curve(run).loc[str(self.settings.comparison.date)]
        return day["cumulative_reported"], day["cumulative_reported"] + day["cumulative_unreported"]
