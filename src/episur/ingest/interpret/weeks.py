"""Numbered weeks and named months, as people write them."""

import calendar
import datetime as dt
import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from epiweeks import Week

from episur.data.place_names import fold
from episur.ingest.interpret.dates import MONTHS, is_date

ISO_WEEK = re.compile(r"[12]\d{3}-?[wW]\d\d?")
YEAR = re.compile(r"(?:19|20|21)\d\d")

_YEAR = rf"(?P<year>{YEAR.pattern})"
_WEEK_WORD = r"(?:semana epidemiologica|semana|sem|s\.?e|s|epi ?week|week|wk|ew|w)"
_WEEK_NUMBER = r"(?P<number>0?[1-9]|[1-4]\d|5[0-3])"
_MONTH_NUMBER = r"(?P<number>0?[1-9]|1[0-2])"
_GAP = r"(?: del? |[\s.,/_°º-])*"
_WEEK = rf"{_WEEK_WORD}{_GAP}{_WEEK_NUMBER}"
_MONTH = rf"(?P<name>{'|'.join(MONTHS)})\.?"
# Spellings that show their unit, and those that need a header to tell it.
_NAMED = {
    "week": [_WEEK, _YEAR + _GAP + _WEEK, _WEEK + _GAP + _YEAR],
    "month": [
        *(_MONTH, _YEAR + _GAP + _MONTH, _MONTH + _GAP + _YEAR),
        rf"{_YEAR}[m/-]{_MONTH_NUMBER}",
        rf"{_MONTH_NUMBER}[/-]{_YEAR}",
    ],
}
_BARE = {
    unit: [number, _YEAR + _GAP + number, rf"{number}[\s/-]+{_YEAR}"]
    for unit, number in (("week", _WEEK_NUMBER), ("month", _MONTH_NUMBER))
}


class Period(NamedTuple):
    """A `week` or a `month` by its number. The year is 0 if it was left out."""

    unit: str
    year: int
    number: int


@lru_cache(maxsize=65_536)
def parse_period(text: str, unit: str | None = None) -> Period | None:
    """The week or month that a text names. With a `unit`, bare numbers count too."""
    text = fold(plain_digits(text[:60]) if unit else text[:60]).strip("' ")
    for each in [unit] if unit else _NAMED:
        for spelling in _NAMED[each] + (_BARE[each] if unit else []):
            if found := re.fullmatch(spelling, text):
                parts = found.groupdict()
                number = MONTHS[parts["name"]] if "name" in parts else int(parts["number"])
                return Period(each, int(parts.get("year", 0)), number)
    # No month has such a number.
    return parse_period(text, "week") if not unit and re.fullmatch(r"\d{4}-\d\d", text) else None


def plain_digits(text: str) -> str:
    """A year's or a week's number, less the decimals or separators that a spreadsheet gave it."""
    if re.fullmatch(r"\d[.,]\d+[eE]\+?0?[0-5]", text):
        return f"{float(text.replace(',', '.')):.15g}"
    text = re.sub(r"(?<=\d)[.,]00?$", "", text)
    return re.sub(r"\D", "", text) if re.fullmatch(r"(?:[12]|20\d)[.,'\s]\d{3}", text) else text


def is_year(text: str) -> bool:
    return YEAR.fullmatch(plain_digits(text)) is not None


def is_period(text: str) -> bool:
    """Whether a text is a date, a week or a month on its face."""
    return is_date(text) or parse_period(text) is not None


def months_with_short_years(texts: list[str]) -> list[Period] | None:
    """`Jan-22, Feb-22, Mar-22` are months, since days would not all be the 22nd."""
    found = [re.fullmatch(rf"{_MONTH}[\s/-]+(\d\d)", fold(text)) for text in texts]
    months = [Period("month", 2000 + int(each[2]), MONTHS[each[1]]) for each in found if each]
    years, numbers = {month.year for month in months}, {month.number for month in months}
    is_monthly = len(numbers) > 2 and len(years) <= len(set(months)) / 12 + 2 < len(set(months))
    return months if is_monthly and len(months) == len(texts) else None


def with_years(periods: list[Period], first_year: int) -> list[Period]:
    """Give a year to periods that have none. It turns only where they run on past the last one."""
    numbers = list(dict.fromkeys(period.number for period in periods if not period.year))
    falls = [after for before, after in pairwise(numbers) if after < before]
    half_year = 26 if periods[0].unit == "week" else 6
    turns = len(falls) == 1 and numbers[-1] < numbers[0] and max(numbers) - falls[0] > half_year
    return [
        period._replace(year=period.year or first_year + (turns and period.number < numbers[0]))
        for period in periods
    ]


def last_day(period: Period, system: str) -> int:
    """The ordinal of a period's last day, or 0 for a week that its year lacks."""
    if period.unit == "month":
        length = calendar.monthrange(period.year, period.number)[1]
        return dt.date(period.year, period.number, length).toordinal()
    try:
        week = Week(period.year, period.number, "iso" if system == "iso" else "cdc")
    except ValueError:
        return 0
    return int(week.enddate().toordinal())


def week_ends(years: Iterable[int], weeks: Iterable[int], system: str | None) -> list[int]:
    """The last day of each week: its Saturday, or its Sunday if `system` is `iso`."""
    pairs = zip(years, weeks, strict=True)
    return [last_day(Period("week", int(y), int(w)), system or "") for y, w in pairs]
