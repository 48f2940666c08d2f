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
        return limits
    years, logs = np.isfinite(known).sum(axis=0), np.log1p(known / step)
    mean, variance = np.nanmean(logs, axis=0), np.nanvar(logs, axis=0, ddof=1)
    if method == GEOMETRIC:
        margin = stdtrit(years - 1, tuning.GEOMETRIC_LEVEL) * np.sqrt(variance / years)
    else:
        variance = _with_neighbours(variance, np.flatnonzero(enough), len(enough))
        margin = stdtrit(years - 1, tuning.PREDICTIVE_LEVEL) * np.sqrt(variance * (1 + 1 / years))
    # Rounded, so that a value which every year had is not above its own mean.
    found = (step * np.expm1([mean - margin, mean, mean + margin])).clip(0).round(9)
    if method != GEOMETRIC and are_counts:
        found[-1] = np.maximum(found[-1], _poisson_limit(np.nansum(known, axis=0), years))
    limits[:, enough] = found
    return limits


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


def _with_neighbours(variance: Array, weeks: Integers, in_year: int) -> Array:
    apart = np.abs(weeks[:, None] - weeks)
    near = np.minimum(apart, in_year - apart) <= tuning.NEIGHBOURS
    averaged: Array = near @ variance / near.sum(axis=1)
    return averaged


def _poisson_limit(total: Array, years: Integers) -> Array:
    """What chance alone allows if every year has the same mean, which has Jeffreys' prior.

    Years that happen to agree, or that are all zero, would otherwise leave no room for one case.
    """
    return np.asarray(nbinom.ppf(tuning.PREDICTIVE_LEVEL, total + 0.5, years / (years + 1)))
