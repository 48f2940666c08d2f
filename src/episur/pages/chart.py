"""A chart as plain data, in the data's own coordinates and already worded.

`svg` draws it on a page, and `plotting` with Matplotlib. A layer's `role` is a key of `COLOURS`,
and its `label` is its entry in the legend. `x` holds dates or numbers. A NaN leaves a gap.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    import numpy as np
    import pandas as pd
    from numpy.typing import ArrayLike

HEADROOM = 1.08
# A wide interval is cut at this many times the highest value, so that it cannot flatten the rest.
MOST_STRETCH = 2.5


@dataclass(frozen=True, eq=False)
class Line:
    """`width` is in points."""

    role: str
    x: ArrayLike
    y: ArrayLike
    label: str = ""
    width: float = 1.7
    is_dashed: bool = False


@dataclass(frozen=True, eq=False)
class Points:
    """`size` is in points."""

    role: str
    x: ArrayLike
    y: ArrayLike
    label: str = ""
    size: float = 3.5
    is_crossed: bool = False


@dataclass(frozen=True, eq=False)
class Band:
    """The area between two curves."""

    role: str
    x: ArrayLike
    lower: ArrayLike
    upper: ArrayLike
    label: str = ""
    opacity: float = 0.18


@dataclass(frozen=True, eq=False)
class Ranges:
    """An upright bar from `lower` to `upper` at each `x`."""

    role: str
    x: ArrayLike
    lower: ArrayLike
    upper: ArrayLike
    label: str = ""


@dataclass(frozen=True)
class Rule:
    """A dashed level across the whole plot."""

    role: str
    y: float
    label: str = ""


AnyLayer = Line | Points | Band | Ranges | Rule


@dataclass(frozen=True)
class Axis:
    """The axis of values. A square-root scale keeps small values apart below large ones."""

    label: str
    highest: float
    lowest: float = 0
    scale: Literal["linear", "square-root"] = "linear"


@dataclass(frozen=True)
class Readout:
    """What a plot says of one date, on hover and on keyboard focus."""

    date: np.datetime64
    text: str


@dataclass(frozen=True, eq=False)
class Plot:
    """One panel of a chart.

    x_label: for an axis of numbers. Dates need none.
    first_readout: the index of the readout that shows at first.
    names_lines: whether a figure names the lines at their ends, and not in the legend.
    """

    axis: Axis
    layers: Sequence[AnyLayer]
    title: str = ""
    x_label: str = ""
    readouts: Sequence[Readout] = ()
    first_readout: int = -1
    names_lines: bool = False


@dataclass(frozen=True)
class Blank:
    """A panel with nothing to draw, and the reason."""

    reason: str
    title: str = ""


@dataclass(frozen=True, eq=False)
class Chart:
    """Rows of panels, and the `table` of the values that they draw.

    shares_dates: whether the rows have the same dates, which only the last one shows.
    row_height: the inches that a figure gives each row's plots.
    """

    name: str
    rows: Sequence[Sequence[Plot | Blank]]
    table: pd.DataFrame
    language: str
    caption: str = ""
    shares_dates: bool = False
    row_height: float = 1.9

    @property
    def plots(self) -> list[Plot]:
        return [panel for row in self.rows for panel in row if isinstance(panel, Plot)]
