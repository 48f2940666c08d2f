"""The plan by which a line list was read, so that it can be saved and followed."""

from dataclasses import dataclass, replace

from episur.core.dates import WEEK
from episur.core.text import Sentence
from episur.data.quantities import CASES, IMPORTED
from episur.ingest.line_lists.case_plan import STAGES, CasePlan, EventRule
from episur.ingest.line_lists.filters import Filters
from episur.ingest.line_lists.privacy import holds_addresses
from episur.ingest.line_lists.recognition import PERSONAL, ListHead, Sample
from episur.ingest.line_lists.roles import EVENT_ROLES, Condition, Roles
from episur.ingest.line_lists.vocabulary import place_header
from episur.ingest.options import ReadOptions
from episur.ingest.plan import FILTER, GROUP, IGNORED, PLACE, Plan
from episur.ingest.receipt import ColumnUse


@dataclass(frozen=True)
class ListReading:
    """What was decided about a list.

    classified_by: the column that told cases from other rows, unless the user did.
    date: the column by which cases were counted.
    levels: the headers of places, from the widest.
    """

    head: ListHead
    roles: Roles
    filters: Filters
    classified_by: Sample | None
    date: Sample | None
    levels: list[str]

    def plan(self, options: ReadOptions, order: str | None, quantity: str, last_day: int) -> Plan:
        is_iso = last_day % WEEK == 0
        return replace(
            self.head.plan,
            line_list=True,
            header_line=self.head.line,
            columns=self._columns(),
            where=dict(options.where),
            date_order=order,
            weeks=("iso" if is_iso else "epidemiological") if self.roles.weeks else None,
            year=options.year,
            quantity=None if quantity == CASES else quantity,
            cases=self._cases(options),
            trust=options.trust,
        )

    def _columns(self) -> dict[str, str]:
        """Each header's first role, with the places in their order."""
        roles, events = self.roles, self.roles.events
        conditions = [roles.imported, *(each.condition or each.implied_by for each in events)]
        filters = [self.classified_by, *(c for c, _ in self.filters.chosen), *self.filters.diseases]
        found = [
            *zip(roles.weeks, ("week", "year"), strict=False),
            (self.date, "date"),
            *((column, "report_date") for column in roles.reports_of(self.date)),
            *((event.date, EVENT_ROLES[event.quantity]) for event in events),
            *((self.head.require(header), PLACE) for header in self.levels),
            *((column, GROUP) for column in roles.groups),
            *((column, FILTER) for column in filters),
            *((condition.column, FILTER) for condition in conditions if condition),
            (roles.identifier, "case_id"),
            *((column, IGNORED) for column in self.head.columns),
        ]
        columns: dict[str, str] = {}
        for column, role in found:
            if column and column.header:
                columns.setdefault(column.header, role)
        return columns

    def _cases(self, options: ReadOptions) -> CasePlan:
        roles, given = self.roles, self.head.cases
        events = {
            each.quantity: _rule(each.date, each.condition, each.implied_by)
            for each in roles.events
        }
        if roles.imported:
            events[IMPORTED] = _rule(None, roles.imported)
        by = self.classified_by
        keep, drop = (
            {name: codes for name, codes in rule.items() if by and self.head.find(name) == by}
            for rule in (given.keep, given.drop)
        )
        dates = [*filter(None, [self.date]), *roles.reports_of(self.date)]
        return CasePlan(
            {c.header: stage for c in dates if (stage := roles.stages.get(c.index)) in STAGES},
            keep,
            drop,
            by.header if by and not (keep or drop) else None,
            events,
            "place" in options.columns or given.every_level,
        )

    def column_uses(self, plan: Plan) -> tuple[ColumnUse, ...]:
        uses = []
        for column in self.head.columns:
            role = plan.columns.get(column.header, IGNORED)
            why = Sentence(f"receipt.list.{_why_ignored(column)}", {}) if role == IGNORED else None
            uses.append(ColumnUse(column.header, role, why))
        return tuple(uses)


def _rule(
    date: Sample | None, when: Condition | None, implied: Condition | None = None
) -> EventRule:
    return EventRule(
        date.header if date else None,
        when.column.header if when else None,
        when.equals if when else (),
        implied.column.header if implied else None,
    )


def _why_ignored(column: Sample) -> str:
    if column.kind in PERSONAL or (place_header(column.header) and holds_addresses(column)):
        return "personal"
    return "other_date" if column.is_dated else "detail"
