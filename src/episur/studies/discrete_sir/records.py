"""What the simulation saves."""

from dataclasses import dataclass

from episur.core.arrays import Array
from episur.studies.discrete_sir.settings import DiscreteSirSettings
from episur.studies.results import StudyResults


@dataclass(frozen=True)
class OutbreakSize:
    peak: float
    peak_day: int
    ever_infected: float
    beds_needed: float


@dataclass(frozen=True)
class ExampleOutbreak(OutbreakSize):
    """The last four fields need a constant β. The bounds are Theorem 6.2's on the uninfected."""

    contact_rate: float
    reproduction_number: float
    never_infected: float
    susceptible: Array
    infected: Array
    removed: Array
    peak_formula: float | None = None
    ever_infected_formula: float | None = None
    bound_as_printed: float | None = None
    bound_corrected: float | None = None


@dataclass(frozen=True)
class Examples:
    fast: ExampleOutbreak
    slow: ExampleOutbreak
    intervention: ExampleOutbreak


@dataclass(frozen=True)
class Shares:
    reproduction_number: float
    peak_share: float
    final_share: float


@dataclass(frozen=True)
class Formulas:
    doubling_time: float
    shares: list[Shares]
    curve: dict[str, Array]


@dataclass(frozen=True)
class Exit(OutbreakSize):
    """A temporary intervention on its best start day. `peaks` has the peak for each start day."""

    peaks: Array
    best_start: int
    infected: Array


@dataclass(frozen=True)
class Exits:
    abrupt: Exit
    gradual: Exit


@dataclass(frozen=True)
class StepTrial:
    contact_rate: float
    condition_met: bool
    stays_positive: bool
    day: int
    susceptible: float


@dataclass(frozen=True)
class DiscreteSirFits:
    examples: Examples
    formulas: Formulas
    temporary: Exits
    step_condition: list[StepTrial]


DiscreteSirResults = StudyResults[DiscreteSirFits, DiscreteSirSettings]
