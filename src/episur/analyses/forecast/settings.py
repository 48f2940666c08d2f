"""The settings of a forecast, and of a backtest."""

import datetime as dt
from dataclasses import dataclass

from episur.config.checks import check
from episur.config.fields import setting
from episur.core.errors import InputError
from episur.forecast.registry import BASELINE, MODELS, RECOMMENDED


@dataclass(frozen=True)
class ForecastSettings:
    """Which forecasts are made.

    beside: the forecasters that are run beside any `models` that are named.
    with_papers: whether the papers' models, which take most of the time, are among those that suit.
    with_peak: whether the season's peak is forecast. With None it is if it can be, and no note says
        that it cannot.
    until: leaves out the periods that end after it.
    """

    models: tuple[str, ...] = setting(
        "The forecasters to run besides the ensemble and the baseline. By default those that suit "
        "the counts; in a collection, without the papers' models; in a dataset, none.",
        (),
        choices=list(MODELS),
        unique=True,
    )
    beside: tuple[str, ...] = (RECOMMENDED, BASELINE)
    with_papers: bool = True
    with_peak: bool | None = None
    until: dt.date | None = None

    def __post_init__(self) -> None:
        check(self)


@dataclass(frozen=True)
class BacktestSettings:
    """The first and last days to forecast from, and the forecasters: by default, all that suit."""

    start: dt.date
    end: dt.date
    models: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if self.start > self.end:
            raise InputError(f"The first date, {self.start}, is after the last, {self.end}.")
