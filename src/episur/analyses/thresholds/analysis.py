"""A series' endemic channel and epidemic thresholds, from the years that the user allows."""

import numpy as np
import pandas as pd

from episur.analyses.context import Context
from episur.analyses.thresholds import tuning
from episur.analyses.thresholds.channels import channel, epidemic_years, zone_counts
from episur.analyses.thresholds.history import COMMON_WEEKS, PastWeeks
from episur.analyses.thresholds.moving_epidemic import intensity_of, mem_thresholds, onset_and_end
from episur.analyses.thresholds.result import (
    LIMITS,
    ZONES,
    ChannelSummary,
    EpidemicSummary,
    ThresholdResult,
    ThresholdSummary,
    zones_of,
)
from episur.analyses.thresholds.settings import MEM, PREDICTIVE, ThresholdSettings
from episur.analyses.thresholds.wording import thresholds_text
from episur.core.arrays import Array
from episur.core.dates import parse_date
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence
from episur.data.series import Series
from episur.data.units import COUNT, Unit

Row = tuple[str, int | None, str, float]


def analyse(series: Series, context: Context) -> ThresholdResult:
    """A series is refused only if it supports none of the methods asked for."""
    settings, past, unit = context.settings, PastWeeks.of(series), series.unit
    if not len(past.values):
        raise _refusal("no_weeks")
    method = PREDICTIVE if settings.method in (None, MEM) else settings.method
    this_year, rows = int(past.years[-1]), list[Row]()
    years, epidemics = _years(past, settings, method, without=this_year)
    limits = _limits(past, years, method, unit)
    usual, notes = _channel_summary(past, years, limits, method, unit)
    if epidemics:
        notes.append(Sentence("epidemic_years", {"years": [str(year) for year in epidemics]}))
    if settings.method != MEM:
        # A year that has ended, or that was asked for, counts toward next year's channel.
        if past.ends_year or this_year in settings.years:
            with_this_year, _ = _years(past, settings, method)
            rows += _channel_rows(_limits(past, with_this_year, method, unit), method)
        else:
            rows += _channel_rows(limits, method)
    epidemic = None
    if settings.method in (None, MEM):
        try:
            thresholds, epidemic = _moving_epidemic(past, settings)
        except NotEnoughData as error:
            if settings.method == MEM:
                raise
            notes.append(error.reason)
        else:
            rows[:0] = [(MEM, None, name, min(at, unit.highest)) for name, at in thresholds.items()]
            if (seasons := len(epidemic.seasons)) < tuning.ADVISED_YEARS:
                about = {"seasons": seasons, "advised": tuning.ADVISED_YEARS}
                notes.append(Sentence("few_seasons", about))
    if not rows:
        raise _refusal(notes[0].key, **notes[0].values)
    table = pd.DataFrame(rows, columns=["method", "week", "name", "value"])
    bands = pd.DataFrame(
        {"week": 1 + np.arange(limits.shape[1])} | dict(zip(LIMITS, limits, strict=True))
    )
    last = parse_date(past.dates[-1]), float(past.values[-1])
    return ThresholdResult(
        table.astype({"week": "Int64"}),
        bands.dropna(ignore_index=True),
        ThresholdSummary(*last, past.is_monthly, usual, epidemic, tuple(notes)),
    )


def _years(
    past: PastWeeks, settings: ThresholdSettings, method: str, without: int | None = None
) -> tuple[list[int], list[int]]:
    """The years that a channel learns from, and those that it leaves out as epidemic."""
    years = [year for year in past.by_year if year != without and settings.allows(year)]
    if settings.years:
        return years, []
    years = years[-tuning.MOST_YEARS :]
    rows = epidemic_years(_grid(past, years), past.step) if method == PREDICTIVE else []
    epidemics = [years[row] for row in rows]
    return [year for year in years if year not in epidemics], epidemics


def _grid(past: PastWeeks, years: list[int]) -> Array:
    width = len(next(iter(past.by_year.values())))
    return np.array([past.by_year[year] for year in years]).reshape(len(years), width)


def _limits(past: PastWeeks, years: list[int], method: str, unit: Unit) -> Array:
    limits = channel(_grid(past, years), method, past.step, unit == COUNT)
    return np.minimum(limits, unit.highest)


def _channel_rows(limits: Array, method: str) -> list[Row]:
    return [
        (method, week, name, value)
        for week, values in enumerate(limits.T.tolist(), 1)
        for name, value in zip(LIMITS, values, strict=True)
        if not np.isnan(value)
    ]


def _channel_summary(
    past: PastWeeks, years: list[int], limits: Array, method: str, unit: Unit
) -> tuple[ChannelSummary | None, list[Sentence]]:
    grid, week = _grid(past, years), past.weeks[-1] - 1
    zone, notes = None, []
    if (known := int(np.isfinite(grid[:, week]).sum())) < tuning.FEWEST_YEARS:
        notes.append(Sentence("too_few_years", {"years": known, "needed": tuning.FEWEST_YEARS}))
    else:
        zone = ZONES[int(zones_of(past.values[-1], limits[:, week]))]
        if known < tuning.ADVISED_YEARS:
            notes.append(Sentence("few_years", {"years": known, "advised": tuning.ADVISED_YEARS}))
    if np.isnan(limits).all():
        return None, notes
    counts = zone_counts(grid[:, :COMMON_WEEKS], method, past.step, unit == COUNT)
    shares = zip(ZONES, (counts / counts.sum()).tolist(), strict=True) if counts.any() else ()
    return ChannelSummary(method, tuple(years), zone, dict(shares)), notes


def _moving_epidemic(
    past: PastWeeks, settings: ThresholdSettings
) -> tuple[dict[str, float], EpidemicSummary]:
    if past.is_monthly:
        raise _refusal("not_weekly")
    start = settings.season_start or past.quietest_week()
    seasons = past.by_season(start)
    values = {year: past.values[seasons[year]] for year in past.whole_seasons(start)}
    years = [year for year, own in values.items() if settings.allows(year) and own.any()]
    years = years if settings.years else years[-tuning.MOST_SEASONS :]
    if len(years) < tuning.FEWEST_YEARS:
        raise _refusal("too_few_seasons", seasons=len(years), needed=tuning.FEWEST_YEARS)
    thresholds = mem_thresholds([values[year] for year in years], past.step)
    if "epidemic" not in thresholds:
        raise _refusal("no_weeks_before", week=start)
    latest = seasons[max(seasons)]
    onset, end = (
        None if week is None else parse_date(past.dates[latest[week]])
        for week in onset_and_end(past.values[latest], thresholds)
    )
    intensity = intensity_of(past.values[-1], thresholds) if onset and not end else "baseline"
    return thresholds, EpidemicSummary(tuple(years), start, onset, end, intensity)


def _refusal(key: str, **values: int) -> NotEnoughData:
    reason = Sentence(key, values)
    return NotEnoughData(thresholds_text().say(reason), reason)
