import datetime as dt
from functools import partial

import numpy as np
import pandas as pd
import pytest

from episur.core.errors import InputError
from episur.core.text import LANGUAGES
from episur.studies.chile_siru import figures, narrative
from episur.studies.chile_siru.quarantine import shares
from episur.studies.claims import count_results
from episur.studies.manifest import load_study

NAME = "chile-siru"
STUDY = load_study(NAME)
pytestmark = pytest.mark.xdist_group(NAME)


@pytest.fixture
def refit(bench, results):
    return partial(bench.run, analyses=["refit"])


@pytest.mark.parametrize(
    ("claim", "independent", "verdict"),
    [
        ("chi1", 2.40169, "not-printed"),
        ("chi2", 0.267486, "not-printed"),
        ("t0", -3.27558, "not-printed"),
        ("f_from_lethality", 0.006 / 0.020519, "reproduced"),
        ("total_day57", 48_724, "underspecified"),
    ],
)
def test_claims_agree_with_values_computed_independently(results, claim, independent, verdict):
    ours = results.claims[f"chile.{claim}"]
    assert ours.computed == pytest.approx(independent, rel=3e-5)
    assert ours.verdict == verdict


def test_the_printed_rates_give_millions_of_cases_and_no_rescaling_repairs_them(results):
    claim = results.claims["chile.printed_mu.cases_day73"]
    assert claim.computed == pytest.approx(5.1e6, rel=0.01)
    assert claim.verdict == "not-reproduced"
    assert min(reading.rmse for reading in results.fits.readings) > 1729


@pytest.mark.parametrize(("fraction", "rmse"), [(0.2, 141.7), (0.3, 143.0), (0.4, 144.4)])
def test_the_free_refit_reaches_the_independent_optimum(results, fraction, rmse):
    assert next(
        fit.free.rmse for fit in results.fits.fractions if fit.fraction == fraction
    ) == pytest.approx(rmse, abs=0.05)


def test_the_data_need_transmission_to_rise_at_times(results):
    fit = results.main_fit
    rates = [0.1382, -0.0288, 0.0165, -0.0823, 0.0854, -0.5527]
    assert fit.free.rates == pytest.approx(rates, abs=1e-4)
    assert fit.constrained.rmse == pytest.approx(1729, abs=1)
    assert list(fit.constrained.at_bound) == [False] + [True] * 5


@pytest.mark.parametrize("name", ["unreported", "presymptomatic", "rising_start"])
def test_an_initial_fall_does_not_count_as_a_peak(results, name):
    claim = results.claims[f"chile.double_peak.{name}"]
    assert (claim.computed, claim.verdict) == (1, "not-reproduced")


def test_another_authors_total_is_not_counted_nor_tested_to_one_case(results):
    rows = [claim for claim in results.claims.values() if "total_cases" in claim.fields]
    assert count_results(rows) == {"underspecified": 1}
    total = results.claims["chile.total_day57"]
    assert (total.role, total.tolerance) == ("quoted", pytest.approx(4309.5))


def test_figure_4_warns_that_its_end_rests_on_four_days(results):
    for axes in figures.fig4(results, STUDY.text("en")).figure.axes:
        assert axes.figure.legends[0].get_texts()[-1].get_text().endswith("rests on 4 days")


def test_the_intervals_end_on_the_papers_days(bench, results):
    table = bench.table("intervals", results)
    assert list(table["last_day"]) == [20, 30, 40, 50, 59, 69, 73]
    assert table["first_date"][1] == dt.date(2020, 3, 23)


def test_of_the_theorem_only_the_printed_bound_fails_on_chiles_orbit(bench, results):
    table = bench.table("theorem", results)
    assert list(table.loc[~table["holds"], "statement"]) == ["printed-bound"]
    assert results.claims["chile.theorem.susceptible_bound"].verdict == "misprint"


def test_cases_alone_leave_f_open_and_deaths_tie_it_to_the_lethality(bench, results):
    alone, low, likely, high = bench.table("fraction-estimates", results).itertuples()
    assert not alone.identified
    assert pd.isna([alone.value, alone.lower, alone.upper]).all()
    assert likely.value == pytest.approx(0.006 * 22_016 / 368)
    assert low.upper < likely.lower < likely.upper < high.lower


def test_the_usual_intervals_of_least_squares_are_far_narrower_than_the_bootstraps(bench, results):
    table = bench.table("rate-intervals", results).eval("width = upper - lower")
    widths = table.pivot(index="rate", columns="method", values="width")
    assert (widths["bootstrap"] > 2 * widths["least-squares"]).all()


def test_transmission_falls_within_days_of_the_first_large_quarantine(bench, results):
    table = bench.table("change-points", results)
    (change,) = table[table["shift_date"] == dt.date(2020, 3, 27)].itertuples()
    assert change.direction == "down"
    assert abs((change.date - change.shift_date).days) <= 4


def test_the_likelihood_at_the_papers_breaks_recovers_planted_rates(results, bench, refit):
    rates = [0.12, -0.03, 0.02, -0.05, 0.04, -0.1]
    planted = refit(stated_rates=rates).main_fit.printed.curve["cumulative_reported"]
    cases = np.round(planted)
    other = refit(results.data["series"].assign(cases=cases), analyses=["evidence"], draws=40)
    table = bench.table("rate-intervals", other).query("method == 'negative-binomial'")
    assert list(table["value"]) == pytest.approx(rates, abs=0.005)


def test_rates_that_follow_the_data_change_the_verdict_and_the_headline(results, bench, refit):
    other = refit(stated_rates=list(results.main_fit.free.rates))
    assert other.claims["chile.printed_mu.cases_day73"].verdict == "reproduced"
    assert "do not reproduce" in bench.said(results)[0]
    assert "close to the paper's 37,040" in bench.said(other)[0]


def test_twice_the_deaths_halve_f_and_change_its_verdict_and_sentence(results, bench, refit):
    other = refit(results.data["series"].eval("deaths = 2 * deaths"))
    before, after = (each.claims["chile.f_from_lethality"] for each in (results, other))
    assert after.computed == pytest.approx(before.computed / 2)
    assert after.verdict == "not-reproduced"
    assert any(
        "is not reproduced: reported lethality was 4.10%" in line for line in bench.said(other)
    )


def test_gaps_and_a_correction_barely_move_the_results(results, bench, refit):
    series = results.data["series"].drop(index=[0, 10, 11, 47, 56])
    series.loc[40, "cases"] = series.loc[39, "cases"] - 20
    other = refit(series, analyses=[name for name in STUDY.analyses if name != "theory"])
    for claim in ("total_day57", "f_from_lethality"):
        before, after = (each.claims[f"chile.{claim}"].computed for each in (results, other))
        assert after == pytest.approx(before, rel=0.02)
    for name in STUDY.tables:
        assert len(bench.table(name, other))
    assert not any("nan " in line for line in bench.said(other))


def test_rates_that_overflow_are_held_at_the_solvers_ceiling_and_say_so(results, refit):
    assert not results.main_fit.printed.runs_away
    assert refit(stated_rates=[-1] * 6).main_fit.printed.runs_away


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda series: series[:60], "needs cumulative cases on 2020-05-14"),
        (lambda series: series[:0], "needs cumulative cases"),
        (lambda series: series.drop(index=range(30, 40)), "from 2020-04-02 to 2020-04-11"),
        (lambda series: series.assign(deaths=np.nan), "needs cumulative deaths on 2020-04-28"),
        (lambda series: series.assign(deaths=0.0), "one count is zero"),
        (lambda series: series.assign(cases=5.0), "do not grow"),
        (lambda series: series.eval("cases = 1000 * cases"), "more infections than"),
    ],
)
def test_a_series_that_cannot_serve_is_refused_with_its_cause(results, refit, damage, cause):
    with pytest.raises(InputError, match=cause):
        refit(damage(results.data["series"]))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"main_fraction": 0.25}, "one of `fractions`"),
        ({"stated_rates": [0.1]}, "one rate for each"),
        ({"breaks": ["2020-06-01"], "stated_rates": [0]}, "outside the study's dates"),
        ({"breaks": ["2020-04-31"], "stated_rates": [0]}, "must be a date"),
        ({"breaks": ["2020-04-02", "2020-04-01"], "stated_rates": [0, 0]}, "in order"),
        (
            {
                "plateau": {
                    "from": "2020-04-01",
                    "to": "2020-04-05",
                    "hidden_reproduction_numbers": [2],
                    "periods": 1,
                }
            },
            "must span an illness",
        ),
    ],
)
def test_settings_at_odds_with_each_other_are_refused(refit, changes, cause):
    with pytest.raises(InputError, match=rf"chile-siru\.yaml.*{cause}"):
        refit(**changes)


def test_partial_quarantines_widen_the_share_from_a_lower_to_an_upper_bound():
    row = {"date": pd.Timestamp("2020-04-01"), "whole_comuna": 10, "urban_area": 20, "sector": 30}
    table = pd.DataFrame([row | {"population": 200}])
    assert list(shares(table).iloc[0]) == [5, 15, 30]
    for faulty in (table.assign(population=50), table.assign(sector=-1)):
        with pytest.raises(InputError, match="the quarantines of 2020-04-01"):
            shares(faulty)


def test_figure_4_draws_unreported_cases_in_the_proportion_that_f_sets(results):
    drawn = figures.fig4(results, STUDY.text("en")).data
    share = drawn["cumulative_reported"] / drawn.eval("cumulative_reported + cumulative_unreported")
    assert set(drawn["fraction"]) == {0.2, 0.3, 0.4}
    np.testing.assert_allclose(share, drawn["fraction"])


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_header_cell_and_caption_is_worded(bench, results, language):
    text, values = STUDY.text(language), narrative.values(results)
    for name in STUDY.tables:
        table = bench.table(name, results)
        cells = table.drop(columns="symbol", errors="ignore").to_numpy().ravel()
        explained = {"identified", "follows_shift"} & set(table)
        assert table[table[list(explained)].all(axis=1)].notna().all(axis=None)
        assert [key for key in table if f"columns.{key}" not in text] == []
        assert [c for c in cells if isinstance(c, str) and f"cells.{c}" not in text] == []
        assert text(f"tables.{name}.caption", **values)
    for name in STUDY.figures:
        assert text(f"figures.{name}.caption", **values) != text(f"figures.{name}.alt", **values)
    assert len(set(bench.said(results, language))) == len(bench.said(results, language))
