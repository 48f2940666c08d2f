"""Reading the table below a header into records, by its plan."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product

import numpy as np

from episur.core.arrays import Integers, Mask
from episur.core.errors import InputError
from episur.core.text import Sentence
from episur.data.place_names import squash
from episur.data.quantities import CASES, IMPORTED, QUANTITIES
from episur.data.units import PER, UNITS
from episur.ingest import names
from episur.ingest.advice import advise, advise_if, advise_where, listing
from episur.ingest.findings import Findings
from episur.ingest.guess.dimensions import (
    guess_dimensions,
    guess_dittos,
    guess_filters,
    kind_columns,
    refuse_different_things,
)
from episur.ingest.guess.values import guess_dashes, guess_unit, marks_shown, unit_of_rows
from episur.ingest.interpret.body import Body, read_body
from episur.ingest.interpret.dating import Dater, Dating
from episur.ingest.interpret.dimensions import are_copies, dimensions_of, filled_down, filtered
from episur.ingest.interpret.head import find_columns
from episur.ingest.interpret.labels import is_imported, names_a_whole
from episur.ingest.interpret.layout import Layout
from episur.ingest.interpret.printed_totals import check_last_total, check_row_totals, is_dash
from episur.ingest.interpret.records import BadCell, Field, Records
from episur.ingest.interpret.rows import UndatedRow, rows_with_counts, undated_rows
from episur.ingest.interpret.units import find_units, with_labels_across, with_repeats_as_parts
from episur.ingest.interpret.year_to_date import carried_over
from episur.ingest.names import LOCAL, Meaning
from episur.ingest.options import ReadOptions
from episur.ingest.plan import FILTER, IGNORED, VALUE, ZERO, ValuePlan
from episur.ingest.planner import Planner
from episur.ingest.read.cells import EMPTY, Codebook, not_numbers, parse_numbers
from episur.ingest.receipt import ColumnUse, Receipt, TotalCheck

# What a plan's `counts` says of the numbers as they stand in the file.
_AS_SAID = {"cumulative": "cumulative", "shared": "cumulative", "daily": "daily"}
_NO_COUNT = Sentence("receipt.row.no_count")


@dataclass
class TableReader:
    """Reads one table. `wanted` are the names of the places asked for."""

    options: ReadOptions
    planner: Planner
    findings: Findings
    wanted: Sequence[str] = ()
    checks: list[TotalCheck] = field(default_factory=list)

    def read(self, layout: Layout) -> Records:
        planner, findings = self.planner, self.findings
        named = find_columns(layout.header, [*self.options.by, *self.options.where])
        named += layout.planned(planner.plan, FILTER)
        columns = dict.fromkeys([*layout.roles, *named, *kind_columns(layout), *layout.totals])
        body = self._wanted_rows(read_body(layout, list(columns), Codebook(layout.sheet.path)))
        labels = [] if layout.measure is None else body.labels(layout.measure)
        publisher = names.publisher([*layout.header, *labels])
        publisher = replace(publisher, country=planner.plan.country or publisher.country)
        body = self._measured_rows(body, labels)
        layout = body.layout
        if publisher.verbatim:
            self.options = _with_stated_unit(body, self.options)
        body, dating, undated = self._dated(body, self.options.date_order or publisher.date_order)
        refuse_different_things(body, self.options, planner.plan)
        row_keys = body.groups([] if layout.measure is None else [layout.measure], dating.index)
        doubts, row_unit = dict[int, str](), unit_of_rows(body)
        if planner.guesses:
            body, doubts = guess_dimensions(body, row_keys, self.options, self.wanted, planner)
        body, dimensions = dimensions_of(body, planner.plan, self.options, doubts)
        records, unit = find_units(body, dimensions, publisher, planner)
        copies = are_copies(body, body.groups(dimensions.columns, row_keys))
        if self.options.repeated == "sum":
            records, unit = with_repeats_as_parts(records, unit, body, row_keys, findings)
        records, unit_of = with_labels_across(records, unit, layout)
        self._check_row_totals(body)
        planner.settle("dashes", partial(guess_dashes, body))
        fields = [
            self._with_numbers(f, body, row_unit) for f in self._fields(body, dating, unit_of)
        ]
        if planner.plan.totals_restart:
            fields = [carried_over(own, planner.plan.weeks) for own in fields]
        groups = find_columns(layout.header, self.options.by)
        if bad := _bad_dates(undated, records, [*dimensions.places, *groups]):
            fields = [replace(own, bad_cells={**bad, **own.bad_cells}) for own in fields]
        return replace(
            records,
            fields=fields + _imported(fields, records),
            hint=_hint(layout),
            repeats_are_copies=copies,
            is_triangle="report_date" in layout.dates or layout.across == "delays",
            version_header=layout.header[layout.dates.get("report_date", 0)],
            measure_header=None if layout.measure is None else layout.header[layout.measure],
            dated_by=_dated_by(layout),
            receipt=self._receipt(body),
            lines=body.lines,
        )

    def _receipt(self, body: Body) -> Receipt:
        """That of the rows so far, and of the columns of periods, which the plan does not list."""
        where = {k: (v,) if isinstance(v, str) else tuple(v) for k, v in self.options.where.items()}
        rows = len(body.kept), len(body), body.left_out
        layout, planned = body.layout, self.planner.plan.columns
        periods = [layout.header[i] for i in layout.values if layout.head.keys[i] not in planned]
        span = " … ".join(dict.fromkeys(periods[:1] + periods[-1:]))
        columns = (ColumnUse(span, VALUE),) if periods else ()
        return Receipt(self.findings.file, columns, *rows, where, tuple(self.checks))

    def _wanted_rows(self, body: Body) -> Body:
        planner, keys = self.planner, body.layout.head.keys
        if planner.guesses and not planner.given.filled_down:
            planner.decide(filled_down=guess_dittos(body))
        for i in find_columns(keys, planner.plan.filled_down):
            self.findings.add("warning.dittos", header=body.layout.header[i])
            body = filled_down(body.with_columns([i]), i)
        body = filtered(body, self.options.where)
        if planner.guesses and (where := guess_filters(body, self.options)):
            for header, (label,) in where.items():
                self.findings.add("note.one_unit", header=header, label=label)
            self.options = replace(self.options, where={**self.options.where, **where})
            roles = dict.fromkeys(where.keys() & planner.plan.columns.keys(), FILTER)
            planner.decide(columns={**planner.plan.columns, **roles})
            body = filtered(body, where)
        planner.decide(where=self.options.where)
        return body

    def _quantity_of(self, label: str) -> str | None:
        return self.planner.value(label).quantity or names.quantity_of(label)

    def _measured_rows(self, body: Body, labels: list[str]) -> Body:
        """Leave out the measures that we do not keep. If none is kept, there are no measures."""
        layout, planner = body.layout, self.planner
        if layout.measure is None:
            return body
        header, quantities = layout.header[layout.measure], set(map(self._quantity_of, labels))
        if quantities - {None, IMPORTED, LOCAL} or quantities in ({IMPORTED}, {IMPORTED, LOCAL}):
            others = [x for x in labels if x and x != header and not self._quantity_of(x)]
            if others:
                self.findings.add(
                    "note.measures", header=header, labels=[x[:60] for x in others[:8]]
                )
            kept = ~np.isin(body.columns[layout.measure], body.book.encode(others))
            return body.keep(kept, "filtered", Sentence("receipt.row.measure"))
        if planner.guesses and (
            self.options.quantity or squash(header) in names.listed("loose_measure")
        ):
            planner.decide(
                columns={**planner.plan.columns, layout.head.keys[layout.measure]: IGNORED}
            )
            return replace(body, layout=replace(layout, measure=None))
        cause = f"none of {listing(labels, 20)} under {header!r} names a count that episur reads"
        if not planner.guesses:
            raise planner.misfit(cause)
        advice = advise_if(
            (f"they count one of {', '.join(QUANTITIES)}", advise("quantity", "NAME"))
        )
        raise InputError(f"{cause}. {advice}", layout.sheet.path, layout.head.line)

    def _dated(self, body: Body, order: str | None) -> tuple[Body, Dating, list[UndatedRow]]:
        """The rows of counts and their dates, and with `keep_going` the rows that lack a date."""
        layout, undated, findings = body.layout, [], self.findings
        if layout.dates_across:
            body = body.keep(rows_with_counts(body, findings), "rejected", _NO_COUNT)
        if len(body):
            dating = Dater(body, order, self.options, self.planner, findings).read()
            is_dated = dating.is_dated
            for row in () if layout.dates_across else undated_rows(body, is_dated, findings):
                if row.is_marked and self.planner.plan.undated_rows == "left-out":
                    findings.add("note.undated", line=row.line, header=row.header)
                    continue
                if not self.options.keep_going or layout.stacked:
                    raise row.refusal
                undated.append(row)
            if not layout.dates_across and (printed := check_last_total(body, is_dated)):
                self._add_check(*printed)
            if is_dated.any():
                dated = replace(dating, index=dating.index[is_dated])
                return body.keep(is_dated, "rejected", _NO_COUNT), dated, undated
            for row in undated:
                raise row.refusal
        cause = "there are no rows of counts below the header."
        raise InputError(cause, layout.sheet.path, layout.head.line)

    def _check_row_totals(self, body: Body) -> None:
        for i in body.layout.totals[:1]:
            compared, lines = check_row_totals(body)
            self._add_check(TotalCheck(body.layout.header[i], compared, len(lines)), *lines[:1])

    def _add_check(self, check: TotalCheck, line: int = 0) -> None:
        self.checks.append(check)
        if check.differing:
            about = {"label": check.label, "count": check.differing}
            self.findings.add("warning.printed_total", line=line, **about)  # type: ignore[arg-type]

    def _fields(self, body: Body, dating: Dating, unit_of: dict[str, Integers]) -> list[Field]:
        """A field of codes for each measure and title. `unit_of` gives the units by label."""
        layout, planner, fields = body.layout, self.planner, []
        groups = defaultdict(list)
        for i, column in layout.values.items():
            groups[squash(column.title) if layout.stacked else i].append(i)
        for (label, rows), group in product(self._measures(body), groups.values()):
            columns, index = [layout.values[i] for i in group], dating.index[rows]
            span = " … ".join(layout.header[i] for i in dict.fromkeys((group[0], group[-1])))
            title, lengths = layout.name_of(group[0]), dating.lengths
            name = f"{label} / {title}" if label and len(groups) > 1 else label or title
            day = [dating.ends[column.period][index] for column in columns]
            as_of = None if dating.as_of is None else [dating.as_of[index]] * len(group)
            if layout.across == "delays":
                as_of = [own + (c.delay or 0) for own, c in zip(day, columns, strict=True)]
            coded = Field(
                label or columns[0].title or span,
                self._meaning(name, label, title),
                _stack([unit_of[column.label][rows] for column in columns]),
                _stack(day),
                _stack([body.lines[rows]] * len(group)),
                _stack([body.columns[i][rows] for i in group]),
                _stack([lengths[column.period][index] for column in columns]) if lengths else None,
                None if as_of is None else _stack(as_of),
                name=name,
            )
            # A delay's cell is empty until its day has come.
            is_read = (coded.day > 0) & ((coded.value != EMPTY) | (layout.across != "delays"))
            if planner.given.values.get(name, ValuePlan()).use != "unused":
                fields.append(coded if is_read.all() else coded.select(is_read))
        return fields

    def _meaning(self, name: str, label: str, title: str) -> Meaning:
        """What the plan says of a field, to which a guess adds what its measure's label says."""
        planned = self.planner.value(name)
        if self.planner.guesses and label:
            said, own = names.meaning(label) or Meaning(), self.planner.value(title)
            quantity = planned.quantity or said.quantity or own.quantity
            planned = ValuePlan(quantity, planned.counts or said.counts or own.counts)
        self.planner.decide_value(name, quantity=planned.quantity, counts=planned.counts)
        return Meaning(planned.quantity, _AS_SAID.get(planned.counts or ""))

    def _measures(self, body: Body) -> list[tuple[str, Mask | slice]]:
        """Each label that names a count, with its rows."""
        if body.layout.measure is None:
            return [("", slice(None))]
        index, labels, _ = body.book.distinct(body.columns[body.layout.measure])
        spellings = defaultdict(list)
        for n, label in enumerate(labels):
            if self._quantity_of(label):
                spellings[squash(label)].append(n)
        planned = {squash(name): name for name in self.planner.given.values}
        return [
            (planned.get(k, labels[own[0]]), np.isin(index, own)) for k, own in spellings.items()
        ]

    def _with_numbers(self, coded: Field, body: Body, row_unit: str | None) -> Field:
        """Turn a field's codes into numbers, and list the cells that are unknown or not whole."""
        options, planner, findings, book = self.options, self.planner, self.findings, body.book
        codes, lines, header, bad = coded.value, coded.line, coded.header, dict[int, BadCell]()
        guess = partial(guess_unit, header, row_unit, options)
        unit: str | None = planner.settle_value(coded.name, "unit", guess)
        unit = None if unit == "count" else unit
        if planner.plan.dashes == ZERO:
            dashes = [-n for n, text in enumerate(book.texts, 1) if is_dash(text)]
            if (is_zero := np.isin(codes, dashes)).any():
                findings.add("note.dash_zeros", header=header, count=is_zero.sum())
                codes = np.where(is_zero, 0, codes)
        if options.keep_going:
            is_bad = not_numbers(codes, book, unit)
            for row in np.flatnonzero(is_bad).tolist():
                text = book.text(codes[row])[:40]
                bad.setdefault(int(coded.unit[row]), BadCell(int(lines[row]), header, text))
            codes = np.where(is_bad, EMPTY, codes)
        decimal = planner.given.values.get(coded.name, ValuePlan()).decimal or options.decimal
        planner.decide_value(coded.name, decimal=decimal)
        settle = partial(planner.settle_value, coded.name, "decimal")
        shown = marks_shown(body.layout)
        values = parse_numbers(codes, lines, book, header, decimal, unit, settle, shown)
        for row in (
            np.flatnonzero((values < 0) | (values > 100)).tolist() if unit == "percent" else ()
        ):
            text = book.text(codes[row])[:40]
            if not options.keep_going:
                cause = f"{text} under {header!r} is not a percentage from 0 to 100. Mend it."
                raise InputError(cause, book.path, lines[row])
            bad.setdefault(int(coded.unit[row]), BadCell(int(lines[row]), header, text))
        if unit == "rate" and (people := names.people_in(header) or PER) != PER:
            findings.add("note.rescaled", header=header, people=people)
            values = values * PER / people
        marked = np.flatnonzero(np.isnan(values) & (codes != EMPTY))
        if marks := book.distinct(codes[marked])[1]:
            line, count = lines[marked[0]], len(marked)
            findings.add("note.unknown", line=line, header=header, count=count, marks=marks[:3])
        for row in np.flatnonzero(values % 1 > 0)[:1] if not unit else ():
            findings.add("warning.fraction", line=lines[row], header=header, value=values[row])
        # A dash may stand for zero.
        has_marks = any(map(squash, marks))
        return replace(coded, value=values, has_marks=has_marks, measured_in=unit, bad_cells=bad)


def _bad_dates(rows: list[UndatedRow], records: Records, columns: list[int]) -> dict[int, BadCell]:
    """The units that each row spoils: those with its labels in the first `columns`."""
    found: dict[int, BadCell] = {}
    for row in rows:
        labels = tuple(names.clean_label(row.cells.get(i, "")) for i in columns)
        own = [n for n, unit in enumerate(records.units) if unit[: len(labels)] == labels]
        if not own or not labels:
            raise row.refusal
        found = dict.fromkeys(own, BadCell(row.line, row.header, row.text)) | found
    return found


def _with_stated_unit(body: Body, options: ReadOptions) -> ReadOptions:
    """Episur's own tables have a column `unit`, unless they are of counts."""
    if options.unit or "unit" not in body.layout.header:
        return options
    column = body.layout.header.index("unit")
    units = set(body.with_columns([column]).labels(column)) & set(UNITS)
    if len(units) > 1:
        cause = f"the rows have different units: {listing(sorted(units))}. Choose one."
        raise InputError(f"{cause} {advise_where('unit', 'VALUE')}", body.book.path)
    return replace(options, unit=units.pop(), counts=None) if units - {"count"} else options


def _dated_by(layout: Layout) -> str | None:
    """What the dates are of, by their header, or for onsets by the file's name too."""
    header = " ".join(
        layout.header[i] for role, i in layout.dates.items() if role in ("date", "week")
    )
    texts = dict.fromkeys(("onset", "sample", "report"), header)
    texts["onset"] += " " + " ".join(layout.sheet.titles) * (not header)
    return next((s for s, text in texts.items() if names.has_word(text, f"{s}_words")), None)


def _hint(layout: Layout) -> Meaning:
    """What the corner cell, the file's or sheet's name, or a title says is counted."""
    titles = [" ".join(row) for row in layout.head.above]
    texts = (layout.header[0], *layout.sheet.titles, *titles)
    return next((hint for hint in map(names.hint, texts) if hint.quantity), Meaning())


def _stack(arrays: list[np.ndarray]) -> np.ndarray:
    return arrays[0] if len(arrays) == 1 else np.concatenate(arrays)


def _imported(fields: list[Field], records: Records) -> list[Field]:
    """The imported cases, if they are a stratum of the cases."""
    columns = list(zip(*records.units, strict=True))[len(records.place_headers) :]
    origins = next((labels for labels in columns if any(map(is_imported, set(labels)))), None)
    if origins is None:
        return []
    is_abroad, is_whole = (np.array(list(map(f, origins))) for f in (is_imported, names_a_whole))
    return [
        replace(
            own,
            name=f"{own.name} (imported)",
            meaning=replace(own.meaning, quantity=IMPORTED),
            value=np.where(is_abroad[own.unit], own.value, 0),
        ).select(~is_whole[own.unit])
        for own in fields
        if own.meaning.quantity == CASES
        and not own.measured_in
        and (records.planner.guesses or f"{own.name} (imported)" in records.planner.plan.values)
    ]
