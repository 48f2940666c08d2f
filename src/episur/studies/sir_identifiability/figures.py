"""Figs. 1 to 6, and the misfit over the plane of the two rates."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm

from episur.core.text import Text
from episur.pages.colours import COLOURS
from episur.pages.drawing import Drawing
from episur.pages.style import LABEL_SIZE, label_lines, new_figure
from episur.studies.sir_identifiability.records import IdentifiabilityResults, Outbreak

_COMPARTMENTS = {"susceptible": "susceptible", "infected": "infected", "removed": "recovered"}
_DASHES = ("solid", "dashed", "dotted")


def fig1(results: IdentifiabilityResults, text: Text) -> Drawing:
    figure, axes = new_figure()
    example = results.fits.outbreaks.example
    _compartments(axes, example, text)
    axes.set_xlabel(text("axis.day"))
    return Drawing(figure, _curves([example], list(_COMPARTMENTS)))


def fig2(results: IdentifiabilityResults, text: Text) -> Drawing:
    figure, axes = new_figure()
    early = results.fits.outbreaks.early
    data = _curves([early], ["infected"])
    data["exponential"] = data["infected"][0] * np.exp(early.growth_rate * data["day"])
    axes.plot(data["day"], data["infected"], color=COLOURS["infected"], label=text("infected"))
    label = text("exponential", rate=early.growth_rate)
    axes.plot(data["day"], data["exponential"], color=COLOURS["guide"], ls="dashed", label=label)
    _frame(axes, text, data["day"].max(), 1.25 * data["infected"].max())
    label_lines(axes)
    return Drawing(figure, data)


def fig3(results: IdentifiabilityResults, text: Text) -> Drawing:
    figure, axes = new_figure()
    outbreaks = results.fits.outbreaks.flattening
    _infected(axes, outbreaks, text)
    for outbreak in outbreaks:
        _label_peak(axes, outbreak, text("peak", **vars(outbreak)))
    return Drawing(figure, _curves(outbreaks, ["infected"]))


def fig4(results: IdentifiabilityResults, text: Text) -> Drawing:
    figure, axes = new_figure()
    outbreaks = results.fits.outbreaks.decline
    _infected(axes, outbreaks, text)
    # The curves share both their ends, which leaves no room for a label beside each.
    axes.legend(axes.get_lines(), [text("declining", **vars(outbreak)) for outbreak in outbreaks])
    return Drawing(figure, _curves(outbreaks, ["infected"]))


def fig5(results: IdentifiabilityResults, text: Text) -> Drawing:
    figure, (calendar, rescaled) = new_figure(1, 2, sharey=True, width_ratios=[3, 2])
    outbreaks = results.fits.outbreaks.clocks
    _infected(calendar, outbreaks, text)
    calendar.set(title=text("panel.calendar"), xlim=(0, 2 * results.settings.days))
    calendar.legend(calendar.get_lines(), [text("pair", **vars(each)) for each in outbreaks])
    for outbreak, dashes, width in zip(outbreaks, _DASHES, (1, 2.2, 4), strict=True):
        days = outbreak.clock * np.array(outbreak.curve["day"])
        infected = outbreak.curve["infected"]
        rescaled.plot(days, infected, color=COLOURS["infected"], ls=dashes, lw=width)
    rescaled.set(title=text("panel.rescaled"), xlabel=text("axis.rescaled"), xlim=(0, days[-1]))
    return Drawing(figure, _curves(outbreaks, ["infected"]))


def fig6(results: IdentifiabilityResults, text: Text) -> Drawing:
    outbreaks = results.fits.outbreaks.clocks
    figure, panels = new_figure(len(outbreaks), height=6.2)
    for axes, letter, outbreak in zip(panels, "abc", outbreaks, strict=True):
        axes.set_title(f"({letter}) {text('pair', **vars(outbreak))}")
        _compartments(axes, outbreak, text)
    panels[-1].set_xlabel(text("axis.day"))
    return Drawing(figure, _curves(outbreaks, list(_COMPARTMENTS)))


def misfit(results: IdentifiabilityResults, text: Text) -> Drawing:
    figure, panels = new_figure(1, 2, sharex=True, sharey=True)
    grid = results.fits.identification.misfit
    pairs = pd.DataFrame(results.fits.outbreaks.clocks)
    levels = results.settings.population * np.array([0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1])
    for axes, observed in zip(panels, ("undated", "dated"), strict=True):
        shades = axes.contourf(
            *(grid.transmission, grid.recovery, getattr(grid, observed), levels),
            norm=BoundaryNorm(levels, 256),
            cmap="Blues_r",
        )
        axes.plot(pairs["transmission"], pairs["recovery"], "o", ms=5, mfc="white", mec="black")
        axes.set(xscale="log", yscale="log", title=text(f"panel.{observed}"))
        axes.set_xlabel(text("axis.transmission"))
        axes.tick_params(axis="x", labelrotation=45)
        axes.grid(visible=False)
    panels[0].set_ylabel(text("axis.recovery"))
    figure.colorbar(shades, ax=panels, label=text("axis.misfit"))
    transmission, recovery = np.meshgrid(grid.transmission, grid.recovery)
    data = {"transmission": transmission, "recovery": recovery}
    data |= {f"misfit_{observed}": getattr(grid, observed) for observed in ("undated", "dated")}
    return Drawing(figure, pd.DataFrame({name: np.ravel(cells) for name, cells in data.items()}))


def _curves(outbreaks: Sequence[Outbreak], compartments: list[str]) -> pd.DataFrame:
    columns = ["transmission", "recovery", "day", *compartments]
    frames = [pd.DataFrame(vars(each) | each.curve, columns=columns) for each in outbreaks]
    return pd.concat(frames, ignore_index=True)


def _frame(axes: Axes, text: Text, days: float, top: float) -> None:
    axes.set(xlim=(0, days), ylim=(0, top), xlabel=text("axis.day"), ylabel=text("axis.infected"))


def _compartments(axes: Axes, outbreak: Outbreak, text: Text) -> None:
    curve = outbreak.curve
    for name, colour in _COMPARTMENTS.items():
        axes.plot(curve["day"], curve[name], color=COLOURS[colour], label=text(name))
    end = curve["day"][-1]
    axes.set(xlim=(0, end), xticks=np.linspace(0, end, 6), ylabel=text("axis.people"))
    label_lines(axes)


def _infected(axes: Axes, outbreaks: Sequence[Outbreak], text: Text) -> None:
    for outbreak, dashes in zip(outbreaks, _DASHES, strict=True):
        curve = outbreak.curve
        axes.plot(curve["day"], curve["infected"], color=COLOURS["infected"], ls=dashes)
    _frame(axes, text, curve["day"][-1], 1.1 * max(outbreak.peak for outbreak in outbreaks))


def _label_peak(axes: Axes, outbreak: Outbreak, label: str) -> None:
    curve = outbreak.curve
    top = int(np.argmax(curve["infected"]))
    axes.annotate(
        label,
        (curve["day"][top], curve["infected"][top]),
        xytext=(-4, 5),
        textcoords="offset points",
        color=COLOURS["infected"],
        fontsize=LABEL_SIZE,
    )
