"""Telling the epidemic from its reporting: corrections, silent days and backlog dumps.

Each function takes rows of daily new cases, oldest first, and sees nothing beyond a row's end.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from episur.forecast.hub import WEEK

WINDOW = 9 * WEEK
LONGEST_DELAY = 2 * WEEK
_DUMP_RATIO = 3.0
_DUMP_MARGIN = 20.0


def recent_days(cumulative: np.ndarray) -> np.ndarray:
    """New cases on the last `WINDOW` days. A shorter series repeats its first week backwards."""
    new = np.diff(cumulative[-WINDOW - 1 :])
    return np.concatenate([new[np.arange(len(new) - WINDOW, 0) % WEEK], new])


def settled(new: np.ndarray) -> np.ndarray:
    """Daily cases as they would have read had each day been reported on time.

    A row's first week is rough, as its reports may cover days before it.
    """
    days = np.arange(new.shape[1])
    new = np.where(new < 0, np.maximum(_week_before(new), 0), new)

    reported = new > 0
    latest = np.maximum.accumulate(np.where(reported, days, -1), axis=1)
    previous = np.pad(latest[:, :-1], [(0, 0), (1, 0)], constant_values=-1)
    rate = _without_dumps(new / np.minimum(days - previous, LONGEST_DELAY))

    following = np.minimum.accumulate(np.where(reported, days, days[-1])[:, ::-1], axis=1)[:, ::-1]
    spread = np.take_along_axis(rate, following, axis=1) * (following - days < LONGEST_DELAY)

    # Days since the last report are taken as late, not as free of cases, for up to a week.
    silence = days - latest[:, -1:]
    last_week = (spread * (silence > -WEEK)).sum(axis=1, keepdims=True)
    return np.where((silence > 0) & (silence <= WEEK), last_week / WEEK, spread)


def _without_dumps(rate: np.ndarray) -> np.ndarray:
    """Cut a report far above those of the two weeks before and the week after to their level."""
    padded = np.pad(rate, [(0, 0), (2 * WEEK, WEEK)])
    around = np.sort(sliding_window_view(padded, 3 * WEEK + 1, axis=1), axis=2)
    # Among daily reports the third highest is the yardstick, so that two dumps cannot hide each
    # other. Weekly reports are too few for that, and real growth sets them further apart.
    frequent = around[..., -WEEK] > 0
    usual = np.where(frequent, around[..., -3], around[..., -2])
    most = usual * np.where(frequent, _DUMP_RATIO, 2 * _DUMP_RATIO) + _DUMP_MARGIN
    # What takes a dump's place keeps the weekday's dip, or it would read as a rise.
    dip = _week_before(rate / np.maximum(usual, 1))
    instead = usual * np.where(dip > 0, np.minimum(dip, 1), 1)
    return np.where((usual > 0) & (rate > most), instead, rate)


def _week_before(daily: np.ndarray) -> np.ndarray:
    """The same weekday a week earlier or, in the first week, a week later."""
    return np.concatenate([daily[:, WEEK : 2 * WEEK], daily[:, :-WEEK]], axis=1)
