"""How wrong a nowcast may be, learned from the errors of the same method on earlier days.

The reports still to come vary in three ways: by chance, as overdispersed counts; because the
period's size is unsure; and because delays change. The last two are shared by neighbouring periods,
so they do not average out in a sum.
"""

from dataclasses import dataclass

import numpy as np

from episur.analyses.nowcast.delays import Delays, chain_variance, delay_kernel
from episur.analyses.nowcast.levels import Levels
from episur.analyses.nowcast.triangle import Triangle
from episur.analyses.nowcast.tuning import ERRORS
from episur.core.arrays import Array


@dataclass(frozen=True, eq=False)
class ErrorModel:
    """The spread of the reports to come, for each period from the youngest on.

    dispersion: their variance by chance, over their mean.
    variance: the variance of their mean, over its square.
    correlation: that of neighbouring periods' means.
    unrevised: the chance that nothing more comes, beyond what chance alone would give.
    """

    dispersion: Array
    variance: Array
    correlation: float
    unrevised: Array

    def draw(self, to_add: Array, to_remove: Array, count: int, seed: int) -> Array:
        """`count` joint draws of each period's change, which is `to_add - to_remove` on average."""
        random = np.random.default_rng(seed)
        revised = 1 - self.unrevised
        change = self._reports(to_add / revised, count, random)
        if to_remove.any():
            change -= self._reports(to_remove / revised, count, random)
        return change * (random.random((count, 1)) < revised)

    def _reports(self, means: Array, count: int, random: np.random.Generator) -> Array:
        """Negative binomial counts about correlated log-normal means."""
        columns = np.arange(len(means))
        apart = np.abs(columns[:, None] - columns)
        correlations = np.where(apart, self.correlation * np.exp(-(apart - 1) / len(means)), 1)
        normal = random.standard_normal((count, len(means))) @ np.linalg.cholesky(correlations).T
        # The variance is itself unsure, which gives the tails of Student's t.
        freedom = ERRORS.degrees_of_freedom
        scale = (freedom - 2) / random.chisquare(freedom, (count, 1))
        log_variance = np.log1p(self.variance * scale)
        rates = means * np.exp(np.sqrt(log_variance) * normal - log_variance / 2)
        excess = (self.dispersion * scale - 1).clip(1e-3)
        return random.poisson(random.gamma(rates / excess, excess)).astype(float)


def fit_errors(triangle: Triangle, delays: Delays, levels: Levels) -> ErrorModel:
    """Fit the spread to each earlier nowcast's error, as far as it is known by now."""
    errors, weights = _past_errors(triangle, delays, levels)
    of_size = levels.variance + 1 / (delays.evidence + 1) + chain_variance(triangle, delays)
    of_size += (delays.unsure_share / (delays.to_add + 1e-9)) ** 2
    dispersion, size_factor, of_delays, correlation = _fit_variances(
        errors, weights, delays, levels.size, of_size
    )
    tail = delays.completeness[-1].clip(max=1) ** ERRORS.tail_power
    slow = min(triangle.steps / ERRORS.slow_steps, 1) * tail
    few = (ERRORS.few_versions / (triangle.effective_versions[-1] + 1)) ** 2
    variance = size_factor * of_size[-1] + of_delays * (1 + slow) * (1 + few)
    # Nothing is known of a blank period but the trend.
    variance = np.where(triangle.blank, levels.variance[-1], variance)
    unrevised = _unrevised(triangle, delays, levels, dispersion, weights) * ~triangle.blank
    # The fitted variance is of all errors, so it already holds that of coming or not.
    variance = np.maximum((1 + variance) * (1 - unrevised) - 1, variance / 4)
    ahead = (len(levels.variance_ahead), 0)
    return ErrorModel(
        np.pad(dispersion, ahead, "edge"),
        np.append(levels.variance_ahead, variance).clip(max=ERRORS.largest_variance),
        correlation,
        np.pad(unrevised, ahead),
    )


def _fit_variances(
    errors: Array, weights: Array, delays: Delays, size: Array, of_size: Array
) -> tuple[Array, Array, Array, float]:
    """The dispersion, the factor on `of_size`, the variance of the delays, and the correlation.

    In each round, each variance is scaled by the mean squared error of the cells that it accounts
    for. As under Student's t, one wild error counts for only so much.
    """
    added, removed = size * delays.added_since, size * delays.removed_since
    chance, squares = added + removed + 1e-3, added**2 + removed**2
    columns, freedom = errors.shape[1], ERRORS.degrees_of_freedom
    summing = delay_kernel(columns, ERRORS.kernel_width)
    # Neighbouring periods share a change in the delays, so together they show it only once.
    averaging = summing / summing.sum(axis=0)
    dispersion, factor = np.full(columns, delays.dispersion), np.ones(1)
    small = np.exp(-(((delays.to_add + delays.to_remove)[-1, 0] / ERRORS.small_share) ** 2))
    of_delays = prior = np.full(columns, ERRORS.prior_delay_sd**2 + ERRORS.erratic_variance * small)
    for _ in range(ERRORS.rounds):
        parts = np.array([dispersion * chance, factor * of_size * squares, of_delays * squares])
        total = parts.sum(axis=0)
        squared = (freedom + 1) * errors**2 / ((freedom - 2) * total + errors**2)
        shares = weights * parts / total
        counted, found = shares.sum(axis=1), (shares * squared).sum(axis=1)
        dispersion = _shrunk(
            dispersion * (found[0] @ summing), counted[0] @ summing, delays.dispersion
        ).clip(1, ERRORS.most_extra_dispersion * delays.dispersion)
        factor = _shrunk(factor * found[1].sum(), counted[1].sum(), 1)
        of_delays = _shrunk(of_delays * (found[2] @ averaging), counted[2] @ averaging, prior)
    standard, shared = np.sign(errors) * np.sqrt(squared), np.sqrt(1 - parts[0] / total)
    return dispersion, factor, of_delays, _correlation(standard, shared, weights)


def _unrevised(
    triangle: Triangle, delays: Delays, levels: Levels, dispersion: Array, weights: Array
) -> Array:
    """How often past counts never changed, though today's delays say that they should have.

    Some sources revise only now and then, and this keeps one revision from moving every median.
    """
    to_come = (delays.to_add + delays.to_remove)[-1]
    excess = (dispersion - 1).clip(1e-3)
    by_chance = (1 + excess) ** (-levels.size * to_come * delays.due / excess)
    unchanged = triangle.counts[triangle.newest] == triangle.counts
    surprises, chances = (
        (weights * part).sum(axis=0) for part in (unchanged - by_chance, 1 - by_chance)
    )
    return (surprises / (chances + 1)).clip(0, ERRORS.most_unrevised)


def _shrunk(total: Array, count: Array, prior: Array | float) -> Array:
    """The mean of `count` squared errors, drawn toward `prior` on the log scale."""
    mean = (total + 1e-9 * prior) / (count + 1e-9)
    return prior * (mean / prior) ** (count / (count + ERRORS.prior_errors))


def _past_errors(triangle: Triangle, delays: Delays, levels: Levels) -> tuple[Array, Array]:
    """What has come since each origin, less what it expected by now; and each error's weight.

    An error counts as far as its reports were due, so recent nowcasts count before they are final.
    """
    came = triangle.counts[triangle.newest] - triangle.counts
    errors = came - levels.size * (delays.added_since - delays.removed_since)
    restatements = np.cumsum(triangle.restated)
    known = ~np.isnan(errors) & (restatements[triangle.newest[0]] == restatements[:, None])
    # The first nowcasts knew less than today's, so their errors say less about it.
    versions = triangle.effective_versions
    maturity = (versions / np.clip(versions[-1], 1, ERRORS.mature_versions)).clip(max=1) ** 2
    half_life = ERRORS.half_life + ERRORS.half_life_per_step * triangle.steps
    weights = triangle.has_version * maturity * triangle.weights(half_life)[-1]
    return np.where(known, errors, 0), known * delays.due * weights[:, None]


def _correlation(errors: Array, shared: Array, weights: Array) -> float:
    """Regress products of neighbours' standardised errors on the parts that they could share."""
    found = possible = 0.0
    columns = errors.shape[1]
    for lag in range(1, min(ERRORS.neighbours + 1, columns)):
        both = shared[:, lag:] * shared[:, :-lag] * np.exp(-(lag - 1) / columns)
        weight = np.minimum(weights[:, lag:], weights[:, :-lag]) * both
        found += (weight * errors[:, lag:] * errors[:, :-lag]).sum()
        possible += (weight * both).sum()
    presumed = ERRORS.prior_errors * ERRORS.prior_correlation
    shrunk = (found + presumed) / (possible + ERRORS.prior_errors)
    return float(np.clip(shrunk, 0, ERRORS.most_correlation))
