"""The inputs of the study of Amster (2020), the SIR model in daily steps."""

from dataclasses import dataclass

from episur.config.fields import setting
from episur.studies.settings import require


@dataclass(frozen=True)
class SirRates:
    transmission: float = setting("β, per person and day. βN must be below 1.", above=0)
    removal: float = setting("γ, the share of the infected who are removed each day.", above=0)

    def __post_init__(self) -> None:
        require(self.removal < 1, "removal", "must be below 1.")


@dataclass(frozen=True)
class Intervention:
    day: int = setting("The first day whose step uses the new β.", minimum=0, maximum=2000)
    transmission: float = setting("β during an intervention, per person and day.", minimum=0)


@dataclass(frozen=True)
class DiseaseExample:
    reproduction_number: float = setting("R₀.", above=1, maximum=20)
    illness_days: float = setting("D = 1/γ, the mean length of the illness in days.", above=1)


@dataclass(frozen=True)
class Hospital:
    share: float = setting("α, the share of the infected who need a bed.", above=0, maximum=1)
    beds: float = setting("C, the number of beds.", above=0)


@dataclass(frozen=True)
class TemporaryIntervention:
    days: int = setting("Days for which β stays lowered.", minimum=1, maximum=1000)
    easing_days: int = setting("Days over which a gradual exit lifts β.", minimum=1, maximum=1000)


@dataclass(frozen=True)
class DiscreteSirSettings:
    population: float = setting("N, the number of people.", minimum=10, maximum=10**10)
    initially_infected: float = setting("I₀, the people infected on day 0.", above=0)
    days: int = setting("Days drawn in the figures.", minimum=10, maximum=2000)
    fast: SirRates = setting("The first example of §8, on which the interventions act.")
    slow: SirRates = setting("The second example of §8.")
    intervention: Intervention = setting("The third example of §8, which starts as the first.")
    illustration: DiseaseExample = setting("The values at which §7 and §9 evaluate their formulas.")
    hospital: Hospital = setting("The capacity condition α I_max < C. The paper gives no values.")
    temporary: TemporaryIntervention = setting(
        "The temporary intervention that §8 leaves to the reader."
    )
    days_to_end: int = setting("Days by which every epidemic is over.", minimum=10, maximum=20000)

    def __post_init__(self) -> None:
        people, infected = self.population, self.initially_infected
        require(infected < people, "initially_infected", "must be below `population`.")
        require(self.days_to_end >= self.days, "days_to_end", "must be at least `days`.")
        fault = (
            "breaks the step condition βN < 1, so susceptibles could turn negative. "
            f"Set it below {1 / people:g}."
        )
        for name in ("fast", "slow", "intervention"):
            require(getattr(self, name).transmission * people < 1, f"{name}.transmission", fault)
