"""Growth as it went on in other countries' COVID-19 counts, after days like these."""

from pathlib import Path

import numpy as np

from episur.forecast.history import History
from episur.forecast.intervals import RawForecast, Rescaled
from episur.forecast.learned.daily_features import describe, recent_days
from episur.forecast.learned.network import load_weights
from episur.forecast.tuning import DAILY

WEIGHTS = Path(__file__).with_name("learned_trend.json")


def raw_forecast(history: History) -> RawForecast:
    published, adjusted = recent_days(history)
    features, level = describe(published[None], adjusted[None], np.array([len(history)]))
    return RawForecast(level[0] + load_weights(WEIGHTS).growth(features)[0])


forecast = Rescaled(raw_forecast, prior_weight=DAILY.learned_prior_errors)
