"""Saying why no table was found in a file, and what would read it."""

from itertools import pairwise

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.data.quantities import CASES, QUANTITIES
from episur.ingest import names
from episur.ingest.advice import advise, advise_columns, advise_if, listing
from episur.ingest.guess.columns import Candidate, is_aside
from episur.ingest.interpret.dates import is_date
from episur.ingest.interpret.head import find_column, padded
from episur.ingest.interpret.labels import counts_other_things, is_stratum
from episur.ingest.options import ReadOptions
from episur.ingest.read.cells import is_number
from episur.ingest.read.sheets import Sheet

_SURELY_NUMBERED = 6


def unknown_layout(sheets: list[Sheet], options: ReadOptions) -> InputError:
    def widths(sheet: Sheet) -> list[int]:
        return [sum(map(bool, row)) for _, row in sheet.head]

    # Prose splits into many cells at spaces, so they are the last separator to believe.
    sheet = max(
        sheets, key=lambda s: (s.name != " ", sorted([0, *widths(s)])[(len(s.head) + 1) // 2])
    )
    if not sheet.head:
        return InputError("the file holds no table. Save it again, or remove it.", sheet.path)
    usual = sorted(widths(sheet))[len(sheet.head) // 2]
    # A column that numbers the rows may have no header.
    position = next(
        i
        for i, width in enumerate(widths(sheet))
        if width + (width > 1 and not sheet.head[i][1][0]) >= usual
    )
    (line, header), below = sheet.head[position], sheet.head[position + 1 :]
    found = listing(header, 30)
    if not below:
        return InputError(f"there are no rows of counts below {found}.", sheet.path, line)
    for role, name in options.headers:
        if find_column(header, name) is None:
            cause = f"there is no column {name!r} for `{role}`. The columns are {found}."
            return InputError(cause, sheet.path, line)
    if any(map(is_date, header)) and any(map(is_number, header)):
        cause = "the table has no header. Add a first line that names the columns: date,cases."
        return InputError(cause, sheet.path, line)
    head = Candidate(line, header, [padded(r, len(header)) for _, r in below], [], options=options)
    titled = [i for i, cell in enumerate(header) if squash(cell) in ("date", "fecha")]
    if titled and not head.date_columns():
        cause = f"{head.below[0][titled[0]][:40]!r} under {header[titled[0]]!r} is not a date."
        return InputError(f"{cause} Write dates as 2020-03-31.", sheet.path, below[0][0])
    return InputError(_what_is_lacking(head), sheet.path, line)


def _what_is_lacking(head: Candidate) -> str:
    """Say that no dates or no counts were found. Advice names a header only if it must be right."""
    header, dates = head.header, head.date_columns()
    among = f"was recognised among {listing(header, 30)}."
    if not dates:
        advice = advise_if(
            ("one holds dates", advise_columns(date="HEADER")),
            ("two hold years and weeks", advise_columns(year="HEADER", week="HEADER")),
        )
        return f"no column of dates {among} {advice}"
    others = [i for i in range(len(header)) if i not in dates.values() and header[i]]
    numeric = [
        header[i]
        for i in others
        if not head.holds_text(i)
        and not _numbers_rows(head.cells(i))
        and not (is_aside(header[i]) or names.place_header(header[i]))
        and not (names.has_word(header[i], "place_code") or is_stratum(header[i], []))
    ]
    hints = [names.hint(text).quantity for text in numeric]
    role, name = CASES, "HEADER"
    is_empty = not any(any(head.cells(header.index(text))) for text in numeric)
    if len(numeric) == 1 and not is_empty and not counts_other_things(numeric[0], []):
        role, name = hints[0] if hints[0] in QUANTITIES else role, numeric[0]
    choices = [
        (
            f"{'one' if name == 'HEADER' else repr(name)} counts {role}",
            advise_columns(**{role: name}),
        )
    ]
    may_be_places = not any(hints) and not any(names.has_word(x, "value") for x in numeric)
    has_places = any(names.place_header(header[i]) for i in others)
    if len(numeric) > 1 and may_be_places and not is_empty and not has_places:
        choices.append(("each column is a place", advise("places_across", "true")))
    if not numeric:
        choices = [("each row is one case", advise("line_list", "true"))]
    return f"no column of counts {among} {advise_if(*choices)}"


def _numbers_rows(cells: list[str]) -> bool:
    """Whether a column rises by one on each row, for too long to be counts."""
    numbers = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 16]
    is_run = len(numbers) == len(cells) and all(b == a + 1 for a, b in pairwise(numbers))
    return is_run and len(numbers) >= _SURELY_NUMBERED
