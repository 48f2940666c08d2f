import lmfit
import numpy as np
import pytest
import scipy.optimize

from episur.api import ExponentialsModel
from episur.data.tidy import load_tidy
from episur.families.exponentials.exponential_sums import fit_sum
from episur.families.exponentials.model_fits import fit_models

DAYS = np.arange(40.0)
TRUTH = {"amplitude_1": -80, "rate_1": -0.2, "amplitude_2": 100, "rate_2": 0.02}
CASES = np.random.default_rng(1).normal(100 * np.exp(0.02 * DAYS) - 80 * np.exp(-0.2 * DAYS), 1)


@pytest.fixture(scope="module")
def uruguay(root):
    series = load_tidy(root / "data/raw/uruguay/uruguay.csv")
    return series.set_index("date").cases["2020-03-13":"2020-04-20"].to_numpy(float)


def fitted(method="least_squares", **constraints):
    model = ExponentialsModel(2)
    params = model.guess(CASES, x=DAYS)
    for name, constraint in constraints.items():
        params[name].set(**constraint)
    return model.fit(CASES, params, x=DAYS, method=method)


@pytest.mark.parametrize(("terms", "least"), [(1, 176_816), (2, 7_062), (3, 1_612), (4, 1_513)])
def test_lmfit_takes_the_guess_down_to_uruguays_least_known_sums(uruguay, terms, least):
    model, t = ExponentialsModel(terms), np.arange(39)
    result = model.fit(uruguay, model.guess(uruguay, x=t), x=t)
    assert isinstance(model, lmfit.Model)
    assert result.chisqr == pytest.approx(least, abs=0.5)
    assert np.sum((result.init_fit - uruguay) ** 2) > 1.01 * result.chisqr


def test_the_guess_runs_no_optimiser(monkeypatch):
    monkeypatch.delattr(lmfit.Minimizer, "prepare_fit")
    monkeypatch.delattr(scipy.optimize, "least_squares")
    monkeypatch.delattr("episur.families.exponentials.rate_search.minimise_together")
    model = ExponentialsModel(2)
    assert model.eval(model.guess(CASES, x=DAYS), x=DAYS) == pytest.approx(CASES, abs=15)


@pytest.mark.parametrize("method", ["least_squares", "leastsq", "nelder"])
def test_any_method_recovers_known_terms(method):
    result = fitted(method)
    assert result.best_values == pytest.approx(TRUTH, rel=0.03)
    assert result.method == {"nelder": "Nelder-Mead"}.get(method, method)


def test_a_rate_fixed_at_zero_gives_the_fit_with_a_constant():
    result = fitted(rate_2={"value": 0, "vary": False})
    assert result.params["rate_2"].value == 0
    assert result.chisqr == pytest.approx(fit_sum(DAYS, CASES, 1, constant=True).sse)
    assert result.chisqr > 10 * fitted().chisqr


@pytest.mark.parametrize(("name", "most"), [("rate_2", 0.015), ("amplitude_2", 95)])
def test_a_bound_holds_and_costs_fit(name, most):
    result = fitted(**{name: {"max": most}})
    assert result.params[name].value == pytest.approx(most, rel=1e-4)
    assert result.chisqr > fitted().chisqr


def test_tied_amplitudes_make_the_curve_start_at_zero():
    assert fitted(amplitude_1={"expr": "-amplitude_2"}).best_fit[0] == pytest.approx(0)


def test_rates_that_meet_come_back_tied_and_the_report_shows_it():
    result = ExponentialsModel(2).fit((5 + 3 * DAYS) * np.exp(-0.1 * DAYS), x=DAYS)
    assert list(result.best_values.values()) == pytest.approx([5, -0.1, 3, -0.1])
    assert "== 'rate_1'" in result.fit_report()


def test_profile_intervals_agree_with_standard_errors_where_the_fit_is_well_determined():
    result = fitted()
    (_, lower), _, (_, upper) = result.conf_interval(p_names=["rate_2"], sigmas=[1])["rate_2"]
    assert (upper - lower) / 2 == pytest.approx(result.params["rate_2"].stderr, rel=0.1)


def test_gaps_weights_and_a_prefix_give_the_fit_that_the_search_finds():
    cases, weights = np.where(DAYS % 7 == 3, np.nan, CASES), 1 / (1 + DAYS)
    result = ExponentialsModel(2, prefix="a_").fit(cases, weights=weights, x=DAYS)
    searched = fit_sum(DAYS, cases, 2, weights=weights)
    assert result.params["a_rate_1"].value == pytest.approx(searched.rates[0])


def test_the_search_takes_over_where_lmfit_stops_short_and_the_record_says_so(monkeypatch):
    assert fit_models(DAYS, CASES, 2)[1].found_by == "lmfit"
    monkeypatch.setattr(
        ExponentialsModel,
        "fit",
        lambda *given, x: lmfit.Model.fit(*given, x=x, fit_kws={"ftol": 1}),
    )
    short = fit_models(DAYS, CASES, 2)[1]
    assert (short.found_by, short.fit.sse) == ("search", fit_sum(DAYS, CASES, 2).sse)
