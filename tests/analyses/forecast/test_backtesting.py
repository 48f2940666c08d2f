import csv
import datetime as dt

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from episur.analyses.forecast import FORECAST
from episur.analyses.forecast.settings import ForecastSettings
from episur.api import backtest, forecast
from episur.core.errors import InputError, NotEnoughData
from episur.core.outputs import write_csv
from episur.forecast.registry import MODELS as REGISTERED

MODELS = set(REGISTERED) - {"influenza-trend"}
SATURDAYS = ["2021-02-13", "2021-02-20", "2021-02-27"]
SPAN = {"start": "2021-02-08", "end": "2021-03-05"}
LIGHT = ["ensemble", "baseline"]
POPULATIONS = {"north": 5_000_000}


def wave(place, seed, days=90):
    mean = 800 * np.exp(np.sin(np.arange(days) / 15 + seed))
    new = np.random.default_rng(seed).negative_binomial(50, 50 / (50 + mean))
    dates = pd.date_range("2021-01-01", periods=days)
    return pd.DataFrame({"place": place, "date": dates, "cases": np.cumsum(new, dtype=float)})


@pytest.fixture(scope="module")
def series():
    """The south lacks a Saturday's count, and has a correction after it."""
    south = wave("south", 2)
    south.loc[south["date"].between("2021-02-19", "2021-02-22"), "cases"] = np.nan
    south.loc[south["date"] > "2021-03-01", "cases"] -= 20_000
    return pd.concat([wave("north", 1), south], ignore_index=True)


@pytest.fixture(scope="module")
def tested(series):
    return backtest(series, **SPAN, population=POPULATIONS)


@pytest.fixture(scope="module")
def live(series):
    """What each Saturday's file, which ends on that day, gives."""
    return {
        day: forecast(series[series["date"] <= day], population=POPULATIONS).table
        for day in SATURDAYS
    }


def ordered(table):
    return table.sort_values(list(table.columns), ignore_index=True)


@pytest.mark.parametrize("day", SATURDAYS[1:])
def test_a_forecast_is_the_same_whether_or_not_the_file_holds_later_days(series, live, day):
    assert set(live[day]["model_id"]) == set(MODELS)
    later = forecast(series, as_of=day, population=POPULATIONS).table
    assert_frame_equal(later, live[day], check_exact=True)


def test_the_backtest_holds_the_forecasts_that_would_have_been_made(tested, live):
    made = pd.concat(live.values())
    assert_frame_equal(ordered(tested.forecasts), ordered(made), check_exact=True)


def test_the_number_of_workers_changes_nothing(series):
    span = {"start": "2021-01-23", "end": "2021-03-13", "models": LIGHT}
    tested, shared = (backtest(series, **span, workers=workers) for workers in (1, 2))
    for name in ("forecasts", "scores", "summary"):
        assert_frame_equal(getattr(shared, name), getattr(tested, name), check_exact=True)


def test_a_forecast_depends_on_no_other_model_nor_on_which_places_are_asked_for(series, tested):
    alone = backtest(
        series[series["place"] == "south"], **SPAN, models=["ensemble"], related=series
    )
    for name in ("forecasts", "scores"):
        part = getattr(tested, name).query("model_id == 'ensemble' and location == 'south'")
        assert_frame_equal(ordered(getattr(alone, name)), ordered(part), check_exact=True)


def test_scores_are_of_the_seven_days_that_end_on_the_target_date(series, tested):
    totals = series[series["place"] == "north"].set_index("date")["cases"]
    ends = pd.DatetimeIndex(SATURDAYS)
    week = {k: (totals.shift(-7 * k) - totals.shift(7 - 7 * k))[ends] for k in (0, 2)}
    row = tested.scores.set_index(["model_id", "location", "horizon"]).loc["baseline", "north", 2]
    assert row["median_abs_error"] == pytest.approx((week[2] - week[0]).abs().mean())
    assert (row["forecasts"], row["relative_wis"]) == (3, 1)


def test_the_file_has_the_hubverse_columns_and_types(tested, tmp_path):
    write_csv(tested.forecasts, tmp_path / "forecasts.csv")
    with (tmp_path / "forecasts.csv").open() as file:
        header, *rows = csv.reader(file)
    assert ",".join(header) == (
        "model_id,reference_date,target,horizon,location,target_end_date,"
        "output_type,output_type_id,value"
    )
    assert len({tuple(row[:-1]) for row in rows}) == len(rows) == len(MODELS) * 2 * 3 * 4 * 23
    for _, reference, target, horizon, _, end, kind, _, value in rows:
        ahead = dt.date.fromisoformat(end) - dt.date.fromisoformat(reference)
        assert (target, kind, ahead.days) == ("wk inc case", "quantile", 7 * int(horizon))
        assert value.isdigit()
    assert [row[7] for row in rows[:23]] == [
        f"{level / 1000:g}" for level in (10, 25, *range(50, 951, 50), 975, 990)
    ]


def test_a_day_without_a_count_forecasts_from_the_last_that_has_one(series):
    result = forecast(series, as_of=dt.date(2021, 2, 20), models=LIGHT)
    dates = result.table.groupby("location")["reference_date"].max().dt.day
    assert dates.to_dict() == {"north": 20, "south": 18}
    assert [str(note) for note in result.notes] == [
        "south: The last count up to 20 February 2021 is that of 18 February 2021, "
        "so the forecast starts there."
    ]


def test_a_file_of_weekly_rows_is_forecast_and_scored_on_its_own_weekday():
    mondays = wave("a", 1, days=200).query("date.dt.day_of_week == 0")
    result = backtest(mondays, start="2021-03-01", end="2030-01-01", models=LIGHT)
    assert set(result.forecasts["reference_date"]) == set(mondays["date"].iloc[8:])
    assert result.summary.query("model_id == 'ensemble'")["relative_wis"].iloc[0] < 1


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        (wave("thin", 3, days=14), "too_short"),
        (wave("thin", 3).assign(cases=0.0), "no_cases"),
        (wave("thin", 3).assign(cases=np.nan), "no_counts"),
        (wave("thin", 3).iloc[[0, -1]], "too_sparse"),
    ],
)
def test_a_place_with_too_little_data_says_why_and_stops_no_other(rows, reason):
    both = pd.concat([wave("north", 1), rows])
    assert [(note.place, note.sentence.key) for note in forecast(both, models=LIGHT).notes] == [
        ("thin", f"refusals.{reason}")
    ]
    result = backtest(both, **SPAN, models=LIGHT)
    assert set(result.forecasts["location"]) == {"north"}
    assert [note.place for note in result.notes] == ["thin"]
    with pytest.raises(NotEnoughData, match="No forecast") as refusal:
        forecast(rows)
    assert refusal.value.reason.key == f"refusals.{reason}"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (SPAN | {"models": ["arima"]}, "no forecaster 'arima'. Choose from ensemble"),
        (SPAN | {"population": 0}, "population of north must be at least 1"),
        ({"start": "1/2/2021", "end": "2021-03-01"}, "YYYY-MM-DD"),
        ({"start": "2021-03-02", "end": "2021-03-01"}, "after the last"),
        ({"start": "2021-03-01", "end": "2021-03-05"}, "no Saturday"),
        ({"start": "0001-01-01", "end": "2019-01-01"}, "no Saturday"),
        ({"start": "2031-01-01", "end": "9999-12-31"}, "no Saturday"),
    ],
)
def test_a_bad_request_is_explained(series, arguments, message):
    with pytest.raises(InputError, match=message):
        backtest(series, **arguments)


def test_the_result_is_todays_forecast_and_the_backtest_of_twelve_weeks(stored):
    series = wave("a", 1, days=149)
    seen = stored(FORECAST, series, settings={"forecast": ForecastSettings(("ensemble",))})
    assert_frame_equal(seen.table, forecast(series, models=LIGHT).table, check_dtype=False)
    past = backtest(series, start="2021-03-06", end="2021-05-22", models=LIGHT)
    assert_frame_equal(seen.scores, past.scores, check_dtype=False)
    assert seen.scores["forecasts"].tolist() == [12, 11, 10, 9] * 2
    assert seen.weekly["observed"].sum() == series["cases"].iloc[-1] - series["cases"].iloc[1]


def test_the_shortest_series_has_a_forecast_and_an_empty_record(stored):
    seen = stored(FORECAST, wave("a", 1, days=15))
    assert set(seen.table["model_id"]) == set(MODELS) - {"beta-phased"}
    assert seen.record.empty
    assert seen.scores.empty
    assert "notes.short_record" in {note.sentence.key for note in seen.notes}


def test_a_place_with_no_counts_has_no_rows_and_the_reason(stored):
    seen = stored(FORECAST, wave("a", 1), as_of="2000-01-01")
    assert seen.table.empty
    assert [note.sentence.key for note in seen.notes] == ["refusals.no_counts"]


def test_deaths_are_forecast_as_cases_are_under_the_hubs_name_for_them():
    cases = wave("a", 1)
    deaths = forecast(
        cases.assign(deaths=cases["cases"], cases=0), target="deaths", models=LIGHT
    ).table
    assert set(deaths["target"]) == {"wk inc death"}
    assert deaths["value"].equals(forecast(cases, models=LIGHT).table["value"])


def test_weeks_of_eight_and_nine_days_count_as_weeks():
    days = np.full(40, 7)
    days[[20, 30]] = 8, 9
    dates = pd.Timestamp("2021-01-02") + pd.to_timedelta(days.cumsum(), "D")
    counts = pd.DataFrame({"date": dates, "days": days, "value": 100.0 + np.arange(40) % 3})
    even = counts.assign(date=pd.date_range(end=dates[-1], periods=40, freq="7D"), days=7)
    assert_frame_equal(
        forecast(counts, models="baseline").table, forecast(even, models="baseline").table
    )
    scores = backtest(counts, start=dates[10], end=dates[35], models="baseline").scores
    assert scores["forecasts"].nunique() == 1
