"""The look of every figure: sizes, date axes and direct labels."""

import datetime as dt
from collections.abc import Iterable
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.rcsetup import cycler
from matplotlib.ticker import Formatter, MaxNLocator

from episur.pages.colours import PALETTE
from episur.pages.figure_settings import USUAL
from episur.pages.wording import date_labels

WIDTH = USUAL.width
LABEL_SIZE = 9  # points

mpl.rcParams.update(
    {
        "text.parse_math": False,  # A `$` in a place's name is only a `$`.
        "font.size": USUAL.font_size,
        "axes.titlesize": 10,
        "axes.titlelocation": "left",
        "axes.titley": 1.0,  # A fixed height spares measuring every tick on every draw.
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.grid": True,
        "axes.grid.axis": "y",
        "axes.axisbelow": True,
        "axes.prop_cycle": cycler(color=PALETTE),
        "grid.color": "#E6E6E6",
        "legend.frameon": False,
        "legend.fontsize": LABEL_SIZE,
        "lines.linewidth": 1.7,
        "lines.markersize": 3,
        "xtick.labelsize": 8.5,
        "ytick.labelsize": 8.5,
        "savefig.dpi": USUAL.dpi,
        "pdf.fonttype": 42,  # Journals refuse the default, Type 3.
    }
)


def new_figure(
    rows: int = 1,
    columns: int = 1,
    height: float | None = None,
    mosaic: Any = None,
    **options: Any,
) -> tuple[Figure, Any]:
    """A figure of the common width and its axes, by `Figure.subplots` or `subplot_mosaic`."""
    figure = Figure(figsize=(WIDTH, height or 1.6 + 2.2 * rows), layout="constrained")
    if mosaic:
        return figure, figure.subplot_mosaic(mosaic, **options)
    return figure, figure.subplots(rows, columns, **options)


class _DateFormatter(Formatter):
    def __init__(self, language: str):
        self.language = language

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: list[float]) -> list[str]:
        return date_labels([dates.num2date(value) for value in values], self.language)


def date_axis(axes: Axes, language: str, ticks: int = 7) -> None:
    """Put at most about `ticks` dates on the time axis, spelled in `language`."""
    locator = dates.AutoDateLocator(minticks=2 if ticks < 6 else 3, maxticks=ticks)
    # By default the 29th or 31st can be ticked too, and its label runs into the 1st's.
    locator.intervald[dates.DAILY] = [1, 7, 14]
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(_DateFormatter(language))


def day_axis(axes: Axes, day_zero: dt.date, label: str) -> None:
    """Number the days along the top of axes whose time axis has dates."""
    zero = dates.date2num(day_zero)
    top = axes.secondary_xaxis("top", functions=(lambda x: x - zero, lambda day: day + zero))
    top.xaxis.set_major_locator(MaxNLocator(8, integer=True, steps=[1, 2, 5, 10]))
    top.set_xlabel(label, fontsize=LABEL_SIZE)


def label_lines(axes: Axes, lines: Iterable[Line2D] | None = None) -> None:
    """Write each line's label beside its last visible point, moved apart where they would meet.

    Call it once the limits and scales are set. Lines with no label are left alone.
    """
    axes.get_xlim(), axes.get_ylim()  # Reading the limits settles any pending autoscaling.
    to_axes = axes.transData - axes.transAxes
    ends: list[tuple[float, float, Line2D]] = []
    for line in axes.get_lines() if lines is None else lines:
        points = to_axes.transform(np.asarray(line.get_xydata()))
        visible = points[((points >= -1e-6) & (points <= 1 + 1e-6)).all(axis=1)]
        if len(visible) and not str(line.get_label()).startswith("_"):
            ends.append((visible[-1, 0], visible[-1, 1], line))
    ends.sort(key=lambda end: end[1])

    row = 1.3 * LABEL_SIZE / (0.92 * axes.bbox.height / axes.figure.dpi * 72)
    halves = [row * (str(line.get_label()).count("\n") + 1) / 2 for *_, line in ends]
    heights = [y for _, y, _ in ends]
    near = [
        (i, j) for j in range(len(ends)) for i in range(j) if abs(ends[i][0] - ends[j][0]) < 0.2
    ]
    for i, j in near:
        heights[j] = max(heights[j], heights[i] + halves[i] + halves[j])
    heights = [min(height, 1.0) for height in heights]
    for i, j in reversed(near):
        heights[i] = min(heights[i], heights[j] - halves[i] - halves[j])

    for (x, _, line), height in zip(ends, heights, strict=True):
        axes.annotate(
            str(line.get_label()),
            (x, height),
            xycoords="axes fraction",
            xytext=(5, 0),
            textcoords="offset points",
            va="center",
            color=line.get_color(),
            fontsize=LABEL_SIZE,
            annotation_clip=False,
        )
