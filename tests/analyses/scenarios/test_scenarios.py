"""Scenarios, held to closed forms and to epidemics that the tests simulate themselves."""

import datetime as dt
import json

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import brentq

from episur import api
from episur.analyses.scenarios.course import effects
from episur.analyses.scenarios.settings import ScenarioSettings
from episur.cli import main
from episur.models.renewal import project

PEOPLE = 5_000_000
DATES = pd.date_range("2023-01-02", periods=70)
TOMORROW, SOON = dt.date(2023, 3, 13), dt.date(2023, 3, 20)
GENERATION = (5, 2)
GROWTH = 0.05
R = (1 + GROWTH * 2**2 / 5) ** (5 / 2) ** 2


def counts(**series):
    rows = [
        pd.DataFrame({"quantity": name, "date": DATES, "value": each})
        for name, each in series.items()
    ]
    return pd.concat(rows).assign(place="Aland", days=1)


CASES = np.round(100 * np.exp(GROWTH * np.arange(70)))
GROWING = counts(cases=CASES, deaths=np.round(CASES / 50))


def run(*changes, data=GROWING, **options):
    return api.scenario(
        data, population=PEOPLE, changes=changes, generation_time=GENERATION, **options
    )


def courses(found, quantity="new_cases"):
    own = found.table[found.table["quantity"] == quantity].set_index("date")
    return (
        own[own["scenario"] == name][["value", "lower", "upper"]]
        for name in ("unchanged", "changed")
    )


def final_share(r):
    return brentq(lambda share: share + np.expm1(-r * share), 1e-6, 1)


@pytest.mark.parametrize("date", [SOON, dt.date(2023, 2, 20)])
def test_no_change_gives_no_difference(date):
    found = run((date, 1.0), admitted=0.1)
    for quantity in ("new_cases", "new_deaths", "beds", "r"):
        pd.testing.assert_frame_equal(*courses(found, quantity), check_exact=True)
    assert vars(found.summary.averted) == {"value": 0, "lower": 0, "upper": 0}


@pytest.mark.parametrize("delay", [None, (4, 2)])
@pytest.mark.parametrize("date", [SOON, dt.date(2023, 2, 20)])
def test_nothing_moves_before_the_date_and_r_moves_on_it(date, delay):
    found, day = run((date, 0.6), delay=delay), pd.Timestamp(date)
    for quantity in ("new_cases", "new_deaths", "r"):
        unchanged, changed = (each[each.index < day] for each in courses(found, quantity))
        assert len(unchanged) >= 28
        pd.testing.assert_frame_equal(unchanged, changed, check_exact=True)
    unchanged, changed = courses(found, "r")
    assert changed.loc[day, "value"] / unchanged.loc[day, "value"] == pytest.approx(0.6, rel=1e-3)


@pytest.mark.parametrize("r", [1.3, 2.0, 4.0])
def test_the_equations_meet_the_final_size_relation(r):
    weights, days = np.array([[0, 0.2, 0.5, 0.3]]), 600
    rate = np.full((1, days), r / 1e9)
    infections, _ = project(np.ones((1, 1)), np.zeros(days + 1), np.array([1e9]), weights, rate)
    assert infections.sum() / 1e9 == pytest.approx(final_share(r), rel=1e-6)


def test_the_final_size_from_counts_meets_the_closed_form():
    people = 10**10
    options = {"population": people, "generation_time": GENERATION, "days": 1200}
    found = api.scenario(GROWING, changes=[(TOMORROW, 1.5)], **options)
    today = api.rt(GROWING, generation_time=GENERATION, last_days=1).summaries[0].r.value
    assert today == pytest.approx(R, rel=0.04)
    for outcome, r in ((found.summary.unchanged, today), (found.summary.changed, 1.5 * today)):
        assert outcome.total.value / people == pytest.approx(final_share(r), rel=0.01)


def test_it_starts_from_the_r_that_rt_gives():
    today = api.rt(GROWING, generation_time=GENERATION, last_days=1).summaries[0].r
    unchanged, _ = courses(run((SOON, 0.5)), "r")
    expected = [today.value, today.lower, today.upper]
    assert unchanged.loc["2023-03-12"].tolist() == pytest.approx(expected, rel=0.005)
    assert unchanged.loc["2023-03-13"].tolist() == pytest.approx(expected, rel=0.005)


def test_a_counterfactual_leaves_the_past_as_counted_and_finds_the_true_one():
    def simulate(factor):
        cases = list(CASES[:50])
        lags = np.arange(1, 20)
        weights = lags ** ((5 / 2) ** 2 - 1) * np.exp(-lags * 5 / 2**2)
        for _ in range(20):
            cases.append(factor * R * weights @ cases[:-20:-1] / weights.sum())
        return cases[-1]

    unchanged, changed = courses(run((DATES[50].date(), 0.7)))
    assert unchanged.loc[DATES[60], "value"] == pytest.approx(CASES[60], rel=0.03)
    assert changed.loc[DATES[-1], "value"] == pytest.approx(simulate(0.7), rel=0.06)


def test_a_change_can_last_a_time_and_build_up():
    dates = np.datetime64("2023-03-19") + np.arange(8)
    change = api.Change(SOON, factor=0.2, days=6, ramp_days=4)
    factor, _ = effects([change], dates, ScenarioSettings())
    assert factor == pytest.approx([1, 0.8, 0.6, 0.4, 0.2, 0.2, 0.2, 1])


def test_detecting_more_raises_the_counts_at_first_and_averts_deaths():
    found, day = run(api.Change(SOON, detected=0.8), reported_fraction=0.4), pd.Timestamp(SOON)
    unchanged, changed = courses(found)
    ratio = (0.8 / 0.4) * (1 - 0.5 * 0.8) / (1 - 0.5 * 0.4)
    assert changed.loc[day, "value"] / unchanged.loc[day, "value"] == pytest.approx(ratio, rel=1e-3)
    assert found.summary.averted.lower > 0
    assert found.summary.deaths_averted.lower > 0


def test_steady_counts_hold_beds_for_the_mean_stay_and_die_at_the_recent_ratio():
    steady = counts(cases=np.full(70, 1000), deaths=np.full(70, 20))
    found = run((SOON, 1.0), data=steady, admitted=0.1, stay=(8, 4))
    assert next(courses(found, "beds")).loc["2023-03-05", "value"] == pytest.approx(800, rel=0.02)
    assert next(courses(found, "new_deaths")).loc["2023-03-05", "value"] == pytest.approx(
        20, rel=0.02
    )


def test_capacity_is_passed_on_the_day_that_the_beds_say_unless_transmission_falls():
    found = run((TOMORROW, 0.3), admitted=0.1, capacity=6000)
    beds, _ = courses(found, "beds")
    passed = beds.index[beds["value"] > 6000][0].date()
    assert abs((found.summary.unchanged.capacity_date.value - passed).days) <= 2
    assert found.summary.unchanged.capacity_chance > 0.8
    assert found.summary.changed.capacity_chance == 0


@pytest.fixture
def command(tmp_path, capsys):
    pd.DataFrame({"date": DATES, "new_cases": CASES.astype(int)}).to_csv(
        tmp_path / "a.csv", index=False
    )

    def call(options):
        try:
            status = main(
                [
                    "scenario",
                    str(tmp_path / "a.csv"),
                    "--out",
                    str(tmp_path / "s"),
                    *options.split(),
                ]
            )
        except SystemExit as stop:
            status = stop.code
        return status, "".join(capsys.readouterr())

    return call


def test_the_command_writes_both_courses_and_says_that_they_are_no_forecast(command, tmp_path):
    status, output = command("--population 5e6 --change 2023-03-20:0.5:14 2023-04-20:0.9::7")
    table = pd.read_csv(tmp_path / "s/scenario.csv")
    assert status == 0
    assert "not forecasts" in output
    assert "Deaths are not projected" in output
    assert list(table) == ["scenario", "date", "quantity", "value", "lower", "upper"]
    assert set(table["scenario"]) == {"unchanged", "changed"}
    assert table.notna().all(axis=None)
    assert json.loads((tmp_path / "s/summary.json").read_text("utf-8"))["averted"]["value"] > 0


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--change 2023-03-20:0.5", "--population"),
        ("--population 5e6", "--change"),
        ("--population 5e6 --change 2023-03-20", "DATE:FACTOR"),
        ("--population 5e6 --change 2023-03-20:-1", "factor"),
        ("--population 5e6 --change 2023-03-20:nan", "factor"),
        ("--population 5e6 --change 2022-03-20:0.5", "too early"),
        ("--population 5e6 --change 2099-03-20:0.5", "too far ahead"),
        ("--population 500 --change 2023-03-20:0.5", "nobody to infect"),
        ("--population 5e6 --detect 2023-03-20:0.5", "reported_fraction"),
        ("--population 5e6 --change 2023-03-20:0.5 --capacity 10", "admitted"),
    ],
)
def test_a_scenario_that_cannot_be_run_says_why_and_writes_nothing(
    command, tmp_path, options, message
):
    status, output = command(options)
    assert status == 2
    assert message in output
    assert not (tmp_path / "s").exists()
