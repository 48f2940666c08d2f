"""Guessing a table's header and its columns of counts, whatever the table's shape."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from episur.core.errors import InputError
from episur.data.place_names import country_of, is_total, regions, squash
from episur.ingest import limits, names
from episur.ingest.findings import Findings
from episur.ingest.guess.columns import Candidate, are_serials, is_aside
from episur.ingest.guess.diagnosis import unknown_layout
from episur.ingest.guess.titles import is_label, odd_titles
from episur.ingest.interpret.dates import is_date, is_serial
from episur.ingest.interpret.head import (
    HEADER_ROWS,
    JOINED,
    ONE,
    TITLES_ABOVE,
    TITLES_BELOW,
    Head,
    find_columns,
)
from episur.ingest.interpret.labels import are_strata, counts_other_things, is_stratum
from episur.ingest.interpret.layout import delay_of, may_be_period, with_week_names
from episur.ingest.interpret.weeks import YEAR, is_period, is_year
from episur.ingest.names import Meaning
from episur.ingest.options import ReadOptions
from episur.ingest.plan import DENOMINATOR_ROLE, FILTER, IGNORED, PLACE, VALUE, Plan, ValuePlan
from episur.ingest.planner import Planner
from episur.ingest.read.cells import is_number
from episur.ingest.read.sheets import Sheet


@dataclass(frozen=True)
class TableShape:
    """One way to read a sheet, by column index, as in `Layout`.

    passed_over: the label and title of each unread column that may hold a missing count.
    """

    head: Candidate
    dates: dict[str, int]
    places: list[int]
    measure: int | None
    values: dict[int, Meaning]
    across: str | None = None
    passed_over: list[tuple[str, str]] = field(default_factory=list)

    @property
    def score(self) -> tuple[int, int]:
        """How much of the header was understood."""
        sections = ("date", "week", "year", "measure")
        roles = {*(name for s in sections for name in names.listed(s)), *names.place_headers()}
        named = sum(squash(header) in roles for header in self.head.header)
        return named + len(set(self.values.values()) - {Meaning()}), len(self.values)


def guess_layout(
    sheets: list[Sheet],
    options: ReadOptions,
    wanted: Sequence[str],
    planner: Planner,
    findings: Findings,
) -> tuple[Sheet, Head]:
    """Choose the best understood sheet and header, and write their columns into the plan."""
    found: list[tuple[Sheet, TableShape]] = []
    faults: list[InputError] = []
    for sheet in sheets:
        # Spaces also part the words of headers and names, so they are the last resort.
        if sheet.name == " " and (found or faults):
            continue
        try:
            shapes = _shapes(sheet, list(_heads(sheet, options, wanted, planner.given)))
        except InputError as fault:
            # Split at the wrong separator, a sound file can look malformed.
            faults.append(fault)
            continue
        if sheet.name == " ":
            shapes = [shape for shape in shapes if _lines_up(shape.head)]
        if shapes:
            found.append((sheet, max(shapes, key=lambda shape: shape.score)))
    if not found:
        raise faults[0] if faults else unknown_layout(sheets, options)
    (sheet, shape), *others = sorted(found, key=lambda pair: pair[1].score[0], reverse=True)
    if others and not sheet.text:
        findings.add("warning.sheet", sheet=sheet.name, others=[each.name for each, _ in others])
    for label, title in shape.passed_over:
        findings.add("warning.passed_over", line=shape.head.line, label=label, title=title)
    if sheet.text:
        planner.decide(separator="tab" if sheet.name == "\t" else sheet.name)
    elif len(sheets) > 1:
        planner.decide(sheet=sheet.name)
    head = Head.at(sheet, len(shape.head.above), shape.head.rows)
    _write(shape, head, options, planner)
    return sheet, head


def _write(shape: TableShape, head: Head, options: ReadOptions, planner: Planner) -> None:
    """Give each column a role. Those that tell rows apart are ignored until the rows are read."""
    roles = {i: role for role, i in shape.dates.items()} | dict.fromkeys(shape.places, PLACE)
    roles |= {} if shape.measure is None else {shape.measure: "measure"}
    titles, labels = head.titles_and_labels if head.is_crossed else (head.keys, [])
    if shape.across == "periods":
        periods = {*shape.values, *(i for i, label in enumerate(labels) if is_period(label))}
        totals = [i for i, x in enumerate(head.header) if is_total(x) and head.holds_numbers(i)]
        roles = roles | {i: "total" for i in totals[-1:] if i not in roles and not labels}
    else:
        periods, below = set(), shape.head.denominator
        roles |= {i: DENOMINATOR_ROLE if i == below else VALUE for i in shape.values}
    filters = find_columns(head.merged, [*options.where, *planner.given.headers(FILTER)])
    for i in range(len(head.keys)):
        if i not in periods and not head.is_empty(i):
            roles.setdefault(i, FILTER if i in filters else IGNORED)
    is_titled = head.is_crossed or not shape.across
    values = {titles[i]: ValuePlan(m.quantity, m.counts) for i, m in shape.values.items()}
    planner.decide(
        line_list=False,
        header_line=head.line,
        header_rows=head.rows,
        across=shape.across,
        columns={head.keys[i]: role for i, role in roles.items()},
        values=(values if is_titled else {}) | dict(planner.given.values),
    )


def _shapes(sheet: Sheet, heads: list[Candidate]) -> list[TableShape]:
    """The shapes of the first kind that fits. Dates across have one header: the first."""
    for kind in (_two_header_rows, _dates_down, _dates_across):
        shapes = (shape for head in heads if (shape := kind(sheet, head)))
        if first := next(shapes, None):
            return [first, *shapes] if kind is _dates_down else [first]
    return []


def _lines_up(head: Head) -> bool:
    """Whether most rows have one cell for each word of the header."""
    width = sum(map(bool, head.header))
    return 2 * sum(sum(map(bool, row)) == width for row in head.below) >= len(head.below)


def _heads(
    sheet: Sheet, options: ReadOptions, wanted: Sequence[str], given: Plan
) -> Iterator[Candidate]:
    """Each row that could be the header: alone, and joined to the group names above it."""
    named = [name for _, name in options.headers]
    for i, (line, row) in enumerate(sheet.head[:HEADER_ROWS]):
        limits.enforce(len(row), limits.COLUMNS, "columns", sheet.path, line)
        may_join = i and not any(is_number(cell) for cell in row)
        for rows in (ONE, JOINED) if may_join else (ONE,):
            head = Candidate.at(sheet, i, rows)
            if head.below and len(find_columns(head.header, named)) == len(named):
                yield head.knowing(options, wanted, given)


def _two_header_rows(sheet: Sheet, head: Candidate) -> TableShape | None:
    """One row of the header says what is counted, and the other where, of whom or when."""
    # A title starts in the first column, and has nothing beside it.
    if not head.above or not any(head.above[-1][1:]) or any(map(is_number, head.header)):
        return None
    numeric = [i for i, cell in enumerate(head.header) if cell and head.holds_numbers(i)]
    for rows in (TITLES_BELOW, TITLES_ABOVE) if head.rows == ONE else ():
        crossed = replace(head, rows=rows)
        titles, labels = crossed.titles_and_labels
        counts = [i for i in numeric if names.quantity_of(titles[i]) and is_label(labels[i])]
        own, is_repeated = (
            {labels[i] for i in counts},
            len({titles[i] for i in counts}) < len(counts),
        )
        are_phrases = all(names.meaning(f"{titles[i]} {labels[i]}") for i in counts)
        odd = odd_titles(head, titles, labels, counts, sheet.path)
        if is_repeated and len(own) > 1 and not are_phrases and not counts_other_things("", own):
            shape = _crossed(replace(crossed, header=crossed.merged), titles, labels, counts)
            used = [*shape.dates.values(), *shape.places] if shape else []
            passed_over = [(labels[i], titles[i]) for i in odd if i not in used]
            return shape and replace(shape, passed_over=passed_over)
    return None


def _crossed(
    head: Candidate, titles: list[str], labels: list[str], counts: list[int]
) -> TableShape | None:
    """The shape whose columns `counts` each have a title, and a label that may be a date."""
    meanings = replace(head, header=titles).value_columns(counts)
    meaning_of = {titles[i]: meaning for i, meaning in meanings.items()}
    values = {i: meaning_of[titles[i]] for i in counts if titles[i] in meaning_of}
    are_periods = all(is_period(labels[i]) or is_total(labels[i]) for i in counts)
    dates = head.version_columns() if are_periods else head.date_columns()
    rest = [i for i in range(len(titles)) if i not in counts and i not in dates.values()]
    places = head.place_columns(rest)
    if are_periods:
        dated = {i: meaning for i, meaning in values.items() if is_period(labels[i])}
        return TableShape(head, dates, places or _first_names(head, rest), None, dated, "periods")
    across = _kind_of([labels[i] for i in values])
    return TableShape(head, dates, places, None, values, across) if dates else None


def _kind_of(labels: list[str]) -> str:
    return "groups" if are_strata(labels) else "places"


def _dates_down(_: Sheet, head: Candidate) -> TableShape | None:
    header = head.header
    years = [i for i, cell in enumerate(header) if YEAR.fullmatch(cell)]
    numbers = sum(map(is_number, header))
    # Years may head the columns of a table of weeks. Among other numbers, they are a row of counts.
    is_of_counts = numbers > len(years) and (bool(years) or 2 * numbers > len(header))
    if is_of_counts or any(map(is_date, header)):
        return None
    delays = [i for i, cell in enumerate(header) if delay_of(cell) is not None]
    are_delays = len(delays) > 1 and delay_of(header[delays[0]]) == 0 and not head.names_counts
    if (sum(map(is_period, header)) > 2 and not are_delays) or not (dates := head.date_columns()):
        return None
    rest = [i for i in range(len(header)) if i not in dates.values()]
    places = [i for i in head.place_columns(rest) if i in rest]
    rest = [i for i in rest if i not in (*places, *head.group_columns)]
    if are_delays:
        return TableShape(head, dates, places, None, dict.fromkeys(delays, Meaning()), "delays")
    meanings = head.value_columns(rest)
    has_named = any(m.quantity for i, m in meanings.items() if i != head.denominator)
    measure = head.measure_column(rest, needed=not has_named)
    # Beside named counts, a bare "Total" may be a count too, but "N°" numbers the rows.
    values = {
        i: meaning
        for i, meaning in meanings.items()
        if i != measure and (not has_named or meaning != Meaning() or squash(header[i]) == "total")
    }
    numeric = [i for i in rest if header[i] and head.holds_numbers(i) and not is_aside(header[i])]
    labels, across = [header[i] for i in numeric], None
    are_places = not (places or has_named) and _are_places(head, dates, labels)
    if years and not has_named and dates.keys().isdisjoint({"date", "year"}):
        values, across = dict.fromkeys(years, Meaning()), "periods"
    elif numeric and (
        head.options.places_across or are_places or (not values and are_strata(labels))
    ):
        values, across = dict.fromkeys(numeric, Meaning()), _kind_of(labels)
    has_values = bool(values.keys() - {head.denominator})
    return TableShape(head, dates, places, measure, values, across) if has_values else None


def _are_places(head: Candidate, dates: dict[str, int], labels: list[str]) -> bool:
    """Whether the headers of the columns of numbers are places."""
    wanted = [name for name in head.wanted if not is_total(name)]
    return bool(
        any(squash(head.header[i]) in names.place_headers() for i in dates.values())
        or country_of(labels)
        or any(squash(label) in regions() for label in labels)
        or any(names.spellings_of(name, labels) for name in wanted)
    )


def _dates_across(_: Sheet, head: Candidate) -> TableShape | None:
    header = with_week_names(head)
    dated = [i for i, cell in enumerate(header) if is_period(cell) or is_serial(cell)]
    if not any(map(head.holds_numbers, dated)):
        return None
    cells = [header[i] for i in dated]
    if not all(map(is_period, cells)) and not are_serials(cells):
        return None
    rest = [i for i in range(len(header)) if not dated[0] <= i <= dated[-1]]
    has_digit = any(map(str.isdigit, cells[0]))
    if any(is_number(header[i]) for i in rest) or not (len(dated) > 2 or has_digit):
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
    near = range(max(dated[0] - 1, 0), min(dated[-1] + 2, len(header)))
    columns = [i for i in near if may_be_period(header[i])]
    return TableShape(head, dates, places, measure, dict.fromkeys(columns, Meaning()), "periods")


def _first_names(head: Candidate, columns: list[int]) -> list[int]:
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
