"""Figures of the paper's method, on its own data or on any other."""

from string import ascii_uppercase

import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from episur.analyses.follow_ups.siru.result import Refit, SiruRun
from episur.core.text import Text
from episur.pages.colours import COLOURS, PALETTE
from episur.pages.drawing import Drawing
from episur.pages.style import date_axis, day_axis, label_lines, new_figure
from episur.studies.chile_siru.method import MethodResults
from episur.studies.chile_siru.quarantine import SCOPES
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
_BREAK: Style = {"color": COLOURS["guide"], "linestyle": ":", "linewidth": 0.9, "zorder": 1}
# Points between a panel and its title, to leave room for the day numbers.
_ABOVE_DAYS = 34
# With many more, the points run into a band that hides the curve.
_MOST_POINTS = 120
# A last rate that rests on fewer days than this is drawn as unsure.
_FEW_DAYS = 14


def fig3(results: ChileResults, text: Text) -> Drawing:
    return quarantines(results.method, text)


def fig4(results: ChileResults, text: Text) -> Drawing:
    return reported_and_unreported(results.method, text)


def refits(results: ChileResults, text: Text) -> Drawing:
    return rates_compared(results.method, text)


def quarantines(results: MethodResults, text: Text) -> Drawing:
    data = results.confined
    assert data is not None
    figure, axes = new_figure(height=3.6)
    for scope, colour in zip(SCOPES, (PALETTE[6], PALETTE[2], PALETTE[3]), strict=True):
        axes.step(data.index, data[scope], where="mid", color=colour, label=text(f"line.{scope}"))
    axes.fill_between(
        data.index, data[SCOPES[0]], data[SCOPES[-1]], step="mid", color="#F0F0F0", zorder=0
    )
    axes.set(ylabel=text("axis.quarantined"), ylim=(0, None), xmargin=0)
    date_axis(axes, text.language, ticks=12)
    label_lines(axes)
    _mark_breaks(axes, results)
    _number_days(axes, results, text)
    return Drawing(figure, data.add_prefix("percent_up_to_").reset_index())


def reported_and_unreported(results: MethodResults, text: Text) -> Drawing:
    fits = results.fits.fractions
    figure, panels = new_figure(
        len(fits), 2, height=1.3 + 2 * len(fits), sharex=True, sharey="col", squeeze=False
    )
    curves, days = [], results.fits.last_interval_days
    unsure = days if results.fits.breaks and days < _FEW_DAYS else 0
    for letter, fit, (cumulative, current) in zip(ascii_uppercase, fits, panels, strict=False):
        curve = results.curve(fit.free)
        split = len(curve) - unsure
        _plot_counts(cumulative, curve["observed"])
        for name, symbol in (("reported", "R"), ("unreported", "U")):
            for axes, column, label in (
                (cumulative, curve[f"cumulative_{name}"], f"C{symbol}"),
                (current, curve[name], symbol),
            ):
                colour = COLOURS[name]
                axes.plot(column.iloc[:split], color=colour)
                axes.plot(column.iloc[split - 1 :], color=colour, dashes=(2, 1), label=label)
        for axes, kind in ((cumulative, "cumulative"), (current, "current")):
            title = text(f"panel.{kind}", letter=letter, fraction=fit.fraction)
            axes.set_title(title, pad=_ABOVE_DAYS if fit is fits[0] else None)
        cumulative.set_ylabel(text("axis.people"))
        columns = ["observed", "cumulative_reported", "cumulative_unreported"]
        curves.append(curve[[*columns, "reported", "unreported"]].assign(fraction=fit.fraction))
    for axes in panels.flat:
        axes.set(ylim=(0, None), xmargin=0.01)
        date_axis(axes, text.language, ticks=4)
        label_lines(axes)
        _mark_breaks(axes, results)
    for axes in panels[0]:
        _number_days(axes, results, text)
    marks: dict[str, Artist] = {"counts": Line2D([], [], **POINTS)}
    if results.fits.breaks:
        marks["breaks"] = Line2D([], [], **_BREAK)
    for axes in panels.flat if unsure else ():
        last = curve.index[[split - 1, -1]]
        marks["last_interval"] = axes.axvspan(*last, color=COLOURS["guide"], alpha=0.2, linewidth=0)
    labels = [text(f"mark.{key}", days=days) for key in marks]
    figure.legend(marks.values(), labels, loc="outside lower center", ncols=3)
    return Drawing(figure, pd.concat(curves).reset_index())


def rates_compared(results: MethodResults, text: Text) -> Drawing:
    fit = results.fits.main
    figure, (whole, near) = new_figure(1, 2, height=4)
    curves = {name: results.curve(run) for name, run in fit.runs.items()}
    data = pd.DataFrame({name: curve["cumulative_reported"] for name, curve in curves.items()})
    data.insert(0, "observed", curves["free"]["observed"])
    for axes, scale in ((whole, "log"), (near, "linear")):
        _plot_counts(axes, data["observed"])
        for name, run in fit.runs.items():
            axes.plot(data[name], color=COLOURS[name], label=_run_label(name, run, text))
        date_axis(axes, text.language, ticks=4)
        axes.set_title(text(f"panel.{scale}"), pad=_ABOVE_DAYS)
        _number_days(axes, results, text)
    least, most = data["observed"].min(), data["observed"].max()
    whole.set(yscale="log", ylim=(max(1, least / 2), None), ylabel=text("axis.cases"))
    near.set(ylim=(max(0, least - 0.05 * (most - least)), most + 0.15 * (most - least)))
    figure.legend(*near.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return Drawing(figure, data.reset_index())


def _run_label(name: str, run: SiruRun, text: Text) -> str:
    lines = [text(f"line.{name}"), text("mark.rmse", rmse=run.rmse)]
    if isinstance(run, Refit) and not run.converged:
        lines.append(text("cells.not-converged"))
    elif isinstance(run, Refit) and run.at_bound.any():
        lines[0] += text("mark.on_bound")
    return "\n".join(lines)


def _plot_counts(axes: Axes, counts: pd.Series) -> None:
    known = counts.dropna()
    axes.plot(known, markevery=1 + len(known) // _MOST_POINTS, **POINTS)


def _mark_breaks(axes: Axes, results: MethodResults) -> None:
    limits = axes.get_xlim()
    for date in pd.to_datetime(results.fits.breaks):
        axes.axvline(date, **_BREAK)
    axes.set_xlim(limits)


def _number_days(axes: Axes, results: MethodResults, text: Text) -> None:
    day_axis(axes, results.fits.calendar.date(0), text("axis.day"))
