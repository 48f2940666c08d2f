"""The recent growth of log weekly cases goes on, and about halves each week."""

import numpy as np

from episur.forecast.calibration import Calibrated, Draft, around
from episur.forecast.history import History
from episur.forecast.hub import HORIZONS

_DAMPING = 0.55
_STEEPEST = 0.6


def draft(history: History) -> Draft:
    # The added cases keep a change from one case to three from reading as a trend.
    changes = np.diff(np.log(history.weekly[-3:] + 5))
    growth = np.clip(0.9 * changes[-1] + 0.1 * changes[0], -_STEEPEST, _STEEPEST)
    logs = np.log1p(history.weekly[-1]) + growth * np.cumsum(_DAMPING**HORIZONS)
    return around(history, np.expm1(logs))


forecast = Calibrated(draft)
