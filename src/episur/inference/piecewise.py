"""Curves driven by a rate, such as transmission, whose logarithm is piecewise linear."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from episur.core.arrays import Array
from episur.inference.curves import ChangePoint, Curve, Parameter, default_remarks, stacked
from episur.inference.fit_data import FitData
from episur.inference.options import BEND, STEP, FitOptions
from episur.inference.tuning import CHANGE_POINTS

MAX_SLOPE = CHANGE_POINTS.steepest_slope
_MAX_STEP = np.log(CHANGE_POINTS.largest_step)


class Dynamics(ABC):
    """How incidence responds to a log rate, which is given for both ends of each day.

    There are two `base` parameters: one of the model's own, then the log rate on day 0.

    sloped: the base parameters are instead the log rate on day 0 and its first slope.
    jumps: a step moves incidence at once, so the likelihood is not smooth in its date.
    slope_name: what the record calls the slope after a bend.
    """

    sloped = False
    jumps = False
    slope_name = "trend"

    def __init__(self, data: FitData, options: FitOptions):
        self.data, self.options, self.remarks = data, options, default_remarks(options)

    @property
    def kinds(self) -> Sequence[str]:
        return self.options.change_kinds

    @property
    def spacing(self) -> int:
        """The fewest days between changes, and after the last: a week, or two reports."""
        return max(7, 2 * int(np.median(self.data.spans)))

    def candidates(self) -> list[ChangePoint]:
        """Where a change may be. A trend may also be under way from the start."""
        days = range(self.spacing, self.data.days - self.spacing + 1, 1 + self.data.days // 400)
        under_way = [ChangePoint(BEND, 0)] if BEND in self.kinds and not self.sloped else []
        return [*under_way, *(ChangePoint(kind, day) for kind in self.kinds for day in days)]

    @abstractmethod
    def base(self, incidence: float, growth: float) -> list[Parameter]:
        """The two base parameters, with start values that give this incidence and growth."""

    @abstractmethod
    def with_jacobian(self, base: Array, log_rate: Array, design: Array) -> tuple[Array, Array]:
        """Incidence by day, and its Jacobian. `design` is the log rate's (day, end, column)."""

    @abstractmethod
    def trajectory(self, base: Array, log_rate: Array) -> tuple[Array, Array]:
        """Incidence and R by day."""


class PiecewiseCurve(Curve):
    """Dynamics with change points. The parameters are the base, the sizes, then the days.

    A bend's parameter is the slope from then on, not its difference from the slope before.
    With `days_given`, the days are not estimated.
    """

    def __init__(
        self,
        dynamics: Dynamics,
        base: Sequence[Parameter],
        changes: Sequence[ChangePoint] = (),
        days_given: bool = False,
    ):
        super().__init__(dynamics.data.days, dynamics.options)
        self.dynamics, self.base, self.days_given = dynamics, base, days_given
        self.remarks = dynamics.remarks
        self.change_points = sorted(changes, key=lambda change: change.day)
        self.is_bend = np.array([change.kind == BEND for change in self.change_points], bool)
        self._steps = np.flatnonzero(~self.is_bend).tolist()
        self.sizes = slice(2, 2 + len(self.change_points))
        self._ends = np.arange(self.days, dtype=float)[:, None, None] + np.array([[0], [1]])
        self._start_days = np.array([change.day for change in self.change_points], float)
        self._until = [*self._start_days, np.inf]
        first_change = next(day for day in self._until if day > 0)
        base = [replace(parameter, days=(0, first_change)) for parameter in base]
        self.parameters = [*base, *self._size_parameters(), *self._day_parameters()]

    @cached_property
    def additive(self) -> Array:
        """The matrix that turns values into ones with each bend as a difference of slopes."""
        count = self.sizes.stop + (0 if self.days_given else len(self.change_points))
        matrix = np.eye(count)
        slopes = [*[1] * self.dynamics.sloped, *(2 + np.flatnonzero(self.is_bend))]
        matrix[slopes[1:], slopes[:-1]] = -1
        return matrix

    def changes(self, values: Array) -> list[ChangePoint]:
        sizes = (self.additive @ values)[self.sizes]
        return [
            ChangePoint(change.kind, float(day), float(size))
            for change, day, size in zip(self.change_points, self._days(values), sizes, strict=True)
        ]

    def ends_in_change(self, values: Array) -> bool:
        latest = self.days - self.dynamics.spacing - 0.5
        return not self.days_given and bool((self._days(values) > latest).any())

    def shapes(self, is_bend: Array, days: Array) -> Array:
        """For each change (day, end, change): the days since a bend, or the share past a step."""
        since = np.maximum(self._ends - days[..., None, None, :], 0)
        return np.where(is_bend, since, np.minimum(since[..., 1:, :], 1))

    def log_rate(self, values: Array) -> tuple[Array, Array]:
        """The log rate (day, end) and its derivatives by the additive values.

        Given a stack of values, both have a first axis for the stack.
        """
        additive, days = values @ self.additive.T, self._days(values)
        design = np.zeros((*values.shape[:-1], self.days, 2, values.shape[-1]))
        if self.dynamics.sloped:
            design[..., 0], design[..., 1] = 1, self._ends[..., 0]
        else:
            design[..., 1] = 1
        design[..., self.sizes] = self.shapes(self.is_bend, days)
        flat = design.reshape(-1, 2 * self.days, values.shape[-1])
        log_rate = (flat @ additive[..., None]).reshape(design.shape[:-1])
        if self.days_given or not self.change_points:
            return log_rate, design
        sizes, by_day = additive[..., self.sizes], design[..., self.sizes.stop :]
        is_bent = self.is_bend & (self._ends > days[..., None, None, :])
        by_day[:] = is_bent * -sizes[..., None, None, :]
        for i in self._steps:
            # The day of a step takes the mean of the two rates, not of their logs, or the
            # likelihood would have a false optimum at each whole day.
            day, size = days[..., i, None], sizes[..., i, None]
            row = (*np.indices(values.shape[:-1]), day[..., 0].astype(int))
            share, factor = 1 - day % 1, np.exp(size)
            mixed = 1 - share + share * factor
            log_rate[row] += np.log(mixed) - share * size
            design[..., 2 + i][row] = share * factor / mixed
            by_day[..., i][row] = (1 - factor) / mixed
        return log_rate, design

    def incidence(self, values: Array) -> Array:
        return self.trajectory(values)[0]

    def with_jacobian(self, values: Array) -> tuple[Array, Array]:
        new, jacobian = self.dynamics.with_jacobian(values[:2], *self.log_rate(values))
        return new, jacobian @ self.additive

    def trajectory(self, values: Array) -> tuple[Array, Array]:
        return self.dynamics.trajectory(values[:2], self.log_rate(values)[0])

    def with_jacobians(self, rows: Array) -> tuple[Array, Array]:
        new, jacobians = stacked(
            map(self.dynamics.with_jacobian, rows[:, :2], *self.log_rate(rows))
        )
        return new, jacobians @ self.additive

    def trajectories(self, rows: Array) -> tuple[Array, Array]:
        return stacked(map(self.dynamics.trajectory, rows[:, :2], self.log_rate(rows)[0]))

    def _days(self, values: Array) -> Array:
        return self._start_days if self.days_given else values[..., self.sizes.stop :]

    def _name(self, stem: str, index: int) -> str:
        """Changes are numbered from 1. A bend on day 0 is the `initial` trend, with no number."""
        number = index + (self.change_points[0].day > 0)
        return f"{stem}_{number}" if number else f"initial_{stem}"

    def _size_parameters(self) -> list[Parameter]:
        dynamics, found = self.dynamics, []
        slope = self.base[1].start if dynamics.sloped else 0.0
        for i, (change, until) in enumerate(zip(self.change_points, self._until[1:], strict=True)):
            if change.kind == BEND:
                slope += change.size
                size = Parameter(self._name(dynamics.slope_name, i), slope, -MAX_SLOPE, MAX_SLOPE)
            else:
                size = Parameter(self._name("factor", i), change.size, -_MAX_STEP, _MAX_STEP, True)
            found.append(replace(size, days=(change.day, until)))
        return found

    def _day_parameters(self) -> list[Parameter]:
        """The days of the changes. Each may move nearly half way to the next, so none cross."""
        if self.days_given:
            return []
        spacing, found = self.dynamics.spacing, []
        starts = [-np.inf, *self._start_days, np.inf]
        for i, change in enumerate(self.change_points):
            before, day, after = starts[i : i + 3]
            lower = max((before + day + spacing) / 2, spacing)
            upper = min((day + after - spacing) / 2, self.days - spacing)
            whole = change.kind == STEP and self.dynamics.jumps
            found.append(
                Parameter(
                    self._name("change_day", i),
                    day,
                    day if whole else min(lower, day),
                    day if whole or not day else max(upper, day),
                    profile_limits=(max(before, 0), min(after, self.days - 1)),
                    discrete=whole,
                    days=(0, 0),
                )
            )
        return found
