import datetime as dt

import numpy as np
import pytest

from episur.core.errors import InputError
from episur.families.siru.lmfit_model import SiruModel
from episur.families.siru.published_fit import refit
from episur.models.piecewise_siru import PiecewiseSiru, SiruStart
from episur.models.siru import EarlyGrowth, Siru
from episur.studies.chile_siru.counts import CumulativeCounts, StudyCalendar
from episur.studies.chile_siru.deaths import (
    constancy_p_value,
    deviance,
    estimate_fraction,
    pool,
    refit_varying_fraction,
    split_cohorts,
)
from episur.studies.chile_siru.records import Cohort

CALENDAR = StudyCalendar(dt.date(2020, 3, 1), dt.date(2020, 4, 29))
DAYS = CALENDAR.days


def counts(name, values):
    return CumulativeCounts(name, CALENDAR, DAYS, np.asarray(values, float))


def test_a_count_inside_a_gap_lies_on_the_line_between_its_ends():
    assert CumulativeCounts("cases", CALENDAR, np.array([1, 5]), np.array([10, 50])).on(2) == 20


def test_cohorts_pair_cases_with_the_deaths_of_a_delay_later():
    cases, deaths = counts("cases", DAYS**2), counts("deaths", np.maximum(DAYS - 9, 0) ** 2 / 50)
    cohorts = split_cohorts(cases, deaths, [20, 40, 55], lag=9)
    assert [(each.before, each.last) for each in cohorts] == [(0, 20), (20, 40), (40, 51)]
    assert [estimate_fraction(each, 0.006).value for each in cohorts] == pytest.approx([0.3] * 3)


def test_a_period_whose_deaths_were_corrected_down_joins_the_next():
    deaths = np.where((DAYS > 25) & (DAYS <= 35), 5, DAYS)
    cohorts = split_cohorts(counts("cases", 100 * DAYS), counts("deaths", deaths), [20, 30, 40], 0)
    assert [each.last for each in cohorts] == [20, 40, 60]
    assert pool(cohorts) == Cohort(0, 60, 6000, 60)


def test_with_no_deaths_f_is_refused():
    with pytest.raises(InputError, match="one count is zero"):
        split_cohorts(counts("cases", DAYS), counts("deaths", 0 * DAYS), [20], 9)


def test_deaths_cannot_tell_f_from_lethality():
    cohort = Cohort(0, 60, 20_000, 400)
    assert deviance(cohort, 0.003, 0.1) == pytest.approx(deviance(cohort, 0.009, 0.3))
    assert deviance(cohort, 0.006, 0.3) == pytest.approx(0, abs=1e-9)


def test_nine_intervals_in_ten_cover_the_true_f():
    found = [
        estimate_fraction(Cohort(0, 10, 4000, deaths), 0.006)
        for deaths in np.random.default_rng(1).poisson(4000 * 0.006 / 0.3, 2000)
    ]
    assert 0.89 < np.mean([each.lower < 0.3 < each.upper for each in found]) < 0.93


@pytest.mark.parametrize(("last", "least", "most"), [(0.3, 0.035, 0.065), (0.6, 0.95, 1)])
def test_a_doubling_of_f_is_detected_and_a_steady_f_raises_one_alarm_in_twenty(last, least, most):
    means = 5000 * 0.006 / np.array([0.3, 0.3, 0.3, last])
    alarms = [
        constancy_p_value([Cohort(0, 1, 5000, each) for each in deaths]) < 0.05
        for deaths in np.random.default_rng(1).poisson(means, (2000, 4))
    ]
    assert least < np.mean(alarms) <= most


def test_one_period_cannot_test_whether_f_changed():
    assert constancy_p_value([Cohort(0, 60, 5000, 100)]) is None


def test_the_refit_with_a_rising_f_recovers_the_rates_and_the_unreported():
    model = Siru(2e7, 0.2)
    truth = PiecewiseSiru(model, SiruStart.early(model, EarlyGrowth(2.4, 0.27)), [20, 35])
    rates, fractions = np.array([0.1, -0.02]), np.interp(DAYS - 0.5, [15, 45], [0.2, 0.5])
    curve = truth.trajectory(rates, DAYS, fractions)
    steady = refit(SiruModel([20, 35], 2e7), DAYS, curve["cumulative_reported"])
    steady.result.params["chi_1"].value, steady.result.params["chi_2"].value = 2.4, 0.27
    found = refit_varying_fraction(
        steady,
        counts("cases", curve["cumulative_reported"]),
        [Cohort(0, 30, 2000, 100), Cohort(30, 60, 5000, 100)],
        lethality=0.01,
    )
    assert found.rates == pytest.approx(rates, abs=1e-5)
    assert found.curve["cumulative_unreported"] == pytest.approx(
        curve["cumulative_unreported"], rel=1e-4
    )
