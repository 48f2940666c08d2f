"""The inputs of the study of García Clúa et al. (2022), SIR with three proposals for β(t)."""

import datetime as dt
from dataclasses import dataclass

from episur.config.fields import setting
from episur.studies.settings import UsesData, require

# The days whose values the paper prints.
TABLE2_DAYS = (15, 30, 60, 90, 120, 140)
TABLE3_DAYS = tuple(range(133, 141))


@dataclass(frozen=True)
class StatedPhases:
    recovery_rate: float = setting("γ, per day.", above=0, maximum=1)
    first_rate: float = setting("Nβ₀ of the exponential phase, per day.", minimum=0, maximum=2)
    line_start: int = setting("t₁, the first day of the line.", minimum=1, maximum=135)
    line_level: float = setting("I₁, active cases on day t₁.", above=0)
    line_slope: float = setting("m, the slope of the line, in cases per day.", above=0)
    parabola_start: int = setting("t₂, the first day of the parabola.", minimum=2, maximum=137)
    parabola_level: float = setting("I₂, active cases on day t₂.", above=0)
    parabola_slope: float = setting("b, the slope of the parabola on day t₂, in cases per day.")
    curvature: float = setting("a, the coefficient of (t − t₂)², in cases per day squared.")

    @property
    def meeting_day(self) -> int:
        """The day on which the line reaches I₂."""
        return self.line_start + round((self.parabola_level - self.line_level) / self.line_slope)


@dataclass(frozen=True)
class Removal:
    window_days: int = setting("The days of removals behind each γ(t).", minimum=7, maximum=120)
    test_from: dt.date = setting("The first day of the weeks on which projections are scored.")

    def __post_init__(self) -> None:
        inside = dt.date(2020, 4, 1) <= self.test_from <= dt.date(2021, 7, 1)
        require(inside, "test_from", "must be from 2020-04-01 to 2021-07-01.")


@dataclass(frozen=True)
class SharedSettings:
    illness_days: float = setting("1/γ of proposals 1 and 3, in days.", minimum=1, maximum=365)


@dataclass(frozen=True)
class ExtensionSettings(SharedSettings):
    removal: Removal = setting("Our test of a variable γ(t), on counts up to July 2021.")


@dataclass(frozen=True)
class ProposalSettings(SharedSettings, UsesData):
    population: float = setting("N, the number of people.", minimum=1000, maximum=10**10)
    window_days: int = setting("The length of proposal 3's windows.", minimum=2, maximum=60)
    days_ahead: int = setting("Days projected past the data.", minimum=1, maximum=16)
    phases: StatedPhases = setting("Proposal 2 as printed. Its estimate uses only `recovery_rate`.")
    smoothing_days: float = setting("The cycle that proposal 1 halves.", minimum=2, maximum=100)
    first_start_day: int = setting("The first day to project from.", minimum=16, maximum=120)


@dataclass(frozen=True)
class ArgentinaSettings(ExtensionSettings, ProposalSettings):
    def __post_init__(self) -> None:
        last, phases = (self.data.last - self.data.first).days, self.phases
        fault = f"is too early: the paper's tables reach day {TABLE3_DAYS[-1]}."
        require(last >= TABLE3_DAYS[-1], "data.to", fault)
        days = phases.meeting_day, phases.parabola_start
        fault = (
            f"and the day on which the line reaches `parabola_level` (day {days[0]}) must both lie "
            f"after `line_start` and before day {last - 1}."
        )
        in_order = all(phases.line_start < day < last - 1 for day in days)
        require(in_order, "phases.parabola_start", fault)
