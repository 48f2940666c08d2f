"""A plot's geometry for a page, in percent of its width and height.

Shapes are drawn as SVG that stretches, and labels as HTML, so that text keeps its size on a phone.
"""

import datetime as dt
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from episur.core.arrays import Array
from episur.core.dates import parse_date
from episur.core.text import spell_number
from episur.pages.chart import AnyLayer, Band, Line, Plot, Points, Ranges, Rule
from episur.pages.colours import COLOURS
from episur.pages.wording import date_labels

_LINE, _DOT, _BOX, _BAR = "M0 5H16", "M8 5h0", "M0 0H16V10H0z", "M8 0V10"
_MOST_DATE_TICKS = 6
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60)
# A page shows no finer detail of a curve than this, and carries hundreds of them.
_MOST_POINTS = 70
_PIXELS_PER_POINT = 1.35


@dataclass(frozen=True)
class Shape:
    """An SVG path, with its CSS. With a `label`, its `swatch` is in the legend."""

    path: str
    style: str
    swatch: str
    label: str


@dataclass(frozen=True)
class Mark:
    """Text at a position along an axis."""

    at: float
    text: str


@dataclass(frozen=True, eq=False)
class Geometry:
    plot: Plot
    language: str

    @cached_property
    def shapes(self) -> list[Shape]:
        return [shape for shape in map(self._shape, self.plot.layers) if shape.path]

    @property
    def painted(self) -> list[Shape]:
        """The shapes with points last, so that nothing covers them."""
        return sorted(self.shapes, key=lambda shape: shape.swatch == _DOT)

    @cached_property
    def readouts(self) -> list[Mark]:
        readouts = self.plot.readouts
        return self._marks([each.date for each in readouts], [each.text for each in readouts])

    @property
    def value_ticks(self) -> list[Mark]:
        axis = self.plot.axis
        values, spec = _round_ticks(axis.lowest, axis.highest)
        if axis.scale == "square-root":
            lower = np.array([_round_step(values[-1] / divisor) for divisor in (2.5, 10, 40)])
            values, spec = np.unique([0, *lower, values[-1]]), ",.10g"
        return [
            Mark(round(height, 1), spell_number(value, spec, self.language))
            for value, height in zip(values, self._heights(values).tolist(), strict=True)
        ]

    @property
    def x_ticks(self) -> list[Mark]:
        """Firsts of months or, on a short chart, days a week or two apart. Each year is named."""
        if self.plot.x_label:
            values, spec = _round_ticks(*self._span)
            return self._marks(values, [spell_number(each, spec, self.language) for each in values])
        days = _tick_days(*(parse_date(np.datetime64(int(end), "D")) for end in self._span))
        return self._marks(np.array(days, "datetime64[D]"), date_labels(days, self.language))

    def _shape(self, layer: AnyLayer) -> Shape:
        colour, label = COLOURS[layer.role], layer.label
        match layer:
            case Line():
                path = "".join("M" + "L".join(run) for run in self._curve(layer.x, layer.y))
                return Shape(path, _stroke(colour, layer.width, layer.is_dashed), _LINE, label)
            case Points():
                path = "".join(f"M{at}h0" for run in self._runs(layer.x, layer.y) for at in run)
                square = ";stroke-linecap:square" * layer.is_crossed
                return Shape(path, _stroke(colour, layer.size) + square, _DOT, label)
            case Band():
                edges = self._curve(layer.x, layer.upper), self._curve(layer.x, layer.lower)
                outlines = (top + bottom[::-1] for top, bottom in zip(*edges, strict=True))
                path = "".join("M" + "L".join(outline) + "z" for outline in outlines)
                return Shape(path, f"fill:{colour};opacity:{layer.opacity}", _BOX, label)
            case Ranges():
                ends = self._across(layer.x), self._heights(layer.lower), self._heights(layer.upper)
                path = "".join(
                    f"M{x:.1f} {a:.1f}V{b:.1f}"
                    for x, a, b in zip(*ends, strict=True)
                    if not np.isnan(a)
                )
                return Shape(path, _stroke(colour, 3) + ";opacity:.45", _BAR, label)
            case Rule():
                path = f"M0 {self._heights(layer.y):.1f}H100"
                return Shape(path, _stroke(colour, 0.8, is_dashed=True), _LINE, label)

    @cached_property
    def _span(self) -> tuple[float, float]:
        drawn = [_numbers(layer.x) for layer in self.plot.layers if not isinstance(layer, Rule)]
        return np.concatenate(drawn).min(), np.concatenate(drawn).max()

    def _marks(self, x: ArrayLike, texts: Sequence[str]) -> list[Mark]:
        return [Mark(*each) for each in zip(self._across(x).round(1).tolist(), texts, strict=True)]

    def _across(self, x: ArrayLike) -> Array:
        first, last = self._span
        return 1 + 98 * (_numbers(x) - first) / max(last - first, 1)

    def _heights(self, values: ArrayLike) -> Array:
        """From the top. What lies above the axis is left there, for the page to cut off."""
        axis = self.plot.axis
        shares = np.maximum(np.asarray(values, float) - axis.lowest, 0)
        shares = shares / (axis.highest - axis.lowest)
        return 100 - 100 * (np.sqrt(shares) if axis.scale == "square-root" else shares)

    def _curve(self, x: ArrayLike, y: ArrayLike) -> list[list[str]]:
        """The unbroken runs of a curve, thinned if they are long."""
        step = np.size(x) // _MOST_POINTS + 1
        return [[*run[:-1:step], run[-1]] for run in self._runs(x, y)]

    def _runs(self, x: ArrayLike, y: ArrayLike) -> list[list[str]]:
        runs: list[list[str]] = [[]]
        for across, height in zip(self._across(x), self._heights(y), strict=True):
            if np.isnan(height):
                runs.append([])
            else:
                runs[-1].append(f"{across:.1f} {height:.1f}")
        return [run for run in runs if run]


def _stroke(colour: str, points: float, is_dashed: bool = False) -> str:
    dashes = ";stroke-dasharray:4 4" * is_dashed
    return f"stroke:{colour};stroke-width:{_PIXELS_PER_POINT * points:.1f}{dashes}"


def _numbers(x: ArrayLike) -> Array:
    """Dates become days."""
    values = np.asarray(x)
    return (values.astype("datetime64[D]") if values.dtype.kind == "M" else values).astype(float)


def _round_ticks(lowest: float, highest: float) -> tuple[Array, str]:
    """About four round values, and the format that spells them."""
    step = _round_step((highest - lowest or 1) / 4)
    values = step * np.arange(math.ceil(lowest / step), math.floor(highest / step + 1e-9) + 1)
    return values.astype(float), f",.{max(-math.floor(math.log10(step)), 0)}f"


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * 0.8)


def _tick_days(first: dt.date, last: dt.date) -> Sequence[dt.date]:
    months = range(12 * first.year + first.month - (first.day == 1), 12 * last.year + last.month)
    if len(months) < 3:
        span = (last - first).days
        step = 7 * max(math.ceil(span / 28), 1)
        return [first + dt.timedelta(days) for days in range(0, span + 1, step)]
    step = next((n for n in _MONTH_STEPS if len(months) <= n * _MOST_DATE_TICKS), _MONTH_STEPS[-1])
    return [dt.date(month // 12, month % 12 + 1, 1) for month in months if month % step == 0]
