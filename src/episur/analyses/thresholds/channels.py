"""Endemic channels (corredores endémicos), as functions of past years' values.

`past` has a row for each year and a column for each week, with NaN where a value is unknown. A
channel has the rows lower, middle and upper, with NaN in the weeks that too few years have.
"""

import numpy as np
from scipy.special import stdtrit
from scipy.stats import nbinom

from episur.analyses.thresholds import tuning
from episur.analyses.thresholds.result import LIMITS, ZONES, zones_of
from episur.analyses.thresholds.settings import GEOMETRIC, QUARTILES
from episur.core.arrays import Array, Integers


def channel(past: Array, method: str, step: float = 1.0, are_counts: bool = True) -> Array:
    """`step` is added before logarithms are taken: one case, or what stands for it in a rate."""
    limits = np.full((len(LIMITS), past.shape[1]), np.nan)
    enough = np.isfinite(past).sum(axis=0) >= tuning.FEWEST_YEARS
    if not enough.any():
        return limits
    known = past[:, enough]
    if method == QUARTILES:
        limits[:, enough] = _quartiles(known)
    elif method == GEOMETRIC:
        limits[:, enough] = _bortman(known, step)
    else:
        middle = _bortman(known, step)[1]
        lower, upper = _prediction_interval(known, np.flatnonzero(enough), len(enough))
        if are_counts:
            upper = np.maximum(upper, _poisson_limit(known))
        limits[:, enough] = np.minimum(lower, middle), middle, np.maximum(upper, middle)
    # Rounded, so that a value which every year had is not above its own mean.
    return limits.round(9)


def epidemic_years(past: Array, step: float = 1.0) -> list[int]:
    """The rows that are far above the median year in the same weeks, as many as can be spared.

    The median year is taken to have at least `step` a week, so that a few cases are no epidemic.
    """
    known, filled = np.isfinite(past).astype(float), np.nan_to_num(past)
    shared = known @ known.T
    # Row y holds each year's mean over the weeks that it shares with year y.
    means = known @ filled.T / np.where(shared > 0, shared, np.nan)
    ratios = [own[y] / max(float(np.nanmedian(own)), step) for y, own in enumerate(means)]
    highest = np.argsort(ratios)[tuning.FEWEST_YEARS :].tolist()
    return sorted(row for row in highest if ratios[row] > tuning.EPIDEMIC_YEAR_RATIO)


def zone_counts(past: Array, method: str, step: float = 1.0, are_counts: bool = True) -> Integers:
    """How many past weeks fall in each zone, when each year is judged by the others' channel."""
    counts = np.zeros(len(ZONES), np.int64)
    for year, values in enumerate(past):
        limits = channel(np.delete(past, year, axis=0), method, step, are_counts)
        judged = np.isfinite(values) & np.isfinite(limits[0])
        counts += np.bincount(zones_of(values, limits)[judged], minlength=len(ZONES))
    return counts


def _quartiles(past: Array) -> Array:
    """As `np.nanquantile` gives them, without its loop over columns."""
    ordered, last = np.sort(past, axis=0), np.isfinite(past).sum(axis=0) - 1
    ranks = np.outer([0.25, 0.5, 0.75], last)
    below, above = (
        np.take_along_axis(ordered, f(ranks).astype(int), 0) for f in (np.floor, np.ceil)
    )
    quartiles: Array = below + (above - below) * (ranks % 1)
    return quartiles


def _bortman(past: Array, step: float) -> Array:
    """The geometric mean, between the limits of its confidence interval."""
    years, logs = np.isfinite(past).sum(axis=0), np.log1p(past / step)
    mean, variance = np.nanmean(logs, axis=0), np.nanvar(logs, axis=0, ddof=1)
    margin = stdtrit(years - 1, tuning.GEOMETRIC_LEVEL) * np.sqrt(variance / years)
    limits: Array = step * np.expm1([mean - margin, mean, mean + margin]).clip(0)
    return limits


def _prediction_interval(past: Array, weeks: Integers, in_year: int) -> Array:
    """Where a new year's value will be, if cube roots are normal, as those of a gamma nearly are.

    Among logarithms, one year with almost no cases would lift the upper limit far above them all.
    """
    years, roots = np.isfinite(past).sum(axis=0), np.cbrt(past)
    apart = np.abs(weeks[:, None] - weeks)
    near = np.minimum(apart, in_year - apart) <= tuning.NEIGHBOURS
    variance = near @ np.nanvar(roots, axis=0, ddof=1) / near.sum(axis=1)
    margin = stdtrit(years - 1, tuning.PREDICTIVE_LEVEL) * np.sqrt(variance * (1 + 1 / years))
    limits: Array = (np.nanmean(roots, axis=0) + np.array([-margin, margin])).clip(0) ** 3
    return limits


def _poisson_limit(past: Array) -> Array:
    """What chance alone allows if every year has the same mean, which has Jeffreys' prior.

    Years that happen to agree, or that are all zero, would otherwise leave no room for one case.
    """
    total, years = np.nansum(past, axis=0), np.isfinite(past).sum(axis=0)
    return np.asarray(nbinom.ppf(tuning.PREDICTIVE_LEVEL, total + 0.5, years / (years + 1)))
