"""The hubs' flat baseline. As the yardstick, it takes the counts as reported."""

import numpy as np

from episur.forecast.baseline import flat_baseline
from episur.forecast.history import History, Prediction
from episur.forecast.weekly import whole_weeks


def forecast(history: History) -> Prediction:
    days = np.arange(len(history))
    totals = np.interp(days, days[history.known], history.cases[history.known])
    return Prediction(flat_baseline(whole_weeks(totals)))
