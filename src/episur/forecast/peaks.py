"""The week and the height of the season's peak.

Trajectories follow the ensemble for four weeks. Then each follows a past season, of this place or
of one in step with it, moved early or late and drifting away at random. Past seasons that resemble
the present one are drawn more often.
"""

from collections.abc import Sequence
from statistics import NormalDist

import numpy as np
import pandas as pd

from episur.core.arrays import Array
from episur.core.dates import WEEK
from episur.forecast.forecasters import ensemble
from episur.forecast.history import History
from episur.forecast.hub import HORIZONS, LEVELS, MEDIAN, Peak
from episur.forecast.learned.weekly_features import (
    HALF_YEAR,
    PAST_YEARS,
    YEAR,
    YEAR_DAYS,
    day_of_year,
)
from episur.forecast.panel import Panel
from episur.forecast.seasons import days_apart
from episur.forecast.tuning import PEAKS

_NORMAL = np.array([NormalDist().inv_cdf(level) for level in LEVELS])
_COLUMNS = [
    *("location", "reference_date", "season_first_date", "season_last_date"),
    *("peak_date", "peak_lower_date", "peak_upper_date", "height", "height_lower", "height_upper"),
    "probability_passed",
]


def forecast_peak(history: History, panel: Panel, seed: int) -> Peak | None:
    """The peak of the season that next week falls in. None without a yearly pattern to go by.

    A season is the 52 weeks around the day of the year on which the counts are centred.
    """
    panel = panel.for_place(history)
    row, column = panel.position(history)
    if np.isnan(panel.centres[row]):
        return None
    next_week = day_of_year(np.array([history.reference_date + WEEK]))[0]
    gone = min(int(days_apart(next_week, panel.winters[row, 0]) // WEEK) + HALF_YEAR, YEAR - 1)
    gone, now = max(gone, 0), panel.weekly.counts.shape[1] + column
    random = np.random.default_rng(seed)
    past = _past_seasons(panel, row, now, max(YEAR - gone, len(HORIZONS)), random)
    if past is None:
        return None
    quantiles = np.log1p(ensemble.forecast(history, panel).quantiles)
    recent = np.pad(panel.weekly.filled[row, : now + 1], (PEAKS.matched_weeks, 0), "edge")
    present = np.append(recent[-PEAKS.matched_weeks :], quantiles[:, MEDIAN])
    past = _resembling(past, present, random)
    # Second differences of independent errors are about twice their size.
    noise = panel.weekly.noise(YEAR)[row, now] / 2
    logs = _trajectories(quantiles, past[:, PEAKS.matched_weeks :], noise, random)
    future = np.expm1(logs.clip(0))
    seen = np.nan_to_num(np.append(np.zeros(gone), history.weeks))[len(history.weeks) :]
    season = np.hstack([np.tile(seen, (PEAKS.draws, 1)), future])[:, :YEAR]
    weeks = history.reference_date + WEEK * (np.arange(YEAR) - gone + 1)
    chances = np.bincount(season.argmax(axis=1), minlength=YEAR) / PEAKS.draws
    heights = np.rint(np.quantile(season.max(axis=1), LEVELS))
    return Peak(history.observations.place, history.reference_date, weeks, chances, heights)


def _past_seasons(
    panel: Panel, row: int, now: int, weeks: int, random: np.random.Generator
) -> Array | None:
    """Draws of log counts in the matched weeks and the `weeks` after, as past years had them."""
    weekly = panel.weekly
    is_known = np.isfinite(weekly.counts)
    apart = np.abs((panel.centres - panel.centres[row] + YEAR_DAYS / 2) % YEAR_DAYS - YEAR_DAYS / 2)
    seasons = [
        (other, start)
        for other in np.flatnonzero(apart <= PEAKS.in_step_days)
        for start in now - np.rint(np.arange(1, PAST_YEARS + 1) * YEAR_DAYS / WEEK).astype(int)
        if start >= 0 and is_known[other, start : start + weeks].mean() >= PEAKS.least_known
    ]
    if len(seasons) < PEAKS.fewest_seasons:
        return None
    rows, starts = np.array(seasons).T
    # The place's own seasons together weigh as much as all the others.
    is_own = rows == row
    chances = 1 / np.where(is_own, is_own.sum(), (~is_own).sum())
    drawn = random.choice(len(seasons), PEAKS.draws, p=chances / chances.sum())
    shifts = np.rint(random.normal(0, PEAKS.timing_sd_weeks, PEAKS.draws)).astype(int)
    # The smoothed counts lag by a week.
    starts = starts[drawn] + 1 + shifts
    columns = (starts[:, None] + np.arange(1 - PEAKS.matched_weeks, weeks + 1)).clip(0, now)
    usual = np.log1p(np.nanmean(weekly.counts, axis=1))
    level = usual[row] - usual[rows[drawn]] + random.normal(0, PEAKS.log_height_sd, PEAKS.draws)
    return np.asarray(weekly.smooth[rows[drawn, None], columns] + level[:, None])


def _resembling(past: Array, present: Array, random: np.random.Generator) -> Array:
    """The draws again, chosen by how like `present` their first weeks are in shape and level."""
    errors = past[:, : len(present)] - present
    distance = errors.var(axis=1) + errors.mean(axis=1) ** 2 / 8
    # Heavy tails leave a chance to every season when none is much alike.
    chances = (1 + distance / PEAKS.mismatch**2) ** -2.0
    return past[random.choice(PEAKS.draws, PEAKS.draws, p=chances / chances.sum())]


def _trajectories(
    quantiles: Array, past: Array, noise: float, random: np.random.Generator
) -> Array:
    """Log counts to come: from the log `quantiles` while they last, and then along `past`."""
    logs, errors = np.empty_like(past), random.normal(size=past.shape)
    score, correlation = random.normal(size=PEAKS.draws), PEAKS.horizon_correlation
    for week, levels in enumerate(quantiles):
        score = correlation * score + np.sqrt(1 - correlation**2) * errors[:, week]
        logs[:, week] = np.interp(score, _NORMAL, levels)
    gap = logs[:, len(quantiles) - 1] - past[:, len(quantiles) - 1]
    for week in range(len(quantiles), past.shape[1]):
        gap = PEAKS.persistence * gap + PEAKS.weekly_drift * errors[:, week]
        scatter = random.normal(0, min(noise, PEAKS.weekly_drift), PEAKS.draws)
        logs[:, week] = past[:, week] + gap + scatter
    return logs


def peak_table(peaks: Sequence[Peak]) -> pd.DataFrame:
    """A row for each peak: the medians and 90% intervals of its week and of its height."""
    rows = [
        (
            *(peak.place, peak.reference_date, peak.weeks[0], peak.weeks[-1]),
            *peak.weeks[np.searchsorted(peak.chances.cumsum(), [0.5, 0.05, 0.95])],
            *np.interp([0.5, 0.05, 0.95], LEVELS, peak.heights),
            peak.chances[peak.weeks <= peak.reference_date].sum(),
        )
        for peak in peaks
    ]
    return pd.DataFrame(rows, columns=_COLUMNS)
