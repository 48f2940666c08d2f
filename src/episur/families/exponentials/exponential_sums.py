"""Least-squares sums of exponentials at the global optimum, with no start values.

Intervals and bands are those of nonlinear regression: linearised, for independent errors of one
variance. The errors of cumulative counts are not independent, so there they are too narrow.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from lmfit.minimizer import MinimizerResult
from numpy.typing import ArrayLike
from scipy.special import stdtrit

from episur.core.arrays import Array
from episur.families.exponentials.rate_search import Projection, powers, search
from episur.inference.intervals import LEVEL, Estimate
from episur.inference.refinement import refine_with_lmfit
from episur.models.exponentials import ExponentialSum, Term

# The starts tried for each new rate, and the optima carried on to the next.
_THOROUGH, _QUICK = (16, 4), (6, 1)


@dataclass(frozen=True, eq=False)
class SumFit:
    """A fitted sum. The terms of `curve` are in rising order of rate, after any constant.

    `result` is lmfit's. From `fit_sum`, it is over the distinct rates as asinh(rate * span), or
    None if every rate has merged with the constant, which leaves a linear problem.
    """

    curve: ExponentialSum
    constant: bool
    times: Array
    values: Array
    weights: Array
    rate_bounds: tuple[float, float]
    result: MinimizerResult | None

    @property
    def converged(self) -> bool:
        return self.result is None or bool(self.result.success)

    @property
    def rates(self) -> tuple[float, ...]:
        """One rate per term asked for; a merged rate is repeated."""
        return tuple(term.rate for term in self.curve.terms[self.constant :])

    @property
    def merged_rates(self) -> tuple[float, ...]:
        return tuple(term.rate for term in self.curve.terms if term.power == 1)

    @property
    def parameter_count(self) -> int:
        """Merging is an outcome of the fit, so it saves no parameters."""
        return 2 * len(self.rates) + self.constant

    @cached_property
    def sse(self) -> float:
        return float(np.sum((self.weights * (self.values - self.curve(self.times))) ** 2))

    @property
    def r2(self) -> float | None:
        """None if the values do not vary."""
        if np.ptp(self.values) == 0:
            return None
        mean = np.average(self.values, weights=self.weights**2)
        return 1 - self.sse / float(np.sum((self.weights * (self.values - mean)) ** 2))

    @property
    def aicc(self) -> float | None:
        """With the variance counted as a parameter. None if the points are too few."""
        n, k = len(self.times), self.parameter_count + 1
        if n <= k + 1:
            return None
        return float(n * np.log(self._floored_sse / n) + 2 * k * n / (n - k - 1))

    def parameters(self, level: float = LEVEL) -> dict[str, Estimate]:
        """`constant` if there is one, then `amplitude_1`, `rate_1`, `amplitude_2`...

        In a merged group, the amplitudes are the coefficients of 1, t, t^2... A term has no
        interval if it is "merged" (its rate coincides with another), at a "bound" (as steep as
        the spacing of the data allows), "negligible" (it could be zero throughout) or
        "unresolved" (its rate cannot be told from a neighbour's, or from a bound).
        """
        rows = iter(self._quantile(level) * self._covariance_root)
        found = {}
        for index, term in enumerate(self.curve.terms):
            if self.constant and index == 0:
                reason = "merged" if 0 in self.merged_rates else None
                found["constant"] = _estimate(term.amplitude, math.hypot(*next(rows)), reason)
            else:
                number = index + 1 - self.constant
                estimates = self._term_estimates(term, next(rows), next(rows))
                found[f"amplitude_{number}"], found[f"rate_{number}"] = estimates
        return found

    def band(
        self, times: ArrayLike, level: float = LEVEL, *, observations: bool = False
    ) -> tuple[Array, Array]:
        """Pointwise limits for the curve or, with `observations`, for new values of weight 1."""
        times = np.atleast_1d(np.asarray(times, dtype=float))
        error = np.hypot.reduce(self._tangent(times) @ self._covariance_root, axis=1)
        margin = self._quantile(level) * np.hypot(error, observations * np.sqrt(self._variance))
        return self.curve(times) - margin, self.curve(times) + margin

    def sample(self, times: ArrayLike, draws: int, random: np.random.Generator) -> Array:
        """Curves by draw and time, from the distribution whose quantiles `band` gives."""
        times = np.atleast_1d(np.asarray(times, dtype=float))
        root = self._tangent(times) @ self._covariance_root
        noise = random.standard_normal((draws, root.shape[1]))
        noise *= np.sqrt(self._freedom / random.chisquare(self._freedom, (draws, 1)))
        return self.curve(times) + noise @ root.T

    def _term_estimates(self, term: Term, height: Array, tilt: Array) -> tuple[Estimate, Estimate]:
        """`height` and `tilt` span the margins of a and of a * rate, the tangent's coefficients."""
        size, t = abs(term.amplitude), self.times - self.curve.origin
        others = [other.rate for other in self.curve.terms if other is not term]
        gap = min(abs(term.rate - rate) for rate in (*others, *self.rate_bounds))
        reason = None
        if term.rate in self.merged_rates:
            reason = "merged"
        elif np.isclose(term.rate, self.rate_bounds, rtol=1e-6, atol=0).any():
            reason = "bound"
        elif np.hypot.reduce(height + np.outer(t, tilt), axis=1).min() >= size:
            reason = "negligible"
        elif math.hypot(*tilt) >= gap * size:
            reason = "unresolved"
        if reason:
            return Estimate(term.amplitude, reason=reason), Estimate(term.rate, reason=reason)

        rate, margin = _estimate(term.rate, math.hypot(*tilt) / size), math.hypot(*height)
        if margin < size:
            return _estimate(term.amplitude, margin), rate
        # A term known only late is carried back to the origin by its rate, so to within a factor.
        limits = np.sort(term.amplitude * np.exp(np.array([-margin, margin]) / size))
        return Estimate(term.amplitude, *limits.tolist()), rate

    def _tangent(self, times: Array) -> Array:
        """The directions in which the curve can move: for m merged rates, t^j exp with j < 2m.

        Some of them split a merged rate, so bands do not take the merging as known.
        """
        t = times - self.curve.origin
        rates: list[float] = []
        for index, term in enumerate(self.curve.terms):
            rates += [term.rate] * (1 if self.constant and index == 0 else 2)
        return t[:, None] ** powers(np.array(rates)) * np.exp(np.outer(t, rates))

    @cached_property
    def _covariance_root(self) -> Array:
        """L such that L L' is the covariance of the coefficients of the tangent's columns."""
        tangent = self._tangent(self.times) * self.weights[:, None]
        scales = np.abs(tangent).max(axis=0)
        _, singular, rotation = np.linalg.svd(tangent / scales, full_matrices=False)
        singular = np.maximum(singular, np.finfo(float).eps * singular[0])
        return np.sqrt(self._variance) * rotation.T / singular / scales[:, None]

    @property
    def _floored_sse(self) -> float:
        """An exact fit is known only to rounding."""
        rounding = 1e-26 * float(np.sum((self.weights * self.values) ** 2))
        return max(self.sse, rounding, 1e-300)

    @property
    def _freedom(self) -> int:
        return len(self.times) - self.parameter_count

    @property
    def _variance(self) -> float:
        return self._floored_sse / self._freedom

    def _quantile(self, level: float) -> float:
        return float(stdtrit(self._freedom, (1 + level) / 2))


def _estimate(value: float, margin: float, reason: str | None = None) -> Estimate:
    if reason:
        return Estimate(value, reason=reason)
    return Estimate(value, float(value - margin), float(value + margin))


def points_needed(terms: int, constant: bool = False) -> int:
    """One more distinct time than there are parameters."""
    return 2 * terms + constant + 1


def fit_sum(
    times: ArrayLike,
    values: ArrayLike,
    terms: int,
    *,
    constant: bool = False,
    weights: ArrayLike | None = None,
    quick: bool = False,
) -> SumFit:
    """The sum of `terms` exponentials, plus a `constant` if asked, nearest to `values`.

    Times may be uneven and in any order; NaN values are gaps. Amplitudes are stated at the first
    time that has a value. `weights` multiply the residuals. For repeated fits, `quick` tries
    fewer starts. Raises ValueError with fewer than `points_needed` points.
    """
    t, y, w = usable_points(times, values, weights, terms, constant)
    problem = scaled(t, y, w, constant)
    positions = search(problem, terms, *(_QUICK if quick else _THOROUGH))[-1]
    return _finish(t, y, w, problem, positions)


def fit_sums(times: ArrayLike, values: ArrayLike, most_terms: int) -> list[SumFit]:
    """What `fit_sum` gives for 1 to `most_terms` terms, at about the cost of the last alone."""
    t, y, w = usable_points(times, values, None, most_terms, constant=False)
    problem = scaled(t, y, w, constant=False)
    return [_finish(t, y, w, problem, row) for row in search(problem, most_terms, *_THOROUGH)]


def usable_points(
    times: ArrayLike, values: ArrayLike, weights: ArrayLike | None, terms: int, constant: bool
) -> tuple[Array, Array, Array]:
    t, y = np.asarray(times, dtype=float), np.asarray(values, dtype=float)
    w = np.ones_like(y) if weights is None else np.abs(np.asarray(weights, dtype=float))
    used = ~np.isnan(y) & (w != 0)
    t, y, w = t[used], y[used], w[used]
    if terms < 1:
        raise ValueError("a sum needs at least one term")
    if not np.isfinite([t, y, w]).all():
        raise ValueError("times, values and weights must be finite")
    if len(np.unique(t)) < points_needed(terms, constant):
        raise ValueError(f"{terms} terms need {points_needed(terms, constant)} points or more")
    return t, y, w


def scaled(t: Array, y: Array, w: Array, constant: bool) -> Projection:
    return Projection((t - t.min()) / np.ptp(t), y / (np.abs(y).max() or 1), w / w.max(), constant)


def _finish(t: Array, y: Array, w: Array, problem: Projection, positions: Array) -> SumFit:
    origin, span = float(t.min()), np.ptp(t)
    positions, result = _polish(problem, positions)
    terms = solve_amplitudes(t - origin, y, w, np.sinh(positions) / span)
    if problem.constant:
        terms.sort(key=lambda term: (term.rate, term.power) != (0, 0))
    lowest, highest = np.sinh(problem.bounds) / span
    curve = ExponentialSum(tuple(terms), origin)
    return SumFit(curve, problem.constant, t, y, w, (float(lowest), float(highest)), result)


def _polish(problem: Projection, positions: Array) -> tuple[Array, MinimizerResult | None]:
    """Converge the distinct rates to full precision with lmfit, keeping merged ones together."""
    leaders = np.flatnonzero((powers(positions) == 0) & ~problem.pinned(positions))
    if not leaders.size:
        return positions, None
    membership = positions[:, None] == positions[leaders]

    def objective(values: Array) -> tuple[Array, Array]:
        _, residuals, derivatives = problem.evaluate(
            np.clip(membership @ values, *problem.bounds)[None]
        )
        return residuals[0], derivatives[0, leaders].T

    names = [f"position_{leader + 1}" for leader in leaders]
    lower, upper = np.outer(problem.bounds, np.ones(len(names)))
    # lmfit's error estimates, which are not used, divide by zero at an exact fit.
    with np.errstate(divide="ignore", invalid="ignore"):
        best, result = refine_with_lmfit(objective, names, positions[leaders], lower, upper, 1e-13)
    polished = np.sort(membership @ best.values)
    before, after = problem.evaluate(np.array([positions, polished]))[0]
    return (polished if after <= before else positions), result


def solve_amplitudes(t: Array, values: Array, weights: Array, rates: Array) -> list[Term]:
    power = powers(rates)
    columns = weights[:, None] * t[:, None] ** power * np.exp(np.outer(t, rates))
    scales = np.abs(columns).max(axis=0)
    sizes = np.linalg.lstsq(columns / scales, weights * values)[0]
    # A spare term of an exact fit holds only rounding error, which its rate could blow up.
    amplitudes = np.where(np.abs(sizes) > 1e-10 * np.abs(weights * values).max(), sizes / scales, 0)
    return [
        Term(float(amplitude), float(rate), int(exponent))
        for amplitude, rate, exponent in zip(amplitudes, rates, power, strict=True)
    ]
