"""The nowcast of a series, and its tables."""

import numpy as np
import pandas as pd

from episur.analyses.context import Context
from episur.analyses.nowcast import NOWCAST
from episur.analyses.nowcast.draws import Nowcast
from episur.analyses.nowcast.estimate import NEVER_REVISED, nowcast
from episur.analyses.nowcast.record import INTERVAL, RECORD_COLUMNS, past_nowcasts
from episur.analyses.nowcast.result import NowcastResult, NowcastSummary
from episur.analyses.nowcast.settings import NowcastSettings
from episur.analyses.nowcast.totals import COLUMNS, latest_totals
from episur.core.dates import WEEK, Date
from episur.core.text import Sentence
from episur.data.series import Observations, Series

_ESTIMATES = ["median", "lower", "upper"]
_COLUMNS = {
    "table": COLUMNS,
    "periods": ["date", "days", "first_reported", "reported", *_ESTIMATES, "completeness"],
    "weeks": ["date", "reported", *_ESTIMATES],
    "delays": ["delay", "completeness"],
    "record": RECORD_COLUMNS,
}
_NO_ROWS = {name: pd.DataFrame(columns=columns) for name, columns in _COLUMNS.items()}
_IN_EVENTS = {"first_reported", "reported", "value", "final", *_ESTIMATES}
_FINAL_PERIODS_SHOWN = 21


def nowcast_on(day: Date | None, series: Series, context: Context) -> Nowcast | Sentence:
    """The series' nowcast, in events, from what was known on `day`; or why there is none."""
    country, seed = context.dataset.place_of(series.key).country, context.seed_of(series.key)
    return nowcast(series.events, day, context.settings_of(NOWCAST), country=country, seed=seed)


def analyse(series: Series, context: Context) -> NowcastResult:
    """A series that has no nowcast gets tables with no rows, and the reason."""
    settings: NowcastSettings = context.settings
    day, events = context.dataset.day_of(series), series.events
    found, about = nowcast_on(day, series, context), (series.place, series.quantity)
    if isinstance(found, Sentence):
        as_of = day or context.dataset.newest
        tables = dict(_NO_ROWS)
        if found == NEVER_REVISED:
            tables["table"] = _quantiles(series, events.known_on(day), settings)
        return NowcastResult(NowcastSummary(*about, found, str(as_of) if as_of else None), **tables)

    record = _NO_ROWS["record"]
    if context.looks_back(series.key):
        country = context.dataset.place_of(series.key).country
        record = past_nowcasts(events, found.max_delay, country, context.seed_of(series.key))
    periods, delays = _periods(events, found), found.delays
    return NowcastResult(
        NowcastSummary(*about, None, str(found.observations.as_of), found.max_delay, found.notes),
        table=_quantiles(series, found, settings),
        periods=_in_unit(periods, series, periods["days"]),
        weeks=_in_unit(_weeks(events, found), series, max(found.observations.usual_days, WEEK)),
        delays=pd.DataFrame({"delay": delays.days, "completeness": delays.completeness}),
        record=_in_unit(record, series, record["days"]),
        draws=found,
    )


def _quantiles(
    series: Series, found: Nowcast | Observations, settings: NowcastSettings
) -> pd.DataFrame:
    totals = latest_totals(
        series.events, found, max_delay=settings.max_delay, sum_days=settings.sum_days
    )
    table = totals.table()
    days = totals.periods.days.repeat(len(table) // max(len(totals.periods), 1))
    return _in_unit(table, series, days)


def _in_unit(
    table: pd.DataFrame, series: Series, days: pd.Series | np.ndarray | int
) -> pd.DataFrame:
    columns = _IN_EVENTS.intersection(table.columns)
    return table.assign(**{name: series.unit.from_events(table[name], days) for name in columns})


def _weeks(series: Series, found: Nowcast) -> pd.DataFrame:
    """The weeks that are not yet final, back from the last date reported; or such periods."""
    is_daily = found.observations.usual_days == 1
    totals = latest_totals(series, found, sum_days=WEEK if is_daily else None)
    dates, last = totals.periods.dates, found.observations.dates[-1]
    kept = np.isin(dates, found.recent.dates) & (dates <= last)
    if is_daily:
        kept &= (last - dates).astype(int) % WEEK == 0
    columns = dates, totals.periods.values, *totals.quantiles(INTERVAL)
    return pd.DataFrame(dict(zip(_COLUMNS["weeks"], columns, strict=True)))[kept]


def _periods(series: Series, found: Nowcast) -> pd.DataFrame:
    """The recent periods and some final ones. One that was first seen late has no first report."""
    shown = found.reported.select(slice(-len(found.recent) - _FINAL_PERIODS_SHOWN, None))
    recent = np.searchsorted(shown.dates, found.recent.dates)
    interval, completeness = np.tile(shown.values, (len(INTERVAL), 1)), np.ones(len(shown))
    interval[:, recent] = np.quantile(found.draws, INTERVAL, axis=0, method="inverted_cdf")
    completeness[recent] = found.completeness.round(4)
    rows = np.searchsorted(series.dates, shown.dates).clip(max=len(series.dates) - 1)
    fresh = (series.as_of[rows] > series.published[0]) | (shown.dates >= series.published[0])
    first = np.where(fresh & (series.dates[rows] == shown.dates), series.values[rows], np.nan)
    columns = shown.dates, shown.days, first, shown.values, *interval, completeness
    return pd.DataFrame(dict(zip(_COLUMNS["periods"], columns, strict=True)))
