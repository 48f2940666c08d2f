import numpy as np
import pytest
from scipy import stats

from episur.config.diseases import Duration
from episur.inference.curves import euler_lotka


@pytest.mark.parametrize("growth", [-0.1, 0, 0.2])
def test_r_solves_the_euler_lotka_equation(growth):
    discounted = stats.gamma(4, scale=1.25).expect(lambda days: np.exp(-growth * days), ub=200)
    assert euler_lotka(np.array(growth), Duration(5, 2.5)) == pytest.approx(1 / discounted)
