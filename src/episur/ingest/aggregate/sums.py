"""Adding parts up, so that a blank, late or absent part does not erase the sum."""

from dataclasses import dataclass, replace

import numpy as np

from episur.core.arrays import Integers, Mask
from episur.ingest.flat_series import FlatSeries, ends, starts

# Parts that end are replaced, as when age groups change, if those that start next hold this share.
_REPLACED = 0.9


@dataclass(frozen=True)
class PartSums:
    """Sums by parent and date, and how many parts each has.

    known: the parts that give a count on the date. listed: those that have a row, even a blank one.
    begun: those that have given a count by then.
    """

    series: FlatSeries
    known: Integers
    listed: Integers
    begun: Integers

    def lacks_a_part(self, absent_is_zero: bool) -> Mask:
        """Which sums lack the count of a part that has given one before."""
        expected = np.minimum(self.listed, self.begun) if absent_is_zero else self.begun
        return (self.known < expected) & (self.known > 0)


def add_parts(series: FlatSeries, parent: Integers, is_cumulative: bool) -> PartSums:
    """Add each part to `parent[part]`, or leave it out where that is negative.

    A part with no new count adds nothing, and one with no running total keeps its last.
    """
    moved, known = series.moved(parent), series.known()
    sums, first = moved.summed(), np.flatnonzero(starts(moved.key))
    listed = np.diff(first, append=len(moved))
    reporting = (
        np.add.reduceat(~np.isnan(moved.value), first, dtype=np.int64) if len(first) else listed
    )
    openings = known[starts(known.place)].moved(parent)
    begun = np.searchsorted(openings.key, sums.key, "right")
    begun -= np.searchsorted(openings.key, sums.key - sums.day)
    if is_cumulative and (reporting < begun).any():
        rises = known.increments().moved(parent).summed()
        ended = np.roll(known[ends(known.place)].moved(parent).summed().at(rises.key), 1)
        is_replaced = ~starts(rises.place) & (openings.summed().at(rises.key) >= _REPLACED * ended)
        totals = rises.valued(rises.value - np.where(is_replaced, ended, 0)).accumulated()
        sums = replace(sums, value=totals.at(sums.key))
    return PartSums(sums, reporting, listed, begun)
