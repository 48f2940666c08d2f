"""The moving epidemic method of Vega et al. (2013 and 2015), as functions of seasons' values."""

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtri

from episur.analyses.thresholds import tuning
from episur.core.arrays import Array

NAMES = ("epidemic", "post_epidemic", "medium", "high", "very_high")


def epidemic_period(season: Array) -> slice:
    """The run of weeks that holds most of a season's total, and that one more would add little to.

    The curve of the largest percentage that each length of run can hold is the paper's MAP curve.
    """
    totals = np.append(0, season.cumsum())
    lengths = np.arange(len(totals))
    ends = np.minimum(lengths[:, None] + lengths, len(season))
    held = totals[ends] - totals
    gains = np.diff(_smoothed(100 * held.max(axis=1) / totals[-1]))
    small = np.flatnonzero(gains < tuning.LEAST_GAIN)
    length = max(int(small[0]), 1) if len(small) else len(season)
    start = int(held[length, : len(totals) - length].argmax())
    return slice(start, start + length)


def mem_thresholds(seasons: Sequence[Array], step: float = 1.0) -> dict[str, float]:
    """Each of `NAMES` for which the seasons have two values or more.

    Every season must have a value above zero. `step` is added before logarithms are taken, if one
    of the epidemics' highest values is zero.
    """
    taken = max(round(tuning.VALUES_USED / len(seasons)), 1)
    periods = [epidemic_period(season) for season in seasons]
    parts = [
        (season[: period.start], season[period], season[period.stop :])
        for season, period in zip(seasons, periods, strict=True)
    ]
    before, during, after = (
        np.concatenate([np.sort(weeks)[-taken:] for weeks in part])
        for part in zip(*parts, strict=True)
    )
    found = {
        name: _limit(values, tuning.EPIDEMIC_LEVEL)
        for name, values in zip(NAMES[:2], (before, after), strict=True)
        if len(values) > 1
    }
    shift = 0.0 if during.all() else step
    for name, level in zip(NAMES[2:], tuning.INTENSITY_LEVELS, strict=True):
        found[name] = max(float(np.exp(_limit(np.log(during + shift), level))) - shift, 0.0)
    return found


def onset_and_end(season: Array, thresholds: dict[str, float]) -> tuple[int | None, int | None]:
    """The first week above the epidemic threshold, and the first after the peak that is not above
    the post-epidemic one. A later week above both means that the epidemic had not ended."""
    above = np.flatnonzero(season > thresholds["epidemic"])
    if not len(above):
        return None, None
    ending = thresholds.get("post_epidemic", thresholds["epidemic"])
    latest = max([above[0], *above[season[above] > ending]])
    below = np.flatnonzero(season[latest + 1 :] <= ending)
    return int(above[0]), int(latest + 1 + below[0]) if len(below) else None


def intensity_of(value: float, thresholds: dict[str, float]) -> str:
    """That of a week within an epidemic."""
    return next((name for name in NAMES[:1:-1] if value > thresholds[name]), "low")


def _limit(values: Array, level: float) -> float:
    """The value that this share of a normal distribution like theirs is below."""
    return float(values.mean() + ndtri(level) * values.std(ddof=1))


def _smoothed(curve: Array) -> Array:
    """Local linear regression, with a normal kernel whose standard deviation is one week."""
    offsets = np.arange(len(curve)) - np.arange(len(curve))[:, None]
    kernel = np.exp(-(offsets**2) / 2)
    first, second = ((kernel * offsets**power).sum(axis=1, keepdims=True) for power in (1, 2))
    weights = kernel * (second - first * offsets)
    smoothed: Array = weights @ curve / weights.sum(axis=1)
    return smoothed
