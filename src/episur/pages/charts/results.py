"""The chart of any result."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from episur.analyses.fits.result import ModelFit
from episur.analyses.forecast.result import BacktestResult, ForecastResult
from episur.analyses.nowcast.result import NowcastResult
from episur.analyses.result import Result
from episur.analyses.rt.result import RtResult
from episur.analyses.scenarios.result import Scenario, ScenarioResult
from episur.analyses.thresholds.result import ThresholdResult
from episur.data.keys import Key
from episur.data.quantities import CASES
from episur.data.series import Series
from episur.families.registry import DEFAULT_FAMILIES
from episur.families.wording import say
from episur.pages.chart import HEADROOM, AnyLayer, Axis, Band, Chart, Line, Plot, Points
from episur.pages.charts.fits import families_chart, fit_chart
from episur.pages.charts.forecast import backtest_chart, forecast_chart
from episur.pages.charts.nowcast import nowcast_chart
from episur.pages.charts.parts import blank_chart, chart_text, short
from episur.pages.charts.rt import rt_chart
from episur.pages.charts.scenario import scenario_chart
from episur.pages.charts.thresholds import thresholds_chart
from episur.pages.plotting import figure_of, save_chart
from episur.pages.refusals import ResultsByName, reason_for_none, say_reason
from episur.pages.wording import Measure

_MOST_PANELS = 4


def chart_of(
    result: Result, measure: Measure, language: str, nowcast: NowcastResult | None = None
) -> Chart:
    """A forecast's fan opens from the `nowcast`. Any other result has its table's chart."""
    match result:
        case NowcastResult():
            return nowcast_chart(result.periods, result.delays, result.record, measure, language)
        case RtResult():
            return rt_chart(result, measure, language)
        case ForecastResult():
            weeks = nowcast.weeks if nowcast else _noted_nowcast(result)
            return forecast_chart(
                result.weekly, result.ahead, result.record, weeks, measure, language
            )
        case BacktestResult():
            return backtest_chart(result.table, measure, language)
        case ModelFit(reason=reason) if reason:
            return blank_chart("fit", say(reason, language), language)
        case ModelFit():
            return fit_chart(result.record, result.curve, language)
        case ThresholdResult():
            return thresholds_chart(result, measure, language)
        case Scenario():
            return scenario_chart(result.table, result.summary, language)
        case ScenarioResult() if any(each.summary for each in result.scenarios):
            name, summary = next((e.name, e.summary) for e in result.scenarios if e.summary)
            return scenario_chart(result.rows_of(name), summary, language)
    return table_chart(getattr(result, "table", pd.DataFrame()), language)


def _noted_nowcast(forecast: ForecastResult) -> pd.DataFrame:
    """The last week's count as the forecast expected it to end, where its notes say."""
    said = (note.sentence for note in forecast.notes if note.sentence.key == "notes.nowcast")
    if (sentence := next(said, None)) is None:
        return pd.DataFrame()
    return forecast.weekly.tail(1)[["date"]].assign(median=sentence.values["expected"])


def plot(result: Result, language: str, series: Series | None) -> Figure:
    """What `Result.plot` returns. With a `series`, the figure has its name and its unit."""
    if series is None:
        quantity = getattr(getattr(result, "summary", None), "quantity", CASES)
        return figure_of(chart_of(result, Measure(quantity), language))
    chart = chart_of(result, Measure(series.quantity, series.unit), language)
    (first, *beside), *below = chart.rows
    titled = replace(first, title=first.title or short(series.key.label))
    return figure_of(replace(chart, rows=[[titled, *beside], *below]))


def save_figures(results: ResultsByName, key: Key, folder: Path, language: str, pdf: bool) -> None:
    """Write a series' nowcast, R, forecast and fits in `figures/`, within the place's `folder`."""
    series = results["rt"].dataset.beside(key, key.quantity)
    measure, nowcast = Measure(key.quantity, series.unit), results["nowcast"].by_key.get(key)
    fits = {model: results[model].by_key.get(key) for model in DEFAULT_FAMILIES}
    curves = {model: fit.curve for model, fit in fits.items() if fit and not fit.reason}
    charts = {"fits": families_chart(curves, language, key.quantity)}
    for name in ("nowcast", "rt", "forecast"):
        if reason := reason_for_none(results, key, [name]):
            charts[name] = blank_chart(name, say_reason(reason, language), language)
        else:
            charts[name] = chart_of(results[name][key], measure, language, nowcast)
    for name, chart in charts.items():
        save_chart(chart, folder / "figures" / name, pdf)


def table_chart(table: pd.DataFrame, language: str) -> Chart:
    """A panel for each of a table's first columns of numbers, by its `date` or else by row.

    Columns named `x_lower` and `x_upper` are drawn as a band around `x`.
    """
    text, numbers = chart_text(language), table.select_dtypes("number").dropna(axis=1, how="all")
    names = [name for name in numbers if not str(name).endswith(("_lower", "_upper"))]
    is_dated = "date" in table
    x = pd.to_datetime(table["date"]) if is_dated else np.arange(1, len(table) + 1)
    plots = []
    for name in names[:_MOST_PANELS]:
        values, ends = numbers[name], [f"{name}_lower", f"{name}_upper"]
        layers: list[AnyLayer] = [Line("model", x, values), Points("model", x, values, size=2.5)]
        if set(ends) <= set(numbers):
            layers.append(Band("model", x, numbers[ends[0]], numbers[ends[1]]))
        drawn = numbers.filter([name, *ends]).stack()
        axis = Axis(str(name), HEADROOM * max(drawn.max(), 0) or 1, HEADROOM * min(drawn.min(), 0))
        plots.append(Plot(axis, layers, x_label="" if is_dated else text("row")))
    if not plots:
        return blank_chart("table", text("no_numbers"), language)
    return Chart("table", [[each] for each in plots], table, language, shares_dates=is_dated)
