"""Whether a place's data can support a forecast, and what its reader should know about them."""

import numpy as np

from episur.core.dates import WEEK
from episur.core.text import Sentence
from episur.forecast.history import LEAST_DAYS, History
from episur.forecast.tuning import CHECKS
from episur.forecast.wording import not_enough, note


def require_enough(history: History) -> None:
    if not len(history):
        raise not_enough("no_counts")
    if len(history) < LEAST_DAYS:
        raise not_enough("too_short", needed=LEAST_DAYS, days=len(history))
    counts = int((history.periods.first_days > history.reference_date - CHECKS.checked_days).sum())
    if counts < CHECKS.fewest_counts:
        raise not_enough("too_sparse", needed=CHECKS.fewest_counts, counts=counts)
    if max(history.total, history.periods.values.max()) <= 0:
        raise not_enough("no_cases", date=str(history.reference_date))


def caveats(history: History) -> list[Sentence]:
    found, periods = [], history.periods
    if len(history) < CHECKS.short_record_days:
        found.append(note("short_record", days=len(history)))
    is_recent = periods.dates[1:] > history.reference_date - CHECKS.checked_days
    gap = int(np.diff(periods.dates).astype(int)[is_recent].max()) - 1
    if gap >= WEEK:
        found.append(note("gap", days=gap))
    silence = int(np.cumprod(history.reported[::-1] <= 0).sum())
    if silence >= WEEK:
        found.append(note("silence", days=silence))
    reported, adjusted = float(history.reported[-WEEK:].sum()), float(history.weekly[-1])
    if history.uncorrected is not None:
        so_far = float(History(history.uncorrected).reported[-WEEK:].sum())
        if _differs(reported, so_far):
            found.append(note("nowcast", reported=so_far, expected=reported))
    if _differs(reported, adjusted):
        found.append(note("adjusted", reported=reported, adjusted=adjusted))
    return found


def _differs(count: float, other: float) -> bool:
    return abs(count - other) > CHECKS.notable_share * other + CHECKS.notable_events
