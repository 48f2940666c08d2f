"""How well one row's counts match the sum of other rows', date by date."""

from dataclasses import dataclass

import numpy as np

from episur.core.arrays import Array, Integers, Mask
from episur.core.seeds import DEFAULT_SEED
from episur.ingest.aggregate.sums import add_parts
from episur.ingest.flat_series import FlatSeries, starts

# A total may differ from its parts' sum by this share, as when some cases have no known place.
_NEAR = 0.05
# What a date that does not match takes off the logarithm of the odds.
_MISMATCH = 3
_WEIGHTS = 2**16


@dataclass(frozen=True)
class Match:
    """A candidate's counts beside the sum of its siblings'. Each array has an entry for each pool.

    dates: the dates on which either has events.
    exact, under, outdone: those on which it equals the sum, is below it, or is below one sibling.
    slower: those on which it has fewer new events, even if its running total is not below.
    log_odds: against so many equal dates by chance, if counts scatter as Poisson's do.
    events, apart: its events, and how far they are from the sum in all.
    shared: the dates that both have. On those, it has `ratio` times the siblings' `others` events.
    """

    dates: Array
    exact: Array
    under: Array
    outdone: Array
    slower: Array
    log_odds: Array
    events: Array
    apart: Array
    shared: Array
    others: Array
    ratio: Array

    @property
    def is_near(self) -> Mask:
        return (self.apart <= _NEAR * self.events) & (self.events > 0)

    @property
    def is_seldom_under(self) -> Mask:
        return self.under <= 0.1 * self.dates


def match(
    series: FlatSeries, candidate: Integers, others: Integers, pool: Integers, is_cumulative: bool
) -> Match:
    """Compare within families, and add up the evidence of those that share a `pool`.

    `candidate` and `others` give the family of each row that takes that side, and -1 for the rest.
    Dates on which a sibling's count is unknown say nothing.
    """
    own, parts = series.moved(candidate).known(), series.moved(others).known()
    sums = add_parts(series, others, is_cumulative)
    lacking = sums.series[sums.lacks_a_part(not is_cumulative) | (sums.known == 0)]
    own = own[~lacking.has(own.key)]
    own = own[sums.series.has(own.key)] if is_cumulative else own
    is_shared, rest = sums.series.has(own.key), np.nan_to_num(sums.series.at(own.key))
    first = np.flatnonzero(starts(parts.key))
    largest = parts[first].valued(np.maximum.reduceat(parts.value, first)) if len(parts) else parts
    peak = np.nan_to_num(largest.at(own.key))
    # Two parts may well be equal, so only a sum of several tells.
    is_outdone, is_under, is_of_several = own.value < peak, own.value < rest, own.value > peak
    if is_cumulative:
        own, rest = own.increments(), own.valued(rest).increments().value
    has_events = (own.value != 0) | (rest != 0)
    # Beside its parts and their subtotals, a total is half of the rest.
    is_exact = has_events & ((own.value == rest) | ((2 * own.value == rest) & is_of_several))
    surprise = 0.5 * np.log(4 * np.pi * np.abs(own.value).clip(1)) * is_exact * is_of_several

    def total(values: np.ndarray) -> Array:
        return np.bincount(pool[own.place], values, pool.max() + 1).astype(float)

    log_odds = total(surprise - _MISMATCH * (has_events & ~is_exact))
    return Match(
        dates=total(has_events),
        exact=total(is_exact),
        under=total(is_under),
        outdone=total(is_outdone),
        slower=total(own.value < rest),
        log_odds=np.where(total(has_events & is_of_several) > 0, log_odds, -np.inf),
        events=total(np.abs(own.value)),
        apart=total(np.abs(own.value - rest)),
        shared=total(is_shared),
        others=total(rest),
        ratio=total(own.value * is_shared) / total(rest).clip(1),
    )


def signatures(new: FlatSeries, rows: int) -> Array:
    """A randomly weighted sum of each row's counts. Equal ones mean equal counts on every date."""
    weights = np.random.default_rng(DEFAULT_SEED).integers(1, 2**20, _WEIGHTS)
    return np.bincount(new.place, new.value * weights[new.day % _WEIGHTS], rows).astype(float)


def heads_of_runs(values: Array) -> list[int]:
    """The positions whose value is the sum of the two or more after it. Runs do not overlap."""
    before = np.append(0, np.cumsum(values))
    stops = np.searchsorted(before, before[1:] + values).clip(max=len(values))
    is_head = (before[stops] == before[1:] + values) & (stops > np.arange(len(values)) + 2)
    heads: list[int] = []
    for position in np.flatnonzero(is_head).tolist():
        if not heads or position >= stops[heads[-1]]:
            heads.append(position)
    return heads
