import numpy as np
import pytest
from scipy.integrate import solve_ivp

from episur.models.sir_beta import SirBeta
from episur.models.siru import EarlyGrowth, Siru

POPULATION = 2e7
TIMES = np.concatenate([[-3.3], np.arange(101.0)])


def wandering_log_rate(seed):
    """Slopes, with a jump at the start of every interval, fast enough to exhaust the population."""
    walk = np.random.default_rng(seed).normal(0, 0.04, 2 * (len(TIMES) - 1)).cumsum()
    return np.log(0.35) + walk.reshape(-1, 2)


def by_scipy(equations, initial, log_rate, tallies):
    states, flows = [np.asarray(initial)], []
    for first, last, ends in zip(TIMES[:-1], TIMES[1:], log_rate, strict=True):
        end = solve_ivp(
            lambda t, y, span, ends: equations(y, np.exp(np.interp(t, span, ends)) / POPULATION),
            (first, last),
            [*states[-1], *[0] * tallies],
            args=((first, last), ends),
            method="DOP853",
            rtol=1e-12,
            atol=1e-12,
        ).y[:, -1]
        states.append(end[:-tallies])
        flows.append(end[-tallies:])
    return np.array(states), np.array(flows)


@pytest.mark.parametrize("seed", range(3))
def test_siru_agrees_with_scipy_to_one_part_in_a_million(seed):
    nu_1, nu_2, eta = 0.3 / 7, 0.7 / 7, 1 / 5

    def equations(y, tau):
        s, i, r, u = y[:4]
        new = tau * s * (i + u)
        return [-new, new - i / 7, nu_1 * i - eta * r, nu_2 * i - eta * u, nu_1 * i, nu_2 * i]

    initial, log_rate = [POPULATION, 6, 0, 2], wandering_log_rate(seed)
    solution = Siru(POPULATION, 0.3, 1 / 7, eta).solve(initial, TIMES, log_rate)
    states, flows = by_scipy(equations, initial, log_rate, 2)
    np.testing.assert_allclose(solution.states, states, rtol=1e-6)
    np.testing.assert_allclose(solution.flows, flows, rtol=1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_sir_agrees_with_scipy_to_one_part_in_a_million(seed):
    def equations(y, beta):
        new = beta * y[0] * y[1]
        return [-new, new - y[1] / 14, new]

    initial, log_rate = [POPULATION, 3], wandering_log_rate(seed)
    solution = SirBeta(POPULATION).solve(initial, TIMES, log_rate)
    states, flows = by_scipy(equations, initial, log_rate, 1)
    np.testing.assert_allclose(solution.states, states, rtol=1e-6)
    np.testing.assert_allclose(solution.flows, flows, rtol=1e-6)


@pytest.mark.parametrize(
    ("model", "initial"),
    [(Siru(POPULATION, 0.3), [POPULATION, 6, 0, 2]), (SirBeta(POPULATION), [POPULATION, 3])],
)
def test_sensitivities_are_the_limit_of_differences(model, initial):
    random = np.random.default_rng(0)
    log_rate, step = wandering_log_rate(0), 1e-6
    by_initial, by_rate = random.random(len(initial)), random.random(log_rate.shape)
    up, down = (
        model.solve(initial + h * by_initial, TIMES, log_rate + h * by_rate).flows[:, 0]
        for h in (step, -step)
    )
    solution = model.solve(initial, TIMES, log_rate, derivatives=True)
    exact = solution.sensitivity(by_initial[:, None], by_rate[..., None])[:, 0]
    np.testing.assert_allclose(exact / up, (up - down) / (2 * step) / up, atol=1e-6)


def test_early_growth_conditions_give_exactly_exponential_cases():
    growth, model = EarlyGrowth(scale=2.4, rate=0.27), Siru(1e15, 0.3)
    times = growth.start_day + np.arange(30)
    log_rate = np.full((29, 2), np.log(model.transmission_for(growth.rate)))
    cases = model.solve(model.early_state(growth), times, log_rate).flows[:, 0].cumsum()
    np.testing.assert_allclose(cases, 2.4 * np.exp(0.27 * times[1:]) - 1, rtol=1e-6)


def test_siru_stands_still_when_the_reproduction_number_is_one():
    model = Siru(1e6, 0.4, 1 / 5, 1 / 9)
    assert model.growth_rate(1 / model.infectious_days) == pytest.approx(0, abs=1e-15)
    assert model.growth_rate(model.transmission_for(0.13)) == pytest.approx(0.13)


def test_unreported_cases_vanish_when_every_case_is_reported():
    solution = Siru(1e6, 1.0).solve([1e6, 5, 0, 0], TIMES, wandering_log_rate(1))
    assert solution.flows[:, 0].sum() > 1000
    assert not solution.flows[:, 1].any()


def test_an_absurd_transmission_rate_stays_finite():
    solution = Siru(1e6, 0.3).solve([1e6, 5, 0, 0], TIMES, np.full((len(TIMES) - 1, 2), 1e4))
    assert solution.flows.sum() == pytest.approx(1e6, rel=1e-4)
