"""Judging every series of a dataset, one date at a time and in arrays across series."""

import datetime as dt
from collections.abc import Mapping, Sequence

import numpy as np

from episur.analyses.alarms import tuning
from episur.analyses.alarms.limits import WeekLimits, classic_limits, default_limits
from episur.analyses.alarms.presets import fewest_cases
from episur.analyses.alarms.result import ALARM, NONE, WATCH, Judgement
from episur.analyses.alarms.weeks import WeeklyHistory
from episur.analyses.context import Context
from episur.core.arrays import Array, Dates
from episur.core.dates import WEEK, parse_date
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
        counts, shares = _panel([histories[series.key] for series in judged], date)
        limits = _limits(judged, counts.clip(0), shares, date, histories, context)
        for row, series in enumerate(judged):
            week = _judgement(series, parse_date(date), counts[row], shares[row, -1], limits[row])
            found.setdefault(series.key, {})[date] = week
    return found


def _panel(histories: Sequence[WeeklyHistory], date: np.datetime64) -> tuple[Array, Array]:
    """The counts by series and week up to `date`, and how complete each then was."""
    rows = [each.weeks_to(date) for each in histories]
    counts = np.full((len(rows), max(tuning.LEVEL_WEEKS, *map(len, rows))), np.nan)
    shares = np.ones(counts.shape)
    for row, (weeks, history) in enumerate(zip(rows, histories, strict=True)):
        counts[row, : len(weeks)] = weeks
        shares[row, : tuning.UNSETTLED_WEEKS] = history.shares(date)
    return counts[:, ::-1], shares[:, ::-1]


def _limits(
    judged: Sequence[Series],
    counts: Array,
    shares: Array,
    date: np.datetime64,
    histories: Mapping[Key, WeeklyHistory],
    context: Context,
) -> list[WeekLimits]:
    settings, dataset = context.settings, context.dataset
    alpha = settings.false_alarms / 100
    if settings.method != "default":
        return classic_limits(settings.method, counts, shares, alpha)
    # A preset weighs a place against its nation, so it needs counts of both.
    rows_by_whole: dict[Key, list[int]] = {}
    for row, series in enumerate(judged):
        has_preset = series.unit == COUNT and dataset.disease_of(series.key).name in tuning.PRESETS
        if has_preset and dataset.whole in dataset.parents:
            whole = series.key._replace(place=str(dataset.whole))
            rows_by_whole.setdefault(whole, []).append(row)
    fewest = np.zeros(len(judged))
    for whole in rows_by_whole.keys() & histories.keys():
        rows, disease = rows_by_whole[whole], dataset.disease_of(whole).name
        nation = np.divide(*_panel([histories[whole]], date))[0].clip(0)
        fewest[rows] = fewest_cases(disease, counts[rows], nation, settings.false_alarms)
    return default_limits(counts, shares, alpha, fewest * shares[:, -1])


def _judgement(
    series: Series, day: dt.date, counts: Array, share: float, limits: WeekLimits
) -> Judgement:
    count, unit = counts[-1], series.unit
    basis = "season" if limits.is_seasonal else "level"

    def value(events: float) -> float:
        return float(unit.from_events(events, WEEK))

    if np.isnan(count):
        return Judgement(day, None, None, None, NONE, 0.0, Sentence("incomplete_week"))
    if np.isnan(limits.threshold):
        return Judgement(day, value(count), None, None, NONE, 0.0, Sentence(f"{basis}.too_short"))
    if unit != COUNT and limits.expected < tuning.FEWEST_UNIT_EVENTS:
        return Judgement(day, value(count), None, None, NONE, 0.0, Sentence("near_zero"))
    observed, threshold = value(count), value(limits.threshold)
    expected = round(value(limits.expected), unit.decimals or 2)
    level = ALARM if observed > threshold else WATCH if count > limits.watch else NONE
    values = {"observed": observed, "expected": _as_said(expected), "threshold": threshold}
    if share < tuning.MENTIONED_SHARE:
        basis, values["share"] = "late", round(float(share), 2)
    key = f"{basis}.{level}"
    if level == ALARM and count <= limits.alone and counts[-2] > limits.expected:
        key, values["before"] = f"{basis}.two_weeks", value(counts[-2])
    elif level == WATCH and count > limits.unusual:
        key = "too_few"
    reason = Sentence(key, values)
    return Judgement(day, observed, expected, threshold, level, float(limits.chance), reason)


def _as_said(expected: float) -> float:
    """Two significant digits, or the whole number."""
    return float(round(expected) if expected >= 10 else f"{expected:.2g}")
