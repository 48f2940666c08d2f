import numpy as np
import pytest
from scipy.optimize import brentq, minimize_scalar
from scipy.stats import nbinom, t

from episur.families.coverage import draw_totals
from episur.families.exponentials.new_case_sums import NewCaseSum
from episur.families.exponentials.regimes import Regimes
from episur.families.registry import FitSettings
from episur.families.sir_beta.family import SirDynamics
from episur.families.siru.family import SiruDynamics, project
from episur.inference.change_points import find_change_points
from episur.inference.completion import complete_fit
from episur.inference.curves import ChangePoint
from episur.inference.fit_data import from_totals, select_reports
from episur.inference.likelihoods import LeastSquares, NegativeBinomial
from episur.inference.piecewise import PiecewiseCurve
from episur.models.exponentials import Term

OPTIONS = FitSettings(population=1e6, draws=40, max_changes=0)
CHANGES = [
    ChangePoint("bend", 0, 0.01),
    ChangePoint("step", 20.4, -0.5),
    ChangePoint("bend", 40.7, -0.02),
]


@pytest.fixture(scope="module")
def data():
    """Daily reports, but for a gap of four days."""
    cases = draw_totals(30 * np.exp(0.03 * np.arange(60)), 15, np.random.default_rng(1))
    cases[25:29] = np.nan
    return select_reports(from_totals(np.datetime64("2020-03-02") + np.arange(60), cases), OPTIONS)


def curve_of(kind, data):
    if kind is NewCaseSum:
        terms = [Term(-9, -0.2), Term(30, 0.01), Term(0.5, 0.01, 1)]
        return NewCaseSum(data.days, OPTIONS, terms, highest=100)
    dynamics = kind(data, OPTIONS)
    return PiecewiseCurve(dynamics, dynamics.base(30, 0.03), CHANGES[dynamics.sloped :])


@pytest.mark.parametrize("noise", [NegativeBinomial, LeastSquares])
@pytest.mark.parametrize("kind", [SiruDynamics, SirDynamics, Regimes, NewCaseSum])
def test_every_jacobian_is_the_limit_of_differences(kind, noise, data):
    likelihood = noise(curve_of(kind, data), data)
    objective = likelihood.objective(likelihood.observed)
    values = np.array([parameter.start for parameter in likelihood.parameters])
    jacobian = objective(values)[1]
    for index, step in enumerate(1e-6 * np.eye(len(values))):
        if likelihood.parameters[index].estimated:
            difference = (objective(values + step)[0] - objective(values - step)[0]) / 2e-6
            scale = np.abs(difference).max()
            np.testing.assert_allclose(jacobian[:, index], difference, atol=1e-4 * scale)


@pytest.mark.parametrize("noise", [NegativeBinomial, LeastSquares])
@pytest.mark.parametrize("kind", [SiruDynamics, SirDynamics, Regimes, NewCaseSum])
def test_a_stack_of_values_gives_what_each_row_gives_alone(kind, noise, data):
    likelihood, random = noise(curve_of(kind, data), data), np.random.default_rng(0)
    start = np.array([parameter.start for parameter in likelihood.parameters])
    rows = start * random.uniform(0.9, 1.1, (3, len(start)))
    observed = likelihood.observed + np.arange(3)[:, None]
    residuals, jacobians = likelihood.objective(observed)(rows)
    own = rows[:, : len(likelihood.curve.parameters)]
    trajectories = np.array(likelihood.curve.trajectories(own))
    for i, row in enumerate(rows):
        alone = likelihood.objective(observed[i])(row)
        np.testing.assert_allclose(residuals[i], alone[0], atol=1e-8)
        np.testing.assert_allclose(jacobians[i], alone[1], rtol=1e-6, atol=1e-9)
        np.testing.assert_allclose(trajectories[:, i], likelihood.curve.trajectory(own[i]))


def test_the_likelihood_and_its_profile_are_those_of_scipy_s_negative_binomial(data):
    fit = complete_fit(find_change_points(Regimes(data, OPTIONS)), OPTIONS)
    found = {name: entry.value for name, entry in fit.parameters.items()}

    def height(log_amplitude, rate):
        daily = np.exp(log_amplitude + rate * (np.arange(60) + 0.5))
        mean, size = np.add.reduceat(daily, data.edges[:-1]), found["dispersion"] * data.spans
        return nbinom.logpmf(data.new, size, size / (size + mean))[1:].sum()

    top = height(np.log(found["amplitude_1"]), found["rate_1"])
    assert fit.statistics["log_likelihood"] == pytest.approx(top)

    def beyond_cutoff(rate):
        best = minimize_scalar(lambda level: -height(level, rate), bounds=(0, 8))
        return 2 * (top + best.fun) - t.ppf(0.95, 55 - 2) ** 2

    ends = [brentq(beyond_cutoff, found["rate_1"], far) for far in (0.0, 0.06)]
    interval = fit.parameters["rate_1"]
    assert [interval.lower, interval.upper] == pytest.approx(ends, abs=3e-5)


def test_a_projection_carries_steady_growth_past_days_not_yet_reported():
    new = 100 * np.exp(0.04 * np.arange(74))
    cases = np.round(new[:60].cumsum())
    cases[-2:] = np.nan
    assert project(cases, 14) == pytest.approx(new[60:], rel=0.005)
