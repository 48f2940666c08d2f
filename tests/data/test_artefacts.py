import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from episur.data.artefacts import find_artefacts
from episur.data.series import Observations


def reports_of(values, days=1):
    days = np.broadcast_to(days, len(values)).astype(np.int64)
    dates = np.datetime64("2023-01-01") + np.cumsum(days)
    as_of = np.datetime64("2023-01-01") + days.sum()
    return find_artefacts(
        Observations("Aland", "cases", as_of, dates, days, np.array(values, float))
    )


def once_a_week(daily):
    return np.pad(np.reshape(daily, (-1, 7)).sum(axis=1, keepdims=True), [(0, 0), (6, 0)]).ravel()


def test_silent_days_join_the_report_that_ends_them():
    reports = reports_of([50] * 10 + [0, 0, 150] + [50] * 10 + [0])
    assert (reports.periods.values / reports.periods.days == 50).all()
    assert len(reports.silent) == 3
    assert len(reports.silent_at_end) == 1
    assert reports.sound.all()


@pytest.mark.parametrize("rate", [1.5, 3, 500])
def test_weekly_batches_among_zeros_are_weeks_at_any_count(rate):
    reports = reports_of(once_a_week(np.random.default_rng(1).poisson(rate, 70)))
    assert reports.periods.days.tolist() == [7] * 10
    assert reports.sound.all()


def test_a_switch_to_weekly_reports_is_no_backlog_and_no_fall():
    reports = reports_of([3] * 28 + [*once_a_week([3] * 7), 0, 0])
    assert (reports.periods.values / reports.periods.days == 3).all()
    assert reports.sound.all()
    assert len(reports.silent_at_end) == 2


def test_a_habit_of_silent_sundays_shows_at_counts_where_one_zero_would_not():
    assert len(reports_of([4] * 20 + [0, 8] + [4] * 20).silent) == 0
    assert len(reports_of([8, 4, 4, 4, 4, 4, 0] * 6).silent) == 6


@pytest.mark.parametrize("rate", [0.2, 1, 3, 10, 300])
def test_chance_alone_seldom_makes_an_artefact(rate):
    reports = reports_of(np.random.default_rng(2).poisson(rate, 2000))
    assert len(reports.silent) <= 40
    assert reports.sound.all()


def test_the_quiet_before_after_and_between_outbreaks_is_real():
    outbreak = [1, 3, 6, 9, 7, 5, 3, 2, 1, 1]
    reports = reports_of([0] * 6 + outbreak + [0] * 25 + outbreak + [0] * 30)
    assert len(reports.silent) == 0
    assert reports.sound.all()


def test_a_few_strays_among_thousands_are_no_report():
    reports = reports_of([4000] * 20 + [3, 7997] + [4000] * 5)
    assert (reports.periods.values / reports.periods.days == 4000).all()


def test_a_silent_week_is_a_hole_unless_the_next_makes_up_for_it():
    assert reports_of([80, 80, 0, 160, 80], 7).periods.days.tolist() == [7, 7, 14, 7]
    assert reports_of([80, 80, 0, 80, 80], 7).periods.days.tolist() == [7, 7, 7, 7]


def test_a_backlog_is_told_from_its_neighbours():
    reports = reports_of([50] * 10 + [900] + [50] * 10)
    assert np.flatnonzero(reports.backlog).tolist() == [10]
    assert reports.usual[10] == 50


def test_a_doubled_last_day_in_a_smooth_decline_is_a_backlog():
    expected = 400 * np.exp(-0.023 * np.arange(35))
    reports = reports_of(np.round(expected * np.append(np.ones(34), 2)))
    assert np.flatnonzero(reports.backlog).tolist() == [34]
    assert reports.usual[-1] == pytest.approx(expected[-1], rel=0.02)


def test_a_report_that_makes_up_for_the_days_before_is_no_backlog():
    assert reports_of([100] * 20 + [30, 30, 240] + [100] * 10).sound.all()


@pytest.mark.parametrize(("days", "growth"), [(1, 0.4), (7, 0.2), (30, 0.04)])
def test_fast_growth_and_a_sharp_peak_are_no_backlog(days, growth):
    rise = np.round(5 * np.exp(growth * days * np.arange(10)))
    assert reports_of(rise, days).sound.all()
    assert reports_of([*rise, *rise[-2::-1]], days).sound.all()


def test_what_stands_in_for_a_correction_or_backlog_keeps_the_level_and_weekday():
    values = np.tile([100, 100, 100, 100, 100, 100, 40], 5)
    values[[10, 20]] = -30, 5000
    reports = reports_of(values)
    assert reports.usual[~reports.sound].tolist() == [100, 40]


@settings(deadline=None, derandomize=True, max_examples=150)
@given(st.lists(st.tuples(st.sampled_from([-9, 0, 0, 0, 1, 30, 10**7]), st.sampled_from([1, 7]))))
def test_any_series_gives_reports_that_do_not_overlap_and_a_finite_usual_count(rows):
    reports = reports_of([value for value, _ in rows], [days for _, days in rows])
    periods = reports.periods
    assert (periods.first_days[1:] > periods.dates[:-1]).all()
    assert np.isfinite(reports.usual).all()
    assert (reports.usual >= 0).all()


def test_two_backlogs_in_the_last_week_do_not_hide_each_other():
    reports = reports_of([1000] * 30 + [30000, 1000, 1000, 30000, 1000])
    assert np.flatnonzero(reports.backlog).tolist() == [30, 33]
    assert reports.usual[reports.backlog].tolist() == [1000, 1000]
    assert reports_of([50, 50, 50, 50, 50, 50, 900] * 5).sound.all()


def test_the_zeros_between_two_seasons_are_true_zeros():
    values = np.array([113, 51, 20, 2, 1, 3, *[0] * 18, 8], float)
    dates = np.datetime64("2023-07-15") + 7 * np.arange(len(values))
    weeks = Observations("Aland", "cases", dates[-1], dates, np.full(len(dates), 7), values)
    reports = find_artefacts(weeks)
    assert len(reports.silent) == 0
    assert reports.periods.values.tolist() == values.tolist()
