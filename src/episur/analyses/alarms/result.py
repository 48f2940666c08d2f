"""A series' alarms."""

import datetime as dt
from dataclasses import dataclass

import pandas as pd

from episur.analyses.result import Result
from episur.core.dates import WEEK
from episur.core.text import Sentence

NONE, WATCH, ALARM = "none", "watch", "alarm"


@dataclass(frozen=True)
class Judgement:
    """What was said of the week that ends on `date`, from what was known while it was the latest.

    expected, threshold: of the value as reported by then. Above the threshold is an alarm. A week
        that could not be judged has neither, and its reason says why.
    chance: the probability of an alarm, had there been no outbreak.
    """

    date: dt.date
    observed: float | None
    expected: float | None
    threshold: float | None
    alarm: str
    chance: float
    reason: Sentence


@dataclass(frozen=True, eq=False)
class AlarmsResult(Result):
    """`table` has the periods asked for, and `recent` the last weeks, oldest first."""

    table: pd.DataFrame
    recent: tuple[Judgement, ...]
    notes: tuple[Sentence, ...] = ()

    @property
    def change(self) -> str | None:
        """Whether an alarm is `new`, `continuing` or `ended` since the week before, if any."""
        now = self.recent[-1]
        before = now.date - dt.timedelta(WEEK)
        had = any(each.date == before and each.alarm == ALARM for each in self.recent)
        if now.alarm == ALARM:
            return "continuing" if had else "new"
        return "ended" if had and now.threshold is not None else None
