import numpy as np
import pytest

from episur.analyses.rt.durations import delay_weights, generation_weights, renewal_response
from episur.config.diseases import Duration


@pytest.mark.parametrize(("mean", "sd"), [(3, 1.5), (4.6, 2.5), (20, 7), (5, 5)])
@pytest.mark.parametrize("discretise", [delay_weights, generation_weights])
def test_daily_weights_keep_the_mean_and_the_sd(discretise, mean, sd):
    weights = discretise(mean, sd)
    days = np.arange(len(weights))
    assert weights @ days == pytest.approx(mean, rel=0.01)
    assert np.sqrt(weights @ (days - mean) ** 2) == pytest.approx(sd, rel=0.04)


def test_a_fixed_time_falls_on_its_day():
    assert generation_weights(6, 0)[6] > 0.98
    assert generation_weights(1, 0)[1] > 0.98


def test_a_days_extra_transmission_ends_as_one_part_in_a_generation():
    assert renewal_response(Duration(5, 2), 80)[-1] == pytest.approx(1 / 5, rel=0.01)
