"""A figure with the values that it draws, and how the two are saved."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from pathlib import Path

import pandas as pd
from matplotlib import text, ticker
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from episur.core.outputs import replacing, write_csv
from episur.core.text import spell_number
from episur.pages.colours import COLOURS
from episur.pages.figure_settings import USUAL, FigureSettings

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Drawing:
    """`warnings` are written above the figure."""

    figure: Figure
    data: pd.DataFrame
    warnings: Sequence[str] = ()


def save_drawing(
    drawing: Drawing, stem: Path, language: str, pdf: bool = True, size: FigureSettings = USUAL
) -> None:
    """Write `stem` as .png, .pdf and .csv. Numeric ticks are spelled in `language`."""
    figure = drawing.figure
    for axes in figure.axes:
        spell_ticks(axes.xaxis, language)
        spell_ticks(axes.yaxis, language)
    _resize(figure, size)
    # Lay out once. With any layout engine left in place, each save would draw twice.
    figure.set_dpi(size.dpi)
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    figure.set_layout_engine(None)
    page = _with_warnings(figure, drawing.warnings, size) if drawing.warnings else None
    save = partial(figure.savefig, dpi=size.dpi, bbox_inches=page)
    with replacing(f"{stem}.png") as scratch:
        # The usual compression takes twice as long, for files a tenth smaller.
        save(scratch, metadata={"Software": None}, pil_kwargs={"compress_level": 3})
    if pdf:
        with replacing(f"{stem}.pdf") as scratch:
            save(scratch, metadata={"CreationDate": None})
    write_csv(drawing.data, f"{stem}.csv", digits=8)


def _resize(figure: Figure, size: FigureSettings) -> None:
    """Figures are designed at the usual size. Larger text needs a taller figure."""
    wider, larger = size.width / USUAL.width, size.font_size / USUAL.font_size
    if wider == larger == 1:
        return
    figure.set_size_inches(size.width, figure.get_figheight() * max(wider, larger))
    # A set, since some are found twice.
    for label in set(figure.findobj(text.Text)):
        label.set_fontsize(float(label.get_fontsize()) * larger)


def _with_warnings(figure: Figure, warnings: Sequence[str], size: FigureSettings) -> Bbox:
    """Write them above the figure, where they can cover nothing. Returns the taller page."""
    width, height = figure.get_size_inches()
    letters = int(width * 72 / (0.56 * size.font_size))
    lines = [line for warning in warnings for line in textwrap.wrap(warning, letters)]
    colour = COLOURS["artefact"]
    figure.text(0.01, 1, "\n".join(lines), color=colour, fontsize=size.font_size, va="bottom")
    return Bbox.from_bounds(0, 0, width, height + (len(lines) * 1.25 + 0.5) * size.font_size / 72)


def spell_ticks(axis: Axis, language: str) -> None:
    """Replace Matplotlib's default formatters, which write offsets and TeX, with plain numbers."""
    formatter = axis.get_major_formatter()
    low, high = sorted(axis.get_view_interval())
    if isinstance(formatter, ticker.ScalarFormatter):
        size = max(-low, high)
        axis.set_major_formatter(lambda value, _: _tick_label(value, size, language))
    elif isinstance(formatter, ticker.LogFormatter):
        axis.set_major_formatter(lambda value, _: _tick_label(value, abs(value), language))
        if axis.get_scale() == "log" and high < 100 * low:
            axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
        axis.set_minor_locator(ticker.NullLocator())


def _tick_label(value: float, size: float, language: str) -> str:
    """`size` chooses between plain digits and powers of ten."""
    if abs(value) <= 1e-12 * size:
        return "0"
    if 1e-4 <= size < 1e9:
        return spell_number(Decimal(f"{value:.10g}"), ",f", language)
    mantissa, exponent = f"{value:.6e}".split("e")
    power = "10" + str(int(exponent)).translate(_SUPERSCRIPTS)
    factor = float(mantissa)
    return power if factor == 1 else f"{spell_number(factor, 'g', language)}×{power}"
