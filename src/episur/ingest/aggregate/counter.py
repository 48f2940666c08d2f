"""One quantity's counts by unit, as running totals and new counts by place."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from episur.ingest import limits
from episur.ingest.aggregate.history import FileVersions
from episur.ingest.aggregate.periods import FilePeriods, without_overlaps
from episur.ingest.aggregate.sources import QuantityCounts
from episur.ingest.aggregate.summing import Summation
from episur.ingest.findings import Findings
from episur.ingest.flat_series import NOTHING, FlatSeries, by_place, first_of_each, starts

_NEXT_COUNTS = 3


@dataclass(frozen=True)
class Counted:
    """One quantity's counts by place.

    totals: the running totals, or the levels of a state such as active cases.
    new: the new counts that the file itself gives, each with its period.
    is_added_up: whether the totals are sums of `new`, and so start from the file's first date.
    lacks_parts: whether some of `new` are sums that lack one of their parts.
    """

    totals: FlatSeries
    new: FlatSeries = NOTHING
    is_added_up: bool = False
    history: FileVersions | None = None
    lacks_parts: bool = False

    def moved(self, target: np.ndarray) -> "Counted":
        history = self.history and self.history.moved(target)
        return replace(
            self, totals=self.totals.moved(target), new=self.new.moved(target), history=history
        )


@dataclass(frozen=True)
class PlaceCounter:
    summation: Summation
    places: list[str]
    path: Path
    findings: Findings

    def count_all(self, sources: dict[str, QuantityCounts]) -> dict[str, Counted]:
        """If the first quantity lists only events, the others are zero where they have no row."""
        counts: dict[str, Counted] = {}
        periods = NOTHING
        for quantity in list(sources):
            # Each is let go once it is counted, which bounds the memory.
            source = sources.pop(quantity)
            counts[quantity] = self._count(quantity, source, periods)
            if len(counts) == 1 and source.calendar and source.calendar.omits_zeros:
                periods = counts[quantity].new
        return counts

    def _count(self, quantity: str, source: QuantityCounts, periods: FlatSeries) -> Counted:
        summation, calendar = self.summation, source.calendar
        series = summation.add_up(source.series, source.is_cumulative)
        omits_zeros = calendar is not None and (calendar.omits_zeros or len(periods) > 0)
        lacking = summation.incomplete(source.series, source.is_cumulative, omits_zeros)
        key = "warning.partial.new" if calendar else "warning.partial.total"
        for row, count in first_of_each(lacking.place, np.ones(len(lacking), bool)):
            self.findings.add_at(key, lacking, row, self.places, quantity=quantity, count=count)
        new = self._periods(series, calendar, periods) if calendar else NOTHING
        history = None
        if source.revisions and source.kind != "level":
            history = FileVersions(
                source.revisions, summation, calendar, new, np.arange(len(self.places))
            )
        if not calendar:
            first_counts = self._compare_with_new(quantity, series, source)
            return Counted(replace(series, days=None), first_counts, False, history)
        self._warn_of_holes(quantity, source.header, new)
        if len(new) > len(series) and not (len(periods) or calendar.is_complete):
            self.findings.add("note.zeros", count=len(new) - len(series))
        return Counted(
            replace(new, days=None).accumulated(), new.known(), True, history, len(lacking) > 0
        )

    def _periods(
        self, series: FlatSeries, calendar: FilePeriods, periods: FlatSeries
    ) -> FlatSeries:
        """New counts with their lengths, and with a zero for each of `periods` that they lack."""
        if calendar.omits_zeros:
            size = len(self.places) * len(calendar.days)
            limits.enforce(size, limits.LINES, "counts, with the zeros left out", self.path)
        series = calendar.with_zeros(series[without_overlaps(series)], len(self.places))
        zeros = periods[~series.has(periods.key)]
        return calendar.with_lengths(series.over(zeros.valued(np.zeros(len(zeros)))))

    def _compare_with_new(
        self, quantity: str, totals: FlatSeries, source: QuantityCounts
    ) -> FlatSeries:
        """Check running totals against the new counts beside them, and give the first counts."""
        if source.beside is None:
            return NOTHING
        steps, new = totals.steps(), self.summation.add_up(source.beside.series, False)
        daily = new.at(totals.key)
        about = {"quantity": quantity, "header": source.header, "other": source.beside.header}
        for row, count in first_of_each(totals.place, np.abs(steps - daily) > 0.5):
            values = about | {"step": steps[row], "daily": daily[row], "count": count}
            self.findings.add_at("warning.contradiction.daily", totals, row, self.places, **values)
        totals = totals.known()
        following = np.nan_to_num(np.roll(totals.intervals(), -1), nan=1).astype(np.int32)
        firsts = replace(totals, days=np.where(totals.lengths > 0, totals.lengths, following))
        firsts = firsts[starts(totals.place)]
        counts = new.at(firsts.key)
        # A first "new" count that is the whole total may be of any earlier time, if it is larger
        # than those that follow.
        later = totals.valued(totals.steps())
        later = later[by_place(later, later.value).cumcount().to_numpy() <= _NEXT_COUNTS]
        largest = np.zeros(len(self.places))
        np.fmax.at(largest, later.place, later.value)
        is_usual = (counts == firsts.value) & (counts > 0) & (counts <= largest[firsts.place])
        return firsts.valued(counts)[((counts >= 0) & (counts < firsts.value)) | is_usual]

    def _warn_of_holes(self, quantity: str, header: str, new: FlatSeries) -> None:
        known = new.known()
        uncovered = known.intervals() - known.lengths
        periods = np.where(uncovered > 0, np.round(uncovered / known.lengths).clip(1), 0)
        lost = by_place(known, periods).transform("sum").to_numpy()
        for row, _ in first_of_each(known.place, uncovered > 0):
            following = int(np.searchsorted(new.key, known.key[row - 1], "right"))
            hole = new[following : following + 1]
            if not np.isnan(hole.value[0]):
                # The period has no row, so it is dated as the one before would have it.
                key = np.minimum(
                    known.key[row - 1] + known.lengths[row - 1], hole.key - hole.lengths
                )
                hole = replace(hole, key=key)
            values = {"quantity": quantity, "header": header, "count": lost[row]}
            self.findings.add_at("warning.hole", hole, 0, self.places, **values)
