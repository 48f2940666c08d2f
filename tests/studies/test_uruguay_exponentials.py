from dataclasses import replace
from importlib import import_module

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.analyses.follow_ups.exponentials.ordinary import fit_with_delay
from episur.analyses.follow_ups.exponentials.prediction import HoldoutSplit, holdout
from episur.core.errors import InputError
from episur.core.text import LANGUAGES
from episur.families.exponentials.exponential_sums import fit_sum
from episur.studies.manifest import load_study
from episur.studies.uruguay_exponentials import narrative, regimes, sums, tables
from episur.studies.uruguay_exponentials.backtest import backtest
from episur.studies.uruguay_exponentials.settings import HoldoutPlan

NAME = "uruguay-exponentials"
STUDY = load_study(NAME)
pytestmark = pytest.mark.xdist_group(NAME)


PLAN = HoldoutPlan(fitted_days=21, predicted_days=14, backtest_terms=2)


@pytest.fixture(scope="module")
def altered(bench, results):
    """Counts that are a true sum of exponentials, with gaps, no active cases and an early end."""
    series, t = results.data["series"].iloc[:37].assign(active=np.nan), np.arange(37)
    curve = 4e5 * np.exp(0.01 * t) - 6e5 * np.exp(-0.08 * t) + 2.1e5 * np.exp(-0.3 * t)
    return bench.run(series.assign(cases=curve.round()).drop([5, 17, 30]))


def daily(values):
    return pd.Series(values, pd.date_range("2020-03-13", periods=len(values)), dtype=float)


def test_the_fits_agree_with_independent_values(results):
    table = tables.terms(results)
    assert list(table.r2) == pytest.approx([0.84636, 0.99386, 0.9986, 0.9987], abs=2e-5)
    assert list(table.holdout_error[:3]) == pytest.approx([112, 20, 111], abs=0.5)
    assert list(table.chosen) == [False, False, True, False]


def test_the_prediction_is_judged_by_the_notes_own_method_and_holds(results):
    for terms in (2, 3, 4):
        assert results.claims[f"uruguay.k{terms}.holdout_error"].verdict == "reproduced"
    assert results.claims["uruguay.k3.holdout_error"].computed == pytest.approx(3.4, abs=0.05)
    assert narrative.findings(results)[0].key == "headline.held"


def test_the_global_optimum_stands_beside_the_ordinary_fit_as_our_own_finding(results):
    three = tables.ordinary(results).iloc[2]
    assert (three.sse, three.least_sse) == pytest.approx((1233, 1203), abs=0.5)
    assert three.holdout_error == pytest.approx(111, abs=0.5)
    assert "finding.optimum" in {sentence.key for sentence in narrative.findings(results)}


def test_lmfit_makes_each_headline_fit_from_the_models_guess(results):
    for fit in results.fits.sums.values():
        assert fit.found_by == "lmfit"
        assert fit.statistics.sse < 0.99 * fit.guess_sse


def test_on_active_cases_the_ordinary_fit_predicts_far_better_than_the_optimum(results):
    three = tables.sensitivity(results).query("series == 'active' and terms == 3").iloc[0]
    assert (three.ordinary_error, three.holdout_error) == pytest.approx((13, 666), abs=0.6)


def test_a_setting_draws_the_figures_on_active_cases_and_the_captions_follow(results, altered):
    settings, text = replace(results.settings, figure_series="active"), STUDY.text("en")
    on_active = replace(results, settings=settings)
    drawn = STUDY.figure("fig3")(on_active, text).data
    assert list(drawn.observed) == list(results.data["series"].active[:39])
    caption = text("figures.fig3.caption", **narrative.values(on_active))
    assert "active cases: R² = 0.9695" in caption
    with pytest.raises(InputError, match="too few days"):
        STUDY.figure("fig3")(replace(altered, settings=settings), text)


def test_a_follow_up_with_the_notes_dates_and_settings_gives_the_studys_numbers(results, root):
    [made] = api.follow_up(
        "exponentials",
        root / "data/raw/uruguay/uruguay.csv",
        end="2020-04-20",
        fitted_days=21,
        side_tables={"positive-tests": root / "data/raw/uruguay/context/positive-tests.csv"},
        seed=1,
    )
    assert set(made.presentation.tables["sensitivity"].series) == {"cases", "positive_tests"}
    for name in ("terms", "parameters", "ordinary", "delay", "sensitivity"):
        own = made.presentation.tables[name]
        pd.testing.assert_frame_equal(own, STUDY.table(name)(results)[own.columns][: len(own)])


def test_the_figure_of_prediction_names_the_sums_that_stray_on_the_days_fitted(results):
    assert [row.strays for row in results.fits.ordinary_holdout[:4]] == [True, False, False, False]
    [warning] = STUDY.figure("prediction")(results, STUDY.text("en")).warnings
    assert "K = 1," in warning


def test_a_reporting_delay_improves_every_fit_as_footnote_8_says(results):
    assert (tables.delay(results).aicc_gain > 0).all()
    assert results.claims["uruguay.k3.delay_gain"].verdict == "reproduced-with-reading"


@pytest.mark.parametrize("mean", [0, 5])
def test_a_planted_delay_is_recovered_and_none_is_clear_without_one(mean):
    random, days = np.random.default_rng(1), np.arange(40.0)
    cases = 600 * np.exp(0.01 * days) - 500 * np.exp(-0.1 * days)
    delays = np.bincount(random.gamma(4, mean / 4, 100_000).round().astype(int)) / 100_000
    reported = np.convolve(cases, delays)[:40] + random.normal(0, 2, 40)
    found = fit_with_delay(fit_sum(days, reported, 2))
    assert (found.aicc_gain > 5) == (mean > 0)
    assert found.mean_delay == pytest.approx(mean, abs=0.5)


def test_only_identified_parameters_have_intervals(results):
    table = tables.parameters(results)
    assert {"identified", "merged"} <= set(table.status)
    assert (table.rate_lower.notna() == (table.status == "identified")).all()


def test_the_model_loses_to_the_baseline_in_uruguay_and_the_report_says_so(results):
    table = tables.backtest(results)
    assert (table.origins == 19).all()
    assert (table.median_error > table.baseline_error).all()
    said = {sentence.key for sentence in narrative.findings(results)}
    assert {"finding.recent.loses", "finding.all.loses"} <= said


def test_data_that_are_three_exponentials_change_the_verdicts_and_the_sentences(altered):
    rates = [term.rate for term in altered.fits.k3.terms]
    assert rates == pytest.approx([-0.3, -0.08, 0.01], rel=1e-3)
    assert altered.claims["uruguay.k3.distinct_negative_rates"].verdict == "reproduced"
    said = {sentence.key for sentence in narrative.findings(altered)}
    assert {"headline.held", "finding.recent.wins", "finding.leading.not_zero"} <= said
    assert "finding.merged" not in said


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_short_series_with_gaps_still_gives_every_sentence_and_figure(bench, altered, language):
    study = load_study(NAME)
    text, figures = study.text(language), import_module(study.module("figures"))
    assert all(bench.said(altered, language))
    assert all(len(getattr(figures, name)(altered, text).data) for name in study.figures)
    assert bench.table("sensitivity", altered).status.iloc[-1] == "too_few_counts"


def test_the_linear_model_holds_until_the_susceptible_run_down(results):
    fast = pd.DataFrame(
        vars(results.fits.linearised["fast"]), columns=["susceptible", "full", "linearised"]
    )
    ratio = (fast.linearised / fast.full)[1:]
    assert list(ratio[fast.susceptible > 0.995]) == pytest.approx(
        [1] * sum(fast.susceptible[1:] > 0.995), abs=0.02
    )
    assert ratio.iloc[-1] > 5


def test_a_prediction_sees_nothing_after_its_origin():
    cases = daily(np.cumsum(np.random.default_rng(0).poisson(20, 40)))
    doubled = cases.where(cases.index <= "2020-04-02", 2 * cases)
    first, second = (holdout(HoldoutSplit(each[:35], 21), 2) for each in (cases, doubled))
    assert np.array_equal(first.curves, second.curves)
    widths = [
        [row.band_width * each.iloc[34] for row in backtest(each, "2020-04-02", PLAN, 0.9)]
        for each in (cases, doubled)
    ]
    assert len(widths[0]) == 4
    assert widths[0] == pytest.approx(widths[1])


def test_the_baseline_is_exact_when_new_cases_are_steady():
    rows = backtest(daily(10 * np.arange(1, 37)), "2020-04-20", PLAN, 0.9)
    assert [row.baseline_error for row in rows] == pytest.approx([0] * 8, abs=1e-9)


def test_a_planted_change_of_regime_is_dated_and_is_seen_only_afterwards(results):
    t = np.arange(39)
    new = np.random.default_rng(1).poisson(
        300 * np.exp(0.1 * np.minimum(t, 20) - 0.1 * np.maximum(t - 20, 0))
    )
    series = daily(np.cumsum(new)).rename_axis("date").reset_index(name="cases")
    found = regimes.analyse({"series": series}, results.settings)
    (change,) = found["regimes"]["change_points"]
    assert "2020-04-01" <= change["date"] <= "2020-04-03"
    seen = min(day.date for day in found["detection"] if day.changes)
    assert pd.Timestamp("2020-04-02") < seen <= pd.Timestamp("2020-04-12")


@pytest.mark.parametrize(("days", "cause"), [(8, "at least 11 days"), (20, "test of prediction")])
def test_a_series_too_short_for_the_study_is_refused_with_the_cause(results, days, cause):
    data = {**results.data, "series": results.data["series"].iloc[:days]}
    with pytest.raises(InputError, match=cause):
        sums.analyse(data, results.settings)


def test_the_seir_model_fits_no_better_than_the_constant_and_two_terms_that_contain_it(results):
    fixed, free = results.fits.seir.values()
    assert fixed.sse > free.sse > 0.999 * results.fits.k2_constant.statistics.sse
    assert "extension.fading" in {sentence.key for sentence in narrative.extension(results)}
