"""The inputs of the study of Navas and Vergara-Hermosilla (2020), the SIRU model in Chile."""

import datetime as dt
from dataclasses import dataclass
from itertools import pairwise

from episur.config.fields import setting
from episur.studies.settings import UsesData, UsesSeed, require

CONFIG = "config/studies/chile-siru.yaml"
Range = tuple[float, float]


@dataclass(frozen=True)
class SiruConstants:
    population: float = setting("The number of people, S₀.", minimum=1000, maximum=10**10)
    onset_days: float = setting("1/ν, the mean days of incubation.", minimum=1, maximum=100)
    recovery_days: float = setting("1/η, the mean days with symptoms.", minimum=1, maximum=100)


@dataclass(frozen=True)
class Lethality:
    low: float = setting("The lowest plausible value.", minimum=1e-8, maximum=0.99)
    likely: float = setting("The value used where only one is.", minimum=1e-8, maximum=0.99)
    high: float = setting("The highest plausible value.", minimum=1e-8, maximum=0.99)
    lag_days: int = setting("Days from report to death.", minimum=0, maximum=60)

    @property
    def levels(self) -> dict[str, float]:
        return {"low": self.low, "likely": self.likely, "high": self.high}


@dataclass(frozen=True)
class ComparisonDay:
    date: dt.date = setting("The date of the estimate.")
    total_cases: float = setting("Cumulative cases, reported or not.", minimum=1)


@dataclass(frozen=True)
class Plateau:
    first: dt.date = setting("Its first day.", key="from")
    last: dt.date = setting("Its last day.", key="to")
    hidden_reproduction_numbers: tuple[float, ...] = setting(
        "Values of R̂, the people whom an undetected case infects.",
        above=1,
        maximum=20,
        length=(1, 10),
    )
    periods: int = setting("Illnesses to look ahead.", minimum=1, maximum=20)


@dataclass(frozen=True)
class Trough:
    susceptible: float = setting("S.", above=0)
    presymptomatic: float = setting("I. The past is very sensitive to it.", above=0)
    unreported: float = setting("U.", minimum=0)


@dataclass(frozen=True)
class DoublePeak(SiruConstants):
    fraction: float = setting("f, the fraction reported.", minimum=0.01, maximum=0.99)
    transmission_rate: float = setting("τ times the population, per day.", above=0, maximum=20)
    trough: Trough = setting("The state on day 0. R follows from R′ = 0.")
    days: int = setting("Days to integrate each way.", minimum=1, maximum=1000)


@dataclass(frozen=True)
class SearchSpace:
    orbits: int = setting("Orbits drawn in each of five families.", minimum=1, maximum=10**6)
    days: int = setting("Days that each orbit runs.", minimum=30, maximum=3650)
    duration_days: Range = setting("Range of 1/ν and of 1/η.", minimum=1, maximum=100)
    reproduction_number: Range = setting("Range of R₀.", minimum=0.01, maximum=20)
    infected_share: Range = setting("Range of the share ill at first.", minimum=1e-9, maximum=0.8)
    intervals: int = setting("Intervals over which a piecewise τ changes.", minimum=1, maximum=50)
    interval_days: tuple[int, int] = setting("Range of their length.", minimum=1, maximum=365)


@dataclass(frozen=True)
class ModelSettings(UsesData):
    model: SiruConstants = setting("The constants of the model.")
    main_fraction: float = setting("The f that the claims use.", minimum=0.01, maximum=0.99)
    early_days: int = setting("The first days, of exponential growth.", minimum=3, maximum=365)
    breaks: tuple[dt.date, ...] = setting("The dates Nᵢ at which μ changes.", length=(1, 20))
    lethality: Lethality = setting("The assumed deaths per infection, and their delay.")


@dataclass(frozen=True)
class RefitSettings(ModelSettings):
    fractions: tuple[float, ...] = setting(
        "The values of f in Fig. 4.", minimum=0.01, maximum=0.99, length=(1, 8), unique=True
    )
    stated_rates: tuple[float, ...] = setting("The μᵢ per day to simulate.", minimum=-1, maximum=1)
    comparison: ComparisonDay = setting("An outside estimate of all cases. f is taken on its date.")
    plateau: Plateau = setting("The plateau on which the testing-ceiling bound is illustrated.")


@dataclass(frozen=True)
class EvidenceSettings(ModelSettings, UsesSeed):
    draws: int = setting("Refits behind each bootstrap interval.", minimum=40, maximum=100_000)


@dataclass(frozen=True)
class TheorySettings(UsesSeed):
    double_peak: DoublePeak = setting("The orbit of Fig. 2.")
    peak_search: SearchSpace = setting("The space in which orbits with three peaks are sought.")


@dataclass(frozen=True)
class ChileSettings(TheorySettings, EvidenceSettings, RefitSettings):
    quarantine_shift: float = setting(
        "The least daily change in the percentage under quarantine that counts.",
        above=0,
        maximum=100,
    )

    def __post_init__(self) -> None:
        require(self.main_fraction in self.fractions, "main_fraction", "is not one of `fractions`.")
        matched = len(self.stated_rates) == len(self.breaks)
        require(matched, "stated_rates", "needs one rate for each of `breaks`.")
        first, last = self.data.first, self.data.last
        dates = [("breaks", date) for date in self.breaks]
        dates += [("plateau.from", self.plateau.first), ("plateau.to", self.plateau.last)]
        for key, date in [*dates, ("comparison.date", self.comparison.date)]:
            fault = f"has {date}, outside the study's dates, {first} to {last}."
            require(first <= date <= last, key, f"{fault} Move it, or change `data`.")
        rising = all(start < end for start, end in pairwise([*self.breaks, last]))
        require(rising, "breaks", "must be in order, and before the study's last date.")
