"""Levenberg–Marquardt with bounds, lean enough for warm starts and for refits by the thousand."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np
from scipy.linalg.lapack import dposv

from episur.core.arrays import Array, Mask

# From parameter values to the residuals and their Jacobian.
Objective = Callable[[Array], tuple[Array, Array]]
# Parameter values, with their residuals and Jacobian.
Point = tuple[Array, Array, Array]
# A number for one run, or one for each of a stack of runs.
PerRun = float | Array


@dataclass(frozen=True)
class Optimum:
    """`cost` is the sum of squared residuals. `next_values` are one more, untried, step on."""

    values: Array
    cost: float
    residuals: Array
    jacobian: Array
    converged: bool
    next_values: Array


@dataclass(frozen=True)
class Rules:
    """When a minimisation stops, and how far it may step.

    It stops when a step promises to gain less than `absolute` + `relative` * cost, or after so
    many `evaluations`. With a `longest_step`, no parameter moves further at a time.
    """

    absolute: float = 0.0
    relative: float = 1e-10
    evaluations: float = 100
    longest_step: float = 0.0


def levenberg_marquardt(
    objective: Objective, start: Array, lower: Array, upper: Array, **rules: float
) -> Optimum:
    """Minimise a sum of squares from `start`, by the keywords of `Rules`.

    A parameter whose bounds are equal is held.
    """
    with np.errstate(all="ignore"):
        start = np.minimum(np.maximum(start, lower), upper)
        run = _Run((start, *objective(start)), Rules(**rules))
        while run.can_go_on:
            if run.takes_up(*_propose(lower, upper, run.rules.longest_step, *run.state)):
                run.judge((run.trial, *objective(run.trial)))
    return run.optimum


def minimise_together(
    evaluate: Callable[[Array, list[int]], Iterable[Point]],
    starts: Array,
    lower: Array,
    upper: Array,
    rules: Rules,
) -> list[Optimum]:
    """`levenberg_marquardt` from each row of `starts`, with the arithmetic of all done at once.

    `evaluate` takes rows of trial values, with the number of the run that each belongs to. It gives
    a point for each, and may adjust the values.
    """
    with np.errstate(all="ignore"):
        live = list(range(len(starts)))
        runs = [_Run(point, rules) for point in evaluate(np.clip(starts, lower, upper), live)]
        while live := [i for i in live if runs[i].can_go_on]:
            states = map(np.array, zip(*(runs[i].state for i in live), strict=True))
            trials, promises = _propose(lower, upper, rules.longest_step, *states)
            taken = list(map(_Run.takes_up, (runs[i] for i in live), trials, promises))
            if live := list(compress(live, taken)):
                points = evaluate(np.array([runs[i].trial for i in live]), live)
                for i, point in zip(live, points, strict=True):
                    runs[i].judge(point)
    return [run.optimum for run in runs]


class _Run:
    """One minimisation under way: its best point, its next trial, and how boldly it steps."""

    def __init__(self, point: Point, rules: Rules) -> None:
        self.point, self.rules = point, rules
        self.trial, self.promise = point[0], math.inf
        self.cost, self.damping, self.stride = _cost(point), 1e-7, 1.0
        self.evaluations, self.converged = 0, False

    @property
    def can_go_on(self) -> bool:
        has_ended = self.converged or self.evaluations >= self.rules.evaluations
        return not has_ended and self.cost < math.inf

    @property
    def state(self) -> tuple[Array, Array, Array, float, float]:
        return *self.point, max(self.damping, 1e-12), self.stride

    @property
    def optimum(self) -> Optimum:
        values, residuals, jacobian = self.point
        next_values = self.trial if self.converged else values
        return Optimum(values, self.cost, residuals, jacobian, self.converged, next_values)

    def takes_up(self, trial: Array, promise: float) -> bool:
        """Whether the `trial` promises enough to be evaluated. If not, the run has converged."""
        self.trial, self.promise = trial, float(promise)
        if math.isnan(self.promise):
            # No step was found. Standing still counts as a poor one, and so raises the damping.
            self.trial, self.promise = self.point[0], math.inf
        self.converged = self.promise <= self.rules.absolute + self.rules.relative * self.cost
        return not self.converged

    def judge(self, point: Point) -> None:
        """Move to the trial's `point` if it is better, and step more boldly after a good gain."""
        self.evaluations += 1
        cost = _cost(point)
        if self.cost - cost > self.promise / 4:
            self.damping, self.stride = self.damping / 10, min(2 * self.stride, 1)
        else:
            self.damping, self.stride = max(self.damping * 10, 1e-5), self.stride / 2
        if cost < self.cost:
            self.point, self.cost = point, cost


def _cost(point: Point) -> float:
    cost = float(point[1].dot(point[1]))
    return cost if math.isfinite(cost) else math.inf


def _propose(
    lower: Array,
    upper: Array,
    longest_step: float,
    values: Array,
    residuals: Array,
    jacobian: Array,
    damping: PerRun,
    stride: PerRun,
) -> tuple[Array, Any]:
    """The values to try next and the gain that they promise, for one run or for a stack of them."""
    downhill = -(residuals[..., None, :] @ jacobian)[..., 0, :]
    step = _step(jacobian, downhill, values <= lower, values >= upper, damping)
    share = stride / np.abs(step / longest_step).max(axis=-1, initial=1) if longest_step else stride
    trial = np.minimum(np.maximum(values + (share * step.T).T, lower), upper)
    return trial, np.vecdot(step, downhill) * (share * (2 - share))


def _step(
    jacobian: Array, downhill: Array, at_lower: Mask, at_upper: Mask, damping: PerRun
) -> Array:
    """The damped Gauss–Newton step that crosses no active bound."""
    # Most steps start on no bound, and masks would take most of their time.
    if not (np.count_nonzero(at_lower) or np.count_nonzero(at_upper)):
        return _solve(jacobian, downhill, damping)
    held = (at_lower & (downhill <= 0)) | (at_upper & (downhill >= 0))
    while True:
        free = ~held
        step = _solve(jacobian * free[..., None, :], downhill * free, damping)
        blocked = (at_lower & (step < 0)) | (at_upper & (step > 0))
        if not np.count_nonzero(blocked):
            return step
        held |= blocked


def _solve(jacobian: Array, downhill: Array, damping: PerRun) -> Array:
    """Solve the damped normal equations. The step is NaN if they have no solution."""
    curvature = jacobian.mT @ jacobian
    diagonal = curvature.reshape(*downhill.shape[:-1], -1).T[:: downhill.shape[-1] + 1]
    diagonal *= 1 + damping
    diagonal += 1e-100
    if downhill.ndim > 1:
        return np.asarray(np.linalg.solve(curvature, downhill[..., None]))[..., 0]
    # For one system, LAPACK is several times quicker without NumPy's checks.
    _, step, failed = dposv(curvature, downhill)
    return np.full_like(downhill, np.nan) if failed else step
