"""All that one estimate rests on: the counts as known on its day, and what is assumed."""

from dataclasses import dataclass, replace

import numpy as np

from episur.analyses.nowcast.draws import Nowcast
from episur.analyses.rt.evidence import Evidence, gather_evidence
from episur.analyses.rt.priors import RtPriors
from episur.analyses.rt.settings import RtSettings
from episur.analyses.rt.tuning import ENOUGH, REPORTS
from episur.config.diseases import Disease, Duration
from episur.core.arrays import Array, Integers, Mask
from episur.core.dates import WEEK, Date
from episur.data.artefacts import Reports, find_artefacts
from episur.data.countries import Country
from episur.data.series import Observations, Series

# Counts by these dates go on growing after they are first published.
_LATE_DATES = ("onset", "sample")


@dataclass(frozen=True, eq=False)
class Inputs:
    """`observations` are as reported. `evidence` is None if there are too few sound reports."""

    observations: Observations
    reports: Reports
    evidence: Evidence | None
    disease: Disease
    delay: Duration | None
    late_reports: Duration | None
    nowcast: Nowcast | None
    country: Country | None
    priors: RtPriors

    def is_stale(self, days: Integers) -> Mask:
        """The days that are too long after a report to say anything about."""
        if self.evidence is None:
            return np.zeros(len(days), bool)
        latest = (np.searchsorted(self.evidence.starts, days, side="right") - 1).clip(0)
        longest = np.maximum(ENOUGH.longest_silence_days, 2 * self.evidence.days[latest])
        return days - self.evidence.ends[latest] > longest

    def has_enough(self, days: Integers) -> Mask:
        """The days with enough events around them for an estimate.

        That is within two weeks, two generations or two reports, whichever is longest.
        """
        if (evidence := self.evidence) is None:
            return np.zeros(len(days), bool)
        edges = np.column_stack([evidence.starts - 1, evidence.ends]).ravel()
        totals = np.cumsum(evidence.values + evidence.imported)
        totals = np.column_stack([np.append(0, totals[:-1]), totals]).ravel()

        def events(after: Array, until: Array) -> Array:
            return np.interp(until, edges, totals) - np.interp(after, edges, totals)

        report = np.searchsorted(evidence.ends, days).clip(max=len(evidence) - 1)
        half = np.maximum(max(WEEK, self.disease.generation_time.mean), evidence.days[report])
        middle = days + (0 if self.delay is None else self.delay.mean)
        middle = np.minimum(np.maximum(middle, edges[0] + half), edges[-1] - half)
        before, after = events(middle - half, middle), events(middle, middle + half)
        may_be_introduced = before < ENOUGH.fewest_infectors
        fewest = np.where(may_be_introduced, ENOUGH.fewest_if_introduced, ENOUGH.fewest_events)
        return before + after >= fewest


def prepare(
    series: Series,
    day: Date | None,
    disease: Disease,
    settings: RtSettings,
    country: Country | None,
    nowcast: Nowcast | None,
) -> Inputs:
    """Gather what was known on `day`, corrected by that day's `nowcast` unless settings say not."""
    observations, late_reports = series.known_on(day), settings.late_reports
    found = nowcast if settings.nowcast and late_reports is None else None
    reports = find_artefacts(observations if found is None else found.corrected())
    evidence = None
    if len(reports.periods):
        gathered = gather_evidence(reports, country, late_reports, found)
        may_be_late = series.dated_by in _LATE_DATES and late_reports is None and found is None
        if len(gathered) >= REPORTS.fewest:
            evidence = replace(gathered, may_be_late=may_be_late)
    delay = settings.delay_for(disease)
    return Inputs(
        observations,
        reports,
        evidence,
        disease,
        delay,
        late_reports,
        found,
        country,
        settings.priors,
    )
