"""The geometry of a chart, in percent of its width and height.

Shapes are drawn as SVG that stretches, and labels as HTML, so that text keeps its size on a phone.
"""

import datetime as dt
import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from episur.core.arrays import Array, Dates
from episur.core.dates import parse_date
from episur.core.text import month_name, spell_number

HEADROOM = 1.08
_LINE, _DOT, _BOX, _BAR = "M0 5H16", "M8 5h0", "M0 0H16V10H0z", "M8 0V10"
_MOST_DATE_TICKS = 6
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60)


@dataclass(frozen=True)
class Shape:
    """An SVG path. `kind` is its CSS class. With a `label`, its `swatch` is in the legend."""

    kind: str
    label: str
    path: str
    swatch: str


@dataclass(frozen=True)
class Mark:
    """Text at a position along an axis."""

    at: float
    text: str


@dataclass
class Chart:
    """Dates from `first` to `last`, and values from zero to `top`.

    `readouts` are what the chart says of each date, on hover and on keyboard focus, starting from
    the one at index `start`. A square-root axis keeps small values apart below large ones.
    """

    name: str
    title: str
    caption: str
    language: str
    first: np.datetime64
    last: np.datetime64
    top: float
    shapes: list[Shape] = field(default_factory=list)
    readouts: list[Mark] = field(default_factory=list)
    start: int = 0
    is_square_root: bool = False

    def add_line(self, kind: str, label: str, dates: Dates, values: ArrayLike) -> None:
        """A line, broken wherever a value is NaN."""
        runs = self._runs(dates, self._heights(values))
        self._add(kind, label, "".join("M" + "L".join(run) for run in runs), _LINE)

    def add_dots(self, kind: str, label: str, dates: Dates, values: ArrayLike) -> None:
        runs = self._runs(dates, self._heights(values))
        self._add(kind, label, "".join(f"M{point}h0" for run in runs for point in run), _DOT)

    def add_band(
        self, kind: str, label: str, dates: Dates, lower: ArrayLike, upper: ArrayLike
    ) -> None:
        below, above = (self._runs(dates, self._heights(edge)) for edge in (lower, upper))
        outlines = (top + bottom[::-1] for top, bottom in zip(above, below, strict=True))
        self._add(kind, label, "".join("M" + "L".join(outline) + "z" for outline in outlines), _BOX)

    def add_ranges(
        self, kind: str, label: str, dates: Dates, lower: ArrayLike, upper: ArrayLike
    ) -> None:
        """An upright bar from `lower` to `upper` on each date."""
        ends = zip(self._across(dates), self._heights(lower), self._heights(upper), strict=True)
        self._add(
            kind, label, "".join(f"M{x:.1f} {low:.1f}V{high:.1f}" for x, low, high in ends), _BAR
        )

    def add_readout(self, date: np.datetime64, text: str) -> None:
        self.readouts.append(Mark(round(float(self._across(np.array([date]))[0]), 1), text))

    @property
    def value_ticks(self) -> list[Mark]:
        step = _round_step(self.top / 4)
        decimals = max(-math.floor(math.log10(step)), 0)
        values = step * np.arange(math.floor(self.top / step + 1e-9) + 1)
        if self.is_square_root:
            lower = [_round_step(values[-1] / divisor) for divisor in (2.5, 10, 40)]
            values = np.unique([0, *(value for value in lower if value >= 1), values[-1]])
        return [
            Mark(round(height, 1), spell_number(value, f",.{decimals}f", self.language))
            for value, height in zip(values, self._heights(values).tolist(), strict=True)
        ]

    @property
    def date_ticks(self) -> list[Mark]:
        """Firsts of months or, on a short chart, days a week or two apart. Each year is named."""
        days = _tick_days(parse_date(self.first), parse_date(self.last))
        marks, year = [], None
        for day, at in zip(days, self._across(np.array(days, "datetime64[D]")), strict=True):
            label = month_name(day.month, self.language)[:3]
            if any(each.day != 1 for each in days):
                label = f"{day.day} {label}"
            marks.append(Mark(round(at, 1), label if day.year == year else f"{label}\n{day.year}"))
            year = day.year
        return marks

    def _add(self, kind: str, label: str, path: str, swatch: str) -> None:
        if path:
            self.shapes.append(Shape(kind, label, path, swatch))

    def _across(self, dates: Dates) -> Array:
        span = max(int((self.last - self.first).astype(int)), 1)
        return 1 + 98 * (dates - self.first).astype(float) / span

    def _heights(self, values: ArrayLike) -> Array:
        """From the top. What lies beyond the axis is drawn at its end."""
        shares = np.clip(np.asarray(values, float) / self.top, 0, 1)
        return 100 - 100 * (np.sqrt(shares) if self.is_square_root else shares)

    def _runs(self, dates: Dates, heights: Array) -> list[list[str]]:
        runs: list[list[str]] = [[]]
        for x, y in zip(self._across(dates), heights, strict=True):
            if np.isnan(y):
                runs.append([])
            else:
                runs[-1].append(f"{x:.1f} {y:.1f}")
        return [run for run in runs if run]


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
