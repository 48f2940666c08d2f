"""R and growth of epidemics whose truth is known, through the public API."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from threadpoolctl import threadpool_info, threadpool_limits

from episur import api
from episur.analyses.rt import RT
from episur.analyses.rt.estimate import draw_epidemic
from episur.analyses.rt.inputs import prepare
from episur.analyses.rt.settings import RtSettings
from episur.analyses.rt.summary import COLUMNS, ESTIMATES, Interval, RtSummary, disagreement
from episur.analyses.rt.wording import rt_text
from episur.cli import main
from episur.config.diseases import Duration, choose_disease
from episur.core.seeds import seed_for
from episur.core.text import LANGUAGES
from episur.data.series import series_by_place
from episur.pages.charts.rt import rt_chart
from episur.pages.wording import Measure

LATE = stats.gamma((5 / 3.5) ** 2, scale=3.5**2 / 5).cdf(np.arange(35)[::-1] + 0.5)


def counts(values, days=1, last="2023-02-05", place="Norte", quantity="cases"):
    days = np.broadcast_to(days, len(values))
    dates = pd.Timestamp(last) - pd.to_timedelta(days.sum() - np.cumsum(days), "D")
    columns = {"date": dates, "days": days, "value": np.round(values).astype(float)}
    return pd.DataFrame({"place": place, "quantity": quantity, **columns})


def steady(growth, days=35, first=100):
    return first * np.exp(growth * np.arange(days))


def weeks(daily):
    return daily.reshape(-1, 7).sum(axis=1)


def in_batches(daily):
    return np.pad(weeks(daily)[:, None], [(0, 0), (6, 0)]).ravel()


def answer(table, **options):
    summary = api.rt(table, last_days=1, **options).summaries[0]
    for language in LANGUAGES:
        for sentence in (*summary.headline, *summary.assumptions, *summary.warnings):
            assert rt_text(language).say(sentence)
    return summary


def warned(summary):
    return {warning.key.removeprefix("warning.") for warning in summary.warnings}


def holds(interval, truth):
    return interval.lower < truth < interval.upper


def renewal_epidemic(r, mean, sd, seed):
    weights = np.diff(stats.gamma((mean / sd) ** 2, scale=sd**2 / mean).cdf(np.arange(31) + 0.5))
    random, infections = np.random.default_rng(seed), [300] * len(weights)
    for today in r:
        infections.append(random.poisson(today * weights @ infections[: -len(weights) - 1 : -1]))
    return np.array(infections[len(weights) :])


@pytest.mark.parametrize(
    ("table", "growth"),
    [
        (counts(steady(0.039, first=20), quantity="deaths"), 0.039),
        (counts(steady(-0.02, 63, 800) * np.tile([1.3, 1.2, 1, 1, 1, 0.7, 0.3], 9)), -0.02),
        (counts(in_batches(steady(0.02, 70, 1.3))), 0.02),
        (counts([*[12] * 42, *in_batches(np.full(28, 12)), 0, 0, 0]), 0),
        (counts([*steady(-0.023, 34, 400), 366]), -0.023),
        (counts(steady(0.01, 360).reshape(-1, 30).sum(axis=1), 30), 0.01),
        (counts([*steady(0.03), *weeks(steady(0.03, 63)[35:])], [1] * 35 + [7] * 4), 0.03),
    ],
    ids=["deaths", "weekdays", "batches", "switch", "backlog", "monthly", "mixed"],
)
def test_steady_growth_shows_through_each_way_of_reporting(table, growth):
    assert answer(table).growth.value == pytest.approx(growth, abs=0.005)


@pytest.mark.parametrize(("r", "mean", "sd"), [(1.4, 3, 1.5), (2, 20, 7), (0.8, 5, 2)])
def test_weekly_counts_give_the_r_of_the_euler_lotka_equation(r, mean, sd):
    growth = (r ** ((sd / mean) ** 2) - 1) * mean / sd**2
    summary = answer(counts(weeks(steady(growth, 70, 300)), 7), generation_time=(mean, sd))
    assert summary.r.value == pytest.approx(r, rel=0.02)
    assert summary.doubling_days == pytest.approx(np.log(2) / growth, rel=0.1)


def test_a_changing_r_is_followed_across_windows_with_no_seam():
    truth = 1 + 0.25 * np.sin(np.arange(200) / 12)
    table = api.rt(counts(renewal_epidemic(truth, 5, 2, 1)), generation_time=(5, 2)).table[10:-5]
    assert np.abs(table["r"] - truth[10:-5]).max() < 0.08
    assert ((table["r_lower"] < truth[10:-5]) & (truth[10:-5] < table["r_upper"])).mean() > 0.85


def test_with_a_delay_a_change_is_dated_by_infection():
    infections = renewal_epidemic(np.repeat([1.3, 0.7], 40), 5, 2, 2)
    delay = np.diff(stats.gamma(16, scale=0.5).cdf(np.arange(-0.5, 20)))
    reports = counts(np.convolve(infections, delay)[20:80])
    fell_on = [
        20 + int(np.argmax(api.rt(reports, generation_time=(5, 2), delay=given).table["r"] < 1))
        for given in ((8, 2), None)
    ]
    assert fell_on == [pytest.approx(40, abs=1), pytest.approx(48, abs=1)]


def test_uncertainty_widens_toward_the_last_day_and_beyond_the_last_report():
    table = api.rt(counts(steady(0.01, 70)), as_of="2023-02-12").table
    widths = (table["growth_upper"] - table["growth_lower"]).to_numpy()
    assert table["date"].tolist() == list(pd.date_range(end="2023-02-12", periods=77))
    assert 2 * widths[40] < widths[69] < widths[76]


def test_an_uncertain_generation_time_widens_r_and_leaves_growth_alone():
    known, unsure = (
        answer(counts(steady(0.1)), generation_time=Duration(6, 3, doubt)) for doubt in (0, 1.5)
    )
    assert unsure.r.upper - unsure.r.lower > 1.3 * (known.r.upper - known.r.lower)
    assert unsure.growth.value == pytest.approx(known.growth.value, abs=0.002)


def test_imported_cases_infect_but_were_not_infected_here():
    table = pd.concat([counts([50] * 35), counts([20] * 35, quantity="imported")])
    assert answer(table).r.value == pytest.approx(0.6, abs=0.01)


def test_halved_last_days_are_a_holiday_if_listed_and_otherwise_may_be_either():
    halved = counts(steady(0.039) * np.repeat([1, 0.5], [31, 4]), last="2024-09-21")
    listed, unlisted = answer(halved, country="Chile"), answer(halved)
    assert listed.growth.value == pytest.approx(0.039, abs=0.01)
    assert "holiday" in warned(listed)
    assert unlisted.growth.lower < -0.03 < 0.039 < unlisted.growth.upper
    assert warned(unlisted) == {"drop"}


def test_late_reports_are_corrected_if_stated_and_allowed_for_if_not():
    late = counts(steady(0.039) * LATE)
    assert answer(late, late_reports=(5, 3.5)).growth.value == pytest.approx(0.039, abs=0.005)
    unstated = answer(late)
    assert holds(unstated.growth, 0.039)
    assert "drop" in warned(unstated)


def test_counts_by_onset_are_warned_of_until_their_lateness_is_known():
    onsets = counts(steady(0.039) * LATE).assign(as_of=lambda t: t["date"], dated_by="onset")
    assert "onset_dates" in warned(answer(onsets))
    assert not warned(answer(onsets, late_reports=(5, 3.5)))


def test_lateness_is_learned_from_versions():
    days, final = pd.date_range(end="2023-02-05", periods=70), steady(0.039, 70)
    versions = pd.concat(
        counts(final[:known] * np.pad(LATE, (35, 0), "edge")[-known:], last=day).assign(as_of=day)
        for known, day in list(enumerate(days, 1))[20:]
    )
    summary = answer(versions)
    assert summary.used_nowcast
    assert summary.growth.value == pytest.approx(0.039, abs=0.01)
    assert not answer(versions, nowcast=False).used_nowcast


def test_days_with_no_report_are_not_days_with_no_cases():
    summary = answer(counts([*np.random.default_rng(3).poisson(10, 60), 0, 0, 0]))
    assert summary.r.value == pytest.approx(1, abs=0.15)
    assert warned(summary) == {"silent"}


def test_scatter_among_low_weekly_counts_is_not_taken_for_transmission():
    wave = 20_000 * np.exp(-(((np.arange(30) - 12) / 5.5) ** 2)) + 100
    lull = [51, 42, 13, 1066, 9, 300, 186, 76, 188, 60, 13, 81, 496, 288, 109]
    assert api.rt(counts([*wave, *lull], 7), disease="dengue").table["r"][210:].max() < 4


def test_a_reintroduction_is_too_few_to_say_and_a_stopped_series_is_not_a_fall():
    assert answer(counts([3] * 14 + [0] * 22 + [3, 0, 2, 5, 6])).verdict == "too-few"
    stopped = answer(counts([200] * 40 + [0] * 30))
    assert (stopped.verdict, stopped.r) == ("no-recent-reports", None)


def test_a_batch_after_months_of_no_cases_is_warned_of_and_a_fast_epidemic_is_not():
    batch = answer(counts([0] * 40 + [156], days=7), disease="dengue")
    assert batch.warnings[0].key == "warning.implausible"
    fast = answer(counts(weeks(steady(0.1, 70, first=1)), days=7), disease="dengue")
    assert fast.r.value > 4
    assert "warning.implausible" not in [warning.key for warning in fast.warnings]


def test_an_estimate_as_of_a_day_is_that_of_the_file_cut_there():
    table = counts(np.random.default_rng(4).poisson(steady(0.02, 60)))
    both = api.rt(table, as_of=["2023-02-05", "2023-01-20"]).table
    cut = api.rt(table[table["date"] <= "2023-01-20"]).table
    pd.testing.assert_frame_equal(both[both["as_of"] == "2023-01-20"], cut)


def test_the_callers_threads_change_no_estimate_and_are_left_as_they_were():
    table, estimates = counts(steady(0.03, 70)), []
    for threads in (1, 2):
        with threadpool_limits(threads):
            before = threadpool_info()
            estimates.append(api.rt(table).table)
            assert threadpool_info() == before
    pd.testing.assert_frame_equal(*estimates, check_exact=True)


def test_the_last_day_does_not_depend_on_how_many_days_are_asked_for():
    table = counts(np.random.default_rng(5).poisson(steady(0.01, 150)))
    assert api.rt(table).summaries[0] == answer(table)


def test_the_joint_draws_are_those_of_the_headline_and_obey_the_renewal_equation():
    table = counts(np.random.default_rng(6).poisson(steady(0.03, 60)))
    versions = series_by_place(table.assign(as_of=table["date"]))["Norte"]
    draws = draw_epidemic(
        prepare(versions, None, choose_disease("covid-19"), RtSettings(), None, None),
        seed_for(2020, "Norte", "cases"),
    )
    lags = draws.generation_weights.shape[1]
    infectious = (draws.generation_weights * draws.infections[:, : -lags - 1 : -1]).sum(axis=1)
    assert draws.infections[:, -1] == pytest.approx(draws.r[:, -1] * infectious)
    headline = answer(table, disease="covid-19").r.value
    assert np.median(draws.r[:, -1]) == pytest.approx(headline, rel=1e-3)


@settings(max_examples=25)
@given(
    st.lists(
        st.tuples(
            st.sampled_from([-40, 0, 1, 30, 900, 10**8]),
            st.sampled_from([1, 1, 7, 30, 400]),
            st.integers(1, 8),
        ),
        min_size=1,
        max_size=6,
    )
)
def test_any_counts_give_ordered_finite_numbers_or_say_why_not(runs):
    values, days, repeats = np.array(runs).T
    estimates = api.rt(counts(values.repeat(repeats), days.repeat(repeats)), last_days=100)
    table = estimates.table
    said = table[~table["verdict"].isin(["too-few", "no-recent-reports"])]
    assert np.isfinite(said[list(ESTIMATES)]).all(axis=None)
    assert ((said["r_lower"] <= said["r"]) & (said["r"] <= said["r_upper"])).all()
    assert table["r"].count() == len(said)
    assert rt_text().say(estimates.summaries[0].headline[0])


@pytest.mark.parametrize(
    ("verdict", "next_week", "differs"),
    [
        ("growing", 120, False),
        ("growing", 100, True),
        ("growing", 190, True),
        ("unclear", 99, False),
    ],
)
def test_a_forecast_disagrees_if_it_is_outside_the_interval_or_flat_beside_sure_growth(
    verdict, next_week, differs
):
    growth = Interval(0.03, -0.005, 0.06)
    summary = RtSummary("Norte", "cases", None, verdict, "", Duration(7, 4), growth=growth)
    assert (disagreement(summary, 100, next_week) is not None) == differs


def test_the_command_does_every_place_and_says_what_it_assumed(tmp_path, capsys):
    places = [counts(steady(0.08)), counts([0] * 34 + [1], place="Sur")]
    table = pd.concat(places).rename(columns={"value": "new_cases"})
    table[["place", "date", "new_cases"]].to_csv(tmp_path / "cases.csv", index=False)
    command = ["rt", str(tmp_path / "cases.csv"), "--out", str(tmp_path / "rt.csv")]
    assert main([*command, "--disease", "measles"]) == 0
    printed, written = capsys.readouterr().out, pd.read_csv(tmp_path / "rt.csv")
    assert "Norte, 2023-02-05: Growing" in printed
    assert "Sur, 2023-02-05: Too few cases to say" in printed
    assert "11.7" in printed
    assert list(written) == COLUMNS
    assert written.groupby("place")["r"].count().to_dict() == {"Norte": 35, "Sur": 0}
    for mistake in (
        ["--as-of", "2020-01-01"],
        ["--as-of", "9999-01-01"],
        ["--delay", "incubation"],
    ):
        assert main([*command, *mistake]) == 2


@pytest.mark.parametrize("length", [0, 2, 40])
def test_the_result_holds_what_the_figure_needs_for_any_series(stored, length):
    table = counts(steady(0.08, length)).assign(as_of=lambda t: t["date"])
    before_any = None if length else "2000-01-01"
    stored = stored(RT, table if length else counts([1, 2, 3]), before_any, seed=0)
    assert len(stored.table) == length
    assert rt_chart(stored, Measure(), "es").table.empty == (length < 40)
    if length == 40:
        assert stored.summary == answer(table, seed=0)
        assert stored.previous == answer(table, as_of="2023-01-29", seed=0)


@pytest.mark.parametrize(
    ("weekly_change", "verdicts"), [(0.15, {"growing"}), (-0.08, {"falling", "likely-falling"})]
)
def test_months_of_steady_weekly_change_get_a_verdict_and_a_restless_series_a_wider_interval(
    weekly_change, verdicts
):
    def estimate(logs):
        values = np.random.default_rng(3).poisson(500 * np.exp(logs))
        dates = pd.date_range("2024-01-06", periods=len(logs), freq="7D")
        return answer(pd.DataFrame({"date": dates, "value": values}), disease="dengue")

    logs = weekly_change * np.arange(-8, 8)
    steady, restless = estimate(logs), estimate(logs + 0.15 * np.sin(2 * np.arange(16)))
    assert steady.verdict in verdicts
    assert steady.growth.upper - steady.growth.lower < restless.growth.upper - restless.growth.lower
