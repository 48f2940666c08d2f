"""The last months against the endemic channel."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from episur.analyses.rt.summary import Interval
from episur.data.series import Observations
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
from episur.pages.endemic_channel import ZONES, endemic_channel
from episur.pages.weeks import as_table, period_of
from episur.pages.wording import Measure, page_text

_DAYS_BEHIND, _DAYS_AHEAD = 280, 84
_QUARTILES = ["lower", "median", "upper"]


def channel_chart(
    weeks: Observations,
    full_weeks: Observations,
    nowcasts: Mapping[np.datetime64, Interval],
    measure: Measure,
    language: str,
) -> Chart | None:
    """None if too few past years have the last week.

    `weeks` are as reported. The channel is that of `full_weeks`, where a total lacks no parts.
    """
    if not len(weeks) or not (latest := endemic_channel(full_weeks, weeks.dates[-1:])[0]):
        return None
    text, shared, period = chart_text(language), page_text(language), period_of(weeks)
    last, step = weeks.dates[-1], weeks.usual_days
    shown = weeks.select(weeks.dates > last - _DAYS_BEHIND)
    offsets = step * np.arange(-(_DAYS_BEHIND // step), _DAYS_AHEAD // step + 1)
    dates = last + offsets.astype("timedelta64[D]")
    usual = pd.DataFrame(
        [vars(each) if each else {} for each in endemic_channel(full_weeks, dates)]
    )
    usual = usual[_QUARTILES].assign(date=dates)
    expected = [nowcasts[last].value] if last in nowcasts else []
    highest = max([usual["upper"].max(), *shown.values, *expected, measure.least_top])

    floor = 0 * usual["lower"]
    edges = [floor, *(usual[name] for name in _QUARTILES), floor + HEADROOM * highest]
    layers: list[AnyLayer] = [
        Band(zone, dates, lower, upper, shared(f"zones.{zone}"), opacity=1)
        for zone, lower, upper in zip(ZONES, edges[:-1], edges[1:], strict=True)
    ]
    layers += reported_layers(as_table(shown), text)
    if expected:
        layers.append(Points("nowcast", weeks.dates[-1:], expected, text("nowcast.name"), size=5))

    readouts, bands = [], endemic_channel(full_weeks, shown.dates)
    for date, value, band in zip(shown.dates, shown.values, bands, strict=True):
        nowcast = nowcasts.get(date)
        said = f"{say_when(date, period, text)}: {say_reported(value, nowcast, measure, text)}"
        if band:
            zone = shared(f"zones.{band.zone(nowcast.value if nowcast else value)}")
            between = measure.between(band.lower, band.upper, language)
            said += ". " + text("readouts.zone", zone=zone, usual=between)
        readouts.append(Readout(date, said))

    caption = text(f"channel.{period}", years=[str(year) for year in latest.years])
    axis = Axis(measure.per(period, language), HEADROOM * highest)
    if highest > MOST_STRETCH * usual["upper"].median():
        axis = Axis(axis.label, axis.highest, scale="square-root")
        caption += " " + text("channel.square_root")
    plot = Plot(axis, layers, shared("channel"), readouts=readouts)
    table = stacked({"reported": as_table(shown), "channel": usual.dropna()})
    return Chart("channel", [[plot]], table, language, caption, row_height=2.6)
