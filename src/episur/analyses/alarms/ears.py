"""The Early Aberration Reporting System's C1, C2 and C3, as in Fricker et al. (2008)."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from episur.core.arrays import Array, Integers, Mask

_BASELINE_PERIODS = 7
# How many periods lie between each variant's baseline and the period that it judges.
_GAPS = {"C1": 0, "C2": 2, "C3": 2}


def ears(
    counts: Array, periods: ArrayLike, alpha: float = 0.001, variant: str = "C1"
) -> tuple[Array, Array, Mask]:
    """The expected count, the threshold, and whether it is passed, by place and period.

    `counts` is by place and time, with NaN where unknown, and `periods` are the times to judge.
    `alpha` is one-sided. Where a count that the baseline needs is unknown, the first two are NaN.
    """
    times, gap = np.asarray(periods, np.int64), _GAPS[variant]
    mean, deviation = _baseline(counts, times, gap)
    if variant == "C3":
        left = ndtri(1 - alpha) - earlier_excess(counts, times)
        # Once the two periods before have passed the limit by themselves, any case is an alarm.
        threshold = (mean + deviation * (1 + left.clip(0))) * (left >= 0)
    else:
        threshold = mean + deviation * ndtri(1 - alpha)
    return np.where(np.isnan(threshold), np.nan, mean), threshold, counts[:, times] > threshold


def earlier_excess(counts: Array, times: Integers) -> Array:
    """What the two periods before add to C3: by how much the C2 statistic of each is above 1."""
    total = np.zeros((len(counts), len(times)))
    for earlier in (times - 1, times - 2):
        mean, deviation = _baseline(counts, earlier, _GAPS["C3"])
        excess = _at(counts, earlier) - mean - deviation
        # After a constant baseline, any excess is infinite.
        with np.errstate(divide="ignore", invalid="ignore"):
            total += np.where(excess <= 0, 0, excess / deviation)
    return total


def _baseline(counts: Array, times: Integers, gap: int) -> tuple[Array, Array]:
    window = _at(counts, times[:, None] - gap - np.arange(1, _BASELINE_PERIODS + 1))
    return window.mean(axis=-1), window.std(axis=-1, ddof=1)


def _at(counts: Array, times: Integers) -> Array:
    return np.where(times >= 0, counts[:, times.clip(0)], np.nan)
