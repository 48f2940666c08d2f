"""Each quantity's counts for each unit, with one row a date, and their earlier versions."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from episur.core.arrays import Integers, Mask
from episur.core.errors import InputError
from episur.data.quantities import CASES, QUANTITIES
from episur.ingest.advice import advise, advise_if
from episur.ingest.aggregate.history import Revisions, revisions_of
from episur.ingest.aggregate.kinds import KindFinder, runs_down_the_rows
from episur.ingest.aggregate.periods import FilePeriods, as_whole_months, without_overlaps
from episur.ingest.aggregate.quantities import FieldChooser, series_of
from episur.ingest.findings import Findings, iso
from episur.ingest.flat_series import FlatSeries, ends, first_of_each, pack, starts
from episur.ingest.interpret.columns import is_optional
from episur.ingest.interpret.dimensions import RARE, versions_or_reports
from episur.ingest.interpret.records import BadCell, Field, Records
from episur.ingest.names import Meaning
from episur.ingest.options import ReadOptions


@dataclass(frozen=True)
class QuantityCounts:
    """One quantity's newest counts, by unit.

    kind: `cumulative`, `daily` or `level`.
    calendar: for new counts, the file's dates and what a missing row means.
    measured_in, bad_cells: those of its field.
    beside: for running totals, the file's own new counts, if it has them too.
    """

    header: str
    kind: str
    series: FlatSeries
    calendar: FilePeriods | None
    revisions: Revisions | None = None
    beside: "QuantityCounts | None" = None
    measured_in: str | None = None
    bad_cells: Mapping[int, BadCell] = dataclasses.field(default_factory=dict)

    @property
    def is_cumulative(self) -> bool:
        return self.kind != "daily"


@dataclass(frozen=True)
class QuantityReader:
    """`target` maps each unit of `records` to its new index, or to -1 to leave it out.

    `places` names the place of each new index, for findings.
    """

    records: Records
    target: Integers
    places: list[str]
    path: Path
    options: ReadOptions
    findings: Findings

    def read(self) -> dict[str, QuantityCounts]:
        context = self.records, self.path, self.options, self.findings
        kinds, sources = KindFinder(*context), dict[str, QuantityCounts]()
        for quantity, fields in FieldChooser(*context).choose().items():
            field, *others = self._own_totals(quantity, fields, kinds)
            of_cases = sources[CASES].kind if CASES in sources else None
            is_triangle = self._is_triangle(field)
            try:
                kind = "daily"
                if not is_triangle:
                    kind = kinds.kind(quantity, field, _newest(field), of_cases)
            except InputError:
                if not sources or not is_optional(quantity):
                    raise
                self.findings.add("warning.unread", quantity=quantity, header=field.header)
                continue
            source = self._source(quantity, field, kind, is_triangle)
            daily = [other for other in others if kinds.declared(other) == "daily"]
            if daily and kind == "cumulative" and field.as_of is None:
                rows = series_of(daily[0]).moved(self.target)
                beside = QuantityCounts(daily[0].header, "daily", rows[ends(rows.key)], None)
                source = replace(source, beside=beside)
            source = replace(source, measured_in=field.measured_in, bad_cells=field.bad_cells)
            if field.measured_in:
                self.findings.add(f"note.column.{field.measured_in}", header=field.header)
            elif not self.records.publisher.verbatim and not self.records.span:
                self.findings.add(f"note.column.{kind}", quantity=quantity, header=field.header)
            sources[quantity] = source
        return sources

    def _own_totals(self, quantity: str, fields: list[Field], kinds: KindFinder) -> list[Field]:
        """The fields, but for a running total that is of all the places together."""
        field, *others = fields
        is_total = QUANTITIES[quantity].is_event and field.meaning.counts == "cumulative"
        daily = [other for other in others if kinds.declared(other) == "daily"]
        if (
            not is_total
            or field.measured_in
            or not runs_down_the_rows(field, next(iter(daily), None))
        ):
            return fields
        self.findings.add("warning.shared_total", quantity=quantity, header=field.header)
        if daily:
            return daily
        new = field.value.copy()
        new[~np.isnan(new)] = np.diff(new[~np.isnan(new)], prepend=0)
        return [replace(field, value=new, meaning=Meaning(quantity, "daily"))]

    def _is_triangle(self, field: Field) -> bool:
        """Whether each count is the part of its date's events that was reported on its `as_of`."""
        if field.as_of is None or not self.records.is_triangle:
            return False
        if self.records.span:
            return True
        rows, as_of = _by_version(field)
        later = ~starts(rows.key) & (np.diff(as_of, prepend=0) > 0)
        if not later.any() or field.meaning.counts == "cumulative":
            return False
        never_falls = (np.diff(rows.value, prepend=np.nan)[later] < 0).mean() < 0.1
        is_telling = later.sum() >= 6 and np.median(rows.value[later]) >= 5
        if never_falls and is_telling and "report_date" not in self.options.columns:
            header = self.records.version_header
            cause = f"a date's {field.header!r} seldom falls from one {header!r} to the next."
            raise InputError(f"{cause} {versions_or_reports(header)}", self.path)
        return True

    def _source(self, quantity: str, field: Field, kind: str, is_triangle: bool) -> QuantityCounts:
        calendar = None
        if kind == "daily":
            field = as_whole_months(field)
            calendar = FilePeriods.of(field, is_triangle, self.records.span)
            if calendar.blanks_are_zeros:
                self.findings.add("note.blank_zeros", quantity=quantity, header=field.header)
                field = replace(field, value=np.nan_to_num(field.value))
        if field.as_of is None:
            rows = series_of(field).moved(self.target)
            rows = rows if kind != "daily" else self._without_overlaps(quantity, rows)
            series, revisions = self._one_row_each(rows, rows.key, field, calendar)[0], None
        else:
            rows, as_of = _by_version(field, self.target)
            version = np.cumsum(starts(rows.key) | starts(as_of))
            rows, kept = self._one_row_each(rows, version, field, calendar)
            is_lost = is_triangle & np.isnan(rows.value) & ~ends(rows.key)
            is_lost &= ~np.isnan(np.roll(rows.value, -1))
            for row, count in first_of_each(rows.place, is_lost):
                self._add("warning.partial.new", rows, row, quantity=quantity, count=count)
            revisions = revisions_of(rows, as_of[kept], is_triangle, calendar)
            series = revisions.newest
        if kind != "daily":
            series = self._without_negatives(series, quantity)
        return QuantityCounts(field.header, kind, series, calendar, revisions)

    def _without_overlaps(self, quantity: str, series: FlatSeries) -> FlatSeries:
        dropped = ~without_overlaps(series)
        for row, count in first_of_each(series.place, dropped):
            self._add("warning.overlap", series, row, quantity=quantity, count=count)
        return series[~dropped] if dropped.any() else series

    def _one_row_each(
        self, series: FlatSeries, group: np.ndarray, field: Field, calendar: FilePeriods | None
    ) -> tuple[FlatSeries, Mask]:
        """One row of each `group` of repeats, and a mask that picks one row of each."""
        again, last = ~starts(group), ends(group)
        if not again.any():
            return series, last
        # The unknown ones first, so that a row left empty never displaces a count.
        series = series[np.lexsort((series.line, ~np.isnan(series.value), group))]
        differs = again & (np.abs(np.diff(series.value, prepend=np.nan)) > 0)
        # A table of the cases in small groups may well have the odd group twice.
        is_fine_grained = len(self.records.units[0]) > 1 and bool(calendar and calendar.is_sparse)
        are_others = differs.any() or not self.records.repeats_are_copies
        is_odd = is_fine_grained and are_others and not self.options.repeated
        if self.options.repeated == "sum" or (is_odd and self._share_repeated(field) <= RARE):
            key = "note.repeated.summed" if self.options.repeated else "warning.repeats_added"
            self.findings.add(
                key, line=series.line[again][0], count=again.sum(), header=field.header
            )
            return series[last].valued(replace(series, key=group).summed().value), last
        is_habitual = differs.sum() > max(1, 0.2 * len(series))
        if differs.any() and (is_habitual or calendar) and not self.options.repeated:
            row = int(differs.argmax())
            cause = (
                f"{iso(series.locate(row)[1])} is also on line {series.line[row - 1]}, with "
                f"another value of {field.header!r}."
            )
            advice = advise_if(
                ("the later row corrects the earlier", advise("repeated", "last")),
                ("they are parts of one count", advise("repeated", "sum")),
            )
            raise InputError(f"{cause} {advice}", self.path, series.line[row])
        for row in self.findings.listable("note.repeated.same", np.flatnonzero(again & ~differs)):
            self._add("note.repeated.same", series, row)
        for row in self.findings.listable("warning.repeated", np.flatnonzero(differs)):
            old, new = series.value[row - 1 : row + 1]
            self._add("warning.repeated", series, row, header=field.header, old=old, new=new)
        return series[last], last

    def _share_repeated(self, field: Field) -> float:
        """The share of all the file's rows that repeat another, whichever places were picked."""
        rows, as_of = _by_version(field)
        return float((~starts(rows.key) & ~starts(as_of)).mean())

    def _without_negatives(self, series: FlatSeries, quantity: str) -> FlatSeries:
        negative = series.value < 0
        if self.records.publisher.verbatim or not negative.any():
            return series
        for row in self.findings.listable("warning.negative", np.flatnonzero(negative)):
            self._add("warning.negative", series, row, quantity=quantity, value=series.value[row])
        return series.valued(np.where(negative, np.nan, series.value))

    def _add(self, key: str, series: FlatSeries, row: int, **values: object) -> None:
        self.findings.add_at(key, series, row, self.places, **values)


def _by_version(field: Field, target: Integers | None = None) -> tuple[FlatSeries, np.ndarray]:
    """The rows by unit, day and `as_of`, with the `as_of` of each."""
    unit = field.unit if target is None else target[field.unit]
    as_of = np.zeros(len(unit), np.int32) if field.as_of is None else field.as_of
    rows = FlatSeries(pack(unit, field.day), field.value, field.line, field.days)
    order = np.lexsort((as_of, rows.key))[(unit < 0).sum() :]
    return rows[order], as_of[order]


def _newest(field: Field) -> FlatSeries:
    """The rows by unit and day, with the newest version of each last."""
    return series_of(field) if field.as_of is None else _by_version(field)[0]
