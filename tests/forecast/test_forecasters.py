import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from episur.api import forecast
from episur.core.errors import NotEnoughData
from episur.core.text import read_catalogue
from episur.data.frames import as_versions
from episur.data.series import series_by_place
from episur.forecast import intervals
from episur.forecast.history import History
from episur.forecast.hub import HORIZONS, LEVELS, MEDIAN
from episur.forecast.intervals import Rescaled, from_point_forecast
from episur.forecast.registry import MODELS
from episur.forecast.scores import covers, interval
from episur.forecast.wording import CATALOGUE, model_name, say

DAYS = np.arange(84)
WEEKLY = 7000
COMPARTMENTAL = ["siru", "beta-daily", "beta-phased", "beta-windowed"]


def series_of(new):
    dates = pd.date_range("2021-01-03", periods=len(new))
    return pd.DataFrame({"place": "a", "date": dates, "cases": np.cumsum(new, dtype=float)})


def history_of(series):
    return History(series_by_place(as_versions(series))["a"].known_on())


def by_model(result):
    return {
        model: rows.to_numpy().reshape(4, 23)
        for model, rows in result.table.groupby("model_id")["value"]
    }


def keys(result, model=None):
    return {note.sentence.key for note in result.notes if note.model == model}


def steady():
    weekdays = np.resize([1.2, 1.1, 1.1, 1, 1, 0.9, 0.7], len(DAYS))
    return np.random.default_rng(0).poisson(WEEKLY / 7 * weekdays).astype(float)


def changed(days, value):
    new = steady()
    new[days] = value
    return new


def reported_weekly(new, since, weekday):
    reported = (since > DAYS) | (weekday == DAYS % 7)
    return np.diff(new.cumsum()[np.maximum.accumulate(DAYS * reported)], prepend=0)


ODDITIES = {
    "none": steady(),
    "a dump today": changed(-1, 50_000),
    "a vast dump": changed(-1, 5_000_000),
    "two dumps": changed([-2, -5], 30_000),
    "a correction": changed(-2, -30_000),
    "a dump, then its correction": changed([-4, -3], [40_000, -38_000]),
    "five silent days": changed(slice(-5, None), 0),
    "a catch-up": changed(slice(-10, None), [0] * 9 + [10_000]),
    "newly weekly": reported_weekly(steady(), since=70, weekday=3),
    "always weekly": reported_weekly(steady(), since=0, weekday=6),
    "a dump in weekly reports": reported_weekly(changed(-1, 60_000), since=0, weekday=6),
}


@pytest.mark.parametrize("oddity", ODDITIES)
def test_odd_reporting_does_not_move_the_forecast_of_a_steady_epidemic(oddity):
    # The papers' models are slow, and all see the same adjusted days.
    models = list(MODELS) if oddity == "a catch-up" else ["ensemble", "damped-trend"]
    made = by_model(forecast(series_of(ODDITIES[oddity]), models=models))
    assert set(made) == set(models)
    for model, quantiles in made.items():
        assert quantiles.min() >= 0
        assert np.diff(quantiles).min() >= 0
        if model != "baseline":
            # A parabola through the last few days magnifies their weekday pattern.
            slack = 1.2 if model == "beta-phased" else 0.3
            assert quantiles[0, MEDIAN] == pytest.approx(WEEKLY, rel=slack), model
    assert covers(made["ensemble"], WEEKLY, 90).all()
    assert made["ensemble"][0, -1] < 5 * WEEKLY


def test_a_week_that_was_adjusted_is_named_and_a_plain_one_is_not():
    assert keys(forecast(series_of(steady()), models=["ensemble"])) == set()
    (note,) = forecast(series_of(ODDITIES["a dump today"]), models=["ensemble"]).notes
    assert note.sentence.values["reported"] == ODDITIES["a dump today"][-7:].sum()
    assert note.sentence.values["adjusted"] == pytest.approx(WEEKLY, rel=0.1)


@pytest.mark.parametrize(("silent", "most"), [(10, 9 * WEEKLY), (21, 9 * WEEKLY), (60, 100)])
def test_a_run_of_zeros_allows_for_none_and_at_most_a_backlog(silent, most):
    result = forecast(series_of(changed(slice(-silent, None), 0)), models=["ensemble", "siru"])
    quantiles = by_model(result)["ensemble"]
    assert quantiles[0, 0] < 0.01 * WEEKLY
    assert quantiles.max() < most
    assert "notes.silence" in keys(result)
    assert ("refusals.few_cases" in keys(result, "siru")) == (silent > 14)


def test_fast_growth_in_weekly_reports_is_not_taken_for_a_dump():
    new = reported_weekly(steady() * 3 ** (np.maximum(DAYS - 62, 0) / 7), since=0, weekday=6)
    assert history_of(series_of(new)).weekly[-1] == pytest.approx(new[-1])


@pytest.mark.parametrize("rate", [-0.03, 0.03])
def test_papers_models_continue_an_exponential_and_the_others_damp_it(rate):
    new = 5000 * np.exp(rate * np.arange(112))
    truth = new[84:].reshape(4, 7).sum(axis=1)
    made = by_model(forecast(series_of(new[:84].round())))
    for model in ["siru", "beta-daily", "beta-windowed", "exponentials"]:
        assert made[model][:, MEDIAN] == pytest.approx(truth, rel=0.08), model
    assert made["beta-phased"][0, MEDIAN] == pytest.approx(truth[0], rel=0.1)
    for model in ["ensemble", "damped-trend"]:
        share = np.log(made[model][1, MEDIAN] / new[77:84].sum()) / (14 * rate)
        assert 0.3 < share < 1, model


def test_a_population_slows_the_compartment_models_and_leaves_the_ensemble_alone():
    series = series_of((100 * np.exp(0.05 * DAYS)).round())
    boundless, bounded = forecast(series), forecast(series, population=1_500_000)
    assert (by_model(bounded)["ensemble"] == by_model(boundless)["ensemble"]).all()
    for model in ["siru", "beta-daily", "beta-windowed"]:
        assert by_model(bounded)[model][3, MEDIAN] < 0.9 * by_model(boundless)[model][3, MEDIAN]
        assert "notes.no_population" in keys(boundless, model) - keys(bounded, model)
    crowded = forecast(series, population=1000)
    assert all(keys(crowded, model) == {"refusals.small_population"} for model in COMPARTMENTAL)


def last_week(history):
    return from_point_forecast(history, np.full(4, history.weekly[-1]))


@pytest.mark.parametrize("volatility", [0.1, 0.35])
def test_past_errors_bring_coverage_towards_nominal(volatility):
    weeks = 1e6 * np.exp(np.cumsum(np.random.default_rng(2).normal(0, volatility, 250)))
    whole = history_of(series_of(np.append(0, np.repeat(weeks / 7, 7))))

    def miss(prior_weight):
        model = Rescaled(last_week, prior_weight)
        made = np.array([model(whole.earlier(7 * age)).quantiles[0] for age in range(240, 0, -1)])
        return abs(covers(made, weeks[-240:], 50).mean() - 0.5)

    assert miss(prior_weight=8) < miss(prior_weight=1e9) - 0.03


def test_a_point_forecast_gets_the_tails_of_students_t():
    assert intervals._student(LEVELS) == pytest.approx(stats.t.ppf(LEVELS, 4), abs=1e-7)


def test_a_runaway_curve_is_cut_and_says_so():
    history = history_of(series_of(steady()))
    logs, (note,) = from_point_forecast(history, np.array([7e3, 1e9, np.inf, np.inf]))
    assert (note.key, note.values["week"]) == ("notes.runaway", 2)
    assert np.expm1(logs[1:, MEDIAN]) == pytest.approx(4 * HORIZONS[1:] * WEEKLY, rel=0.05)
    with pytest.raises(NotEnoughData, match="not finite"):
        from_point_forecast(history, np.full(4, np.nan))


def test_intervals_widen_with_the_horizon():
    lower, upper = interval(
        by_model(forecast(series_of(steady()), models="ensemble"))["ensemble"], 90
    )
    assert (np.diff(upper - lower) > 0).all()


@settings(max_examples=8)
@given(st.lists(st.sampled_from([0, 0, 0, 1, 3, 40, -25, 900, 1e7]), min_size=15, max_size=30))
def test_any_counts_give_ordered_finite_quantiles_and_notes_in_both_languages(new):
    result = forecast(series_of(np.add(new, 1e3 * (np.arange(len(new)) == 0))))
    for quantiles in by_model(result).values():
        assert np.isfinite(quantiles).all()
        assert quantiles.min() >= 0
        assert np.diff(quantiles).min() >= 0
    refused = {note.model for note in result.notes if note.sentence.key.startswith("refusals")}
    assert refused == set(MODELS) - {"influenza-trend"} - set(by_model(result))
    assert all(say(note.sentence, "es") != say(note.sentence) for note in result.notes)


def test_every_model_has_a_name_in_both_languages():
    assert {f"models.{model}" for model in MODELS} <= set(read_catalogue(CATALOGUE))
    assert model_name("baseline", "es") == "Referencia plana"
    assert model_name("mine") == "mine"
