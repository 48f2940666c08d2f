"""Where things are in a sheet, as its plan says."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from episur.core.dates import WEEK
from episur.core.errors import InputError
from episur.data.place_names import fold, is_total, squash
from episur.ingest.advice import listing
from episur.ingest.interpret.dates import is_serial
from episur.ingest.interpret.head import HEADER_ROWS, ONE, Head, spread
from episur.ingest.interpret.weeks import YEAR, is_period
from episur.ingest.options import COUNT_ROLES, DATE_ROLES
from episur.ingest.plan import CODE, DENOMINATOR_ROLE, PLACE, Plan
from episur.ingest.planner import Planner
from episur.ingest.read.sheets import Sheet

# What a plan calls the values of a wide table whose header names none.
UNTITLED = "values"
_NEW_YEAR = ((52, 1), (53, 1))
_DELAY = re.compile(r"(?:d|delay|lag|retraso|atraso|value(?=\d+[dw])|(w))(\d{1,3})(?:d|(w))?")


@dataclass(frozen=True)
class Column:
    """What the header says of a column of counts.

    title: what it counts, in the file's words. It is empty if the header is a date or a place.
    label: its place or stratum, if those run across.
    period: its date, week, month or year, if those run across.
    delay: the days from the row's date to the column's report, if those run across.
    """

    title: str = ""
    label: str = ""
    period: str = ""
    delay: int | None = None


@dataclass(frozen=True)
class Layout:
    """Where things are in a sheet, by column index.

    dates: the columns that date a row, by role, such as `date`, `year`, `week` and `as_of`.
    places: the columns of places' names and codes, from the widest to the narrowest.
    measure: the column that says what each row counts.
    across: the plan's `across`.
    totals: the columns that print each row's total.
    """

    sheet: Sheet
    head: Head
    dates: dict[str, int]
    places: list[int]
    measure: int | None
    values: dict[int, Column]
    across: str | None = None
    totals: list[int] = field(default_factory=list)

    @property
    def header(self) -> list[str]:
        return self.head.merged

    @property
    def dates_across(self) -> bool:
        return self.dates.keys().isdisjoint({"date", "week", "month"})

    @property
    def stacked(self) -> bool:
        """Whether the columns of counts are dates or places, so that several make up one field."""
        return self.across is not None

    @property
    def roles(self) -> list[int]:
        """The columns that have a role."""
        roles = (*self.dates.values(), self.measure, *self.places, *self.values)
        return [i for i in dict.fromkeys(roles) if i is not None]

    def name_of(self, column: int) -> str:
        """What a plan calls the values in a column."""
        return self.values[column].title or UNTITLED if self.stacked else self.head.keys[column]

    def planned(self, plan: Plan, *roles: str) -> list[int]:
        return _with_roles(self.head, plan, *roles)


def fitting_head(sheets: list[Sheet], planner: Planner) -> tuple[Sheet, Head]:
    """The header that a saved plan describes, on any line. A file with other columns is refused."""
    plan, rows = planner.plan, planner.plan.header_rows or ONE
    heads = [
        (sheet, Head.at(sheet, position, rows))
        for sheet in sheets
        for position in range(rows != ONE, min(len(sheet.head), HEADER_ROWS))
    ]
    if not heads:
        raise InputError("the file holds no table. Save it again, or remove it.", planner.path)

    def likeness(head: Head) -> tuple[int, bool, bool]:
        shared = sum(key in plan.columns for key in head.keys if not key.startswith("#"))
        return shared, not _changes(head, plan), head.line == plan.header_line

    sheet, head = max(heads, key=lambda pair: likeness(pair[1]))
    if changes := _changes(head, plan):
        if not likeness(head)[0]:
            parted = f", parted by {plan.separator!r}" * bool(plan.separator)
            changes = [f"no line has the columns {listing(list(plan.columns))}{parted}"]
        raise planner.misfit(", and ".join(changes), head.line)
    return sheet, head


def _changes(head: Head, plan: Plan) -> list[str]:
    keys = [key for i, key in enumerate(head.keys) if not head.is_empty(i)]
    periods = {head.keys[i] for i in period_columns(head, plan)}
    gone = [key for key in plan.columns if key not in head.keys]
    new = [key for key in keys if key not in plan.columns and key not in periods]
    changes = [f"it lacks the columns {listing(gone)}"] * bool(gone)
    changes += [f"it has the new columns {listing(new)}"] * bool(new)
    return changes or ["no column is a period"] * (plan.across == "periods" and not periods)


def layout_of(sheet: Sheet, head: Head, planner: Planner) -> Layout:
    plan, header = planner.plan, head.merged
    dates = {role: i for role in (*DATE_ROLES, "days") for i in _with_roles(head, plan, role)}
    own = sorted(_with_roles(head, plan, *COUNT_ROLES, DENOMINATOR_ROLE))
    titles, labels = head.titles_and_labels if head.is_crossed else ([""] * len(header), header)
    if plan.across == "periods":
        periods = period_columns(head, plan).items()
        read = [(i, text) for i, text in periods if not head.is_crossed or titles[i] in plan.values]
        values = {i: Column(titles[i], period=text) for i, text in read}
    elif plan.across == "delays":
        values = {i: Column(delay=delay_of(header[i]) or 0) for i in own}
    else:
        values = {
            i: Column(titles[i], labels[i]) if plan.across else Column(header[i]) for i in own
        }
    measure = next(iter(_with_roles(head, plan, "measure")), None)
    places, totals = _with_roles(head, plan, PLACE, CODE), _with_roles(head, plan, "total")
    layout = Layout(sheet, head, dates, places, measure, values, plan.across, totals)
    if not values or (layout.dates_across and plan.across != "periods"):
        raise planner.misfit(f"the plan gives it no column of {'dates' if values else 'values'}")
    return layout


def _with_roles(head: Head, plan: Plan, *roles: str) -> list[int]:
    return [head.keys.index(key) for key in plan.headers(*roles) if key in head.keys]


def period_columns(head: Head, plan: Plan) -> dict[int, str]:
    """Where periods run across, each one's text. A plan does not list them, as they grow."""
    if plan.across != "periods":
        return {}
    unlisted = [i for i, key in enumerate(head.keys) if key not in plan.columns]
    if head.is_crossed:
        labels = head.titles_and_labels[1]
        return {i: labels[i] for i in unlisted if is_period(labels[i])}
    header = with_week_names(head)
    columns = [i for i in unlisted if may_be_period(header[i])]
    above = spread(head.above[-1], len(header)) if head.above else [""] * len(header)
    has_years = all(YEAR.fullmatch(above[i]) and not YEAR.search(header[i]) for i in columns)
    return {i: f"{above[i]} " * has_years + header[i] for i in columns}


def may_be_period(cell: str) -> bool:
    """A mistyped date among the others is one, to be refused with its text."""
    mostly_digits = 2 * sum(map(str.isdigit, cell)) >= max(len(cell), 1)
    return (mostly_digits or is_period(cell) or is_serial(cell)) and not is_total(cell)


def with_week_names(head: Head) -> list[str]:
    """The header, with bare numbers in a run named as weeks if it or a title speaks of weeks."""
    numbers = [int(cell) for cell in head.header if cell.isdecimal()]
    in_a_run = len(numbers) > 2 and all(
        b == a + 1 or (a, b) in _NEW_YEAR for a, b in pairwise(numbers)
    )
    text = fold(" ".join(cell for row in (*head.above, head.header) for cell in row))
    if not in_a_run or numbers[0] > 53 or not ("semana" in text or "week" in text):
        return head.header
    return [f"SE{cell}" if cell.isdecimal() else cell for cell in head.header]


def delay_of(header: str) -> int | None:
    """The days of delay that a header such as `d3`, `delay_3` or `value_2w` names."""
    found = _DELAY.fullmatch(squash(header))
    return found and int(found[2]) * (WEEK if found[1] or found[3] else 1)
