"""Which of a line list's columns give its dates, places and events."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.ingest.advice import advise_columns
from episur.ingest.line_lists import vocabulary as lexicon
from episur.ingest.line_lists.case_plan import STAGES, EventRule
from episur.ingest.line_lists.privacy import holds_addresses, is_vague
from episur.ingest.line_lists.recognition import PERSONAL, ListHead, Sample, quoted
from episur.ingest.line_lists.vocabulary import cell_meaning, value_key
from episur.ingest.options import ReadOptions
from episur.ingest.plan import PLACE

_MOST_PLACE_LEVELS = 3
EVENT_ROLES = {"deaths": "death_date", "admissions": "admission_date"}


@dataclass(frozen=True)
class Condition:
    """A test of each row's cell in one column: by the codes in `equals`, or else by its words."""

    column: Sample
    holds: Callable[[str], bool]
    equals: tuple[str, ...] = ()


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
    """Choose the columns from the user's settings, else the plan, else the headers."""
    chosen = {role: head.require(header) for role, header in options.columns.items()}
    stages = {column.index: column.date_kind or "" for column in head.columns}
    if head.cases.dates or head.is_settled:
        stages = {c.index: s for name, s in head.cases.dates.items() if (c := head.find(name))}
    staged = [c for stage in STAGES for c in head.columns if stages.get(c.index) == stage]
    report_dates = [chosen["report_date"]] if "report_date" in chosen else staged
    if head.is_settled and chosen.get("report_date") in (None, *head.planned("report_date")):
        planned = head.planned("date", "report_date")
        report_dates = [c for c in staged if c in planned]
        report_dates += [c for c in head.planned("report_date") if c not in staged]
    dates = (
        [chosen["date"]] if "date" in chosen else [c for c in staged if c not in chosen.values()]
    )
    events = _events(head, chosen)
    unnamed = [c for c in head.columns if c.is_dated and c.cells and not c.date_kind]
    unnamed = [column for column in unnamed if column not in chosen.values()]
    if len(unnamed) == 1 and not (dates or head.is_settled):
        dates = unnamed
    weeks = []
    if "week" in chosen or not (dates or head.is_settled):
        weeks = [chosen["week"]] if "week" in chosen else head.of_kind("week")[:1]
    if weeks:
        dates = []
        weeks += [chosen["year"]] if "year" in chosen else _guessed(head, "year")
    if not (dates or weeks or events):
        cause = f"this is a list of cases, but none of {quoted(unnamed or head.columns)} is known "
        advice = advise_columns(date="HEADER")
        raise InputError(
            f"{cause}as the date to count them by. {advice}", head.sheet.path, head.line
        )
    groups = [*map(head.require, options.by)]
    named = [chosen["place"]] if "place" in chosen else []
    for column in (*groups, *map(head.require, options.levels), *named, *head.planned(PLACE)):
        if column.kind in PERSONAL or holds_addresses(column):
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
        or [c for c in _places(head, chosen.get("place")) if c not in groups],
        groups,
        events,
        _imported(head),
        next(iter(head.planned("case_id") + _guessed(head, "case identifier", "identifier")), None),
    )


def _guessed(head: ListHead, *kinds: str) -> list[Sample]:
    return [] if head.is_settled else head.of_kind(*kinds)[:1]


def _events(head: ListHead, chosen: dict[str, Sample]) -> list[Event]:
    events = {}
    outcome = next((Condition(c, _says_died) for c in head.of_kind("outcome")), None)
    for column in () if head.is_settled else reversed(head.columns):
        if column.date_kind == "outcome" and outcome and "deaths" not in events:
            events["deaths"] = Event("deaths", column, outcome)
        elif column.date_kind in ("deaths", "admissions"):
            died = outcome if column.date_kind == "deaths" else None
            events[column.date_kind] = Event(column.date_kind, column, implied_by=died)
    for quantity, rule in head.cases.events.items():
        when = _condition(head, rule, _says_died)
        if (date := head.find(rule.date)) and (when or not rule.when):
            implying = head.find(rule.implied_by)
            implied = Condition(implying, _says_died) if implying else None
            events[quantity] = Event(quantity, date, when, implied)
    for quantity, role in EVENT_ROLES.items():
        is_planned = quantity in events and events[quantity].date in head.planned(role)
        if role in chosen and not (is_planned and events[quantity].date == chosen[role]):
            events[quantity] = Event(quantity, chosen[role])
    return list(events.values())


def _condition(
    head: ListHead, rule: EventRule, by_words: Callable[[str], bool]
) -> Condition | None:
    if not (column := head.find(rule.when)):
        return None
    keys = set(map(value_key, rule.equals))
    return Condition(column, (lambda x: value_key(x) in keys) if keys else by_words, rule.equals)


def _says_died(cell: str) -> bool:
    return cell_meaning(cell) == "died"


def _says_imported(column: Sample | None, cell: str) -> bool:
    is_flag = column is not None and column.kind == "imported"
    return cell_meaning(cell) == "imported" or (is_flag and lexicon.is_affirmative(cell))


def _imported(head: ListHead) -> Condition | None:
    if rule := head.cases.events.get("imported"):
        return _condition(head, rule, partial(_says_imported, head.find(rule.when)))
    if head.is_settled:
        return None
    by_cells = [
        c for c in head.columns if c.mostly(lambda x: cell_meaning(x) in ("local", "imported"))
    ]
    found = [*head.of_kind("imported"), *by_cells, *head.of_kind("origin")]
    return next((Condition(c, partial(_says_imported, c)) for c in found), None)


def _places(head: ListHead, chosen: Sample | None) -> list[Sample]:
    """List the columns of places, from the widest to the narrowest."""
    places = head.planned(PLACE)
    if not (places or head.is_settled):
        ranked = sorted(
            (rank, column.index)
            for column in head.columns
            if (rank := lexicon.place_header(column.header)) and _holds_places(column)
        )
        best = {noun: head.columns[index] for (_, _, noun), index in reversed(ranked)}
        places = [head.columns[i] for _, i in ranked if head.columns[i] in best.values()]
    if chosen:
        return places[: places.index(chosen) + 1] if chosen in places else [chosen]
    return places if head.is_settled else places[:_MOST_PLACE_LEVELS]


def _holds_places(column: Sample) -> bool:
    """Whether the cells could be places: `estado` may be a status, and `location` an address."""
    is_status = squash(column.header) in ("estado", "state") and column.mostly(cell_meaning)
    # Under `area`, 1, 2 and 3 are town, village and country.
    is_coded_kind = is_vague(column) and column.mostly(
        lambda cell: len(cell) == 1 and cell.isdigit()
    )
    return not (is_status or is_coded_kind or holds_addresses(column))
