"""The counts and R, day by day."""

from dataclasses import replace

import pandas as pd

from episur.analyses.rt.result import RtResult
from episur.analyses.rt.summary import HIGHEST_PLAUSIBLE_R
from episur.analyses.rt.wording import rt_text
from episur.core.dates import WEEK
from episur.pages.chart import (
    HEADROOM,
    AnyLayer,
    Axis,
    Band,
    Chart,
    Line,
    Plot,
    Points,
    Readout,
    Rule,
)
from episur.pages.charts.parts import blank_chart, chart_text, intervals_by_date, stacked
from episur.pages.wording import Measure, r_fact, short_date

_DAYS_SHOWN, _FEWEST_REPORTS_SHOWN = 26 * WEEK, 40
_DAYS_BETWEEN_READOUTS = 4
_ESTIMATES = ["r", "r_lower", "r_upper"]
# The first days of an outbreak can have an R that would flatten the rest, so the axis holds only
# this share of the upper bounds.
_SHARE_HELD = 0.93


def rt_chart(rt: RtResult, measure: Measure, language: str) -> Chart:
    """The recent reports with their smoothed curve, above R with its 90% interval."""
    say, table, reports = rt_text(language).say, rt.table, rt.reports
    if table["r"].notna().any():
        first = table["date"].iloc[-1] - pd.Timedelta(days=_DAYS_SHOWN)
        first = min(first, reports["date"].tail(_FEWEST_REPORTS_SHOWN).iloc[0])
        table = table[table["date"] >= first]
        reports = reports[reports["date"] >= table["date"].iloc[0]]
    if table["r"].isna().all():
        return blank_chart("rt", say(rt.summary.headline[0]), language)
    below = replace(_r_plot(table, language), title="\n".join(map(say, rt.summary.headline[:2])))
    rows = [[_trend_plot(table, reports, measure, language)], [below]]
    drawn = stacked({"reported": reports, "estimated": table[["date", "smoothed", *_ESTIMATES]]})
    return Chart("rt", rows, drawn, language, shares_dates=True)


def r_chart(rt: RtResult, language: str) -> Chart | None:
    """R alone. None if the last months have no curve of it."""
    text, table = chart_text(language), rt.table.tail(_DAYS_SHOWN)
    if table["r"].count() < 2:
        return None
    plot = replace(_r_plot(table, language), title=text("r.title"))
    cut = [text("cut")] if table["r_upper"].max() > plot.axis.highest else []
    caption = " ".join([text("r.caption"), *cut])
    return Chart("r", [[plot]], table[["date", *_ESTIMATES]], language, caption)


def _trend_plot(
    table: pd.DataFrame, reports: pd.DataFrame, measure: Measure, language: str
) -> Plot:
    text, sound = rt_text(language), reports["sound"]
    middles = reports["date"] - pd.to_timedelta((reports["days"] - 1) / 2, unit="D")
    daily = reports["value"] / (reports["days"] if measure.unit.adds_over_time else 1)
    top = HEADROOM * max([table["smoothed"].max(), *daily[sound]])
    layers: list[AnyLayer] = [
        Points("data", middles[sound], daily[sound], text("figure.reported"), size=2.5),
        Line("model", table["date"], table["smoothed"], text("figure.smoothed")),
    ]
    if not sound.all():
        # One that is off the scale sits on its edge.
        points, label = (middles[~sound], daily[~sound].clip(0, top)), text("figure.artefact")
        layers.append(Points("artefact", *points, label, size=5, is_crossed=True))
    return Plot(Axis(measure.per("day", language), top), layers)


def _r_plot(table: pd.DataFrame, language: str) -> Plot:
    known, dates = table.dropna(subset="r"), table["date"]
    top = max(known["r_upper"].quantile(_SHARE_HELD), known["r_upper"].iloc[-1], 1.5)
    interval = chart_text(language)("interval", percent=90)
    layers: list[AnyLayer] = [
        Rule("data", 1),
        Line("transmission", dates, table["r"], "R"),
        Band("transmission", dates, table["r_lower"], table["r_upper"], interval, opacity=0.3),
    ]
    days = intervals_by_date(known[::-_DAYS_BETWEEN_READOUTS][::-1], *_ESTIMATES)
    readouts = [
        Readout(date, f"{short_date(date, language, year=True)}: R {r_fact(r, language)}")
        for date, r in days.items()
    ]
    return Plot(Axis("R", HEADROOM * min(top, HIGHEST_PLAUSIBLE_R)), layers, readouts=readouts)
