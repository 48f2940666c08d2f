"""The recommended forecast: a weighted mean of other forecasters' quantiles, on the log scale.

It blends a mix of the forecasters that read days with a mix of those that read weeks. The disease
sets the weights. With none, they follow the scores of the series' own past forecasts.
"""

import numpy as np

from episur.core.arrays import Array
from episur.data.series import Observations
from episur.forecast.forecasters import damped_trend, learned_trend
from episur.forecast.forecasters.weekly import autoregression, influenza_trend, seasonal_trend
from episur.forecast.history import History, Prediction
from episur.forecast.intervals import allowing_growth, past_forecasts, to_counts
from episur.forecast.panel import Panel
from episur.forecast.scores import weighted_interval_score
from episur.forecast.tuning import DAILY, ENSEMBLE
from episur.forecast.weekly import is_weekly

DAILY_MODELS = (learned_trend.forecast, damped_trend.forecast)
WEEKLY_MODELS = (influenza_trend, seasonal_trend, autoregression)


def forecast(history: History, panel: Panel) -> Prediction:
    share = _daily_share(panel.disease, history.periods)
    is_chosen = share and panel.disease not in ENSEMBLE.daily_shares
    if share == 1 or (is_chosen and len(history) < ENSEMBLE.days_for_seasons):
        return Prediction(np.expm1(allowing_growth(history, _daily_mix(history))))
    panel = panel.for_place(history)
    weights, raw = _weekly_mix(history, panel)
    logs = np.log1p(to_counts(history, panel.rescaled(history, raw)))
    if share:
        share = _daily_share_by_scores(share, history, panel, raw) if is_chosen else share
        logs = share * _daily_mix(history) + (1 - share) * logs
    used = [model for model, weight in zip(WEEKLY_MODELS, weights, strict=True) if weight]
    notes = tuple(note for model in used for note in model.hindsight(history))
    return Prediction(np.expm1(allowing_growth(history, logs)), notes[:1])


def _daily_share(disease: str, counts: Observations) -> float:
    return ENSEMBLE.daily_shares.get(disease, ENSEMBLE.daily_shares_otherwise)[is_weekly(counts)]


def _daily_mix(history: History) -> Array:
    parts = zip(DAILY_MODELS, ENSEMBLE.daily_mix, strict=True)
    return np.asarray(sum(weight * np.log1p(model(history).quantiles) for model, weight in parts))


def _weekly_mix(history: History, panel: Panel) -> tuple[Array, Array]:
    """The weights of `WEEKLY_MODELS` for this place, and every place's forecasts under its own."""
    if panel.disease in ENSEMBLE.weekly_mixes:
        mixes = [ENSEMBLE.weekly_mixes[panel.disease]]
    else:
        # A choice by past scores must not reward weights for having seen those very weeks.
        mixes = [
            mix
            for mix in ENSEMBLE.weekly_mixes.values()
            if not (mix[0] and influenza_trend.hindsight(history))
        ]
    key = tuple(mixes)
    if key not in panel.forecasts:
        weights = _chances(panel, np.array(mixes)) @ np.array(mixes)
        panel.forecasts[key, "weights"], panel.forecasts[key] = weights, _mixed(panel, weights)
    return panel.forecasts[key, "weights"][panel.position(history)[0]], panel.forecasts[key]


def _mixed(panel: Panel, weights: Array) -> Array:
    """The mean of the raw weekly forecasts, given a row of weights for each place, or for all."""
    parts = zip(WEEKLY_MODELS, weights.T[..., None, None, None].astype(np.float32), strict=True)
    return np.asarray(sum(weight * model.raw(panel) for model, weight in parts if weight.any()))


def _chances(panel: Panel, mixes: Array) -> Array:
    """The weight of each mix in each place, by its past scores there and in all the places."""
    if len(mixes) == 1:
        return np.ones((len(panel.members), 1))
    scores = [
        weighted_interval_score(np.expm1(_mixed(panel, mix[None])), panel.outcomes) for mix in mixes
    ]
    logs = np.log(np.nansum(scores, axis=(2, 3)).T + 1)
    logs -= logs.mean(axis=1, keepdims=True)
    weeks = np.isfinite(panel.outcomes).mean(axis=2).sum(axis=1, keepdims=True)
    logs *= weeks / (weeks + ENSEMBLE.weeks_for_half_sharpness)
    odds = np.exp(-ENSEMBLE.weekly_sharpness * (logs + logs.mean(axis=0)) / 2)
    return np.asarray(odds / odds.sum(axis=1, keepdims=True))


def _daily_share_by_scores(share: float, history: History, panel: Panel, raw: Array) -> float:
    """`share`, moved by how the learned trend did against the weekly mix in the last weeks."""
    row, column = panel.position(history)
    daily = weekly = 1.0
    ages = 0
    for age, logs in past_forecasts(history, learned_trend.raw_forecast):
        observed = panel.outcomes[row, column - age]
        daily += np.nansum(weighted_interval_score(np.expm1(logs), observed))
        weekly += np.nansum(weighted_interval_score(np.expm1(raw[row, column - age]), observed))
        ages += 1
    sharpness = ENSEMBLE.daily_sharpness * ages / DAILY.past_weeks
    odds = share / (1 - share) * (weekly / daily) ** sharpness
    return float(odds / (1 + odds))
