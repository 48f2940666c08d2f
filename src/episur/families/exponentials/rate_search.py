"""The global search for the rates of a sum of exponentials, by variable projection.

Given the rates, the best amplitudes solve a linear problem, so only rates are searched (Golub
and Pereyra, 1973). A candidate is a sorted row of positions, asinh(rate * span), a scale on which
slow and fast rates are equally easy to move. Equal positions are merged rates: they stand for
the columns exp, t exp, t^2 exp... and move as one. Many candidates are evaluated as a batch.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from episur.core.arrays import Array, Integers, Mask
from episur.inference.optimiser import Point, Rules, minimise_together

# A term that changes by exp(12) between neighbouring points touches one point only.
_STEEPEST_STEP = 12.0
# Amplitudes are stated at the first point, where faster growth than this would underflow.
STEEPEST_GROWTH = 300.0
_MERGING_GAP = 2e-3
_SPLITTING_GAPS = (0.05, 0.5)
_SINGULAR = 1e-9
_MAX_STEPS = 60


@dataclass(frozen=True)
class Projection:
    """Weighted data on a clock from 0 to 1. With `constant`, position 0 is present and fixed."""

    clock: Array
    values: Array
    weights: Array
    constant: bool

    @cached_property
    def bounds(self) -> tuple[float, float]:
        steps = np.diff(np.unique(self.clock))
        growth = min(_STEEPEST_STEP / steps[-1], STEEPEST_GROWTH)
        return -float(np.arcsinh(_STEEPEST_STEP / steps[0])), float(np.arcsinh(growth))

    @cached_property
    def rounding(self) -> float:
        """The sum of squares that rounding alone can leave."""
        return 1e-28 * float(np.sum((self.values * self.weights) ** 2))

    def evaluate(self, positions: Array) -> tuple[Array, Array, Array]:
        """Per candidate: the sum of squares, the residuals and their exact derivatives.

        The derivative by a merged rate stands in the first row of its group; other rows are zero.
        A candidate whose columns are numerically dependent has an infinite sum.
        """
        size = positions.shape[1]
        ties = positions[:, :, None] == positions[:, None, :]
        power = powers(positions)
        rates = np.sinh(positions)[:, :, None]
        columns = np.exp(rates * self.clock - np.maximum(rates, 0))
        columns *= (self.weights * self.clock ** np.arange(size)[:, None])[power]
        columns /= np.sqrt(np.einsum("skn,skn->sk", columns, columns))[:, :, None]
        q, r = np.linalg.qr(columns.mT)
        singular = np.abs(np.diagonal(r, axis1=1, axis2=2)).min(axis=1) < _SINGULAR
        r[singular] = np.eye(size)
        pseudo_inverse = np.linalg.inv(r) @ q.mT
        target = self.values * self.weights
        residuals = target - (q @ (target @ q)[:, :, None])[:, :, 0]
        slopes = columns * self.clock
        derivatives = ((slopes @ q) @ q.mT - slopes) * (pseudo_inverse @ target)[:, :, None]
        derivatives -= pseudo_inverse * (slopes @ residuals[:, :, None])
        moving = (power == 0) & ~self.pinned(positions)
        derivatives = (ties * (moving * np.cosh(positions))[:, :, None]) @ derivatives
        sums = np.where(singular, np.inf, np.einsum("sn,sn->s", residuals, residuals))
        return sums, residuals, derivatives

    def pinned(self, positions: Array) -> Mask:
        return (positions == 0) & self.constant

    def merge(self, positions: Array) -> Array:
        """The candidates, sorted, with rates that have met or crossed set to their mean."""
        groups = np.zeros(positions.shape, int)
        groups[:, 1:] = (positions[:, 1:] - positions[:, :-1] > _MERGING_GAP).cumsum(axis=1)
        ties = groups[:, :, None] == groups[:, None, :]
        means = (ties * positions[:, None, :]).sum(axis=2) / ties.sum(axis=2)
        held = (ties & self.pinned(positions)[:, None, :]).any(axis=2)
        return np.sort(np.where(held, 0.0, np.clip(means, *self.bounds)), axis=1)

    def minimise(self, starts: Array, tolerance: float) -> tuple[Array, Array]:
        """The local optimum from each start: its positions, and its sum of squares."""

        def evaluate(trials: Array, _runs: list[int]) -> Iterable[Point]:
            positions = self.merge(trials)
            sums, residuals, derivatives = self.evaluate(positions)
            residuals[np.isinf(sums)] = np.inf
            # Merged rates share their group's derivative, and so take equal steps.
            ties = positions[:, :, None] == positions[:, None, :]
            shared = (ties / ties.sum(axis=2, keepdims=True)) @ derivatives
            return zip(positions, residuals, shared.mT, strict=True)

        lower, upper = np.outer(self.bounds, np.ones(starts.shape[1]))
        rules = Rules(self.rounding, tolerance, _MAX_STEPS, longest_step=1.0)
        optima = minimise_together(evaluate, np.sort(starts), lower, upper, rules)
        return np.array([o.values for o in optima]), np.array([o.cost for o in optima])


def powers(positions: Array) -> Integers:
    """The power of t in each column: how many equal positions come before it."""
    ties = positions[..., :, None] == positions[..., None, :]
    return ties.cumsum(axis=-1).diagonal(axis1=-2, axis2=-1) - 1


def search(problem: Projection, terms: int, starts: int, kept: int) -> list[Array]:
    """The best positions for each number of rates from 1 to `terms`.

    Rates are added one at a time. Each of the `kept` best distinct optima so far is tried with
    a new rate at each of `starts` positions across the range, and on top of each of its own.
    So a further term never fits worse.
    """
    grid = np.linspace(*problem.bounds, 2 * starts + 1)[1::2]
    optima, best = np.zeros((1, int(problem.constant))), []
    for _ in range(terms):
        grown = [[*old, new] for old in optima for new in (*grid, *np.unique(old))]
        optima = _refine(problem, np.array(grown), kept)
        best.append(optima[0])
    return best


def _refine(problem: Projection, starts: Array, kept: int) -> Array:
    """The best distinct optima reached from `starts`, and from merging or splitting their rates."""
    positions, sums = _best(problem, *problem.minimise(starts, 1e-5), kept)
    for _ in range(starts.shape[1]):
        nearby = [other for row in positions for other in (row, *_neighbours(problem, row))]
        leader = sums[0]
        positions, sums = _best(problem, *problem.minimise(np.array(nearby), 1e-9), kept)
        if sums[0] >= leader * (1 - 1e-3):
            break
    return positions


def _neighbours(problem: Projection, row: Array) -> list[Array]:
    """`row` with two adjacent rates merged, or with one rate split off a merged group."""
    distinct, first, counts = np.unique(row, return_index=True, return_counts=True)
    found = []
    for pair in np.column_stack([distinct[:-1], distinct[1:]]):
        meeting = 0.0 if problem.pinned(pair).any() else pair.mean()
        found.append(np.where(np.isin(row, pair), meeting, row))
    for position, index, count in zip(distinct, first, counts, strict=True):
        if count == 1:
            continue
        for gap in (*_SPLITTING_GAPS, *(-gap for gap in _SPLITTING_GAPS)):
            split = row.copy()
            if not problem.pinned(position):
                split[index : index + count] -= gap / count
            split[index] += gap
            found.append(split)
    return found


def _best(problem: Projection, positions: Array, sums: Array, kept: int) -> tuple[Array, Array]:
    """The lowest distinct candidates. Of two that fit alike, the more merged comes first."""
    separate = (powers(positions) == 0).sum(axis=1)
    order = np.argsort((sums + problem.rounding) * (1 + 1e-8 * separate), kind="stable")
    chosen = [order[0]]
    for index in order[1:]:
        if len(chosen) == kept or not np.isfinite(sums[index]):
            break
        if np.abs(positions[chosen] - positions[index]).max(axis=1).min() > 0.2:
            chosen.append(index)
    return positions[chosen], sums[chosen]
