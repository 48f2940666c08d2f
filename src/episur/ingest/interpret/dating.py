"""Dating each cell of counts: by a date, a range of dates, a week or a month, across or down."""

import datetime as dt
import re
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from episur.core.arrays import Integers, Mask
from episur.core.dates import WEEK
from episur.core.errors import InputError
from episur.core.text import month_name
from episur.data.place_names import squash
from episur.ingest import names
from episur.ingest.advice import advise, advise_if
from episur.ingest.findings import Findings
from episur.ingest.guess.values import year_in_titles
from episur.ingest.interpret import weeks
from episur.ingest.interpret.body import Body
from episur.ingest.interpret.dates import (
    days_in_range,
    guess_date_order,
    is_date,
    is_serial,
    lacks_year,
    needs_order,
    parse_dates,
)
from episur.ingest.interpret.weeks import ISO_WEEK, YEAR, Period, parse_period
from episur.ingest.options import ReadOptions
from episur.ingest.planner import Planner

# The day of a cell in a week that its year does not have. Its count is left out.
NO_SUCH_WEEK = -1

_LONGEST_WEEK = 10
_MONDAY = 1
_FULL_DATES = ("date", "start", "as_of", "report_date")


@dataclass(frozen=True)
class Dating:
    """When the counts are. Each array has an entry for each different way of dating a row.

    index: each row's entry.
    ends: by the `period` of a column, the last days of its periods. 0 is no date.
    lengths: likewise their lengths in days, if the file gives them.
    as_of: the day on which the row was published or reported, if the file gives it.
    """

    index: Integers
    ends: dict[str, Integers]
    lengths: dict[str, Integers] | None
    as_of: Integers | None

    @property
    def is_dated(self) -> Mask:
        """Which rows have a date."""
        return np.logical_or.reduce([ends != 0 for ends in self.ends.values()])[self.index]


@dataclass(frozen=True)
class Dater:
    """Reads a table's dates. `order` says whether the day or the month comes first, if known."""

    body: Body
    order: str | None
    options: ReadOptions
    planner: Planner
    findings: Findings

    def read(self) -> Dating:
        layout, (index, rows, first) = self.body.layout, self._rows
        periods = list(dict.fromkeys(column.period for column in layout.values.values()))
        texts = {period: [self._spelled(row, period) for row in rows] for period in periods}
        lines = [layout.head.line] * len(rows) if layout.dates_across else self.body.lines[first]
        every = [text for own in texts.values() for text in own]
        ends, lengths = self._periods(every, list(lines) * len(periods), self._main_role)
        if "start" in layout.dates:
            lengths = ends - self._column("start") + 1
        elif "days" in layout.dates:
            lengths = np.array([int(r["days"][:6]) if r["days"].isdecimal() else 0 for r in rows])
        as_of = self._column(self._version_role) if self._version_role else None

        def by_period(values: Integers) -> dict[str, Integers]:
            return dict(zip(periods, np.split(values.astype(np.int32), len(periods)), strict=True))

        dating = Dating(
            index,
            by_period(ends),
            by_period(lengths) if lengths.any() else None,
            as_of if as_of is not None and as_of.any() else None,
        )
        for period in periods:
            self._check_periods(period, texts[period], dating)
        return dating

    @cached_property
    def _rows(self) -> tuple[Integers, list[dict[str, str]], Integers]:
        roles = self.body.layout.dates
        index, texts, first = self.body.distinct(list(roles.values()))
        rows = [
            {
                r: text if r in _FULL_DATES else weeks.plain_digits(text)
                for r, text in zip(roles, row, strict=True)
            }
            for row in texts
        ]
        return index, rows, first

    @cached_property
    def _main_role(self) -> str | None:
        return next((r for r in ("date", "week", "month") if r in self.body.layout.dates), None)

    @cached_property
    def _version_role(self) -> str | None:
        return next((r for r in ("as_of", "report_date") if r in self.body.layout.dates), None)

    def _header(self, role: str | None) -> str:
        layout = self.body.layout
        return layout.header[layout.dates[role]] if role else ""

    def _spelled(self, row: dict[str, str], across: str) -> str:
        """One text for a cell's date, from the parts in its row and in its column's header."""
        role = self._main_role
        text, year = (row[role], row.get("year", across)) if role else (across, row.get("year"))
        if role == "month" and "day" in row and (month := parse_period(text, "month")):
            return f"{row['day']} {month_name(month.number, 'en')} {year or month.year or ''}"
        lacks_year = year and not YEAR.search(text) and parse_period(text, self._unit(role))
        return f"{year} {text}" if lacks_year else text

    def _unit(self, role: str | None) -> str | None:
        """`week` or `month`, if a column's bare numbers are those."""
        header = self._header(role)
        if role == "month" or squash(header) in names.listed("month"):
            return None if "day" in self.body.layout.dates else "month"
        is_of_weeks = squash(header) in names.listed("week") or names.has_word(header, "week")
        return "week" if role == "week" or is_of_weeks else None

    def _column(self, role: str) -> Integers:
        _, rows, first = self._rows
        return self._periods([row[role] for row in rows], self.body.lines[first].tolist(), role)[0]

    def _periods(
        self, texts: list[str], lines: list[int], role: str | None
    ) -> tuple[Integers, Integers]:
        """The last day of each text's period, and its length: 0 for a plain date."""
        line_of = dict(zip(texts[::-1], lines[::-1], strict=True))
        distinct = list(dict.fromkeys(texts))
        periods = self._named_periods(distinct, line_of, role)
        found = {}
        for text, period in periods.items():
            system = self._system if period.unit == "week" else ""
            end = weeks.last_day(period, system) or NO_SUCH_WEEK
            found[text] = end, WEEK if period.unit == "week" else dt.date.fromordinal(end).day
        dated = [text for text in distinct if text not in periods]
        found |= self._dates(dated, [line_of[text] for text in dated], role)
        ends, lengths = np.array([found[text] for text in texts], np.int64).reshape(-1, 2).T
        return ends, lengths

    def _named_periods(
        self, texts: list[str], line_of: dict[str, int], role: str | None
    ) -> dict[str, Period]:
        """The texts that are weeks or months."""
        unit = self._unit(role)
        found = {text: period for text in texts if (period := parse_period(text, unit))}
        units = {period.unit for period in found.values()}
        if not unit and units and ("week" in units or self.options.weeks):
            as_weeks = {text: period for text in texts if (period := parse_period(text, "week"))}
            found = as_weeks or found
        elif not found and not self.options.year:
            filled = [text for text in texts if any(map(str.isdigit, text))]
            found = dict(zip(filled, weeks.months_with_short_years(filled) or [], strict=False))
        # Among dates, a text such as `2020-03` is a date cut short.
        if not found or len(found) < sum(weeks.is_period(t) for t in texts if t not in found):
            return {}
        first = next(iter(found))
        bare, has_years = [t for t in found if not found[t].year], "year" in self.body.layout.dates
        year = self._year if bare and not has_years else None
        if bare and not year:
            advice = "Fill it in." if has_years else advise("year", "YYYY")
            cause = f"the {found[first].unit} {bare[0]} has no year. {advice}"
            raise InputError(cause, self.body.book.path, line_of[bare[0]])
        dated = weeks.with_years(list(found.values()), year or 0)
        if dated[0].unit == "week":
            self.findings.add(f"note.weeks.{self._system}")
        elif not unit and re.fullmatch(r"\d+\W\d+", first) and dated[0].year == dated[-1].year:
            self.findings.add("warning.months", text=first)
        return dict(zip(found, dated, strict=True))

    @cached_property
    def _year(self) -> int | None:
        """The year of dates that have none: the one that was set, or else that of the title."""
        head, planned = self.body.layout.head, self.planner.given.year
        titled, year = year_in_titles(head), self.options.year
        if self.planner.saved and titled and year == planned and abs(titled - (year or titled)):
            raise self.planner.misfit(f"its title is of {titled}, and the plan's `year` is {year}")
        if not year and titled and self.planner.guesses:
            self.findings.add("note.title_year", year=str(year := titled))
        self.planner.decide(year=year)
        return year

    @cached_property
    def _system(self) -> str:
        return str(self.planner.settle("weeks", self._guess_system, self.options.weeks))

    def _guess_system(self) -> str:
        layout = self.body.layout
        texts = [column.period for column in layout.values.values()]
        texts += [text for row in self._rows[1] for text in row.values()]
        is_iso = any(map(ISO_WEEK.fullmatch, texts)) or any(
            squash(layout.header[i]) in names.listed("iso_weeks") for i in layout.dates.values()
        )
        return "iso" if is_iso else "epidemiological"

    def _dates(
        self, texts: list[str], lines: list[int], role: str | None
    ) -> dict[str, tuple[int, int]]:
        """Plain dates. Those that start a week become its last day."""
        sheet = self.body.layout.sheet
        # The table's other dates may show whether the day or the month comes first.
        others = [row[r] for row in self._rows[1] for r in _FULL_DATES if r in row and r != role]
        others = [text for text in dict.fromkeys(others) if is_date(text)] if texts else []
        every, at = texts + others, lines + [self.body.layout.head.line] * len(others)
        year = self._year if any(map(lacks_year, every)) else None
        order: str | None = None
        if any(map(needs_order, every)):
            guess = partial(guess_date_order, every, at, sheet.path, year)
            order = self.planner.settle("date_order", guess, self.order)
        parsed = parse_dates(every, at, sheet.path, order, year)
        days = {
            text: day + sheet.serial_offset * (day > 0 and is_serial(text))
            for text, day in zip(texts, parsed, strict=False)
        }
        firsts = sorted(set(days.values()) - {0})
        if not firsts or role == "start" or not self._start_weeks(role, firsts):
            return {text: (day, days_in_range(text)) for text, day in days.items()}
        self.findings.add("note.week_start", header=self._header(role))
        # Calendars of 52 weeks a year have a few longer ones.
        steps = np.diff(firsts, append=0)
        lengths = np.where((steps > 0) & (steps <= _LONGEST_WEEK), steps, WEEK).tolist()
        periods = {day: (day + n - 1, n) for day, n in zip(firsts, lengths, strict=True)}
        return {text: periods.get(day, (0, 0)) for text, day in days.items()}

    def _start_weeks(self, role: str | None, days: list[int]) -> bool:
        """Whether a column's dates are the first days of weeks."""
        are_mondays = self._unit(role) == "week" and all(day % WEEK == _MONDAY for day in days)
        seem_so = are_mondays or squash(self._header(role)) in names.listed("week_start")
        if role != self._main_role:
            return seem_so
        mark = self.planner.settle("dates_mark", lambda: "week-start" if seem_so else "end")
        return mark == "week-start"

    def _check_periods(self, period: str, texts: list[str], dating: Dating) -> None:
        """Refuse a count whose period does not exist. `texts` spell those of one column header."""
        body, layout, path = self.body, self.body.layout, self.body.book.path
        ends = dating.ends[period]
        if layout.dates_across and not ends.all():
            cause = f"{period!r} stands among the dates but is not one. Mend it."
            raise InputError(cause, path, layout.head.line)
        for row in np.flatnonzero((ends == NO_SUCH_WEEK)[dating.index]).tolist():
            cells = body.cells(row)
            if any(
                re.search("[1-9]", cells[i]) for i, c in layout.values.items() if c.period == period
            ):
                self._no_such_week(texts[dating.index[row]], int(body.lines[row]))
        if dating.lengths and not layout.dates.keys().isdisjoint({"start", "days"}):
            lengths, cause = dating.lengths[period], "the period has no start, or ends before it."
            self._refuse((ends > 0) & ((lengths < 1) | (lengths > ends)), cause)
        if dating.as_of is not None:
            header = self._header(self._version_role)
            self._refuse((ends > 0) & (dating.as_of <= 0), f"the row has no date under {header!r}.")

    def _refuse(self, is_wrong: Mask, cause: str) -> None:
        """Refuse the first row of the first way of dating that `is_wrong`."""
        for row in self._rows[2][is_wrong][:1]:
            advice = "Mend it, or delete the row."
            raise InputError(f"{cause} {advice}", self.body.book.path, self.body.lines[row])

    def _no_such_week(self, text: str, line: int) -> None:
        """Warn of a count in a week that its year lacks, or ask if another calendar has it."""
        period = parse_period(text, "week")
        assert period is not None
        period = period._replace(year=period.year or self._year or 0)
        other = "epidemiological" if self._system == "iso" else "iso"
        if weeks.last_day(period, other) and not self.options.weeks:
            system = self._system.replace("iso", "ISO")
            cause = f"{period.year} has no {system} week {period.number}."
            advice = advise_if(
                ("the weeks are of the other kind", advise("weeks", other)),
                ("the row is a stray, to be left out", advise("weeks", self._system)),
            )
            raise InputError(f"{cause} {advice}", self.body.book.path, line)
        self.findings.add(
            "warning.stray_week", line=line, year=str(period.year), week=period.number
        )
