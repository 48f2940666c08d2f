"""What the simulation saves."""

from dataclasses import dataclass

from episur.core.arrays import Array
from episur.studies.results import StudyResults
from episur.studies.sir_identifiability.settings import IdentifiabilitySettings


@dataclass(frozen=True)
class Outbreak:
    """One solution. `curve` has the day, and each compartment."""

    transmission: float
    recovery: float
    ratio: float
    basic_reproduction: float
    effective_reproduction: float
    peak: float
    peak_day: float
    final_size: float
    growth_rate: float
    curve: dict[str, Array]


@dataclass(frozen=True)
class RescaledOutbreak(Outbreak):
    """The example at `clock` times its speed, and its peak on the example's grid of whole days."""

    clock: float
    grid_peak: float
    grid_peak_day: float


@dataclass(frozen=True)
class Outbreaks:
    example: Outbreak
    early: Outbreak
    clocks: list[RescaledOutbreak]
    flattening: list[Outbreak]
    decline: list[Outbreak]


@dataclass(frozen=True)
class RateEstimate:
    clock: float
    parameter: str
    truth: float
    value: float
    lower: float | None
    upper: float | None
    identified: bool


@dataclass(frozen=True)
class Misfit:
    """The distance in people from the outbreak at the grid's centre, by γ (row) and β (column)."""

    transmission: Array
    recovery: Array
    undated: Array
    dated: Array


@dataclass(frozen=True)
class Identification:
    """`determined` counts the combinations of rates that `undated` and `dated` data fix."""

    determined: dict[str, int]
    estimates: list[RateEstimate]
    misfit: Misfit


@dataclass(frozen=True)
class IdentifiabilityFits:
    outbreaks: Outbreaks
    identification: Identification


IdentifiabilityResults = StudyResults[IdentifiabilityFits, IdentifiabilitySettings]
