"""The inputs of the study of the GUIAD note (2020)."""

import datetime as dt
from dataclasses import dataclass

from episur.analyses.follow_ups.exponentials.settings import SERIES
from episur.config.fields import setting
from episur.studies.settings import UsesData, UsesSeed, require


@dataclass(frozen=True)
class HoldoutPlan:
    fitted_days: int = setting("The days fitted.", minimum=15, maximum=28)
    predicted_days: int = setting("The days predicted after them.", minimum=1, maximum=28)
    backtest_terms: int = setting("The most terms tried from every date.", minimum=1, maximum=4)


@dataclass(frozen=True)
class Seir:
    undocumented_infectiousness: float = setting(
        "μ, how infectious an undocumented case is beside a documented one.",
        minimum=0.01,
        maximum=2,
    )
    latency: float = setting("Z, the mean days until infectious.", minimum=1, maximum=30)
    infectious_period: float = setting("D, the mean days spent infectious.", minimum=1, maximum=30)
    documented_share: float = setting("α, the share documented.", minimum=0.01, maximum=1)


@dataclass(frozen=True)
class Spread:
    transmission: float = setting("β, per day.", minimum=0.01, maximum=3)
    days: int = setting("The days simulated.", minimum=5, maximum=200)


@dataclass(frozen=True)
class LinearisationScenarios:
    model: Seir = setting("The parameters that both scenarios share.")
    infected: tuple[float, float, float] = setting(
        "The exposed, documented and undocumented shares on day 0.", minimum=0, maximum=0.1
    )
    slow: Spread = setting("A scenario near the epidemic threshold, drawn with its three terms.")
    fast: Spread = setting("A scenario that uses up the susceptible, so the approximation fails.")

    def __post_init__(self) -> None:
        require(max(self.infected) >= 1e-9, "infected", "must have a share of 1e-9 or more.")


@dataclass(frozen=True)
class FittedDates(UsesData, UsesSeed):
    fit_to: dt.date = setting("The last day fitted. Later days only score predictions.")


@dataclass(frozen=True)
class AnnexSettings(FittedDates):
    linearised: LinearisationScenarios = setting(
        "The annex's SEIR model beside its linear approximation."
    )


@dataclass(frozen=True)
class SeirSettings(AnnexSettings):
    population: float = setting("The people in our fit of the SEIR model.", minimum=10**4)


@dataclass(frozen=True)
class SumSettings(AnnexSettings):
    early_to: dt.date = setting("The last day of a second, shorter fit of three terms.")
    level: float = setting("The level of intervals and bands.", minimum=0.5, maximum=0.99)
    prediction: HoldoutPlan = setting("The test of footnote 7, and its repetition from every date.")


@dataclass(frozen=True)
class UruguaySettings(SeirSettings, SumSettings):
    figure_series: str = setting("The series that Figs. 1 to 4 draw.", "cases", choices=SERIES)

    def __post_init__(self) -> None:
        rising = self.data.first < self.early_to <= self.fit_to <= self.data.last
        require(
            rising,
            "fit_to",
            "breaks the order data.from, early_to, fit_to, data.to.",
        )
