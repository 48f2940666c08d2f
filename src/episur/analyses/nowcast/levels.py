"""How large each period will be, from its own reports and the trend of the periods before it.

Dividing a count by its completeness fails when few of its reports have come. So periods' sizes are
filtered through time, as a level with a damped trend on the log scale, and a count moves the level
as far as it can be trusted. With no reports yet this is a forecast; with most, the chain ladder.
"""

from dataclasses import dataclass

import numpy as np

from episur.analyses.nowcast.delays import Delays, chain_variance
from episur.analyses.nowcast.triangle import Triangle
from episur.analyses.nowcast.tuning import LEVEL, TIMING
from episur.core.arrays import Array, Mask
from episur.core.dates import WEEK


@dataclass(frozen=True, eq=False)
class Levels:
    """`size` times the share to come is the expected number to come, for each cell of the triangle.

    `variance` is that of the logarithm of `size`. The `ahead` ones are for the periods that ended
    after the newest version, youngest first.
    """

    size: Array
    variance: Array
    size_ahead: Array
    variance_ahead: Array


class _Trend:
    """A Kalman filter of a log level and its damped slope, for all origins at once."""

    def __init__(self, level: Array, change: float, weeks: float):
        self.change, self.kept = change, LEVEL.weekly_damping**weeks
        self.usual_slope_variance = LEVEL.trend_share * change * min(weeks, 1)
        self.level, self.slope = level, np.zeros(len(level))
        self.level_variance, self.covariance = np.ones(len(level)), np.zeros(len(level))
        self.slope_variance = np.full(len(level), self.usual_slope_variance)

    def advance(self) -> None:
        kept = self.kept
        self.slope = kept * self.slope
        self.level = np.maximum(self.level + self.slope, np.log(LEVEL.least_events))
        carried = kept**2 * self.slope_variance
        self.level_variance += 2 * kept * self.covariance + carried + self.change
        self.covariance = kept * self.covariance + carried
        self.slope_variance = carried + (1 - kept**2) * self.usual_slope_variance

    def update(self, step: Array, variance: Array) -> None:
        """Take in an observation with this total `variance`; `step` is its error over that."""
        self.level += self.level_variance * step
        self.slope += self.covariance * step
        self.slope_variance -= self.covariance**2 / variance
        left = 1 - self.level_variance / variance
        self.covariance *= left
        self.level_variance *= left


def estimate_levels(
    triangle: Triangle, delays: Delays, series: Array, closed: Mask, ahead: int
) -> Levels:
    """Filter each origin's periods, oldest first.

    `series` is the newest version of all periods up to the last origin's latest. `closed` marks the
    origins that are holidays. The last origin's trend is carried `ahead` periods further.
    """
    origins, columns = triangle.counts.shape
    series = np.pad(series.clip(0), (max(origins + columns + LEVEL.warm_up - len(series), 0), 0))
    completed = series.copy()
    completed[-columns:] /= delays.completeness[-1, ::-1].clip(1e-3)
    usable = len(series) - int((delays.completeness[-1] < LEVEL.least_completeness).sum())
    weekday = _weekday_effects(completed[:usable], len(series) + ahead, triangle.period)
    change, usual_scatter = _variances(completed[:usable] / weekday[:usable], triangle.period)
    holiday = np.pad(closed & (triangle.period == 1), (len(series) - origins, 0))
    scatter = usual_scatter + LEVEL.holiday_scatter_sd**2 * holiday

    # A row for each step of the filter, and a column for each origin.
    steps = np.arange(columns + LEVEL.warm_up)[::-1, None]
    periods = len(series) - origins + np.arange(origins) - steps
    counts, shares = series[periods], np.ones(periods.shape)
    counts[LEVEL.warm_up :] = triangle.counts.T[::-1]
    shares[LEVEL.warm_up :] = delays.completeness.T[::-1]
    unknown, counts = np.isnan(counts), np.nan_to_num(counts).clip(0)
    late = _timing_variance(triangle, delays) * (1 - shares).clip(0)
    timing = late * (1 - shares)
    unsure = chain_variance(triangle, delays) + (delays.unsure_share / delays.completeness) ** 2
    timing[LEVEL.warm_up :] += unsure.T[::-1]

    start = np.log((counts[0] + 0.5) / weekday[periods[0]])
    trend = _Trend(start, change, triangle.period / WEEK)
    size, variance = np.ones((2, *periods.shape))
    for row in range(1, len(periods)):
        trend.advance()
        count, period = counts[row], periods[row]
        prior = np.exp(trend.level) * weekday[period]
        due = shares[row] * prior
        is_missing = unknown[row] | ((count == 0) & (due > LEVEL.silent_events))
        noise = timing[row] + 1 / due + 1e9 * is_missing
        excess = np.log((count + 1) / (due + 1)).clip(0) ** 2 / LEVEL.jump_sds**2
        usual = trend.level_variance + scatter[period] + timing[row] + 1 / (count + 1)
        trend.level_variance += (excess - usual).clip(0) * LEVEL.jump_sds**2
        spread = trend.level_variance + scatter[period]
        total = spread + noise
        surprise = (count / due - 1) / total
        ratio = 1 + spread * surprise
        # Reports that are merely early or late are taken from, or added to, those to come.
        size[row] = prior * np.maximum(ratio - late[row] * shares[row] * surprise, ratio / 2)
        variance[row] = spread * noise / total
        trend.update(np.log(ratio) / spread, total)

    size_ahead, variance_ahead = np.zeros((2, ahead))
    for row in range(ahead):
        trend.advance()
        size_ahead[row] = np.exp(trend.level[-1]) * weekday[len(series) + row]
        variance_ahead[row] = trend.level_variance[-1] + usual_scatter
    young_first = slice(None, LEVEL.warm_up - 1, -1)
    return Levels(
        size[young_first].T, variance[young_first].T, size_ahead[::-1], variance_ahead[::-1]
    )


def _timing_variance(triangle: Triangle, delays: Delays) -> float:
    """How much the log odds that a report has come differ between periods, beyond chance.

    Successive periods are compared at the same age, so that drift does not count.
    """
    share, since = delays.completeness, delays.added_since - delays.removed_since
    size = triangle.counts[triangle.newest].clip(1) / (share + since)
    binomial = size * share * since.clip(1e-6) / (share + since)
    squares = np.diff((triangle.counts - size * share) / binomial, axis=0) ** 2 / 2
    chance = (1 / binomial[1:] + 1 / binomial[:-1]) / 2
    known, prior = ~np.isnan(squares), TIMING.prior_sd**2
    # Half-complete counts tell most, if they are large and have since been completed.
    weights = (4 * share * since).clip(0, 1)[1:] * triangle.weights(TIMING.half_life)[-1, 1:, None]
    weights = weights[known] / (1 + chance[known] / prior) ** 2
    total = weights @ (squares - chance)[known].clip(-4, 4) + TIMING.prior_periods * prior
    measured = float(total / (weights.sum() + TIMING.prior_periods))
    return TIMING.margin * max(measured, TIMING.least_sd**2)


def _weekday_effects(counts: Array, length: int, period: int) -> Array:
    """Each period's weekday's share of the last weeks' events, with a mean of 1."""
    if period > 1:
        return np.ones(length)
    days = np.arange(len(counts))[-LEVEL.weekday_weeks * WEEK - 6 :]
    weekly = np.convolve(counts[days], np.ones(WEEK) / WEEK, "same")[3:-3]
    days = days[3:-3]
    observed, expected = (np.bincount(days % WEEK, part, WEEK) for part in (counts[days], weekly))
    effects = (observed + LEVEL.weekday_prior_events) / (expected + LEVEL.weekday_prior_events)
    return (effects / effects.mean())[np.arange(length) % WEEK]


def _variances(counts: Array, period: int) -> tuple[float, float]:
    """The variance of a step in the log level, and that of a period about it, beyond Poisson's."""
    counts = counts[np.argmax(counts > 0) :][-LEVEL.periods :] + 0.5
    weeks, lag = period / WEEK, WEEK if period == 1 else 2

    def excess(lag: int) -> float:
        earlier, later = counts[:-lag], counts[lag:]
        poisson = 2 / np.maximum((earlier + later) / 2, 1)
        weights = 1 / (poisson + 0.05) ** 2
        squares = np.minimum(np.log(later / earlier) ** 2 - poisson, 1)
        presumed = LEVEL.prior_weekly_sd**2 * weeks * lag
        total = weights @ squares + LEVEL.prior_weight * presumed
        return float(total / (weights.sum() + LEVEL.prior_weight))

    near, far = excess(1), excess(lag)
    change = max((far - near) / (lag - 1), LEVEL.least_weekly_sd**2 * weeks)
    return change, max((near - change) / 2, LEVEL.least_scatter_sd**2)
