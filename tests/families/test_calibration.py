import numpy as np
import pytest

from episur.families.coverage import coverage_table, detection_table
from episur.families.registry import REGISTRY


@pytest.mark.parametrize("model", ["siru", "sir-beta", "exponentials"])
def test_intervals_cover_the_truth_where_least_squares_does_not(model):
    table = coverage_table(model, simulations=8, seed=0)
    coverage = {
        likelihood: np.average(rows["coverage"], weights=rows["intervals"])
        for likelihood, rows in table.groupby("likelihood")
    }
    # Eight epidemics give about a hundred intervals, which err together: three standard errors.
    assert 0.75 <= coverage["negative-binomial"] < 0.99
    assert coverage["least-squares"] < 0.6


def test_a_halving_is_dated_and_steady_transmission_is_left_alone():
    table = detection_table(simulations=5, seed=0)
    assert set(table["model"]) <= set(REGISTRY)
    assert table["dated_within_3_days"].mean() >= 0.75
    assert table["false_alarms"].mean() <= 0.2
    assert (table["median_days_to_detect"] <= 10).all()
