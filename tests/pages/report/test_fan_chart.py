"""Where the fan chart opens."""

import numpy as np
import pandas as pd
import pytest

from episur.pages.charts.forecast import forecast_chart
from episur.pages.plotting import figure_of
from episur.pages.wording import Measure

WEEKS = pd.date_range("2023-01-07", periods=5, freq="7D")
WEEKLY = pd.DataFrame({"date": WEEKS[:4], "observed": [100, 110, 120, 40]})
BOUNDS = {"lower_90": 90, "lower_50": 120, "median": 140, "upper_50": 160, "upper_90": 200}
AHEAD = pd.DataFrame(
    [{"reference_date": WEEKS[3], "target_end_date": WEEKS[4], "horizon": 1, **BOUNDS}]
)
NOWCAST = pd.DataFrame({"date": WEEKS[2:4], "median": [122.0, 130.0], "lower": 110, "upper": 150})


@pytest.mark.parametrize(("nowcasts", "start"), [(NOWCAST, 130), (NOWCAST[:0], 40)])
def test_the_fan_opens_from_the_last_weeks_nowcast_or_else_from_its_count(nowcasts, start):
    [axes] = figure_of(forecast_chart(WEEKLY, AHEAD, AHEAD[:0], nowcasts, Measure(), "en")).axes
    lines = {line.get_label(): line.get_ydata() for line in axes.lines}
    np.testing.assert_array_equal(lines["Forecast"], [start, 140])
    np.testing.assert_array_equal(lines["Reported"], WEEKLY["observed"])
