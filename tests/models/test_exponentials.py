import numpy as np
import pytest
from scipy.integrate import solve_ivp

from episur.models.exponentials import DocumentedSeir, ExponentialSum, Term

DAYS = np.arange(31.0)


def test_two_terms_tend_to_a_line_times_an_exponential_as_their_rates_merge():
    gap = 1e-6
    near = ExponentialSum((Term(3 / gap, -0.1 + gap), Term(5 - 3 / gap, -0.1)), origin=2)
    merged = ExponentialSum((Term(5, -0.1), Term(3, -0.1, power=1)), origin=2)
    assert near(DAYS) == pytest.approx(merged(DAYS), rel=1e-4)


def test_the_linearised_model_follows_the_full_one_while_few_are_infected():
    model, infected = DocumentedSeir(0.6, 0.5, 4, 3.5, 0.3), [1e-8, 2e-9, 0]
    full = solve_ivp(
        lambda _, x: model.derivatives(x),
        (0, 30),
        [1, *infected],
        t_eval=DAYS,
        rtol=1e-9,
        atol=1e-20,
    )
    assert model.linearised(infected)(DAYS) == pytest.approx(full.y[2], rel=1e-5, abs=0)


def test_the_leading_rate_is_zero_when_each_case_causes_one():
    mu, alpha, period = 0.5, 0.3, 3.5
    beta = 1 / (period * (alpha + (1 - alpha) * mu))
    terms = DocumentedSeir(beta, mu, 4, period, alpha).linearised([1, 0, 0]).terms
    assert [term.rate for term in terms] == pytest.approx([-1 / 4 - 1 / period, -1 / period, 0])
