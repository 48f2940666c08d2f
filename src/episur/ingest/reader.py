"""One file, of any format and shape, to counts by place and period."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial, reduce
from pathlib import Path

import numpy as np
import pandas as pd

from episur.core.errors import InputError
from episur.ingest.advice import advise
from episur.ingest.aggregate.drop import Drop, aggregate, break_down
from episur.ingest.aggregate.places import Wanted
from episur.ingest.findings import Findings, iso
from episur.ingest.interpret.dimensions import Stratum
from episur.ingest.interpret.layout import find_layout
from episur.ingest.interpret.records import Field, Records
from episur.ingest.interpret.table import read_records
from episur.ingest.line_lists.counting import CaseCounts, count_line_list
from episur.ingest.names import Meaning, Publisher
from episur.ingest.options import ReadOptions
from episur.ingest.plan import Plan
from episur.ingest.profiles.recognition import plan_for
from episur.ingest.read.endings import looks_cut
from episur.ingest.read.files import DataFile


@dataclass(frozen=True)
class FileRecords:
    """What a file says, before anything is added up.

    sides: its records, or those of both sides of a merge conflict.
    everywhere: those of all its places, if `sides` are of some alone.
    """

    path: Path
    name: str
    options: ReadOptions
    sides: list[Records]
    everywhere: Records | None = None

    def aggregate(self, wanted: Wanted, findings: Findings) -> Drop:
        """The places `wanted`, or all of them if none is."""
        return self._drop(aggregate, self.sides, wanted, findings)

    def break_down(self, wanted: Wanted, findings: Findings, in_pieces: bool = False) -> Drop:
        """All the narrowest places and groups, with their outline."""
        sides = [self.everywhere] if self.everywhere else self.sides
        return self._drop(partial(break_down, in_pieces=in_pieces), sides, wanted, findings)

    def _drop(
        self, add_up: Callable[..., Drop], sides: list[Records], wanted: Wanted, findings: Findings
    ) -> Drop:
        first = add_up(sides[0], wanted, self.path, self.options, findings.about(self.name))
        others = (add_up(side, wanted, self.path, self.options, Findings()) for side in sides[1:])
        return reduce(_reconcile, others, first)


def read_file(path: Path, wanted: Wanted, options: ReadOptions, findings: Findings) -> FileRecords:
    """Interpret a file. The names of the places `wanted` can tell which column is of places."""
    file = DataFile(path, options)
    given = plan_for(file) or Plan()
    options = given.under(options)
    file, about = file.under(options), (path, findings.file, options)
    names = [options.pick] if options.pick else [name for own in wanted.values() for name in own]
    if lists := count_line_list(file, given, findings, names if len(wanted) <= 1 else ()):
        own, *others = map(_records_of, lists)
        return FileRecords(*about, [own], *others)

    def read(side: str | None, findings: Findings) -> Records:
        layout, *others = find_layout(file.sheets(side), options, names)
        if others and not file.text:
            sheets = [other.sheet.name for other in others]
            findings.add("warning.sheet", sheet=layout.sheet.name, others=sheets)
        if file.text and looks_cut(file.text, layout.sheet.name):
            findings.add("warning.cut_short", line=file.text.line_count)
        return read_records(layout, options, findings)

    if file.text and file.text.guessed:
        findings.add("note.encoding", encoding=file.text.encoding)
    if not file.text or not file.text.has_conflict:
        return FileRecords(*about, [read(None, findings)])
    if options.conflict:
        findings.add(f"warning.conflict.{options.conflict}")
        return FileRecords(*about, [read(options.conflict, findings)])
    sides = [read("first", findings), read("second", Findings())]
    findings.add("note.conflict")
    return FileRecords(*about, sides)


def _records_of(listed: CaseCounts) -> Records:
    """A line list's counts, as those of a table. They have no line of their own."""
    table, headers = listed.table, [*listed.place_headers, *listed.group_headers]
    unit, units = np.zeros(len(table), np.int64), [()]
    if headers:
        unit = table.groupby(headers, sort=False, observed=True).ngroup().to_numpy()
        units = list(table[headers].drop_duplicates().itertuples(index=False, name=None))
    fields = []
    for quantity in pd.unique(table["quantity"]):
        own = (table["quantity"] == quantity).to_numpy()
        day, known, value = (table[name].to_numpy()[own] for name in ("day", "known", "value"))
        lines, days = np.zeros(len(day), np.int32), np.full(len(day), listed.days, np.int32)
        columns = unit[own], day, lines, value.astype(float), days
        as_of = known if listed.has_report_dates else None
        fields.append(Field(quantity, Meaning(quantity, "daily"), *columns, as_of))
    return Records(
        fields,
        list(units),
        [0] * len(units),
        listed.place_headers,
        Publisher(counts="daily", country=listed.country),
        [Stratum(header) for header in listed.group_headers],
        is_triangle=listed.has_report_dates,
        dated_by=listed.dated_by,
        span=(listed.first_day, listed.last_day),
    )


def _reconcile(first: Drop, second: Drop) -> Drop:
    """Both sides of a merge conflict as one, if they nowhere disagree."""
    places = sorted({*first.places, *second.places})
    index = {name: i for i, name in enumerate(places)}
    first, second = (d.indexed_by(places, [index[p] for p in d.places]) for d in (first, second))
    counts = first.counts | second.counts
    for quantity in (q for q in first.counts if q in second.counts):
        ours, theirs = first.counts[quantity], second.counts[quantity]
        one, other = ours.totals, theirs.totals
        rival = other.at(one.key)
        for row in np.flatnonzero(np.abs(one.value - rival) > 0)[:1]:
            other_line = other.line[np.searchsorted(other.key, one.key[row])]
            cause = (
                f"the sides of a merge conflict disagree: {quantity} on {iso(one.locate(row)[1])} "
                f"is {one.value[row]:.15g} here and {rival[row]:.15g} on line {other_line}. "
                f"{advise('conflict', 'first', 'second')} Or remove the file, and use a later copy."
            )
            raise InputError(cause, first.path, one.line[row])
        counts[quantity] = replace(ours, totals=one.over(other), new=ours.new.over(theirs.new))
    outline = None
    if first.outline and second.outline:
        outline = replace(first.outline, parts=second.outline.parts | first.outline.parts)
    return replace(first, counts=counts, faults=second.faults | first.faults, outline=outline)
