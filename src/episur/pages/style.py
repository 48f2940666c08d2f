"""The look of every figure: sizes, colours, date axes and direct labels."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import matplotlib as mpl
import numpy as np
from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.rcsetup import cycler
from matplotlib.ticker import Formatter
from matplotlib.transforms import blended_transform_factory

from episur.core.text import month_name

# The colour-blind-safe palette of Okabe and Ito (2008), less its yellow, which fades on white.
PALETTE = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#555555")
_BLUE, _VERMILION, _GREEN, _PURPLE, _ORANGE, _SKY, _GREY = PALETTE
COLOURS = {
    "data": "#222222",
    "guide": "#8A8A8A",
    "model": _BLUE,
    "susceptible": _SKY,
    "infected": _VERMILION,
    "recovered": _GREEN,
    "reported": _BLUE,
    "unreported": _ORANGE,
    "deaths": _GREY,
    "transmission": _PURPLE,
    "printed": _VERMILION,
    "constrained": _GREEN,
    "free": _BLUE,
    "forecast": _BLUE,
    "baseline": _GREY,
    "siru": _BLUE,
    "sir-beta": _VERMILION,
    "exponentials": _GREEN,
}
WIDTH = 7.5  # inches
LABEL_SIZE = 9  # points
# Inches: for dates of two lines, for an axis label with its gaps, and for a digit of a tick.
_DATES_HEIGHT, _LABEL_WIDTH, _DIGIT_WIDTH = 0.42, 0.38, 0.075

mpl.rcParams.update(
    {
        "text.parse_math": False,  # A `$` in a place's name is only a `$`.
        "font.size": 9.5,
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
        "savefig.dpi": 130,
    }
)


class Margins(NamedTuple):
    """The inches left above and to the right of a figure's panels, and between their rows."""

    top: float
    right: float = 0.25
    between: float = 0.0


def new_figure(
    rows: int = 1,
    columns: int = 1,
    height: float | None = None,
    mosaic: Any = None,
    margins: Margins | None = None,
    **options: Any,
) -> tuple[Figure, Any]:
    """A figure of the common width and its axes, by `Figure.subplots` or `subplot_mosaic`.

    Matplotlib's automatic layout takes a third of a figure's time, so those that are drawn for
    hundreds of places give their `margins`.
    """
    height, rows = height or 1.6 + 2.2 * rows, len(mosaic) if mosaic else rows
    figure = Figure(figsize=(WIDTH, height), layout=None if margins else "constrained")
    if margins:
        panel = (height - margins.top - _DATES_HEIGHT - margins.between * (rows - 1)) / rows
        figure.subplots_adjust(
            top=1 - margins.top / height,
            bottom=_DATES_HEIGHT / height,
            right=1 - margins.right / WIDTH,
            hspace=margins.between / panel,
            wspace=0.22,
        )
    if mosaic:
        return figure, figure.subplot_mosaic(mosaic, **options)
    return figure, figure.subplots(rows, columns, **options)


def fit_left_margin(figure: Figure) -> None:
    """Make room for the longest tick label and for the axis labels, in a figure with `Margins`."""
    figure.subplots_adjust(left=(_LABEL_WIDTH + _DIGIT_WIDTH * _longest_tick(figure)) / WIDTH)
    for axes in figure.axes:
        # Labels that have no fixed place are placed by measuring every tick.
        at_edge = blended_transform_factory(figure.dpi_scale_trans, axes.transAxes)
        axes.yaxis.set_label_coords(_LABEL_WIDTH / 2, 0.5, at_edge)
        axes.xaxis.set_label_coords(0.5, 0)


def _longest_tick(figure: Figure) -> int:
    uprights = [axes.yaxis for axes in figure.axes]
    labels = (
        each.get_major_formatter().format_ticks([*each.get_majorticklocs()]) for each in uprights
    )
    return max(len(label) for ticks in labels for label in ticks)


def say_empty(axes: Axes, message: str) -> None:
    """Put a message in the place of a plot that has nothing to show."""
    axes.set_axis_off()
    axes.text(0.5, 0.5, message, ha="center", va="center", transform=axes.transAxes)


def short(name: str) -> str:
    """A user's name for something, cut to fit a title."""
    return name if len(name) <= 40 else f"{name[:39]}…"


class _DateFormatter(Formatter):
    """`3 Mar`, or `Mar` where every tick is a first of the month, and each year once."""

    def __init__(self, language: str):
        self.language = language

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: list[float]) -> list[str]:
        days = [dates.num2date(value) for value in values]
        monthly = all(day.day == 1 for day in days)
        labels, year = [], None
        for day in days:
            month = month_name(day.month, self.language)[:3]
            label = month if monthly else f"{day.day} {month}"
            labels.append(label if day.year == year else f"{label}\n{day.year}")
            year = day.year
        return labels


def date_axis(axes: Axes, language: str, ticks: int = 7) -> None:
    """Put at most about `ticks` dates on the time axis, spelled in `language`."""
    locator = dates.AutoDateLocator(minticks=2 if ticks < 6 else 3, maxticks=ticks)
    # By default the 29th or 31st can be ticked too, and its label runs into the 1st's.
    locator.intervald[dates.DAILY] = [1, 7, 14]
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(_DateFormatter(language))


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
