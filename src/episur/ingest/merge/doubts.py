"""Warnings of what looks wrong in dates and weeks, but may be true. Nothing is changed."""

import datetime as dt
from collections.abc import Sequence

import numpy as np

from episur.core.dates import WEEK
from episur.ingest.findings import Findings, iso
from episur.ingest.flat_series import FlatSeries, ends

# Below this many events a week, a fall to a fraction or to none may be chance.
_BUSY = 20
# A fall to this share in one week is an R of about 0.15 for dengue, and 0.7 for influenza.
_INCOMPLETE = 0.4
_WEEKS_COMPARED = 3
# Dates that differ in their swapped day land a month apart.
_ALONE_DAYS = 20


def warn_of_last_week(
    counts: FlatSeries, quantity: str, places: Sequence[str], findings: Findings
) -> None:
    """Warn where the file's last week is far below each of those before it, or else their sum."""
    last_day = int(counts.day.max())
    last = counts[ends(counts.place)]
    last = last[(last.day == last_day) & (last.lengths == WEEK)]
    weeks = np.array([counts.at(last.key - WEEK * n) for n in range(_WEEKS_COMPARED + 1)])
    is_compared = ~np.isnan(weeks).any(axis=0)
    names, weeks = [places[i] for i in last.place[is_compared]], weeks[:, is_compared]
    if len(names) > 1 and not _is_incomplete(weeks).any():
        names, weeks = [""], weeks.sum(axis=1, keepdims=True)
    for i in np.flatnonzero(_is_incomplete(weeks)):
        about = {"quantity": quantity, "value": weeks[0, i], "before": weeks[1, i]}
        findings.add("warning.last_week", place=names[i], day=last_day, line=0, **about)


def _is_incomplete(weeks: np.ndarray) -> np.ndarray:
    """`weeks` has a column for each place, from its last week back."""
    lowest = weeks[1:].min(axis=0)
    return (lowest >= _BUSY) & (weeks[0] < _INCOMPLETE * lowest)


def warn_of_silent_weeks(counts: FlatSeries, quantity: str, findings: Findings) -> None:
    """Warn of a week or two in which no place has an event, between busy weeks."""
    last_day = int(counts.day.max())
    sums = np.bincount((last_day - counts.day) // WEEK, counts.value)[::-1]
    reported = np.flatnonzero(sums)
    before, after = reported[:-1], reported[1:]
    is_silent = np.isin(after - before, (2, 3)) & (np.minimum(sums[before], sums[after]) >= _BUSY)
    # Fortnightly reports leave every other week empty.
    if is_silent.any() and 4 * is_silent.sum() <= len(reported):
        day = last_day - WEEK * (len(sums) - 2 - int(before[is_silent][0]))
        count = (after - before - 1)[is_silent].sum()
        findings.add("warning.nobody", day=day, quantity=quantity, count=count)


def warn_of_swapped(days: np.ndarray, findings: Findings) -> None:
    """Warn of lone dates that would join the others if day and month changed places.

    `days` are the distinct ordinals, in order.
    """
    steps = np.diff(days)
    is_near = steps < _ALONE_DAYS
    if is_near.sum() < 2:
        return
    is_alone = ~np.append(is_near, False) & ~np.append(False, is_near)
    step, run = min(int(np.median(steps[is_near])), WEEK), set(days[~is_alone].tolist())
    swaps = {swap: day for day in days[is_alone].tolist() if (swap := _swapped(day))}
    joined = {swap for swap in swaps if swap in run}
    while found := {s for s in swaps.keys() - joined if {s - step, s + step} & (run | joined)}:
        joined |= found
    if joined and 2 * len(joined) > is_alone.sum():
        first, last = iso(min(joined)), iso(max(joined))
        day, count = swaps[min(joined)], len(joined)
        findings.add("warning.swapped", day=day, count=count, first=first, last=last)


def _swapped(day: int) -> int | None:
    date = dt.date.fromordinal(int(day))
    if date.day > 12 or date.day == date.month:
        return None
    return dt.date(date.year, date.day, date.month).toordinal()
