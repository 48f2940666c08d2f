"""A seasonal autoregression of log counts, fitted on the day to all the places together."""

import numpy as np

from episur.core.arrays import Array
from episur.forecast.hub import HORIZONS
from episur.forecast.intervals import STUDENT_SHAPE
from episur.forecast.learned.weekly_features import YEAR, WeeklyCounts, ahead
from episur.forecast.learned.windows import lagged, trailing_mean
from episur.forecast.tuning import RIDGE


def log_quantiles(weekly: WeeklyCounts, weeks: slice) -> Array:
    """Quantiles of log(1 + count) by place, week of origin, horizon and level."""
    made = [_at_horizon(weekly, horizon) for horizon in HORIZONS.tolist()]
    median, spread = (np.stack(each, axis=2)[:, weeks, :, None] for each in zip(*made, strict=True))
    return median + spread * STUDENT_SHAPE


def _predictors(weekly: WeeklyCounts, horizon: int) -> Array:
    logs, level, seasons = weekly.filled, weekly.level, weekly.seasons
    clarity = 1 / (1 + (weekly.noise(12) / 0.4) ** 2)
    years = ahead(seasons.years, horizon)
    trust = years / (years + 2)
    growth = weekly.others(weekly.change(1).clip(-1, 1)) * weekly.coherence
    recent = [logs - level, *(lagged(weekly.smooth, back) - level for back in (1, 3, 6))]
    columns = [
        *(each * share for each in recent for share in (clarity, 1 - clarity)),
        0.3 * (level - trailing_mean(weekly.logs, 3 * YEAR, level)),
        trust * seasons.growth(horizon),
        trust * seasons.growth(-3),
        trust * (ahead(seasons.bumps, horizon) - ahead(seasons.bumps, 0)),
        2 * growth,
        2 * lagged(growth, 1),
    ]
    return np.stack(columns, axis=2)


def _at_horizon(weekly: WeeklyCounts, horizon: int) -> tuple[Array, Array]:
    """The median and the spread from each week, by a fit to the outcomes known by that week."""
    predictors = _predictors(weekly, horizon)
    without_noise = RIDGE.first_week_sd * horizon**RIDGE.horizon_power
    usual_spread = np.sqrt(without_noise**2 + (RIDGE.noise_share * weekly.noise(12)) ** 2)
    outcome = weekly.logs - lagged(weekly.level, horizon)
    is_known = np.isfinite(outcome + lagged(weekly.logs, horizon))
    is_known[:, : horizon + 1] = False
    places = np.maximum(is_known.sum(axis=0), 1)
    design_effect = 1 + RIDGE.shared_error * (places - 1)
    scale = is_known / lagged(usual_spread, horizon) / np.sqrt(design_effect)
    rows = (lagged(predictors, horizon) * scale[..., None]).transpose(1, 2, 0)
    targets = (np.nan_to_num(outcome).clip(-2.5, 2.5) * scale).T[..., None]
    gram = np.cumsum(rows @ rows.transpose(0, 2, 1), axis=0)
    moments = np.cumsum(rows @ targets, axis=0)
    # With nothing to learn from, the last week goes on, with a little of its trend.
    prior = np.zeros((predictors.shape[2], 1))
    prior[[0, 2, 9], 0] = 1, -0.3, 0.6
    penalty = RIDGE.penalty
    fitted = np.linalg.solve(gram + penalty * np.eye(len(prior)), moments + penalty * prior)
    median = weekly.level + np.einsum("pwf,wf->pw", predictors, fitted[..., 0])
    errors = np.abs(weekly.logs - lagged(median, horizon)) * np.where(is_known, 1, np.nan)
    size = trailing_mean((errors / lagged(usual_spread, horizon)).clip(max=4), YEAR, 1, 10)
    return median, usual_spread * size
