"""One file, of any format and shape, to counts by place and period."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial, reduce
from pathlib import Path

import numpy as np
import pandas as pd

from episur.core.errors import InputError
from episur.ingest.advice import advise, listing
from episur.ingest.aggregate.drop import Drop, aggregate, break_down
from episur.ingest.aggregate.places import Wanted
from episur.ingest.findings import Findings, iso
from episur.ingest.guess.layout import guess_layout
from episur.ingest.interpret.dimensions import Stratum
from episur.ingest.interpret.layout import fitting_head, layout_of
from episur.ingest.interpret.records import Field, Records
from episur.ingest.interpret.table import TableReader
from episur.ingest.line_lists.counting import CaseCounts, count_line_list
from episur.ingest.names import Meaning, Publisher
from episur.ingest.options import ReadOptions
from episur.ingest.plan import Plan
from episur.ingest.planner import Planner, following
from episur.ingest.profiles.recognition import plan_for
from episur.ingest.read.endings import looks_cut
from episur.ingest.read.files import DataFile
from episur.ingest.receipt import column_uses

_KEPT_AS_STATED = ("encoding", "separator", "sheet", "conflict", "repeated", "trust", "unit")


@dataclass(frozen=True)
class FileRecords:
    """What a file says, before anything is added up.

    sides: its records, or those of both sides of a merge conflict.
    planner: keeps its plan, which grows as more of the file is added up.
    everywhere: those of all its places, if `sides` are of some alone.
    """

    path: Path
    name: str
    options: ReadOptions
    sides: list[Records]
    planner: Planner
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
        drop = reduce(_reconcile, others, first)
        receipt, plan = drop.receipt, self.planner.plan
        if receipt and not plan.line_list:
            receipt = replace(
                receipt, columns=column_uses(plan, receipt.columns), source=plan.source
            )
        return replace(drop, receipt=receipt)


def read_file(path: Path, wanted: Wanted, options: ReadOptions, findings: Findings) -> FileRecords:
    """Read a file by its saved plan, or else by a guess that its source's profile starts.

    The names of the places `wanted` can tell which column is of places.
    """
    file = DataFile(path, options)
    planner = following(path, options) if options.plan else Planner(path, plan_for(file) or Plan())
    file = _opened(file, planner)
    options, about = file.options, (path, findings.file, file.options)
    planner.decide(**{name: getattr(options, name) for name in _KEPT_AS_STATED})
    names = [options.pick] if options.pick else [name for own in wanted.values() for name in own]
    if lists := count_line_list(file, planner.given, findings, names if len(wanted) <= 1 else ()):
        _plan_list(lists[0], planner)
        own, *others = (_records_of(each, path) for each in lists)
        return FileRecords(*about, [own], planner, *others)

    def read(side: str | None, planner: Planner, findings: Findings) -> Records:
        if planner.guesses:
            sheet, head = guess_layout(file.sheets(side), options, names, planner, findings)
        else:
            sheet, head = fitting_head(file.sheets(side), planner)
        if file.text and looks_cut(file.text, sheet.name):
            findings.add("warning.cut_short", line=file.text.line_count)
        return TableReader(options, planner, findings, names).read(layout_of(sheet, head, planner))

    if file.text and file.text.guessed:
        if not planner.guesses:
            raise planner.misfit("it is not in UTF-8, and the plan names no other `encoding`")
        findings.add("note.encoding", encoding=file.text.encoding)
        planner.decide(encoding=file.text.encoding)
    if not file.text or not file.text.has_conflict:
        return FileRecords(*about, [read(None, planner, findings)], planner)
    if options.conflict:
        findings.add(f"warning.conflict.{options.conflict}")
        return FileRecords(*about, [read(options.conflict, planner, findings)], planner)
    sides = [read("first", planner, findings), read("second", replace(planner), Findings())]
    findings.add("note.conflict")
    return FileRecords(*about, sides, planner)


def _opened(file: DataFile, planner: Planner) -> DataFile:
    """The file under its plan. One that is now plainly in Unicode is not read in a code page."""
    options = planner.given.under(file.options)
    if not planner.guesses and not planner.given.line_list:
        options = replace(options, line_list=False)
        with suppress(InputError):
            if options.encoding and not file.options.encoding and file.text:
                options = options if file.text.guessed else replace(options, encoding=None)
    return file.under(options)


def _plan_list(listed: CaseCounts, planner: Planner) -> None:
    """Keep a line list's own plan, or refuse a list whose columns are not its saved plan's."""
    if planner.guesses:
        stated = {name: getattr(planner.plan, name) for name in _KEPT_AS_STATED}
        planner.plan = replace(listed.plan, **stated)
    elif new := [key for key in listed.plan.columns if key not in planner.plan.columns]:
        raise planner.misfit(f"it has the new columns {listing(new)}")
    elif gone := [key for key in planner.plan.columns if key not in listed.plan.columns]:
        raise planner.misfit(f"it lacks the columns {listing(gone)}")


def _records_of(listed: CaseCounts, path: Path) -> Records:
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
        fields.append(Field(quantity, Meaning(quantity, "daily"), *columns, as_of, name=quantity))
    return Records(
        fields,
        list(units),
        [0] * len(units),
        listed.place_headers,
        Publisher(counts="daily", country=listed.country),
        Planner(path),
        [Stratum(header) for header in listed.group_headers],
        is_triangle=listed.has_report_dates,
        dated_by=listed.dated_by,
        span=(listed.first_day, listed.last_day),
        receipt=listed.receipt,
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
