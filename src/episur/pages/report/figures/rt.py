"""The counts and R, day by day."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from episur.analyses.rt.stored import StoredRt
from episur.analyses.rt.wording import rt_text
from episur.core.dates import WEEK
from episur.core.text import Text
from episur.data.quantities import QUANTITIES
from episur.pages.drawing import Drawing
from episur.pages.style import COLOURS, Margins, date_axis, new_figure, say_empty

DAYS_SHOWN, FEWEST_REPORTS_SHOWN = 26 * WEEK, 40
_HEADROOM = 1.1


def rt_chart(stored: StoredRt, language: str) -> Drawing:
    """The recent reports with their smoothed curve, above R with its 90% interval."""
    text, table, reports = rt_text(language), stored.table, stored.reports
    if table["r"].notna().any():
        first = table["date"].iloc[-1] - pd.Timedelta(days=DAYS_SHOWN)
        first = min(first, reports["date"].tail(FEWEST_REPORTS_SHOWN).iloc[0])
        table = table[table["date"] >= first]
        reports = reports[reports["date"] >= table["date"].iloc[0]]
    if table["r"].isna().all():
        figure, axes = new_figure(height=1)
        say_empty(axes, text.say(stored.summary.headline[0]))
        return Drawing(figure, pd.DataFrame(columns=["kind", "date"]))

    figure, (above, below) = new_figure(
        2, height=4.9, margins=Margins(0.32, between=0.55), sharex=True
    )
    _draw_counts(above, table, reports, text)
    events = QUANTITIES[stored.summary.quantity].labels[language]
    above.set_ylabel(text("figure.per_day", events=events.capitalize()))
    _draw_r(below, table, text)
    below.set_title("\n".join(map(text.say, stored.summary.headline[:2])))
    date_axis(below, language)
    estimated = table[["date", "smoothed", "r", "r_lower", "r_upper"]]
    drawn = pd.concat({"reported": reports, "estimated": estimated}, names=["kind"])
    return Drawing(figure, drawn.reset_index("kind"))


def _draw_counts(axes: Axes, table: pd.DataFrame, reports: pd.DataFrame, text: Text) -> None:
    middles = reports["date"] - pd.to_timedelta((reports["days"] - 1) / 2, unit="D")
    daily, sound = reports["value"] / reports["days"], reports["sound"]
    top = _HEADROOM * max([table["smoothed"].max(), *daily[sound]])
    label = text("figure.reported")
    axes.plot(middles[sound], daily[sound], "o", color=COLOURS["data"], ms=2.5, label=label)
    axes.plot(
        table["date"], table["smoothed"], color=COLOURS["model"], label=text("figure.smoothed")
    )
    if not sound.all():
        # One that is off the scale sits on its edge.
        points, label = (middles[~sound], daily[~sound].clip(0, top)), text("figure.artefact")
        axes.plot(*points, "x", color=COLOURS["printed"], ms=5, clip_on=False, label=label)
    axes.set_ylim(0, top)
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3, borderaxespad=0.2)


def _draw_r(axes: Axes, table: pd.DataFrame, text: Text) -> None:
    colour = COLOURS["transmission"]
    axes.axhline(1, color=COLOURS["guide"], lw=1)
    axes.fill_between(
        table["date"], table["r_lower"], table["r_upper"], color=colour, alpha=0.3, lw=0
    )
    axes.plot(table["date"], table["r"], color=colour)
    # An outbreak's first days can have an R so high that it would flatten the rest.
    known = table.dropna(subset="r")
    top = max(np.quantile(known["r_upper"], 0.93), known["r_upper"].iloc[-1], 1.3)
    axes.set_ylim(min(known["r_lower"].min(), 0.7) / _HEADROOM, top * _HEADROOM)
    axes.set_ylabel(text("figure.r"))
