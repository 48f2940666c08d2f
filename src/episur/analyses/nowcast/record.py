"""How a place's past nowcasts did, each made again from what was known on its day."""

import numpy as np
import pandas as pd

from episur.analyses.nowcast.draws import Nowcast
from episur.analyses.nowcast.estimate import nowcast
from episur.analyses.nowcast.settings import NowcastSettings
from episur.analyses.nowcast.totals import counts_after, latest_totals
from episur.analyses.nowcast.tuning import RECORD
from episur.core.dates import WEEK
from episur.data.countries import Country
from episur.data.series import Series

RECORD_COLUMNS = ["as_of", "date", "days", "reported", "median", "lower", "upper", "final"]
INTERVAL = (0.5, 0.05, 0.95)


def past_nowcasts(
    versions: Series, max_delay: int, country: Country | None, seed: int
) -> pd.DataFrame:
    """The latest week on each of some past days whose counts are now final.

    Each row has the count as `reported` then, the nowcast with its 90% interval, and the `final`
    count. For data that are not daily, the week is the latest period.
    """
    settings = NowcastSettings(max_delay, RECORD.draws)
    day, rows = versions.published[-1] - np.timedelta64(max_delay, "D"), []
    for _ in range(RECORD.most_nowcasts):
        earlier = versions.published[versions.published <= day]
        if not len(earlier):
            break
        found = nowcast(versions, str(earlier[-1]), settings, country=country, seed=seed)
        if isinstance(found, Nowcast):
            rows += _latest_week(versions, found)
        day = earlier[-1] - np.timedelta64(RECORD.days_apart, "D")
    return pd.DataFrame(rows[::-1], columns=RECORD_COLUMNS)


def _latest_week(versions: Series, found: Nowcast) -> list[tuple[object, ...]]:
    """The record's row, unless the week has a hole."""
    sum_days = WEEK if found.observations.usual_days == 1 else None
    totals = latest_totals(versions, found, max_delay=found.max_delay, sum_days=sum_days)
    if not len(totals.periods):
        return []
    totals = totals.since(totals.periods.dates[-1])
    week, dates = totals.periods, found.reported.dates
    within = found.reported.select((dates >= week.first_days[0]) & (dates <= week.dates[0]))
    final = counts_after(versions, within, found.max_delay).sum()
    nowcasts = totals.quantiles(INTERVAL)[:, 0]
    return [(week.as_of, week.dates[0], week.days[0], week.values[0], *nowcasts, final)]
