"""The paper's Figs. 1 to 8 and the reproduction number, for the study and for any follow-up."""

import datetime as dt
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from numpy.typing import ArrayLike

from episur.analyses.follow_ups.beta.result import Form, PhaseParameters
from episur.core.arrays import Array
from episur.core.text import Text
from episur.pages.colours import COLOURS, PALETTE
from episur.pages.drawing import Drawing
from episur.pages.style import LABEL_SIZE, date_axis, day_axis, new_figure
from episur.studies.results import Style

PROPOSAL_COLOURS = dict(zip((1, 2, 3), PALETTE[2:], strict=False))
POINTS: Style = {"color": COLOURS["data"], "marker": "o", "markersize": 2, "ls": ""}
GUIDE: Style = {"color": COLOURS["guide"], "linewidth": 1}
_STYLES: dict[str, Style] = {
    "published": {"color": COLOURS["printed"]},
    "observed": {"color": COLOURS["guide"]},
    "estimated": {"color": COLOURS["free"], "linestyle": (0, (4, 1.5))},
}
# A phase that takes less of the days than this has no room for its name in words.
_ROOM_FOR_NAME = 0.12


@dataclass(frozen=True)
class ProposalsView:
    """What the figures draw. Arrays start on day 0, and mappings are by proposal, then by form.

    rates: Nβ as drawn. The form `observed` is the data's own growth plus γ.
    labels: the key of the label of a form, or of `data`, in a figure, if it is not that name.
    phases: those that are ruled off.
    """

    first: dt.date
    active: Array
    days_ahead: int
    forms: Mapping[int, Mapping[str, Form]]
    rates: Mapping[int, Mapping[str, Array]]
    recovery_rates: Mapping[int, float]
    labels: Mapping[tuple[str, str], str]
    phases: PhaseParameters | None
    phase_curves: Mapping[str, Array]
    filtered_rates: Array
    window_starts: Sequence[int]
    slopes: Array

    @property
    def last_day(self) -> int:
        return len(self.active) - 1

    def dates(self, days: ArrayLike) -> pd.DatetimeIndex:
        return pd.Timestamp(self.first) + pd.to_timedelta(days, unit="D")

    def by_date(self, columns: Mapping[str, Array]) -> pd.DataFrame:
        """Columns that start on day 0 and may differ in length, indexed by date."""
        table = pd.DataFrame({name: pd.Series(each, dtype=float) for name, each in columns.items()})
        return table.set_axis(self.dates(table.index)).rename_axis("date")

    def name(self, text: Text, figure: str, form: str) -> str:
        return text(f"label.{self.labels.get((figure, form), form)}")

    def names(self, text: Text, figure: str, forms: Iterable[str]) -> dict[str, str]:
        return {form: self.name(text, figure, form) for form in forms}


def finish(axes: Axes, text: Text, quantity: str, **settings: Any) -> None:
    axes.margins(x=0.01)
    axes.set(ylabel=text(f"label.{quantity}"), **settings)
    date_axis(axes, text.language)


def _head(axes: Axes, view: ProposalsView, text: Text, title: str) -> None:
    """The day numbers, in which the paper argues, along the top, and the title above them."""
    day_axis(axes, view.first, text("label.days", first=view.first))
    axes.figure.suptitle(title, x=0.01, ha="left", fontsize="medium")


def _legend(figure: Figure, handles: Sequence[Line2D]) -> None:
    figure.legend(handles=handles, loc="outside lower center", ncols=min(len(handles), 4))


def _shade_projection(axes: Axes, view: ProposalsView) -> None:
    days = view.last_day + np.array([0, view.days_ahead])
    axes.axvspan(*view.dates(days), color=COLOURS["guide"], alpha=0.15, linewidth=0)


def _plot_forms(
    axes: Axes, data: pd.DataFrame, labels: Mapping[str, str], **style: Any
) -> list[Line2D]:
    return [
        axes.plot(data[form], label=label, **_STYLES[form], **style)[0]
        for form, label in labels.items()
    ]


def _mark_phases(axes: Axes, view: ProposalsView, names: Sequence[str], room: float = 0) -> None:
    """Rule off the phases, and name each that takes `room` or more of the days, at its top."""
    assert view.phases
    edges = np.array([0, view.phases.line_start, view.phases.parabola_start, view.last_day])
    for date in view.dates(edges[1:-1]):
        axes.axvline(date, linestyle=":", **GUIDE)
    low, high = axes.get_ylim()
    axes.set_ylim(low, high + 0.1 * (high - low))
    middles, shares = view.dates((edges[:-1] + edges[1:]) / 2), np.diff(edges) / view.last_day
    for name, date, share in zip(names, middles, shares, strict=True):
        if share >= room:
            axes.annotate(
                name,
                (date, 0.98),
                xycoords=("data", "axes fraction"),
                ha="center",
                va="top",
                color=COLOURS["baseline"],
                fontsize=LABEL_SIZE,
            )


def _rate_figure(view: ProposalsView, text: Text, name: str, proposal: int) -> Drawing:
    rates = view.rates[proposal]
    data = view.by_date({**rates, **({"filtered": view.filtered_rates} if proposal == 2 else {})})
    figure, axes = new_figure(height=4)
    shape = "steps-post" if proposal == 3 else "default"
    lines = _plot_forms(axes, data, view.names(text, name, rates), drawstyle=shape, linewidth=1.4)
    gamma = view.recovery_rates[proposal]
    lines += axes.plot(data.index[[0, -1]], [gamma, gamma], ":", label="γ", **GUIDE)
    _shade_projection(axes, view)
    if proposal == 2:
        lines += axes.plot(data["filtered"], label=text("label.filtered"), **POINTS)
        _mark_phases(axes, view, ("β₀", "βᵣ", "βₚ"), _ROOM_FOR_NAME / 4)
    finish(axes, text, "rate")
    axes.set_ylim(bottom=min(0, axes.get_ylim()[0]))
    _head(axes, view, text, text(f"label.proposal{proposal}"))
    _legend(figure, lines)
    return Drawing(figure, data.reset_index())


def _course_figure(view: ProposalsView, text: Text, name: str, proposal: int) -> Drawing:
    forms = view.forms[proposal]
    data = view.by_date({"active": view.active} | {key: each.active for key, each in forms.items()})
    figure, (course, errors) = new_figure(2, height=5.3, sharex=True, height_ratios=(2.4, 1))
    points = course.plot(data["active"], label=view.name(text, name, "data"), zorder=3, **POINTS)
    labels = {
        form: text("label.meda", form=label, meda=forms[form].meda)
        for form, label in view.names(text, name, forms).items()
    }
    lines = _plot_forms(course, data, labels)
    deviations = data[list(forms)].sub(data["active"], axis=0)
    _plot_forms(errors, deviations, labels, linewidth=1.2)
    errors.axhline(0, **GUIDE)
    _shade_projection(course, view)
    finish(course, text, "active")
    finish(errors, text, "error")
    _head(course, view, text, text(f"label.proposal{proposal}"))
    _legend(figure, points + lines)
    return Drawing(figure, data.join(deviations.add_suffix("_error")).reset_index())


def _phases_figure(view: ProposalsView, text: Text) -> Drawing:
    assert view.phases
    data = view.by_date({"active": view.active, **view.phase_curves})
    figure, (whole, early) = new_figure(2, height=5.9)
    for axes, rows in ((whole, data), (early, data.iloc[: view.phases.parabola_start + 15])):
        points = axes.plot(
            rows["active"], label=view.name(text, "fig3", "data"), zorder=3, **POINTS
        )
        lines = _plot_forms(axes, rows, view.names(text, "fig3", view.phase_curves))
        finish(axes, text, "active")
    names = [text(f"label.{name}") for name in ("exponential", "linear", "quadratic")]
    _mark_phases(whole, view, names, _ROOM_FOR_NAME)
    for date in view.dates([view.phases.line_start, view.phases.parabola_start]):
        early.axvline(date, linestyle=":", **GUIDE)
    _head(whole, view, text, text("label.proposal2"))
    day_axis(early, view.first, text("label.early"))
    _legend(figure, points + lines)
    return Drawing(figure, data.reset_index())


def _slopes_figure(view: ProposalsView, text: Text) -> Drawing:
    data = pd.DataFrame({"date": view.dates(view.window_starts), "slope": view.slopes})
    data["rises"] = data["slope"].diff() > 0
    rises = data[data["rises"]]
    figure, axes = new_figure(height=4)
    axes.plot(data["date"], data["slope"], "o-", markersize=4, **_STYLES["published"])
    ring = {"markersize": 9, "fillstyle": "none", "color": COLOURS["data"]}
    rings = axes.plot(rises["date"], rises["slope"], "o", label=text("label.rises"), **ring)
    axes.axhline(0, **GUIDE)
    finish(axes, text, "slope", xlabel=text("label.window"))
    axes.margins(x=0.03)
    if len(data) == 1:
        axes.set_xlim(view.dates([-1, view.last_day]))
    _head(axes, view, text, text("label.proposal3"))
    _legend(figure, rings)
    return Drawing(figure, data)


def _reproduction_figure(view: ProposalsView, text: Text) -> Drawing:
    forms = list(view.forms[1])
    columns = {
        f"p{proposal}_{form}": each[form].reproduction_number
        for form in forms
        for proposal, each in view.forms.items()
    }
    data = view.by_date(columns).iloc[: view.last_day]
    figure, panels = new_figure(
        len(forms), height=1.4 + 2 * len(forms), sharex=True, sharey=True, squeeze=False
    )
    # A day with no transmission has no place on a log scale, and must not stretch it.
    limits = min(max(0.7 * data.min(axis=None), 0.1), 0.7), max(1.3 * data.max(axis=None), 2)
    for axes, form in zip(panels[:, 0], forms, strict=True):
        axes.axhline(1, **GUIDE)
        for proposal in view.forms:
            line: Style = {"color": PROPOSAL_COLOURS[proposal], "linewidth": 1.4}
            label = text("label.proposal", proposal=proposal)
            axes.plot(data[f"p{proposal}_{form}"], label=label, **line)
        title = text(f"columns.{form}") if form != forms[0] else ""
        finish(axes, text, "number", title=title, yscale="log", ylim=limits)
    _head(panels[0, 0], view, text, text(f"columns.{forms[0]}"))
    _legend(figure, panels[0, 0].get_lines()[1:])
    return Drawing(figure, data.reset_index())


# Each figure's function, and the proposals that it draws.
FIGURES: dict[str, tuple[Callable[[ProposalsView, Text], Drawing], tuple[int, ...]]] = {
    "fig1": (partial(_rate_figure, name="fig1", proposal=1), (1,)),
    "fig2": (partial(_course_figure, name="fig2", proposal=1), (1,)),
    "fig3": (_phases_figure, (2,)),
    "fig4": (partial(_rate_figure, name="fig4", proposal=2), (2,)),
    "fig5": (partial(_course_figure, name="fig5", proposal=2), (2,)),
    "fig6": (_slopes_figure, ()),
    "fig7": (partial(_rate_figure, name="fig7", proposal=3), (3,)),
    "fig8": (partial(_course_figure, name="fig8", proposal=3), (3,)),
    "reproduction": (_reproduction_figure, (1, 2, 3)),
}
