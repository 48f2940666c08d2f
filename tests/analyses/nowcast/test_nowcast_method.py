from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from episur.analyses.nowcast.draws import Nowcast
from episur.analyses.nowcast.estimate import nowcast
from episur.analyses.nowcast.settings import NowcastSettings
from episur.analyses.nowcast.totals import latest_totals
from episur.analyses.nowcast.wording import nowcast_text
from episur.core.text import LANGUAGES, Sentence
from episur.data.countries import find_countries
from episur.data.series import Series

THREE_WEEKS = NowcastSettings(max_delay=21, draws=300)
GROWING = 100 * np.exp(0.03 * np.arange(100))
STEADY = np.full(130, 1000)


def error_of_last(found, cases, periods=7):
    return found.expected[-periods:].sum() / cases.final(found.recent.dates[-periods:]).sum() - 1


def revised(dates, shares, period=7, level=1000):
    """Versions in which every count is each of `shares` of `level` in turn, a period apart."""
    dates = pd.DatetimeIndex(dates)
    rows = [
        (date, later, period, level * share)
        for number, date in enumerate(dates)
        for later, share in zip(dates[number:], shares, strict=False)
    ]
    return pd.DataFrame(rows, columns=["date", "as_of", "days", "value"]).assign(quantity="cases")


WEEKS = pd.date_range("2024-01-06", periods=30, freq="7D")


def test_growth_is_recovered_though_the_reported_tail_falls(simulate):
    cases = simulate(GROWING)
    found = nowcast(cases.versions(), cases.day(99))
    assert found.recent.values[-1] < found.recent.values[-8] / 3
    assert abs(error_of_last(found, cases)) < 0.04
    assert found.expected[-7:].sum() > 1.1 * found.expected[-14:-7].sum()


def test_delays_are_not_shortened_by_right_truncation(simulate):
    cases = simulate(20 * np.exp(0.1 * np.arange(60)), delay=6)
    delays = nowcast(cases.versions(), cases.day(59), NowcastSettings(28)).delays
    assert delays.completeness == pytest.approx(stats.gamma.cdf(delays.days + 1, 2, 0, 3), abs=0.03)


def test_the_longest_delay_is_found_from_the_data(simulate):
    cases = simulate(STEADY)
    assert 7 < stats.gamma.ppf(0.99, 2, 0, 2) < 14
    assert nowcast(cases.versions(), cases.day(120)).max_delay == 14


def test_a_change_in_the_delays_is_followed_within_weeks(simulate):
    cases = simulate(STEADY, delay=np.where(np.arange(130) < 100, 2.5, 5))
    before, after = (stats.gamma.cdf(np.arange(1, 8), 2, 0, delay / 2) for delay in (2.5, 5))
    error_with_old_delays = 1 - (after / before).mean()
    found = nowcast(cases.versions(), cases.day(125), THREE_WEEKS)
    assert abs(error_of_last(found, cases)) < error_with_old_delays / 4


@pytest.mark.parametrize("day", range(119, 126))
def test_no_weekday_is_biased_when_weekends_put_reports_off(simulate, day):
    cases = simulate(STEADY)
    held = (cases.reports % 7 >= 5) & (np.arange(len(cases.reports)) % 5 > 0)
    cases.reports[held] += 7 - cases.reports[held] % 7
    assert abs(error_of_last(nowcast(cases.versions(), cases.day(day), THREE_WEEKS), cases)) < 0.04


def test_reports_put_off_by_a_holiday_are_expected_to_come(simulate):
    cases, germany = simulate(np.full(150, 1000)), find_countries(["Germany"])["Germany"]
    every_other = np.arange(len(cases.reports)) % 2 == 0
    for _ in range(2):
        dates = np.datetime64(cases.day(0)) + cases.reports
        cases.reports += germany.is_holiday(dates) & every_other
    whit_monday = "2024-05-20"
    plain = nowcast(cases.versions(), whit_monday, THREE_WEEKS)
    aware = nowcast(cases.versions(), whit_monday, THREE_WEEKS, country=germany)
    assert error_of_last(plain, cases) < -0.1
    assert abs(error_of_last(aware, cases)) < 0.6 * abs(error_of_last(plain, cases))
    assert [note.key for note in aware.notes] == ["holiday"]


@pytest.mark.parametrize(
    "published",
    [range(50, 100, 7), [60, 63, 71, 76, 86, 90, 99], [39, 69, 99]],
    ids=["weekly", "irregular", "three drops"],
)
def test_snapshots_of_daily_counts_are_enough(simulate, published):
    cases = simulate(GROWING)
    found = nowcast(cases.versions(list(published)), settings=THREE_WEEKS)
    assert abs(error_of_last(found, cases)) < 0.07


@pytest.mark.parametrize(
    ("dates", "period"), [(WEEKS, 7), (pd.date_range("2022-01-31", periods=24, freq="ME"), 30)]
)
def test_fixed_shares_are_recovered_by_week_and_by_month(dates, period):
    found = nowcast(Series.of("Aland", "cases", revised(dates, [0.6, 0.9, 1], period)))
    assert found.recent.dates[-1] == dates[-1]
    assert found.completeness[-2:] == pytest.approx([0.9, 0.6], abs=0.01)
    assert found.expected == pytest.approx(1000, rel=0.01)


def test_counts_that_are_revised_down_are_nowcast_down():
    found = nowcast(Series.of("Aland", "cases", revised(WEEKS, [1.25, 1.1, 1])))
    assert found.completeness[-1] == pytest.approx(1.25, abs=0.02)
    assert np.median(found.draws[:, -1]) == pytest.approx(1000, rel=0.02)


def test_old_dates_of_a_first_version_and_a_restatement_say_nothing_about_delays():
    weeks = pd.date_range("2020-01-04", periods=200, freq="7D")
    rows = revised(weeks, [0.8, 1])
    rows["as_of"] = rows["as_of"].clip(lower=weeks[150])
    # No version in the summer, and then one with a wider case definition.
    rows.loc[rows["as_of"].between(weeks[170], weeks[195]), "as_of"] = weeks[195]
    rows.loc[rows["as_of"] >= weeks[195], "value"] *= 1.5
    older = rows[rows["date"] < weeks[170]].assign(as_of=weeks[195], value=1500)
    rows = pd.concat([rows, older]).drop_duplicates(["date", "as_of"], keep="last")
    found = nowcast(Series.of("Aland", "cases", rows))
    assert (found.max_delay, found.expected[-1]) == (7, pytest.approx(1500, rel=0.02))


def test_one_late_publication_does_not_inflate_the_next_nowcast():
    rows = revised(WEEKS, [0.95, 1])
    versions = Series.of("Aland", "cases", rows[~rows[["date", "as_of"]].eq(WEEKS[-2]).all(axis=1)])
    assert nowcast(versions).expected[-1] == pytest.approx(1000, rel=0.01)
    missed = nowcast(versions, WEEKS[-2])
    assert (missed.recent.values[-1], missed.completeness[-1]) == (0, 0)
    assert missed.expected[-1] == pytest.approx(1000, rel=0.05)
    assert missed.corrected().dates[-1] == WEEKS[-3]


def test_one_revision_among_many_versions_leaves_the_median_as_reported():
    rows = revised(WEEKS, [1])
    once = rows.iloc[[-4]].assign(as_of=WEEKS[-3], value=1500)
    found = nowcast(Series.of("Aland", "cases", pd.concat([rows, once])))
    assert np.median(found.draws[:, -1]) == 1000


def test_days_after_the_newest_version_are_extrapolated(simulate):
    cases = simulate(GROWING)
    found = nowcast(cases.versions(range(97)), cases.day(99))
    assert list(found.completeness[-4:] > 0) == [True, False, False, False]
    assert found.expected[-3:] == pytest.approx(GROWING[-3:], rel=0.2)


def test_a_backlog_cleared_as_reporting_starts_is_not_multiplied_into_thousands(simulate):
    cases = simulate(np.full(30, 30), delay=1)
    cleared = np.random.default_rng(0).choice(
        [15, 16, 17, 18], len(cases.dates), p=[0.02, 0.08, 0.25, 0.65]
    )
    cases.reports = np.maximum(cases.reports, cleared)
    found = nowcast(cases.versions(), cases.day(18), THREE_WEEKS)
    assert np.median(found.draws, axis=0).max() < 20 * 30
    assert {note.key for note in found.notes} == {"few_versions", "short_history"}


@pytest.mark.parametrize(("level", "period", "sum_days"), [(200, 1, 7), (3, 1, 7), (60, 7, 14)])
def test_intervals_of_sums_hold_about_nine_times_in_ten(simulate, level, period, sum_days):
    held = []
    for seed in range(12):
        drift = np.exp(np.random.default_rng(seed).normal(0, 0.03, 120).cumsum())
        means = level * np.exp(np.sin(np.arange(120) / 15 + seed))
        cases = simulate(means, (4 if period == 1 else 1) * drift, period, seed)
        versions = cases.versions()
        for day in range(60, 120, 12):
            found = nowcast(versions, cases.day(day), NowcastSettings(28, 200))
            totals = latest_totals(versions, found, sum_days=sum_days)
            lower, upper = totals.quantiles([0.05, 0.95])[:, -1]
            held.append(
                lower <= cases.final(found.recent.dates[-sum_days // period :]).sum() <= upper
            )
    assert 0.8 <= np.mean(held) < 1


def test_neighbouring_days_are_drawn_together(simulate):
    cases = simulate(STEADY, 4 * np.exp(np.random.default_rng(1).normal(0, 0.05, 130).cumsum()))
    week = nowcast(cases.versions(), cases.day(125)).draws[:, -7:]
    assert week.sum(axis=1).var() > 1.5 * week.var(axis=0).sum()


def test_later_versions_change_nothing_and_the_seed_fixes_the_draws(simulate):
    cases = simulate(GROWING)
    cut = nowcast(cases.versions(range(71)))
    assert np.array_equal(nowcast(cases.versions(), cases.day(70)).draws, cut.draws)
    assert not np.array_equal(nowcast(cases.versions(range(71)), seed=1).draws, cut.draws)


def test_imported_cases_keep_their_share_in_the_corrected_series():
    rows = revised(WEEKS, [0.5, 1])
    imported = rows.assign(quantity="imported", value=rows["value"] / 10)
    corrected = nowcast(Series.of("Aland", "cases", pd.concat([rows, imported]))).corrected()
    assert len(corrected) == len(WEEKS)
    assert corrected.imported == pytest.approx(corrected.values / 10)


def test_each_reason_for_having_no_nowcast_is_told_apart(simulate):
    cases, once = simulate(GROWING), Series.of("Aland", "cases", revised(WEEKS, [1]))
    reasons = {
        "no_counts": nowcast(once, "2023-01-01"),
        "no_versions": nowcast(once),
        "never_revised": nowcast(replace(once, as_of=once.as_of + 3)),
        "too_few_versions": nowcast(cases.versions([80, 90])),
        "no_recent_version": nowcast(cases.versions(), "2025-01-01"),
    }
    assert [reason.key for reason in reasons.values()] == list(reasons)
    for language in LANGUAGES:
        assert len({nowcast_text(language).say(reason) for reason in reasons.values()}) == 5


@settings(max_examples=150)
@given(
    period=st.sampled_from([1, 7, 14, 30, 365]),
    size=st.sampled_from([1, 30, 10**7]),
    rows=st.dictionaries(
        st.tuples(st.integers(0, 25), st.integers(-6, 70)),
        st.one_of(st.integers(-1, 9), st.just(np.nan)),
        max_size=80,
    ),
    max_delay=st.one_of(st.none(), st.integers(1, 60)),
    later=st.integers(0, 9),
)
def test_any_versions_give_a_finite_nowcast_or_a_reason(period, size, rows, max_delay, later):
    first = np.datetime64("2023-12-01")
    cells = [
        (first + date * period, first + date * period + max(age, 1 - period), value * size)
        for (date, age), value in rows.items()
    ]
    table = pd.DataFrame(cells, columns=["date", "as_of", "value"]).drop_duplicates(
        ["date", "as_of"]
    )
    versions = Series.of("Chile", "cases", table.assign(quantity="cases", days=period))
    day = str(versions.published[-1] + later) if cells else None
    country = find_countries(["Chile"])["Chile"]
    with np.errstate(all="raise", under="ignore"):
        found = nowcast(versions, day, NowcastSettings(max_delay, 100), country=country)
    assert isinstance(found, Nowcast | Sentence)
    if isinstance(found, Nowcast):
        assert all(
            np.isfinite(part).all() for part in (found.draws, found.expected, found.completeness)
        )
        assert (found.draws >= np.minimum(found.recent.values, 0)).all()
        assert (np.diff(found.corrected(0).dates).astype(int) > 0).all()
        assert latest_totals(versions, found, max_delay=max_delay).table().notna().all(axis=None)
