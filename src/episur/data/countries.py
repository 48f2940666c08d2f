"""Public holidays, by the country that a place is, or is in."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from episur.core.arrays import Dates, Mask
from episur.core.errors import InputError
from episur.data.place_names import country_of, fold, regions

NO_COUNTRY = "none"
TOTAL = "Total"
# Countries whose divisions are recognised, with how many states, provinces or regions each has.
# Many of their codes are also those of countries.
_DIVIDED = {
    "US": 50,
    "BR": 27,
    "AR": 24,
    "CL": 16,
    "BO": 9,
    "CA": 10,
    "AU": 8,
    "DE": 16,
    "ES": 17,
    "IT": 20,
}
# A file that lists only places with cases may lack one or two of its country's.
_NEARLY_ALL = 0.9
_FEWEST_DIVISIONS = 3
_MOST_PLACES = 0.8
# Offices close on these too, though they are not public holidays in law. Carnival is one.
_ALSO_CLOSED = ("bank", "de_facto", "government")
_CLOSED_ON_OPTIONAL_DAYS = ("BR",)


@dataclass(frozen=True)
class Country:
    """A country, by its two-letter ISO code and its English name."""

    code: str
    name: str

    def is_holiday(self, dates: Dates) -> Mask:
        """Which of `dates` are national holidays."""
        if not len(dates):
            return np.zeros(0, bool)
        years = range(dates.min().item().year, dates.max().item().year + 1)
        return np.isin(dates, np.concatenate([_holidays(self.code, year) for year in years]))


def find_countries(
    places: Collection[str], country: str | None = None, are_countries: bool | None = None
) -> dict[str, Country]:
    """The country of each place, for those where it can be told.

    `places` should be all those of a file, since they explain each other: `DE` is Germany among
    countries, and Delaware among states. `country` settles it for all: a name, a code or "none".
    A place that stands alone is taken for the country of that name or code, so tell the user.
    `are_countries` is what their header says, if it does.
    """
    if country is not None:
        if fold(country) == NO_COUNTRY:
            return {}
        if _key(country) not in _countries():
            raise InputError(
                f"There is no country {country!r}. Give its name, its ISO code or `{NO_COUNTRY}`."
            )
        return dict.fromkeys(places, _countries()[_key(country)])
    named = {p: found for p in places if are_countries is not False and (found := country_named(p))}
    if len(named) == len(places) or are_countries:
        return named
    if whole := _divided_country(places):
        return dict.fromkeys(places, whole)
    if len(named) >= _MOST_PLACES * len(places):
        return named
    # Among places that are not countries, a name is a namesake's, and a code a state's.
    if 2 * len(named) < len(places):
        return {}
    return {place: found for place, found in named.items() if len(place) > 3 or place == "US"}


def country_named(name: str) -> Country | None:
    """The country that has this name or code."""
    # `SUR` is Suriname, but `Sur` is the south.
    return _countries().get(_key(name)) if len(name) != 3 or name.isupper() else None


def name_of_sum(
    places: Collection[str], name: str | None, country: Country | None, is_published: bool = False
) -> tuple[str, int | None]:
    """What to call `places` together, and how many they are if they are only some of a country's.

    `name` is that of a place that holds them all, if one is known. A total that `is_published` may
    cover more than the places beside it.
    """
    if name and not country_named(name):
        return name, None
    if country and len(places) < _NEARLY_ALL * _count_divisions(country):
        return (TOTAL, None) if is_published else (f"Sum of {len(places)} places", len(places))
    return name or TOTAL, None


def _count_divisions(country: Country) -> int:
    """How many states or provinces a country has, or 0 if that is not known."""
    for name, own in regions().items():
        if country_named(name) == country:
            return len(own)
    return _DIVIDED.get(country.code, 0)


def _key(name: str) -> str:
    """The words of a name in order, so that `Korea, South` is South Korea."""
    return " ".join(sorted(re.findall(r"[a-z0-9]+", fold(name))))


@cache
def _countries() -> dict[str, Country]:
    """Each country, under the key of each of its codes and names."""
    lines = Path(__file__).with_name("countries.txt").read_text(encoding="utf-8").splitlines()
    rows = [line.split(",") for line in lines if not line.startswith("#")]
    return {_key(name): Country(row[0], row[2]) for row in rows for name in row if name}


def _divided_country(places: Collection[str]) -> Country | None:
    """The country whose states or provinces most of `places` are."""
    if len(places) < _FEWEST_DIVISIONS:
        return None
    if known := _countries().get(_key(country_of(places) or "")):
        return known
    import holidays

    keys = {_key(place) for place in places}
    for code in _DIVIDED:
        calendar = holidays.country_holidays(code)
        names = [*calendar.subdivisions, *calendar.subdivisions_aliases]
        divisions = {_key(name) for name in names if len(name) > 1 and not name.isdigit()}
        if len(keys & divisions) >= _MOST_PLACES * len(keys):
            return _countries()[_key(code)]
    return None


@cache
def _holidays(code: str, year: int) -> Dates:
    import holidays

    try:
        supported = holidays.country_holidays(code).supported_categories
    except NotImplementedError:  # Older releases of the package know fewer countries.
        return np.array([], "datetime64[D]")
    wanted = {"public", *_ALSO_CLOSED, *(["optional"] if code in _CLOSED_ON_OPTIONAL_DAYS else [])}
    days = holidays.country_holidays(code, years=year, categories=sorted(wanted & set(supported)))
    return np.array(sorted(days), "datetime64[D]")
