import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.analyses.nowcast import NOWCAST
from episur.analyses.nowcast.wording import nowcast_text
from episur.cli import main
from episur.core.text import LANGUAGES
from episur.pages.charts.nowcast import nowcast_chart
from episur.pages.wording import Measure


@pytest.fixture(scope="module")
def cases(simulate):
    return simulate(100 * np.exp(0.02 * np.arange(100)))


def medians(table):
    return table[table["quantile"] == 0.5].set_index("date")


def test_the_command_nowcasts_every_place_of_a_triangle_on_every_day(cases, tmp_path, capsys):
    table = cases.table(range(100))
    new = table["value"] - table.groupby("date")["value"].shift(fill_value=0)
    one = pd.DataFrame(
        {"reference_date": table["date"], "report_date": table["as_of"], "count": new}
    )
    both = pd.concat([one.assign(location="North"), one.assign(location="South", count=2 * new)])
    both.to_csv(tmp_path / "triangle.csv", index=False)
    days = ["--as-of", cases.day(80), "--as-of", cases.day(90)]
    options = [*days, "--max-delay", "21", "--sum-days", "7", "--out", str(tmp_path / "out.csv")]
    assert main(["nowcast", str(tmp_path / "triangle.csv"), *options]) == 0

    found = pd.read_csv(tmp_path / "out.csv")
    assert list(found) == ["place", "as_of", "date", "reported", "quantile", "value"]
    assert found.groupby(["place", "as_of", "date"]).size().tolist() == [23] * (2 * 2 * 22)
    last = medians(found[(found["place"] == "North") & (found["as_of"] == cases.day(90))]).iloc[-1]
    in_week = (cases.dates > 83) & (cases.dates <= 90)
    assert last["reported"] == (in_week & (cases.reports <= 90)).sum()
    assert last["value"] == pytest.approx(in_week.sum(), rel=0.08)
    assert f"North, 7 days to {cases.day(90)}" in capsys.readouterr().out


def test_successive_drops_are_all_that_the_command_needs(cases, tmp_path):
    for day in (70, 77, 84, 91):
        known = cases.versions().known_on(cases.day(day))
        drop = pd.DataFrame({"date": known.dates, "new_cases": known.values})
        drop.to_csv(tmp_path / f"drop-{day}.csv", index=False)
    drops = map(str, sorted(tmp_path.iterdir()))
    assert main(["nowcast", *drops, "--place", "Aland", "--out", str(tmp_path / "out.csv")]) == 0
    week = medians(pd.read_csv(tmp_path / "out.csv")).tail(7)
    assert week["value"].sum() == pytest.approx(np.isin(cases.dates, range(85, 92)).sum(), rel=0.1)


def test_a_sum_counts_its_older_days_as_they_stood_at_the_longest_delay(cases):
    table = api.nowcast(cases.table(), as_of=cases.day(90), max_delay=3, sum_days=7).table
    oldest = table[table["date"] == cases.day(87)]
    in_week = (cases.dates > 80) & (cases.dates <= 87)
    assert set(oldest["value"]) == {(in_week & (cases.reports - cases.dates <= 3)).sum()}


def test_a_day_that_was_first_published_after_the_longest_delay_counts_in_its_sums(cases):
    table = api.nowcast(cases.table([30, 60, 90]), max_delay=14, sum_days=7).table
    oldest = medians(table).iloc[0]
    assert oldest["value"] == oldest["reported"] > 0


def test_a_place_without_versions_gets_a_note_and_one_never_revised_its_counts(cases):
    counts = cases.table([99])
    places = [
        cases.table(range(100)),
        counts.assign(place="Once"),
        counts.assign(place="Sure", as_of=counts["date"] + pd.Timedelta(days=1))[:-1],
    ]
    found = api.nowcast(pd.concat(places))
    notes = {note.place: note.sentence.key for note in found.notes}
    assert notes == {"Once": "no_versions", "Sure": "never_revised"}
    assert set(found.table["place"]) == {"Aland", "Sure"}
    sure = found.table[found.table["place"] == "Sure"]
    assert (sure["value"] == sure["reported"]).all()
    with pytest.raises(api.NotEnoughData, match="only one version"):
        api.nowcast(counts)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"sum_days": 10}, "multiple of 7"),
        ({"sum_days": 0}, "from 1 to 366"),
        ({"max_delay": 2.5}, "whole days"),
        ({"as_of": "yesterday"}, "not a date"),
        ({"country": "Atlantis"}, "no country"),
    ],
)
def test_a_bad_option_is_refused_with_its_cause(simulate, options, cause):
    with pytest.raises(api.InputError, match=cause):
        api.nowcast(simulate(np.full(20, 50), 1, period=7).table(range(20)), **options)


def test_the_result_holds_first_reports_weeks_and_a_true_record(cases, stored):
    stored = stored(NOWCAST, cases.table(range(100)))
    periods, record = stored.periods.set_index("date"), stored.record.set_index("date")
    first = periods.loc[cases.day(95), "first_reported"]
    assert first == ((cases.dates == 95) & (cases.reports == 95)).sum()
    assert stored.weeks["reported"].iloc[-1] == periods["reported"].tail(7).sum()
    day = 99 - stored.summary.max_delay
    in_week = (cases.dates > day - 7) & (cases.dates <= day)
    in_time = cases.reports - cases.dates <= stored.summary.max_delay
    assert record.loc[cases.day(day), "final"] == (in_week & in_time).sum()
    assert record.loc[cases.day(day), "reported"] == (in_week & (cases.reports <= day)).sum()
    verdict = stored.verdict_on_record
    assert verdict.values["error"] < verdict.values["uncorrected"] / 4
    for language in LANGUAGES:
        assert str(len(record)) in nowcast_text(language).say(verdict)
        chart = nowcast_chart(stored.periods, stored.delays, stored.record, Measure(), language)
        assert set(chart.table["kind"]) == {"counts", "delays", "past nowcasts"}


def test_without_versions_the_result_has_no_rows_and_the_reason(cases, stored):
    stored = stored(NOWCAST, cases.table([99]))
    assert (stored.summary.reason.key, stored.verdict_on_record) == ("no_versions", None)
    assert nowcast_chart(stored.periods, stored.delays, stored.record, Measure(), "es").table.empty
