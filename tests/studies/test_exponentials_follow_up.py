import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.analyses.follow_ups.exponentials.result import ExponentialsFollowUp
from episur.core.outputs import to_json

DAYS = np.arange(60)


def follow_up(cases, **settings):
    table = pd.DataFrame({"date": pd.date_range("2021-01-01", periods=len(cases)), "cases": cases})
    [made] = api.follow_up("exponentials", table.dropna(), **settings)
    return made


def drawn_text(made, name):
    return " ".join(
        text.get_text() for text in made.presentation.figures[name]().figure.axes[0].texts
    )


@pytest.fixture(scope="module")
def later():
    """Two true terms, from well into an epidemic, with a gap."""
    cases = np.random.default_rng(1).normal(
        5e4 * np.exp(0.01 * DAYS) - 3e4 * np.exp(-0.08 * DAYS), 20
    )
    return follow_up(
        np.where(DAYS == 20, np.nan, cases.round()), start="2021-01-11", holdout_days=7
    )


@pytest.fixture(scope="module")
def dumped():
    """Steady cases, and then a backlog that no sum can follow."""
    return follow_up(10 * DAYS[:20] + 5 + 5000 * (DAYS[:20] > 9), terms=2, language="es")


def test_a_window_that_starts_mid_epidemic_recovers_its_terms_and_says_what_they_carry(later):
    assert later.result.preferred_terms == 2
    rates = [term.rate for term in later.result.fits.k2.terms]
    assert rates == pytest.approx([-0.08, 0.01], rel=0.02)
    assert not later.result.flagged["k2"]
    assert "mid_epidemic" in {note.key for note in later.result.notes}
    assert "delay" not in later.presentation.tables


def test_curves_have_every_day_with_a_report_and_the_test_holds_out_the_last(later):
    curves, holdout = later.result.curves, later.result.fits.holdout
    assert curves.groupby("variant").size().to_dict() == dict.fromkeys(["k1", "k2", "k3", "k4"], 49)
    assert (str(holdout.last_fitted), holdout.scored_days) == ("2021-02-22", 7)
    assert later.presentation.numbers["prediction_error"] < 0.1


def test_spare_terms_are_flagged_in_the_record_and_on_the_figure(later):
    assert "not identified" in later.result.fits.k4.warnings[0]
    assert later.result.flagged["k4"]
    assert "not identified" in drawn_text(later, "fig4")


def test_a_sum_that_strays_says_so_in_the_record_and_on_the_figure(dumped):
    assert all(flags[0].key.startswith("strays") for flags in dumped.result.flagged.values())
    assert dumped.presentation.figures["fig1"]().warnings == dumped.warnings[:1]


def test_a_given_number_of_terms_is_preferred(dumped):
    assert list(dumped.presentation.tables["terms"].chosen) == [False, True, False, False]


def test_a_window_too_short_to_test_keeps_its_fits_and_says_what_is_left_out(dumped):
    assert set(dumped.presentation.figures) == {"fig1", "fig2", "fig3", "fig4"}
    assert "follow_up.left_out.prediction" in {each.key for each in dumped.presentation.left_out}


@pytest.mark.parametrize("series", ["positive_tests", "active"])
def test_figures_of_a_series_that_the_data_lack_are_left_out_with_a_note(series):
    made = follow_up(10.0 + 10 * DAYS[:12], figure_series=series, holdout_days=0)
    assert not made.presentation.figures
    assert any("Figs. 1 to 4 are left out" in note for note in made.notes)
    assert made.result.errors.rmse.iloc[1] == pytest.approx(0, abs=1e-6)


def test_active_cases_are_cases_less_deaths_and_recoveries():
    t, dates = DAYS[:12], pd.date_range("2021-01-01", periods=12)
    table = pd.DataFrame({"date": dates, "cases": 9 + 30 * t, "deaths": t, "recovered": t**2})
    [made] = api.follow_up("exponentials", table, figure_series="active")
    assert list(made.presentation.figures["fig3"]().data.observed) == list(9 + 29 * t - t**2)
    assert made.result.curves.observed.max() == table.cases.max()


def test_a_result_survives_saving(later, tmp_path):
    later.result.save(tmp_path, "exponentials")
    loaded = ExponentialsFollowUp.load(tmp_path, "exponentials")
    assert to_json(loaded.fits) == to_json(later.result.fits)


def test_nothing_written_speaks_of_the_notes_claims(later, tmp_path):
    later.write(tmp_path)
    written = " ".join(path.read_text() for path in tmp_path.rglob("*.tex")).lower()
    assert "sum of three exponentials" in written
    assert not any(word in written for word in ("note", "claim", "printed"))
