"""A chart as a Matplotlib figure.

Matplotlib's automatic layout takes a third of a figure's time, and these are drawn for hundreds of
places. So the margins are worked out here, in inches.
"""

import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.transforms import ScaledTranslation

from episur.pages.chart import AnyLayer, Band, Blank, Chart, Line, Plot, Points, Ranges, Rule
from episur.pages.colours import COLOURS
from episur.pages.drawing import Drawing, save_drawing, spell_ticks
from episur.pages.style import LABEL_SIZE, WIDTH, date_axis, label_lines

_LINE, _GAP, _EDGE = 0.19, 0.14, 0.25
_DATES_HEIGHT, _BLANK_HEIGHT = 0.42, 0.5
_LABEL_WIDTH, _LETTER_WIDTH, _SWATCH_WIDTH = 0.38, 0.075, 0.55

Row = Sequence[Plot | Blank]


def save_chart(chart: Chart, stem: Path, pdf: bool = True) -> None:
    """Write `stem` as .png, .pdf and .csv."""
    save_drawing(Drawing(figure_of(chart), chart.table), stem, chart.language, pdf)


def figure_of(chart: Chart) -> Figure:
    figure = Figure(layout=None)
    grid = [[_draw(figure, panel, chart.language, len(row)) for panel in row] for row in chart.rows]
    if chart.shares_dates:
        for (axes,) in grid[:-1]:
            axes.sharex(grid[-1][0])
            axes.tick_params(labelbottom=False)
    legend_height = _add_legend(figure, chart, grid)
    spaces = [_spaces(chart, row) for row in chart.rows]
    caption = textwrap.wrap(chart.caption, int(WIDTH / _LETTER_WIDTH))
    height = legend_height + sum(map(sum, spaces)) + _LINE * len(caption)
    figure.text(
        0.01, 0.01, "\n".join(caption), va="bottom", size=LABEL_SIZE, color=COLOURS["baseline"]
    )
    figure.set_size_inches(WIDTH, height)
    left, top = max(_left_margin(row[0]) for row in grid), height - legend_height
    for panels, row, (above, own, below) in zip(chart.rows, grid, spaces, strict=True):
        _place(panels, row, left, (top - above - own) / height, own / height)
        top -= above + own + below
    return figure


def _draw(figure: Figure, panel: Plot | Blank, language: str, columns: int) -> Axes:
    axes = figure.add_axes((0.1, 0.1, 0.8, 0.8))
    axes.set_title(panel.title)
    if isinstance(panel, Blank):
        axes.set_axis_off()
        axes.text(0.5, 0.5, panel.reason, ha="center", va="center", transform=axes.transAxes)
        return axes
    for layer in panel.layers:
        _add_layer(axes, layer)
    if panel.axis.scale == "square-root":
        axes.set_yscale("function", functions=(lambda y: np.sqrt(np.maximum(y, 0)), np.square))
    axes.set(ylim=(panel.axis.lowest, panel.axis.highest), ylabel=panel.axis.label)
    axes.set_xmargin(0 if panel.names_lines else 0.03)
    axes.locator_params(axis="y", nbins=6)
    spell_ticks(axes.yaxis, language)
    if panel.x_label:
        axes.set_xlabel(panel.x_label)
        axes.locator_params(axis="x", integer=True, nbins=6)
    else:
        first, last = axes.get_xlim()
        if len({x for layer in panel.layers for x in np.ravel(getattr(layer, "x", []))[:2]}) == 1:
            # Around a single date, Matplotlib would show years.
            axes.set_xlim((first + last) / 2 - 7, (first + last) / 2 + 7)
        date_axis(axes, language, ticks={1: 7, 2: 5}.get(columns, 4))
    return axes


def _add_layer(axes: Axes, layer: AnyLayer) -> None:
    look: dict[str, Any] = {"color": COLOURS[layer.role], "label": layer.label or None}
    match layer:
        case Line(x=x, y=y):
            axes.plot(x, y, "--" if layer.is_dashed else "-", lw=layer.width, **look)
        case Points(x=x, y=y):
            marker = "x" if layer.is_crossed else "o"
            axes.plot(x, y, marker, ms=layer.size, mew=0.9, zorder=3, **look)
            axes.lines[-1].set_clip_on(not layer.is_crossed)
        case Band(x=x, lower=lower, upper=upper):
            axes.fill_between(x, lower, upper, alpha=layer.opacity, lw=0, **look)
        case Ranges(x=x, lower=lower, upper=upper):
            axes.vlines(x, lower, upper, alpha=0.45, lw=4, **look)
        case Rule(y=y):
            axes.axhline(y, lw=1, ls="--", **look)


def _add_legend(figure: Figure, chart: Chart, grid: Sequence[Sequence[Axes]]) -> float:
    """Put each label once above the panels, in as few rows as fit. Returns their height."""
    entries: dict[str, Any] = {}
    for panels, row in zip(chart.rows, grid, strict=True):
        for panel, axes in zip(panels, row, strict=True):
            if isinstance(panel, Plot) and not panel.names_lines:
                for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
                    entries.setdefault(label, handle)
    if not entries:
        return 0
    widths = np.array([_SWATCH_WIDTH + _LETTER_WIDTH * len(label) for label in entries])
    for columns in range(len(entries), 0, -1):
        if sum(column.max() for column in np.array_split(widths, columns)) <= WIDTH:
            break
    figure.legend(entries.values(), entries, loc="upper left", ncols=columns, columnspacing=1.2)
    return _LINE * -(-len(entries) // columns) + _GAP / 2


def _spaces(chart: Chart, row: Row) -> tuple[float, float, float]:
    """The height of a row's titles, of its plots, and of what is written below them."""
    above = _GAP + _LINE * max(len(panel.title.splitlines()) for panel in row)
    if not (plots := [panel for panel in row if isinstance(panel, Plot)]):
        return above, _BLANK_HEIGHT, _GAP
    if chart.shares_dates and row is not chart.rows[-1]:
        return above, chart.row_height, _GAP / 2
    return above, chart.row_height, _DATES_HEIGHT + _GAP * any(plot.x_label for plot in plots)


def _left_margin(axes: Axes) -> float:
    ticks = axes.yaxis.get_major_formatter().format_ticks([*axes.yaxis.get_majorticklocs()])
    return _LABEL_WIDTH + _LETTER_WIDTH * max(map(len, ticks), default=0)


def _place(panels: Row, row: Sequence[Axes], left: float, bottom: float, height: float) -> None:
    """`bottom` and `height` are shares of the figure. No axis label means a shared axis."""
    is_labelled = [isinstance(panel, Plot) and bool(panel.axis.label) for panel in panels]
    margins = [_left_margin(a) if own else _GAP for a, own in zip(row, is_labelled, strict=True)]
    margins[0], start = left, 0.0
    named = [panel for panel in panels if isinstance(panel, Plot) and panel.names_lines]
    names = max((len(layer.label) for plot in named for layer in plot.layers), default=0)
    width = (WIDTH - sum(margins) - _LETTER_WIDTH * names) / len(row) - _EDGE
    for panel, axes, margin, own in zip(panels, row, margins, is_labelled, strict=True):
        axes.set_position(((start + margin) / WIDTH, bottom, width / WIDTH, height))
        axes.tick_params(labelleft=own)
        # A label with no fixed place is placed by measuring every tick.
        shift = ScaledTranslation(_LABEL_WIDTH / 2 - margin, 0, axes.figure.dpi_scale_trans)
        axes.yaxis.set_label_coords(0, 0.5, axes.transAxes + shift)
        if panel in named:
            label_lines(axes)
        start += margin + width + _EDGE
