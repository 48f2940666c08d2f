import datetime as dt
import json

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.analyses.follow_ups.beta.result import BetaFollowUp

PEOPLE = 2e6
DAYS = np.arange(121)
DATES = pd.date_range("2021-01-04", periods=len(DAYS))
RATES = {f"rate_{k}": rate for k, rate in enumerate(np.linspace(0.22, 0.06, 15))}


@pytest.fixture(scope="module")
def epidemic():
    """SIR's own counts, with recoveries dated as the paper subtracts them."""
    course = api.WindowedBetaModel(PEOPLE).course({"log_initial": np.log(50), **RATES}, len(DAYS))
    cases = PEOPLE - course.susceptible
    counts = {"cases": cases[:-1], "deaths": 0, "recovered": (cases - course.active)[1:]}
    table = pd.DataFrame({**counts, "active": course.active[:-1]})
    return table.round().assign(place="here", date=DATES)


def follow_up(table, days=60, **settings):
    settings = {"population": PEOPLE, "end": DATES[days - 1]} | settings
    [made] = api.follow_up("beta", table, **settings)
    return made


def keys(sentences):
    return [sentence.key for sentence in sentences]


def test_a_window_in_mid_epidemic_recovers_the_true_rates(epidemic):
    made = follow_up(epidemic, 121, start=DATES[80])
    fitted = made.result.proposals.forms["proposal3"].fit.parameters
    assert epidemic["recovered"][80] > 0.02 * PEOPLE
    assert [fitted[f"rate_{k}"] for k in range(5)] == pytest.approx(
        [*RATES.values()][10:], rel=1e-3
    )
    assert np.exp(fitted["log_initial"]) == pytest.approx(epidemic["active"][80], rel=1e-3)
    assert "under_way" in keys(made.result.notes)


def test_without_recoveries_active_cases_are_estimated_and_it_says_so(epidemic):
    made = follow_up(epidemic[["place", "date", "cases"]])
    np.testing.assert_allclose(made.result.proposals.active, epidemic["active"][:60], rtol=0.02)
    assert any("estimated from new cases" in note for note in made.notes)
    assert made.result.proposals.phases.recovery_rate == 1 / 14
    legend = made.presentation.figures["fig2"]().figure.legends[0]
    assert "estimated from new cases" in legend.texts[0].get_text()


def test_the_datas_own_active_cases_serve_where_recoveries_are_missing(epidemic):
    halved = epidemic.drop(columns="recovered").assign(active=epidemic["active"] // 2)
    found = follow_up(halved).result.proposals
    assert found.source == "reported"
    assert found.active.tolist() == halved["active"][:60].tolist()


def test_a_file_of_active_cases_alone_is_read_as_a_stock(epidemic, tmp_path):
    epidemic[["date", "active"]].to_csv(tmp_path / "active.csv", index=False)
    found = follow_up(tmp_path / "active.csv", unit="stock").result.proposals
    assert found.active.tolist() == epidemic["active"][:60].tolist()


@pytest.mark.parametrize("last_counted", [0, 85])
def test_recoveries_that_stop_being_counted_are_not_used_unless_asked_for(epidemic, last_counted):
    recovered = epidemic["recovered"].clip(upper=epidemic["recovered"][last_counted])
    stalled = epidemic.drop(columns="active").assign(recovered=recovered)
    made = follow_up(stalled, 121, start=DATES[90])
    assert made.result.proposals.source == "cases"
    assert "recoveries.stalled" in keys(made.result.notes)
    forced = follow_up(stalled, 121, start=DATES[90], active_from="recoveries")
    assert forced.result.proposals.source == "recoveries"


def test_phases_are_estimated_unless_given(epidemic):
    assert "phases.estimated" in keys(follow_up(epidemic).result.notes)
    given = follow_up(epidemic, breaks=[DATES[12].date(), DATES[31].date()])
    assert given.presentation.numbers["line_start_day"] == 12
    assert given.presentation.numbers["parabola_start"] == dt.date(2021, 2, 4)
    with pytest.raises(api.NotEnoughData, match="must lie from 5 January 2021 to 2 March 2021"):
        follow_up(epidemic, breaks=["2021-01-20", "2021-03-04"])


def test_ten_days_give_proposals_1_and_3_and_say_why_not_2(epidemic):
    made = follow_up(epidemic, 10)
    assert made.result.errors["variant"].tolist() == ["proposal1", "proposal3"]
    assert "phases.too_short" in keys(made.result.notes)
    assert not {"fig3", "fig4", "fig5"} & made.presentation.figures.keys()
    assert all(len(draw().data) for draw in made.presentation.figures.values())


def test_a_mass_discharge_is_flagged_on_every_proposal(epidemic):
    discharged = np.where(DAYS >= 40, 0.9 * epidemic["active"][41], 0).round()
    recovered = np.maximum(
        epidemic["recovered"], epidemic["recovered"][40] * (DAYS >= 40) + discharged
    )
    made = follow_up(epidemic.assign(recovered=recovered), 50)
    assert all(made.result.flagged.values())
    assert "at_bound.rates" in keys(made.result.flagged["proposal1"])
    assert made.presentation.tables["meda"]["flagged"].all()


def test_weekly_reports_are_filled_and_an_unknown_population_is_noted(epidemic):
    made = follow_up(epidemic[::7], population=None)
    assert {"filled", "no_population"} <= {*keys(made.result.notes)}
    assert made.result.curves.notna().all(axis=None)


def test_a_population_below_the_cases_is_refused(epidemic):
    with pytest.raises(api.NotEnoughData, match="must exceed the cases"):
        follow_up(epidemic, population=100)


def test_a_result_is_the_same_once_saved_and_loaded(epidemic, tmp_path):
    result = follow_up(epidemic).result
    result.save(tmp_path, "beta")
    loaded = BetaFollowUp.load(tmp_path, "beta")
    assert loaded.proposals.first == result.proposals.first
    assert (
        loaded.proposals.phases.parameters.line_start
        == result.proposals.phases.parameters.line_start
    )
    assert (loaded.notes, loaded.warnings) == (result.notes, result.warnings)


def test_nothing_written_speaks_of_the_papers_own_results(epidemic, tmp_path):
    made = follow_up(epidemic, out=tmp_path, dpi=72)
    contents = json.loads((tmp_path / "follow-up.json").read_text())
    assert {f"fig{k}" for k in range(1, 9)} < contents["figures"].keys()
    words = " ".join(p.read_text() for kind in ("tex", "csv") for p in tmp_path.rglob(f"*.{kind}"))
    for name in ("fig1", "fig5"):
        legend = made.presentation.figures[name]().figure.legends[0]
        words += " ".join(label.get_text() for label in legend.texts)
    assert not any(word in words.lower() for word in ("publi", "printed", "argentin", "paper"))
