import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from episur.models.sir import Sir

EXAMPLE = Sir(0.001, 0.06, 1000)


@st.composite
def outbreaks(draw, reproduction=(0.1, 20)):
    population, recovery = draw(st.integers(100, 10**7)), draw(st.floats(0.02, 1))
    transmission = draw(st.floats(*reproduction)) * recovery / population
    return Sir(transmission, recovery, population, draw(st.integers(1, 10)))


@settings(max_examples=25)
@given(outbreaks())
def test_the_population_and_the_invariant_are_conserved(model):
    s, i, r = model.solve(np.linspace(0, 200, 50))
    assert s + i + r == pytest.approx(model.population, rel=1e-7)
    invariant = i + s - np.log(s) / model.ratio
    assert invariant == pytest.approx(invariant[0], abs=1e-7 * model.population)


def test_the_solution_is_the_exact_parametric_one_of_harko_lobo_and_mak():
    beta, gamma, n, s0 = 0.001, 0.06, 1000, 999
    u = np.geomspace(0.999, 1e-6, 12)

    def pace(xi):
        return 1 / (xi * (-n * beta - gamma * np.log(xi) + s0 * beta * xi))

    days = np.cumsum([quad(pace, a, b)[0] for a, b in zip([1, *u], u, strict=False)])
    removed = -gamma / beta * np.log(u)
    exact = np.array([s0 * u, n - s0 * u - removed, removed])
    assert np.array(EXAMPLE.solve(days)) == pytest.approx(exact, rel=1e-7)


@settings(max_examples=25)
@given(outbreaks(reproduction=(1.3, 20)))
def test_the_formulas_give_the_peak_and_the_end_of_the_solution(model):
    s, i, r = model.solve([model.peak_day, 500 / model.recovery])
    assert s[0] * model.ratio == pytest.approx(1, rel=1e-5)
    assert [i[0], r[1]] == pytest.approx([model.peak, model.final_size], rel=1e-6)


def test_scaling_both_rates_only_changes_the_clock():
    days = np.arange(100.0)
    slow = EXAMPLE.scaled(0.2)
    assert np.array(slow.solve(days / 0.2)) == pytest.approx(np.array(EXAMPLE.solve(days)))
    assert np.abs(slow.solve(days).infected - EXAMPLE.solve(days).infected).max() > 700


def test_below_the_threshold_the_infected_only_fall():
    model = Sir(0.00009, 0.12, 1000)
    assert (np.diff(model.solve(np.arange(100)).infected) < 0).all()
    assert (model.peak, model.peak_day) == (1, 0)
