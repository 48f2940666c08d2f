"""Judging every series of a dataset, one date at a time and in arrays across series."""

import datetime as dt
from collections.abc import Sequence

import numpy as np

from episur.analyses.alarms import tuning
from episur.analyses.alarms.baseline import fit_baseline
from episur.analyses.alarms.limits import WeekLimits, default_limits
from episur.analyses.alarms.result import ALARM, NONE, WATCH, Judgement
from episur.analyses.alarms.weeks import WeeklyHistory
from episur.analyses.context import Context
from episur.core.arrays import Array, Dates
from episur.core.dates import WEEK
from episur.core.text import Sentence
from episur.data.keys import Key
from episur.data.series import Series
from episur.data.units import COUNT, Stock

Judgements = dict[Key, dict[np.datetime64, Judgement]]


def refusal_of(series: Series, start: dt.date | None) -> Sentence | None:
    """Why a series can have no alarms, if so."""
    known = series.known_on()
    if isinstance(series.unit, Stock):
        return Sentence("stock")
    if not len(known):
        return Sentence("no_counts")
    if known.usual_days > WEEK:
        return Sentence("long_periods", {"days": known.usual_days})
    if start and known.dates[-1] < np.datetime64(start):
        return Sentence("ends_before", {"last": str(known.dates[-1]), "start": str(start)})
    return None


def row_dates(series: Series, start: dt.date | None) -> Dates:
    dates = series.known_on().dates
    return dates[dates >= np.datetime64(start)] if start else dates[-1:]


def recent_dates(series: Series) -> Dates:
    dates = series.known_on().dates
    return dates[np.isin((dates[-1] - dates).astype(int), WEEK * np.arange(tuning.RECENT_WEEKS))]


def judge_dataset(context: Context) -> Judgements:
    dataset, start = context.dataset, context.settings.start
    wanted: dict[np.datetime64, list[Series]] = {}
    for series in (dataset.series[key] for key in dataset.reported if key in dataset.series):
        if not refusal_of(series, start):
            for date in np.union1d(row_dates(series, start), recent_dates(series)):
                wanted.setdefault(date, []).append(series)
    histories = {key: WeeklyHistory(dataset.series[key]) for key in dataset.analysed}
    found: Judgements = {}
    for date, judged in wanted.items():
        own = [histories[series.key] for series in judged]
        counts = _stacked([each.weeks_to(date) for each in own], np.nan)
        shares = _stacked([each.shares(date) for each in own], 1, counts.shape[1])
        limits, bases = _limits(counts.clip(0), shares, context)
        for row, series in enumerate(judged):
            week = _judgement(series, date, counts[row], shares[row, -1], limits, row, bases[row])
            found.setdefault(series.key, {})[date] = week
    return found


def _stacked(rows: Sequence[Array], fill: float, width: int | None = None) -> Array:
    """Rows that run back in time, as an array that runs forward."""
    width = width or max(tuning.LEVEL_WEEKS, *map(len, rows))
    stacked = np.full((len(rows), width), float(fill))
    for into, row in zip(stacked, rows, strict=True):
        into[width - len(row) :] = row[::-1]
    return stacked


def _limits(counts: Array, shares: Array, context: Context) -> tuple[WeekLimits, list[str]]:
    """The limits, and what each series was compared with."""
    alpha = np.full(len(counts), context.settings.false_alarms / 100)
    baseline = fit_baseline((counts / shares)[:, : -tuning.JUDGED_WEEKS])
    limits = default_limits(baseline, counts[:, -2], shares[:, -tuning.JUDGED_WEEKS :], alpha)
    return limits, ["season" if each else "level" for each in baseline.is_seasonal]


def _judgement(
    series: Series,
    date: np.datetime64,
    counts: Array,
    share: float,
    limits: WeekLimits,
    row: int,
    basis: str,
) -> Judgement:
    day, count, unit = date.item(), counts[-1], series.unit

    def value(events: float) -> float:
        return float(unit.from_events(events, WEEK))

    if np.isnan(count):
        return Judgement(day, None, None, None, NONE, 0.0, Sentence("incomplete_week"))
    if np.isnan(limits.threshold[row]):
        return Judgement(day, value(count), None, None, NONE, 0.0, Sentence(f"too_short.{basis}"))
    if unit != COUNT and limits.expected[row] < tuning.FEWEST_UNIT_EVENTS:
        return Judgement(day, value(count), None, None, NONE, 0.0, Sentence("near_zero"))
    observed, threshold = value(count), value(limits.threshold[row])
    expected = round(value(limits.expected[row]), unit.decimals or 2)
    level = ALARM if observed > threshold else WATCH if count > limits.watch[row] else NONE
    is_joint = level == ALARM and count <= limits.alone[row]
    values = {"observed": observed, "expected": expected, "threshold": threshold}
    if is_joint:
        values["before"] = value(counts[-2])
    reason = Sentence(f"{basis}.{'two_weeks' if is_joint else level}", values)
    return Judgement(day, observed, expected, threshold, level, float(limits.chance[row]), reason)
