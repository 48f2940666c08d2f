"""The reports that R is estimated from, each with what is known to be wrong with it."""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Self

import numpy as np

from episur.analyses.nowcast.draws import Nowcast
from episur.analyses.rt.durations import delay_weights
from episur.analyses.rt.tuning import REPORTS
from episur.config.diseases import Duration
from episur.core.arrays import Array, Integers, Mask
from episur.core.dates import WEEK
from episur.data.artefacts import Reports
from episur.data.countries import Country
from episur.data.series import Observations


@dataclass(frozen=True, eq=False)
class Evidence:
    """Report j counts `values[j]` local events in the `days[j]` days up to day `ends[j]`.

    Days are counted from 1 January 1970.

    imported: the events of the same days that were infected elsewhere.
    completeness: the share of the events that is expected to have been reported.
    holidays: the mean over the report's days of the disturbance from holidays, from 0 to 1.
    errors: a row per report and a column per independent cause of relative error, such as a
        nowcast's. Their covariance is `errors @ errors.T`.
    may_be_late: whether the last reports are likely to be incomplete, by an unknown share.
    """

    ends: Integers
    days: Integers
    values: Array
    imported: Array
    completeness: Array
    holidays: Array
    errors: Array
    may_be_late: bool = False

    def __len__(self) -> int:
        return len(self.ends)

    @property
    def starts(self) -> Integers:
        return self.ends - self.days + 1

    @cached_property
    def latest_days(self) -> int:
        """The usual length of the last reports."""
        return int(np.median(self.days[-9:]))

    def select(self, kept: Mask) -> Self:
        arrays = [each.name for each in fields(self) if each.name != "may_be_late"]
        return replace(self, **{name: getattr(self, name)[kept] for name in arrays})

    def completeness_if_late(self, mean: float, sd: float, as_of: int) -> Array:
        """The share of each report's events that a reporting delay would let in by day `as_of`."""
        shares = np.cumsum(delay_weights(mean, sd))
        ages = as_of - np.arange(self.starts[0], self.ends[-1] + 1)
        return self.mean_by_report(shares[ages.clip(0, len(shares) - 1)]).clip(1e-6, 1)

    def mean_by_report(self, daily: Array) -> Array:
        """`daily` has a value for each day from the first report's first."""
        totals, stops = np.append(0, np.cumsum(daily)), self.ends - self.starts[0] + 1
        return (totals[stops] - totals[stops - self.days]) / self.days


def gather_evidence(
    reports: Reports,
    country: Country | None = None,
    late_reports: Duration | None = None,
    nowcast: Nowcast | None = None,
) -> Evidence:
    """The reports that count their own period's events. `reports` must not be empty.

    With a `nowcast`, `reports` should be those of its corrected series.
    """
    periods, count = reports.periods, len(reports.periods)
    imported = np.zeros(count) if periods.imported is None else periods.imported
    imported = imported.clip(0, periods.values.clip(0))
    evidence = Evidence(
        ends=periods.dates.astype(np.int64),
        days=periods.days,
        values=periods.values - imported,
        imported=imported,
        completeness=np.ones(count),
        holidays=np.zeros(count),
        errors=np.zeros((count, 0)) if nowcast is None else _nowcast_errors(periods, nowcast),
    )
    if country is not None:
        wake = REPORTS.holiday_wake
        days = np.arange(periods.first_days[0] - len(wake) + 1, periods.dates[-1] + 1)
        disturbance = np.convolve(country.is_holiday(days), wake, "valid").clip(max=1)
        evidence = replace(evidence, holidays=evidence.mean_by_report(disturbance))
    if late_reports is not None:
        evidence = _with_lateness(evidence, late_reports, int(periods.as_of.astype(np.int64)))

    kept = reports.sound & (evidence.completeness >= REPORTS.least_completeness)
    kept &= periods.days <= REPORTS.longest_days
    if count > 1:
        # A leap in the last week or month may be an outbreak, which the model allows for.
        kept[-1] |= reports.backlog[-1] and WEEK <= periods.days[-1] <= REPORTS.longest_days
        # Among batches, a first row with no zeros before it covers an unknown time.
        kept[0] &= 2 * periods.days[0] > periods.days[1:4].min()
    return evidence.select(kept)


def _with_lateness(evidence: Evidence, delay: Duration, as_of: int) -> Evidence:
    """Set each report's completeness, and the errors that come of assuming it."""
    stretch = 1 + max(REPORTS.lateness_error, delay.uncertainty / delay.mean)
    stated = evidence.completeness_if_late(delay.mean, delay.sd, as_of)
    slower = evidence.completeness_if_late(stretch * delay.mean, stretch * delay.sd, as_of)
    incomplete = np.flatnonzero(stated < 0.99)
    own = np.zeros((len(evidence), len(incomplete)))
    own_errors = REPORTS.lateness_error * np.log(stated[incomplete])
    own[incomplete, np.arange(len(incomplete))] = own_errors
    errors = np.column_stack([np.log(slower / stated), own])
    return replace(evidence, completeness=stated, errors=errors)


def _nowcast_errors(periods: Observations, nowcast: Nowcast) -> Array:
    """A square root of the covariance of the nowcast's log counts, by report."""
    dates = nowcast.recent.dates
    holds = (periods.first_days[:, None] <= dates) & (dates <= periods.dates[:, None])
    touched = holds.any(axis=1)
    logs = np.log1p((nowcast.draws @ holds[touched].T).clip(0))
    deviations = logs - logs.mean(axis=0)
    variances, directions = np.linalg.eigh(deviations.T @ deviations / len(logs))
    errors = np.zeros((len(periods), len(variances)))
    errors[touched] = directions * np.sqrt(variances.clip(0))
    return errors
