import numpy as np
import pandas as pd
import pytest
import scoringrules

from episur.analyses.forecast import scoring
from episur.data.frames import as_versions
from episur.data.series import series_by_place
from episur.forecast.baseline import flat_baseline
from episur.forecast.hub import LEVELS, MEDIAN, Issued, hub_table
from episur.forecast.scores import covers, weighted_interval_score
from episur.forecast.weekly import observed_weeks, whole_weeks

DAY = pd.Timestamp("2021-01-02")


def test_the_score_is_that_of_scoringrules():
    random = np.random.default_rng(0)
    quantiles = np.sort(random.gamma(2, 50, (200, len(LEVELS))))
    observed = random.gamma(2, 80, 200)
    ours = weighted_interval_score(quantiles, observed)
    assert ours == pytest.approx(scoringrules.crps_quantile(observed, quantiles, LEVELS))

    # Bracher et al. (2021), eq. 1, from the scores of the eleven intervals.
    alpha = 2 * LEVELS[:MEDIAN]
    parts = scoringrules.interval_score(
        observed, quantiles[:, :MEDIAN], quantiles[:, :MEDIAN:-1], alpha
    )
    error = np.abs(observed - quantiles[:, MEDIAN])
    assert ours == pytest.approx((error / 2 + parts @ (alpha / 2)) / 11.5)


def test_a_point_forecast_scores_its_absolute_error():
    assert weighted_interval_score(np.full(23, 70.0), 100) == pytest.approx(30)


def test_an_interval_covers_its_ends_and_no_more():
    observed = np.array([4.9, 5, 25, 75, 75.1, 95, 95.1])
    assert covers(100 * LEVELS, observed, 90).tolist() == [0, 1, 1, 1, 1, 1, 0]
    assert covers(100 * LEVELS, observed, 50).tolist() == [0, 0, 1, 1, 0, 0, 0]


def test_the_baseline_is_a_random_walk_of_symmetrised_changes():
    random = np.random.default_rng(1)
    weeks = 5000 + np.cumsum(random.normal(20, 100, 40))
    changes = np.concatenate([np.diff(weeks), -np.diff(weeks)])
    walks = weeks[-1] + np.quantile(changes, random.random((200_000, 4))).cumsum(axis=1)
    quantiles = flat_baseline(weeks)
    assert (quantiles[:, MEDIAN] == weeks[-1]).all()
    assert quantiles == pytest.approx(np.quantile(walks, LEVELS, axis=0).T, abs=6)


def test_a_week_needs_both_its_ends_and_is_never_negative():
    series = pd.DataFrame(
        {
            "place": "a",
            "date": DAY + pd.to_timedelta([0, 1, 7, 8, 9, 14], unit="D"),
            "cases": [10, np.nan, 50, 60, 70, 45],
        }
    )
    counts = series_by_place(as_versions(series))["a"].known_on()
    weeks = observed_weeks(counts, np.datetime64(DAY, "D") + np.array([7, 8, 9, 14, 21]))
    assert np.nan_to_num(weeks, nan=-1).tolist() == [40, -1, -1, 0, -1]
    assert whole_weeks(np.arange(17.0) ** 2).tolist() == [81 - 4, 256 - 81]


def scores_of(points):
    """Point forecasts, by model and place, of places that have 100 cases in each of two weeks."""
    issued = [
        Issued(*key, "wk inc case", DAY, np.full((4, 23), value)) for key, value in points.items()
    ]
    dates = pd.date_range(DAY, periods=3, freq="7D")
    series = pd.concat(
        pd.DataFrame({"place": place, "date": dates, "cases": [0.0, 100, 200]}) for place in "ab"
    )
    table, places = hub_table(issued), series_by_place(as_versions(series))
    records = [scoring.record(table[table["location"] == p], places[p], ["model"]) for p in places]
    return scoring.score(pd.concat(records))


def test_the_summary_is_the_geometric_mean_of_the_places_ratios():
    scores = scores_of(
        {("model", "a"): 110, ("baseline", "a"): 180, ("model", "b"): 60, ("baseline", "b"): 120}
    )
    assert scores["horizon"].tolist() == [1, 2, 1, 2]
    assert scores["relative_wis"].tolist() == pytest.approx([1 / 8, 1 / 8, 2, 2])
    assert scores["median_abs_error"].tolist() == [10, 10, 40, 40]
    assert scores["log_wis"][0] == pytest.approx(np.log(111 / 101))
    summary = scoring.summarise(scores).iloc[0]
    assert summary["relative_wis"] == pytest.approx(0.5)
    assert summary["worst_relative_wis"] == pytest.approx(2)
    assert (summary["places"], summary["coverage_90"]) == (2, 0)


def test_only_a_tie_has_a_ratio_to_a_faultless_baseline():
    scores = scores_of(
        {("model", "a"): 100, ("baseline", "a"): 100, ("model", "b"): 60, ("baseline", "b"): 100}
    )
    assert scores["relative_wis"].fillna(-1).tolist() == [1, 1, -1, -1]
    assert scoring.summarise(scores)["relative_wis"].tolist() == [1, 1]
