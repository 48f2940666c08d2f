"""Finding a table's header and its columns of counts, whatever the table's shape."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from episur.core.errors import InputError
from episur.data.place_names import country_of, fold, is_total, regions, squash
from episur.ingest import limits, names
from episur.ingest.interpret.columns import Head, are_serials, find_column, is_aside, padded
from episur.ingest.interpret.dates import is_date, is_serial
from episur.ingest.interpret.diagnosis import unknown_layout
from episur.ingest.interpret.labels import are_strata, counts_other_things, is_stratum
from episur.ingest.interpret.titles import is_label, odd_titles
from episur.ingest.interpret.weeks import YEAR, is_period, is_year
from episur.ingest.names import Meaning
from episur.ingest.options import ReadOptions
from episur.ingest.read.cells import is_number
from episur.ingest.read.sheets import Sheet

_HEADER_ROWS = 60
_ROWS_BELOW = 40
_NEW_YEAR = ((52, 1), (53, 1))


@dataclass(frozen=True)
class Column:
    """What the header says of a column of counts.

    title: what it counts, in the file's words. It is empty if the header is a date or a place.
    label: its place or stratum, if those run across.
    period: its date, week, month or year, if those run across.
    """

    title: str = ""
    meaning: Meaning = Meaning()  # noqa: RUF009
    label: str = ""
    period: str = ""


@dataclass(frozen=True)
class Layout:
    """Where things are in a sheet, by column index.

    dates: the columns that date a row, by role, such as `date`, `year`, `week` and `as_of`.
    places: the columns of places' names and codes, from the widest to the narrowest.
    measure: the column that says what each row counts.
    passed_over: the label and title of each unread column that may hold a missing count.
    """

    sheet: Sheet
    head: Head
    dates: dict[str, int]
    places: list[int]
    measure: int | None
    values: dict[int, Column]
    passed_over: Sequence[tuple[str, str]] = ()

    @property
    def header(self) -> list[str]:
        return self.head.header

    @property
    def dates_across(self) -> bool:
        return self.dates.keys().isdisjoint({"date", "week", "month"})

    @property
    def stacked(self) -> bool:
        """Whether the columns of counts are dates or places, so that several make up one field."""
        return any(column.label or column.period for column in self.values.values())

    @property
    def roles(self) -> list[int]:
        """The columns that have a role."""
        roles = (*self.dates.values(), self.measure, *self.places, *self.values)
        return [i for i in dict.fromkeys(roles) if i is not None]

    @property
    def score(self) -> tuple[int, int]:
        """How much of the header was understood."""
        sections = ("date", "week", "year", "measure")
        roles = {*(name for s in sections for name in names.listed(s)), *names.place_headers()}
        named = sum(squash(header) in roles for header in self.header)
        counts = {column.meaning for column in self.values.values()} - {Meaning()}
        return named + len(counts), len(self.values)


def find_layout(sheets: list[Sheet], options: ReadOptions, wanted: Sequence[str]) -> list[Layout]:
    """The layouts of those sheets that have one, the best understood first."""
    found: list[Layout] = []
    faults: list[InputError] = []
    for sheet in sheets:
        # Spaces also part the words of headers and names, so they are the last resort.
        if sheet.name == " " and (found or faults):
            continue
        try:
            layouts = _layouts(sheet, list(_heads(sheet, options, wanted)))
        except InputError as fault:
            # Split at the wrong separator, a sound file can look malformed.
            faults.append(fault)
            continue
        if sheet.name == " ":
            layouts = [layout for layout in layouts if _lines_up(layout.head)]
        if layouts:
            found.append(max(layouts, key=lambda layout: layout.score))
    if not found:
        raise faults[0] if faults else unknown_layout(sheets, options)
    return sorted(found, key=lambda layout: layout.score[0], reverse=True)


def _layouts(sheet: Sheet, heads: list[Head]) -> list[Layout]:
    """The layouts of the first shape that fits. Dates across have one header: the first."""
    for shape in (_two_header_rows, _dates_down, _dates_across):
        layouts = (layout for head in heads if (layout := shape(sheet, head)))
        if first := next(layouts, None):
            return [first, *layouts] if shape is _dates_down else [first]
    return []


def _lines_up(head: Head) -> bool:
    """Whether most rows have one cell for each word of the header."""
    width = sum(map(bool, head.header))
    return 2 * sum(sum(map(bool, row)) == width for row in head.below) >= len(head.below)


def _heads(sheet: Sheet, options: ReadOptions, wanted: Sequence[str]) -> Iterator[Head]:
    """Each row that could be the header: alone, and joined to the group names above it."""
    rows = [row for _, row in sheet.head]
    for i, (line, row) in enumerate(sheet.head[:_HEADER_ROWS]):
        limits.enforce(len(row), limits.COLUMNS, "columns", sheet.path, line)
        headers = [row]
        if i and not any(is_number(cell) for cell in row):
            width = max(len(row), len(rows[i - 1]))
            headers.append(list(map(_joined, _spread(rows[i - 1], width), padded(row, width))))
        for header in headers:
            below = [padded(cells, len(header)) for cells in rows[i + 1 : i + 1 + _ROWS_BELOW]]
            named = [name for _, name in options.headers]
            if below and all(find_column(header, name) is not None for name in named):
                yield Head(line, header, below, rows[:i], options, wanted)


def _spread(row: list[str], width: int) -> list[str]:
    """A group's name stands over its first column only. Repeat it over the others."""
    groups: Iterator[str] = accumulate(padded(row, width), lambda before, cell: cell or before)
    return list(groups)[:width]


def _joined(group: str, own: str) -> str:
    both = f"{group} {own}".strip()
    return both if not own or (group != own and names.meaning(both)) else own


def _two_header_rows(sheet: Sheet, head: Head) -> Layout | None:
    """One row of the header says what is counted, and the other where, of whom or when."""
    # A title starts in the first column, and has nothing beside it.
    if not head.above or not any(head.above[-1][1:]) or any(map(is_number, head.header)):
        return None
    upper, width = head.above[-1], len(head.header)
    spread = _spread(upper, width)
    numeric = [i for i in range(width) if head.header[i] and head.holds_numbers(i)]
    header = [own or over for own, over in zip(head.header, padded(upper, width), strict=False)]
    for titles, labels in ((head.header, spread), (spread, head.header)):
        counts = [i for i in numeric if names.quantity_of(titles[i]) and is_label(labels[i])]
        own, is_repeated = (
            {labels[i] for i in counts},
            len({titles[i] for i in counts}) < len(counts),
        )
        are_phrases = all(names.meaning(f"{titles[i]} {labels[i]}") for i in counts)
        odd = odd_titles(head, titles, labels, counts, sheet.path)
        if is_repeated and len(own) > 1 and not are_phrases and not counts_other_things("", own):
            layout = _crossed(sheet, replace(head, header=header), titles, labels, counts)
            return layout and replace(
                layout, passed_over=[(labels[i], titles[i]) for i in odd if i not in layout.roles]
            )
    return None


def _crossed(
    sheet: Sheet, head: Head, titles: list[str], labels: list[str], counts: list[int]
) -> Layout | None:
    """The layout whose columns `counts` each have a title, and a label that may be a date."""
    meanings = replace(head, header=titles).value_columns(counts)
    meaning_of = {titles[i]: meaning for i, meaning in meanings.items()}
    columns = {
        i: Column(titles[i], meaning_of[titles[i]]) for i in counts if titles[i] in meaning_of
    }
    are_periods = all(is_period(labels[i]) or is_total(labels[i]) for i in counts)
    dates = head.version_columns() if are_periods else head.date_columns()
    rest = [i for i in range(len(titles)) if i not in counts and i not in dates.values()]
    places = head.place_columns(rest)
    if are_periods:
        dated = {
            i: replace(c, period=labels[i]) for i, c in columns.items() if is_period(labels[i])
        }
        return Layout(sheet, head, dates, places or _first_names(head, rest), None, dated)
    labelled = {i: replace(column, label=labels[i]) for i, column in columns.items()}
    return Layout(sheet, head, dates, places, None, labelled) if dates else None


def _dates_down(sheet: Sheet, head: Head) -> Layout | None:
    header = head.header
    years = [i for i, cell in enumerate(header) if YEAR.fullmatch(cell)]
    numbers = sum(map(is_number, header))
    # Years may head the columns of a table of weeks. Among other numbers, they are a row of counts.
    is_of_counts = numbers > len(years) and (bool(years) or 2 * numbers > len(header))
    if is_of_counts or any(map(is_date, header)) or sum(map(is_period, header)) > 2:
        return None
    if not (dates := head.date_columns()):
        return None
    rest = [i for i in range(len(header)) if i not in dates.values()]
    places = [i for i in head.place_columns(rest) if i in rest]
    rest = [i for i in rest if i not in (*places, *head.group_columns)]
    meanings = head.value_columns(rest)
    has_named = any(m.quantity for i, m in meanings.items() if i != head.denominator)
    measure = head.measure_column(rest, needed=not has_named)
    # Beside named counts, a bare "Total" may be a count too, but "N°" numbers the rows.
    values = {
        i: Column(header[i], meaning)
        for i, meaning in meanings.items()
        if i != measure and (not has_named or meaning != Meaning() or squash(header[i]) == "total")
    }
    numeric = [i for i in rest if header[i] and head.holds_numbers(i) and not is_aside(header[i])]
    labels = [header[i] for i in numeric]
    are_places = not (places or has_named) and _are_places(head, dates, labels)
    if years and not has_named and dates.keys().isdisjoint({"date", "year"}):
        values = {i: Column(period=header[i]) for i in years}
    elif numeric and (
        head.options.places_across or are_places or (not values and are_strata(labels))
    ):
        values = {i: Column(label=header[i]) for i in numeric}
    has_values = bool(values.keys() - {head.denominator})
    return Layout(sheet, head, dates, places, measure, values) if has_values else None


def _are_places(head: Head, dates: dict[str, int], labels: list[str]) -> bool:
    """Whether the headers of the columns of numbers are places."""
    wanted = [name for name in head.wanted if not is_total(name)]
    return bool(
        any(squash(head.header[i]) in names.place_headers() for i in dates.values())
        or country_of(labels)
        or any(squash(label) in regions() for label in labels)
        or any(names.spellings_of(name, labels) for name in wanted)
    )


def _dates_across(sheet: Sheet, head: Head) -> Layout | None:
    header = _with_week_names(head)
    dated = [i for i, cell in enumerate(header) if is_period(cell) or is_serial(cell)]
    if not any(map(head.holds_numbers, dated)):
        return None
    cells = [header[i] for i in dated]
    if not all(map(is_period, cells)) and not are_serials(cells):
        return None
    rest = [i for i in range(len(header)) if not dated[0] <= i <= dated[-1]]
    if any(is_number(header[i]) for i in rest) or not (len(dated) > 2 or _has_digit(cells[0])):
        return None
    dates = head.version_columns()
    if (year := head.titled("year", is_year)) is not None:
        dates.setdefault("year", year)
    rest = [i for i in rest if i not in dates.values()]
    places = head.place_columns(rest)
    rest = [i for i in rest if i not in (*places, *head.group_columns)]
    measure = head.measure_column(rest, needed=True)
    if not places and measure is None:
        places = _first_names(head, rest)
    if len(dated) == 1 and not places and measure is None:
        return None
    # A mistyped date among the others is kept, to be refused with its text.
    columns = [i for i in range(len(header)) if _is_dated(header[i], i, dated)]
    above = _spread(head.above[-1], len(header)) if head.above else [""] * len(header)
    years = [year if YEAR.fullmatch(year) else "" for year in above]
    has_years = all(years[i] and not YEAR.search(header[i]) for i in columns)
    values = {i: Column(period=f"{years[i]} " * has_years + header[i]) for i in columns}
    return Layout(sheet, head, dates, places, measure, values)


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _with_week_names(head: Head) -> list[str]:
    """The header, with bare numbers in a run named as weeks if it or a title speaks of weeks."""
    numbers = [int(cell) for cell in head.header if cell.isdecimal()]
    in_a_run = len(numbers) > 2 and all(
        b == a + 1 or (a, b) in _NEW_YEAR for a, b in pairwise(numbers)
    )
    text = fold(" ".join(cell for row in (*head.above, head.header) for cell in row))
    if not in_a_run or not ("semana" in text or "week" in text):
        return head.header
    return [f"SE{cell}" if cell.isdecimal() else cell for cell in head.header]


def _first_names(head: Head, columns: list[int]) -> list[int]:
    """With dates across and no header of places, the first column of other names is of places."""
    return [
        i
        for i in columns
        if head.below[0][i]
        and i not in head.group_columns
        and not head.holds_numbers(i)
        and not is_stratum(head.header[i], head.cells(i))
        and not counts_other_things(head.header[i], head.cells(i))
        and not is_period(head.below[0][i])
    ][:1]


def _is_dated(cell: str, index: int, dated: list[int]) -> bool:
    mostly_digits = 2 * sum(map(str.isdigit, cell)) >= max(len(cell), 1)
    is_near = dated[0] - 1 <= index <= dated[-1] + 1
    return is_near and (mostly_digits or is_period(cell)) and not is_total(cell)
