"""The settings of a place's forecast."""

from dataclasses import dataclass

from episur.config.checks import check
from episur.config.fields import setting
from episur.forecast.registry import MODELS


@dataclass(frozen=True)
class ForecastSettings:
    """Which forecasts are made."""

    models: tuple[str, ...] = setting(
        "The forecasters to run besides the ensemble and the baseline. By default those that suit "
        "the counts; in a collection, without the papers' models.",
        (),
        choices=list(MODELS),
        unique=True,
    )

    def __post_init__(self) -> None:
        check(self)
