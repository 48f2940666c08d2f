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
    allowed = np.full(mean.shape, ndtri(1 - alpha))
    with np.errstate(divide="ignore", invalid="ignore"):
        if variant == "C3":
            for earlier in (times - 1, times - 2):
                its_mean, its_deviation = _baseline(counts, earlier, gap)
                excess = _at(counts, earlier) - its_mean
                allowed -= np.where(excess <= 0, 0, np.maximum(excess / its_deviation - 1, 0))
        # After a constant baseline any excess is infinite, and it then meets no deviation.
        margin = np.where((deviation == 0) & np.isinf(allowed), 0, deviation * allowed)
    threshold = np.maximum(mean + margin, 0)
    return np.where(np.isnan(threshold), np.nan, mean), threshold, counts[:, times] > threshold


def _baseline(counts: Array, times: Integers, gap: int) -> tuple[Array, Array]:
    window = _at(counts, times[:, None] - gap - np.arange(1, _BASELINE_PERIODS + 1))
    return window.mean(axis=-1), window.std(axis=-1, ddof=1)


def _at(counts: Array, times: Integers) -> Array:
    return np.where(times >= 0, counts[:, times.clip(0)], np.nan)
