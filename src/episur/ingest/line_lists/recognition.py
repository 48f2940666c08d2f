"""Telling a line list from a table of counts, by the header and the first rows.

To count the rows of a table of counts would be a silent error. So a column of numbers that could
be counts makes the file a table, unless other columns show that each row is one person.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.data.quantities import CASES
from episur.ingest import limits, names
from episur.ingest.advice import advise, listing
from episur.ingest.interpret.dates import is_date, is_serial
from episur.ingest.interpret.weeks import ISO_WEEK
from episur.ingest.line_lists import vocabulary as lexicon
from episur.ingest.line_lists.case_plan import CasePlan
from episur.ingest.line_lists.vocabulary import vocabulary
from episur.ingest.names import words_of
from episur.ingest.options import ReadOptions
from episur.ingest.plan import Plan
from episur.ingest.read.cells import is_number, is_unknown
from episur.ingest.read.sheets import Sheet

_HEADER_ROWS = 30
# Fewer rows than this could count 1, 2, 3 by chance.
_SURELY_NUMBERED = 20
_LIST_ROLES = {"date", "year", "week", "place", "report_date", "death_date", "admission_date"}
_IDENTIFIERS = ("identifier", "case identifier")
PERSONAL = ("case identifier", "personal")
_NUMBERED = (*_IDENTIFIERS, "personal", "age", "sex", "year", "week", "coordinates")
_CASE_COLUMNS = ("identifier", "personal", "age", "sex", "classification", "result", "outcome")
_FLAGS = ("confirmed", "imported", "died", "flag")


@dataclass(frozen=True)
class Sample:
    """A column's header, and those of its first cells that hold a value."""

    index: int
    header: str
    cells: list[str]

    def mostly(self, test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in self.cells) >= max(len(self.cells), 1)

    @cached_property
    def kind(self) -> str | None:
        if self.mostly(ISO_WEEK.fullmatch):
            return "week"
        if self.is_dated and lexicon.header_kind(self.header) != "personal":
            return None
        kind = "identifier" if self.numbers_rows else lexicon.header_kind(self.header)
        # Under "Nº caso" or "paciente", numbers that keep recurring are counts.
        recurs = self.is_numeric and 2 * len(set(self.cells)) <= len(self.cells)
        return None if kind in PERSONAL and recurs and len(self.cells) > 4 else kind

    @cached_property
    def is_dated(self) -> bool:
        """Whether the column holds dates, or is headed as if it did and holds nothing yet."""
        own = words_of(self.header)
        if lexicon.header_kind(self.header) in (*_IDENTIFIERS, "week") or self.mostly(
            ISO_WEEK.fullmatch
        ):
            return False
        if not any(word in vocabulary().date_words for word in own):
            return self.mostly(is_date)
        dates = [cell for cell in self.cells if not cell.startswith("9999")]
        return not dates or any(is_date(cell) or is_serial(cell) for cell in dates)

    @cached_property
    def date_kind(self) -> str | None:
        return lexicon.date_kind(self.header) if self.is_dated else None

    @cached_property
    def is_numeric(self) -> bool:
        return not self.is_dated and 5 * sum(map(is_number, self.cells)) > len(self.cells)

    @property
    def is_flag(self) -> bool:
        return self.kind in _FLAGS and set(self.cells) <= {"0", "1"}

    @cached_property
    def numbers_rows(self) -> bool:
        if squash(self.header) not in vocabulary().row_numbers or len(self.cells) < 3:
            return False
        if squash(self.header) in ("case", "caso"):
            return len(set(self.cells)) == len(self.cells)
        numbers = [int(cell) for cell in self.cells if cell.isdecimal() and len(cell) < 16]
        steps = {after - before for before, after in pairwise(numbers)}
        return len(numbers) >= len(self.cells) - 1 and steps in ({1}, {-1})


@dataclass(frozen=True)
class ListHead:
    """The header of a sheet, on `line`, a sample of each column, and what a plan says of them."""

    sheet: Sheet
    line: int
    columns: list[Sample]
    rows: list[list[str]]
    plan: Plan

    @property
    def is_known(self) -> bool:
        """Whether a profile or a saved plan says that this is a list of cases."""
        return self.plan.cases is not None

    @property
    def is_settled(self) -> bool:
        """Whether the plan is a saved one, which leaves nothing to be worked out."""
        return self.is_known and self.plan.header_line is not None

    @property
    def cases(self) -> CasePlan:
        return self.plan.cases or CasePlan()

    def planned(self, *roles: str) -> list[Sample]:
        """The columns to which the plan gives one of these roles."""
        return [column for header in self.plan.headers(*roles) if (column := self.find(header))]

    def of_kind(self, *kinds: str) -> list[Sample]:
        return [column for kind in kinds for column in self.columns if column.kind == kind]

    def find(self, header: str | None) -> Sample | None:
        exact = [column for column in self.columns if column.header == header]
        key = squash(header or "")
        alike = [column for column in self.columns if key and squash(column.header) == key]
        return next(iter(exact + alike), None)

    def require(self, header: str) -> Sample:
        if column := self.find(header):
            return column
        cause = f"there is no column {header!r}. The columns are {quoted(self.columns)}."
        raise InputError(cause, self.sheet.path, self.line)

    @cached_property
    def counts(self) -> list[Sample]:
        """The columns whose header and cells say that they are counts."""
        return [column for column in self.columns if self._is_count(column)]

    def _is_count(self, column: Sample) -> bool:
        if column.is_dated or (column.cells and not column.is_numeric):
            return False
        if column.is_flag and self._describes_people:
            return False
        if column.numbers_rows:
            is_long = self._repeats_dates and len(self.rows) >= _SURELY_NUMBERED
            return names.meaning(column.header) is not None and not (
                is_long or self._describes_people
            )
        if column.kind in _NUMBERED:
            return False
        if self.of_kind("case identifier"):
            # A person's own numbers, such as of tests taken, are no counts of cases.
            quantity = (names.meaning(column.header) or names.Meaning()).quantity
            is_titled = squash(column.header) in vocabulary().count_words
            return is_titled or (quantity == CASES and not set(column.cells) <= {"0", "1"})
        has_count_word = set(words_of(column.header)) & set(vocabulary().count_words)
        return names.meaning(column.header) is not None or bool(has_count_word and column.cells)

    @cached_property
    def _repeats_dates(self) -> bool:
        """Whether two rows have the same dates and places."""
        keys = [c.index for c in self.columns if c.is_dated or c.kind in ("year", "week")]
        keys += [c.index for c in self.columns if lexicon.place_header(c.header)]
        return len({tuple(row[i] for i in keys) for row in self.rows}) < len(self.rows)

    @cached_property
    def other_numbers(self) -> list[Sample]:
        """The columns of numbers that are neither identifiers, ages, dates nor codes."""
        coded = ("classification", "outcome", "disease") if self.of_kind(*_IDENTIFIERS) else ()
        return [
            column
            for column in self.columns
            if column.is_numeric
            and column.kind not in (*_NUMBERED, *coded)
            and not lexicon.place_header(column.header)
        ]

    @property
    def has_dates(self) -> bool:
        return any(column.is_dated for column in self.columns) or bool(self.of_kind("week"))

    @cached_property
    def _describes_people(self) -> bool:
        has_ages = any(column.is_numeric for column in self.of_kind("age"))
        has_onsets = any(column.date_kind in ("onset", "sample") for column in self.columns)
        marks = has_ages + has_onsets + bool(self.of_kind("sex"))
        # A name or an address may be a hospital's, and any table may number its rows.
        needed = {"case identifier": 0, "personal": 1, "identifier": 2}
        return any(self.of_kind(kind) and marks >= least for kind, least in needed.items())

    @property
    def is_line_list(self) -> bool:
        if self.is_known or self.counts:
            return not self.counts or (self.is_known and len(self.columns) > 9)
        if self._describes_people:
            return True
        if not self.has_dates or self.other_numbers:
            return False
        marks = self.of_kind(*_CASE_COLUMNS)
        events = [c for c in self.columns if c.date_kind in ("onset", "sample", "deaths")]
        # An empty column may be of counts that start further down.
        blank = [c for c in self.columns if c.header and not (c.cells or c.is_dated or c.kind)]
        return bool(marks or events or (self._repeats_dates and not blank))

    @property
    def may_be_counts(self) -> list[Sample]:
        """The columns that may hold counts, if nothing shows that each row is a person."""
        if self.is_known or self._describes_people or self._repeats_dates:
            return []
        return [c for c in self.columns if c.header and not (c.cells or c.is_dated or c.kind)] + (
            self.other_numbers
        )


def find_line_list(sheets: Sequence[Sheet], options: ReadOptions, plan: Plan) -> ListHead | None:
    """Return the head of the file's line list, or None if the file is a table of counts."""
    if options.line_list is False or options.places_across:
        return None
    heads = [head for sheet in sheets if (head := _read_head(sheet, plan))]
    if heads and heads[0].sheet.text:
        heads = [max(heads, key=lambda head: len(head.columns))]
    for head, (role, header) in product(heads, options.columns.items()):
        if (column := head.find(header)) and column.kind in PERSONAL and head.is_line_list:
            cause = f"{column.header!r} identifies people, so it cannot be the `{role}` column."
            raise InputError(
                f"{cause} Each row is counted as one case.", head.sheet.path, head.line
            )
    if set(options.columns) - _LIST_ROLES and not options.line_list:
        return None
    lists = [head for head in heads if head.is_line_list]
    if options.line_list:
        lists = lists or [head for head in heads if head.has_dates] or heads[:1]
    elif any(head.counts and head.has_dates for head in heads if head not in lists):
        return None
    if len(lists) > 1:
        listed = ", ".join(repr(head.sheet.name) for head in lists)
        cause = f"several sheets list cases: {listed}. {advise('sheet', lists[0].sheet.name)}"
        raise InputError(cause, lists[0].sheet.path)
    return lists[0] if lists else None


def _read_head(sheet: Sheet, plan: Plan) -> ListHead | None:
    """Take as the header the first row with the most different cells, and no date or number."""
    try:
        head = sheet.head
    except InputError:
        # Split at the wrong separator, a sound file can look malformed.
        if sheet.text:
            return None
        raise
    widths = [
        0 if any(is_date(cell) or is_number(cell) for cell in row) else len({*row} - {""})
        for _, row in head[: min(_HEADER_ROWS, len(head) - 1)]
    ]
    if not any(widths):
        return None
    given = [i for i, width in enumerate(widths) if width and head[i][0] == plan.header_line]
    position = given[0] if given else widths.index(max(widths))
    line, header = head[position]
    limits.enforce(len(header), limits.COLUMNS, "columns", sheet.path, line)
    body = [row for _, row in head[position + 1 :]]
    filled = sorted(sum(map(bool, row)) for row in body)
    above = [row for _, row in head[:position] if sum(map(is_date, row)) > 1]
    # A title is no header, nor is a row below a header of dates.
    if above or filled[len(body) // 2] > sum(map(bool, header)) + 1:
        return None
    width = max(len(header), sorted(map(len, body))[len(body) // 2])
    header, *rows = (row + [""] * (width - len(row)) for row in (header, *body))
    columns = [
        Sample(i, header[i], [row[i] for row in rows if not is_unknown(row[i])])
        for i in range(width)
    ]
    return ListHead(sheet, line, columns, rows, plan)


def quoted(columns: Sequence[Sample]) -> str:
    return listing([column.header for column in columns if column.header], most=30)
