"""The nowcast's figure: the counts as they fill in, the delays, and how past nowcasts did."""

from pathlib import Path

import pandas as pd
from matplotlib.axes import Axes

from episur.core.text import Text
from episur.data.quantities import QUANTITIES
from episur.pages.drawing import Drawing
from episur.pages.style import COLOURS, date_axis, new_figure, say_empty

_EXPECTED, _REPORTED, _FIRST = COLOURS["model"], COLOURS["data"], COLOURS["unreported"]


def nowcast_figure(
    periods: pd.DataFrame, delays: pd.DataFrame, record: pd.DataFrame, quantity: str, language: str
) -> Drawing:
    """Draw the tables of a stored nowcast. If they are empty, the figure says so."""
    text = Text(Path(__file__).with_name("nowcast.yaml"), language)
    if periods.empty:
        figure, axes = new_figure(height=1)
        say_empty(axes, text("none"))
        return Drawing(figure, pd.DataFrame(columns=["kind", "date"]))
    layout = [["counts", "counts"], ["delays", "record" if len(record) else "delays"]]
    figure, panels = new_figure(height=5.8, mosaic=layout, height_ratios=[3, 2])
    _draw_counts(panels["counts"], periods, text, QUANTITIES[quantity].labels[language])
    _draw_delays(panels["delays"], delays, text)
    if len(record):
        _draw_record(panels["record"], record, text)
    drawn = {"counts": periods, "delays": delays, "past nowcasts": record}
    drawn = {kind: table for kind, table in drawn.items() if len(table)}
    return Drawing(figure, pd.concat(drawn, names=["kind"]).reset_index("kind"))


def _draw_counts(axes: Axes, periods: pd.DataFrame, text: Text, events: str) -> None:
    dates = periods["date"]
    # The line starts at the last final count, so that a single recent period has a band too.
    is_open = (periods["completeness"] != 1) | (periods["lower"] != periods["upper"])
    recent = periods.iloc[max(int(is_open.to_numpy().argmax()) - 1, 0) :]
    axes.plot(dates, periods["first_reported"], "x", color=_FIRST, ms=4, label=text("first"))
    axes.plot(dates, periods["reported"], "o", color=_REPORTED, zorder=3, label=text("so_far"))
    axes.plot(recent["date"], recent["median"], color=_EXPECTED, label=text("expected"))
    band = recent["date"], recent["lower"], recent["upper"]
    axes.fill_between(*band, color=_EXPECTED, alpha=0.2, lw=0, label=text("interval"))
    axes.set_ylim(min(periods["reported"].min(), 0), max(axes.get_ylim()[1], 5))
    days = int(periods["days"].median())
    key = {1: "daily", 7: "weekly"}.get(days, "by_period")
    axes.set_ylabel(text(key, events=events.capitalize()))
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=4, borderaxespad=0, columnspacing=1)
    date_axis(axes, text.language)


def _draw_delays(axes: Axes, delays: pd.DataFrame, text: Text) -> None:
    percent = 100 * delays["completeness"]
    axes.plot(delays["delay"], percent, "o-", color=_EXPECTED, clip_on=False)
    axes.set_ylim(0, 1.05 * percent.max())
    axes.locator_params(axis="x", integer=True)
    axes.set(title=text("delays"), xlabel=text("delay"), ylabel=text("share"))


def _draw_record(axes: Axes, record: pd.DataFrame, text: Text) -> None:
    dates = record["date"]
    axes.vlines(dates, record["lower"], record["upper"], color=_EXPECTED, alpha=0.35, lw=5)
    axes.plot(dates, record["reported"], "x", color=_FIRST, ms=4)
    axes.plot(dates, record["final"], "o", color=_REPORTED)
    axes.set_ylim(0, max(axes.get_ylim()[1], 5))
    axes.set(title=text("record"), ylabel=text("latest", days=int(record["days"].median())))
    if len(record) == 1:
        axes.set_xlim(dates.iloc[0] - pd.Timedelta(days=7), dates.iloc[0] + pd.Timedelta(days=7))
    date_axis(axes, text.language, ticks=5)
