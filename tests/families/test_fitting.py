import json

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_ivp

from episur.api import fit
from episur.core.errors import InputError, NotEnoughData
from episur.core.text import LANGUAGES, Sentence
from episur.families.registry import DEFAULT_FAMILIES as FAMILIES
from episur.families.wording import label, say
from episur.inference.options import LIKELIHOODS

POPULATION = 5e6
DAYS = np.arange(81.0)


def series_of(cases):
    dates = pd.date_range("2020-03-02", periods=len(cases))
    return pd.DataFrame({"place": "here", "date": dates, "cases": np.round(cases)})


def noisy(new, dispersion=30, seed=0):
    random = np.random.default_rng(seed)
    return random.poisson(random.gamma(dispersion, new / dispersion)).cumsum()


def quick(model, cases, **options):
    return fit(model, series_of(cases), population=POPULATION, draws=40, **options)


def value(found, name):
    return (found.record["parameters"] | found.record["derived"])[name]["value"]


def keys(found):
    return [note["key"].removeprefix("notes.") for note in found.record["notes"]]


def integrate(equations, initial, days):
    solution = solve_ivp(equations, days[[0, -1]], initial, t_eval=days, rtol=1e-9, max_step=0.5)
    return solution.y[-1, 1:]


def siru_cases(transmission, days=DAYS):
    """By SciPy, from the paper's equations."""

    def equations(t, y):
        s, i, u, _ = y
        new = transmission(t) / POPULATION * s * (i + u)
        return [-new, new - i / 7, 0.7 / 7 * i - u / 7, 0.3 / 7 * i]

    return integrate(equations, [POPULATION - 1000, 1000, 470, 0], days)


def sir_cases(transmission, days=DAYS):
    def equations(t, y):
        new = transmission(t) / POPULATION * y[0] * y[1]
        return [-new, new - y[1] / 14, new]

    return integrate(equations, [POPULATION, 500, 0], days)


@pytest.mark.parametrize("likelihood", LIKELIHOODS)
@pytest.mark.parametrize(("model", "simulate"), [("siru", siru_cases), ("sir-beta", sir_cases)])
def test_a_halving_of_transmission_is_recovered_from_exact_counts(model, simulate, likelihood):
    found = quick(model, simulate(lambda t: 0.15 if t < 40 else 0.075), likelihood=likelihood)
    assert found.record["converged"]
    assert value(found, "transmission") == pytest.approx(0.15, rel=0.01)
    assert value(found, "factor_1") == pytest.approx(0.5, rel=0.01)
    assert [change["date"] for change in found.record["change_points"]] == ["2020-04-11"]


@pytest.mark.parametrize(("model", "simulate"), [("siru", siru_cases), ("sir-beta", sir_cases)])
def test_a_steady_decay_of_transmission_is_recovered(model, simulate):
    found = quick(model, simulate(lambda t: 0.15 * np.exp(-0.03 * max(t - 30, 0))))
    assert value(found, "trend_1") == pytest.approx(-0.03, rel=0.02)
    assert value(found, "change_day_1") == pytest.approx(30, abs=0.5)


@pytest.mark.parametrize(("model", "simulate"), [("siru", siru_cases), ("sir-beta", sir_cases)])
def test_an_epidemic_that_runs_out_of_people_needs_no_change_to_turn(model, simulate):
    new = np.diff(simulate(lambda t: 0.25, np.arange(161.0)), prepend=0)
    found = quick(model, noisy(new, dispersion=1e4))
    assert value(found, "transmission") == pytest.approx(0.25, rel=0.02)
    assert found.record["change_points"] == []
    assert value(found, "reproduction_number") < 1
    assert {"window", "depleted"} <= set(keys(found))


def test_two_exponentials_are_recovered_from_new_cases():
    middles = DAYS + 0.5
    new = 9000 * np.exp(-0.08 * middles) + 40 * np.exp(0.05 * middles)
    found = quick("exponentials", new.cumsum())
    names = "amplitude_1", "amplitude_2", "rate_1", "rate_2"
    assert [value(found, name) for name in names] == pytest.approx([9000, 40, -0.08, 0.05], 0.01)


def test_terms_under_least_squares_take_the_whole_range_of_cumulative_cases():
    days = np.arange(200)
    cases = -4e5 * np.exp(-0.03 * days) + 5e5 * np.exp(0.004 * days)
    found = quick("exponentials", cases, terms=2, likelihood="least-squares")
    assert (found.record["from"], len(found.curve)) == ("2020-03-02", 200)
    assert [value(found, "rate_1"), value(found, "rate_2")] == pytest.approx([-0.03, 0.004], 1e-4)
    errors = found.curve["fitted_cases"] - found.curve["observed_cases"]
    assert found.record["statistics"]["sse"] == pytest.approx((errors**2).sum())


def test_merged_rates_get_a_sentence_and_no_interval():
    new = (20 + 60 * (DAYS + 0.5)) * np.exp(-0.06 * (DAYS + 0.5))
    found = quick("exponentials", new.cumsum(), terms=2)
    rate = found.record["parameters"]["rate_1"]
    assert (rate["identified"], rate["lower"], rate["upper"]) == (False, None, None)
    assert rate["value"] == pytest.approx(-0.06, rel=0.02)
    assert "undetermined.merged" in keys(found)


def test_a_term_that_the_data_do_not_hold_is_not_identified():
    found = quick("exponentials", noisy(100 * np.exp(0.03 * DAYS)), terms=2)
    assert not all(found.record["parameters"][f"rate_{n}"]["identified"] for n in (1, 2))
    assert any("No interval" in warning for warning in found.record["warnings"])


def test_cases_alone_do_not_determine_the_reported_fraction():
    cases = noisy(np.diff(siru_cases(lambda t: 0.13 if t < 40 else 0.07), prepend=0))
    low, high = (quick("siru", cases, reported_fraction=f) for f in (0.15, 0.6))
    heights = [found.record["statistics"]["log_likelihood"] for found in (low, high)]
    assert abs(heights[0] - heights[1]) < 1
    assert value(low, "unreported") > 8 * value(high, "unreported")
    assert not low.record["parameters"]["reported_fraction"]["identified"]


def test_a_weekday_effect_is_fitted_only_where_there_is_one():
    new, week = 300 * np.exp(0.02 * DAYS), np.resize([1.2, 1.1, 1.1, 1.1, 1.1, 0.9, 0.5], len(DAYS))
    assert "sunday" not in quick("exponentials", noisy(new)).record["parameters"]
    found = quick("exponentials", noisy(new * week, dispersion=300))
    assert value(found, "sunday") == pytest.approx(0.5, abs=0.04)
    assert value(found, "monday") == pytest.approx(1.2, abs=0.08)


def spoil_weekly(cases):
    return np.where(np.arange(len(cases)) % 7 == 0, cases, np.nan)


def spoil_by_repeating_totals(cases):
    return cases[np.arange(len(cases)) // 7 * 7]


def spoil_with_a_gap(cases):
    return np.where((np.arange(len(cases)) - 30) % 100 < 12, np.nan, cases)


def spoil_with_a_backlog(cases):
    return cases + 20_000 * (np.arange(len(cases)) >= 74)


def spoil_with_a_correction(cases):
    return cases - 9_000 * (np.arange(len(cases)) >= 74)


def spoil_with_leading_zeros(cases):
    return np.append(np.zeros(30), cases)


@pytest.mark.parametrize(
    ("spoil", "note"),
    [
        (spoil_weekly, None),
        (spoil_with_a_gap, None),
        (spoil_by_repeating_totals, "silent_days"),
        (spoil_with_a_backlog, "dumps"),
        (spoil_with_a_correction, "corrections"),
        (spoil_with_leading_zeros, "leading_zeros"),
    ],
)
def test_faults_of_reporting_leave_the_growth_rate_as_it_is(spoil, note):
    cases = spoil(noisy(200 * np.exp(0.03 * DAYS)))
    found = quick("exponentials", cases)
    assert value(found, "growth_rate") == pytest.approx(0.03, abs=0.003)
    assert found.record["change_points"] == []
    assert note is None or note in keys(found)
    assert found.curve["fitted_cases"].iloc[-1] == pytest.approx(
        found.curve["observed_cases"].iloc[-1], rel=0.05
    )


def test_the_band_for_new_reports_encloses_the_band_for_the_curve():
    curve = quick("siru", noisy(200 * np.exp(0.03 * DAYS))).curve
    ordered = curve[["new_lower", "curve_lower", "fitted_new", "curve_upper", "new_upper"]]
    assert (np.diff(ordered.to_numpy()) > 0).all()


def test_steady_cases_have_no_interval_for_their_doubling_time():
    found = quick("exponentials", np.resize([90, 110, 110, 90], 60).cumsum())
    assert found.record["derived"]["growth_rate"]["identified"]
    assert found.record["derived"]["doubling_time"]["lower"] is None


def test_given_breaks_are_kept():
    cases = siru_cases(lambda t: 0.15 * np.exp(-0.03 * max(t - 30, 0)))
    found = quick("siru", cases, breaks=["2020-04-01", "2020-04-25"])
    assert [c["date"] for c in found.record["change_points"]] == ["2020-04-01", "2020-04-25"]
    assert [value(found, "trend_1"), value(found, "trend_2")] == pytest.approx([-0.03] * 2, 0.02)


@pytest.mark.parametrize("model", ["siru", "exponentials"])
def test_a_break_that_the_window_has_left_behind_is_a_trend_under_way(model):
    cases = siru_cases(lambda t: 0.15 * np.exp(-0.03 * max(t - 30, 0)))
    found = quick(model, cases, breaks=["2020-03-10", "2020-04-25"], window_days=40)
    assert found.record["from"] > "2020-03-10"
    assert [c["date"] for c in found.record["change_points"]] == ["2020-04-25"]


def test_the_same_seed_gives_the_same_fit():
    cases = noisy(200 * np.exp(0.03 * DAYS))
    one, same, other = (quick("sir-beta", cases, seed=seed).record for seed in (1, 1, 2))
    assert one == same
    assert one["derived"] != other["derived"]


ODD_SERIES = {
    "one burst": np.append(np.full(40, 1.0), [5, 14, 20, 22, *[22] * 40]),
    "a case now and then": np.arange(100) // 6 + 1.0,
    "the same count each day": 1000.0 * np.arange(1, 60),
    "nine days": np.array([1, 3, 4, 9, 15, 30, 41, 80, 150.0]),
    "doubling daily": 2.0 ** np.arange(18),
    "erratic": noisy(np.full(90, 40.0), dispersion=0.1) + 1,
}


@pytest.mark.parametrize("name", ODD_SERIES)
@pytest.mark.parametrize("model", FAMILIES)
def test_odd_series_give_a_whole_record_in_both_languages(model, name):
    found = quick(model, ODD_SERIES[name])
    record = json.loads(json.dumps(found.record, allow_nan=False))
    for entry in (record["parameters"] | record["derived"]).values():
        if entry["identified"]:
            assert entry["lower"] <= entry["value"] <= entry["upper"]
        else:
            assert entry["lower"] is entry["upper"] is None
    assert np.isfinite(found.curve.filter(regex="fitted|curve|new_")).all(axis=None)
    for language in LANGUAGES:
        assert all(say(Sentence(**note), language) for note in record["notes"])
    assert all(label("parameters", n, "es") != n.replace("_", " ") for n in record["parameters"])


@pytest.mark.parametrize("likelihood", LIKELIHOODS)
@pytest.mark.parametrize("model", FAMILIES)
@pytest.mark.parametrize("cases", [[], [np.nan] * 30, [0] * 30, [7] * 30, [1, 5, 20]])
def test_a_series_with_nothing_to_fit_is_refused_with_a_reason(model, likelihood, cases):
    with pytest.raises(NotEnoughData) as refusal:
        quick(model, np.array(cases, float), likelihood=likelihood)
    assert say(refusal.value.reason, "es") != str(refusal.value)


@pytest.mark.parametrize("population", [None, 1000])
@pytest.mark.parametrize("model", ["siru", "sir-beta"])
def test_a_missing_or_impossible_population_names_its_option(model, population):
    with pytest.raises(NotEnoughData, match="--population"):
        fit(model, series_of(100 * DAYS), population=population)


@pytest.mark.parametrize(
    "options",
    [
        {"terms": 0},
        {"terms": 2},
        {"likelihood": "poisson"},
        {"start": "2020-05-01", "end": "2020-04-01"},
        {"start": "1 May"},
        {"breaks": ["2019-01-01"]},
        {"reported_fraction": 0},
    ],
)
def test_bad_options_are_refused(options):
    with pytest.raises(InputError):
        quick("siru", 100 * DAYS, **options)


@pytest.mark.parametrize(
    ("first", "end", "shares"), [(60, None, [0.6]), (97, None, []), (60, "2023-04-01", [])]
)
def test_a_fit_that_ends_on_incomplete_counts_says_so(first, end, shares):
    weeks = pd.date_range("2023-01-07", periods=20, freq="7D")
    then = pd.DataFrame({"date": weeks, "as_of": weeks, "value": first})
    later = pd.DataFrame({"date": weeks[:-1], "as_of": weeks[1:], "value": 100})
    record = fit("exponentials", pd.concat([then, later]), end=end, draws=40).record
    assert [
        n["values"]["share"] for n in record["notes"] if n["key"].endswith("incomplete")
    ] == shares
