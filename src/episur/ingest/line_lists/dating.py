"""The day of each of a line list's cells of dates or weeks."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from episur.core.errors import InputError
from episur.ingest.advice import advise
from episur.ingest.interpret.dates import is_serial, parse_dates
from episur.ingest.interpret.weeks import ISO_WEEK, YEAR, last_day, parse_period
from episur.ingest.line_lists.recognition import ListHead, Sample
from episur.ingest.line_lists.streaming import ListBody, frequencies
from episur.ingest.line_lists.vocabulary import value_key
from episur.ingest.options import ReadOptions
from episur.ingest.read.cells import is_unknown

# Days are ordinals. These two stand for cells that give none.
MISSING, IMPOSSIBLE = 0, -1
_ORDERS = ("day-first", "month-first", "year-first")
# The share of rows that may be dated in another order, or far from the rest, as slips of typing.
SLIPS = 0.01


def read_days(
    head: ListHead, body: ListBody, columns: Sequence[Sample], order: str | None
) -> tuple[dict[int, np.ndarray], str | None]:
    """Return the day of each column's distinct values, and the order of day and month in all."""
    path, rows = head.sheet.path, dict[str, int]()
    for column in {column.index: body[column] for column in columns}.values():
        for text, count in zip(
            column.values, frequencies(column.codes, len(column.values)).tolist(), strict=True
        ):
            rows[text] = rows.get(text, 0) + count
    texts = [text for text in rows if not (is_unknown(text) or text.startswith("9999"))]
    readable = {each: [text for text in texts if _is_day(text, each, path)] for each in _ORDERS}
    weights = {each: sum(map(rows.__getitem__, own)) for each, own in readable.items()}
    best = order or max(_ORDERS, key=weights.__getitem__)
    misfits = {*readable["day-first"], *readable["month-first"]} - set(readable[best])
    if sum(map(rows.__getitem__, misfits)) > max(SLIPS * weights[best], 1):
        cause = "some dates have the day first and others the month. Write them all one way."
        raise InputError(cause, path, _first_line(body, columns, misfits))
    try:
        days = parse_dates(readable[best], [0] * len(readable[best]), path, order)
    except InputError:
        # Its message would quote a patient's date.
        advice = advise("date_order", "day-first", "month-first")
        raise InputError(f"the dates could be day first or month first. {advice}", path) from None
    day_of = dict.fromkeys(texts, IMPOSSIBLE)
    for text, day in zip(readable[best], days, strict=True):
        day_of[text] = day + head.sheet.serial_offset * is_serial(text)
    by_column = {
        column.index: np.array([day_of.get(v, MISSING) for v in body[column].values], np.int32)
        for column in columns
    }
    is_shown = weights["day-first"] != weights["month-first"]
    return by_column, order or (best if is_shown else None)


def _is_day(text: str, order: str, path: Path) -> bool:
    try:
        return parse_dates([text], [0], path, order)[0] > 0
    except InputError:
        return False


def _first_line(body: ListBody, columns: Sequence[Sample], texts: set[str]) -> int:
    rows = np.logical_or.reduce([body[column].where(texts.__contains__) for column in columns])
    return int(body.lines[rows.argmax()])


def read_weeks(
    head: ListHead, body: ListBody, columns: Sequence[Sample], options: ReadOptions
) -> np.ndarray:
    """Return the last day of each row's week. `columns` are the week's and, if any, the year's."""
    weeks = body[columns[0]]
    years = body[columns[1]].values if columns[1:] else [str(options.year or "")]
    pairs = weeks.codes.astype(np.int64) * len(years) + (
        body[columns[1]].codes if columns[1:] else 0
    )
    distinct, index = np.unique(pairs, return_inverse=True)
    days = [
        _week_end(weeks.values[pair // len(years)], years[pair % len(years)], options.weeks)
        for pair in distinct.tolist()
    ]
    if max(days) <= 0 and years == [""]:
        raise InputError(f"the weeks have no year. {advise('year', 'YYYY')}", head.sheet.path)
    return np.array(days, np.int32)[index]


def _week_end(week: str, year: str, system: str | None) -> int:
    if not (period := parse_period(week, "week")):
        return MISSING if is_unknown(week) else IMPOSSIBLE
    if not period.year:
        if not YEAR.fullmatch(value_key(year)):
            return MISSING if is_unknown(year) else IMPOSSIBLE
        period = period._replace(year=int(value_key(year)))
    return last_day(period, system or ("iso" if ISO_WEEK.fullmatch(week) else "")) or IMPOSSIBLE
