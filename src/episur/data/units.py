"""What a series' values are: counts, proportions, rates or stocks.

The models are models of counts. So each unit says how its values become events that the models can
take, and how their estimates become values again.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from episur.core.arrays import Array
from episur.core.rounding import spell_counts, spell_decimals
from episur.core.text import spell_number

PER = 100_000


@dataclass(frozen=True)
class Unit:
    """What the values of a series are.

    name: its value for `--unit`.
    adds_over_time: whether a week's value is the sum of its days'. If not, it is their mean.
    adds_by: how places and groups make up a whole: by their `sum`, or by their mean, weighted by
        `denominator` or by `population`. Without those weights there is no whole.
    events_per_unit: how many events a value of 1 stands for, which sets its noise.
    highest: the largest possible value.
    decimals: how many an estimate keeps in tables.
    """

    name: ClassVar[str]
    adds_over_time: ClassVar[bool] = True
    adds_by: ClassVar[str] = "sum"
    events_per_unit: ClassVar[float] = 1
    highest: ClassVar[float] = np.inf
    decimals: ClassVar[int] = 0
    symbol: ClassVar[str] = ""

    def to_events(self, values: ArrayLike, days: ArrayLike) -> Array:
        """The events that stand for `values`, each of a period of so many `days`."""
        return np.asarray(values, float) * self._scale(days)

    def from_events(self, events: ArrayLike, days: ArrayLike) -> Array:
        """The inverse of `to_events`, within the unit's bounds."""
        values = np.minimum(np.asarray(events, float) / self._scale(days), self.highest)
        return values.round(self.decimals) if self.decimals else values

    def spell(self, value: float, language: str) -> str:
        """A reported value, with its symbol."""
        if not self.decimals:
            return spell_number(round(value), ",d", language) + self.symbol
        return spell_number(value, ",.2f" if abs(value) < 100 else ",.1f", language) + self.symbol

    def spell_estimate(self, ends: Sequence[float], language: str) -> list[str]:
        """A median and the ends of its interval, with the digits that the interval supports."""
        value, lower, upper = ends
        if not self.decimals:
            return spell_counts(value, lower, upper, language)
        spelled = spell_decimals(value, lower, upper, language, fewest=1, most=self.decimals)
        return [each + self.symbol for each in spelled]

    def _scale(self, days: ArrayLike) -> Array:
        return self.events_per_unit * np.asarray(1 if self.adds_over_time else days, float)


@dataclass(frozen=True)
class Count(Unit):
    """New events in a period."""

    name = "count"


@dataclass(frozen=True)
class Proportion(Unit):
    """A share in percent, such as of tests or of visits. Its series may know its denominator."""

    name = "percent"
    adds_over_time = False
    adds_by = "denominator"
    # As if of 1,500 tests or visits a day.
    events_per_unit = 15
    highest = 100
    decimals = 3
    symbol = "%"


@dataclass(frozen=True)
class Rate(Unit):
    """New events in a period, per 100,000 people."""

    name = "rate"
    adds_by = "population"
    # As if among ten million people.
    events_per_unit = 100
    decimals = 3


@dataclass(frozen=True)
class Stock(Unit):
    """How many there are at a time, such as beds in use."""

    name = "stock"
    adds_over_time = False
    decimals = 1


COUNT = Count()
UNITS: dict[str, Unit] = {unit.name: unit for unit in (COUNT, Rate(), Proportion(), Stock())}
