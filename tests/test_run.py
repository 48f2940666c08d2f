"""The runner: order, seeds, cores, and a failure kept to its own series."""

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from episur import api
from episur.analyses.analysis import Analysis
from episur.analyses.forecast import FORECAST
from episur.analyses.forecast.settings import ForecastSettings
from episur.analyses.nowcast import NOWCAST
from episur.analyses.nowcast import analysis as nowcasting
from episur.analyses.result import Result, ResultSet
from episur.analyses.rt import RT
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence
from episur.data.stored import load_dataset, save_dataset
from episur.ingest.datasets import dataset_of
from episur.run import run

WEEKS = pd.date_range("2024-01-06", periods=20, freq="7D")
ENSEMBLE = {"forecast": ForecastSettings(("ensemble",))}


@dataclass(frozen=True, eq=False)
class Drawn(Result):
    table: pd.DataFrame


def draw(series, context):
    if series.place == "thin":
        raise NotEnoughData("Too thin.", Sentence("thin"))
    if series.place == "broken":
        raise ZeroDivisionError
    return Drawn(pd.DataFrame({"x": np.random.default_rng(context.seed_of(series.key)).random(2)}))


@pytest.fixture
def drawing(monkeypatch):
    monkeypatch.setattr(nowcasting, "draw", draw, raising=False)
    monkeypatch.setattr(nowcasting, "Drawn", Drawn, raising=False)
    return Analysis("draw", "", f"{nowcasting.__name__}:draw", f"{nowcasting.__name__}:Drawn")


def late(*places):
    """Weekly counts, each of which is first published at 70%."""
    rows = [
        (place, week, week + pd.Timedelta(weeks=age), round(share * (100 + 10 * number)))
        for place in places
        for number, week in enumerate(WEEKS)
        for age, share in enumerate((0.7, 1.0))
        if number + age < len(WEEKS)
    ]
    return pd.DataFrame(rows, columns=["place", "date", "as_of", "value"])


def test_a_series_draws_the_same_alone_or_among_others_and_unlike_them(drawing):
    def drawn(*places, **options):
        return run(dataset_of(late(*places)), [drawing], **options)["draw"].table.set_index("place")

    among = drawn("north", "south", "west", cores=2)
    assert among["x"].is_unique
    assert_frame_equal(drawn("south"), among.loc[["south"]])
    assert drawn("South")["x"].tolist() == among.loc["south", "x"].tolist()
    assert not set(drawn("south", seed=1)["x"]) & set(among["x"])


def test_too_little_data_is_kept_to_its_series_and_a_fault_only_on_request(drawing, tmp_path):
    dataset = dataset_of(late("broken", "north", "thin"))
    with pytest.raises(ZeroDivisionError):
        run(dataset, [drawing])
    run(dataset, [drawing], keep_going=True)["draw"].save(tmp_path)
    found = ResultSet.load(drawing, dataset, tmp_path)
    assert set(found.table["place"]) == {"north"}
    causes = {key.place: why.cause for key, why in found.failures.items()}
    assert causes == {"broken": "It failed: ZeroDivisionError().", "thin": "Too thin."}


def test_todays_nowcast_is_made_once_for_each_series(monkeypatch):
    calls, nowcast = Counter(), nowcasting.nowcast

    def counted(series, *arguments, **keywords):
        calls[series.place] += 1
        return nowcast(series, *arguments, **keywords)

    monkeypatch.setattr(nowcasting, "nowcast", counted)
    results = run(dataset_of(late("north", "south")), [RT, FORECAST], ENSEMBLE)
    assert (calls["north"], calls["south"]) == (1, 1)
    assert set(calls.values()) == {1}
    assert all(result.summary.used_nowcast for _, result in results["rt"].entries)


def test_a_saved_dataset_and_nowcast_give_what_fresh_ones_do(tmp_path):
    dataset = dataset_of(late("=north", "NA", "01"))
    fresh = run(dataset, [RT, FORECAST], ENSEMBLE)
    save_dataset(dataset, tmp_path / "dataset.npz")
    fresh["nowcast"].save(tmp_path)
    loaded = load_dataset(tmp_path / "dataset.npz")
    known = {"nowcast": ResultSet.load(NOWCAST, loaded, tmp_path)}
    again = run(loaded, [RT, FORECAST], ENSEMBLE, known=known)
    for name, each in fresh.items():
        assert_frame_equal(again[name].table, each.table, check_dtype=False, check_exact=True)


def test_a_compact_dataset_has_the_last_half_year_of_the_same_estimates():
    days = pd.date_range("2023-01-01", periods=300)
    counts = np.random.default_rng(0).poisson(60 + 30 * np.sin(np.arange(300) / 30))
    dataset = dataset_of(pd.DataFrame({"date": days, "value": counts}))
    whole, compact = (run(replace(dataset, is_compact=each), [RT])["rt"] for each in (False, True))
    assert_frame_equal(compact.table, whole.table.tail(182).reset_index(drop=True))


def test_every_analysis_takes_successive_files(tmp_path):
    table, files = late("north"), []
    for day in WEEKS[-4:]:
        known = table[table["as_of"] <= day].drop_duplicates("date", keep="last")
        files.append(tmp_path / f"{day:%F}.csv")
        known[["date", "value"]].set_axis(["date", "new_cases"], axis=1).to_csv(
            files[-1], index=False
        )
    final = 100 + 10 * 19
    median = api.nowcast(files).table.query("quantile == 0.5")["value"].iloc[-1]
    assert median == pytest.approx(final, rel=0.1)
    ahead = api.forecast(files, models="ensemble").table.query("output_type_id == 0.5")
    assert ahead["value"].iloc[0] == pytest.approx(final, rel=0.15)
    past = api.backtest(files, start=WEEKS[-3], end=WEEKS[-2], models="ensemble")
    assert past.forecasts["reference_date"].nunique() == 2
    what_if = api.scenario(files, population=1e6, changes=[(WEEKS[-1], 0.5)], days=30)
    assert "assumed.nowcast" in {each.key for each in what_if.summary.r_assumptions}
