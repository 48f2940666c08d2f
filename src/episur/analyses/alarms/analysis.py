"""One series' share of the dataset's alarms, as a table."""

import numpy as np
import pandas as pd

from episur.analyses.alarms.judging import recent_dates, refusal_of, row_dates
from episur.analyses.alarms.result import AlarmsResult, Judgement
from episur.analyses.alarms.wording import alarms_text
from episur.analyses.context import Context
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence
from episur.data.series import Series
from episur.data.units import COUNT


def analyse(series: Series, context: Context) -> AlarmsResult:
    text = alarms_text()
    if why := refusal_of(series, context.settings.start):
        raise NotEnoughData(text.say(why), why)
    judged: dict[np.datetime64, Judgement] = context.learned[series.key]
    rows = [judged[date] for date in row_dates(series, context.settings.start)]
    if all(each.threshold is None for each in judged.values()):
        raise NotEnoughData(text.say(rows[-1].reason), rows[-1].reason)
    numbers = {
        name: np.array([getattr(row, name) for row in rows], float)
        for name in ("observed", "expected", "threshold")
    }
    table = pd.DataFrame(
        {
            "date": np.array([row.date for row in rows], "datetime64[ns]"),
            **numbers,
            "alarm": [row.alarm for row in rows],
            "reason": [text.say(row.reason) for row in rows],
        }
    )
    notes = () if series.unit == COUNT else (Sentence("not_counts"),)
    return AlarmsResult(table, tuple(judged[date] for date in recent_dates(series)), notes)
