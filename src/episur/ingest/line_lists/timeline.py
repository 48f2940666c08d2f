"""Which date a line list's rows are counted by, when they became known, and which are possible."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from episur.core.arrays import Mask
from episur.core.dates import WEEK
from episur.core.errors import InputError
from episur.data.quantities import CASES
from episur.ingest.advice import advise_columns
from episur.ingest.findings import Findings
from episur.ingest.line_lists.dating import IMPOSSIBLE, MISSING, SLIPS, read_days, read_weeks
from episur.ingest.line_lists.recognition import ListHead, Sample
from episur.ingest.line_lists.roles import Event, Roles
from episur.ingest.line_lists.streaming import ListBody, frequencies
from episur.ingest.options import ReadOptions

# Cases are counted by the earliest stage that is filled in this often, relative to the fullest.
_COMPLETE_ENOUGH = 0.75
# Days with reports but no new case count as zeros for this long. Past it, the list is a closed one.
_LONGEST_SILENCE_DAYS = 21
_STRAY_DAYS = 330


@dataclass(frozen=True)
class Timeline:
    """A list's dates, as arrays with an ordinal, `MISSING` or `IMPOSSIBLE` for each row."""

    head: ListHead
    roles: Roles
    body: ListBody
    options: ReadOptions

    @cached_property
    def _dating(self) -> tuple[dict[int, np.ndarray], str | None]:
        return read_days(self.head, self.body, self.roles.date_columns, self.options.date_order)

    @property
    def _days_of_values(self) -> dict[int, np.ndarray]:
        return self._dating[0]

    @property
    def date_order(self) -> str | None:
        """The order of day and month, if it was given or the dates show one."""
        return self._dating[1]

    def days(self, column: Sample) -> np.ndarray:
        if column in self.roles.weeks:
            return read_weeks(self.head, self.body, self.roles.weeks, self.options)
        return self.body[column].spread(self._days_of_values[column.index])

    def _is_dated(self, column: Sample) -> Mask:
        if column in self.roles.weeks:
            return self.days(column) > 0
        return self.body[column].spread(self._days_of_values[column.index] > 0)

    def _rows_by_day(self, column: Sample, rows: Mask) -> np.ndarray:
        """Count the `rows` that are dated on each day, by its ordinal."""
        if column in self.roles.weeks:
            days, counts = np.unique(self.days(column)[rows], return_counts=True)
        else:
            days = self._days_of_values[column.index]
            counts = frequencies(self.body[column].codes[rows], len(days))
        return np.bincount(days[days > 0], counts[days > 0])

    def has_a_date(self) -> Mask:
        columns = {c.index: c for c in (*self.roles.date_columns, *self.roles.weeks[:1])}
        return np.logical_or.reduce([self._is_dated(column) for column in columns.values()])

    def choose_date(self, rows: Mask, findings: Findings) -> Sample | None:
        """Choose the earliest stage that is complete enough, or else the most complete."""
        roles = self.roles
        if (
            self.options.quantity in [e.quantity for e in roles.events]
            and "date" not in self.options.columns
        ):
            return None
        if len(roles.dates) <= 1:
            return next(iter(roles.dates + roles.weeks), None)
        total = np.count_nonzero(rows)
        shares = [np.count_nonzero(self._is_dated(column) & rows) / total for column in roles.dates]
        best = next(i for i, share in enumerate(shares) if share >= _COMPLETE_ENOUGH * max(shares))
        if best:
            header, skipped = roles.dates[best].header, roles.dates[0].header
            findings.add(
                "warning.line_list.later_date", share=1 - shares[0], header=header, skipped=skipped
            )
        return roles.dates[best]

    def report_days(self, reports: Sequence[Sample], rows: Mask) -> np.ndarray:
        """Return the latest of each row's report dates, or 0. Stray dates are passed over."""
        latest = np.zeros(len(rows), np.int32)
        for column in reports:
            days = self.days(column)
            if not self.options.trust and (rows & (days > 0)).any():
                days[days > _usual_span(self._rows_by_day(column, rows))[1]] = MISSING
            np.maximum(latest, days, out=latest)
        return latest

    def possible_days(
        self, event: Event, rows: Mask, reported: np.ndarray, span: tuple[int, int] | None
    ) -> np.ndarray:
        """Return each row's day of the event, with stray days marked as impossible."""
        days = self.days(event.date)
        if self.options.trust or not (rows & (days > 0)).any():
            return days
        # Deaths may be too few to have a span of their own.
        if span:
            first, last = span[0] - _STRAY_DAYS, span[1] + _STRAY_DAYS
        else:
            first, last = _usual_span(self._rows_by_day(event.date, rows))
        stray = (days < first) | (days > last)
        reports = reported[rows & (reported > 0)]
        if event.quantity == CASES and len(reports):
            # A wrong year, or a date of birth, puts a case far before or after all the reports.
            stray |= (reported - days >= _STRAY_DAYS) & (days < reports.min())
            stray |= (reported > 0) & (days > reports.max() + WEEK)
        days[stray & (days > 0)] = IMPOSSIBLE
        return days

    def span(self, days: np.ndarray, reported: np.ndarray, has_reports: bool) -> tuple[int, int]:
        """Return the first and last day of which the list gives the number of cases."""
        path = self.head.sheet.path
        if not len(days):
            raise InputError(f"no row has a possible date. {advise_columns(date='HEADER')}", path)
        first, last = int(days.min()), int(days.max())
        silence = int(reported.max()) - last
        is_open = has_reports and not self.roles.weeks and 0 < silence <= _LONGEST_SILENCE_DAYS
        return first, last + silence * is_open


def _usual_span(rows_by_day: np.ndarray) -> tuple[int, int]:
    """Return the first and last day, less the few that are about a year or more from the rest."""
    distinct = np.flatnonzero(rows_by_day)
    counts = rows_by_day[distinct]
    starts = np.flatnonzero(np.diff(distinct, prepend=-_STRAY_DAYS) >= _STRAY_DAYS)
    ends = np.append(starts[1:], len(distinct)) - 1
    sizes = np.add.reduceat(counts, starts)
    kept = np.flatnonzero((sizes > max(SLIPS * counts.sum(), 1)) | (sizes.max() < 4))
    return int(distinct[starts[kept[0]]]), int(distinct[ends[kept[-1]]])
