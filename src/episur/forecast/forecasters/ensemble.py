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
from episur.forecast.intervals import PAST_WEEKS, allowing_growth, past_forecasts, to_counts
from episur.forecast.panel import Panel
from episur.forecast.scores import weighted_interval_score
from episur.forecast.weekly import is_weekly

DAILY_MIX = {learned_trend.forecast: 0.85, damped_trend.forecast: 0.15}
WEEKLY_MODELS = (influenza_trend, seasonal_trend, autoregression)
WEEKLY_MIXES = {
    "influenza": (0.55, 0.25, 0.2),
    "dengue": (0.0, 0.75, 0.25),
    "covid-19": (0.0, 0.5, 0.5),
}
# The share of the daily mix, for daily counts and for weekly ones.
DAILY_SHARES = {"influenza": (0.3, 0.0), "dengue": (0.3, 0.0), "covid-19": (1.0, 0.4)}
_DAILY_SHARES_OTHERWISE = (0.8, 0.0)
# Daily counts gain from the weekly mix only once they have seasons to learn from.
_DAYS_FOR_SEASONS = 550
# With a long record, a score that is 1% worse divides a mix's weight by exp(this / 100).
_WEEKLY_SHARPNESS, _DAILY_SHARPNESS = 30, 3
_WEEKS_FOR_HALF_SHARPNESS = 10


def forecast(history: History, panel: Panel) -> Prediction:
    share = _daily_share(panel.disease, history.periods)
    is_chosen = share and panel.disease not in DAILY_SHARES
    if share == 1 or (is_chosen and len(history) < _DAYS_FOR_SEASONS):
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


def reads_days_only(disease: str, counts: Observations) -> bool:
    """Whether the ensemble for these counts leaves out the weekly mix, and so the other places."""
    return _daily_share(disease, counts) == 1


def _daily_share(disease: str, counts: Observations) -> float:
    return DAILY_SHARES.get(disease, _DAILY_SHARES_OTHERWISE)[is_weekly(counts)]


def _daily_mix(history: History) -> Array:
    parts = (part * np.log1p(each(history).quantiles) for each, part in DAILY_MIX.items())
    return np.asarray(sum(parts))


def _weekly_mix(history: History, panel: Panel) -> tuple[Array, Array]:
    """The weights of `WEEKLY_MODELS` for this place, and every place's forecasts under its own."""
    if panel.disease in WEEKLY_MIXES:
        mixes = [WEEKLY_MIXES[panel.disease]]
    else:
        # A choice by past scores must not reward weights for having seen those very weeks.
        mixes = [
            mix
            for mix in WEEKLY_MIXES.values()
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
    logs *= weeks / (weeks + _WEEKS_FOR_HALF_SHARPNESS)
    odds = np.exp(-_WEEKLY_SHARPNESS * (logs + logs.mean(axis=0)) / 2)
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
    odds = share / (1 - share) * (weekly / daily) ** (_DAILY_SHARPNESS * ages / PAST_WEEKS)
    return float(odds / (1 + odds))
