"""Figures of fitted curves: one fit, the families on one place, and places side by side."""

from collections.abc import Mapping, Sequence

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from episur.core.text import Sentence, Text
from episur.data.quantities import CASES
from episur.families.registry import REGISTRY
from episur.families.wording import label as name_of
from episur.families.wording import say
from episur.inference.records import FitRecord
from episur.pages.drawing import Drawing
from episur.pages.style import (
    COLOURS,
    Margins,
    date_axis,
    label_lines,
    new_figure,
    say_empty,
    short,
)
from episur.pages.wording import page_text

Curves = Mapping[str, pd.DataFrame]


def one_fit(record: FitRecord, curve: pd.DataFrame, language: str) -> Drawing:
    """The target's incidence and total, the incidence of any further quantity, and R(t)."""
    text, model, target = page_text(language), record["model"], record["target"]
    further = REGISTRY[model].needs
    figure, panels = new_figure(3 + len(further), height=7.4 + len(further), sharex=True)
    new, total, *others, reproduction = panels
    title = f"{short(record['place'])}: {name_of('models', model, language)}"
    figure.suptitle(title, x=0.01, ha="left")
    _incidence(new, model, curve, text)
    new.set_ylabel(_axis_label("new", target, language))
    for axes, quantity in zip(others, further, strict=True):
        own = curve.set_index("date").filter(regex=f"^{quantity}_")
        own.columns = own.columns.str.removeprefix(f"{quantity}_")
        _incidence(axes, model, own.reset_index(), text)
        axes.set_ylabel(_axis_label("new", quantity, language))
    new.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=4, borderaxespad=0)
    total.plot(curve["date"], curve["observed_cases"], "o", color=COLOURS["data"], markersize=2)
    total.plot(curve["date"], curve["fitted_cases"], color=_colour(model))
    _band(total, curve, "cases", _colour(model), 0.3)
    total.set_ylabel(_axis_label("total", target, language))
    _reproduction(reproduction, {model: curve}, text)
    date_axis(reproduction, language)
    return Drawing(figure, curve)


def families_on_place(curves: Curves, language: str, target: str = CASES) -> Drawing:
    """Incidence under each family, with both bands, above all their reproduction numbers."""
    text = page_text(language)
    if not curves:
        figure, axes = new_figure(height=1)
        say_empty(axes, text("latest.no_fit"))
        return Drawing(figure, _stacked(curves, "model"))
    layout = [list(curves), ["R"] * len(curves)]
    figure, panels = new_figure(height=5.6, mosaic=layout, margins=Margins(0.56, 1.05, 0.5))
    for position, (model, curve) in enumerate(curves.items()):
        axes = panels[model]
        if position:
            axes.sharey(panels[layout[0][0]])
            axes.tick_params(labelleft=False)
        else:
            axes.set_ylabel(_axis_label("new", target, language))
        _incidence(axes, model, curve, text)
        axes.set_title(name_of("models", model, language))
        date_axis(axes, language, ticks=4)
    legend = panels[layout[0][0]].get_legend_handles_labels()
    figure.legend(handles=legend[0], loc="upper left", ncols=4)
    panels["R"].set_xmargin(0)  # So that the labels stand clear of the line at 1.
    _reproduction(panels["R"], curves, text)
    label_lines(panels["R"])
    date_axis(panels["R"], language)
    return Drawing(figure, _stacked(curves, "model"))


def places_side_by_side(
    places: Sequence[tuple[str, Curves]], language: str, targets: Mapping[str, str] | None = None
) -> Drawing:
    """A row for each place: the families' incidence, and their R(t). `targets` are by place."""
    text = page_text(language)
    figure, rows = new_figure(len(places), 2, height=0.6 + 2.3 * len(places), squeeze=False)
    legend: dict[str, Line2D] = {}
    for (name, curves), (new, reproduction) in zip(places, rows, strict=True):
        new.set_title(short(name))
        if not curves:
            say_empty(new, text("latest.no_fit"))
            say_empty(reproduction, "")
            continue
        _points(new, next(iter(curves.values())), text)
        for model, curve in curves.items():
            label = name_of("models", model, language)
            new.plot(curve["date"], curve["fitted_new"], color=_colour(model), lw=1.2, label=label)
        new.set_ylabel(_axis_label("new", (targets or {}).get(name, CASES), language))
        _reproduction(reproduction, curves, text)
        for axes in (new, reproduction):
            date_axis(axes, language, ticks=5)
        legend |= {line.get_label(): line for line in new.get_lines()}
    figure.legend(handles=list(legend.values()), loc="outside upper left", ncols=4)
    drawn = {name: _stacked(curves, "model") for name, curves in places if curves}
    return Drawing(figure, _stacked(drawn, "place"))


def _axis_label(key: str, quantity: str, language: str) -> str:
    return say(Sentence(f"axes.{key}", {"quantity": quantity}), language).capitalize()


def _colour(model: str) -> str:
    return COLOURS.get(model, COLOURS["transmission"])


def _points(axes: Axes, curve: pd.DataFrame, text: Text) -> None:
    """Reports that the fit left out, such as a backlog, are crosses that do not set the scale."""
    used = curve[curve["used"]]
    colour, label = COLOURS["data"], text("legend.reported")
    axes.plot(used["date"], used["observed_new"], "o", color=colour, ms=1.8, label=label)
    if len(unused := curve[~curve["used"] & curve["observed_new"].notna()]):
        shown = unused["observed_new"].clip(0, 1.1 * used["observed_new"].max())
        axes.plot(unused["date"], shown, "x", color=colour, ms=4, markeredgewidth=0.7)


def _band(
    axes: Axes, curve: pd.DataFrame, name: str, colour: str, alpha: float, label: str = ""
) -> None:
    lower, upper = curve[f"{name}_lower"], curve[f"{name}_upper"]
    axes.fill_between(curve["date"], lower, upper, color=colour, alpha=alpha, lw=0, label=label)


def _incidence(axes: Axes, model: str, curve: pd.DataFrame, text: Text) -> None:
    colour = _colour(model)
    _points(axes, curve, text)
    axes.plot(curve["date"], curve["fitted_new"], color=colour, lw=1.2, label=text("legend.fit"))
    _band(axes, curve, "curve", colour, 0.35, text("legend.curve_band"))
    _band(axes, curve, "new", colour, 0.13, text("legend.report_band"))
    highest = max(curve.loc[curve["used"], "observed_new"].max(), curve["fitted_new"].max())
    axes.set_ylim(0, 1.25 * max(highest, 1))


def _reproduction(axes: Axes, curves: Curves, text: Text) -> None:
    axes.axhline(1, color=COLOURS["guide"], linewidth=0.8)
    for model, curve in curves.items():
        label = name_of("models", model, text.language)
        axes.plot(curve["date"], curve["reproduction_number"], color=_colour(model), label=label)
        _band(axes, curve, "reproduction", _colour(model), 0.18)
    # The first days of an outbreak can have an R that would flatten all the rest.
    axes.set_ylim(0, min(max(axes.get_ylim()[1], 1.5), 6))
    axes.set_ylabel(text("axes.reproduction"))


def _stacked(tables: Curves, name: str) -> pd.DataFrame:
    if not tables:
        return pd.DataFrame(columns=[name, "date"])
    return pd.concat(tables, names=[name]).reset_index(name)
