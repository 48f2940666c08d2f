"""90% intervals: profile likelihood for parameters, parametric bootstrap for what follows."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from scipy.special import ndtri, stdtrit

from episur.core.arrays import Array
from episur.core.progress import progress
from episur.inference.likelihoods import (
    LOG_DISPERSION_RANGE,
    LeastSquares,
    Likelihood,
    NegativeBinomial,
    bounds,
)
from episur.inference.optimiser import Optimum, Point, Rules, levenberg_marquardt, minimise_together
from episur.inference.records import EstimateRecord

LEVEL = 0.9
# The cut-off of 2 log L for the date of a jump, which is not chi-squared (Siegmund, 1988).
_JUMP_CUTOFF = -2 * np.log(1 - np.sqrt(LEVEL))
# A bootstrap refit stops well within its own noise, and takes one more step unchecked.
_REFIT = Rules(absolute=1, evaluations=6)
# Draws that are worked on at once: enough to share NumPy's overhead, and few enough for the cache.
_STACK = 50


@dataclass(frozen=True)
class Estimate:
    """An estimate with its limits or, if the data do not determine it, with the `reason`."""

    value: float | None
    lower: float | None = None
    upper: float | None = None
    reason: str | None = None

    @property
    def identified(self) -> bool:
        return self.reason is None

    def as_record(self) -> EstimateRecord:
        value, lower, upper = self.value, self.lower, self.upper
        record = EstimateRecord(value=value, lower=lower, upper=upper, identified=self.identified)
        return {**record, "reason": self.reason} if self.reason else record


def limits(draws: Array) -> Array:
    """Lower and upper limits along the first axis, unbiased in coverage for any number of draws."""
    return np.quantile(draws, [(1 - LEVEL) / 2, (1 + LEVEL) / 2], axis=0, method="weibull")


def in_stacks(draws: Array) -> list[Array]:
    return np.split(draws, range(_STACK, len(draws), _STACK))


def leverages(jacobian: Array) -> Array:
    """How much each report determines its own fitted value: the diagonal of the hat matrix."""
    scaled = jacobian / np.maximum(np.linalg.norm(jacobian, axis=0), 1e-100)
    basis, singular, _ = np.linalg.svd(scaled, full_matrices=False)
    return np.square(basis[:, singular > 1e-8]).sum(axis=1)


def dispersion_interval(likelihood: NegativeBinomial, mean: Array, fitted: Array) -> Estimate:
    """The profile interval of the dispersion, around `mean`. `fitted` are the leverages."""
    grid = np.linspace(*LOG_DISPERSION_RANGE, 181)
    heights = likelihood.log_likelihoods(mean, grid, fitted)
    root = np.sqrt(2 * (heights.max() - heights)) * np.sign(np.arange(181) - heights.argmax())
    cutoff = ndtri((1 + LEVEL) / 2)
    if root[-1] < cutoff:
        return Estimate(likelihood.dispersion, reason="poisson")
    if root[0] > -cutoff:
        return Estimate(likelihood.dispersion, reason="flat")
    lower, upper = np.exp(np.interp([-cutoff, cutoff], np.maximum.accumulate(root), grid))
    value = likelihood.dispersion
    return Estimate(value, min(float(lower), value), max(float(upper), value))


@dataclass(frozen=True)
class Uncertainty:
    """Profiles and bootstrap draws around `best`. Both allow for the noise being an estimate."""

    likelihood: Likelihood
    best: Optimum

    @property
    def freedom(self) -> int:
        """The residual degrees of freedom."""
        return max(len(self.best.residuals) - len(self.best.values), 1)

    @cached_property
    def inflation(self) -> float:
        """The factor by which autocorrelated residuals raise the variance of a trend.

        It is 1 if the autocorrelation is not significant, and under least squares.
        """
        centred = self.best.residuals - self.best.residuals.mean()
        correlation = centred[1:] @ centred[:-1] / max(centred @ centred, len(centred) / 2)
        if isinstance(self.likelihood, LeastSquares) or correlation < 2 / np.sqrt(len(centred)):
            return 1.0
        correlation = min(float(correlation), 0.9)
        return (1 + correlation) / (1 - correlation)

    def profiles(self) -> dict[str, Estimate]:
        """An interval, or the reason for none, for each of the curve's parameters."""
        parameters = enumerate(self.likelihood.curve.parameters)
        found = [(p, self._profile(index)) for index, p in parameters if p.estimated]
        loose = {p.term for p, interval in found if interval.reason}
        return {
            p.name: Estimate(interval.value, reason=interval.reason or "flat")
            if p.term in loose - {None}
            else interval
            for p, interval in found
        }

    def _profile(self, index: int) -> Estimate:
        """The profile-likelihood interval of one parameter."""
        parameter, value = self.likelihood.parameters[index], self.best.values[index]
        found = Estimate(parameter.reported(value))
        if parameter.merged:
            return replace(found, reason="merged")
        if not parameter.discrete and not parameter.lower < value < parameter.upper:
            return replace(found, reason="bound")
        walk = self._walk_discrete if parameter.discrete else self._walk
        ends = []
        for stop in parameter.profile_limits or (parameter.lower, parameter.upper):
            end = walk(index, stop)
            if end is None:
                return replace(found, reason="flat")
            ends.append(end)
        # An interval far narrower than the linearised one means that refits failed on a ridge.
        if not parameter.discrete and ends[1] - ends[0] < np.sqrt(
            abs(self._covariance[index, index])
        ):
            return replace(found, reason="flat")
        lower, upper = sorted(map(parameter.reported, ends))
        return replace(found, lower=lower, upper=upper)

    def bootstrap(self, draws: int, random: np.random.Generator) -> Array:
        """Values (draw, parameter) refitted to reports simulated from the fit."""
        noise = self.inflation * self.freedom / random.chisquare(self.freedom, draws)
        start, curve = self.best.values, self.likelihood.curve
        linearised = curve.with_jacobian(start[: len(curve.parameters)])
        simulated = self.likelihood.simulate(
            self.likelihood.expected(linearised[0], start), noise, random
        )

        def evaluate(observed: Array, trials: Array, runs: list[int]) -> Iterable[Point]:
            objective = self.likelihood.objective(observed[runs], (start, linearised))
            return zip(trials, *objective(trials), strict=True)

        refits = []
        for observed in progress(in_stacks(simulated), "bootstrap"):
            starts = np.tile(start, (len(observed), 1))
            refits += minimise_together(partial(evaluate, observed), starts, *self._bounds, _REFIT)
        return np.array([refit.next_values for refit in refits])

    @cached_property
    def _bounds(self) -> tuple[Array, Array]:
        return bounds(self.likelihood)

    @cached_property
    def _covariance(self) -> Array:
        """The linearised covariance, which guides the first step along a profile."""
        lower, upper = self._bounds
        jacobian = self.best.jacobian * ((lower < self.best.values) & (self.best.values < upper))
        lengths = np.maximum(np.linalg.norm(jacobian, axis=0), 1e-50)
        scaled = jacobian / lengths
        inverse = np.linalg.inv(scaled.T @ scaled + 1e-12 * np.eye(len(lengths)))
        return inverse / np.outer(lengths, lengths)

    def _held_at(self, index: int, value: float, start: Array) -> tuple[float, Array]:
        """The root of the rise in deviance with one parameter held, and the others' values."""
        lower, upper = (bound.copy() for bound in self._bounds)
        lower[index] = upper[index] = value
        objective = self.likelihood.objective(self.likelihood.observed)
        refit = levenberg_marquardt(objective, start, lower, upper, absolute=0.04, evaluations=15)
        return float(np.sqrt(max(refit.cost - self.best.cost, 0) / self.inflation)), refit.values

    def _walk(self, index: int, stop: float) -> float | None:
        """Where the profile crosses its cut-off on the way to `stop`, if it does."""
        cutoff = float(stdtrit(self.freedom, (1 + LEVEL) / 2))
        centre, column = self.best.values[index], self._covariance[index]
        sign, room = np.sign(stop - centre), abs(stop - centre)
        inside, inside_root, values = 0.0, 0.0, self.best.values
        outside, outside_root = np.inf, np.inf
        direction = sign * column / column[index]
        distance = min(cutoff * np.sqrt(abs(column[index]) * self.inflation), room / 2)
        for _ in range(12):
            start = values + direction * (distance - inside)
            root, reached = self._held_at(index, centre + sign * distance, start)
            if root > 2 * cutoff:
                # The extrapolated start may have led to a poor optimum, so try the last good one.
                again = self._held_at(index, centre + sign * distance, values)
                root, reached = again if again[0] < root else (root, reached)
            if abs(root - cutoff) < 0.08 * cutoff:
                return float(centre + sign * min(distance * cutoff / root, room))
            if root < cutoff:
                if distance >= room:
                    return None
                direction = (reached - values) / (distance - inside)
                inside, inside_root, values = distance, root, reached
            else:
                outside, outside_root = distance, root
            if outside == np.inf:
                distance = min(distance * min(1.05 * cutoff / max(root, 1e-3), 4), room)
            else:
                share = (cutoff - inside_root) / (outside_root - inside_root)
                distance = inside + (outside - inside) * min(max(share, 0.2), 0.9)
                if outside - inside < 0.05 * outside:
                    break
        # Never bracketed, or bracketed only by refits that failed: no limit is known.
        return float(centre + sign * distance) if outside - inside < 0.5 * inside else None

    def _walk_discrete(self, index: int, stop: float) -> float | None:
        """The limit of a whole-numbered day: half a day past the last one that is accepted.

        The profile is jagged, so the search stops only at two rejected days in a row.
        """
        day = last = self.best.values[index]
        sign, values = np.sign(stop - day), self.best.values
        while abs(day - last) < 2:
            if abs(stop - day) < 1:
                return None if day == last else float(last + sign / 2)
            day += sign
            root, values = self._held_at(index, day, values)
            last = day if root**2 < _JUMP_CUTOFF else last
        return float(last + sign / 2)
