"""When in the year a place's season falls: from its counts, or else from its hemisphere."""

import numpy as np

from episur.core.arrays import Array, Dates
from episur.forecast.learned.weekly_features import YEAR, YEAR_DAYS, day_of_year
from episur.forecast.tuning import SEASONS

# The days of the year on which a winter respiratory season is centred. The first is ILINet's.
NORTHERN_WINTER = 27.0
SOUTHERN_WINTER = NORTHERN_WINTER + YEAR_DAYS / 2
_SOUTHERN = "AR AU BO BW CL FK LS NA NZ PY SZ UY ZA"
_NORTHERN = (
    "AD AL AM AT AZ BA BE BG BY CA CH CN CY CZ DE DK DZ EE EG ES FI FR GB GE GR HR HU IE IL IQ IR "
    "IS IT JO JP KG KP KR KZ LB LI LT LU LV LY MA MC MD ME MK MN MT MX NL NO PL PS PT RO RS RU SE "
    "SI SK SM SY TJ TM TN TR UA US UZ XK"
)


def season_centres(counts: Array, ends: Dates) -> Array:
    """The day of the year on which each row of weekly counts is centred, or NaN.

    It is the circular mean of the dates, over the row's years and those of the rows in step with
    it. A row with under a year of counts takes the centre of all the rows, if they have one.
    """
    turns = np.exp(2j * np.pi * day_of_year(ends) / YEAR_DAYS)
    sums, years = np.zeros(len(counts), complex), np.zeros(len(counts))
    for last in range(len(ends), YEAR - 1, -(YEAR // 4)):
        year = counts[:, last - YEAR : last]
        is_whole = np.isnan(year).sum(axis=1) <= YEAR // 8
        year = np.nan_to_num(year) * is_whole[:, None]
        # The added counts keep a handful of events from making a season.
        sums += year @ turns[last - YEAR : last] / (year.sum(axis=1) + YEAR / 4)
        years += is_whole
    own = sums / np.maximum(years, 1)
    peers = [own[(years > 0) & ((own * each.conjugate()).real >= 0)] for each in own]
    means = np.array([each.sum() / max(len(each), 1) for each in peers])
    strength = np.abs(np.where(years > 0, (own + means) / 2, means))
    days = np.angle(means + own / 4) / (2 * np.pi) % 1 * YEAR_DAYS
    return np.where(strength >= SEASONS.least_concentration, days, np.nan)


def winter_of(country: str | None) -> float:
    """The centre of the winter season in a country with that ISO code. NaN in the tropics."""
    if country in _SOUTHERN.split():
        return SOUTHERN_WINTER
    return NORTHERN_WINTER if country in _NORTHERN.split() else np.nan


def expected_centre(observed: float, years: float) -> float:
    """Where the next season should be centred, given the `observed` centre of so many years.

    A centre near either hemisphere's winter is drawn toward it.
    """
    for winter in (NORTHERN_WINTER, SOUTHERN_WINTER):
        late = days_apart(observed, winter)
        if abs(late) <= SEASONS.furthest_from_winter_days:
            return winter + late * years / (years + SEASONS.winter_years)
    return observed


def days_apart(day: float, other: float) -> float:
    """How many days later in the year `day` is than `other`, the shorter way round."""
    return (day - other + YEAR_DAYS / 2) % YEAR_DAYS - YEAR_DAYS / 2
