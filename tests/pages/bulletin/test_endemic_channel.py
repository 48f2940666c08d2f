import numpy as np
import pytest
from epiweeks import Week

from episur.data.series import Observations
from episur.data.weeks import by_week
from episur.pages.endemic_channel import Quartiles, endemic_channel


def observations(dates, days, values):
    dates = np.array(dates, "datetime64[D]")
    days = np.broadcast_to(days, len(dates))
    return Observations("Aland", "cases", dates[-1], dates, days, np.array(values, float))


def seasons(levels, through):
    """Each week of a year counts that year's level plus its own number."""
    weeks = [Week(min(levels), 1) + n for n in range(54 * len(levels))]
    weeks = [week for week in weeks if week.year in levels and week <= through]
    values = [levels[week.year] + week.week for week in weeks]
    return observations([week.enddate() for week in weeks], 7, values)


def test_the_band_is_the_quartiles_of_the_same_week_in_earlier_years():
    weeks = seasons(
        {2018: 100, 2019: 300, 2020: 200, 2021: 500, 2022: 400, 2023: 9000}, Week(2023, 10)
    )
    [band] = endemic_channel(weeks, weeks.dates[-1:])
    assert band == Quartiles(210, 310, 410, (2018, 2019, 2020, 2021, 2022))


def test_two_past_seasons_give_no_band():
    weeks = seasons({2021: 1, 2022: 2, 2023: 3}, Week(2023, 10))
    assert endemic_channel(weeks, weeks.dates[-1:]) == [None]


def test_week_53_is_compared_with_the_last_week_of_shorter_years():
    weeks = seasons({2022: 0, 2023: 0, 2024: 0, 2025: 0}, Week(2025, 53))
    assert endemic_channel(weeks, weeks.dates[-1:])[0].median == 52


@pytest.mark.parametrize(
    ("count", "zone"),
    [
        (9, "success"),
        (10, "safety"),
        (20, "safety"),
        (21, "alert"),
        (30, "alert"),
        (31, "outbreak"),
    ],
)
def test_each_count_has_its_zone(count, zone):
    assert Quartiles(10, 20, 30, ()).zone(np.float64(count)) == zone


def test_no_cases_where_there_never_were_any_is_no_alert():
    assert Quartiles(0, 0, 0, ()).zone(0) == "safety"


def test_days_are_summed_back_from_the_last_and_a_week_with_a_hole_is_left_out():
    dates = np.delete(np.datetime64("2023-01-01") + np.arange(23), 12)
    weeks = by_week(observations(dates, 1, np.full(22, 3)))
    assert weeks.dates.astype(str).tolist() == ["2023-01-09", "2023-01-23"]
    assert weeks.values.tolist() == [21, 21]
