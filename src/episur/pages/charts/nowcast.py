"""The counts as they fill in, the delays, and how past nowcasts did."""

import pandas as pd

from episur.core.text import Text
from episur.pages.chart import HEADROOM, AnyLayer, Axis, Band, Chart, Line, Plot, Points, Ranges
from episur.pages.charts.parts import blank_chart, chart_text, stacked
from episur.pages.wording import Measure


def nowcast_chart(
    periods: pd.DataFrame,
    delays: pd.DataFrame,
    record: pd.DataFrame,
    measure: Measure,
    language: str,
) -> Chart:
    """The tables of a nowcast. If they are empty, the chart says so."""
    text = chart_text(language)
    if periods.empty:
        return blank_chart("nowcast", text("nowcast.none"), language)
    below = [_delays(delays, text), *([_record(record, measure, text)] if len(record) else [])]
    table = stacked({"counts": periods, "delays": delays, "past nowcasts": record})
    rows = [[_counts(periods, measure, text)], below]
    return Chart("nowcast", rows, table, language, row_height=2.1)


def _counts(periods: pd.DataFrame, measure: Measure, text: Text) -> Plot:
    # The line starts at the last final count, so that a single recent period has a band too.
    is_open = (periods["completeness"] != 1) | (periods["lower"] != periods["upper"])
    recent = periods.iloc[max(int(is_open.to_numpy().argmax()) - 1, 0) :]
    dates, first = periods["date"], periods["first_reported"]
    interval = text("interval", percent=90)
    layers: list[AnyLayer] = [
        Points("unreported", dates, first, text("nowcast.first"), size=4, is_crossed=True),
        Points("data", dates, periods["reported"], text("nowcast.so_far"), size=3),
        Line("nowcast", recent["date"], recent["median"], text("nowcast.expected")),
        Band("nowcast", recent["date"], recent["lower"], recent["upper"], interval),
    ]
    period = {1: "day", 7: "week"}.get(int(periods["days"].median()), "period")
    values = periods[["first_reported", "reported", "upper"]]
    return Plot(_axis(measure.per(period, text.language), values, measure), layers)


def _delays(delays: pd.DataFrame, text: Text) -> Plot:
    curve = delays["delay"], 100 * delays["completeness"]
    axis = Axis(text("nowcast.share"), HEADROOM * curve[1].max())
    layers = Line("model", *curve), Points("model", *curve, size=3)
    return Plot(axis, layers, text("nowcast.delays"), x_label=text("nowcast.delay"))


def _record(record: pd.DataFrame, measure: Measure, text: Text) -> Plot:
    layers = (
        Ranges("nowcast", record["date"], record["lower"], record["upper"]),
        Points("unreported", record["date"], record["reported"], size=4, is_crossed=True),
        Points("data", record["date"], record["final"], size=3),
    )
    label = text("nowcast.latest", days=int(record["days"].median()))
    axis = _axis(label, record[["reported", "final", "upper"]], measure)
    return Plot(axis, layers, text("nowcast.record"))


def _axis(label: str, values: pd.DataFrame, measure: Measure) -> Axis:
    highest = max(values.max().max(), measure.least_top)
    return Axis(label, HEADROOM * highest, HEADROOM * min(values.min().min(), 0))
