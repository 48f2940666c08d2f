import numpy as np

from episur.data.series import Observations
from episur.data.weeks import by_week


def test_days_are_summed_back_from_the_last_and_a_week_with_a_hole_is_left_out():
    dates = np.delete(np.datetime64("2023-01-01") + np.arange(23), 12)
    days = Observations("Aland", "cases", dates[-1], dates, np.full(22, 1), np.full(22, 3.0))
    weeks = by_week(days)
    assert weeks.dates.astype(str).tolist() == ["2023-01-09", "2023-01-23"]
    assert weeks.values.tolist() == [21, 21]
