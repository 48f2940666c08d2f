import runpy
import shutil
import subprocess

import numpy as np
import pytest
from scipy import stats

from episur.analyses.alarms.ears import ears
from episur.analyses.alarms.farrington import farrington

WEEKS = 280
LAST = [WEEKS - 1]


def seasonal(seed, means=(0.4, 5, 80)):
    generator, weeks = np.random.default_rng(seed), np.arange(WEEKS)
    mean = np.outer(means, np.exp(0.6 * np.sin(2 * np.pi * weeks / 52) + 0.001 * weeks))
    mean *= np.where(generator.random(mean.shape) < 0.06, 4, 1)
    return generator.negative_binomial(mean, 0.5).astype(float)


def test_a_constant_history_has_the_poisson_threshold():
    counts = np.full((2, WEEKS), 20.0)
    limit = stats.poisson.ppf(0.99, 20)
    counts[:, -1] = limit, limit + 1
    expected, threshold, alarm = farrington(counts, LAST)
    assert expected.ravel() == pytest.approx([20, 20])
    assert threshold.ravel().tolist() == [limit, limit]
    assert alarm.ravel().tolist() == [False, True]


def test_a_trend_is_followed_unless_it_leads_beyond_every_past_count():
    falling = 100 * np.exp(-0.004 * np.arange(WEEKS))
    rising = falling[::-1]
    expected, _, _ = farrington(np.array([falling, rising]), LAST)
    same_weeks = (WEEKS - 1 - 52 * np.arange(1, 6))[:, None] + np.arange(-3, 4)
    assert expected.ravel() == pytest.approx([falling[-1], rising[same_weeks].mean()])


def test_a_past_outbreak_is_weighted_down_and_the_last_half_year_is_left_out():
    counts = np.full((2, WEEKS), 20.0)
    counts[0, -1 - 3 * 52], counts[1, -27:] = 500, 500
    expected, _, _ = farrington(counts, LAST)
    assert 20 < expected[0, 0] < 21
    assert expected[1, 0] == pytest.approx(20)


def test_after_years_of_zeros_it_takes_five_cases_in_four_weeks():
    counts = np.zeros((3, WEEKS))
    counts[:, -4:] = [[0, 0, 0, 4], [0, 0, 0, 5], [3, 0, 0, 2]]
    assert farrington(counts, LAST)[2].ravel().tolist() == [False, True, True]


@pytest.mark.parametrize(("method", "first"), [(farrington, 3 * 52 - 3), (ears, 7)])
def test_too_short_a_history_gives_no_threshold_and_no_alarm(method, first):
    counts = np.full((1, first + 1), 5.0)
    counts[0, -2:] = 900, 9000
    expected, threshold, alarm = method(counts, [0, first - 1, first])
    assert np.isnan(expected[0]).tolist() == np.isnan(threshold[0]).tolist() == [True, True, False]
    assert alarm[0].tolist() == [False, False, True]


@pytest.mark.parametrize("method", [farrington, ears])
def test_neither_later_weeks_nor_other_places_change_a_threshold(method):
    counts = seasonal(1)
    counts[1, 30:60] = np.nan
    among, alone = method(counts, [270]), method(counts[1:2, :271], [270])
    assert [each[1, 0] for each in among] == pytest.approx([each[0, 0] for each in alone])


def test_c1_and_c2_are_the_mean_of_seven_periods_and_so_many_deviations():
    counts, spread = np.arange(10.0)[None], stats.norm.ppf(0.999) * np.sqrt(28 / 6)
    assert ears(counts, [9])[1][0, 0] == pytest.approx(5 + spread)
    assert ears(counts, [9], variant="C2")[1][0, 0] == pytest.approx(3 + spread)


def test_c3_sounds_when_three_periods_excesses_add_up_to_its_limit():
    counts = seasonal(2)[2]
    c2 = np.array(
        [
            (counts[t] - counts[t - 9 : t - 2].mean()) / counts[t - 9 : t - 2].std(ddof=1)
            for t in range(9, WEEKS)
        ]
    )
    c3 = np.convolve(np.maximum(c2 - 1, 0), np.ones(3), "valid")
    _, _, alarm = ears(counts[None], np.arange(11, WEEKS), 0.025, "C3")
    assert alarm.any()
    assert alarm[0].tolist() == (c3 > stats.norm.ppf(0.975)).tolist()


def test_the_alarms_are_those_of_the_r_package(root):
    check = ["Rscript", "-e", "quit(status = system.file(package = 'surveillance') == '')"]
    if not shutil.which("Rscript") or subprocess.run(check, check=False).returncode:
        pytest.skip("R and its package `surveillance` are not installed.")
    compare = runpy.run_path(str(root / "benchmarks/surveillance.py"))["compare"]
    found = compare(seasonal(3), 16)
    assert found.loc["farrington", "their_alarms"] > 0
    agreement = found.loc[["farrington", "C1", "C2"], ["same_alarm", "same_threshold"]]
    assert (agreement >= 0.99).all(axis=None)
    assert found.loc["C3", "same_without_this_week"] == 1
