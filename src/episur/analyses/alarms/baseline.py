"""What a week would count with no outbreak, for many series at once.

Counts are arrays of (series, weeks), oldest first, with NaN where unknown.
"""

from dataclasses import dataclass

import numpy as np

from episur.analyses.alarms import tuning
from episur.core.arrays import Array, Mask


@dataclass(frozen=True, eq=False)
class Baseline:
    """A count with a mean of m has a variance of `dispersion * m + drift * m**2`.

    means: those of the weeks under judgement. They are NaN if the history is too short.
    drift: the part of the error that successive weeks share, that of the estimate included.
    is_seasonal: whether it is that of the time of year, or else that of the last weeks.
    """

    means: Array
    dispersion: Array
    drift: Array
    is_seasonal: Mask


def fit_baseline(history: Array) -> Baseline:
    """The baseline of the weeks that follow `history`."""
    found = _recent_level(history)
    is_long = (~np.isnan(history)).sum(axis=1) >= tuning.SEASONAL_WEEKS
    if is_long.any():
        seasonal = _seasonal(history[is_long])
        rows = np.flatnonzero(is_long)[seasonal.is_seasonal]
        for name, values in vars(seasonal).items():
            getattr(found, name)[rows] = values[seasonal.is_seasonal]
    return found


def _recent_level(history: Array) -> Baseline:
    last = history[:, -tuning.LEVEL_WEEKS :]
    weeks = (~np.isnan(last)).sum(axis=1)
    events = np.nansum(last, axis=1) + tuning.PRIOR_EVENTS
    level = np.where(weeks >= tuning.FEWEST_WEEKS, events / weeks.clip(1), np.nan)
    # Each week against the mean of its neighbours, so that a trend is not taken for noise.
    span = history[:, -tuning.NOISE_WEEKS :]
    before, middle, after = span[:, :-2], span[:, 1:-1], span[:, 2:]
    local = (before + middle + after) / 3
    is_used = local > 0
    squares = (middle - (before + after) / 2) ** 2 / (1.5 * np.where(is_used, local, 1))
    # Weeks with few cases cannot show how much counts cluster, so they weigh less.
    used, busy = is_used.sum(axis=1), np.where(is_used, local, 0)
    weights = np.minimum(busy * (used / busy.sum(axis=1).clip(1e-9))[:, None], tuning.MOST_WEIGHT)
    doubt = 1 + tuning.DISPERSION_DOUBT / (np.isfinite(squares).sum(axis=1) + tuning.PRIOR_WEEKS)
    dispersion = _dispersion(squares, weights) * doubt
    drift = tuning.LEVEL_DRIFT + dispersion / events
    means = np.repeat(level[:, None], tuning.JUDGED_WEEKS, axis=1)
    return Baseline(means, dispersion, drift, np.zeros(len(level), bool))


def _seasonal(history: Array) -> Baseline:
    """A quasi-Poisson regression on a trend and the season, refitted without past outbreaks."""
    is_known, counts = ~np.isnan(history), np.nan_to_num(history)
    terms = _terms(history.shape[1] + tuning.JUDGED_WEEKS)
    past, judged = terms[: -tuning.JUDGED_WEEKS], terms[-tuning.JUDGED_WEEKS :]
    size = terms.shape[1]
    products = (past[:, :, None] * past[:, None, :]).reshape(len(past), -1)
    prior = np.diag(np.array(tuning.TERM_SDS) ** -2.0)
    padded = counts + tuning.PRIOR_EVENTS / is_known.sum(axis=1, keepdims=True)
    is_kept, dispersion = is_known, np.ones(len(counts))
    means = (padded + (padded * is_known).sum(1, keepdims=True) / is_known.sum(1)[:, None]) / 2
    for turn in range(tuning.FITTING_ROUNDS):
        weights = is_kept * means / dispersion[:, None]
        precision = (weights @ products).reshape(-1, size, size) + prior
        working = np.log(means) + (padded - means) / means
        fitted = np.linalg.solve(precision, ((weights * working) @ past)[:, :, None])[:, :, 0]
        means = np.exp((fitted @ past.T).clip(-20, 30))
        if turn >= 2:
            dispersion, drift = _noise(counts, means, is_kept)
            spread = dispersion[:, None] + np.minimum(drift, tuning.MOST_DRIFT)[:, None] * means
            is_kept = is_known & (_surprise(counts, means, spread) < tuning.OUTBREAK_Z)
    error = np.einsum("i,sij,j->s", judged[-1], np.linalg.inv(precision), judged[-1])
    fits = drift <= tuning.MOST_DRIFT
    return Baseline(np.exp((fitted @ judged.T).clip(-20, 30)), dispersion, drift + error, fits)


def _terms(weeks: int) -> Array:
    years = np.arange(1 - weeks, 1) / tuning.YEAR
    waves = [wave(2 * np.pi * k * years) for k in (1, 2) for wave in (np.cos, np.sin)]
    return np.column_stack([np.ones(weeks), years, *waves])


def _noise(counts: Array, means: Array, is_kept: Mask) -> tuple[Array, Array]:
    """The dispersion and the drift. Drift is what errors two weeks apart clearly have in common."""
    errors = is_kept * (counts - means) / np.sqrt(means)
    pairs = (is_kept[:, 2:] & is_kept[:, :-2]) * np.sqrt(means[:, 2:] * means[:, :-2])
    shared = errors[:, 2:] * errors[:, :-2]
    clear = shared.sum(axis=1) - np.sqrt((shared**2).sum(axis=1))
    drift = clear.clip(0) / pairs.sum(axis=1).clip(1)
    # A week that expects almost nothing says little of the dispersion.
    weights = np.where(is_kept, np.minimum(means, 1), 0.0)
    return _dispersion(errors**2 - drift[:, None] * means, weights), drift


def _dispersion(squares: Array, weights: Array) -> Array:
    total = np.where(weights > 0, weights * squares, 0).sum(axis=1)
    prior = tuning.PRIOR_WEEKS * tuning.PRIOR_DISPERSION
    found: Array = (total + prior) / (weights.sum(axis=1) + tuning.PRIOR_WEEKS)
    return found.clip(1)


def _surprise(counts: Array, means: Array, spread: Array) -> Array:
    """Nearly the normal deviate of a count that high, by its signed root deviance."""
    less = np.maximum(counts - spread / 3, means)
    deviance = 2 * (less * np.log(less / means) - (less - means)) / spread
    # A negative binomial's tail is longer than a scaled Poisson's.
    found: Array = np.sqrt(deviance.clip(0) / (1 + (1 - 1 / spread) * np.log(less / means) / 3))
    return found
