"""Reading the table below a header into records."""

from collections import defaultdict
from dataclasses import replace
from itertools import product

import numpy as np

from episur.core.arrays import Integers, Mask
from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.data.quantities import CASES, IMPORTED, QUANTITIES
from episur.data.units import PER, UNITS
from episur.ingest import names
from episur.ingest.advice import advise, advise_if, advise_where, listing
from episur.ingest.findings import Findings
from episur.ingest.interpret.body import Body, read_body
from episur.ingest.interpret.dating import Dater, Dating
from episur.ingest.interpret.dimensions import (
    are_copies,
    filter_columns,
    filtered,
    find_dimensions,
    with_dittos,
)
from episur.ingest.interpret.labels import is_imported, names_a_whole
from episur.ingest.interpret.layout import Layout
from episur.ingest.interpret.records import BadCell, Field, Records
from episur.ingest.interpret.rows import UndatedRow, rows_with_counts, undated_rows
from episur.ingest.interpret.units import find_units, with_labels_across, with_repeats_as_parts
from episur.ingest.names import LOCAL, Meaning
from episur.ingest.options import ReadOptions
from episur.ingest.read.cells import EMPTY, Codebook, not_numbers, parse_numbers


def read_records(layout: Layout, options: ReadOptions, findings: Findings) -> Records:
    """Read the table below a header."""
    path = layout.sheet.path
    for label, title in layout.passed_over:
        findings.add("warning.passed_over", line=layout.head.line, label=label, title=title)
    columns = list(dict.fromkeys([*layout.roles, *filter_columns(layout, options)]))
    body = filtered(with_dittos(read_body(layout, columns, Codebook(path)), findings), options)
    labels = [] if layout.measure is None else body.labels(layout.measure)
    publisher = names.publisher([*layout.header, *labels])
    body = _measured_rows(body, labels, options, findings)
    layout = body.layout
    options = _with_stated_unit(body, options) if publisher.verbatim else options
    body, dating, undated = _dated(
        body, options.date_order or publisher.date_order, options, findings
    )
    row_keys = body.groups([] if layout.measure is None else [layout.measure], dating.index)
    body, dimensions = find_dimensions(body, row_keys, options)
    records, unit = find_units(body, dimensions, publisher)
    copies = are_copies(body, body.groups(dimensions.columns, row_keys))
    if options.repeated == "sum":
        records, unit = with_repeats_as_parts(records, unit, body, row_keys, findings)
    records, unit_of = with_labels_across(records, unit, layout)
    fields = _fields(body, dating, unit_of, options, findings)
    if bad := _bad_dates(undated, records, [*dimensions.places, *layout.head.group_columns]):
        fields = [replace(own, bad_cells={**bad, **own.bad_cells}) for own in fields]
    return replace(
        records,
        fields=fields + _imported(fields, records),
        hint=_hint(layout),
        repeats_are_copies=copies,
        is_triangle="report_date" in layout.dates,
        version_header=layout.header[layout.dates.get("report_date", 0)],
        measure_header=None if layout.measure is None else layout.header[layout.measure],
        dated_by=_dated_by(layout),
    )


def _dated(
    body: Body, order: str | None, options: ReadOptions, findings: Findings
) -> tuple[Body, Dating, list[UndatedRow]]:
    """The rows of counts and their dates, and with `keep_going` the rows that lack a date."""
    layout, undated = body.layout, []
    if layout.dates_across:
        body = body.select(rows_with_counts(body, findings))
    if len(body):
        dating = Dater(body, order, options, findings).read()
        for row in () if layout.dates_across else undated_rows(body, dating.is_dated, findings):
            if not options.keep_going or layout.stacked:
                raise row.refusal
            undated.append(row)
        if dating.is_dated.any():
            dated = replace(dating, index=dating.index[dating.is_dated])
            return body.select(dating.is_dated), dated, undated
        for row in undated:
            raise row.refusal
    cause = "there are no rows of counts below the header."
    raise InputError(cause, layout.sheet.path, layout.head.line)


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


def _measured_rows(body: Body, labels: list[str], options: ReadOptions, findings: Findings) -> Body:
    """Leave out the measures that we do not keep. If none is kept, the column holds no measures."""
    layout = body.layout
    if layout.measure is None:
        return body
    header, quantities = layout.header[layout.measure], set(map(names.quantity_of, labels))
    if quantities - {None, IMPORTED, LOCAL} or quantities in ({IMPORTED}, {IMPORTED, LOCAL}):
        others = [
            label for label in labels if label and label != header and not names.quantity_of(label)
        ]
        if others:
            findings.add("note.measures", header=header, labels=[x[:60] for x in others[:8]])
        return body.select(~np.isin(body.columns[layout.measure], body.book.encode(others)))
    if options.quantity or squash(header) in names.listed("loose_measure"):
        return replace(body, layout=replace(layout, measure=None))
    cause = f"none of {listing(labels, 20)} under {header!r} names a count that episur reads."
    advice = advise_if((f"they count one of {', '.join(QUANTITIES)}", advise("quantity", "NAME")))
    raise InputError(f"{cause} {advice}", layout.sheet.path, layout.head.line)


def _fields(
    body: Body,
    dating: Dating,
    unit_of: dict[str, Integers],
    options: ReadOptions,
    findings: Findings,
) -> list[Field]:
    """A field for each measure and each title. `unit_of` gives the rows' units under each label."""
    layout, fields = body.layout, []
    groups = defaultdict(list)
    for i, column in layout.values.items():
        groups[squash(column.title) if layout.stacked else i].append(i)
    for (label, rows), group in product(_measures(body), groups.values()):
        columns, index = [layout.values[i] for i in group], dating.index[rows]
        span = " … ".join(layout.header[i] for i in dict.fromkeys((group[0], group[-1])))
        said, own = names.meaning(label) or Meaning(), columns[0].meaning
        lengths, as_of = dating.lengths, dating.as_of
        coded = Field(
            label or columns[0].title or span,
            Meaning(said.quantity or own.quantity, said.counts or own.counts),
            _stack([unit_of[column.label][rows] for column in columns]),
            _stack([dating.ends[column.period][index] for column in columns]),
            _stack([body.lines[rows]] * len(group)),
            _stack([body.columns[i][rows] for i in group]),
            _stack([lengths[column.period][index] for column in columns]) if lengths else None,
            None if as_of is None else _stack([as_of[index]] * len(group)),
        )
        coded = coded if coded.day.min(initial=1) > 0 else coded.select(coded.day > 0)
        fields.append(_with_numbers(coded, body.book, options, findings))
    return fields


def _stack(arrays: list[np.ndarray]) -> np.ndarray:
    return arrays[0] if len(arrays) == 1 else np.concatenate(arrays)


def _measures(body: Body) -> list[tuple[str, Mask | slice]]:
    """Each label that names a count, with its rows."""
    if body.layout.measure is None:
        return [("", slice(None))]
    index, labels, _ = body.book.distinct(body.columns[body.layout.measure])
    spellings = defaultdict(list)
    for n, label in enumerate(labels):
        if names.quantity_of(label):
            spellings[squash(label)].append(n)
    return [(labels[same[0]], np.isin(index, same)) for same in spellings.values()]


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
            meaning=replace(own.meaning, quantity=IMPORTED),
            value=np.where(is_abroad[own.unit], own.value, 0),
        ).select(~is_whole[own.unit])
        for own in fields
        if own.meaning.quantity == CASES and not own.measured_in
    ]


def _with_numbers(coded: Field, book: Codebook, options: ReadOptions, findings: Findings) -> Field:
    """Turn a field's codes into numbers, and list the cells that are unknown or not whole."""
    codes, lines, header = coded.value, coded.line, coded.header
    unit, bad = _unit_of(header, options), dict[int, BadCell]()
    if options.keep_going:
        is_bad = not_numbers(codes, book, unit)
        for row in np.flatnonzero(is_bad).tolist():
            bad.setdefault(
                int(coded.unit[row]), BadCell(int(lines[row]), header, book.text(codes[row])[:40])
            )
        codes = np.where(is_bad, EMPTY, codes)
    values = parse_numbers(codes, lines, book, header, options.decimal, unit)
    for row in np.flatnonzero((values < 0) | (values > 100)).tolist() if unit == "percent" else ():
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


def _unit_of(header: str, options: ReadOptions) -> str | None:
    """The name of a column's unit, or None for counts. With `out_of`, only its header can say."""
    if options.out_of:
        is_share = squash(header) != squash(options.out_of) and names.unit_of(header) == "percent"
        return "percent" if is_share else None
    unit = options.unit or (None if options.counts == "cumulative" else names.unit_of(header))
    return None if unit == "count" else unit
