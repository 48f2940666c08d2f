"""R and growth of a series, from its nowcast where it has one."""

import pandas as pd

from episur.analyses.context import Context
from episur.analyses.nowcast import NOWCAST
from episur.analyses.nowcast.analysis import nowcast_on
from episur.analyses.nowcast.draws import Nowcast
from episur.analyses.rt import RT
from episur.analyses.rt.estimate import estimate
from episur.analyses.rt.inputs import Inputs, prepare
from episur.analyses.rt.result import RtResult
from episur.analyses.rt.summary import RtSummary
from episur.core.dates import WEEK, Date, parse_date
from episur.data.artefacts import find_artefacts
from episur.data.dataset import COMPACT_DAYS
from episur.data.series import Series


def analyse(series: Series, context: Context) -> RtResult:
    inputs = inputs_of(series, context)
    last_days = context.settings.last_days or (COMPACT_DAYS if context.dataset.is_compact else None)
    table, summary = estimate(inputs, last_days, context.seed_of(series.key))
    table["smoothed"] = series.unit.from_events(table["smoothed"], 1)

    # A nowcast completes the counts in which the estimate looked for artefacts.
    reports = inputs.reports if inputs.nowcast is None else find_artefacts(inputs.observations)
    periods = reports.periods
    values = series.unit.from_events(periods.values, periods.days)
    listed = pd.DataFrame(
        {"date": periods.dates, "days": periods.days, "value": values, "sound": reports.sound}
    )
    if context.dataset.is_compact:
        listed = listed[listed["date"] >= table["date"].min()]
    previous = _previous(series, context) if context.looks_back(series.key) else None
    return RtResult(summary, table, listed, previous)


def inputs_of(series: Series, context: Context) -> Inputs:
    """What today's estimate rests on."""
    found = context.result_of(NOWCAST, series.key).draws
    return _inputs_on(context.dataset.day_of(series), found, series, context)


def _inputs_on(day: Date | None, found: Nowcast | None, series: Series, context: Context) -> Inputs:
    disease, place = context.dataset.disease_of(series.key), context.dataset.places[series.place]
    return prepare(series.events, day, disease, context.settings_of(RT), place.country, found)


def _previous(series: Series, context: Context) -> RtSummary | None:
    if not len(observations := series.known_on()):
        return None
    a_report_ago = observations.as_of - max(WEEK, observations.days[-1])
    then = a_report_ago if series.previous is None else series.previous
    if then < series.published[0]:
        return None
    found = nowcast_on(day := parse_date(then), series, context)
    inputs = _inputs_on(day, found if isinstance(found, Nowcast) else None, series, context)
    return estimate(inputs, 1, context.seed_of(series.key))[1]
