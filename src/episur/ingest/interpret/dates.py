"""Dates as people write them. Whether day or month comes first is settled from a whole column."""

import datetime as dt
import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from episur.core.errors import InputError
from episur.data.place_names import fold
from episur.ingest.advice import advise

# A date's possible (year, month, day) under each order of reading. Year 0 is a year left out.
Readings = dict[str, tuple[int, int, int]]

_ORDERS = ("day-first", "month-first", "year-first")
_MONTH_NAMES = (
    "january enero janeiro|february febrero fevereiro|march marzo marco|april abril|"
    "may mayo maio|june junio junho|july julio julho|august agosto|"
    "september septiembre setiembre setembro|october octubre outubro|"
    "november noviembre novembro|december diciembre dezembro"
)
MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES.split("|"), 1)
    for name in names.split()
    for length in (3, 4, len(name))
}
_WEEKDAY_NAMES = (
    "monday tuesday wednesday thursday friday saturday sunday "
    "lunes martes miercoles jueves viernes sabado domingo"
)
_IDLE_WORDS = {"de", "del", "of", "st", "nd", "rd", "th", "o", "ro"} | {
    name[:length] for name in _WEEKDAY_NAMES.split() for length in (3, 4, 5, len(name))
}
_TIME = re.compile(
    r"(?:t|,?\s+)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]\.?\s?m\.?|hs?|hrs)?"
    r"\s*(?:z|utc|gmt)?(?:[+-]\d\d(?::?\d\d)?)?$"
)
_SERIAL = re.compile(r"[2-7]\d{4}(?:[.,]\d+)?|[2-7]\.\d+[eE]\+?0?4")
_RANGE = re.compile(r"(\d{4}-\d\d-\d\d)\s*(?:/|--|–|- |to|al?)\s*(\d{4}-\d\d-\d\d)")
_SERIAL_ZERO = dt.date(1899, 12, 30)


def is_serial(text: str) -> bool:
    """Whether a spreadsheet could have written a date of 1954 to 2118 so."""
    return _SERIAL.fullmatch(text) is not None


def is_date(text: str) -> bool:
    """Whether the text is a date on its face. A serial number could as well be a count."""
    return not is_serial(text) and bool(_readings(text))


def parse_dates(
    texts: Sequence[str],
    lines: Sequence[int],
    path: Path,
    order: str | None = None,
    year: int | None = None,
) -> list[int]:
    """The ordinal of each date, and 0 for a text that is none. A period is its last day."""
    order = order or guess_date_order(texts, lines, path, year) or _ORDERS[0]
    found = _readable(texts, lines, path, order, year)
    days = _ordinals([readings[order] for readings in found.values()], year or 0)
    by_position = dict(zip(found, days, strict=True))
    return [by_position.get(i, 0) for i in range(len(texts))]


def needs_order(text: str) -> bool:
    """Whether a date is spelled so that its reading depends on the order of day and month."""
    readings = _readings(text)
    return bool(readings) and (len(readings) < len(_ORDERS) or len(set(readings.values())) > 1)


def lacks_year(text: str) -> bool:
    return any(not year for year, _, _ in _readings(text).values())


def days_in_range(text: str) -> int:
    """The length of a period such as 2024-01-01/2024-01-07, and 0 for any other text."""
    if not (span := _RANGE.fullmatch(text)):
        return 0
    first, last = (
        _ordinals([_readings(x).get(_ORDERS[0], (1, 0, 0))], 0)[0] for x in span.groups()
    )
    return last - first + 1 if 0 < first <= last else 0


def guess_date_order(
    texts: Sequence[str], lines: Sequence[int], path: Path, year: int | None
) -> str | None:
    """The order that reads every date, or None if all that do agree. Refuses if they differ."""
    every = [readings for text in texts if (readings := _readings(text))]
    likeliest = max(_ORDERS, key=lambda order: sum(order in readings for readings in every))
    found = _readable(texts, lines, path, likeliest, year)
    orders = [order for order in _ORDERS if all(order in readings for readings in every)]
    days = {order: _ordinals([r[order] for r in every], year or 0) for order in orders}
    spans = {order: max(own, default=0) - min(own, default=0) for order, own in days.items()}
    # 20-03-13 is read year first only if, read otherwise, its days would run over years.
    year_first = spans.pop("year-first", None)
    if year_first is not None and all(span > year_first + 300 for span in spans.values()):
        return "year-first"
    first, *others = (days[order] for order in spans)
    for i, one, another in zip(found, first, others[0], strict=True) if others else ():
        if one != another:
            cause = f"the dates could be day first or month first ({texts[i]})."
            advice = advise("date_order", "day-first", "month-first")
            raise InputError(f"{cause} {advice}", path, lines[i])
    return None if others else orders[0]


def _readable(
    texts: Sequence[str], lines: Sequence[int], path: Path, order: str, year: int | None
) -> dict[int, Readings]:
    """The readings of the texts that are dates. Each must have a year, and fit the `order`."""
    found = {i: readings for i, text in enumerate(texts) if (readings := _readings(text))}
    for i in (i for i, readings in found.items() if order not in readings):
        cause = f"{texts[i]} is not a date when read {order}, as the others are."
        raise InputError(f"{cause} Write all the dates one way.", path, lines[i])
    for i in (i for i, readings in found.items() if year is None and not readings[order][0]):
        cause = f"the date {texts[i]} has no year. {advise('year', 'YYYY')}"
        raise InputError(cause, path, lines[i])
    return found


def _ordinals(dates: list[tuple[int, int, int]], year: int) -> list[int]:
    """Where the year is left out, it turns when the months wrap round."""
    days, previous = [], None
    for own_year, month, day in dates:
        if previous is not None and abs(month - previous) > 6:
            year += 1 if month < previous else -1
        year, previous = own_year or year, month
        days.append(dt.date(year, month, day).toordinal() if _exists(year, month, day) else 0)
    return days


def _exists(year: int, month: int, day: int) -> bool:
    try:
        return 1900 <= dt.date(year or 2000, month, day).year < 2200
    except (ValueError, OverflowError):
        return False


@lru_cache(maxsize=65_536)
def _readings(text: str) -> Readings:
    if len(text) > 60:
        return {}
    if days_in_range(text):
        return _readings(text[-10:])
    text = _TIME.sub("", fold(text).strip("'*\u200e\u200f\ufeff "))
    if is_serial(text):
        date = _SERIAL_ZERO + dt.timedelta(int(float(text.replace(",", "."))))
        return _certain(date.year, date.month, date.day)
    if week := re.fullmatch(r"([12]\d{3})-?w(\d\d?)", text):
        try:
            date = dt.date.fromisocalendar(int(week[1]), int(week[2]), 7)
        except ValueError:
            return {}
        return _certain(date.year, date.month, date.day)
    if compact := re.fullmatch(r"(20\d\d)(\d\d)(\d\d)", text):
        return _certain(*map(int, compact.groups()))
    # R writes the header 1/22/20 as X1.22.20.
    text = re.sub(r"^x(?=\d)", "", text)
    if re.search(r"[^a-z0-9\s,./_°-]", text):
        return {}
    numbers, words = re.findall("[0-9]+", text), re.findall("[a-z]+", text)
    if any(word not in MONTHS and word not in _IDLE_WORDS for word in words):
        return {}
    months = [word for word in words if word in MONTHS]
    # "mar" is also Tuesday.
    if "mar" in months and (len(months) == 2 or len(numbers) == 3):
        months.remove("mar")
    if months:
        return _with_month_name(MONTHS[months[0]], numbers) if len(months) == 1 else {}
    if len(numbers) == 3 and re.search(r"\d[\s./_-]+\d\d?[\s./_-]+\d", text):
        return _all_numbers(*numbers)
    return _all_numbers(numbers[0], numbers[1], "") if re.fullmatch(r"\d\d?[/-]\d\d?", text) else {}


def _with_month_name(month: int, numbers: list[str]) -> Readings:
    if len(numbers) not in (1, 2):
        return {}
    day, year = [*numbers, ""][:2]
    if len(day) == 4:
        day, year = year, day
    return _certain(_year(year), month, int(day)) if day else {}


def _all_numbers(first: str, second: str, third: str) -> Readings:
    if len(first) == 4:
        return _certain(int(first), int(second), int(third))
    readings = {
        "day-first": (_year(third), int(second), int(first)),
        "month-first": (_year(third), int(first), int(second)),
    }
    if len(first) == len(third) == 2:
        readings["year-first"] = (_year(first), int(second), int(third))
    return {order: date for order, date in readings.items() if _exists(*date)}


def _year(digits: str) -> int:
    if len(digits) == 2:
        return int(digits) + (2000 if int(digits) < 70 else 1900)
    return int(digits) or -1 if digits else 0


def _certain(year: int, month: int, day: int) -> Readings:
    return dict.fromkeys(_ORDERS, (year, month, day)) if _exists(year, month, day) else {}
