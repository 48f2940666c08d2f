import datetime as dt
import json

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.analyses.fits import FITS
from episur.analyses.follow_ups.siru.result import SiruFollowUp
from episur.cli import main
from episur.config.checks import build
from episur.pipeline.settings import PlaceEntry
from episur.studies.chile_siru import refit

NAME, PEOPLE = "chile-siru", 10_000_000
DAYS = np.arange(1.0, 91)
DATES = pd.date_range("2020-11-01", periods=len(DAYS))


def wave():
    """An epidemic under way, whose transmission starts to rise on day 25 and to fall on day 50."""
    model = api.SiruModel([25, 50], PEOPLE, start_day=1)
    truth = model.make_params(cases_0=5e4, log_I_0=9, log_tau_0=-2.6, mu_1=-0.03, mu_2=0.03)
    return model.trajectory(truth, DAYS)


def follow(cases, out=None, **settings):
    table = pd.DataFrame({"date": DATES, "cases": np.round(cases)}).dropna()
    [made] = api.follow_up(
        "siru", table, out, **{"population": PEOPLE, "fractions": [0.3]} | settings
    )
    return made


def keys(sentences):
    return [each.key for each in sentences]


def test_with_the_paper_s_settings_a_follow_up_gives_the_study_s_numbers(bench, root):
    settings, folder = bench.settings(), root / "data/raw/chile"
    series = pd.read_csv(folder / "chile.csv", parse_dates=["date"])[:73]
    study = refit.analyse({"series": series}, settings)
    [made] = api.follow_up(
        "siru",
        folder / "chile.csv",
        end=settings.data.last,
        breaks=settings.breaks,
        population=settings.model.population,
        side_tables={"quarantine": folder / "context/quarantine.csv"},
    )
    for ours in made.result.fits.fractions:
        assert ours.growth == study["early-growth"]
        for name, run in ours.runs.items():
            assert run.rates == pytest.approx(study[ours.variant].runs[name].rates, abs=1e-9)
    assert made.result.errors["rmse"].round(1).tolist() == [141.7, 143.0, 144.4]
    assert made.result.fits.lethality == study["lethality"][1:]
    assert not made.warnings
    assert list(made.presentation.figures) == ["fig1", "fig3", "fig4", "refits"]
    assert "printed" not in made.presentation.tables["rates"]


def test_in_mid_epidemic_the_breaks_the_start_and_the_unreported_are_recovered(tmp_path):
    truth = wave()
    result = follow(truth["cumulative_reported"]).result
    assert keys(result.notes)[:2] == ["start.under_way", "breaks.estimated"]
    days = [result.fits.calendar.day(date) for date in result.fits.breaks]
    assert days[:2] == pytest.approx([25, 50], abs=3)
    assert len(days) <= 3
    assert np.log(result.fits.main.I0) == pytest.approx(9, abs=0.1)
    unreported = result.curves["cumulative_unreported"].to_numpy()
    assert unreported == pytest.approx(truth["cumulative_unreported"], rel=0.01)
    assert not result.warnings
    result.save(tmp_path, "siru")
    assert SiruFollowUp.load(tmp_path, "siru").fits.breaks == result.fits.breaks


def test_weekly_reports_are_fitted_on_their_own_dates():
    result = follow(np.where(DAYS % 7 == 1, wave()["cumulative_reported"], np.nan)).result
    assert len(result.curves) == 13
    assert result.errors["rmse"].item() < 0.01 * np.ptp(result.curves["observed"])


@pytest.mark.parametrize("language", ["en", "es"])
def test_what_needs_quarantines_or_deaths_is_left_out_with_a_note(tmp_path, language):
    made = follow(wave()["cumulative_reported"], tmp_path, language=language, dpi=72)
    assert sorted(p.stem for p in tmp_path.glob("figures/*.png")) == ["fig1", "fig4", "refits"]
    assert any("fig3" in note for note in made.notes)
    assert not (tmp_path / "tables/lethality.csv").exists()
    contents = json.loads((tmp_path / "follow-up.json").read_text())
    assert "Navas" not in json.dumps(contents | {"title": ""})


def test_a_curve_that_cannot_follow_a_backlog_says_so():
    cases = wave()["cumulative_reported"]
    made = follow(cases + np.ptp(cases) * (DAYS > 45))
    assert made.result.flagged["f0.3"]
    assert made.presentation.variants["fig4"] == ["f0.3"]


def test_a_rate_that_the_data_do_not_identify_says_so():
    noise = np.random.default_rng(0).normal(0, 300, len(DAYS))
    breaks = [DATES[day].date() for day in (24, 49, 86, 87, 88)]
    made = follow(wave()["cumulative_reported"] + noise, breaks=breaks)
    assert {"not_identified", "on_bound"} & set(keys(made.result.warnings))
    assert "January 2021" in made.warnings[-1]


def test_a_start_from_which_nobody_is_infected_does_not_identify_transmission():
    made = follow(5e4 - 1e4 * np.exp(-DAYS / 5), breaks=[])
    assert "start_not_identified" in keys(made.result.warnings)


def test_a_fraction_that_needs_more_people_than_there_are_gets_no_fit():
    cases = wave()["cumulative_reported"]
    made = follow(cases, fractions=[0.01, 0.3])
    assert made.result.flagged == {"f0.3": []}
    assert any("no fit at f = 0.01" in each for each in [*made.warnings, *made.notes])
    with pytest.raises(api.NotEnoughData, match="more infections"):
        follow(cases, fractions=[0.01])


def test_with_no_break_and_no_population_transmission_is_constant():
    made = follow(1e4 * np.exp(0.02 * DAYS), breaks=[], population=None)
    assert made.result.fits.main.free.rmse < 5
    assert {"breaks.none", "no_population"} <= set(keys(made.result.notes))
    assert "rates" not in made.presentation.tables


def test_a_break_outside_the_dates_is_refused():
    with pytest.raises(api.InputError, match="outside the dates fitted"):
        follow(wave()["cumulative_reported"], breaks=[dt.date(2020, 3, 1)])


def test_breaks_reach_a_fit_from_the_command_line_and_from_config(root, tmp_path):
    file, date = root / "data/raw/chile/chile.csv", "2020-04-21"
    flags = ["--population", "19458310", "--from", "2020-04-01", "--breaks", date]
    main(["fit", "siru", str(file), *flags, "--out", str(tmp_path)])
    record = json.loads((tmp_path / "fit.json").read_text())
    assert [change["date"] for change in record["change_points"]] == [date]
    place = build(PlaceEntry, {"fit": {"breaks": [date]}})
    assert list(map(str, place.settings_for(FITS["siru"]).breaks)) == [date]
