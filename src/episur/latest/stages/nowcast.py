"""The stage that nowcasts a place."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from episur.analyses.nowcast.estimate import Nowcast, nowcast
from episur.analyses.nowcast.record import INTERVAL, RECORD_COLUMNS, past_nowcasts
from episur.analyses.nowcast.settings import DEFAULT_NOWCAST, TABLE_DRAWS, NowcastSettings
from episur.analyses.nowcast.totals import COLUMNS, latest_totals
from episur.core.dates import WEEK
from episur.core.outputs import write_csv, write_json
from episur.core.seeds import DEFAULT_SEED
from episur.data.countries import find_countries
from episur.data.series import Series
from episur.latest.stored_nowcast import NowcastSummary

_PERIOD_COLUMNS = ["date", "days", "first_reported", "reported", "median", "lower", "upper"]
_COLUMNS = {
    "nowcast": COLUMNS,
    "periods": [*_PERIOD_COLUMNS, "completeness"],
    "weeks": ["date", "reported", "median", "lower", "upper"],
    "delays": ["delay", "completeness"],
    "record": RECORD_COLUMNS,
}
_FINAL_PERIODS_SHOWN = 21


def run(
    versions: Series,
    folder: Path,
    *,
    settings: NowcastSettings = DEFAULT_NOWCAST,
    country: str | None = None,
    seed: int = DEFAULT_SEED,
) -> None:
    """Write the nowcast, what its figure draws, and the record of past ones; or say why not."""
    calendar = find_countries([versions.place], country).get(versions.place)
    settings = replace(settings, draws=max(settings.draws, TABLE_DRAWS))
    found = nowcast(versions, None, settings, country=calendar, seed=seed)
    about = versions.place, versions.quantity
    if isinstance(found, Nowcast):
        as_of = str(found.observations.as_of)
        summary = NowcastSummary(*about, None, as_of, found.max_delay, found.notes)
        tables = {
            "nowcast": latest_totals(versions, found, max_delay=settings.max_delay).table(),
            "periods": _periods(versions, found),
            "weeks": _weeks(versions, found),
            "delays": pd.DataFrame(
                {"delay": found.delays.days, "completeness": found.delays.completeness}
            ),
            "record": past_nowcasts(versions, found.max_delay, calendar, seed),
        }
    else:
        summary, tables = NowcastSummary(*about, found), {}
    for name, columns in _COLUMNS.items():
        table = tables.get(name, pd.DataFrame(columns=columns))
        write_csv(table, folder / "nowcast" / f"{name}.csv")
    write_json(summary, folder / "nowcast" / "summary.json")


def _weeks(versions: Series, found: Nowcast) -> pd.DataFrame:
    """The weeks that are not yet final, back from the last date reported; or such periods."""
    is_daily = found.observations.usual_days == 1
    totals = latest_totals(versions, found, sum_days=WEEK if is_daily else None)
    dates, last = totals.periods.dates, found.observations.dates[-1]
    kept = np.isin(dates, found.recent.dates) & (dates <= last)
    if is_daily:
        kept &= (last - dates).astype(int) % WEEK == 0
    columns = dates, totals.periods.values, *totals.quantiles(INTERVAL)
    return pd.DataFrame(dict(zip(_COLUMNS["weeks"], columns, strict=True)))[kept]


def _periods(versions: Series, found: Nowcast) -> pd.DataFrame:
    """The recent periods and some final ones. One that was first seen late has no first report."""
    shown = found.reported.select(slice(-len(found.recent) - _FINAL_PERIODS_SHOWN, None))
    recent = np.searchsorted(shown.dates, found.recent.dates)
    interval, completeness = np.tile(shown.values, (len(INTERVAL), 1)), np.ones(len(shown))
    interval[:, recent] = np.quantile(found.draws, INTERVAL, axis=0, method="inverted_cdf")
    completeness[recent] = found.completeness.round(4)
    rows = np.searchsorted(versions.dates, shown.dates).clip(max=len(versions.dates) - 1)
    fresh = (versions.as_of[rows] > versions.published[0]) | (shown.dates >= versions.published[0])
    first = np.where(fresh & (versions.dates[rows] == shown.dates), versions.values[rows], np.nan)
    columns = shown.dates, shown.days, first, shown.values, *interval, completeness
    return pd.DataFrame(dict(zip(_COLUMNS["periods"], columns, strict=True)))
