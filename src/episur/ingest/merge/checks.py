"""Oddities in the merged series. They are reported, and no count is changed."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.core.dates import WEEK
from episur.data.quantities import CASES, EVENTS, IMPORTED, QUANTITIES
from episur.ingest.findings import Findings, iso
from episur.ingest.flat_series import NOTHING, FlatSeries, by_place, first_of_each, joined, starts
from episur.ingest.merge.doubts import warn_of_last_week, warn_of_silent_weeks, warn_of_swapped
from episur.ingest.merge.merging import Merged, counts_in

# Weeks and months differ in length, so an interval is a gap only at this many times the usual.
_GAP = 1.5
_PARTS_OF_CASES = ("deaths", "recovered", "active", IMPORTED)


@dataclass(frozen=True)
class Checker:
    merged: Merged
    findings: Findings

    def check(self) -> None:
        self._gaps()
        days = [series.known().day for series in self.merged.totals.values()]
        warn_of_swapped(np.sort(pd.unique(np.concatenate([NOTHING.day, *days]))), self.findings)
        if self.merged.units:
            return
        self._weeks()
        if CASES in self.merged.totals:
            self._contradictions(self.merged.totals[CASES])
        elif all(QUANTITIES[quantity].always_listed for quantity in self.merged.totals):
            self.findings.add("warning.no_cases")

    def _add(self, key: str, series: FlatSeries, row: int, **values: object) -> None:
        self.merged.add_finding(self.findings, key, series, row, **values)

    def _gaps(self) -> None:
        """Intervals longer than the place's usual one, with all the quantities that lack each."""
        lacking: dict[tuple[int, int, int], list[str]] = defaultdict(list)
        for n, (quantity, series) in enumerate(self.merged.totals.items()):
            series = series.known()
            days = series.intervals()
            usual = by_place(series, days).transform("quantile", 0.25, "lower").to_numpy()
            # Reports that are not daily may come on any day of a week.
            is_gap = days > np.where(usual >= WEEK, _GAP * usual, np.where(usual > 1, WEEK, 1))
            # In a file of new counts, a hole has its own finding, and a long period is no gap.
            layers = self.merged.layers[quantity]
            stated = joined([own.new[~starts(own.new.place)] for own in layers if len(own.new)])
            lengths = stated.valued(stated.lengths).at(series.key)
            gaps = np.flatnonzero(is_gap & ~((lengths < days) | (lengths > WEEK)))
            for row in self.findings.listable("warning.gap", gaps):
                place, day = series.locate(row)
                lacking[place, day - int(days[row]) + 1, day - 1].append(quantity)
            for row in np.flatnonzero(starts(series.place) & (usual > 1) & (n == 0)).tolist():
                self._add("note.interval", series, row, days=usual[row])
        for (place, first, last), quantities in lacking.items():
            self.findings.add(
                "warning.gap.day" if first == last else "warning.gap.days",
                place=self.merged.places[place],
                day=first,
                last=iso(last),
                quantities=quantities,
            )

    def _weeks(self) -> None:
        """Weeks of the main quantity that are too low to be believed."""
        quantity = next((q for q in EVENTS if q in self.merged.layers), None)
        if quantity is None:
            return
        layers = self.merged.layers[quantity]
        counts = counts_in(layers).known()
        if not len(counts) or counts.lengths.max() > WEEK:
            return
        warn_of_silent_weeks(counts, quantity, self.findings)
        # Where reports are dated, a nowcast deals with the last weeks.
        if not layers[-1].history:
            about = self.findings.about(self.merged.files[-1])
            warn_of_last_week(counts, quantity, self.merged.places, about)

    def _contradictions(self, cases: FlatSeries) -> None:
        others = {
            q: series.at(cases.key) for q, series in self.merged.totals.items() if q != "cases"
        }
        for quantity, values in others.items():
            if quantity == "tests":
                self._contradiction("fewer", cases, quantity, values, values < cases.value)
            elif quantity in _PARTS_OF_CASES:
                self._contradiction("more", cases, quantity, values, values > cases.value)
        if "deaths" in others and "recovered" in others:
            closed = others["deaths"] + others["recovered"]
            each_fits = np.maximum(others["deaths"], others["recovered"]) <= cases.value
            self._contradiction(
                "closed", cases, "recovered", closed, each_fits & (closed > cases.value)
            )
            if "active" in others:
                implied = FlatSeries(cases.key, cases.value - closed, cases.line)
                differs = np.abs(others["active"] - implied.value) > 0.5
                self._contradiction("active", implied, "active", others["active"], differs)

    def _contradiction(
        self, kind: str, cases: FlatSeries, quantity: str, values: np.ndarray, wrong: np.ndarray
    ) -> None:
        for row, count in first_of_each(cases.place, wrong):
            numbers = {"value": values[row], "cases": cases.value[row], "count": count}
            self._add(f"warning.contradiction.{kind}", cases, row, quantity=quantity, **numbers)
