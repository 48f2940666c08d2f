"""The paper's Figs. 1 to 8, the reproduction number, and the test of the projections."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from episur.core.arrays import Array
from episur.core.text import Text
from episur.pages.colours import COLOURS, PALETTE
from episur.pages.drawing import Drawing
from episur.pages.style import LABEL_SIZE, date_axis, label_lines, new_figure
from episur.studies.argentina_beta.records import ArgentinaResults
from episur.studies.argentina_beta.tables import by_date
from episur.studies.results import Style

_FORM_STYLES: dict[str, Style] = {
    "published": {"color": COLOURS["printed"]},
    "estimated": {"color": COLOURS["free"], "linestyle": (0, (4, 1.5))},
}
_PROPOSAL_COLOURS = dict(zip((1, 2, 3), PALETTE[2:], strict=False))
_POINTS: Style = {"color": COLOURS["data"], "marker": "o", "markersize": 2, "ls": ""}
_GUIDE: Style = {"color": COLOURS["guide"], "linewidth": 1}


def _by_date(results: ArgentinaResults, columns: Mapping[str, Array]) -> pd.DataFrame:
    """Columns that start on day 0 and may differ in length, indexed by date."""
    table = pd.DataFrame({name: pd.Series(values, dtype=float) for name, values in columns.items()})
    return table.set_axis(results.dates(table.index)).rename_axis("date")


def _rates(results: ArgentinaResults, proposal: int) -> dict[str, Array]:
    return {name: form.rates for name, form in results.proposals[proposal].forms.items()}


def _finish(axes: Axes, text: Text, quantity: str, **settings: Any) -> None:
    axes.margins(x=0.01)
    axes.set(ylabel=text(f"label.{quantity}"), **settings)
    date_axis(axes, text.language)


def _shade_projection(axes: Axes, results: ArgentinaResults) -> None:
    days = results.last_day + np.array([0, results.settings.days_ahead])
    axes.axvspan(*results.dates(days), color=COLOURS["guide"], alpha=0.15, linewidth=0)


def _plot_forms(
    axes: Axes, data: pd.DataFrame, labels: Mapping[str, str], **style: Any
) -> list[Line2D]:
    return [
        axes.plot(data[form], label=labels[form], **_FORM_STYLES[form], **style)[0]
        for form in _FORM_STYLES
    ]


def _names(text: Text, published: str = "published") -> dict[str, str]:
    return {"published": text(f"label.{published}"), "estimated": text("label.estimated")}


def _rate_figure(
    results: ArgentinaResults, text: Text, proposal: int, data: pd.DataFrame
) -> Drawing:
    figure, axes = new_figure(height=3.5)
    shape = "steps-post" if proposal == 3 else "default"
    names = _names(text, "reading" if proposal == 3 else "published")
    lines = _plot_forms(axes, data, names, drawstyle=shape, linewidth=1.4)
    gamma = results.proposals[proposal].recovery_rate
    lines += axes.plot(data.index[[0, -1]], [gamma, gamma], ":", label="γ", **_GUIDE)
    _shade_projection(axes, results)
    if proposal == 2:
        points = axes.plot(data["filtered"], label=text("label.filtered"), **_POINTS)
        axes.legend(handles=points, loc="center", bbox_to_anchor=(0.7, 0.7))
        _mark_phases(axes, results, ("β₀", "βᵣ", "βₚ"))
    _finish(axes, text, "rate", title=text(f"label.proposal{proposal}"))
    axes.set_ylim(bottom=min(0, axes.get_ylim()[0]))
    label_lines(axes, lines)
    return Drawing(figure, data.reset_index())


def fig1(results: ArgentinaResults, text: Text) -> Drawing:
    columns = _rates(results, 1) | {"published": results.fits.proposal1.daily_rates}
    return _rate_figure(results, text, 1, _by_date(results, columns))


def fig4(results: ArgentinaResults, text: Text) -> Drawing:
    fit = results.fits.proposal2
    data = _by_date(results, _rates(results, 2) | {"filtered": fit.filtered_rates})
    return _rate_figure(results, text, 2, data)


def fig7(results: ArgentinaResults, text: Text) -> Drawing:
    return _rate_figure(results, text, 3, _by_date(results, _rates(results, 3)))


def _course_figure(results: ArgentinaResults, text: Text, proposal: int) -> Drawing:
    curves = results.proposals[proposal].forms
    columns = {form: curve.active for form, curve in curves.items()}
    data = _by_date(results, {"active": results.fits.active.active, **columns})
    figure, (course, errors) = new_figure(2, height=4.8, sharex=True, height_ratios=(2.4, 1))
    points = course.plot(data["active"], label=text("label.data"), zorder=3, **_POINTS)
    labels = {
        form: text("label.meda", form=name, meda=curves[form].meda)
        for form, name in _names(text, "fitted_start" if proposal == 3 else "published").items()
    }
    lines = _plot_forms(course, data, labels)
    deviations = data[list(_FORM_STYLES)].sub(data["active"], axis=0)
    _plot_forms(errors, deviations, labels, linewidth=1.2)
    errors.axhline(0, **_GUIDE)
    _shade_projection(course, results)
    _finish(course, text, "active", title=text(f"label.proposal{proposal}"))
    _finish(errors, text, "error")
    course.legend(handles=points, loc="upper left")
    label_lines(course, lines)
    return Drawing(figure, data.join(deviations.add_suffix("_error")).reset_index())


fig2, fig5, fig8 = (partial(_course_figure, proposal=number) for number in (1, 2, 3))


def _mark_phases(axes: Axes, results: ArgentinaResults, names: tuple[str, ...]) -> None:
    """Rule off the published phases, and name each at the top of its own stretch."""
    phases = results.fits.proposal2.phases.published
    edges = np.array([0, phases.line_start, phases.parabola_start, results.last_day])
    for date in results.dates(edges[1:-1]):
        axes.axvline(date, linestyle=":", **_GUIDE)
    low, high = axes.get_ylim()
    axes.set_ylim(low, high + 0.1 * (high - low))
    for name, date in zip(names, results.dates((edges[:-1] + edges[1:]) / 2), strict=True):
        axes.annotate(
            name,
            (date, 0.98),
            xycoords=("data", "axes fraction"),
            ha="center",
            va="top",
            color=COLOURS["baseline"],
            fontsize=LABEL_SIZE,
        )


def fig3(results: ArgentinaResults, text: Text) -> Drawing:
    fit = results.fits.proposal2
    data = _by_date(results, {"active": results.fits.active.active, **fit.curves})
    figure, (whole, early) = new_figure(2, height=5.2)
    shown = data.iloc[: fit.phases.published.parabola_start + 15]
    for axes, rows, title in ((whole, data, "proposal2"), (early, shown, "early")):
        points = axes.plot(rows["active"], label=text("label.data"), zorder=3, **_POINTS)
        lines = _plot_forms(axes, rows, _names(text))
        _finish(axes, text, "active", title=text(f"label.{title}"))
    names = tuple(text(f"label.{name}") for name in ("exponential", "linear", "quadratic"))
    _mark_phases(whole, results, names)
    early.legend(handles=points, loc="upper left")
    label_lines(early, lines)
    return Drawing(figure, data.reset_index())


def fig6(results: ArgentinaResults, text: Text) -> Drawing:
    fit = results.fits.proposal3
    data = pd.DataFrame({"date": results.dates(fit.window_starts), "slope": fit.slopes})
    data["rises"] = data["slope"].diff() > 0
    rises = data[data["rises"]]
    figure, axes = new_figure(height=3.3)
    axes.plot(data["date"], data["slope"], "o-", markersize=4, **_FORM_STYLES["published"])
    ring = {"markersize": 9, "fillstyle": "none", "color": COLOURS["data"]}
    axes.plot(rises["date"], rises["slope"], "o", label=text("label.rises"), **ring)
    axes.axhline(0, **_GUIDE)
    _finish(axes, text, "slope", title=text("label.proposal3"), xlabel=text("label.window"))
    axes.margins(x=0.03)
    axes.legend(loc="upper right")
    return Drawing(figure, data)


def reproduction(results: ArgentinaResults, text: Text) -> Drawing:
    columns = {
        f"p{proposal}_{form}": results.proposals[proposal].forms[form].reproduction_number
        for form in _FORM_STYLES
        for proposal in results.proposals
    }
    data = _by_date(results, columns).iloc[: results.last_day]
    figure, panels = new_figure(2, height=5, sharex=True, sharey=True)
    for axes, form in zip(panels, _FORM_STYLES, strict=True):
        axes.axhline(1, **_GUIDE)
        for proposal, colour in _PROPOSAL_COLOURS.items():
            label = text("label.proposal", proposal=proposal)
            axes.plot(data[f"p{proposal}_{form}"], color=colour, label=label, linewidth=1.4)
        # A day with no transmission has no place on a log scale, and must not stretch it.
        limits = max(0.7 * data.min(axis=None), 0.1), max(1.3 * data.max(axis=None), 2)
        _finish(axes, text, "number", title=text(f"columns.{form}"), yscale="log", ylim=limits)
    for axes in panels:
        label_lines(axes)
    return Drawing(figure, data.reset_index())


def week_ahead(results: ArgentinaResults, text: Text) -> Drawing:
    test = results.fits.week_ahead
    scored = test.proposals | test.baselines
    data = pd.DataFrame({name: each.projected for name, each in scored.items()})
    data.index = results.dates(test.starts).rename("start_date")
    errors = 100 * (data.div(test.observed, axis=0) - 1)
    figure, (course, means) = new_figure(2, height=5.6, height_ratios=(1.4, 1))
    colours = [_PROPOSAL_COLOURS[int(name[1])] for name in test.proposals]
    colours += [COLOURS["baseline"]] * len(test.baselines)
    course.axhline(0, **_GUIDE)
    for name, colour in zip(scored, colours, strict=True):
        if not name.endswith("published"):
            line = {"color": colour, "linewidth": 1.3, "ls": ":" if name == "flat" else "-"}
            course.plot(errors[name], label=text(f"cells.{name}"), **line)
    title = text("label.ahead", ahead=results.settings.days_ahead)
    _finish(course, text, "percent", title=title, xlabel=text("label.start"))
    label_lines(course)

    sizes = [each.error for each in scored.values()]
    bars = means.barh([text(f"cells.{name}") for name in scored], sizes, color=colours)
    means.bar_label(bars, [text("label.size", size=size) for size in sizes], padding=3)
    means.invert_yaxis()
    means.grid(visible=False)
    means.set(xlabel=text("columns.error"), xlim=(0, 1.1 * max(*sizes, 1)))
    data = data.assign(observed=test.observed).join(errors.add_suffix("_error_percent"))
    return Drawing(figure, data.reset_index())


def removal_rate(results: ArgentinaResults, text: Text) -> Drawing:
    fit = results.fits.removal_rate
    days, weeks = by_date(fit.days), by_date(fit.weeks)
    colours = {
        "paper": COLOURS["printed"],
        "constant": COLOURS["constrained"],
        "variable": COLOURS["free"],
    }
    levels = {
        "paper": 1 / results.settings.illness_days,
        "constant": fit.constant,
        "variable": days["rate"],
    }
    errors = weeks.pivot(columns="removal", values="removals_error")
    figure, (rate, active, ahead) = new_figure(3, height=6.6, sharex=True)
    for name, colour in colours.items():
        line: Style = {"color": colour, "label": text(f"cells.gamma_{name}"), "linewidth": 1.3}
        rate.plot(pd.Series(levels[name], days.index), **line)
        active.plot(days[name], **line)
        ahead.plot(errors[name], ".-", **line)
    daily, top = days["removals"] / days["before"], 2 * days["rate"].max()
    rate.plot(daily, ".", color=COLOURS["guide"], markersize=1.5, zorder=1)
    marks = rate.plot(
        daily[days["discharge"]].clip(upper=top), "^", color=COLOURS["data"], ms=5, clip_on=False
    )
    rate.legend(marks, [text("label.discharge")], loc="lower right", bbox_to_anchor=(1, 0.97))
    active.legend(
        active.plot(days["active"].iloc[::3], **_POINTS), [text("label.data")], loc="upper left"
    )
    _finish(rate, text, "removal", ylim=(0, top), title=text("label.removal_rate"))
    _finish(active, text, "active", title=text("label.in_sample"))
    _finish(ahead, text, "removals_error", ylim=(0, None), title=text("label.out_of_sample"))
    for axes in (rate, active, ahead):
        label_lines(axes)
    return Drawing(figure, days.join(errors.add_suffix("_removals_error")).reset_index())
