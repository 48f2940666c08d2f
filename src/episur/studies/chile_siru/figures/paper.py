"""Figures of the paper's method on Chile's data."""

from string import ascii_uppercase

import pandas as pd
from matplotlib.axes import Axes

from episur.core.text import Text
from episur.pages.colours import COLOURS, PALETTE
from episur.pages.drawing import Drawing
from episur.pages.style import date_axis, label_lines, new_figure
from episur.studies.chile_siru.quarantine import SCOPES, shares
from episur.studies.chile_siru.records import ChileResults
from episur.studies.results import Style

# Hollow and beneath the lines, so that a model that follows the data can still be seen.
POINTS: Style = {
    "linestyle": "none",
    "marker": "o",
    "markersize": 4,
    "markerfacecolor": "none",
    "markeredgewidth": 0.5,
    "color": COLOURS["data"],
    "zorder": 1.9,
}


def mark_breaks(axes: Axes, results: ChileResults) -> None:
    for date in pd.to_datetime(list(results.settings.breaks)):
        axes.axvline(date, color=COLOURS["guide"], linestyle=":", linewidth=0.9, zorder=1)


def fig3(results: ChileResults, text: Text) -> Drawing:
    data = shares(results.data["quarantine"])
    figure, axes = new_figure(height=3.4)
    for scope, colour in zip(SCOPES, (PALETTE[6], PALETTE[2], PALETTE[3]), strict=True):
        axes.step(data.index, data[scope], where="mid", color=colour, label=text(f"line.{scope}"))
    axes.fill_between(
        data.index, data[SCOPES[0]], data[SCOPES[-1]], step="mid", color="#F0F0F0", zorder=0
    )
    axes.set(ylabel=text("axis.quarantined"), ylim=(0, None), xmargin=0)
    date_axis(axes, text.language, ticks=12)
    label_lines(axes)
    mark_breaks(axes, results)
    return Drawing(figure, data.add_prefix("percent_up_to_").reset_index())


def fig4(results: ChileResults, text: Text) -> Drawing:
    fits = results.fits.fractions
    figure, panels = new_figure(
        len(fits), 2, height=0.6 + 2 * len(fits), sharex=True, sharey="col", squeeze=False
    )
    curves, days = [], results.last_interval_days
    for letter, fit, (cumulative, current) in zip(ascii_uppercase, fits, panels, strict=False):
        curve = results.curve(fit.free)
        cumulative.plot(curve["observed"], **POINTS)
        for name, symbol in (("reported", "R"), ("unreported", "U")):
            for axes, column, label in (
                (cumulative, curve[f"cumulative_{name}"], f"C{symbol}"),
                (current, curve[name], symbol),
            ):
                axes.plot(column.iloc[:-days], color=COLOURS[name])
                axes.plot(column.iloc[-days - 1 :], color=COLOURS[name], dashes=(2, 1), label=label)
        for axes, kind in ((cumulative, "cumulative"), (current, "current")):
            axes.set_title(text(f"panel.{kind}", letter=letter, fraction=fit.fraction))
        cumulative.set_ylabel(text("axis.people"))
        columns = ["observed", "cumulative_reported", "cumulative_unreported"]
        curves.append(curve[[*columns, "reported", "unreported"]].assign(fraction=fit.fraction))
    for axes in panels.flat:
        axes.set(ylim=(0, None), xmargin=0.01)
        date_axis(axes, text.language, ticks=4)
        label_lines(axes)
        axes.axvspan(*curve.index[[-days - 1, -1]], color=COLOURS["guide"], alpha=0.2, linewidth=0)
        axes.annotate(
            text("mark.last_interval", days=days),
            (curve.index[-days - 2], 0.97),
            xycoords=("data", "axes fraction"),
            ha="right",
            va="top",
            color=COLOURS["baseline"],
            fontsize=8,
        )
    return Drawing(figure, pd.concat(curves).reset_index())


def refits(results: ChileResults, text: Text) -> Drawing:
    fit = results.main_fit
    figure, (whole, near) = new_figure(1, 2, height=3.6)
    curves = {name: results.curve(run) for name, run in fit.runs.items()}
    data = pd.DataFrame({name: curve["cumulative_reported"] for name, curve in curves.items()})
    data.insert(0, "observed", curves["free"]["observed"])
    for axes in (whole, near):
        axes.plot(data["observed"], **POINTS)
        for name in fit.runs:
            axes.plot(data[name], color=COLOURS[name], label=text(f"line.{name}"))
        date_axis(axes, text.language, ticks=4)
    whole.set(yscale="log", ylim=(1, None), ylabel=text("axis.cases"), title=text("panel.log"))
    near.set(ylim=(0, 1.15 * data["observed"].max()), title=text("panel.linear"))
    label_lines(near)
    return Drawing(figure, data.reset_index())
