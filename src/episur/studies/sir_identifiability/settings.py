"""The inputs of the study of González and San Martín (2020)."""

from dataclasses import dataclass

from episur.config.fields import setting
from episur.studies.settings import UsesSeed

Three = tuple[float, float, float]


@dataclass(frozen=True)
class Example:
    transmission: float = setting("β, per person and day.", minimum=1e-9, maximum=1)
    recovery: float = setting("γ, per day.", minimum=0.001, maximum=1)
    early_days: int = setting("The days that Fig. 2 shows.", minimum=2, maximum=100)


@dataclass(frozen=True)
class ThreeRates:
    transmissions: Three = setting("Each β, per person and day.", minimum=1e-9, maximum=1)
    recovery: float = setting("γ of all three, per day.", minimum=0.001, maximum=1)


@dataclass(frozen=True)
class IdentifiabilitySettings(UsesSeed):
    population: int = setting("N, the number of people.", minimum=100, maximum=10**7)
    infected: int = setting("I(0). All the others are susceptible.", minimum=1, maximum=50)
    days: int = setting("The length of a simulation, before any c.", minimum=10, maximum=1000)
    example: Example = setting("The outbreak of Figs. 1, 2, 5 and 6.")
    flattening: ThreeRates = setting("The three outbreaks of Fig. 3 and Table 1.")
    decline: ThreeRates = setting("The three outbreaks of Fig. 4.")
    clocks: Three = setting(
        "The factors c on both rates in Figs. 5 and 6.", minimum=0.05, maximum=1, unique=True
    )
