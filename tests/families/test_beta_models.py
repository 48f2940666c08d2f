import lmfit
import numpy as np
import pytest
import scipy.optimize

from episur import api
from episur.families.sir_beta import beta_estimates as estimates
from episur.families.sir_beta.beta_phases import Phases

PEOPLE = 1e6
DAYS = np.arange(41)
RATES = {"rate_0": 0.3, "rate_1": 0.2, "rate_2": 0.2, "rate_3": 0.1, "rate_4": 0.05}
QUICK = {
    "DailyBetaModel": estimates.estimate_daily,
    "PhasedBetaModel": estimates.estimate_phased,
    "WindowedBetaModel": estimates.estimate_windowed,
}


@pytest.fixture(scope="module")
def active():
    curve = api.WindowedBetaModel(PEOPLE).eval(x=DAYS, log_initial=np.log(200), **RATES)
    return np.random.default_rng(1).poisson(curve).astype(float)


@pytest.mark.parametrize("name", QUICK)
def test_lmfit_goes_from_the_guess_to_the_optimum_that_forecasts_use(name, active):
    model = getattr(api, name)(PEOPLE)
    assert isinstance(model, lmfit.Model)
    fit = estimates.fit_by_lmfit(model, active, 7, model.guess(active))
    assert fit.converged
    assert fit.costs[1] < 0.999 * fit.costs[0]
    quick = QUICK[name](active, model.sir, 7)
    np.testing.assert_allclose(fit.course.active, quick.course.active, rtol=1e-4)


@pytest.mark.parametrize("name", QUICK)
def test_a_guess_runs_no_optimiser(name, active, monkeypatch):
    for optimiser in ("leastsq", "least_squares", "minimize"):
        monkeypatch.delattr(scipy.optimize, optimiser)
    monkeypatch.delattr(lmfit.Minimizer, "prepare_fit")
    monkeypatch.delattr("episur.inference.optimiser._Run")
    model = getattr(api, name)(PEOPLE)
    np.testing.assert_allclose(model.eval(model.guess(active), x=DAYS), active, rtol=0.5)


def test_a_rate_fixed_too_low_stays_there_and_the_next_makes_up_for_it(active):
    model = api.WindowedBetaModel(PEOPLE)
    params = model.guess(active)
    free = model.fit(active, params, x=DAYS)
    params["rate_2"].set(value=0.15, vary=False)
    fixed = model.fit(active, params, x=DAYS)
    assert {name: free.best_values[name] for name in RATES} == pytest.approx(RATES, abs=0.01)
    assert fixed.best_values["rate_2"] == 0.15
    assert fixed.best_values["rate_3"] > free.best_values["rate_3"] + 0.005
    assert fixed.chisqr > 5 * free.chisqr
    assert "(fixed)" in fixed.fit_report()


def test_a_bound_holds_and_tied_rates_are_equal(active):
    model = api.WindowedBetaModel(PEOPLE)
    params = model.guess(active)
    params["rate_4"].set(value=0.03, max=0.04)
    params["rate_2"].set(expr="rate_1")
    found = model.fit(active, params).best_values
    assert found["rate_4"] == pytest.approx(0.04)
    assert found["rate_2"] == found["rate_1"] == pytest.approx(0.2, abs=0.01)


@pytest.mark.parametrize("method", ["leastsq", "nelder"])
def test_other_methods_reach_the_same_cost(method, active):
    model = api.PhasedBetaModel(PEOPLE)
    params = model.guess(active, starts=(14, 24))
    result = model.fit(active, params, method=method)
    assert result.method.lower().startswith(method)
    assert result.chisqr == pytest.approx(model.fit(active, params).chisqr, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "parameter"),
    [
        ("DailyBetaModel", "rate_12"),
        ("PhasedBetaModel", "line_slope"),
        ("WindowedBetaModel", "rate_2"),
    ],
)
def test_a_profiled_interval_matches_the_standard_error(name, parameter, active):
    result = getattr(api, name)(PEOPLE).fit(active[:25])
    (_, low), _, (_, high) = result.conf_interval(p_names=[parameter], sigmas=[1])[parameter]
    assert (high - low) / 2 == pytest.approx(result.params[parameter].stderr, rel=0.15)


def test_the_days_of_the_phases_can_be_set_or_freed():
    active = Phases.joined((10, 24), np.array([300, 0.2, 25, 90, 9])).active(DAYS * 1.0)
    model = api.PhasedBetaModel(PEOPLE)
    params = model.guess(active, starts=(10, 23))
    assert model.fit(active, params).chisqr > 1
    params["parabola_start"].vary = True
    assert model.fit(active, params).best_values["parabola_start"] == pytest.approx(24, abs=0.01)


def test_those_already_removed_raise_the_rate_that_the_same_growth_needs(active):
    rates = [
        api.WindowedBetaModel(1e9, removed=removed).fit(active).best_values["rate_2"]
        for removed in (0, 5e8)
    ]
    assert rates[1] == pytest.approx(2 * rates[0], rel=1e-3)


def test_days_with_a_gap_are_refused(active):
    with pytest.raises(api.InputError, match="one count a day"):
        api.DailyBetaModel(PEOPLE).fit(active, x=2 * DAYS)
