"""A series' scenarios. This module projects nothing."""

from dataclasses import dataclass, field

import pandas as pd

from episur.analyses.result import Result
from episur.analyses.scenarios.summary import ScenarioSummary, scenario_text
from episur.analyses.storage import kept_in
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence


@dataclass(frozen=True, eq=False)
class Scenario(Result):
    """`table` has each day's median and 90% interval, for `unchanged` and for `changed`."""

    table: pd.DataFrame
    summary: ScenarioSummary


@dataclass(frozen=True)
class NamedScenario:
    """It has either a `summary` or the `reason` why there is none."""

    name: str
    summary: ScenarioSummary | None = None
    reason: Sentence | None = None


@dataclass(frozen=True, eq=False)
class ScenarioResult(Result):
    """`table` has the rows of each of `scenarios` that has a summary, under its `name`."""

    table: pd.DataFrame = field(metadata=kept_in("scenario.csv", digits=8))
    scenarios: tuple[NamedScenario, ...] = field(metadata=kept_in("summary.json"))

    def only(self) -> Scenario:
        """The one scenario that was asked for. Raises `NotEnoughData` if it has no answer."""
        (scenario,) = self.scenarios
        if scenario.summary is None:
            assert scenario.reason is not None
            raise NotEnoughData(scenario_text().say(scenario.reason), scenario.reason)
        return Scenario(self.rows_of(scenario.name), scenario.summary)

    def rows_of(self, name: str) -> pd.DataFrame:
        return self.table[self.table["name"] == name].drop(columns="name")
