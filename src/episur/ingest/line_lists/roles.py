"""Which of a line list's columns give its dates, places and events."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.ingest.advice import advise_columns
from episur.ingest.line_lists import vocabulary as lexicon
from episur.ingest.line_lists.recognition import PERSONAL, ListHead, Sample, quoted
from episur.ingest.line_lists.vocabulary import ListPublisher, cell_meaning, value_key
from episur.ingest.options import ReadOptions

# The dates of a case, in the order in which they usually come.
STAGES = ("onset", "sample", "notification", "diagnosis", "report", "undefined")
_MOST_PLACE_LEVELS = 3
_ADDRESS = re.compile(r"[^\W\d]{3}.*\d{3}|\d+ [^\W\d]{3}")


@dataclass(frozen=True)
class Condition:
    """A test of each row's cell in one column."""

    column: Sample
    holds: Callable[[str], bool]


@dataclass(frozen=True)
class Event:
    """A death or an admission. A row has one if it has the date and meets any `condition`.

    A row that meets `implied_by`, such as an outcome of death, ought to have the date.
    """

    quantity: str
    date: Sample
    condition: Condition | None = None
    implied_by: Condition | None = None


@dataclass(frozen=True)
class Roles:
    """The columns that are read.

    dates: those by which cases could be counted, the most preferred first.
    report_dates: those of which the latest is the day when a row became known.
    stages: the stage of each of these, by index.
    weeks: the columns of the week and, if there is one, the year, in a list with no dates.
    """

    dates: list[Sample]
    report_dates: list[Sample]
    stages: dict[int, str]
    weeks: list[Sample]
    places: list[Sample]
    groups: list[Sample]
    events: list[Event]
    imported: Condition | None
    identifier: Sample | None

    def reports_of(self, date: Sample | None) -> list[Sample]:
        """List the report dates that come at a later stage than `date`."""
        reports = [c for c in self.report_dates if self.stages.get(c.index) != "onset"]
        return reports[reports.index(date) + 1 :] if date in reports else reports

    @property
    def date_columns(self) -> list[Sample]:
        return [*self.dates, *self.report_dates, *(event.date for event in self.events)]

    @property
    def columns(self) -> list[Sample]:
        own = (event.condition or event.implied_by for event in self.events)
        conditions = filter(None, [self.imported, *own])
        return [
            *self.date_columns,
            *self.weeks,
            *self.places,
            *self.groups,
            *(c.column for c in conditions),
        ]


def assign_roles(head: ListHead, options: ReadOptions) -> Roles:
    """Choose the columns from the user's settings, else the publisher's, else the headers."""
    publisher = head.conventions
    chosen = {role: head.require(header) for role, header in options.columns.items()}
    stages = {column.index: column.date_kind or "" for column in head.columns}
    if publisher.dates:
        stages = {
            c.index: stage for name, stage in publisher.dates.items() if (c := head.find(name))
        }
    staged = [c for stage in STAGES for c in head.columns if stages.get(c.index) == stage]
    report_dates = [chosen["report_date"]] if "report_date" in chosen else staged
    dates = (
        [chosen["date"]] if "date" in chosen else [c for c in staged if c not in chosen.values()]
    )
    events = _events(head, publisher, chosen)
    unnamed = [c for c in head.columns if c.is_dated and c.cells and not c.date_kind]
    unnamed = [column for column in unnamed if column not in chosen.values()]
    if len(unnamed) == 1 and not dates:
        dates = unnamed
    weeks = []
    if "week" in chosen or not dates:
        weeks = [chosen["week"]] if "week" in chosen else head.of_kind("week")[:1]
    if weeks:
        dates = []
        weeks += [chosen["year"]] if "year" in chosen else head.of_kind("year")[:1]
    if not (dates or weeks or events):
        cause = f"this is a list of cases, but none of {quoted(unnamed or head.columns)} is known "
        advice = advise_columns(date=unnamed[0].header if unnamed else "HEADER")
        raise InputError(
            f"{cause}as the date to count them by. {advice}", head.sheet.path, head.line
        )
    groups = [*map(head.require, options.by)]
    for column in (*groups, *map(head.require, options.levels)):
        if column.kind in PERSONAL:
            cause = f"{column.header!r} identifies people, so the counts cannot be split by it."
            raise InputError(cause, head.sheet.path, head.line)
    if options.out_of or options.unit not in (None, "count"):
        cause = "each row of this list is one case, so it has no other unit and no denominator."
        raise InputError(cause, head.sheet.path, head.line)
    return Roles(
        dates,
        report_dates,
        stages,
        weeks,
        [*map(head.require, options.levels)]
        or [c for c in _places(head, publisher, chosen.get("place")) if c not in groups],
        groups,
        events,
        _imported(head),
        next(iter(head.of_kind("case identifier", "identifier")), None),
    )


def _events(head: ListHead, publisher: ListPublisher, chosen: dict[str, Sample]) -> list[Event]:
    events = {}
    outcomes = [
        Condition(c, lambda cell: cell_meaning(cell) == "died") for c in head.of_kind("outcome")
    ]
    outcomes += [Condition(column, lexicon.is_affirmative) for column in head.of_kind("died")]
    for column in reversed(head.columns):
        if column.date_kind == "outcome" and outcomes and "deaths" not in events:
            events["deaths"] = Event("deaths", column, outcomes[0])
        elif column.date_kind in ("deaths", "admissions"):
            died = outcomes[0] if outcomes and column.date_kind == "deaths" else None
            events[column.date_kind] = Event(column.date_kind, column, implied_by=died)
    for quantity, rule in publisher.events.items():
        if (date := head.find(rule.date)) and (when := head.find(rule.when)):
            events[quantity] = Event(quantity, date, Condition(when, partial(_is, rule.equals)))
    for quantity, role in (("deaths", "death_date"), ("admissions", "admission_date")):
        if role in chosen:
            events[quantity] = Event(quantity, chosen[role])
    return list(events.values())


def _is(value: str, cell: str) -> bool:
    return value_key(cell) == value_key(value)


def _imported(head: ListHead) -> Condition | None:
    def says_imported(cell: str) -> bool:
        return cell_meaning(cell) == "imported"

    for column in head.of_kind("imported"):
        return Condition(column, lambda cell: lexicon.is_affirmative(cell) or says_imported(cell))
    by_cells = [
        c for c in head.columns if c.mostly(lambda x: cell_meaning(x) in ("local", "imported"))
    ]
    return next((Condition(c, says_imported) for c in by_cells + head.of_kind("origin")), None)


def _places(head: ListHead, publisher: ListPublisher, chosen: Sample | None) -> list[Sample]:
    """List the columns of places, from the widest to the narrowest."""
    places = [column for header in publisher.places if (column := head.find(header))]
    if not places:
        ranked = sorted(
            (rank, column.index)
            for column in head.columns
            if (rank := lexicon.place_header(column.header)) and _holds_places(column)
        )
        best = {noun: head.columns[index] for (_, _, noun), index in reversed(ranked)}
        places = [head.columns[i] for _, i in ranked if head.columns[i] in best.values()]
    if chosen:
        return places[: places.index(chosen) + 1] if chosen in places else [chosen]
    return places[:_MOST_PLACE_LEVELS]


def _holds_places(column: Sample) -> bool:
    """Whether the cells could be places: `estado` may be a status, and `location` an address."""
    is_status = squash(column.header) in ("estado", "state") and column.mostly(cell_meaning)
    return not (is_status or column.mostly(_ADDRESS.search))
