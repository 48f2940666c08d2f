"""Fitted curves: one fit, the families on one place, and places side by side."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import pandas as pd

from episur.core.text import Sentence, Text
from episur.data.quantities import CASES
from episur.families.registry import REGISTRY
from episur.families.straying import strays
from episur.families.wording import label as name_of
from episur.families.wording import say
from episur.inference.records import FitRecord
from episur.pages.chart import (
    HEADROOM,
    AnyLayer,
    Axis,
    Band,
    Blank,
    Chart,
    Line,
    Plot,
    Points,
    Rule,
)
from episur.pages.charts.parts import blank_chart, chart_text, short, stacked
from episur.pages.colours import COLOURS
from episur.pages.wording import page_text

Curves = Mapping[str, pd.DataFrame]
# The first days of an outbreak can have an R that would flatten all the rest.
_HIGHEST_R = 6
_ROOM_FOR_BANDS = 1.25


def fit_chart(record: FitRecord, curve: pd.DataFrame, language: str) -> Chart:
    """The target's incidence and total, the incidence of any further quantity, and R(t)."""
    text, model, target = chart_text(language), record["model"], record["target"]
    title = _marked(f"{short(record['place'])}: {name_of('models', model, language)}", curve, text)
    total = (
        Points("data", curve["date"], curve["observed_cases"], size=1.8),
        Line(_role(model), curve["date"], curve["fitted_cases"]),
        _band(curve, "cases", model, 0.3),
    )
    highest = curve[["observed_cases", "fitted_cases", "cases_upper"]].max().max()
    plots = [
        Plot(_axis([curve], target, language), _incidence(model, curve, text), title),
        Plot(Axis(_axis_label("total", target, language), HEADROOM * max(highest, 1)), total),
    ]
    for quantity in REGISTRY[model].needs:
        own = curve.set_index("date").filter(regex=f"^{quantity}_")
        own.columns = own.columns.str.removeprefix(f"{quantity}_")
        own = own.reset_index()
        plots.append(Plot(_axis([own], quantity, language), _incidence(model, own, text)))
    plots.append(_reproduction({model: curve}, language, is_named=False))
    return Chart("fit", [[plot] for plot in plots], curve, language, shares_dates=True)


def families_chart(curves: Curves, language: str, target: str = CASES) -> Chart:
    """Incidence under each family, with both bands, above all their reproduction numbers."""
    if not curves:
        return blank_chart("fits", page_text(language)("latest.no_fit"), language, "model")
    text, axis, above = chart_text(language), _axis([*curves.values()], target, language), []
    for model, curve in curves.items():
        title = _marked(name_of("models", model, language), curve, text)
        above.append(Plot(axis, _incidence(model, curve, text), title))
        axis = replace(axis, label="")
    below = replace(_reproduction(curves, language), names_lines=True)
    return Chart("fits", [above, [below]], stacked(curves, "model"), language, row_height=2.05)


def places_chart(places: Sequence[tuple[str, Curves]], language: str) -> Chart:
    """A row for each place: the families' incidence, and their R(t)."""
    rows: list[list[Plot | Blank]] = []
    for name, curves in places:
        if not curves:
            rows.append([Blank(page_text(language)("latest.no_fit"), short(name))])
            continue
        layers = _points(next(iter(curves.values())), chart_text(language))
        for model, curve in curves.items():
            label = name_of("models", model, language)
            layers.append(Line(_role(model), curve["date"], curve["fitted_new"], label, width=1.2))
        astray = [name_of("models", model, language) for model in curves if strays(curves[model])]
        title = chart_text(language)("fit.some_stray", title=short(name), models=astray)
        new = Plot(
            _axis([*curves.values()], CASES, language), layers, title if astray else short(name)
        )
        rows.append([new, _reproduction(curves, language)])
    drawn = {name: stacked(curves, "model") for name, curves in places}
    return Chart("curves", rows, stacked(drawn, "place"), language, row_height=1.7)


def _marked(title: str, curve: pd.DataFrame, text: Text) -> str:
    return text("fit.strays", title=title) if strays(curve) else title


def _axis_label(key: str, quantity: str, language: str) -> str:
    return say(Sentence(f"axes.{key}", {"quantity": quantity}), language).capitalize()


def _axis(curves: Sequence[pd.DataFrame], quantity: str, language: str) -> Axis:
    highest = max(
        max(curve.loc[curve["used"], "observed_new"].max(), curve["fitted_new"].max(), 1)
        for curve in curves
    )
    return Axis(_axis_label("new", quantity, language), _ROOM_FOR_BANDS * highest)


def _role(model: str) -> str:
    return model if model in COLOURS else "transmission"


def _points(curve: pd.DataFrame, text: Text) -> list[AnyLayer]:
    """Reports that the fit left out, such as a backlog, are crosses that do not set the scale."""
    used, unused = curve[curve["used"]], curve[~curve["used"]]
    shown = unused["observed_new"].clip(0, HEADROOM * used["observed_new"].max())
    return [
        Points("data", used["date"], used["observed_new"], text("reported"), size=1.8),
        Points("data", unused["date"], shown, size=4, is_crossed=True),
    ]


def _band(curve: pd.DataFrame, name: str, model: str, opacity: float, label: str = "") -> Band:
    ends = curve[f"{name}_lower"], curve[f"{name}_upper"]
    return Band(_role(model), curve["date"], *ends, label, opacity)


def _incidence(model: str, curve: pd.DataFrame, text: Text) -> list[AnyLayer]:
    return [
        *_points(curve, text),
        Line(_role(model), curve["date"], curve["fitted_new"], text("fit.name"), width=1.2),
        _band(curve, "curve", model, 0.35, text("fit.curve_band")),
        _band(curve, "new", model, 0.13, text("fit.report_band")),
    ]


def _reproduction(curves: Curves, language: str, is_named: bool = True) -> Plot:
    layers: list[AnyLayer] = [Rule("guide", 1)]
    for model, curve in curves.items():
        label = name_of("models", model, language) if is_named else ""
        layers.append(Line(_role(model), curve["date"], curve["reproduction_number"], label))
        layers.append(_band(curve, "reproduction", model, 0.18))
    drawn = pd.concat(curves)[["reproduction_number", "reproduction_upper"]]
    return Plot(Axis("R(t)", min(max(1.5, HEADROOM * drawn.max().max()), _HIGHEST_R)), layers)
