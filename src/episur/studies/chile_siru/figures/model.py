"""Figures of the model itself."""

import numpy as np
import pandas as pd
from matplotlib.patches import FancyArrowPatch

from episur.core.text import Text
from episur.pages.colours import COLOURS
from episur.pages.drawing import Drawing
from episur.pages.style import LABEL_SIZE, label_lines, new_figure
from episur.studies.chile_siru.records import ChileResults

COMPARTMENTS = {
    "susceptible": ("S", COLOURS["susceptible"]),
    "presymptomatic": ("I", COLOURS["infected"]),
    "reported": ("R", COLOURS["reported"]),
    "unreported": ("U", COLOURS["unreported"]),
    "removed": ("A", COLOURS["recovered"]),
}
_PLACES = dict(zip(COMPARTMENTS, [(0, 0), (3.3, 0), (6, 1), (6, -1), (8.7, 0)], strict=True))
_FLOWS = [
    ("susceptible", "presymptomatic", "τS(I + U)"),
    ("presymptomatic", "reported", "ν₁I"),
    ("presymptomatic", "unreported", "ν₂I"),
    ("reported", "removed", "ηR"),
    ("unreported", "removed", "ηU"),
]


def fig1(results: ChileResults, text: Text) -> Drawing:
    return flow_diagram(text)


def flow_diagram(text: Text) -> Drawing:
    figure, axes = new_figure(height=2.4)
    axes.set(xlim=(-1, 9.7), ylim=(-1.6, 1.6))
    axes.set_axis_off()
    boxes = {}
    for name, (symbol, colour) in COMPARTMENTS.items():
        boxes[name] = axes.text(
            *_PLACES[name],
            f"{symbol}\n{text(f'diagram.{name}')}",
            ha="center",
            va="center",
            bbox={"boxstyle": "round,pad=0.5", "fc": (colour, 0.15), "ec": colour, "lw": 1.5},
            zorder=1,  # A box has no size until it is drawn, and the arrows stop at its edge.
        ).get_bbox_patch()
    for source, target, flow in _FLOWS:
        ends = _PLACES[source], _PLACES[target]
        arrow = FancyArrowPatch(
            *ends, patchA=boxes[source], patchB=boxes[target], arrowstyle="-|>", mutation_scale=14
        )
        axes.add_patch(arrow).set(color=COLOURS["data"], zorder=2)
        x, y = np.mean(ends, axis=0)
        axes.text(x, y + (0.25 if y >= 0 else -0.3), flow, ha="center", va="center")
    return Drawing(figure, pd.DataFrame(_FLOWS, columns=["source", "target", "flow"]))


def fig2(results: ChileResults, text: Text) -> Drawing:
    orbit = results.fits.double_peak
    data = pd.DataFrame(orbit.curve)
    figure, axes = new_figure(height=3.6)
    for name in ("presymptomatic", "reported", "unreported"):
        axes.plot(data["day"], data[name], color=COMPARTMENTS[name][1], label=text(f"line.{name}"))
    peaks = data.iloc[orbit.peaks]
    axes.plot(peaks["day"], peaks["reported"], "o", color=COLOURS["reported"], markersize=6)
    axes.axvline(0, color=COLOURS["guide"], linestyle=":", linewidth=1)
    axes.annotate(
        text("mark.trough"),
        (0, 1),
        xycoords=("data", "axes fraction"),
        xytext=(4, -2),
        textcoords="offset points",
        va="top",
        fontsize=LABEL_SIZE,
    )
    axes.set(xlabel=text("axis.days_from_trough"), ylabel=text("axis.people"), ylim=(0, None))
    axes.set_xmargin(0.01)
    label_lines(axes)
    return Drawing(figure, data)


def theorem(results: ChileResults, text: Text) -> Drawing:
    orbit = results.fits.theorem
    names = ["susceptible", "presymptomatic", "reported", "unreported"]
    data = pd.DataFrame(orbit.curve)
    figure, (counts, ratio) = new_figure(1, 2, height=3.4, width_ratios=(3, 2))
    shown = data[data["day"] <= 200]
    for name in names:
        symbol, colour = COMPARTMENTS[name]
        counts.plot(shown["day"], shown[name].where(shown[name] > 0), color=colour, label=symbol)
    for bound, style in (("printed_bound", "--"), ("corrected_bound", ":")):
        data[bound] = getattr(orbit, bound)
        ends = shown["day"].iloc[[0, -1]]
        label = text(f"line.{bound}")
        counts.plot(
            ends, [getattr(orbit, bound)] * 2, style, color=COLOURS["deaths"], lw=1, label=label
        )
    counts.set(yscale="log", ylim=(0.1, 3 * orbit.population), ylabel=text("axis.people"))
    early = data[data["day"] <= 20]
    ratio.plot(early["day"], early["ratio"], color=COLOURS["model"])
    ratio.plot([0, 20], [orbit.ratio_limit] * 2, ":", color=COLOURS["deaths"], label="ν₁/ν₂")
    ratio.set(ylabel="R/U", ylim=(0, None))
    for axes in (counts, ratio):
        axes.set(xlabel=text("axis.days_from_start"), xmargin=0)
        label_lines(axes)
    return Drawing(figure, data.assign(ratio_limit=orbit.ratio_limit))


def many_peaks(results: ChileResults, text: Text) -> Drawing:
    orbit = results.fits.peak_search.example
    columns = ["day", "reported", "transmission_rate"]
    if orbit is None:
        figure, axes = new_figure(height=1)
        axes.set_axis_off()
        axes.text(0.5, 0.5, text("mark.no_orbit"), ha="center", va="center")
        return Drawing(figure, pd.DataFrame(columns=columns))
    data = pd.DataFrame(orbit.curve)[columns]
    # The last peak may lie beyond the days searched.
    peaks = data.iloc[[row for row in orbit.peaks if row < len(data)]]
    data = data[data["day"] <= 1.5 * peaks["day"].max()]
    figure, (counts, rate) = new_figure(2, 1, height=3.8, sharex=True, height_ratios=(2, 1))
    counts.plot(data["day"], data["reported"], color=COLOURS["reported"])
    counts.plot(peaks["day"], peaks["reported"], "o", color=COLOURS["reported"], markersize=6)
    counts.set(ylabel=text("line.reported"), ylim=(0, None))
    rate.plot(data["day"], data["transmission_rate"], color=COLOURS["transmission"])
    rate.set(xlabel=text("axis.days_from_start"), ylabel=text("axis.transmission"), ylim=(0, None))
    figure.align_ylabels()
    return Drawing(figure, data)
