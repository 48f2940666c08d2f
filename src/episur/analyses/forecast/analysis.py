"""A series' forecast, its season's peak, and the record of its forecasts of the weeks before."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from episur.analyses.context import Context
from episur.analyses.forecast import scoring
from episur.analyses.forecast.forecasting import Issues, suited_models
from episur.analyses.forecast.pools import Pools
from episur.analyses.forecast.result import ForecastResult
from episur.analyses.forecast.settings import ForecastSettings
from episur.core.arrays import Dates
from episur.core.dates import WEEK, parse_date
from episur.data.dataset import COMPACT_DAYS
from episur.data.series import Series
from episur.forecast.hub import hub_table
from episur.forecast.peaks import forecast_peak, peak_table
from episur.forecast.registry import BASELINE
from episur.forecast.weekly import is_weekly
from episur.forecast.wording import Note, note

RECORD_WEEKS = 12


def analyse(series: Series, context: Context) -> ForecastResult:
    """A series that cannot be forecast gets tables with no rows, and a note that says why."""
    settings: ForecastSettings = context.settings
    pools: Pools = context.learned
    key, day = series.key, context.dataset.day
    history, panel = pools.known_on(key, until=settings.until)
    named = [*settings.beside[:1], *settings.models, *settings.beside] if settings.models else []
    models = [*dict.fromkeys(named)] or suited_models(series, panel.disease, settings.with_papers)

    today, peak = Issues(), None
    if day and len(history) and history.reference_date < (settings.until or day):
        dates = {"asked": str(day), "date": str(history.reference_date)}
        today.notes.append(Note(key.label, None, note("ends_early", **dates)))
    if today.issue(series, history, panel, models) and settings.with_peak is not False:
        peak = forecast_peak(history, panel, context.seed_of(key))
        if settings.with_peak and not peak:
            today.notes.append(Note(key.label, None, note("no_seasons")))
    if peak:
        peak = replace(peak, place=key.place, heights=series.unit.from_events(peak.heights, WEEK))

    counts = series.known_on()
    ends = (counts.dates[-1:, None] - WEEK * np.arange(len(history) // WEEK, -1, -1)).ravel()
    ends = counts.dates if is_weekly(counts) else ends
    origins = np.intersect1d(ends[-RECORD_WEEKS - 1 : -1], counts.dates)
    record = _record(series, pools, models, origins if context.looks_back(key) else origins[:0])
    ends = ends[-COMPACT_DAYS // WEEK :] if context.dataset.is_compact else ends
    weekly = {"place": key.place, "date": ends, "observed": scoring.observed(series, ends)}
    return ForecastResult(
        table=hub_table(today.issued),
        past=record,
        scores=scoring.score(record),
        weekly=pd.DataFrame(weekly).dropna(),
        peaks=peak_table([peak] if peak else []),
        notes=(*today.refusals, *today.notes),
        peak=peak,
    )


def _record(series: Series, pools: Pools, models: Sequence[str], origins: Dates) -> pd.DataFrame:
    """The forecasts that would have been made from each of `origins`, and what happened."""
    past = Issues()
    for end in origins:
        # Drops may be weeks apart, so take the first version that has the date, and cut it there.
        day = parse_date(series.as_of[series.dates == end][0])
        history, panel = pools.known_on(series.key, day, parse_date(end))
        if len(history):
            past.issue(series, history, panel, [*dict.fromkeys([*models, BASELINE])])
    return scoring.record(hub_table(past.issued), series, models)
