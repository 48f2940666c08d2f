"""The priors of an estimate of R, which a user can set.

The defaults are our own. They were set on COVID-19 cases from June 2020 to July 2021 and on renewal
simulations, except where a field says otherwise. docs/measured.md has the details.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from episur.config.checks import SettingError, as_config, build, check
from episur.config.fields import setting


def _scale(meaning: str, median: float, log_sd: float) -> Any:
    return setting(f"{meaning} Median and log SD.", (median, log_sd), minimum=0.0001, maximum=2)


def _chance(meaning: str, default: float) -> Any:
    return setting(meaning, default, minimum=0.0001, maximum=0.9)


@dataclass(frozen=True)
class RtPriors:
    """What is believed of changes in transmission, and of noise in reports, before the data.

    A pair is the log-normal prior of a scale that is learned from each series: its median, and the
    SD of its logarithm. A smaller log SD holds the scale closer to that median.
    """

    steady_growth: tuple[float, float] = _scale(
        "The size of a constant growth rate, per day.", 0.025, 1.2
    )
    growth_trend: tuple[float, float] = _scale(
        "How far growth wanders over weeks, per day.", 0.014, 1.2
    )
    growth_swings: tuple[float, float] = _scale(
        "How far growth swings for a few days, per day.", 0.025, 1.0
    )
    transmission: tuple[float, float] = _scale(
        "How far changes of R over generations move growth, per day.", 0.02, 1.0
    )
    new_change: tuple[float, float] = _scale(
        "How far growth may have begun to change in the last days, per day.", 0.026, 0.7
    )
    jump_chance: float = _chance(
        "The chance of one more sudden, lasting step in R in a window of daily data.", 0.2
    )
    jump_sd: float = setting("The SD of such a step, in log R.", 0.5, minimum=0.01, maximum=2)

    weekdays: tuple[float, float] = _scale(
        "The effect of the weekday, relative to the count.", 0.15, 1.5
    )
    weekday_drift: tuple[float, float] = _scale("Slow change in the weekdays' effects.", 0.03, 1.2)
    overdispersion: tuple[float, float] = _scale(
        "A report's own error, relative to the count.", 0.08, 1.2
    )
    # Chosen on influenza-like illness before February 2020, and on dengue.
    clusters: tuple[float, float] = _scale(
        "Noise from clusters of cases, relative to Poisson's.", 0.7, 1.5
    )
    carry_over: tuple[float, float] = _scale(
        "The share of a day that slips to the next report.", 0.03, 1.5
    )
    spells: tuple[float, float] = _scale(
        "Runs of a few high or low days, relative to the count.", 0.02, 1.2
    )
    holiday_sd: float = setting(
        "The SD of a public holiday's report, relative to the count.", 0.5, minimum=0, maximum=2
    )

    step_chance: float = _chance(
        "The chance that the last reports are off together, as after an outage or a backlog.", 0.05
    )
    # A single day is off far more often than several are together. Set on simulated faults.
    last_day_chance: float = _chance("The chance that the last day alone is off.", 0.05)
    late_chance: float = _chance(
        "The chance that the last reports are incomplete, where nothing suggests it.", 0.005
    )
    late_chance_by_onset: float = _chance(
        "The same for counts by date of onset or sampling that nothing has corrected.", 0.5
    )

    def __post_init__(self) -> None:
        check(self)
        late = max(self.late_chance, self.late_chance_by_onset)
        if (total := self.step_chance + self.last_day_chance + late) > 0.99:
            raise SettingError(
                (),
                "must leave a chance that the last reports are right. `step_chance`, "
                "`last_day_chance` and the larger of `late_chance` and `late_chance_by_onset` "
                f"add up to {total:g}, and may add up to 0.99 at most.",
            )

    @classmethod
    def of(cls, priors: "RtPriors | Mapping[str, Any] | None") -> "RtPriors":
        """From any of the forms that the API takes. A mapping names only the priors to change."""
        return build(cls, {} if priors is None else as_config(priors), ("priors",))

    def changed(self) -> list[str]:
        """Each prior that is not the default, as `--prior` takes it."""
        defaults = as_config(RtPriors())
        return [
            f"{name}={_written(value)}"
            for name, value in as_config(self).items()
            if value != defaults[name]
        ]


def _written(value: float | list[float]) -> str:
    return ",".join(f"{each:g}" for each in (value if isinstance(value, list) else [value]))
