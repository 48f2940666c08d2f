"""A series' thresholds, by week of the year."""

import numpy as np

from episur.analyses.thresholds.result import LIMITS, ZONES, ThresholdResult
from episur.analyses.thresholds.settings import MEM
from episur.pages.chart import HEADROOM, AnyLayer, Axis, Band, Chart, Line, Plot
from episur.pages.charts.parts import chart_text
from episur.pages.wording import Measure, page_text

_MONTHS, _WEEKS = 12, 53


def thresholds_chart(result: ThresholdResult, measure: Measure, language: str) -> Chart:
    """A panel for each method in the table."""
    text, shared, table = chart_text(language), page_text(language), result.table
    period = "month" if result.summary.is_monthly else "week"
    weeks = 1 + np.arange(_MONTHS if result.summary.is_monthly else _WEEKS)
    plots = []
    for method, own in table.groupby("method"):
        highest = HEADROOM * max(own["value"].max(), measure.least_top)
        layers: list[AnyLayer]
        if method == MEM:
            layers = [
                Line("model", weeks, np.full(len(weeks), value), text(f"thresholds.{name}"))
                for name, value in zip(own["name"], own["value"], strict=True)
            ]
        else:
            limits = own.pivot(index="week", columns="name", values="value").reindex(weeks)
            floor = 0 * limits["lower"]
            edges = [floor, *(limits[name] for name in LIMITS), floor + highest]
            layers = [
                Band(zone, weeks, lower, upper, shared(f"zones.{zone}"), opacity=1)
                for zone, lower, upper in zip(ZONES, edges[:-1], edges[1:], strict=True)
            ]
        axis, x_label = Axis(measure.per(period, language), highest), text(f"thresholds.{period}")
        plots.append(Plot(axis, layers, x_label=x_label, names_lines=method == MEM))
    return Chart("thresholds", [[each] for each in plots], table, language, row_height=2.6)
