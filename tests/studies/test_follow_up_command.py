"""What the papers' methods share as follow-ups: the command, its folder, and the comparison."""

import json

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.cli import main

HOSTILE = r"Sur_$\&%"


def counts(place, rate, days=40):
    cases = np.round(20 * np.exp(rate * np.arange(days)))
    dates = pd.date_range("2021-03-01", periods=days)
    return pd.DataFrame({"place": place, "date": dates, "cases": cases})


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("counts") / "cases.csv"
    table = pd.concat([counts(HOSTILE, 0.08), counts("Isla", 0.2, days=3)])
    table.rename(columns={"cases": "total_cases"}).to_csv(path, index=False)
    return path


@pytest.fixture(scope="module")
def out(file):
    out = file.with_name("out")
    flags = ["--out", str(out), "--holdout-days", "0", "--dpi", "50", "--cores", "1"]
    assert main(["follow-up", "exponentials", str(file), *flags]) == 0
    return out


def test_the_command_writes_the_curves_that_python_gives(file, out):
    made = api.follow_up("exponentials", file, place=HOSTILE, holdout_days=0)
    curves = pd.read_csv(out / "sur-exponentials/tables/curves.csv")
    assert list(curves.columns[:4]) == ["variant", "date", "observed", "fitted"]
    assert curves["fitted"].to_numpy() == pytest.approx(made.curves["fitted"].to_numpy())
    errors = pd.read_csv(out / "sur-exponentials/tables/errors.csv", index_col="variant")
    misses = (curves["fitted"] - curves["observed"]).abs().groupby(curves["variant"]).mean()
    assert errors["meda"].to_dict() == pytest.approx(misses.to_dict(), rel=1e-4)


def test_a_place_with_too_few_days_says_why_beside_the_others(out):
    table = pd.read_csv(out / "tables/comparison.csv")
    assert table.groupby("place")["rmse"].count().to_dict() == {"Isla": 0, HOSTILE: 4}
    assert "3 reports" in table.loc[table["place"] == "Isla", "warning"].item()
    assert (out / "figures/comparison.pdf").is_file()


def test_a_places_name_stays_text_in_captions_and_macros(out):
    escaped = r"Sur\_\$\textbackslash{}\&\%"
    assert escaped in (out / "sur-exponentials/tables/errors.tex").read_text("utf-8")
    macro = rf"\newcommand{{\SurExponentialsPlace}}{{{escaped}}}"
    assert macro in (out / "numbers.tex").read_text("utf-8")


def test_a_second_run_removes_the_figures_that_it_does_not_make_and_no_others(file, tmp_path):
    [made] = api.follow_up("exponentials", file, place=HOSTILE, holdout_days=0)
    (tmp_path / "figures").mkdir()
    for name in ("earlier.png", "mine.png"):
        (tmp_path / "figures" / name).touch()
    listed = {"figures": {"earlier": {}}, "tables": {}}
    (tmp_path / "follow-up.json").write_text(json.dumps(listed))
    made.presentation.figures.clear()
    made.write(tmp_path)
    assert [path.name for path in (tmp_path / "figures").iterdir()] == ["mine.png"]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--fractions", "0.3"], "--fractions is for siru"),
        (["--from", "2021-04-01", "--to", "2021-03-01"], "must be after `from`"),
        (["--from", "2022-01-01"], "These dates have 0 reports"),
        (["--width", "100"], "`width` is 100"),
    ],
)
def test_a_bad_request_is_refused_and_writes_nothing(file, tmp_path, capsys, flags, cause):
    arguments = ["follow-up", "exponentials", str(file), "--out", str(tmp_path / "out"), *flags]
    assert main([*arguments, "--cores", "1"]) == 2
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
