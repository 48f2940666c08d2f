"""Farrington's method as improved by Noufaily et al. (2013), for many places at once.

A week is compared with a quasi-Poisson regression of the past years' counts on a trend and ten
seasonal levels. Past outbreaks are weighted down. The threshold is a negative binomial quantile.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats

from episur.core.arrays import Array, Integers, Mask

# The paper's choices.
_YEAR, _HALF_WINDOW, _LEVELS, _WEEKS_LEFT_OUT = 52, 3, 10, 26
_OUTBREAK_RESIDUAL = 2.58
_FEWEST_CASES, _IN_WEEKS = 5, 4
# Farrington et al. (1996) fit no trend to fewer years.
_FEWEST_YEARS = 3

_MOST_STEPS, _TOLERANCE = 25, 1e-9
_TINY = 1e-300


@dataclass(frozen=True)
class _Regression:
    """By place. `means` and `leverages` are also by past week."""

    expected: Array
    dispersion: Array
    means: Array
    leverages: Array
    has_converged: Mask


def farrington(
    counts: Array, periods: ArrayLike, alpha: float = 0.01, years: int = 5
) -> tuple[Array, Array, Mask]:
    """The expected count, the threshold, and whether it is passed, by place and period.

    `counts` is by place and week, with NaN where unknown, and `periods` are the weeks to judge.
    `alpha` is one-sided. Where under three of the last `years` have that time of year, the first
    two are NaN. No alarm sounds with under five cases in four weeks, and the threshold says so.
    """
    times = np.asarray(periods, np.int64)
    lags, levels = _reference_weeks(years)
    padded = np.pad(counts.astype(float), ((0, 0), (lags.max(), 0)), constant_values=np.nan)
    expected, threshold = np.full((2, len(counts), len(times)), np.nan)
    for column, time in enumerate(times + lags.max()):
        past = padded[:, time - lags]
        windows = np.isfinite(past[:, levels == 0]).reshape(len(past), years, -1)
        rows = windows.any(axis=2).sum(axis=1) >= _FEWEST_YEARS
        rows &= np.isfinite(past).sum(axis=1) > _LEVELS + 1
        if not rows.any():
            continue
        mean, dispersion = _predict(past[rows], -lags / _YEAR, levels)
        lately = np.nansum(padded[rows, time - _IN_WEEKS + 1 : time], axis=1)
        expected[rows, column] = mean
        threshold[rows, column] = np.maximum(
            _quantile(1 - alpha, mean, dispersion), _FEWEST_CASES - 1 - lately
        )
    return expected, threshold, counts[:, times] > threshold


def _reference_weeks(years: int) -> tuple[Integers, Integers]:
    """How long ago each week of the baseline was, and its level. Level 0 is this time of year."""
    window = 2 * _HALF_WINDOW + 1
    between = [len(part) for part in np.array_split(np.arange(_YEAR - window), _LEVELS - 1)]
    cycle = np.repeat(np.arange(_LEVELS), [window, *between])
    lags = np.arange(_YEAR * years + _HALF_WINDOW, _WEEKS_LEFT_OUT, -1)
    return lags, np.resize(cycle, len(lags))


def _predict(past: Array, times: Array, levels: Integers) -> tuple[Array, Array]:
    """The mean and the dispersion now. A trend is dropped if it leads beyond every past count."""
    fit = _without_outbreaks(past, times, levels)
    mean, dispersion = fit.expected.copy(), fit.dispersion.copy()
    is_wild = ~(fit.has_converged & (mean <= np.nanmax(past, axis=1)))
    if is_wild.any():
        flat = _without_outbreaks(past[is_wild], 0 * times, levels)
        mean[is_wild], dispersion[is_wild] = flat.expected, flat.dispersion
    return mean, dispersion


def _without_outbreaks(past: Array, times: Array, levels: Integers) -> _Regression:
    """Fit again, with weeks of large Anscombe residuals weighted by their inverse squares."""
    known, counts = np.isfinite(past).astype(float), np.nan_to_num(past)
    first = _regress(counts, known, times, levels)
    means = np.maximum(first.means, _TINY)
    spread = np.sqrt(first.dispersion[:, None] * np.maximum(1 - first.leverages, _TOLERANCE))
    residuals = 1.5 * (counts ** (2 / 3) * means ** (-1 / 6) - np.sqrt(means)) / spread
    weights = known / np.where(residuals > _OUTBREAK_RESIDUAL, residuals, 1) ** 2
    weights *= (known.sum(axis=1) / weights.sum(axis=1))[:, None]
    return _regress(counts, weights, times, levels)


def _regress(counts: Array, weights: Array, times: Array, levels: Integers) -> _Regression:
    """Given the slope, each level has a closed form. So Newton's method seeks the slope alone."""
    members = np.eye(_LEVELS)[levels]
    totals, slope = (weights * counts) @ members, np.zeros(len(counts))
    for _ in range(_MOST_STEPS):
        growth = np.exp(slope[:, None] * times)
        exposure = np.maximum((weights * growth) @ members, _TINY)
        heights = totals / exposure
        means = heights[:, levels] * growth
        centred = times - ((weights * growth * times) @ members / exposure)[:, levels]
        information = np.maximum((weights * means * centred**2).sum(axis=1), _TINY)
        step = ((weights * (counts - means) * centred).sum(axis=1) / information).clip(-1, 1)
        # A place that has converged stays put, so that its fit does not depend on the others.
        has_converged = np.abs(step) < _TOLERANCE
        if has_converged.all():
            break
        slope += np.where(has_converged, 0, step)
    shares = weights * growth / exposure[:, levels]
    leverages = shares + weights * means * centred**2 / information[:, None]
    pearson = (weights * (counts - means) ** 2 / np.maximum(means, _TINY)).sum(axis=1)
    parameters = (weights @ members > 0).sum(axis=1) + times.any()
    dispersion = np.maximum(pearson / ((weights > 0).sum(axis=1) - parameters), 1)
    return _Regression(heights[:, 0], dispersion, means, leverages, has_converged)


def _quantile(level: float, mean: Array, dispersion: Array) -> Array:
    """That of a count whose variance is `dispersion` times its mean."""
    quantile = np.asarray(stats.poisson.ppf(level, mean))
    wide = (dispersion > 1 + _TOLERANCE) & (mean > _TOLERANCE)
    size = mean[wide] / (dispersion[wide] - 1)
    quantile[wide] = stats.nbinom.ppf(level, size, 1 / dispersion[wide])
    return quantile
