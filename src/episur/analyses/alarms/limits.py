"""The counts above which the last week is an alarm, or a watch, by each method."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.stats import nbinom

from episur.analyses.alarms import tuning
from episur.analyses.alarms.baseline import fit_baseline
from episur.analyses.alarms.ears import ears
from episur.analyses.alarms.farrington import farrington
from episur.core.arrays import Array, Mask

_CLASSIC: dict[str, Callable[..., tuple[Array, Array, Mask]]] = {
    "farrington": farrington,
    "ears": ears,
}


@dataclass(frozen=True)
class WeekLimits:
    """Of one series' last week, as reported so far. They are NaN where it cannot be judged.

    threshold, watch: the counts above which it is an alarm, and a watch.
    alone: the threshold that the week would have by itself.
    unusual: the threshold before a disease's preset raised it.
    chance: the probability of an alarm with no outbreak.
    is_seasonal: whether it is compared with the time of year, or else with the weeks before.
    """

    expected: float
    threshold: float
    watch: float
    alone: float
    unusual: float
    chance: float
    is_seasonal: bool


def default_limits(counts: Array, shares: Array, alpha: float, fewest: Array) -> list[WeekLimits]:
    """Test the last week alone and the last two together, against a negative binomial baseline.

    Args:
        counts: by series and week, as reported, with NaN where unknown.
        shares: how complete each count is.
        alpha: the share of quiet weeks that may sound.
        fewest: for each series, the count that its last two weeks must pass in any case.
    """
    baseline = fit_baseline((counts / shares)[:, : -tuning.JUDGED_WEEKS])
    means, before = baseline.means * shares[:, -tuning.JUDGED_WEEKS :], counts[:, -2]
    drift = baseline.drift + (tuning.SHARE_ERROR * (1 - shares[:, -1])) ** 2

    def shape(mean: Array) -> tuple[Array, Array]:
        spread = np.maximum(baseline.dispersion + drift * mean, 1 + 1e-6)
        return mean / (spread - 1), 1 / spread

    one, two = shape(means[:, -1]), shape(means.sum(axis=1))

    def threshold_at(rate: float) -> Array:
        alone = nbinom.isf(rate * tuning.ONE_WEEK_FACTOR, *one)
        together = nbinom.isf(min(rate * tuning.TWO_WEEK_FACTOR, 0.5), *two) - before
        raised = nbinom.isf(min(rate * tuning.OWN_WEEK_FACTOR, 0.5), *one)
        found: Array = np.fmin(alone, np.maximum(together, raised))
        return found

    unusual = np.maximum(threshold_at(alpha), tuning.LOWEST_THRESHOLD)
    threshold = np.maximum(unusual, np.floor(fewest - np.nan_to_num(before)))
    watch = threshold_at(alpha * tuning.WATCH_FACTOR)
    # Counts are whole, so a place that expects few cannot use all of its allowance.
    total = np.maximum(nbinom.isf(alpha * tuning.TWO_WEEK_FACTOR, *two), tuning.LOWEST_THRESHOLD)
    chance = tuning.SOUNDING_SHARE * nbinom.sf(np.maximum(total, fewest), *two)
    columns = means[:, -1], threshold, watch, nbinom.isf(alpha, *one), unusual, chance
    return [WeekLimits(*row) for row in zip(*columns, baseline.is_seasonal, strict=True)]


def classic_limits(method: str, counts: Array, shares: Array, alpha: float) -> list[WeekLimits]:
    """A published method's, on counts completed for late reports. Its chance is its nominal one."""
    completed, last, share = counts / shares, [counts.shape[1] - 1], shares[:, -1]
    expected, upper, _ = _CLASSIC[method](completed, last, alpha=alpha)
    _, lower, _ = _CLASSIC[method](completed, last, alpha=alpha * tuning.WATCH_FACTOR)
    thresholds, watches = (np.floor(each[:, 0] * share) for each in (upper, lower))
    return [
        WeekLimits(mean, threshold, watch, threshold, threshold, alpha, method == "farrington")
        for mean, threshold, watch in zip(expected[:, 0] * share, thresholds, watches, strict=True)
    ]
