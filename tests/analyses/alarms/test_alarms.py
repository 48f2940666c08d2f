"""The alarms, from counts that each test builds."""

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.analyses.alarms.wording import alarms_text
from episur.analyses.result import ResultSet
from episur.cli import main

LAST = pd.Timestamp("2024-03-02")
WEEK = pd.Timedelta(days=7)


def counts(values, freq="7D", name="new_cases", **labels):
    dates = pd.date_range(end=LAST, periods=len(values), freq=freq)
    return pd.DataFrame({**labels, "date": dates, name: values})


def places(rows):
    return pd.concat(counts(row, place=f"p{number:03}") for number, row in enumerate(rows))


def only(results):
    [(_, result)] = results.entries
    return result


def seasonal(number, weeks, seed=0):
    mean = 20 * np.exp(np.cos(2 * np.pi * np.arange(1 - weeks, 1) / 52.18))
    return np.random.default_rng(seed).negative_binomial(mean, 0.5, (number, weeks))


def reported_late(final):
    """Weekly versions, in which a week has 40% of its count at first, then 80%, then all."""
    table = counts(final)
    return pd.concat(
        table.assign(as_of=table["date"] + age * WEEK, new_cases=np.round(share * np.array(final)))
        for age, share in enumerate([0.4, 0.8, 1])
    ).query("as_of <= @LAST")


def test_the_command_sounds_by_the_week_of_seven_first_cases(tmp_path):
    counts([0] * 37 + [1, 7, 17]).to_csv(tmp_path / "in.csv", index=False)
    out = tmp_path / "alarms.csv"
    arguments = ["--out", str(out), "--from", "2024-02-10", "--cores", "1"]
    assert main(["alarms", str(tmp_path / "in.csv"), *arguments]) == 0
    table = pd.read_csv(out)
    assert ",".join(table) == "place,date,observed,expected,threshold,alarm,reason"
    assert list(table["alarm"] == "alarm") == [False, False, True, True]
    assert table["reason"][2].startswith("7 in the week, against 0.06 expected")


def test_a_restart_after_zeros_is_a_new_alarm_that_is_saved_and_translated(tmp_path):
    results = api.alarms(counts([300, 200, 90, 30, 5] + [0] * 20 + [150]))
    results.save(tmp_path)
    result = only(ResultSet.load(results.analysis, results.dataset, tmp_path))
    assert (len(result.table), result.change) == (1, "new")
    assert result.recent == only(results).recent
    assert alarms_text("es").say(result.recent[-1].reason).startswith("150 en la semana")


@pytest.mark.parametrize(
    ("last", "change"), [([10, 60], "new"), ([60, 60], "continuing"), ([60, 9], "ended")]
)
def test_an_alarm_is_new_continuing_or_ended(last, change):
    assert only(api.alarms(counts([10] * 12 + last))).change == change


def test_two_raised_weeks_sound_where_one_does_not():
    table = api.alarms(places([[30] * 200 + [30, 42], [30] * 200 + [42, 42]])).table
    assert list(table["alarm"] == "alarm") == [False, True]
    assert "after 42 the week before" in table["reason"][1]


def test_past_outbreaks_do_not_raise_the_seasons_baseline():
    rows = seasonal(1, 314).repeat(2, axis=0)
    rows[1, [-106, -105, -54, -53]] += 200
    clean, with_outbreaks = api.alarms(places(rows)).table["expected"]
    assert clean == pytest.approx(20 * np.e, rel=0.12)
    assert with_outbreaks == pytest.approx(clean, rel=0.05)


@pytest.mark.parametrize("false_alarms", [1, 5])
def test_quiet_weeks_sound_as_often_as_is_borne_and_as_chance_says(false_alarms):
    data = places(seasonal(60, 260))
    results = api.alarms(data, start=(LAST - 49 * WEEK).date(), false_alarms=false_alarms)
    table = results.table
    assert ((table["alarm"] == "alarm") == (table["observed"] > table["threshold"])).all()
    share = 100 * (table["alarm"] == "alarm").mean()
    chance = 100 * np.mean([result.recent[-1].chance for _, result in results.entries])
    assert 0.5 * false_alarms < share < 1.3 * false_alarms
    assert chance == pytest.approx(share, rel=0.4)


@pytest.mark.parametrize("method", ["default", "farrington", "ears"])
def test_cutting_off_later_data_changes_no_earlier_alarm(method):
    rows = seasonal(3, 220) // np.array([[1], [5], [30]])
    rows[:, -8:] *= np.arange(2, 10)
    options = {"start": (LAST - 12 * WEEK).date(), "method": method, "disease": "dengue"}
    data, cut = places(rows), LAST - 5 * WEEK
    full, early = (
        api.alarms(each, levels=["place"], **options).table
        for each in (data, data[data["date"] <= cut])
    )
    assert (early["alarm"] == "alarm").any()
    pd.testing.assert_frame_equal(full[full["date"] <= cut].reset_index(drop=True), early)


def test_late_reports_are_allowed_for_as_they_were_known_at_the_time():
    data, start = reported_late([100] * 25 + [220, 100, 100]), (LAST - 4 * WEEK).date()
    table = api.alarms(data, start=start).table
    assert list(table["observed"]) == [40, 40, 88, 40, 40]
    assert list(table["alarm"]) == ["none", "none", "alarm", "none", "none"]
    assert table["expected"][2] == pytest.approx(40, rel=0.05)
    assert "about 40% of its reports" in table["reason"][2]
    early = api.alarms(data[data["as_of"] <= LAST - 2 * WEEK], start=start).table
    pd.testing.assert_frame_equal(table[:3], early)


def test_daily_counts_are_judged_by_their_last_seven_days():
    data = counts([10, 10, 10, 10, 30, 0, 0] * 10 + [10, 10, 90], "D")
    table = api.alarms(data, start="2024-02-25").table
    assert list(table["observed"]) == [70] * 6 + [150]
    assert list(table["alarm"]) == ["none"] * 6 + ["alarm"]


def test_dengue_asks_more_cases_of_a_place_that_never_had_it():
    rows = np.zeros((2, 104), int)
    rows[0, 20:30], rows[:, -1] = 100, 5
    plain, dengue = (
        api.alarms(places(rows), levels=["place"], disease=disease).table.set_index("place")
        for disease in (None, "dengue")
    )
    assert list(plain["alarm"][["p000", "p001"]]) == ["alarm", "alarm"]
    assert list(dengue["alarm"][["p000", "p001"]]) == ["alarm", "watch"]
    assert "given the place's past" in dengue["reason"]["p001"]


def test_percentages_keep_their_unit_and_get_a_note():
    result = only(api.alarms(counts([2.1, 2.0] * 8 + [6.5], name="percent_of_visits")))
    assert (result.recent[-1].observed, result.recent[-1].alarm) == (6.5, "alarm")
    assert result.recent[-1].expected == pytest.approx(2.05, abs=0.01)
    assert [note.key for note in result.notes] == ["not_counts"]


def test_a_week_with_too_little_before_it_says_so():
    table = api.alarms(counts([3, 4, 3, 5, 30]), start="2020-01-01").table
    assert list(table["alarm"]) == ["none"] * 4 + ["alarm"]
    assert table["reason"][:4].str.startswith("Too few").all()


@pytest.mark.parametrize(
    ("data", "options", "key"),
    [
        (counts([5] * 20), {"unit": "stock"}, "stock"),
        (counts([5] * 20, "ME"), {}, "long_periods"),
        (counts([5] * 4), {}, "level.too_short"),
        (counts([5] * 60), {"method": "farrington"}, "season.too_short"),
        (counts([5] * 20), {"start": "2025-01-01"}, "ends_before"),
        (counts([0] * 20 + [2.5], name="rate_per_100k"), {}, "near_zero"),
    ],
)
def test_what_cannot_be_judged_is_refused_with_its_reason(data, options, key):
    [why] = api.alarms(data, **options).failures.values()
    assert why.reason.key == key
