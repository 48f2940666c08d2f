import json
import shutil

import hubdata
import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.cli import main
from episur.forecast.hub import LEVELS

SATURDAYS = pd.date_range("2023-11-04", periods=30, freq="7D").strftime("%F").tolist()


def optional(*values):
    return {"required": None, "optional": list(values) or None}


def task(target, kind="quantile", ids=tuple(LEVELS), ahead=True, **changes):
    columns = {
        "reference_date": optional(*SATURDAYS[:20]),
        "target": optional(target),
        "horizon": optional(*([-1, 0, 1, 2, 3] if ahead else [])),
        "location": optional("01", "02", "US"),
        "target_end_date": optional(*(SATURDAYS if ahead else [])),
    }
    about = {"target_id": target, "target_keys": {"target": target}, "target_units": "count"}
    output = {"output_type_id": {"required": list(ids)}, "value": {"type": "double"}}
    return {
        "task_ids": columns | changes,
        "output_type": {kind: output},
        "target_metadata": [about | {"is_step_ahead": ahead, "time_unit": "week"}],
    }


def hub(folder, *tasks):
    (folder / "hub-config").mkdir(exist_ok=True)
    rounds = [{"round_id_from_variable": True, "round_id": "reference_date", "model_tasks": tasks}]
    (folder / "hub-config/tasks.json").write_text(json.dumps({"rounds": rounds}))
    return folder


def admissions(places=("01", "02"), end="2023-12-02", freq="7D", periods=130):
    dates = pd.date_range(end=end, periods=periods, freq=freq)
    values = np.rint(100 * np.exp(1.5 * np.cos(2 * np.pi * (dates.day_of_year - 20) / 365)))
    rows = {"quantity": "admissions", "date": dates, "value": values}
    return pd.concat(pd.DataFrame({"place": place, **rows}) for place in places)


def test_the_week_after_the_data_is_the_reference_date_and_horizon_zero(tmp_path):
    folder = hub(tmp_path, task("wk inc flu hosp"), task("wk inc flu death"))
    made = api.hub_submission(admissions(), folder, "team-model")
    assert made.path.as_posix() == "model-output/team-model/2023-12-09-team-model.csv"
    weeks = made.table[["reference_date", "target", "horizon", "target_end_date"]].drop_duplicates()
    assert weeks.to_numpy().tolist() == [
        ["2023-12-09", "wk inc flu hosp", str(k), SATURDAYS[5 + k]] for k in range(4)
    ]
    plain = api.forecast(admissions(), models="ensemble").table
    assert made.table["value"].tolist() == plain["value"].tolist()


def test_a_hub_that_counts_from_one_is_dated_by_the_last_week_and_has_its_own_levels(tmp_path):
    folder = hub(tmp_path, task("inc hosp", ids=[0.025, 0.5, 0.975], horizon=optional(1, 2, 3, 4)))
    table = api.hub_submission(admissions(), folder, "a-b").table
    assert set(table["reference_date"]) == {"2023-12-02"}
    assert table["output_type_id"].tolist() == ["0.025", "0.5", "0.975"] * 8


def test_daily_counts_are_cut_at_the_end_of_the_hubs_week(tmp_path):
    days = admissions(end="2023-12-05", freq="D")
    table = api.hub_submission(days, hub(tmp_path, task("wk inc flu hosp")), "a-b").table
    assert table["target_end_date"].min() == "2023-12-09"


def test_places_become_the_hubs_codes_and_the_others_are_left_out(tmp_path):
    (tmp_path / "auxiliary-data").mkdir()
    (tmp_path / "auxiliary-data/locations.csv").write_text("location,location_name\n02,Alaska\n")
    folder = hub(tmp_path, task("wk inc flu hosp"))
    made = api.hub_submission(admissions(["1", "ALASKA", "Atlantis"]), folder, "a-b")
    assert set(made.table["location"]) == {"01", "02"}
    assert [note.place for note in made.notes] == ["Atlantis"]


def test_a_place_whose_data_are_too_old_for_the_round_is_named(tmp_path):
    counts = pd.concat([admissions(["01"]), admissions(["02"], end="2023-10-07")])
    made = api.hub_submission(counts, hub(tmp_path, task("wk inc flu hosp")), "a-b")
    assert set(made.table["location"]) == {"01"}
    assert [(note.place, note.sentence.key) for note in made.notes] == [
        ("02", "notes.not_in_round")
    ]


def test_peaks_are_submitted_if_asked_for(tmp_path):
    week = task("peak week inc flu hosp", "pmf", SATURDAYS, ahead=False)
    folder = hub(tmp_path, task("wk inc flu hosp"), week, task("peak inc flu hosp", ahead=False))
    names = ["peak week inc flu hosp", "peak inc flu hosp"]
    table = api.hub_submission(admissions(["01"]), folder, "a-b", hub_targets=names).table
    chances = table[table["output_type"] == "pmf"]
    assert chances["value"].sum() == pytest.approx(1)
    assert set(chances["horizon"]) == {"NA"}
    assert (table["target"] == "peak inc flu hosp").sum() == len(LEVELS)


@pytest.mark.parametrize(
    ("tasks", "counts", "message"),
    [
        ([task("wk inc flu hosp")], admissions(end="2024-08-03"), "no round takes"),
        ([task("wk inc flu hosp")], admissions(end="2023-12-03"), "weeks end on Sunday"),
        ([task("wk inc flu hosp")], admissions(["x"]), "none of the places"),
        ([task("wk inc flu hosp"), task("wk inc rsv hosp")], admissions(), "--hub-target"),
        ([task("wk inc flu death")], admissions(), "--hub-target"),
        ([task("inc hosp", age_group=optional("0-4", "5+"))], admissions(), "by age_group"),
        ([task("inc hosp", location={"required": ["01", "US"]})], admissions(), "location US"),
        ([task("inc hosp", ids=[0.001, 0.5])], admissions(), "quantile 0.001"),
        ([{"task_ids": {}}], admissions(), "not a hubverse tasks.json"),
    ],
)
def test_a_file_that_the_hub_would_reject_is_not_made(tmp_path, tasks, counts, message):
    with pytest.raises(api.InputError, match=message):
        api.hub_submission(counts, hub(tmp_path, *tasks), "a-b", model="baseline")


def test_a_model_id_cannot_be_a_path(tmp_path):
    with pytest.raises(api.InputError, match="TEAM-MODEL"):
        api.hub_submission(admissions(), hub(tmp_path, task("inc hosp")), "../a-b")


def test_flusight_allows_every_row_and_hubdata_loads_the_file(publishers, tmp_path):
    (tmp_path / "hub-config").mkdir()
    tasks = shutil.copy(publishers / "hubs/flusight-tasks.json", tmp_path / "hub-config/tasks.json")
    (tmp_path / "hub-config/admin.json").write_text('{"file_format": ["csv"]}')
    (tmp_path / "hub-config/model-metadata-schema.json").write_text("{}")
    out = tmp_path / "model-output/team-model"
    options = ["--hub", tmp_path, "--model-id", "team-model", "--as-of", "2023-10-07", "--out", out]
    options += ["--hub-target", "peak inc flu hosp"]
    assert not main(["forecast", str(publishers / "hubs/flu-admissions.csv"), *map(str, options)])

    table = pd.read_csv(out / "2023-10-14-team-model.csv", dtype=str, keep_default_na=False)
    model_tasks = json.loads(tasks.read_text())["rounds"][0]["model_tasks"]
    for target, rows in table.groupby("target"):
        (own,) = (
            each for each in model_tasks if each["task_ids"]["target"]["optional"] == [target]
        )
        assert list(table) == [*own["task_ids"], "output_type", "output_type_id", "value"]
        for column, values in own["task_ids"].items():
            assert set(rows[column]) <= set(map(str, values["optional"] or ["NA"]))
        levels = own["output_type"]["quantile"]["output_type_id"]["required"]
        assert (rows["output_type_id"].astype(float).to_numpy().reshape(-1, 23) == levels).all()
        assert np.diff(rows["value"].astype(int).to_numpy().reshape(-1, 23)).min() >= 0
    loaded = hubdata.connect_hub(tmp_path).get_dataset().to_table().to_pandas()
    assert len(loaded) == len(table) == 52 * 5 * 23
    assert set(loaded["model_id"]) == {"team-model"}
    assert "01" in set(loaded["location"])
