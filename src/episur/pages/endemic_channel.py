"""The endemic channel (corredor endémico): the quartiles of the same week in past years."""

from dataclasses import dataclass

import numpy as np
from epiweeks import Week

from episur.core.arrays import Array, Dates
from episur.core.dates import parse_date
from episur.data.series import Observations
from episur.data.weeks import is_monthly

FEWEST_YEARS, MOST_YEARS = 3, 7
ZONES = ("success", "safety", "alert", "outbreak")
_LAST_COMMON_WEEK = 52


@dataclass(frozen=True)
class Quartiles:
    """The three quartiles of one week of the year, and the years that they are from."""

    lower: float
    median: float
    upper: float
    years: tuple[int, ...]

    def zone(self, count: float) -> str:
        """Below the first quartile is `success`, and above the third is `outbreak`."""
        return ZONES[int(count >= self.lower) + int(count > self.median) + int(count > self.upper)]


def week_of_year(last_day: np.datetime64, days: int, monthly: bool = False) -> tuple[int, int]:
    """The year, and the epidemiological week or month, that hold the middle of a period."""
    middle = parse_date(last_day - np.timedelta64(days // 2, "D"))
    return (middle.year, middle.month) if monthly else Week.fromdate(middle).weektuple()


def endemic_channel(weeks: Observations, dates: Dates) -> list[Quartiles | None]:
    """The band of the week that ends on each date, from the last seven years that have that week.

    It is None where fewer than three do. Week 53 is compared with week 52 of shorter years.
    """
    monthly = is_monthly(weeks)
    counts = {
        week_of_year(date, int(days), monthly): value
        for date, days, value in zip(weeks.dates, weeks.days, weeks.values, strict=True)
        if value >= 0
    }
    known_years = sorted({year for year, _ in counts})
    bands: list[Quartiles | None] = []
    for date in dates:
        this_year, week = week_of_year(date, weeks.usual_days, monthly)
        past = {
            year: counts.get((year, week), counts.get((year, min(week, _LAST_COMMON_WEEK))))
            for year in known_years
            if year < this_year
        }
        years = tuple(year for year, count in past.items() if count is not None)[-MOST_YEARS:]
        if len(years) < FEWEST_YEARS:
            bands.append(None)
            continue
        values: Array = np.array([past[year] for year in years])
        lower, median, upper = np.quantile(values, [0.25, 0.5, 0.75]).tolist()
        bands.append(Quartiles(lower, median, upper, years))
    return bands
