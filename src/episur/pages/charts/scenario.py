"""A scenario beside the course with no change."""

from dataclasses import replace

import pandas as pd

from episur.analyses.scenarios.summary import CHANGED, UNCHANGED, ScenarioSummary, scenario_text
from episur.pages.chart import (
    HEADROOM,
    MOST_STRETCH,
    AnyLayer,
    Axis,
    Band,
    Chart,
    Line,
    Plot,
    Readout,
    Rule,
)
from episur.pages.charts.parts import chart_text, intervals_by_date, short
from episur.pages.wording import Measure, short_date

_MOST_READOUTS = 70


def scenario_chart(table: pd.DataFrame, summary: ScenarioSummary, language: str) -> Chart:
    """A panel each for the target and, where they are projected, for deaths and beds."""
    text = scenario_text(language)
    labels = {
        f"new_{name}": Measure(name).per("day", language) for name in (summary.quantity, "deaths")
    } | {"beds": text("figure.beds")}
    plots = [
        _plot(own, label, summary.capacity if quantity == "beds" else None, language)
        for quantity, label in labels.items()
        if len(own := table[table["quantity"] == quantity])
    ]
    plots[0] = replace(plots[0], title=text("figure.title", place=short(summary.place)))
    rows = [[plot] for plot in plots]
    return Chart("scenario", rows, table, language, shares_dates=True, row_height=2.4)


def projection_chart(table: pd.DataFrame, summary: ScenarioSummary, language: str) -> Chart:
    """The target alone, with the scenario's assumptions as its caption."""
    own = table[table["quantity"] == f"new_{summary.quantity}"]
    plot = _plot(own, Measure(summary.quantity).per("day", language), None, language)
    cut = [chart_text(language)("cut")] if own["upper"].max() > plot.axis.highest else []
    caption = " ".join([*cut, *map(scenario_text(language).say, summary.assumptions)])
    return Chart("projection", [[plot]], own, language, caption)


def _plot(table: pd.DataFrame, label: str, capacity: float | None, language: str) -> Plot:
    text, step = scenario_text(language), table["date"].nunique() // _MOST_READOUTS + 1
    layers: list[AnyLayer] = []
    said = {}
    for name in (UNCHANGED, CHANGED):
        days, course = table[table["scenario"] == name], text(f"courses.{name}")
        layers += [
            Band(name, days["date"], days["lower"], days["upper"]),
            Line(name, days["date"], days["value"], course, is_dashed=name == UNCHANGED),
        ]
        said[course] = intervals_by_date(days[::step], "value", "lower", "upper")
    if capacity:
        layers.append(Rule("data", capacity, text("figure.capacity")))
    readouts = []
    for date in said[course]:
        both = (f"{name}, {Measure().fact(days[date], language)}" for name, days in said.items())
        readouts.append(Readout(date, f"{short_date(date, language, True)}: {'. '.join(both)}"))
    top = max(min(table["upper"].max(), MOST_STRETCH * table["value"].max()), capacity or 0, 1)
    return Plot(Axis(label, HEADROOM * top), layers, readouts=readouts, first_readout=0)
