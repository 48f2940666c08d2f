import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from episur.models import discrete_sir as sir

N = 100_000


@given(st.floats(0.01, 0.999), st.floats(0.01, 0.99), st.floats(0.001, N / 2))
def test_under_the_step_condition_people_are_kept_and_only_move_forward(contact, gamma, infected):
    epidemic = sir.simulate(np.full(100, contact / N), gamma, N, infected)
    s, i, r = epidemic.susceptible, epidemic.infected, epidemic.removed
    np.testing.assert_allclose(s + i + r, N)
    assert (s > 0).all()
    assert (i > 0).all()
    assert (np.diff(s) <= 0).all()
    assert (np.diff(r) >= 0).all()


def test_without_the_step_condition_susceptibles_can_turn_negative():
    assert sir.meets_step_condition(0.99 / N, N)
    assert not sir.meets_step_condition([0.5 / N, 2 / N], N)
    assert sir.simulate(np.full(12, 2 / N), 0.08, N, 1).susceptible.min() < 0


def test_the_infected_grow_exactly_while_the_reproduction_number_exceeds_one():
    epidemic = sir.simulate(np.full(200, 4e-6), 0.08, N, 1)
    numbers = [sir.reproduction_number(4e-6, 0.08, s) for s in epidemic.susceptible[:-1]]
    assert list(np.diff(epidemic.infected) > 0) == [number > 1 for number in numbers]


def test_early_cases_double_in_the_doubling_time():
    infected = sir.simulate(np.full(20, 2 / 15 / 1e12), 1 / 15, 1e12, 1).infected
    assert 20 / math.log2(infected[20]) == pytest.approx(sir.doubling_time(1 / 15, 2))
    assert sir.doubling_time(1 / 15, 1) == math.inf


@pytest.mark.parametrize(("basic", "infected"), [(2, 1), (5, 1), (3, 20_000), (0.7, 5_000)])
def test_small_steps_reach_the_continuous_peak_and_final_size(basic, infected):
    gamma, share = 0.004, 1 - infected / N
    epidemic = sir.simulate(np.full(10_000, basic * gamma / N), gamma, N, infected)
    peak, total = epidemic.infected.max() / N, 1 - epidemic.susceptible[-1] / N
    assert peak == pytest.approx(sir.peak_share(basic * share, share), rel=0.005)
    assert total == pytest.approx(sir.final_share(basic * share, share), rel=0.005)


@given(st.floats(1.01, 10))
def test_the_final_size_gives_back_its_reproduction_number(number):
    share = np.array(sir.final_share(number))
    assert sir.reproduction_from_final_share(share) == pytest.approx(number)


def test_a_seed_of_no_size_infects_nobody_below_the_threshold():
    assert sir.final_share(0.9) == 0
    assert sir.peak_share(0.9) == 0


def test_an_intervention_holds_for_its_length_and_then_eases_in_a_line():
    assert sir.intervention(4, 1, 1, 5, length=2).tolist() == [4, 1, 1, 4, 4]
    assert sir.intervention(4, 1, 1, 6, length=2, easing=2) == pytest.approx([4, 1, 1, 2, 3, 4])


def test_scenarios_run_together_equal_those_run_alone():
    together = sir.simulate(sir.intervention(4e-6, 1e-6, [10, 35], 90, 30), 0.08, N, 1)
    alone = sir.simulate(sir.intervention(4e-6, 1e-6, 35, 90, 30), 0.08, N, 1)
    np.testing.assert_array_equal(together.infected[:, 1], alone.infected)
    assert sir.beds_needed(together.infected, 0.1)[1] == 0.1 * alone.infected.max()
