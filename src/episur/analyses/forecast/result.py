"""A series' forecast and backtest, and those of many series. This module forecasts nothing."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import pandas as pd

from episur.analyses.forecast import scoring
from episur.analyses.result import Result, ResultSet
from episur.analyses.storage import kept_in
from episur.core.errors import NotEnoughData
from episur.forecast.hub import Peak
from episur.forecast.registry import RECOMMENDED
from episur.forecast.wording import Note, not_enough


@dataclass(frozen=True, eq=False)
class ForecastResult(Result):
    """A series' forecast. With none, the tables are empty and `notes` says why.

    table: the quantiles, in the hubverse's columns.
    past, scores: the forecasts of the weeks before with what happened, and their mean scores.
    weekly: the weeks up to the reference date, as reported.
    peaks: a row if there are past seasons to go by. `peak` has all of its distribution.
    notes: refusals, then caveats.
    """

    table: pd.DataFrame = field(metadata=kept_in("forecasts.csv"))
    past: pd.DataFrame = field(metadata=kept_in("record.csv"))
    scores: pd.DataFrame
    weekly: pd.DataFrame
    peaks: pd.DataFrame
    notes: tuple[Note, ...]
    peak: Peak | None = field(default=None, metadata=kept_in(None))

    @cached_property
    def ahead(self) -> pd.DataFrame:
        """The recommended model's weeks, each with its median and intervals."""
        return scoring.intervals(self.table[self.table["model_id"] == RECOMMENDED])

    @cached_property
    def record(self) -> pd.DataFrame:
        """The recommended model's rows of `past`."""
        return self.past[self.past["model_id"] == RECOMMENDED]


@dataclass(frozen=True, eq=False)
class BacktestResult(Result):
    """`notes` gives, for each model that missed a Saturday, the last reason of each kind.

    It also says where weights had seen later data.
    """

    table: pd.DataFrame = field(metadata=kept_in("forecasts.csv"))
    scores: pd.DataFrame
    notes: tuple[Note, ...]


class Forecast(ResultSet[ForecastResult]):
    """The result of `api.forecast`. Its `table` has the hubverse's columns."""

    @cached_property
    def notes(self) -> list[Note]:
        """Refusals, then caveats."""
        notes = [each for _, result in self.entries for each in result.notes]
        return sorted(notes, key=lambda each: not each.sentence.key.startswith("refusals."))

    @cached_property
    def peaks(self) -> pd.DataFrame:
        """The week and the height of each place's peak, with 90% intervals, if asked for."""
        return self.stacked("peaks")

    @property
    def peak_forecasts(self) -> list[Peak]:
        return [result.peak for _, result in self.entries if result.peak]


class Backtest(ResultSet[BacktestResult]):
    """The result of `api.backtest`."""

    @property
    def forecasts(self) -> pd.DataFrame:
        return self.table

    @cached_property
    def scores(self) -> pd.DataFrame:
        """By model, place and horizon."""
        return self.stacked("scores")

    @cached_property
    def summary(self) -> pd.DataFrame:
        """By model and horizon."""
        return scoring.summarise(self.scores)

    @cached_property
    def notes(self) -> list[Note]:
        return [each for _, result in self.entries for each in result.notes]


def require_any(table: pd.DataFrame, notes: Sequence[Note]) -> None:
    """Raise `NotEnoughData`, with the last refusal, if no model could forecast any series."""
    if table.empty:
        for each in reversed(notes):
            if each.sentence.key.startswith("refusals."):
                raise NotEnoughData(str(each), each.sentence)
        raise not_enough("no_counts")
