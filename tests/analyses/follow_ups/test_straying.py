import numpy as np
import pandas as pd
import pytest

from episur.analyses.follow_ups.result import errors_of, straying

STEADY = 50_000 + 100.0 * np.arange(101)


def curves(fitted):
    dates = pd.date_range("2021-01-01", periods=len(STEADY))
    return pd.DataFrame({"variant": "a", "date": dates, "observed": STEADY, "fitted": fitted})


def from_day(day, size, days=None):
    return STEADY + size * ((np.arange(101) >= day) & (np.arange(101) < day + (days or 101)))


@pytest.mark.parametrize(
    ("fitted", "said"),
    [
        (STEADY + 50, []),
        # The earlier 50,000 cases do not excuse it.
        (STEADY + 600, ["strays.throughout"]),
        (from_day(40, 2000, days=1), ["strays.on_a_day"]),
        (from_day(40, 100), ["strays.peak"]),
        (np.where(STEADY > 55_000, np.nan, STEADY), ["strays.undefined"]),
    ],
)
def test_a_curve_that_strays_is_flagged(fitted, said):
    assert [each.key for each in straying(curves(fitted), cumulative=True)] == said


def test_meda_is_the_mean_size_of_the_misses():
    [row] = errors_of(curves(from_day(0, -101, days=4))).itertuples()
    assert (row.meda, row.rmse) == pytest.approx((4, 2 * 101**0.5))
