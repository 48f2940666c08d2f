"""Proposal 1 of García Clúa et al. (2022): a smooth daily β, held at its last value."""

from episur.forecast.calibration import Calibrated, Draft
from episur.forecast.forecasters.beta import draft_from
from episur.forecast.history import History
from episur.inference.beta_estimates import estimate_daily


def draft(history: History) -> Draft:
    return draft_from(estimate_daily, history, weeks=3)


forecast = Calibrated(draft)
