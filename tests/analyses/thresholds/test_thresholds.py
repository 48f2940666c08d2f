import datetime as dt

import numpy as np
import pandas as pd
import pytest
from epiweeks import Week
from scipy import stats

from episur import api
from episur.analyses.result import ResultSet
from episur.analyses.thresholds.channels import channel, zone_counts
from episur.analyses.thresholds.moving_epidemic import mem_thresholds, onset_and_end
from episur.analyses.thresholds.result import ZONES, zones_of
from episur.cli import main
from episur.core.text import Sentence
from episur.data.weeks import weeks_of_year
from episur.pages.charts.results import chart_of
from episur.pages.wording import Measure

LEVELS = {2018: 100, 2019: 300, 2020: 200, 2021: 500, 2022: 400, 2023: 9000}
MARCH = Week(2023, 10)


def weekly(first, last, count):
    weeks = [first + n for n in range((last.enddate() - first.enddate()).days // 7 + 1)]
    dates = pd.to_datetime([week.enddate() for week in weeks])
    return pd.DataFrame({"date": dates, "new_cases": [count(week) for week in weeks]})


def by_level(last=MARCH):
    return weekly(Week(2018, 1), last, lambda week: LEVELS[week.year] + week.week)


def winters(last):
    def count(week):
        return round(10 + week.week % 3 + (week.year - 2010) * 50 * 2.0 ** -abs(week.week - 26))

    return weekly(Week(2016, 1), last, count)


def result_of(table, **settings):
    return api.thresholds(table, **settings).entries[0][1]


def in_week(result, week):
    return result.table.query("week == @week")["value"].tolist()


def test_weeks_of_the_year_are_the_epidemiological_ones():
    days = np.datetime64("2014-12-20") + np.arange(2600)
    years, weeks = weeks_of_year(days, 1)
    assert [*zip(years, weeks, strict=True)] == [
        Week.fromdate(d).weektuple() for d in days.tolist()
    ]


def test_quartiles_are_of_the_same_week_in_earlier_years():
    result = result_of(by_level(), method="quartiles")
    assert in_week(result, 10) == [210, 310, 410]
    assert in_week(result, 53) == [253, 352, 452]
    assert result.summary.channel.years == (2018, 2019, 2020, 2021, 2022)
    assert result.summary.channel.zone == result.zone(411, 10) == "outbreak"


def test_quartiles_pass_over_unknown_values():
    past = np.random.default_rng(0).gamma(2, size=(7, 52))
    past[:2, 5:20] = past[3, 10:30] = np.nan
    assert channel(past, "quartiles") == pytest.approx(np.nanquantile(past, [0.25, 0.5, 0.75], 0))


def test_bortmans_channel_is_the_confidence_interval_of_the_geometric_mean():
    logs = np.log(np.array([110, 310, 210, 510, 410]) + 1)
    lower, upper = stats.t.interval(0.95, 4, logs.mean(), stats.sem(logs))
    found = in_week(result_of(by_level(), method="geometric"), 10)
    assert found == pytest.approx(np.exp([lower, logs.mean(), upper]) - 1)


def test_years_can_be_chosen_and_left_out():
    chosen = {"years": [2018, 2019, 2020, 2021], "leave_out": [2019]}
    result = result_of(by_level(), method="quartiles", **chosen)
    assert in_week(result, 10) == [160, 210, 360]
    assert [note.key for note in result.summary.notes] == ["few_years"]


def test_the_default_leaves_out_an_epidemic_year_unless_the_years_are_named():
    table = weekly(Week(2018, 1), MARCH, lambda week: {2020: 3000, 2023: 200}.get(week.year, 20))
    found = result_of(table).summary
    assert (found.channel.years, found.channel.zone) == ((2018, 2019, 2021, 2022), "outbreak")
    assert Sentence("epidemic_years", {"years": ["2020"]}) in found.notes
    assert result_of(table, years=[2018, 2019, 2020, 2021]).summary.channel.zone == "alert"


def test_a_year_that_has_ended_joins_the_table_but_does_not_judge_itself():
    result = result_of(by_level(Week(2022, 52)), method="quartiles")
    assert in_week(result, 10) == [210, 310, 410]
    assert result.summary.channel.years == (2018, 2019, 2020, 2021)


def test_months_have_a_channel_and_no_epidemic_thresholds():
    dates = pd.date_range("2018-01-01", "2023-03-01", freq="MS") + pd.offsets.MonthEnd()
    result = result_of(pd.DataFrame({"date": dates, "new_cases": dates.month * 10}))
    assert result.channel["middle"].tolist() == pytest.approx(np.arange(10, 130, 10))
    assert [note.key for note in result.summary.notes] == ["not_weekly"]


@pytest.mark.parametrize("years", [3, 5, 7])
@pytest.mark.parametrize(("mean", "between_years"), [(0.3, 0), (5, 0), (200, 0), (200, 0.4)])
def test_the_default_seldom_calls_an_ordinary_week_an_outbreak(years, mean, between_years):
    generator = np.random.default_rng(years)
    means = mean * generator.lognormal(0, between_years, (150, years + 1, 1))
    places = generator.poisson(means * generator.gamma(10, 0.1, (150, years + 1, 52)))
    zones = [zones_of(own[0], channel(own[1:].astype(float), "predictive")) for own in places]
    assert np.mean(np.array(zones) == ZONES.index("outbreak")) < 0.06


def test_each_year_is_judged_by_the_others():
    past = np.repeat([[10.0], [20], [30], [40], [50]], 52, axis=1)
    assert zone_counts(past, "quartiles").tolist() == [104, 52, 0, 104]


def test_a_year_with_almost_no_cases_does_not_lift_the_upper_limit_out_of_reach():
    past = np.repeat([[1.0], [100], [200], [300], [400]], 52, axis=1)
    assert 400 < channel(past, "predictive")[2, 0] < 3000


def test_one_case_where_there_never_were_any_is_no_outbreak():
    limits = channel(np.zeros((5, 52)), "predictive")[:, 0]
    assert [ZONES[zone] for zone in zones_of([0, 1, 5], limits)] == ["safety", "alert", "outbreak"]


def test_the_epidemic_thresholds_come_from_the_highest_values_of_each_period():
    peaks = np.array([800.0, 900, 1000, 1100, 1200, 1300])
    seasons = [
        np.r_[np.full(15, n + 1), np.full(9, at), np.full(15, 2 * n)] for n, at in enumerate(peaks)
    ]
    found = mem_thresholds(seasons)
    before, logs = np.repeat(np.arange(1, 7), 5), np.log(np.repeat(peaks, 5))
    assert found["epidemic"] == pytest.approx(stats.norm.ppf(0.95, 3.5, before.std(ddof=1)))
    assert np.log(found["high"]) == pytest.approx(
        stats.norm.ppf(0.9, logs.mean(), logs.std(ddof=1))
    )


@pytest.mark.parametrize(
    ("season", "weeks"),
    [
        ([1, 10], (None, None)),
        ([1, 11, 30], (1, None)),
        ([11, 30, 12, 5], (0, 2)),
        ([20, 5, 30], (0, None)),
    ],
)
def test_an_epidemic_starts_above_one_threshold_and_ends_below_the_other(season, weeks):
    assert onset_and_end(np.array(season), {"epidemic": 10, "post_epidemic": 12}) == weeks


def test_the_season_under_way_is_judged_and_not_learned_from():
    epidemic = result_of(winters(Week(2022, 26)), method="mem", season_start=1).summary.epidemic
    assert epidemic.seasons == tuple(range(2016, 2022))
    assert dt.date(2022, 5, 1) < epidemic.onset < dt.date(2022, 7, 1)
    assert (epidemic.end, epidemic.intensity) == (None, "very_high")


def test_results_are_the_same_after_saving(tmp_path):
    results = api.thresholds(winters(Week(2022, 40)))
    results.save(tmp_path)
    (_, saved), (_, made) = (
        each.entries[0]
        for each in (ResultSet.load(results.analysis, results.dataset, tmp_path), results)
    )
    assert saved.summary == made.summary
    assert made.summary.epidemic.end is not None
    assert saved.zone(5000, 26) == "outbreak"


def test_the_plot_has_the_epidemic_thresholds_and_the_zones():
    result = result_of(winters(Week(2022, 40)))
    levels, zones = chart_of(result, Measure("cases"), "es").plots
    assert [layer.y[0] for layer in levels.layers] == result.table["value"][:5].tolist()
    assert [layer.role for layer in zones.layers] == list(ZONES)


def test_the_command_writes_the_table_or_says_that_years_are_too_few(tmp_path, capsys):
    source, out = tmp_path / "cases.csv", tmp_path / "thresholds.csv"
    winters(Week(2022, 26)).to_csv(source, index=False)
    command = ["thresholds", str(source), "--out", str(out), "--cores", "1"]
    assert main([*command, "--years", "2019", "2020"]) == 2
    assert (
        "takes 3 past years with the same week or month, and there are 2" in capsys.readouterr().err
    )
    assert not out.exists()
    assert main([*command, "--leave-out", "2020"]) == 0
    table = pd.read_csv(out)
    assert list(table) == ["place", "method", "week", "name", "value"]
    assert table.groupby("method").size().to_dict() == {"mem": 5, "predictive": 3 * 53}
    assert "each judged by the others" in capsys.readouterr().out


def test_the_thresholds_of_the_r_packages_example(publishers):
    result = result_of(api.read(publishers / "south/mem-flucyl.csv"), method="mem")
    assert len(result.summary.epidemic.seasons) == 8
    assert result.table["value"].tolist() == pytest.approx(
        [53.34, 60.49, 249.92, 441.9, 568.49], 1e-3
    )
