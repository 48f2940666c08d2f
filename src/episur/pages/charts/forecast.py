"""The recent weeks, their nowcast, and the fan of the weeks to come."""

import pandas as pd

from episur.analyses.forecast.scoring import intervals
from episur.core.text import Text
from episur.forecast.wording import model_name
from episur.pages.chart import (
    HEADROOM,
    MOST_STRETCH,
    AnyLayer,
    Axis,
    Band,
    Chart,
    Line,
    Plot,
    Points,
    Ranges,
    Readout,
)
from episur.pages.charts.parts import (
    blank_chart,
    chart_text,
    intervals_by_date,
    reported_layers,
    say_reported,
    say_when,
    stacked,
)
from episur.pages.wording import Measure

_PERIODS_SHOWN = 26
_BOUNDS = ["median", "lower_50", "upper_50", "lower_90", "upper_90"]


def forecast_chart(
    weekly: pd.DataFrame,
    ahead: pd.DataFrame,
    record: pd.DataFrame,
    nowcasts: pd.DataFrame,
    measure: Measure,
    language: str,
    period: str = "week",
) -> Chart:
    """Recent periods, each with the interval forecast for it a week before, and the next weeks.

    Args:
        weekly: the `observed` value of the period that ends on each `date`.
        ahead, record: today's forecast, and the past ones.
        nowcasts: the `median`, `lower` and `upper` expected for each incomplete `date`.
        period: `week` or `month`. Forecasts are of weeks, so they are not drawn beside months.
    """
    text = chart_text(language)
    if weekly.empty:
        return blank_chart("counts", text("no_counts"), language)
    weeks = weekly.tail(_PERIODS_SHOWN)[["date", "observed"]].astype({"observed": float})
    expected = nowcasts.reindex(columns=["date", "median", "lower", "upper"])
    expected = expected[expected["date"].isin(weeks["date"])]
    future, past = _dated(ahead), _dated(record[record["horizon"] == 1] if len(record) else record)
    if period != "week":
        future, past = future[:0], past[:0]

    layers = reported_layers(weeks, text)
    if len(past):
        ends = past["lower_90"], past["upper_90"]
        layers.append(Ranges("guide", past["date"], *ends, text("forecast.past")))
    if len(expected):
        layers += [
            Ranges("nowcast", expected["date"], expected["lower"], expected["upper"]),
            Points("nowcast", expected["date"], expected["median"], text("nowcast.name"), size=5),
        ]
    if len(future):
        # The fan opens from the week just ended, unless reports are too far apart to give it.
        ended = expected if len(expected) else weeks.rename(columns={"observed": "median"})
        layers += _fan(ended[ended["date"] == ahead["reference_date"].iloc[0]], future, text)

    highest = max([*weeks["observed"], *expected["median"], *future["median"], measure.least_top])
    widest = max([highest, *expected["upper"], *future["upper_90"]])
    top = HEADROOM * min(widest, MOST_STRETCH * highest)
    readouts = _readouts(weeks, expected, future, measure, period, text)
    axis = Axis(measure.per(period, language), top)
    plot = Plot(axis, layers, readouts=readouts, first_readout=len(weeks) - 1)
    drawn = {"reported": weeks, "nowcast": expected[["date", "median"]]}
    table = stacked(drawn | {"forecast a week before": past, "forecast": future})
    caption = text("cut") if widest > top else ""
    return Chart("counts", [[plot]], table, language, caption, row_height=2.6)


def backtest_chart(forecasts: pd.DataFrame, measure: Measure, language: str) -> Chart:
    """Each model's forecasts one week ahead, from a table in the hubverse's columns."""
    text = chart_text(language)
    if forecasts.empty:
        return blank_chart("backtest", text("no_numbers"), language)
    drawn = {
        str(model): _dated(intervals(own[own["horizon"] == 1]))
        for model, own in forecasts.groupby("model_id", sort=False)
    }
    table = stacked(drawn, "model")
    top = min(table["upper_90"].max(), MOST_STRETCH * table["median"].max())
    axis = Axis(measure.per("week", language), HEADROOM * max(top, measure.least_top))
    rows = [
        [Plot(axis, _fan(own[:0], own, text), model_name(model, language))]
        for model, own in drawn.items()
    ]
    return Chart("backtest", rows, table, language, text("forecast.backtest"), shares_dates=True)


def _dated(forecasts: pd.DataFrame) -> pd.DataFrame:
    return forecasts.rename(columns={"target_end_date": "date"}).reindex(columns=["date", *_BOUNDS])


def _fan(last: pd.DataFrame, future: pd.DataFrame, text: Text) -> list[AnyLayer]:
    fan = pd.concat([last[["date"]].assign(**dict.fromkeys(_BOUNDS, last["median"])), future])
    layers: list[AnyLayer] = [Line("forecast", fan["date"], fan["median"], text("forecast.name"))]
    for percent, opacity in ((50, 0.3), (90, 0.15)):
        ends, label = (
            (fan[f"lower_{percent}"], fan[f"upper_{percent}"]),
            text("interval", percent=percent),
        )
        layers.append(Band("forecast", fan["date"], *ends, label, opacity))
    return layers


def _readouts(
    weeks: pd.DataFrame,
    expected: pd.DataFrame,
    future: pd.DataFrame,
    measure: Measure,
    period: str,
    text: Text,
) -> list[Readout]:
    nowcasts = intervals_by_date(expected, "median", "lower", "upper")
    said = {
        date: say_reported(value, nowcasts.get(date), measure, text)
        for date, value in zip(
            weeks["date"].to_numpy("datetime64[D]"), weeks["observed"], strict=True
        )
    }
    for date, each in intervals_by_date(future, "median", "lower_90", "upper_90").items():
        said[date] = text("readouts.forecast", count=str(measure.fact(each, text.language)))
    return [Readout(date, f"{say_when(date, period, text)}: {each}") for date, each in said.items()]
