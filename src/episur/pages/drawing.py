"""A figure with the values that it draws, and how the two are saved."""

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import pandas as pd
from matplotlib import rcParams, ticker
from matplotlib.axis import Axis
from matplotlib.figure import Figure

from episur.core.outputs import replacing, write_csv
from episur.core.text import spell_number

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Drawing:
    figure: Figure
    data: pd.DataFrame


def save_drawing(drawing: Drawing, stem: Path, language: str, pdf: bool = True) -> None:
    """Write `stem` as .png, .pdf and .csv. Numeric ticks are spelled in `language`."""
    figure = drawing.figure
    for axes in figure.axes:
        spell_ticks(axes.xaxis, language)
        spell_ticks(axes.yaxis, language)
    # Lay out once. With any layout engine left in place, each save would draw twice.
    figure.set_dpi(rcParams["savefig.dpi"])
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    figure.set_layout_engine(None)
    with replacing(f"{stem}.png") as scratch:
        # The usual compression takes twice as long, for files a tenth smaller.
        figure.savefig(scratch, metadata={"Software": None}, pil_kwargs={"compress_level": 3})
    if pdf:
        with replacing(f"{stem}.pdf") as scratch:
            figure.savefig(scratch, metadata={"CreationDate": None})
    write_csv(drawing.data, f"{stem}.csv", digits=8)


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
