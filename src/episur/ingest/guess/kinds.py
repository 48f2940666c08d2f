"""Guessing whether a field holds running totals or new counts."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from episur.core.dates import WEEK
from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.data.quantities import CASES, IMPORTED, QUANTITIES
from episur.ingest import names
from episur.ingest.advice import advise, advise_if
from episur.ingest.findings import Findings
from episur.ingest.flat_series import FlatSeries, ends, pack, starts
from episur.ingest.guess.dimensions import versions_or_reports
from episur.ingest.interpret.records import Field, Records
from episur.ingest.names import Meaning
from episur.ingest.options import ReadOptions
from episur.ingest.plan import UNKNOWN, ZERO

# New counts may well rise this often without a fall: in one place, and in all places together.
_CHANCE_RUN, _CHANCE_RISES = 4, 7
# Even in an epidemic, weekly counts do not rise this often without one.
_EPIDEMIC_RISES = 30
_MANY_DATES = 10


@dataclass(frozen=True)
class RisesAndFalls:
    """How often a series rises and falls. A `deep` fall is too large for a usual correction.

    `most_rises` are those of any one place, `line` is that of the first fall, and `is_weekly` says
    that rows are a week or more apart.
    """

    rises: int
    most_rises: int
    falls: int
    deep: int
    line: int | None
    is_weekly: bool

    @classmethod
    def of(cls, series: FlatSeries) -> "RisesAndFalls":
        series = series[ends(series.key)].known()
        steps, intervals = series.steps(), series.intervals()
        deep = (steps < 0) & (-steps > 0.2 * (series.value - steps))
        line = int(series.line[(steps < 0).argmax()]) if len(series) else None
        is_weekly = bool((intervals >= WEEK).sum() > 3 * (intervals < WEEK).sum())
        rises, falls = np.bincount(series.place[steps > 0], minlength=1), int((steps < 0).sum())
        return cls(int(rises.sum()), int(rises.max()), falls, int(deep.sum()), line, is_weekly)

    @property
    def looks_cumulative(self) -> bool:
        changes = self.rises + self.falls
        return self.falls <= max(0.15 * changes, min(self.rises, 1)) and self.deep <= 0.04 * changes

    @property
    def rises_often(self) -> bool:
        return self.most_rises > _CHANCE_RUN or self.rises > _CHANCE_RISES

    @property
    def looks_daily(self) -> bool:
        return self.falls >= max(3, 0.25 * (self.rises + self.falls)) and self.deep >= 2


@dataclass(frozen=True)
class KindFinder:
    records: Records
    path: Path
    options: ReadOptions
    findings: Findings

    def declared(self, field: Field) -> str | None:
        return field.meaning.counts or self.records.publisher.counts

    def guess(self, quantity: str, field: Field, daily: Field | None, of_cases: str | None) -> str:
        """A plan's `counts` for a field. `daily` are the new counts beside it, if there are any."""
        is_total = QUANTITIES[quantity].is_event and field.meaning.counts == "cumulative"
        if is_total and not field.measured_in and runs_down_the_rows(field, daily):
            return "shared"
        if self._is_triangle(field):
            return "reports"
        newest = field.series() if field.as_of is None else field.by_version()[0]
        return self._kind(quantity, field, newest, of_cases)

    def _is_triangle(self, field: Field) -> bool:
        """Whether each count is the part of its date's events that was reported on its `as_of`."""
        if field.as_of is None or not self.records.is_triangle:
            return False
        if self.records.span:
            return True
        rows, as_of = field.by_version()
        later = ~starts(rows.key) & (np.diff(as_of, prepend=0) > 0)
        if not later.any() or field.meaning.counts == "cumulative":
            return False
        never_falls = (np.diff(rows.value, prepend=np.nan)[later] < 0).mean() < 0.1
        is_telling = later.sum() >= 6 and np.median(rows.value[later]) >= 5
        if self.records.planner.plan.across == "delays":
            if never_falls and not self.options.counts:
                cause = f"a row's {field.header!r} seldom fall from one delay to the next."
                advice = advise_if(
                    ("each is all that was known by then", advise("counts", "cumulative")),
                    ("each is what was reported then", advise("counts", "daily")),
                )
                raise InputError(f"{cause} {advice}", self.path)
            return self.options.counts != "cumulative"
        if never_falls and is_telling and "report_date" not in self.options.columns:
            header = self.records.version_header
            cause = f"a date's {field.header!r} seldom falls from one {header!r} to the next."
            raise InputError(f"{cause} {versions_or_reports(header)}", self.path)
        return True

    def _kind(self, quantity: str, field: Field, series: FlatSeries, of_cases: str | None) -> str:
        """`cumulative`, `daily` (new in each period), or `level` for a state such as active cases.

        `of_cases` is the kind of the table's cases. Raises `InputError` if it could be either.
        """
        if not QUANTITIES[quantity].is_event:
            return "level"
        if field.measured_in or self.records.planner.plan.across == "delays":
            return "daily"
        said, publisher = field.meaning.counts, self.records.publisher
        if said == "daily" and self.options.counts != "cumulative":
            self._refuse_rolling_sums(field, series)
            return said
        if given := self.options.counts or (publisher.counts and self.declared(field)):
            return given
        course = RisesAndFalls.of(series)
        if said and field.days is not None and names.says_only_total(field.header):
            kind = _kind_of_periods_total(course)
        elif said:
            if not (course.looks_daily and course.deep >= 5):
                return said
            kind = None
        else:
            kind = self._infer(quantity, course, field, of_cases)
        if kind is None and self.options.out_of:
            kind = "daily"
        if kind is None:
            cause = f"{field.header!r} could be running totals or new counts"
            cause += ": it falls here." if course.falls else ": it never falls."
            advice = advise("counts", "cumulative", "daily")
            raise InputError(f"{cause} {advice}", self.path, course.line)
        is_unsure = course.is_weekly and not course.falls and course.rises > 0 and not of_cases
        key = f"{'warning' if is_unsure else 'note'}.inferred.{kind}"
        self.findings.add(key, quantity=quantity, header=field.header)
        return kind

    def _refuse_rolling_sums(self, field: Field, series: FlatSeries) -> None:
        if names.has_word(field.header, "longer_periods") and not self.options.counts:
            intervals = series.known().intervals()
            if (intervals == 1).sum() > (intervals > 1).sum():
                cause = f"{field.header!r} has a row for each day, so it may hold rolling sums."
                advice = advise_if(("each is one day's count", advise("counts", "daily")))
                raise InputError(f"{cause} Keep one row for each period. {advice}", self.path)

    def _infer(
        self, quantity: str, course: RisesAndFalls, field: Field, of_cases: str | None
    ) -> str | None:
        hinted = self.records.hint.counts
        if course.looks_daily:
            return "daily"
        # A few deaths say little. They are counted as the cases beside them are.
        is_weak = course.rises < 5 or not course.looks_cumulative or course.is_weekly
        cases_unmarked = any(f.meaning == Meaning(CASES) for f in self.records.fields)
        if of_cases and ((is_weak and cases_unmarked) or quantity == IMPORTED):
            return of_cases
        if hinted == "daily":
            return None if course.looks_cumulative else "daily"
        if hinted:
            return "cumulative"
        if field.days is not None:
            return None if course.looks_cumulative and course.rises_often else "daily"
        if course.is_weekly:
            is_told = course.rises >= _EPIDEMIC_RISES or of_cases == "cumulative"
            return "cumulative" if course.looks_cumulative and is_told else None
        is_tidy_name = squash(field.header) in QUANTITIES
        return "cumulative" if course.looks_cumulative or is_tidy_name else None


def _kind_of_periods_total(course: RisesAndFalls) -> str | None:
    """By week or month, `total cases` may as well be the period's total."""
    if course.looks_cumulative:
        return "cumulative" if course.rises_often else None
    return "daily" if course.deep else None


def runs_down_the_rows(field: Field, daily: Field | None) -> bool:
    """Whether a running total is one for all the places together, carried from row to row.

    `daily` are the new counts beside it, if the table has them.
    """
    known = ~np.isnan(field.value)
    value, unit, day = field.value[known], field.unit[known], field.day[known]
    rises, later = np.diff(value), np.diff(day)
    if (later < 0).any() or (np.diff(field.line[known]) <= 0).any():
        return False
    passed_on = (rises > 0) & (later == 0) & (np.diff(unit) != 0)
    if daily and np.array_equal(daily.line, field.line):
        return bool((rises == daily.value[known][1:])[passed_on].sum() > 0.7 * passed_on.sum() + 1)
    # Places that each had their own total would fall back at the next date.
    dates = len(np.unique(day[1:][passed_on]))
    return bool(
        dates >= _MANY_DATES and len(np.unique(unit)) > 2 and (rises < 0).sum() <= 0.1 * dates
    )


def guess_zeros(field: Field, dates: int) -> tuple[str, str]:
    """What a missing row means, and an empty cell: a file of several units may omit its zeros."""
    units, known = len(np.unique(field.unit)), ~np.isnan(field.value)
    if (
        units < 2
        or field.measured_in
        or len(np.unique(field.unit[field.value == 0])) >= 0.2 * units
    ):
        return UNKNOWN, UNKNOWN
    has_small = np.nanmin(field.value) <= 2
    blanks_are_zeros = has_small and known.mean() < 0.8 and not field.has_marks
    blanks_are_zeros = blanks_are_zeros and not (field.value == 0).any() and field.as_of is None
    listed = len(np.unique(pack(field.unit, field.day))) / (units * dates)
    is_sparse = listed < (1 if has_small else 0.85)
    return ZERO if is_sparse else UNKNOWN, ZERO if blanks_are_zeros else UNKNOWN
