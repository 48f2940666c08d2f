"""What the analyses save."""

import datetime as dt
from dataclasses import dataclass
from functools import cached_property

from episur.analyses.follow_ups.siru.result import (
    FractionRefits,
    ReportedLethality,
    SiruFits,
    SiruRun,
    StudyCalendar,
)
from episur.core.arrays import Array
from episur.inference.records import FitRecord
from episur.studies.chile_siru.method import MethodResults
from episur.studies.chile_siru.quarantine import shares
from episur.studies.chile_siru.settings import ChileSettings
from episur.studies.results import FitWithCurve, StudyResults


@dataclass(frozen=True)
class FractionFit(FractionRefits):
    """The refits at one f, and the model under the rates that the paper prints."""

    printed: SiruRun

    @property
    def runs(self) -> dict[str, SiruRun]:
        return {"printed": self.printed, **super().runs}


@dataclass(frozen=True)
class RateReading:
    recursion: str
    rescaled: bool
    factor: float
    rmse: float
    last_day_cases: float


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
        return StudyCalendar(self.settings.data.first, self.settings.data.last)

    @cached_property
    def method(self) -> MethodResults:
        """What the study has in common with a follow-up."""
        settings, fits = self.settings, self.fits
        breaks, main = list(settings.breaks), settings.main_fraction
        return MethodResults(
            SiruFits(self.calendar, breaks, list(fits.fractions), main, fits.lethality),
            self.data["series"].set_index("date")["cases"],
            settings.model.onset_days,
            settings.model.recovery_days,
            settings.lethality.levels,
            shares(self.data["quarantine"]),
        )

    @property
    def main_fit(self) -> FractionFit:
        return self.fits.fractions[self.settings.fractions.index(self.settings.main_fraction)]

    def on_comparison_day(self, run: SiruRun) -> tuple[float, float]:
        """Cumulative reported cases, and all cases, on the day that the paper discusses."""
        day = self.method.curve(run).loc[str(self.settings.comparison.date)]
        return day["cumulative_reported"], day["cumulative_reported"] + day["cumulative_unreported"]
