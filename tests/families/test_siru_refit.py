import subprocess
import sys

import lmfit
import numpy as np
import pandas as pd
import pytest

from episur.api import InputError, SiruModel
from episur.families.siru.published_fit import bootstrap, refit

DAYS, BREAKS = np.arange(1.0, 74), [20, 30, 40, 50, 59, 69]
MODEL = SiruModel(BREAKS, 19_458_310, 0.3)


@pytest.fixture(scope="module")
def cases(root):
    return pd.read_csv(root / "data/raw/chile/chile.csv")["cases"].to_numpy(float)[:73]


def test_chile_s_early_growth_is_as_computed_independently(cases):
    params = MODEL.guess(cases, x=DAYS)
    found = params["chi_1"].value, params["chi_2"].value, MODEL.dynamics(params).start.day
    assert found == pytest.approx((2.40169, 0.267486, -3.27558), rel=5e-6)


def test_lmfit_takes_chile_from_the_guess_to_the_independent_optimum(cases):
    fit = refit(MODEL, DAYS, cases)
    assert fit.converged
    assert fit.rmse <= 143.1 < fit.guess_rmse / 10
    expected = [0.1382, -0.0288, 0.0165, -0.0823, 0.0854, -0.5527]
    assert fit.decay_rates == pytest.approx(expected, abs=1e-4)


def test_chile_needs_transmission_to_rise_at_times(cases):
    fit = refit(MODEL, DAYS, cases, nonnegative=True)
    assert fit.rmse == pytest.approx(1729, abs=1)
    assert fit.at_bound.tolist() == [False] + [True] * 5


def test_fixing_five_rates_at_zero_gives_the_fit_in_which_none_may_be_negative(cases):
    params = MODEL.guess(cases, x=DAYS)
    for name in MODEL.rate_names[1:]:
        params[name].set(value=0, vary=False)
    result = MODEL.fit(cases, params, x=DAYS)
    assert result.var_names == ["mu_1"]
    assert np.sqrt(result.chisqr / len(DAYS)) == pytest.approx(1729, abs=1)
    assert result.best_values["mu_1"] == pytest.approx(0.1169, abs=1e-4)


def test_a_profile_interval_is_about_a_standard_error_each_way(cases):
    result = MODEL.fit(cases, MODEL.guess(cases, x=DAYS), x=DAYS)
    (_, lower), _, (_, upper) = result.conf_interval(p_names=["mu_1"], sigmas=[1])["mu_1"]
    assert (upper - lower) / 2 == pytest.approx(result.params["mu_1"].stderr, rel=0.1)


def test_a_tie_and_a_bound_hold_and_cost_something(cases):
    params = MODEL.guess(cases, x=DAYS)
    params["mu_3"].set(expr="mu_2")
    params["mu_6"].set(min=-0.3)
    result = MODEL.fit(cases, params, x=DAYS, method="least_squares")
    assert result.best_values["mu_3"] == result.best_values["mu_2"]
    assert result.best_values["mu_6"] == pytest.approx(-0.3, abs=1e-4)
    assert result.chisqr > 1.1 * refit(MODEL, DAYS, cases).result.chisqr
    assert "== 'mu_2'" in result.fit_report()


@pytest.mark.parametrize("seed", [*range(9), 72])
def test_known_rates_are_recovered_through_gaps(seed):
    random = np.random.default_rng(seed)
    growth = {"chi_1": 2.4, "chi_2": random.uniform(0.15, 0.3)}
    rates = np.append(random.uniform(0.05, 0.15), random.uniform(-0.04, 0.06, 5))
    truth = MODEL.make_params(**growth, **dict(zip(MODEL.rate_names, rates, strict=True)))
    cases = MODEL.eval(truth, x=DAYS)
    cases[random.integers(0, 68, 15)] = np.nan
    result = MODEL.fit(cases, MODEL.guess(cases, x=DAYS, **growth), x=DAYS)
    assert [result.best_values[name] for name in MODEL.rate_names] == pytest.approx(rates, abs=1e-4)


def test_the_state_of_an_epidemic_under_way_is_recovered_under_a_prefix():
    model = SiruModel([20, 45], 1e7, start_day=1, prefix="a_")
    known = {"cases_0": 5e4, "log_I_0": 9.0, "log_tau_0": -2.8, "mu_1": -0.03, "mu_2": 0.02}
    cases = model.eval(model.make_params(**known), x=DAYS)
    result = model.fit(cases, model.guess(cases, x=DAYS), x=DAYS)
    assert {name: result.params[f"a_{name}"].value for name in known} == pytest.approx(known)


def test_the_last_rate_rests_on_four_days_and_is_the_least_certain(cases):
    fit = refit(MODEL, DAYS, cases)
    draws = bootstrap(fit, draws=40, seed=0)
    assert np.argmax(draws.std(axis=0)) == 5
    assert (np.abs(np.median(draws, axis=0) - fit.decay_rates) < draws.std(axis=0)).all()


def test_cases_that_end_before_the_last_break_are_refused(cases):
    with pytest.raises(InputError, match="last break"):
        MODEL.guess(cases[:60], x=DAYS[:60])


def test_the_model_is_lmfit_s_and_importing_the_api_does_not_load_lmfit():
    assert isinstance(MODEL, lmfit.Model)
    program = "import sys, episur.api; sys.exit('lmfit' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
