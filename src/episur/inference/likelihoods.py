"""The likelihoods of reports around a curve, and their maximisation.

Each gives residuals whose squares add up to -2 log L plus a constant, so that least-squares
optimisers apply. An objective takes one set of values, or a stack of them with a row of observed
reports for each.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import chdtri, gammaln, xlogy

from episur.core.arrays import Array, Integers
from episur.inference.curves import Curve, Parameter
from episur.inference.fit_data import FitData
from episur.inference.optimiser import Objective, Optimum, levenberg_marquardt

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
# At the upper end, counts are as good as Poisson.
LOG_DISPERSION_RANGE = (-4.0, 14.0)
_LEAST_EXPECTED = 1e-9
# Parameter values, with the curve and Jacobian that were already computed for them.
Known = tuple[Array, tuple[Array, Array]]


@dataclass(frozen=True)
class NegativeBinomial:
    """Negative-binomial new events: a day's variance is mean + mean^2 / `dispersion`.

    A report that covers several days is their sum. With `weekly`, each weekday of reporting has
    its own factor, and their logs, relative to the first, follow the curve's parameters.
    """

    curve: Curve
    data: FitData
    weekly: bool = True
    dispersion: float = 10.0

    @cached_property
    def observed(self) -> Array:
        return self.data.new[self.data.used]

    @cached_property
    def reporting_days(self) -> Integers:
        """The weekdays that get a factor: those with three reports, if the reports allow any."""
        tally = np.bincount(self.data.weekdays[self.data.used], minlength=7)
        days = np.flatnonzero(tally >= 3)
        enough = len(days) > 1 and tally[days].sum() >= max(20, 0.8 * tally.sum())
        return days if self.weekly and enough else days[:0]

    @cached_property
    def parameters(self) -> list[Parameter]:
        names = [WEEKDAYS[day] for day in self.reporting_days[1:]]
        return [*self.curve.parameters, *(Parameter(name, 0, -8, 8) for name in names)]

    def weekday_factors(self, values: Array) -> Array:
        """The weekday factor of each used report. Their mean is 1."""
        factors = np.exp(values[..., len(self.curve.parameters) :] @ self._weekday_design.T)
        return factors / (factors @ self._shares)[..., None]

    def expected(self, daily: Array, values: Array) -> Array:
        """The mean of each used report, given the curve's `daily` incidence."""
        base = self.data.by_report(daily)[self.data.used]
        return np.maximum(base * self.weekday_factors(values), _LEAST_EXPECTED)

    def objective(self, observed: Array, known: Known | None = None) -> Objective:
        def evaluate(values: Array) -> tuple[Array, Array]:
            daily, jacobian = _evaluate(self.curve, values, known)
            return self.residuals(observed, daily, jacobian, values)

        return evaluate

    def residuals(
        self, observed: Array, daily: Array, jacobian: Array, values: Array
    ) -> tuple[Array, Array]:
        """Deviance residuals, and their derivatives by `jacobian`'s columns, then the weekdays."""
        data, size, design = self.data, self._sizes, self._weekday_design
        mean = data.by_report(daily).compress(data.used, -1)
        jacobian = data.by_report(jacobian, -2).compress(data.used, -2)
        if design.size:
            factors = self.weekday_factors(values)
            mean = mean * factors
            centred = design - (factors * self._shares)[..., None, :] @ design
            by_weekday = centred * mean[..., None]
            jacobian = np.concatenate([jacobian * factors[..., None], by_weekday], axis=-1)
        positive = mean > _LEAST_EXPECTED
        mean = np.maximum(mean, _LEAST_EXPECTED)
        excess = mean - observed
        half = xlogy(observed, observed / mean) + (observed + size) * np.log1p(
            excess / (observed + size)
        )
        variance = mean + mean * mean / size
        pearson = excess / np.sqrt(variance)
        # Near a perfect fit the deviance is lost to rounding, and Pearson's residual equals it.
        close = np.abs(excess) < 1e-4 * mean
        residuals = np.where(close, pearson, np.copysign(np.sqrt(2 * np.abs(half)), excess))
        slope = np.divide(pearson, residuals, out=np.ones(mean.shape), where=~close)
        return residuals, jacobian * (positive * slope / np.sqrt(variance))[..., None]

    def simulate(self, mean: Array, inflation: Array, random: np.random.Generator) -> Array:
        """Reports (draw, report) whose variance is `inflation[draw]` times the model's."""
        excess = inflation[:, None] * (1 + mean / self._sizes) - 1
        scale = np.maximum(excess, 1e-9)
        return random.poisson(np.minimum(random.gamma(mean / scale, scale), 1e15)).astype(float)

    def log_likelihoods(self, mean: Array, log_dispersions: Array, fitted: Array) -> Array:
        """Log L at each dispersion, with Cox and Reid's adjustment for the leverages `fitted`."""
        y, size = self.observed, np.exp(log_dispersions)[:, None] * self._spans
        relative = np.log1p(mean / size)
        terms = gammaln(y + size) - gammaln(size) + y * np.log(mean / size) - (y + size) * relative
        return (terms + fitted * relative / 2).sum(axis=1) - gammaln(y + 1).sum()

    def best_dispersion(self, mean: Array, fitted: Array) -> float:
        """The dispersion that maximises `log_likelihoods`, by three grids and a parabola."""
        grid = np.linspace(*LOG_DISPERSION_RANGE, 10)
        for width in (2, 0.5):
            centre = grid[np.argmax(self.log_likelihoods(mean, grid, fitted))]
            grid = centre + width * np.linspace(-1, 1, 7 if width > 1 else 5)
        heights = self.log_likelihoods(mean, grid, fitted)
        top = int(np.clip(np.argmax(heights), 1, 3))
        left, middle, right = heights[top - 1 : top + 2]
        shift = (right - left) / max(2 * (2 * middle - left - right), 1e-12)
        return float(np.exp(np.clip(grid[top] + np.clip(shift, -1, 1) / 4, *LOG_DISPERSION_RANGE)))

    @cached_property
    def _spans(self) -> Integers:
        return self.data.spans[self.data.used]

    @cached_property
    def _shares(self) -> Array:
        return self._spans / self._spans.sum()

    @cached_property
    def _sizes(self) -> Array:
        return self._spans.astype(float) * self.dispersion

    @cached_property
    def _weekday_design(self) -> Array:
        return np.eye(7)[self.data.weekdays[self.data.used]][:, self.reporting_days[1:]]


@dataclass(frozen=True)
class LeastSquares:
    """Running totals with independent normal errors of one standard `deviation`."""

    curve: Curve
    data: FitData
    deviation: float = 1.0

    @property
    def observed(self) -> Array:
        return self.data.cumulative[1:]

    @property
    def parameters(self) -> list[Parameter]:
        return list(self.curve.parameters)

    def expected(self, daily: Array, values: Array) -> Array:
        return self.data.cumulative[0] + self._accumulate(daily)

    def objective(self, observed: Array, known: Known | None = None) -> Objective:
        def evaluate(values: Array) -> tuple[Array, Array]:
            daily, jacobian = _evaluate(self.curve, values, known)
            errors = self.expected(daily, values) - observed
            return errors / self.deviation, self._accumulate(jacobian.mT).mT / self.deviation

        return evaluate

    def simulate(self, mean: Array, inflation: Array, random: np.random.Generator) -> Array:
        noise = random.standard_normal((len(inflation), len(mean)))
        return mean + self.deviation * np.sqrt(inflation)[:, None] * noise

    def _accumulate(self, daily: Array) -> Array:
        return np.cumsum((self.data.by_report(daily) * ~self.data.holes)[..., 1:], axis=-1)


@dataclass(frozen=True)
class Joint:
    """The target's likelihood, times those of `further` quantities, which have no weekday factors.

    Each has its own curve, and all the curves have the same parameters.
    """

    target: NegativeBinomial
    further: tuple[NegativeBinomial, ...]

    @property
    def curve(self) -> Curve:
        return self.target.curve

    @property
    def parameters(self) -> list[Parameter]:
        return self.target.parameters

    @cached_property
    def observed(self) -> Array:
        return np.concatenate([part.observed for part in (self.target, *self.further)])

    def split(self, reports: Array) -> list[tuple[NegativeBinomial, Array]]:
        """Each quantity's likelihood, with its share of the `reports` along their last axis."""
        parts = self.target, *self.further
        ends = np.cumsum([len(part.observed) for part in parts])
        return list(zip(parts, np.split(reports, ends[:-1], axis=-1), strict=True))

    def expected(self, daily: Array, values: Array) -> Array:
        shared = values[: len(self.curve.parameters)]
        further = (part.expected(part.curve.incidence(shared), shared) for part in self.further)
        return np.concatenate([self.target.expected(daily, values), *further])

    def objective(self, observed: Array, known: Known | None = None) -> Objective:
        (_, own), *further = self.split(observed)

        def evaluate(values: Array) -> tuple[Array, Array]:
            found, count = [self.target.objective(own, known)(values)], len(self.curve.parameters)
            for part, reports in further:
                residuals, jacobian = part.objective(reports)(values[..., :count])
                by_weekday = np.zeros((*residuals.shape, values.shape[-1] - count))
                found.append((residuals, np.concatenate([jacobian, by_weekday], axis=-1)))
            by_quantity, jacobians = zip(*found, strict=True)
            return np.concatenate(by_quantity, axis=-1), np.concatenate(jacobians, axis=-2)

        return evaluate

    def simulate(self, mean: Array, inflation: Array, random: np.random.Generator) -> Array:
        return np.hstack([part.simulate(own, inflation, random) for part, own in self.split(mean)])


SingleLikelihood = NegativeBinomial | LeastSquares
Likelihood = SingleLikelihood | Joint


@dataclass(frozen=True)
class PointEstimate:
    """A point estimate under the negative binomial. `values` follow `likelihood.parameters`.

    `alternatives` are curves of other forms, each with its odds against this one.
    `further` are the likelihoods of other quantities, to be maximised together with this one.
    """

    likelihood: NegativeBinomial
    values: Array
    log_likelihood: float
    alternatives: tuple[tuple[float, "PointEstimate"], ...] = ()
    further: tuple[NegativeBinomial, ...] = ()

    @property
    def curve(self) -> Curve:
        return self.likelihood.curve

    @property
    def curve_values(self) -> Array:
        return self.values[: len(self.curve.parameters)]


def bounds(likelihood: Likelihood) -> tuple[Array, Array]:
    parameters = likelihood.parameters
    return np.array([p.lower for p in parameters]), np.array([p.upper for p in parameters])


def minimise_deviance(likelihood: Likelihood, start: Array, **rules: float) -> Optimum:
    """Optimise the curve with the noise held. `rules` are the optimiser's."""
    objective = likelihood.objective(likelihood.observed)
    lower, upper = bounds(likelihood)
    return levenberg_marquardt(objective, start, lower, upper, **rules)


def maximise_likelihood(
    curve: Curve, data: FitData, like: PointEstimate | None = None
) -> PointEstimate:
    """Estimate `curve` under the negative binomial, from its start values.

    The dispersion and weekday factors start from those of the estimate `like`, if there is one.
    """
    likelihood = replace(like.likelihood, curve=curve) if like else NegativeBinomial(curve, data)
    values = np.array([parameter.start for parameter in likelihood.parameters], float)
    if like:
        values[len(curve.parameters) :] = like.values[len(like.curve.parameters) :]
    return _alternate(likelihood, values, rounds=1 if like else 2)


def drop_unneeded_weekdays(estimate: PointEstimate) -> PointEstimate:
    """Keep the weekday factors only if a likelihood-ratio test at 1% calls for them."""
    extra = len(estimate.values) - len(estimate.curve_values)
    if not extra:
        return estimate
    plain = _alternate(replace(estimate.likelihood, weekly=False), estimate.curve_values, rounds=1)
    small_sample = 1 - len(estimate.values) / len(estimate.likelihood.observed)
    ratio = 2 * (estimate.log_likelihood - plain.log_likelihood) * small_sample
    return estimate if ratio > chdtri(extra, 0.01) else plain


def _evaluate(curve: Curve, values: Array, known: Known | None) -> tuple[Array, Array]:
    if known and (values == known[0]).all():
        daily, jacobian = (
            np.broadcast_to(each, values.shape[:-1] + each.shape) for each in known[1]
        )
        return daily, jacobian
    evaluate = curve.with_jacobians if values.ndim > 1 else curve.with_jacobian
    return evaluate(values[..., : len(curve.parameters)])


def _alternate(likelihood: NegativeBinomial, values: Array, rounds: int) -> PointEstimate:
    """Optimise the curve and the dispersion in turn."""
    curve, none_fitted = likelihood.curve, np.zeros(1)
    for _ in range(rounds):
        optimum = minimise_deviance(likelihood, values, absolute=0.05, evaluations=30)
        values = optimum.values
        if not np.isfinite(optimum.cost):
            return PointEstimate(likelihood, values, -np.inf)
        mean = likelihood.expected(curve.incidence(values[: len(curve.parameters)]), values)
        likelihood = replace(likelihood, dispersion=likelihood.best_dispersion(mean, none_fitted))
    height = likelihood.log_likelihoods(mean, np.log([likelihood.dispersion]), none_fitted)
    return PointEstimate(likelihood, values, float(height[0]))
