"""Each quantity's counts for each unit, with one row a date, and their earlier versions."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from episur.core.arrays import Integers, Mask
from episur.core.errors import InputError
from episur.data.quantities import CASES
from episur.ingest.advice import advise, advise_if
from episur.ingest.aggregate.history import Revisions, revisions_of
from episur.ingest.aggregate.periods import FilePeriods, as_whole_months, without_overlaps
from episur.ingest.aggregate.quantities import FieldChooser
from episur.ingest.findings import Findings, iso
from episur.ingest.flat_series import FlatSeries, ends, first_of_each, starts
from episur.ingest.guess.columns import is_optional
from episur.ingest.guess.dimensions import RARE
from episur.ingest.guess.kinds import KindFinder
from episur.ingest.interpret.records import BadCell, Field, Records
from episur.ingest.options import ReadOptions


@dataclass(frozen=True)
class QuantityCounts:
    """One quantity's newest counts, by unit.

    kind: `cumulative`, `daily` or `level`.
    calendar: for new counts, the file's dates and what a missing row means.
    measured_in, bad_cells: those of its field.
    beside: for running totals, the file's own new counts, if it has them too.
    left_out: the lines of rows whose counts are not used, by the key of the reason.
    fields: those that it comes from.
    """

    header: str
    kind: str
    series: FlatSeries
    calendar: FilePeriods | None
    revisions: Revisions | None = None
    beside: "QuantityCounts | None" = None
    measured_in: str | None = None
    bad_cells: Mapping[int, BadCell] = dataclasses.field(default_factory=dict)
    left_out: Mapping[str, np.ndarray] = dataclasses.field(default_factory=dict)
    fields: tuple[str, ...] = ()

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
        planner, uses = self.records.planner, dict[str, str]()
        for quantity, (field, *others) in FieldChooser(*context).choose().items():
            daily = next((other for other in others if kinds.declared(other) == "daily"), None)
            of_cases = sources[CASES].kind if CASES in sources else None
            try:
                guess = partial(kinds.guess, quantity, field, daily, of_cases)
                counts = planner.settle_value(field.name, "counts", guess)
            except InputError:
                if not sources or not is_optional(quantity) or not planner.guesses:
                    raise
                self.findings.add("warning.unread", quantity=quantity, header=field.header)
                continue
            uses = dict.fromkeys(field.made_of, "check") | uses | {field.name: "counted"}
            kind = "daily" if counts in ("shared", "reports") else counts
            if daily and (counts == "shared" or (kind == "cumulative" and field.as_of is None)):
                uses[daily.name] = "check"
                planner.decide_value(daily.name, counts="daily")
            if counts == "shared":
                self.findings.add("warning.shared_total", quantity=quantity, header=field.header)
                field = daily or _rises(field)
            source = self._source(quantity, field, kind, counts == "reports")
            if daily and kind == "cumulative" and field.as_of is None:
                rows = daily.series().moved(self.target)
                beside = QuantityCounts(daily.header, "daily", rows[ends(rows.key)], None)
                source = replace(source, beside=beside)
            source = replace(source, measured_in=field.measured_in, bad_cells=field.bad_cells)
            if field.measured_in:
                self.findings.add(f"note.column.{field.measured_in}", header=field.header)
            elif not self.records.publisher.verbatim and not self.records.span:
                self.findings.add(f"note.column.{kind}", quantity=quantity, header=field.header)
            sources[quantity] = replace(source, fields=field.made_of or (field.name,))
        unused = [own.name for own in self.records.fields if not np.isnan(own.value).all()]
        for name, use in (dict.fromkeys(unused, "unused") | uses).items():
            planner.decide_value(name, use=use)
        return sources

    def _source(self, quantity: str, field: Field, kind: str, is_triangle: bool) -> QuantityCounts:
        calendar, planner, left_out = None, self.records.planner, dict[str, np.ndarray]()
        if kind == "daily":
            field = as_whole_months(field, planner)
            calendar = FilePeriods.of(field, is_triangle, self.records.span, planner)
            if calendar.blanks_are_zeros:
                self.findings.add("note.blank_zeros", quantity=quantity, header=field.header)
                field = replace(field, value=np.nan_to_num(field.value))
        if field.as_of is None:
            rows = field.series().moved(self.target)
            rows = rows if kind != "daily" else self._without_overlaps(quantity, rows, left_out)
            series = self._one_row_each(rows, rows.key, field, calendar, left_out)[0]
            revisions = None
        else:
            rows, as_of = field.by_version(self.target)
            version = np.cumsum(starts(rows.key) | starts(as_of))
            rows, kept = self._one_row_each(rows, version, field, calendar, left_out)
            is_lost = is_triangle & np.isnan(rows.value) & ~ends(rows.key)
            is_lost &= ~np.isnan(np.roll(rows.value, -1))
            for row, count in first_of_each(rows.place, is_lost):
                self._add("warning.partial.new", rows, row, quantity=quantity, count=count)
            revisions = revisions_of(rows, as_of[kept], is_triangle, calendar)
            series = revisions.newest
        if kind != "daily":
            series = self._without_negatives(series, quantity)
        return QuantityCounts(field.header, kind, series, calendar, revisions, left_out=left_out)

    def _without_overlaps(
        self, quantity: str, series: FlatSeries, left_out: dict[str, np.ndarray]
    ) -> FlatSeries:
        dropped = ~without_overlaps(series)
        left_out["overlap"] = series.line[dropped]
        for row, count in first_of_each(series.place, dropped):
            self._add("warning.overlap", series, row, quantity=quantity, count=count)
        return series[~dropped] if dropped.any() else series

    def _one_row_each(
        self,
        series: FlatSeries,
        group: np.ndarray,
        field: Field,
        calendar: FilePeriods | None,
        left_out: dict[str, np.ndarray],
    ) -> tuple[FlatSeries, Mask]:
        """One row of each `group` of repeats, and a mask that picks one row of each."""
        again, last = ~starts(group), ends(group)
        # A table of the cases in small groups may well have the odd group twice.
        is_fine_grained = len(self.records.units[0]) > 1 and bool(calendar and calendar.is_sparse)
        rare_repeats = (
            self.records.planner.settle_value(
                field.name, "rare_repeats", lambda: "added" if is_fine_grained else "refused"
            )
            if calendar
            else "refused"
        )
        if not again.any():
            return series, last
        # The unknown ones first, so that a row left empty never displaces a count.
        series = series[np.lexsort((series.line, ~np.isnan(series.value), group))]
        differs = again & (np.abs(np.diff(series.value, prepend=np.nan)) > 0)
        are_others = differs.any() or not self.records.repeats_are_copies
        is_odd = rare_repeats == "added" and are_others and not self.options.repeated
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
        left_out["repeat"] = series.line[~last]
        return series[last], last

    def _share_repeated(self, field: Field) -> float:
        """The share of all the file's rows that repeat another, whichever places were picked."""
        rows, as_of = field.by_version()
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


def _rises(field: Field) -> Field:
    """The new counts in a running total that is carried from row to row, whatever their place."""
    new = field.value.copy()
    new[~np.isnan(new)] = np.diff(new[~np.isnan(new)], prepend=0)
    return replace(field, value=new, meaning=replace(field.meaning, counts="daily"))
