"""The reporting artefacts of a reading, as findings: corrections, backlogs and silent days.

They come from `find_artefacts`, so the findings name the same days as fits, R and forecasts do.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from episur.data.artefacts import find_artefacts
from episur.data.quantities import EVENTS, IMPORTED
from episur.data.series import Observations
from episur.ingest.drops import Reading
from episur.ingest.findings import Findings
from episur.ingest.flat_series import FlatSeries, as_dates, as_ordinals, starts
from episur.ingest.merge.merging import Merged, counts_in


def with_artefacts(reading: Reading) -> Reading:
    """Add the findings on how the counts were reported to those on how the files were read."""
    merged, findings = reading.merged, Findings()
    if merged is None:
        return reading
    places = set(merged.places if reading.labels else reading.series["place"].unique())
    counted = merged.layers.keys() - {IMPORTED, *merged.units}
    for quantity in (q for q in EVENTS if q in counted):
        counts = counts_in(merged.layers[quantity])
        bounds = np.append(np.flatnonzero(starts(counts.place)), len(counts)).tolist()
        for start, stop in pairwise(bounds):
            own = counts[start:stop]
            if merged.places[own.place[0]] in places:
                _Series(merged, quantity, own, findings).list_artefacts()
    return replace(reading, findings=findings.table(beside=reading.findings))


@dataclass(frozen=True)
class _Series:
    """One place's counts of one quantity."""

    merged: Merged
    quantity: str
    counts: FlatSeries
    findings: Findings

    def list_artefacts(self) -> None:
        counts, dates = self.counts, as_dates(self.counts.day).astype("datetime64[D]")
        periods = dates, counts.lengths.astype(np.int64), counts.value
        reports = find_artefacts(Observations("", self.quantity, dates[-1], *periods))
        rows, totals = self._rows(reports.periods.dates), self.merged.totals[self.quantity]
        for i in self.findings.listable("warning.fall", np.flatnonzero(reports.correction)):
            new = totals.at(counts.key[rows[i : i + 1]])[0]
            self._add("warning.fall", rows[i], old=new - reports.periods.values[i], new=new)
        for i in self.findings.listable("warning.spike", np.flatnonzero(reports.backlog)):
            usual = round(float(reports.usual[i] / reports.periods.days[i]), 1)
            self._add("warning.spike", rows[i], step=reports.periods.values[i], usual=usual)
        at_end = self._rows(reports.silent_at_end)
        if len(before := self._rows(reports.silent)[: len(reports.silent) - len(at_end)]):
            self._add("note.silent", before[0], count=len(before))
        if len(at_end):
            self._add("warning.silent", at_end[0], count=len(at_end))

    def _rows(self, dates: np.ndarray) -> np.ndarray:
        return np.searchsorted(self.counts.day, as_ordinals(dates))

    def _add(self, key: str, row: int, **values: object) -> None:
        about = values | {"quantity": self.quantity}
        self.merged.add_finding(self.findings, key, self.counts, row, **about)
