"""What the analysis saves. Days count from the study's first date."""

from dataclasses import dataclass

import pandas as pd
from numpy.typing import ArrayLike

from episur.analyses.follow_ups.beta.result import Form, PhaseParameters
from episur.core.arrays import Array
from episur.studies.argentina_beta.settings import ArgentinaSettings
from episur.studies.results import StudyResults


@dataclass(frozen=True)
class ActiveCases:
    """`same_day` is `active` with each day's own recoveries. `cases` is the last total."""

    active: Array
    same_day: Array
    filled_days: list[int]
    cases: float
    removal_rate: float


@dataclass(frozen=True)
class Proposal:
    """`readings` start with the text as printed, and end with the one nearest to its tables."""

    recovery_rate: float
    readings: dict[str, Form]
    estimated: Form

    @property
    def printed(self) -> Form:
        return self.readings["printed"]

    @property
    def published(self) -> Form:
        return self.readings["published"]

    @property
    def forms(self) -> dict[str, Form]:
        """The two forms that the tables and figures compare."""
        return {"published": self.published, "estimated": self.estimated}


@dataclass(frozen=True)
class DailyProposal(Proposal):
    daily_rates: Array


@dataclass(frozen=True)
class PhaseVersions:
    printed: PhaseParameters
    published: PhaseParameters
    refitted: PhaseParameters
    estimated: PhaseParameters


@dataclass(frozen=True)
class PhasedProposal(Proposal):
    """`phase_days` are t₁ and t₂ under each weighting of the counts."""

    phases: PhaseVersions
    curves: dict[str, Array]
    filter_days: int
    filtered_rates: Array
    phase_days: dict[str, tuple[int, int]]


@dataclass(frozen=True)
class WindowedProposal(Proposal):
    window_starts: list[int]
    slopes: Array


@dataclass(frozen=True)
class WeekAheadScore:
    """One forecaster's projections and mean errors. A baseline has no `fit_error`."""

    projected: Array
    error: float
    relative_error: float
    fit_error: float | None = None
    unconverged: int = 0
    on_bound: int = 0


@dataclass(frozen=True)
class WeekAhead:
    starts: list[int]
    observed: Array
    proposals: dict[str, WeekAheadScore]
    baselines: dict[str, WeekAheadScore]


@dataclass(frozen=True)
class RemovalRate:
    """`days` has γ(t), and active cases under each γ. `weeks` has the errors of projections."""

    constant: float
    days: dict[str, list[object]]
    weeks: dict[str, list[object]]


@dataclass(frozen=True)
class ArgentinaFits:
    active: ActiveCases
    proposal1: DailyProposal
    proposal2: PhasedProposal
    proposal3: WindowedProposal
    week_ahead: WeekAhead
    removal_rate: RemovalRate


class ArgentinaResults(StudyResults[ArgentinaFits, ArgentinaSettings]):
    @property
    def proposals(self) -> dict[int, Proposal]:
        return {1: self.fits.proposal1, 2: self.fits.proposal2, 3: self.fits.proposal3}

    @property
    def last_day(self) -> int:
        return len(self.fits.active.active) - 1

    def dates(self, days: ArrayLike) -> pd.DatetimeIndex:
        return pd.Timestamp(self.settings.data.first) + pd.to_timedelta(days, unit="D")
