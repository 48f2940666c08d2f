"""The recent growth of log weekly cases goes on, and about halves each week."""

import numpy as np

from episur.forecast.history import History
from episur.forecast.hub import HORIZONS
from episur.forecast.intervals import RawForecast, Rescaled, from_point_forecast
from episur.forecast.tuning import DAMPED


def raw_forecast(history: History) -> RawForecast:
    changes = np.diff(np.log(history.weekly[-3:] + DAMPED.added_events))
    last, before = DAMPED.weights
    growth = np.clip(last * changes[-1] + before * changes[0], -DAMPED.steepest, DAMPED.steepest)
    logs = np.log1p(history.weekly[-1]) + growth * np.cumsum(DAMPED.damping**HORIZONS)
    return from_point_forecast(history, np.expm1(logs))


forecast = Rescaled(raw_forecast)
