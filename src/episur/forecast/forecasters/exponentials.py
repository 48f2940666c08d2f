"""Two exponentials through the cases of the last three weeks, as in the GUIAD note (2020)."""

import numpy as np

from episur.core.dates import WEEK
from episur.families.exponentials.exponential_sums import fit_sum
from episur.forecast.history import History
from episur.forecast.hub import HORIZONS
from episur.forecast.intervals import RawForecast, Rescaled, from_point_forecast
from episur.forecast.tuning import FITTED_WEEKS
from episur.forecast.wording import not_enough, note

_TERMS = 2


def raw_forecast(history: History) -> RawForecast:
    if not history.weekly[-1]:
        raise not_enough("few_cases")
    totals = np.cumsum([0, *history.daily[-FITTED_WEEKS.exponentials * WEEK :]])
    days = np.arange(1 - len(totals), 1)
    fit = fit_sum(days, totals, _TERMS, quick=True)
    notes = [] if fit.converged else [note("not_converged")]
    with np.errstate(over="ignore", invalid="ignore"):
        weekly = np.diff(fit.curve(WEEK * np.append(0.0, HORIZONS)))
    return from_point_forecast(history, weekly, *notes)


forecast = Rescaled(raw_forecast)
