"""The default method: the counts above which the last week, or the last two, are an alarm."""

from dataclasses import dataclass

import numpy as np
from scipy.stats import nbinom

from episur.analyses.alarms import tuning
from episur.analyses.alarms.baseline import Baseline
from episur.core.arrays import Array


@dataclass(frozen=True, eq=False)
class WeekLimits:
    """For each series, of its last week's count as reported. NaN where it cannot be judged.

    threshold, watch: the counts above which it is an alarm, and a watch.
    alone: the threshold that it would have, whatever the week before had been.
    chance: the probability of an alarm with no outbreak.
    """

    expected: Array
    threshold: Array
    watch: Array
    alone: Array
    chance: Array


def default_limits(baseline: Baseline, before: Array, shares: Array, alpha: Array) -> WeekLimits:
    """`before` is the week before's count, and `shares` how complete it and the last week are."""
    means = baseline.means * shares
    # What has yet to be reported is itself uncertain.
    drift = baseline.drift + (tuning.SHARE_ERROR * (1 - shares[:, -1])) ** 2

    def shape(mean: Array) -> tuple[Array, Array]:
        spread = np.maximum(baseline.dispersion + drift * mean, 1 + 1e-6)
        return mean / (spread - 1), 1 / spread

    last, both = shape(means[:, -1]), shape(means.sum(axis=1))

    def limits(rate: Array) -> tuple[Array, Array]:
        alone = nbinom.isf(rate * tuning.ONE_WEEK_SHARE, *last)
        together = nbinom.isf(rate * tuning.TWO_WEEK_SHARE, *both) - before
        raised = nbinom.isf(np.minimum(rate * tuning.OWN_WEEK_FACTOR, 0.5), *last)
        return np.fmin(alone, np.maximum(together, raised)), alone

    threshold, alone = (np.maximum(each, tuning.LOWEST_THRESHOLD) for each in limits(alpha))
    watch, _ = limits(np.minimum(alpha * tuning.WATCH_FACTOR, 0.5))
    chance = np.minimum(alpha, nbinom.sf(alone, *last) / tuning.ONE_WEEK_SHARE)
    return WeekLimits(means[:, -1], threshold, watch, alone, chance)
