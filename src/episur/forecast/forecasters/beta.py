"""The three proposals of García Clúa et al. (2022), as forecasters."""

from collections.abc import Callable
from functools import partial

import numpy as np

from episur.core.arrays import Array
from episur.core.dates import WEEK
from episur.families.sir_beta.beta_estimates import (
    ProposalFit,
    estimate_daily,
    estimate_phased,
    estimate_windowed,
)
from episur.families.sir_beta.beta_proposals import implied_active
from episur.forecast.forecasters.compartments import DAYS_AHEAD, population
from episur.forecast.history import History
from episur.forecast.intervals import RawForecast, Rescaled, from_point_forecast
from episur.forecast.tuning import FITTED_WEEKS
from episur.forecast.weekly import by_week
from episur.forecast.wording import not_enough, note
from episur.models.sir_beta import SirBeta

# Logarithms need an active count above zero.
_LEAST_ACTIVE = 0.1
_DAYS_FOR_PHASES = 3 * WEEK


def fit_proposal(
    estimate: Callable[[Array, SirBeta, int], ProposalFit], weeks: int, history: History
) -> RawForecast:
    """Fit a proposal to the active cases of the last `weeks`, and project new cases."""
    if estimate is estimate_phased and len(history) < _DAYS_FOR_PHASES:
        raise not_enough("too_short", needed=_DAYS_FOR_PHASES, days=len(history))
    people, notes = population(history)
    if not history.weekly[-1]:
        raise not_enough("few_cases")
    active = _active(history.daily, SirBeta.recovery_rate)[-weeks * WEEK - 1 :]
    removed = max(history.total - history.weekly[-weeks:].sum() - active[0], 0)
    if active.max() >= people - removed:
        raise not_enough("small_population", population=people, cases=history.total)
    fit = estimate(active, SirBeta(people - removed), DAYS_AHEAD)
    if not fit.converged:
        notes.append(note("not_converged"))
    elif fit.at_bound or fit.undetermined:
        notes.append(note("loose_fit"))
    return from_point_forecast(history, by_week(fit.course.new_cases[-DAYS_AHEAD:]), *notes)


def _active(new: Array, recovery_rate: float) -> Array:
    """The model's own count of active cases, from a steady start.

    Reported recoveries follow another rate than the model's, which would scale its new cases.
    """
    active = implied_active(new[:WEEK].mean() / recovery_rate, new, recovery_rate)
    return np.maximum(active, _LEAST_ACTIVE)


daily = Rescaled(partial(fit_proposal, estimate_daily, FITTED_WEEKS.beta_daily))
phased = Rescaled(partial(fit_proposal, estimate_phased, FITTED_WEEKS.beta_phased))
# Windows of a week, for the paper's eight days, cancel the weekday pattern.
_estimate_by_week = partial(estimate_windowed, window_days=WEEK)
windowed = Rescaled(partial(fit_proposal, _estimate_by_week, FITTED_WEEKS.beta_windowed))
