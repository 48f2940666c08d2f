"""A line list as counts by place, quantity, date and the day on which they became known."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from episur.core.arrays import Mask
from episur.core.dates import WEEK
from episur.core.errors import InputError
from episur.data.quantities import CASES, IMPORTED
from episur.ingest import limits, names
from episur.ingest.findings import Findings
from episur.ingest.line_lists.dating import IMPOSSIBLE, MISSING
from episur.ingest.line_lists.filters import Filters, find_filters
from episur.ingest.line_lists.ledger import RowLedger
from episur.ingest.line_lists.places import RowPlaces, find_places
from episur.ingest.line_lists.planning import ListReading
from episur.ingest.line_lists.recognition import ListHead, Sample, find_line_list
from episur.ingest.line_lists.roles import Condition, Event, Roles, assign_roles
from episur.ingest.line_lists.streaming import ListBody, read_body
from episur.ingest.line_lists.timeline import Timeline
from episur.ingest.merge.doubts import warn_of_swapped
from episur.ingest.options import ReadOptions
from episur.ingest.plan import Plan
from episur.ingest.read.files import DataFile
from episur.ingest.receipt import Receipt

_MOST_OVERLONG = 0.05
_DATED_BY = {"onset": "onset", "sample": "sample", "undefined": None, "": None}


@dataclass(frozen=True)
class CaseCounts:
    """What leaves a line list.

    table: a column for each of `place_headers` and `group_headers`, then `quantity`, `day`, `known`
        and `value`: the new events of the period that ends on `day`, which became known on
        `known`. Days are ordinals. Cases include the imported ones.
    days: the length of a period, 1 or 7.
    first_day, last_day: between them, a period with no row had no events. A death or an admission
        may be dated after `last_day`.
    has_report_dates: whether `known` comes from a date of its own. If not, it is `day`.
    dated_by: `onset`, `sample` or `report`, if the header of the cases' dates says.
    plan, receipt: how the list was read, and what became of each column and row.
    """

    table: pd.DataFrame
    place_headers: list[str]
    group_headers: list[str]
    days: int
    first_day: int
    last_day: int
    has_report_dates: bool
    dated_by: str | None
    country: str | None
    plan: Plan
    receipt: Receipt


def count_line_list(
    file: DataFile, plan: Plan, findings: Findings, wanted: Sequence[str] = ()
) -> list[CaseCounts]:
    """Count a file that has one row per case. Return nothing for any other, from its first rows.

    `plan` is a profile's or a saved one, and the file's options have it under them. If the list
    has one of the places `wanted`, in any of its columns of places, the first counts
    are of that place alone, and the second of all. Raises `InputError` if it is unclear which rows
    are cases, or by which date.
    """
    options = file.options
    head = find_line_list(file.preview(), options, plan)
    if head is None:
        return []
    roles, filters = assign_roles(head, options), find_filters(head, options.where)
    columns = [*roles.columns, *filters.columns]
    body = read_body(head, columns, roles.date_columns, roles.identifier, bool(options.conflict))
    timeline = Timeline(head, roles, body, options)
    ledger = _case_rows(head, roles, body, findings)
    dated = ledger.rows & timeline.has_a_date()
    if not dated.any():
        cause = "no row has a date that can be read. Write dates as 2020-03-31."
        raise InputError(cause, file.path, int(body.lines[0]))
    classified_by = filters.apply(body, ledger, dated, findings)
    rows = ledger.rows
    if not (rows & dated).any():
        raise InputError("no dated row is left to count. Check `where`.", file.path)
    is_chosen = "place" in options.columns or bool(options.levels or head.cases.every_level)
    places = find_places(head, body, roles, rows, wanted, is_chosen)
    everywhere = replace(places, wanted=rows)
    counter = partial(_Counter, head, roles, body, options, filters, classified_by)
    if options.levels or options.by or np.array_equal(places.wanted, rows):
        return [counter(findings).count(timeline, ledger, everywhere)]
    return [
        counter(findings).count(timeline, ledger, places),
        counter(Findings(findings.file)).count(timeline, ledger, everywhere),
    ]


def _case_rows(head: ListHead, roles: Roles, body: ListBody, findings: Findings) -> RowLedger:
    """Keep all rows but repeats of the header. Refuse a list whose rows do not fit it."""
    path = head.sheet.path
    if len(body.overlong) > max(_MOST_OVERLONG * len(body.lines), 1):
        cause = "many rows have more cells than the header. Put quotation marks round each cell"
        raise InputError(f"{cause} that holds the separator.", path, body.overlong[0])
    if body.overlong:
        count, line = len(body.overlong), body.overlong[0]
        findings.add("warning.line_list.overlong", line=line, count=count)
    first = (roles.weeks + roles.date_columns)[0]
    others = {column.header for column in head.columns} - {first.header, ""}
    if (misplaced := body[first].where(others.__contains__)).any():
        cause = "a second table starts here, with other columns. Save it as its own file."
        raise InputError(cause, path, int(body.lines[misplaced.argmax()]))
    if body.looks_cut:
        findings.add("warning.cut_short", line=int(body.lines[-1]))
    ledger = RowLedger.of(body)
    ledger.keep(body[first].where(lambda cell: cell != first.header), "rejected", "header")
    return ledger


@dataclass(frozen=True)
class _Counter:
    head: ListHead
    roles: Roles
    body: ListBody
    options: ReadOptions
    filters: Filters
    classified_by: Sample | None
    findings: Findings

    def count(self, timeline: Timeline, cases: RowLedger, places: RowPlaces) -> CaseCounts:
        """Count the cases and their events. The rows of `cases` are of any place."""
        rows, ledger = cases.rows, cases.copy()
        ledger.keep(places.wanted, "filtered", "elsewhere")
        date, roles, wanted = timeline.choose_date(rows, self.findings), self.roles, places.wanted
        reports = roles.reports_of(date)
        reported = timeline.report_days(reports, rows)
        events = [Event(self._quantity(), date)] if date else []
        events += [
            event for event in roles.events if event.quantity not in {e.quantity for e in events}
        ]
        tables, span = [], None
        for event in events:
            days = timeline.possible_days(event, rows, reported, span)
            span = span or timeline.span(days[rows & (days > 0)], reported * rows, bool(reports))
            counted = self._dated_rows(event, days, wanted)
            tables.append(self._tally(event.quantity, places, days, reported, counted))
            if event is events[0]:
                self._account(event, days, ledger)
                self._describe(event, reports, days, reported, counted)
                if roles.imported and event.quantity == CASES:
                    counted &= self._meets(roles.imported)
                    tables.append(self._tally(IMPORTED, places, days, reported, counted))
        assert span is not None
        table = pd.concat(tables, ignore_index=True)
        if table.empty:
            raise InputError(
                "no row of this place has a date that can be used.", self.head.sheet.path
            )
        stage = roles.stages.get(date.index, "") if date else ""
        groups = [column.header for column in roles.groups]
        used = ListReading(self.head, roles, self.filters, self.classified_by, date, places.levels)
        plan = used.plan(self.options, timeline.date_order, events[0].quantity, span[1])
        return CaseCounts(
            table,
            [header for header in places.labels if header not in groups],
            groups,
            WEEK if roles.weeks else 1,
            min(span[0], int(table["day"].min())),
            span[1],
            bool(reports),
            _DATED_BY.get(stage, "report"),
            self.head.plan.country,
            plan,
            ledger.receipt(self.findings.file, used.column_uses(plan), plan.source),
        )

    def _quantity(self) -> str:
        """Say what each row is: a case, unless the user or the name of a bare list says deaths."""
        is_bare = not self.roles.events and len(self.roles.dates) <= 1 and not self.head.is_known
        is_bare = is_bare and all(c.date_kind in (None, "undefined") for c in self.roles.dates)
        hints = (
            {names.hint(title).quantity for title in self.head.sheet.titles} if is_bare else set()
        )
        dated = {event.quantity for event in self.roles.events if [event.date] == self.roles.dates}
        said = dated or {quantity for quantity in ("deaths", "admissions") if quantity in hints}
        return self.options.quantity or min(said, default=CASES)

    def _meets(self, condition: Condition) -> Mask:
        return self.body[condition.column].where(condition.holds)

    def _account(self, event: Event, days: np.ndarray, ledger: RowLedger) -> None:
        """Enter the rows that are left out of the list's main count."""
        about = {"header": event.date.header}
        if event.condition:
            header = event.condition.column.header
            ledger.keep(self._meets(event.condition), "filtered", "no_event", header=header)
        ledger.keep(days != MISSING, "rejected", "undated", **about)
        ledger.keep(days > 0, "rejected", "impossible", **about)

    def _dated_rows(self, event: Event, days: np.ndarray, rows: Mask) -> Mask:
        """Mark the rows that have the event on a possible day, and warn of those that lack one."""
        if event.condition:
            rows = rows & self._meets(event.condition)
        if event.condition or event not in self.roles.events or not self.roles.dates:
            expected = rows
        else:
            expected = rows & (self._meets(event.implied_by) if event.implied_by else False)
        about = {"quantity": event.quantity, "header": event.date.header}
        self._warn("undated", expected & (days == MISSING), expected, **about)
        self._warn("impossible", rows & (days == IMPOSSIBLE), rows & (days != MISSING), **about)
        return rows & (days > 0)

    def _describe(
        self,
        event: Event,
        reports: Sequence[Sample],
        days: np.ndarray,
        reported: np.ndarray,
        rows: Mask,
    ) -> None:
        """Say how the list was counted, and warn of what could bias the counts or their delays."""
        head, about = self.head, {"quantity": event.quantity, "header": event.date.header}
        self.findings.add(
            "note.line_list.counted",
            line=head.line,
            count=np.count_nonzero(rows),
            quantity=event.quantity,
            header=event.date.header,
        )
        for other in self.roles.events:
            if other.quantity != event.quantity:
                self.findings.add(
                    "note.line_list.event", quantity=other.quantity, header=other.date.header
                )
        if self.roles.weeks:
            is_iso = int(days[rows].max(initial=1)) % WEEK == 0
            self.findings.add(f"note.line_list.weeks.{'iso' if is_iso else 'epidemiological'}")
        if reports:
            headers = [column.header for column in reports]
            self.findings.add("note.line_list.reports", headers=headers)
            self._warn("unreported", rows & (reported == MISSING), rows, headers=headers)
        if self.roles.stages.get(event.date.index) == "onset":
            self._warn("reported_early", rows & (reported > 0) & (reported < days), rows, **about)
        doubtful = head.other_numbers * (len(head.other_numbers) <= 2 and not head.is_known)
        doubtful = head.may_be_counts if self.options.line_list else doubtful
        if unused := [c.header for c in doubtful if c.index not in self.body.columns]:
            self.findings.add("warning.line_list.numbers", headers=unused)
        if not self.roles.weeks:
            warn_of_swapped(np.sort(pd.unique(days[rows])), self.findings)
        if self.body.identifiers is not None and self.roles.identifier:
            named = rows & (self.body.identifiers != 0)
            keys = self.body.identifiers[named]
            keys ^= days[named]
            keys.sort()
            if count := np.count_nonzero(keys[1:] == keys[:-1]):
                header = self.roles.identifier.header
                self.findings.add("warning.line_list.repeated", header=header, count=count)

    def _warn(self, key: str, faulty: Mask, rows: Mask, **values: Any) -> None:
        if count := np.count_nonzero(faulty):
            line = int(self.body.lines[faulty.argmax()])
            self.findings.add(
                f"warning.line_list.{key}",
                line=line,
                count=count,
                total=np.count_nonzero(rows),
                **values,
            )

    def _tally(
        self, quantity: str, places: RowPlaces, days: np.ndarray, reported: np.ndarray, rows: Mask
    ) -> pd.DataFrame:
        own = days[rows]
        first = int(own.min()) if len(own) else 0
        parts = places.index[rows], own - first, np.maximum(reported[rows] - own, 0)
        (place, day, delay), values = _count_alike(parts)
        limits.enforce(
            len(values), limits.LINES, "counts by place, date and report date", self.head.sheet.path
        )
        table = places.labels.iloc[place].reset_index(drop=True)
        return table.assign(
            quantity=quantity, day=first + day, known=first + day + delay, value=values
        )


def _count_alike(columns: Sequence[np.ndarray]) -> tuple[Sequence[np.ndarray], np.ndarray]:
    """Return the distinct rows of `columns`, in order, and their numbers. None may be negative."""
    sizes = [int(column.max(initial=0)) + 1 for column in columns]
    # Keys of four bytes sort twice as fast as those of eight.
    keys: np.ndarray = np.zeros(len(columns[0]), "i4" if math.prod(sizes) < 2**31 else "i8")
    for column, size in zip(columns, sizes, strict=True):
        keys *= size
        keys += column
    keys.sort()
    starts = np.flatnonzero(np.append(True, keys[1:] != keys[:-1])[: len(keys)])
    return np.unravel_index(keys[starts], sizes), np.diff(starts, append=len(keys))
