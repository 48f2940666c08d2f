import numpy as np
import pytest

from episur.inference.optimiser import Rules, levenberg_marquardt, minimise_together

TIMES = np.linspace(0, 1, 20)
LOWER, UPPER = np.array([0.0, -5]), np.array([9.0, 5])


def decay(values):
    curve = np.exp(values[1] * TIMES)
    slopes = np.column_stack([curve, values[0] * TIMES * curve])
    return values[0] * curve - 3 * np.exp(-2 * TIMES), slopes


@pytest.mark.parametrize(("least_rate", "best_rate"), [(-5, -2), (-1, -1)])
@pytest.mark.parametrize("evaluations", [2, 100])
def test_starts_minimised_together_end_where_each_would_alone(least_rate, best_rate, evaluations):
    starts, lower = np.random.default_rng(0).uniform(-6, 10, (12, 2)), np.array([0, least_rate])
    rules = {"absolute": 1e-16, "evaluations": evaluations, "longest_step": 1.0}
    together = minimise_together(
        lambda trials, _: [(row, *decay(row)) for row in trials],
        starts,
        lower,
        UPPER,
        Rules(**rules),
    )
    for start, optimum in zip(starts, together, strict=True):
        alone = levenberg_marquardt(decay, start, lower, UPPER, **rules)
        assert optimum.values == pytest.approx(alone.values)
        assert optimum.converged == alone.converged == (evaluations == 100)
        assert not optimum.converged or optimum.values[1] == pytest.approx(best_rate)


def test_slopes_that_are_not_numbers_leave_the_start_unconverged():
    def broken(values):
        return decay(values)[0], np.full((len(TIMES), 2), np.nan)

    optimum = levenberg_marquardt(broken, np.ones(2), LOWER, UPPER)
    assert (optimum.values.tolist(), optimum.converged) == ([1, 1], False)
