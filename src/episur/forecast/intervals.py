"""Prediction intervals, rescaled by a forecaster's own past errors.

All is on the scale log(1 + count). A forecaster gives raw quantiles. Their spread about the median
is then multiplied by the factor that its raw forecasts of the weeks before turned out to need.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from episur.core.arrays import Array
from episur.core.dates import WEEK
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence
from episur.forecast.history import LEAST_DAYS, History, Prediction
from episur.forecast.hub import HORIZONS, LEVELS, MEDIAN
from episur.forecast.panel import Panel
from episur.forecast.scores import interval
from episur.forecast.tuning import DAILY, PLAUSIBLE, STEADY
from episur.forecast.weekly import by_week, without_holes
from episur.forecast.wording import not_enough, note

_NORMAL_90 = 2 * 1.645
# The share of the way to steady growth by which each level moves: all of it from 0.95 up.
_TAIL = ((LEVELS - 0.8) / 0.15).clip(0, 1) ** 2


def _student(levels: Array | float) -> Array:
    """Quantiles of Student's t with four degrees of freedom, which have a closed form."""
    root = np.sqrt(4 * levels * (1 - levels))
    return 2 * np.sign(levels - 0.5) * np.sqrt(np.abs(np.cos(np.arccos(root) / 3) / root - 1))


# The sizes of a calibrated forecast's errors, in half-widths of its 90% interval.
_EXPECTED_ERRORS = _student(0.5 + (np.arange(100) + 0.5) / 200) / _student(0.95)
_EXPECTED_QUANTILES = np.quantile(_EXPECTED_ERRORS, DAILY.matched_coverages, method="inverted_cdf")
STUDENT_SHAPE = _student(LEVELS) * np.where(LEVELS > 0.5, DAILY.upper_tail, 1)


class RawForecast(NamedTuple):
    """Quantiles of log(1 + count), before their spread is rescaled."""

    logs: Array
    notes: tuple[Sentence, ...] = ()


def from_point_forecast(history: History, weekly: Array, *notes: Sentence) -> RawForecast:
    """Quantiles about a point forecast of each week, with the spread usual in other countries."""
    if np.isnan(weekly).any():
        raise not_enough("failed_fit")
    most = _ceiling(history)
    if (weekly > most).any():
        first = int(np.argmax(weekly > most))
        notes += (note("runaway", most=float(most[first]), week=first + 1),)
    weekly = np.clip(weekly, 0, most)
    spread = np.sqrt((DAILY.first_week_sd * HORIZONS**DAILY.horizon_power) ** 2 + 2 / (weekly + 4))
    return RawForecast(np.log1p(weekly)[:, None] + spread[:, None] * STUDENT_SHAPE, notes)


@dataclass(frozen=True)
class Rescaled:
    """A forecaster: `raw`, rescaled. Its own spread weighs as much as `prior_weight` errors."""

    raw: Callable[[History], RawForecast]
    prior_weight: float = DAILY.prior_errors

    def __call__(self, history: History, panel: Panel | None = None) -> Prediction:
        logs, notes = history.cached(self.raw)
        logs = np.maximum(logs, 0)
        median = logs[:, [MEDIAN]]
        logs = median + (logs - median) * history.cached(self._factor)
        return Prediction(to_counts(history, logs), notes)

    def _factor(self, history: History) -> float:
        errors = [_EXPECTED_ERRORS]
        weights = [np.full(len(_EXPECTED_ERRORS), self.prior_weight / len(_EXPECTED_ERRORS))]
        observed = np.log1p(by_week(without_holes(history.reported)).clip(0))
        for age, logs in past_forecasts(history, self.raw):
            seen = HORIZONS[:age]
            errors.append(_sizes(logs[:age], observed[seen - 1 - age]))
            weights.append(DAILY.weekly_discount ** (age - seen) / seen)
        # Quantiles, unlike a mean, are not carried off by the error that a backlog dump makes.
        needed = np.quantile(
            np.concatenate(errors),
            DAILY.matched_coverages,
            weights=np.concatenate(weights),
            method="inverted_cdf",
        )
        return float(np.clip(np.mean(needed / _EXPECTED_QUANTILES), *DAILY.factor_limits))


def past_forecasts(
    history: History, raw: Callable[[History], RawForecast]
) -> Iterator[tuple[int, Array]]:
    """Raw forecasts from each of the last weeks that allows one, with its age in weeks."""
    for age in range(1, min(DAILY.past_weeks, (len(history) - LEAST_DAYS) // WEEK) + 1):
        past = history.earlier(WEEK * age)
        if len(past) == len(history) - WEEK * age and past.total > 0:
            with suppress(NotEnoughData):
                yield age, np.maximum(past.cached(raw).logs, 0)


def to_counts(history: History, logs: Array) -> Array:
    """Log quantiles as counts: widened by the nowcast's uncertainty, and kept plausible."""
    median, (lower, upper) = logs[:, [MEDIAN]], interval(logs, 90)
    spread = (upper - lower)[:, None] / _NORMAL_90 + 0.01
    from_nowcast = PLAUSIBLE.nowcast_effect * history.nowcast_log_sd
    logs = median + (logs - median) * np.hypot(1, from_nowcast / spread)
    most = PLAUSIBLE.greatest_tail * _ceiling(history)
    if not history.reported[-WEEK:].any():
        # A silent week is no sign of growth: at worst its backlog arrives.
        most = np.minimum(most, PLAUSIBLE.greatest_backlog * _recent_level(history))
    return np.expm1(np.clip(logs, 0, np.log1p(most)[:, None]))


def allowing_growth(history: History, logs: Array) -> Array:
    """Raise the upper tail, so that after steady growth the 90% interval holds its continuation.

    Steady growth is the slowest of the last three weeks', less a quarter of their range.
    """
    # The added events keep a change from one event to three from reading as growth.
    growth = np.diff(np.log(history.weekly[-STEADY.weeks - 1 :] + 2))
    if len(growth) < STEADY.weeks - 1 or growth.min() <= 0:
        return logs
    rate = min(growth.min() - np.ptp(growth) / 4, np.log(STEADY.fastest_ratio)) + STEADY.margin
    continued = np.log1p(history.weekly[-1]) + rate * HORIZONS
    return logs + np.maximum(continued - interval(logs, 90)[1], 0)[:, None] * _TAIL


def _sizes(logs: Array, observed: Array) -> Array:
    """Each error, in units of the distance from the median to that end of the 90% interval."""
    median, (lower, upper) = logs[:, MEDIAN], interval(logs, 90)
    reach = np.where(observed > median, upper - median, median - lower)
    return np.abs(observed - median) / (reach + 0.01)


def _ceiling(history: History) -> Array:
    return PLAUSIBLE.greatest_rise * HORIZONS * _recent_level(history)


def _recent_level(history: History) -> float:
    return history.weekly[-PLAUSIBLE.recent_weeks :].max() + PLAUSIBLE.added_events
