"""The last months against the endemic channel."""

from collections.abc import Mapping

import numpy as np

from episur.analyses.rt.summary import Interval
from episur.analyses.thresholds.result import LIMITS, ZONES, ThresholdResult, zones_of
from episur.data.series import Observations
from episur.data.weeks import is_monthly, weeks_of_year
from episur.pages.chart import (
    HEADROOM,
    MOST_STRETCH,
    AnyLayer,
    Axis,
    Band,
    Chart,
    Plot,
    Points,
    Readout,
)
from episur.pages.charts.parts import chart_text, reported_layers, say_reported, say_when, stacked
from episur.pages.weeks import as_table, period_of
from episur.pages.wording import Measure, page_text

_DAYS_BEHIND, _DAYS_AHEAD = 280, 84


def channel_chart(
    weeks: Observations,
    thresholds: ThresholdResult,
    nowcasts: Mapping[np.datetime64, Interval],
    measure: Measure,
    language: str,
) -> Chart:
    """`weeks` are as reported, and `thresholds` must have a channel."""
    summary = thresholds.summary.channel
    assert summary is not None
    text, shared, period = chart_text(language), page_text(language), period_of(weeks)
    last, step, monthly = weeks.dates[-1], weeks.usual_days, is_monthly(weeks)
    shown = weeks.select(weeks.dates > last - _DAYS_BEHIND)
    offsets = step * np.arange(-(_DAYS_BEHIND // step), _DAYS_AHEAD // step + 1)
    dates = last + offsets.astype("timedelta64[D]")
    limits = thresholds.channel.set_index("week")
    usual = limits.reindex(weeks_of_year(dates, step, monthly)[1]).reset_index(drop=True)
    usual = usual.assign(date=dates)
    expected = [nowcasts[last].value] if last in nowcasts else []
    highest = max([usual["upper"].max(), *shown.values, *expected, measure.least_top])

    floor = 0 * usual["lower"]
    edges = [floor, *(usual[name] for name in LIMITS), floor + HEADROOM * highest]
    layers: list[AnyLayer] = [
        Band(zone, dates, lower, upper, shared(f"zones.{zone}"), opacity=1)
        for zone, lower, upper in zip(ZONES, edges[:-1], edges[1:], strict=True)
    ]
    layers += reported_layers(as_table(shown), text)
    if expected:
        layers.append(Points("nowcast", weeks.dates[-1:], expected, text("nowcast.name"), size=5))

    readouts, (years, numbers) = [], weeks_of_year(shown.dates, shown.days, monthly)
    bands = limits.reindex(numbers)[list(LIMITS)].to_numpy()
    for date, year, value, band in zip(shown.dates, years, shown.values, bands, strict=True):
        nowcast = nowcasts.get(date)
        said = f"{say_when(date, period, text)}: {say_reported(value, nowcast, measure, text)}"
        # A year that the channel was learned from cannot be judged by it.
        if year not in summary.years and np.isfinite(band).all():
            zone = ZONES[int(zones_of(nowcast.value if nowcast else value, band))]
            between = measure.between(band[0], band[-1], language)
            said += ". " + text("readouts.zone", zone=shared(f"zones.{zone}"), usual=between)
        readouts.append(Readout(date, said))

    caption = text(f"channel.{period}", years=[str(year) for year in summary.years])
    caption += " " + text(f"channel.{summary.method}")
    axis = Axis(measure.per(period, language), HEADROOM * highest)
    if highest > MOST_STRETCH * usual["upper"].median():
        axis = Axis(axis.label, axis.highest, scale="square-root")
        caption += " " + text("channel.square_root")
    plot = Plot(axis, layers, shared("channel"), readouts=readouts)
    table = stacked({"reported": as_table(shown), "channel": usual.dropna()})
    return Chart("channel", [[plot]], table, language, caption, row_height=2.6)
