"""The paper's four plots in order of appearance, and the temporary intervention."""

import pandas as pd
from matplotlib.axes import Axes

from episur.core.arrays import Array
from episur.core.text import Text
from episur.pages.colours import COLOURS, PALETTE
from episur.pages.drawing import Drawing
from episur.pages.style import LABEL_SIZE, label_lines, new_figure
from episur.studies.discrete_sir.records import DiscreteSirResults, ExampleOutbreak
from episur.studies.discrete_sir.tables import compartments

_COLOURS = {
    "susceptible": COLOURS["susceptible"],
    "infected": COLOURS["infected"],
    "removed": COLOURS["recovered"],
    "abrupt": PALETTE[0],
    "gradual": PALETTE[3],
}


def fig1(results: DiscreteSirResults, text: Text) -> Drawing:
    return _example(results.fits.examples.fast, text)


def fig2(results: DiscreteSirResults, text: Text) -> Drawing:
    return _example(results.fits.examples.slow, text)


def fig3(results: DiscreteSirResults, text: Text) -> Drawing:
    drawing = _example(results.fits.examples.intervention, text)
    axes, day = drawing.figure.axes[0], results.settings.intervention.day
    axes.axvline(day, color=COLOURS["guide"], linestyle=":", linewidth=1.2)
    _note(axes, text("label.lowered", day=day), day, 0.4 * results.settings.population)
    return drawing


def _example(example: ExampleOutbreak, text: Text) -> Drawing:
    data = compartments(example)
    figure, axes = new_figure(height=3.4)
    for key in data:
        axes.plot(data[key], color=_COLOURS[key], label=text(f"columns.{key}"))
    axes.plot(example.peak_day, example.peak, "o", color=_COLOURS["infected"], markersize=5)
    axes.set(
        title=text("label.example", **vars(example)),
        xlabel=text("columns.day"),
        ylabel=text("label.people"),
        xlim=(0, data.index[-1]),
    )
    label_lines(axes)
    return Drawing(figure, data.reset_index())


def fig4(results: DiscreteSirResults, text: Text) -> Drawing:
    data = pd.DataFrame(results.fits.formulas.curve)
    point = results.fits.formulas.shares[0]
    x, y = point.final_share, point.reproduction_number
    figure, axes = new_figure(height=3.4)
    axes.plot(data["final_share"], data["reproduction_number"], color=COLOURS["model"])
    axes.plot([0, x, x], [y, y, 0], color=COLOURS["guide"], linestyle=":", linewidth=1.2)
    axes.plot(x, y, "o", color=COLOURS["model"], markersize=5)
    _note(axes, text("label.final_size", **vars(point)), x, y, right=False)
    axes.set(
        title="R₀ = −ln(1 − x)/x",
        xlabel=text("label.final_share"),
        ylabel=text("label.reproduction_number"),
        xlim=(0, 1),
        ylim=(0, None),
    )
    return Drawing(figure, data)


def temporary(results: DiscreteSirResults, text: Text) -> Drawing:
    runs, hospital = results.fits.temporary, results.settings.hospital
    unchecked, capacity = results.fits.examples.fast, hospital.beds / hospital.share
    figure, (scan, course) = new_figure(2, height=5.4)
    course.plot(unchecked.infected, color=_COLOURS["infected"], label=text("label.unchecked"))
    drawn = [_rows("infected", "fast", unchecked.infected)]
    for name, run in vars(runs).items():
        style = {"color": _COLOURS[name]}
        label = text(f"label.{name}", **vars(run))
        scan.plot(run.peaks, **style)
        scan.plot(run.best_start, run.peak, "o", markersize=5, **style)
        course.plot(run.infected, label=label, **style)
        drawn += [_rows("peak", name, run.peaks), _rows("infected", name, run.infected)]
    for axes, panel in ((scan, "scan"), (course, "course")):
        axes.axhline(capacity, color=COLOURS["guide"], linestyle="--", linewidth=1.2)
        axes.margins(x=0)
        axes.set(title=text(f"label.{panel}"), ylabel=text("label.people"), ylim=(0, None))
        label = text("label.capacity", **vars(hospital))
        _note(axes, label, axes.get_xlim()[1], capacity, right=False)
    scan.set_xlabel(text("label.start"))
    course.set_xlabel(text("columns.day"))
    course.legend(loc="upper right")
    return Drawing(figure, pd.concat(drawn))


def _rows(quantity: str, scenario: str, people: Array) -> pd.DataFrame:
    days = range(len(people))
    return pd.DataFrame({"quantity": quantity, "scenario": scenario, "day": days, "people": people})


def _note(axes: Axes, note: str, x: float, y: float, right: bool = True) -> None:
    axes.annotate(
        note,
        (x, y),
        xytext=(5 if right else -5, 4),
        textcoords="offset points",
        ha="left" if right else "right",
        color=COLOURS["baseline"],
        fontsize=LABEL_SIZE,
    )
