import json
import os
import shlex
import shutil
import subprocess
import sys

import pandas as pd
import pytest

from episur import api
from episur.cli import COMMANDS, main


@pytest.fixture
def run(tmp_path, monkeypatch, capsys, root):
    """Runs a command line in a folder that holds the three shipped series."""
    for place in ("chile", "argentina", "uruguay"):
        shutil.copy(root / "data" / "raw" / place / f"{place}.csv", tmp_path)
    monkeypatch.chdir(tmp_path)

    def command(line):
        try:
            status = main(shlex.split(line))
        except SystemExit as stop:
            status = stop.code
        return status, "".join(capsys.readouterr())

    return command


@pytest.mark.slow
def test_the_examples_in_the_help_run_as_written(run, tmp_path):
    for name in ("init", "bulletin", "ingest", "fit", "forecast", "backtest", "scenario"):
        # A hub's example needs its clone, and tests/forecast/test_submission.py makes one.
        for example in (each for each in COMMANDS[name].examples if "--hub" not in each):
            status, output = run(example.removeprefix("episur "))
            assert status == 0, output
    assert (tmp_path / "tidy.csv").read_bytes() == (tmp_path / "chile.csv").read_bytes()
    assert {path.name for path in (tmp_path / "fit").iterdir()} == {
        f"fit.{end}" for end in ("json", "csv", "png", "pdf")
    }
    forecasts, past = pd.read_csv("forecasts.csv"), pd.read_csv("backtest/forecasts.csv")
    same_day = past[past["reference_date"] == "2020-05-16"].reset_index(drop=True)
    pd.testing.assert_frame_equal(same_day, forecasts)
    assert "ensemble" in set(pd.read_csv("backtest/scores.csv")["model_id"])


def test_two_exponentials_by_least_squares_reach_the_uruguay_optimum(run, tmp_path):
    line = (
        "fit exponentials uruguay.csv --to 2020-04-20 --terms 2 --likelihood least-squares --out f"
    )
    status, output = run(line)
    record = json.loads((tmp_path / "f/fit.json").read_text("utf-8"))
    assert status == 0
    assert (record["from"], record["to"], record["place"]) == (
        "2020-03-13",
        "2020-04-20",
        "uruguay",
    )
    assert 7000 < record["statistics"]["sse"] <= 7063
    assert "merged" in output


def test_a_population_taken_from_the_config_is_announced(run):
    status, output = run("fit sir-beta uruguay.csv --out f")
    assert status == 0
    assert "population 3,473,727, from the config" in output


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("ingest nothing.csv --out t.csv", "nothing.csv"),
        ("ingest chile.csv --out chile.csv", "this input would be overwritten"),
        ("ingest chile.csv --out .", "this is a folder"),
        ("ingest chile.csv --out chile.csv/t.csv", "chile.csv"),
        ("fit siru both.csv --out f", "Choose one with --place"),
        ("fit siru both.csv --place Chille --out f", "chile"),
        ("fit siru bare.csv --out f", "--population"),
        ("fit siru chile.csv --population -5 --out f", "population"),
        ("fit siru chile.csv --from 2021-01-01 --out f", "No count falls in the dates"),
        ("fit siru chile.csv --from 01/04/2020 --out f", "YYYY-MM-DD"),
        ("fit seir chile.csv --out f", "invalid choice"),
        ("forecast chile.csv --as-of 2020-03-05 --out f.csv", "chile"),
        ("forecast both.csv --population 5 --out f.csv", "--population is for one place"),
        ("backtest chile.csv --from 2020-05-01 --to 2020-04-01 --out b", "is after"),
        ("run nowhere", "episur init"),
        ("verify", "no build to verify"),
    ],
)
def test_bad_input_exits_with_2_says_why_and_writes_nothing(run, tmp_path, line, message):
    both = pd.concat([pd.read_csv("chile.csv"), pd.read_csv("uruguay.csv")])
    both.to_csv("both.csv", index=False)
    pd.read_csv("chile.csv")[["date", "cases"]].to_csv("bare.csv", index=False)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    status, output = run(line)
    assert status == 2
    assert message in output
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_terminal_that_shows_only_ascii_is_no_fault(root, tmp_path):
    series = pd.read_csv(root / "data/raw/chile/chile.csv").assign(place="Ñuble")
    series.to_csv(tmp_path / "a.csv", index=False)
    command = [sys.executable, "-m", "episur", "ingest", "a.csv", "--out", "b.csv"]
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=True)
    assert b"Nuble" in done.stdout


def test_the_api_takes_a_bare_table_in_any_order(root):
    tidy = api.read(root / "data/raw/uruguay/uruguay.csv").series
    bare = tidy.set_index("date")[["cases"]].iloc[::-1]
    fits = [api.fit("exponentials", series, draws=40) for series in (tidy, bare)]
    assert fits[0].record["parameters"] == fits[1].record["parameters"]
    with pytest.raises(api.InputError, match="no column cases"):
        api.forecast(tidy[["date"]])


@pytest.mark.parametrize(("largest", "is_doubtful"), [(1090, True), (600, False)])
def test_an_analysis_warns_when_the_places_are_not_added_up(run, largest, is_doubtful):
    """A place with nearly the sum of the others may be their total."""
    dates = pd.date_range("2024-01-06", periods=8, freq="7D")
    counts = {"Norte": 400, "Sur": 700, "Centro": largest}
    pd.concat(
        pd.DataFrame({"province": name, "date": dates, "new_cases": range(first, first + 8)})
        for name, first in counts.items()
    ).to_csv("counts.csv", index=False)
    status, said = run("rt counts.csv --disease dengue --last-days 1 --out rt.csv")
    assert status == 0
    warning = "The places are not added up, because 'Centro' under 'province' is nearly the sum"
    assert said.count("not added up") == said.count(warning) == is_doubtful
    assert set(pd.read_csv("rt.csv")["place"]) == set(counts)
