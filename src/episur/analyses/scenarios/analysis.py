"""The configured scenarios of a series, each from the estimate of R that is reported."""

import pandas as pd

from episur.analyses.context import Context
from episur.analyses.rt import RT
from episur.analyses.rt.analysis import inputs_of
from episur.analyses.scenarios.comparison import Situation, compare
from episur.analyses.scenarios.result import NamedScenario, ScenarioResult
from episur.analyses.scenarios.start import refusal
from episur.analyses.scenarios.summary import COLUMNS
from episur.core.errors import NotEnoughData
from episur.data.series import Series
from episur.data.units import COUNT


def analyse(series: Series, context: Context) -> ScenarioResult:
    """A scenario that the series cannot support gets no rows, and its reason."""
    tables, scenarios = [], []
    for name, changes in context.settings.changes.items():
        try:
            found = compare(_situation(series, context), changes, context.settings)
        except NotEnoughData as error:
            scenarios.append(NamedScenario(name, reason=error.reason))
        else:
            tables.append(found.table.assign(name=name))
            scenarios.append(NamedScenario(name, found.summary))
    if not tables:
        return ScenarioResult(pd.DataFrame(columns=[*COLUMNS, "name"]), tuple(scenarios))
    return ScenarioResult(pd.concat(tables, ignore_index=True), tuple(scenarios))


def _situation(series: Series, context: Context) -> Situation:
    key = series.key
    if series.unit != COUNT:
        raise refusal("not_counts")
    if (population := context.dataset.population_of(key)) is None:
        raise refusal("no_population")
    if (today := context.result_of(RT, key).summary).r is None:
        raise refusal(today.verdict)
    deaths, seed = context.dataset.beside(key, "deaths"), context.seed_of(key)
    return Situation(series, deaths, population, inputs_of(series, context), today, seed)
