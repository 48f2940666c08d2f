import numpy as np
import pandas as pd
import pytest

from episur.core.errors import InputError
from episur.data.counts import known_on
from episur.data.frames import as_versions
from episur.data.series import series_by_place


def versions(*rows):
    table = pd.DataFrame(rows, columns=["as_of", "date", "value"])
    dates = {name: pd.to_datetime(table[name]) for name in ("as_of", "date")}
    return table.assign(place="Aland", quantity="deaths", days=1, **dates)


REVISED = versions(
    ("2023-01-01", "2023-01-01", 4),
    ("2023-01-02", "2023-01-02", 5),
    ("2023-01-03", "2023-01-01", 7),
    ("2023-01-04", "2023-01-02", np.nan),
)


@pytest.mark.parametrize(
    ("day", "values"),
    [("2022-12-31", []), ("2023-01-02", [4, 5]), ("2023-01-03", [7, 5]), (None, [7])],
)
def test_a_day_knows_no_later_revision(day, values):
    assert series_by_place(REVISED)["Aland"].known_on(day).values.tolist() == values
    assert known_on(REVISED, day)["value"].tolist() == values


def test_a_total_after_a_gap_counts_the_events_of_the_whole_gap():
    dates = ["2023-01-01", "2023-01-02", "2023-01-03", "2023-01-09"]
    series = pd.DataFrame({"place": "Aland", "date": dates, "cases": [10, 12, np.nan, 40]})
    observations = series_by_place(as_versions(series))["Aland"].known_on()
    assert observations.values.tolist() == [2, 28]
    assert observations.days.tolist() == [1, 7]


def test_a_target_that_the_data_lack_is_refused_with_those_that_they_have():
    with pytest.raises(InputError, match=r"no cases.*deaths"):
        series_by_place(REVISED, "cases")
