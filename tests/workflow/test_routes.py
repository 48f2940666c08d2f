"""Every route gives the same numbers: command, Python, bulletin and workflow."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from episur import api
from episur.cli import main

pytestmark = pytest.mark.xdist_group("routes")

# The columns that are compared, of which the first names the place.
COLUMNS = {
    "nowcast": ["place", "as_of", "date", "reported", "quantile", "value"],
    "rt": ["place", "as_of", "date", "r", "r_lower", "r_upper", "probability_growing", "verdict"],
    "forecast": ["location", "target_end_date", "output_type_id", "value"],
}
FILES = {"nowcast": "nowcast/nowcast.csv", "rt": "rt/rt.csv", "forecast": "forecast/forecasts.csv"}


@dataclass(frozen=True)
class Case:
    file: Path
    place: str
    analyses: tuple[str, ...]
    tables: dict


def late_reports():
    """Three states of Brazil whose codes are also countries', in weekly versions."""
    random, weeks, rows = (
        np.random.default_rng(5),
        pd.date_range("2024-01-06", "2024-06-01", freq="7D"),
        [],
    )
    for state, size, growth in (("PR", 400, 0.08), ("RS", 900, -0.05), ("SC", 150, 0.02)):
        for number, week in enumerate(weeks):
            parts = random.poisson(size * np.exp(growth * number) * np.array([0.6, 0.3, 0.1]))
            published = weeks[number : number + 3] + pd.Timedelta(days=2)
            rows += [(state, *each, week) for each in zip(parts.cumsum(), published, strict=False)]
    return pd.DataFrame(rows, columns=["uf", "new_cases", "as_of", "week_ending"])


def comparable(table, analysis, places=None, last_days=60):
    columns = COLUMNS[analysis]
    table = table[table["model_id"] == "ensemble"] if analysis == "forecast" else table
    table = table[columns].astype(
        {name: str for name in columns if "date" in name or name == "as_of"}
    )
    table = table.astype({columns[0]: str}).astype(
        dict.fromkeys(table.select_dtypes("number"), float)
    )
    table = table if places is None else table[table[columns[0]].isin(places)]
    table = table.groupby(columns[0]).tail(last_days) if analysis == "rt" else table
    return table.sort_values(columns, ignore_index=True)


def assert_same(table, case, analysis, places=None):
    expected = comparable(case.tables[analysis], analysis, places)
    assert len(expected)
    found = comparable(table, analysis, expected.iloc[:, 0].unique())
    assert_frame_equal(found, expected, rtol=1e-9)


def from_python(data, analysis):
    options = {"rt": {"last_days": 60}, "forecast": {"models": "ensemble"}}.get(analysis, {})
    return getattr(api, analysis)(data, disease="dengue", **options).table


def from_command(file, analysis, out, *options):
    own = {"rt": ["--last-days", "60"], "forecast": ["--model", "ensemble"]}.get(analysis, [])
    assert (
        main([analysis, str(file), "--disease", "dengue", "--out", str(out), *own, *options]) == 0
    )
    return pd.read_csv(out)


def in_folders(home, analysis):
    return pd.concat(filter(len, map(pd.read_csv, home.glob(f"*/{FILES[analysis]}"))))


@pytest.fixture(scope="module", params=["late reports", "Argentina's provinces"])
def case(request, tmp_path_factory):
    file = tmp_path_factory.mktemp("routes") / "counts.csv"
    if request.param == "late reports":
        late_reports().to_csv(file, index=False)
        place, analyses = "RS", ("nowcast", "rt", "forecast")
    else:
        folder = request.getfixturevalue("publishers")
        table = pd.read_csv(folder / "south" / "argentina-dengue-provinces.csv")
        table[table["date"].between("2021-07-01", "2023-03-25")].to_csv(file, index=False)
        place, analyses = "Salta", ("rt", "forecast")
    reading = api.read(file)
    return Case(file, place, analyses, {each: from_python(reading, each) for each in analyses})


def test_the_commands_give_what_python_does_on_any_number_of_cores(case, tmp_path):
    for analysis in case.analyses:
        found = from_command(case.file, analysis, tmp_path / "out.csv", "--cores", "2")
        assert_same(found, case, analysis)


def test_one_place_gets_what_it_gets_among_all(case, tmp_path):
    for analysis in case.analyses:
        found = from_command(case.file, analysis, tmp_path / "out.csv", "--place", case.place)
        assert set(found[COLUMNS[analysis][0]]) == {case.place}
        assert_same(found, case, analysis, [case.place])


def test_the_order_of_rows_changes_nothing(case, tmp_path):
    pd.read_csv(case.file).sample(frac=1, random_state=1).to_csv(
        tmp_path / "mixed.csv", index=False
    )
    for analysis in case.analyses:
        assert_same(from_python(api.read(tmp_path / "mixed.csv"), analysis), case, analysis)


def test_a_table_gives_what_its_file_does(case):
    for analysis in case.analyses:
        assert_same(from_python(pd.read_csv(case.file), analysis), case, analysis)


def test_the_bulletin_of_one_place_gives_what_the_commands_do(case, tmp_path):
    options = ["--disease", "dengue", "--place", case.place, "--out", str(tmp_path)]
    assert main(["bulletin", str(case.file), *options]) == 0
    for analysis in case.analyses:
        assert_same(in_folders(tmp_path / "places", analysis), case, analysis, [case.place])


def test_the_workflow_and_the_bulletin_give_what_the_commands_do(
    case, new_project, tmp_path, monkeypatch
):
    project = new_project(
        studies=[],
        disease="dengue",
        forecast={"models": ["ensemble"]},
        places={case.place: {}},
        collections={"some": {"file": "drops/counts.csv", "select": [case.place], "batches": 1}},
        datasets={"all": {"folder": "drops"}},
        fit={"draws": 40, "max_changes": 0},
    )
    for folder in ("drops", f"data/raw/{case.place}"):
        (project / folder).mkdir()
        (project / folder / "counts.csv").write_bytes(case.file.read_bytes())
    project.run("--cores", "2")
    for analysis in case.analyses:
        for home in ("results/latest", "results/latest/some"):
            assert_same(in_folders(project / home, analysis), case, analysis, [case.place])
        found = pd.read_csv(project / "results/datasets/all" / FILES[analysis])
        assert_same(found, case, analysis)

    monkeypatch.chdir(project.folder)  # The command takes populations from the config there.
    assert main(["bulletin", str(case.file), "--disease", "dengue", "--out", str(tmp_path)]) == 0
    for analysis in case.analyses:
        assert_same(in_folders(tmp_path / "places", analysis), case, analysis)
    summary = (tmp_path / "summary.csv").read_text("utf-8")
    assert summary == (project / "results/datasets/all/summary.csv").read_text("utf-8")


def test_a_day_long_after_the_last_count_has_no_recent_reports_on_any_route(root, tmp_path):
    file, options = root / "data/examples/dengue.csv", {"disease": "dengue", "as_of": "2024-03-01"}
    reading = api.read(file, place="Paraguay")
    (estimate,) = api.rt(reading, last_days=1, **options).summaries
    assert estimate.verdict == "no-recent-reports"
    assert api.bulletin(reading, tmp_path, **options).summary["verdict"].tolist() == [
        estimate.verdict
    ]


def test_two_quantities_and_no_cases_are_refused_on_any_route(new_project, tmp_path, capsys):
    project = new_project(studies=[], places={"town": {}})
    file = project / "data/raw/town/town.csv"
    file.parent.mkdir()
    dates = pd.date_range("2024-01-01", periods=30)
    pd.DataFrame({"date": dates, "new_deaths": 3, "new_admissions": 20}).to_csv(file, index=False)
    assert main(["rt", str(file), "--out", str(tmp_path / "rt.csv")]) == 2
    done = project.attempt()
    assert done.returncode == 2
    for said in (capsys.readouterr().err, done.stdout):
        assert "deaths or admissions" in said
