"""The role of each column, from its header and its first cells."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

from episur.data.place_names import is_total, squash
from episur.data.quantities import CASES, DENOMINATOR, EVENTS, IMPORTED, QUANTITIES
from episur.ingest import names
from episur.ingest.interpret.dates import is_date, is_serial
from episur.ingest.interpret.head import Head, find_column, find_columns
from episur.ingest.interpret.weeks import is_period, is_year, parse_period, plain_digits
from episur.ingest.names import LOCAL, Meaning
from episur.ingest.options import COUNT_ROLES, DATE_ROLES, ReadOptions
from episur.ingest.plan import CODE, GROUP, IGNORED, PLACE, Plan
from episur.ingest.read.cells import is_number, is_unknown

# Made once, as a file has many candidates and settings are checked whenever they are made.
_NO_OPTIONS, _NO_PLAN = ReadOptions(), Plan()


@dataclass(frozen=True)
class Candidate(Head):
    """A row that may be a table's header.

    `wanted` are the names of the places asked for, and `given` is what the source's profile says.
    """

    options: ReadOptions = _NO_OPTIONS
    wanted: Sequence[str] = ()
    given: Plan = _NO_PLAN

    def knowing(self, options: ReadOptions, wanted: Sequence[str], given: Plan) -> Self:
        """With the columns that the profile ignores left empty, unless the settings name them."""
        named = find_columns(self.header, [header for _, header in options.headers])
        hidden = set(find_columns(self.header, given.headers(IGNORED))) - set(named)
        header, *below = (
            ["" if i in hidden else cell for i, cell in enumerate(row)] if hidden else row
            for row in (self.header, *self.below)
        )
        known = {"options": options, "wanted": wanted, "given": given}
        return replace(self, header=header, below=below, **known)  # type: ignore[arg-type]

    @property
    def names_counts(self) -> bool:
        """Whether the settings say which columns hold the counts, or that they are places."""
        return self.options.places_across or not self.options.columns.keys().isdisjoint(COUNT_ROLES)

    def holds_values(self, column: int) -> bool:
        """Whether it holds numbers, with or without a percent sign."""
        cells = [cell.rstrip(" %") for cell in self.cells(column) if not is_unknown(cell)]
        return 2 * sum(map(is_number, cells)) >= max(len(cells), 1)

    def named(self, role: str) -> int | None:
        """The column that the settings give a role."""
        return find_column(self.header, self.options.columns.get(role))

    @property
    def level_columns(self) -> list[int]:
        return find_columns(self.header, self.options.levels)

    @property
    def group_columns(self) -> list[int]:
        return find_columns(self.header, [*self.options.by, *self.given.headers(GROUP)])

    @property
    def denominator(self) -> int | None:
        return find_column(self.header, self.options.out_of)

    def titled(
        self, section: str, fits: Callable[[str], object], but: Iterable[int | None] = ()
    ) -> int | None:
        """The first column with a header in the vocabulary's `section`, and a cell that `fits`."""
        squashed = [squash(cell) for cell in self.header]
        found = (squashed.index(name) for name in names.listed(section) if name in squashed)
        return next((i for i in found if i not in but and any(map(fits, self.cells(i)))), None)

    def date_columns(self) -> dict[str, int]:
        """The columns that date a row, by role. Empty if the rows have no dates."""
        found = self.version_columns()
        if found.keys().isdisjoint({"date", "week", "month"}):
            found |= self._dating_columns(list(found.values()))
        if list(found) == ["as_of"] and self.named("as_of") is None:
            found = {"date": found["as_of"]}
        if found.keys().isdisjoint({"date", "week", "month"}):
            return {}
        others: dict[str, int | None] = {}
        if "date" not in found:
            others["year"] = self._year_of(found.get("week"))
            if "week" not in found:
                others["day"] = self.titled("day", _is_day)
        elif squash(self.header[found["date"]]) in names.listed("period_end"):
            starts = (self.titled(each, _is_dated) for each in ("period_start", "week_start"))
            others["start"] = next((i for i in starts if i is not None), None)
        elif names.publisher(self.header).verbatim:
            others["days"] = find_column(self.header, "days")
        if found.keys().isdisjoint({"as_of", "report_date"}):
            others["report_date"] = self.titled("report_date", _is_dated, found.values())
        taken = found.values()
        return {r: i for r, i in others.items() if i is not None and i not in taken} | found

    def _year_of(self, week: int | None) -> int | None:
        """The column of years. In a file with two calendars, it is of the same one as the weeks."""
        own = "" if week is None else squash(self.header[week]).replace("week", "year")
        column = find_column(self.header, own) if "year" in own else None
        is_own = column is not None and any(map(is_year, self.cells(column)))
        return column if is_own else self.titled("year", is_year)

    def _week_column(self) -> int | None:
        """Of the columns of two calendars, that which the setting `weeks` names."""

        def fits(cell: str) -> object:
            return _is_dated(cell) or parse_period(cell, "week")

        iso = [i for i, cell in enumerate(self.header) if squash(cell) in names.listed("iso_weeks")]
        own = self.titled("week", fits, iso) if self.options.weeks == "epidemiological" else None
        return self.titled("week", fits) if own is None else own

    def version_columns(self) -> dict[str, int]:
        """The date columns that the settings name, and any that says when a row was published."""
        found = {role: i for role in DATE_ROLES if (i := self.named(role)) is not None}
        as_of = self.titled("as_of", _is_dated, found.values())
        return found if as_of is None or "report_date" in found else {"as_of": as_of} | found

    def _dating_columns(self, taken: list[int]) -> dict[str, int]:
        plain = self.titled("date", _is_dated, taken)
        is_report = plain is not None and squash(self.header[plain]) in names.listed("report_date")
        sections = ("event_date",) * is_report + ("date", "period_end", "event_date", "week_start")
        for section in sections:
            if (column := self.titled(section, _is_dated, taken)) is not None:
                return {"date": column}
        week = self._week_column()
        month = self.titled("month", lambda cell: _is_dated(cell) or parse_period(cell, "month"))
        # With no header to go by, the dates must be the only such column, and start at once.
        rows = sum(sum(map(bool, row)) > 1 for row in self.below)
        dated = [
            i
            for i in range(len(self.header))
            if i not in (*taken, week, month)
            and any(map(is_period, self.cells(i)[:3]))
            and 2 * sum(map(is_period, self.cells(i))) >= rows
            and not _is_one_word(self.cells(i))
        ]
        dated = [i for i in dated if any(map(is_date, self.cells(i)))] or dated
        if self.titled("day", _is_day) is not None and month is not None and not dated:
            return {"month": month}
        for role, column in (("week", week), ("month", month)):
            # A date that changes less often than the week is not the rows' own.
            if column is not None and not (len(dated) == 1 and self._is_finer(dated[0], column)):
                return {role: column}
        if not dated and not names.meaning(self.header[0]) and are_serials(self.cells(0)):
            dated = [0]
        if len(dated) == 1:
            return {"date": dated[0]}
        return {}

    def _is_finer(self, column: int, other: int) -> bool:
        return len(set(self.cells(column))) > len(set(self.cells(other)))

    def place_columns(self, columns: list[int]) -> list[int]:
        """Every column of places' names or codes, from the widest places to the narrowest."""

        def holds_places(column: int) -> bool:
            # `estado` is a state of Brazil, or the state of a case.
            cells = [cell for cell in self.cells(column) if not is_total(cell)]
            kinds = sum(
                bool(names.quantity_of(c)) or names.has_word(c, "alternatives") for c in cells
            )
            return 2 * kinds <= len(cells)

        found = place_columns(self.header, columns, self.options)
        found = [i for i in found if i == self.named("place") or holds_places(i)]
        if given := find_columns(self.header, self.given.headers(PLACE, CODE)):
            found = [*given, *(i for i in found if i == self.named("place"))]
        return [
            i for i in dict.fromkeys([*found, *self.level_columns]) if i not in self.group_columns
        ]

    def value_columns(self, columns: list[int]) -> dict[int, Meaning]:
        chosen = {}
        for role in COUNT_ROLES:
            if (index := self.named(role)) is not None:
                said = (names.meaning(self.header[index]) or Meaning()).counts
                quantity = None if role == "value" else role.removeprefix("new_")
                chosen[index] = Meaning(quantity, "daily" if role.startswith("new_") else said)
        is_named = bool(chosen)
        if (below := self.denominator) is not None:
            chosen[below] = Meaning(
                DENOMINATOR, (names.meaning(self.header[below]) or Meaning()).counts
            )
        if "value" in self.options.columns:
            return chosen
        settled = {meaning.quantity for meaning in chosen.values()}
        known = {
            i: meaning
            for i in columns
            if (meaning := names.meaning(self.header[i]))
            and meaning.quantity not in settled
            and not (is_optional(meaning.quantity) and self.holds_text(i))
        }
        if is_named:
            return known | chosen
        others = [i for i in columns if i not in chosen]
        counts = {i: meaning for i, meaning in known.items() if i not in chosen}
        return (self._in_another_unit(others, counts) or counts) | chosen

    def _in_another_unit(
        self, columns: list[int], counts: dict[int, Meaning]
    ) -> dict[int, Meaning]:
        """The one column of rates, percentages or stocks, if asked for or all there is."""
        unit = self.options.unit
        numeric = [i for i in columns if self.holds_values(i) and not is_aside(self.header[i])]
        units = {i: names.unit_of(self.header[i]) for i in numeric}
        has_counts = any(meaning.quantity != DENOMINATOR for meaning in counts.values())
        found = [i for i in numeric if units[i] and (units[i] == unit if unit else not has_counts)]
        if not found and not counts and (unit or self.options.out_of):
            found = numeric
        if len(found) != 1:
            return {}
        hinted = names.hint(self.header[found[0]]).quantity
        is_kept = hinted in EVENTS and hinted != DENOMINATOR
        return {found[0]: Meaning(self.options.quantity or (hinted if is_kept else CASES))}

    def measure_column(self, columns: list[int], needed: bool) -> int | None:
        """The column whose cells say what each row counts."""
        if "measure" in self.options.columns:
            return self.named("measure")
        titled = [i for i in columns if squash(self.header[i]) in names.listed("measure")]
        for i in columns:
            if i in titled or needed:
                count = sum(
                    names.quantity_of(cell) not in (None, IMPORTED, LOCAL) for cell in self.cells(i)
                )
                if count and (i in titled or 4 * count >= len(self.below)):
                    return i
        # The first rows may all be of measures that we do not keep.
        return titled[0] if titled and needed else None


def is_aside(header: str) -> bool:
    """Whether a column of numbers is plainly no place, as the year or the population is not."""
    sections = ("year", "month", "week", "day", "population")
    return header != "SE" and any(squash(header) in names.listed(each) for each in sections)


def is_optional(quantity: str | None) -> bool:
    """Whether a column of this quantity is left out, not refused, if it cannot be read."""
    return quantity == LOCAL or (quantity in QUANTITIES and not QUANTITIES[quantity].always_listed)


def place_columns(header: list[str], columns: list[int], options: ReadOptions) -> list[int]:
    """The columns whose headers name places, widest first, and the one that the settings name."""
    taken = [find_column(header, name) for role, name in options.columns.items() if role != "place"]
    kinds = {i: kind for i in columns if i not in taken and (kind := names.place_header(header[i]))}
    places = sorted(kinds, key=kinds.__getitem__)
    chosen = find_column(header, options.columns.get("place"))
    return places if chosen is None or chosen in places else [*places, chosen]


def are_serials(cells: Iterable[str]) -> bool:
    """Whether numbers step as the dates of reports do."""
    days = [int(cell[:5]) for cell in cells if is_serial(cell) and cell[:5].isdigit()]
    steps = [abs(after - before) for before, after in pairwise(days)]
    return bool(steps) and sum(step <= 7 for step in steps) > 0.8 * len(steps)


def _is_one_word(cells: list[str]) -> bool:
    """Whether a column's only period is a word that need not be a month, as `Out` and `Set` are."""
    periods = set(filter(is_period, cells))
    return len(periods) == 1 and periods.pop().isalpha()


def _is_day(cell: str) -> bool:
    return plain_digits(cell).isdigit()


def _is_dated(cell: str) -> bool:
    return is_period(cell) or is_serial(cell)
