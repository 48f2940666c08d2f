"""SIRU's rates by linear least squares: a first guess, and a quick judge of breaks.

The growth of the weekly cases gives a rough tau for each day. Near the solution under that tau, the
logarithm of the weekly cases is linear in log tau, and so in the mu_i.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.ndimage import gaussian_filter1d

from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.models.piecewise_siru import PiecewiseSiru, SiruStart, accumulate, both_ends
from episur.models.siru import EarlyGrowth, Siru

# A week's sum has no weekday pattern.
_WEEK = 7
# However many they are, weekly cases scatter by about a tenth around a smooth curve.
_SCATTER = 0.1
# Per day. A mu_i that few reports bear on is drawn towards zero, as by a prior of this spread.
_USUAL_CHANGE = 0.05
# Likewise for the logs of I and tau at the start, towards their rough values.
_START_SPREADS = [2.0, 1.0]


def fit_early_growth(days: Array, cases: Array) -> EarlyGrowth:
    """Least squares on log(CR + 1). Unknown counts are left out."""
    days, cases = known_counts(days, cases)
    if len(days) < 3:
        raise InputError("Early growth needs cumulative cases on at least three days.")
    rate, level = np.polyfit(days, np.log1p(cases), 1)
    if rate <= 1e-6:
        raise InputError("Cases do not grow in the early period, so SIRU has no start day.")
    return EarlyGrowth(scale=float(np.exp(level)), rate=float(rate))


def known_counts(days: Array, cases: Array) -> tuple[Array, Array]:
    days, cases = np.asarray(days, float), np.asarray(cases, float)
    return days[np.isfinite(cases)], cases[np.isfinite(cases)]


@dataclass(frozen=True)
class LinearEstimate:
    """`cost` is the weighted sum of squares on the log scale, counting each week once."""

    start: SiruStart
    decay_rates: Array
    cost: float


class LinearisedSiru:
    """SIRU near the cumulative `cases` on `days`.

    `start` is held if it is a `SiruStart`. If it is a day, I and tau on that day are estimated.
    """

    def __init__(self, model: Siru, days: Array, cases: Array, start: SiruStart | float) -> None:
        days, cases = known_counts(days, cases)
        if len(days) < 3 or not (np.diff(days) > 0).all():
            raise InputError("SIRU needs cumulative cases on at least three days, in order.")
        daily = np.arange(days[0], days[-1] + 0.5)
        # A later correction shows the totals before it to have been too high.
        totals = np.interp(daily, days, np.minimum.accumulate(cases[::-1])[::-1])
        middles = np.arange(len(daily) - 1)
        first = np.maximum(middles - _WEEK // 2, 0)
        last = np.minimum(middles + _WEEK // 2 + 1, len(daily) - 1)
        weekly = totals[last] - totals[first] + 0.5
        log_new = gaussian_filter1d(np.log(weekly / (last - first)), _WEEK / 2, mode="nearest")
        fastest_fall = 0.7 * min(model.onset_rate, model.recovery_rate)
        growth = np.maximum(np.gradient(log_new), -fastest_fall)
        left = np.maximum(1 - totals[1:] / (model.reported_fraction * model.population), 0.05)
        rough = np.array([model.transmission_for(each) for each in growth]) / left

        self.model, self.holds_start = model, isinstance(start, SiruStart)
        if not isinstance(start, SiruStart):
            ill = np.exp(log_new[0]) / model.reporting_rate
            start = SiruStart.under_way(model, start, totals[0], ill, rough[0])
        self.start = start
        self.times, rows = PiecewiseSiru(model, start, []).grid(daily)
        log_rate = np.interp(self.times, daily[1:], np.log(rough))
        solution = model.solve(start.state, self.times, both_ends(log_rate), derivatives=True)
        # By log tau at each time, and last by the log of the number ill at the start.
        count = len(self.times)
        by_state = np.zeros((len(start.state), count + 1))
        by_state[1:, -1] = start.state[1:]
        slopes = accumulate(solution.sensitivity(by_state, both_ends(np.eye(count, count + 1))))
        reported, first, last = accumulate(solution.flows)[:, 0], rows[first], rows[last]
        expected = reported[last] - reported[first] + 0.5
        # Each day is in seven of the weeks.
        weight = 1 / np.sqrt(_WEEK * (_SCATTER**2 + 1 / weekly))
        slopes = (slopes[last] - slopes[first]) * (weight / expected)[:, None]
        self._by_log_rate, self._by_ill = slopes[:, :-1], slopes[:, -1]
        away = log_rate - np.log(start.transmission)
        self._target = weight * np.log(weekly / expected) + self._by_log_rate @ away

    def estimate(self, breaks: Sequence[float]) -> LinearEstimate:
        """The mu_i of these breaks, and the start."""
        design = self._design(breaks)
        spreads = [_USUAL_CHANGE] * len(breaks) + ([] if self.holds_start else _START_SPREADS)
        design = np.vstack([design, np.diag(1 / np.array(spreads))])
        target = np.append(self._target, np.zeros(len(spreads)))
        values = np.asarray(np.linalg.lstsq(design, target)[0], float)
        start, cost = self.start, float(np.sum((design @ values - target) ** 2))
        if not self.holds_start:
            ill, rate = np.exp(values[-2:]) * [start.state[1], start.transmission]
            start = SiruStart.under_way(self.model, start.day, start.cases, ill, rate)
        return LinearEstimate(start, values[: len(breaks)], cost)

    def gains(self, breaks: Sequence[float], days: Array) -> Array:
        """About how far one more break, on each of `days`, would lower the cost."""
        basis = np.linalg.qr(self._design(breaks))[0]
        bends = self._by_bend[:, np.searchsorted(self.times, days)]
        bends = bends - basis @ (basis.T @ bends)
        return (self._target @ bends) ** 2 / (np.sum(bends**2, axis=0) + _USUAL_CHANGE**-2)

    @cached_property
    def _by_bend(self) -> Array:
        """The effect of a change in the trend of log tau at each time."""
        return self._by_log_rate @ np.maximum(self.times[:, None] - self.times, 0)

    def _design(self, breaks: Sequence[float]) -> Array:
        exposure = PiecewiseSiru(self.model, self.start, breaks).exposure(self.times)
        start = [] if self.holds_start else [self._by_ill, self._by_log_rate.sum(axis=1)]
        return np.column_stack([self._by_log_rate @ exposure, *start])
