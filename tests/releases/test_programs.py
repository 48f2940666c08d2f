"""A program written against a release keeps working."""

import json
import shlex
import shutil
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

from episur.cli import main

pytestmark = pytest.mark.xdist_group("releases")

LIST_FLAGS = """
import json
from episur.cli import build_parser
commands = next(a for a in build_parser()._actions if a.dest == "command").choices
print(json.dumps({
    f"{name} {flag}": {"choices": list(action.choices or []), "required": action.required}
    for name, parser in commands.items()
    for positional in [parser._get_positional_actions()]
    for action in parser._actions
    for flag in action.option_strings or [f"argument {positional.index(action)}"]
}))
"""
LIST_KEYWORDS = """
import inspect, json
from episur import api
def keywords(thing):
    found = inspect.signature(thing).parameters.values() if inspect.isfunction(thing) else ()
    named = [p for p in found if p.kind not in (p.POSITIONAL_ONLY, p.VAR_POSITIONAL)]
    return ["**" if p.kind == p.VAR_KEYWORD else p.name for p in named]
print(json.dumps({name: keywords(getattr(api, name)) for name in api.__all__}))
"""
LIST_EXAMPLES = {
    "db66614": """
from episur.cli import _EXAMPLES
for name in ("init", "ingest", "fit", "forecast", "backtest"):
    print(*_EXAMPLES[name], sep="\\n")
""",
    "6b35040": """
from episur.cli import COMMANDS
for name in "init ingest nowcast rt fit forecast backtest scenario bulletin".split():
    print(*COMMANDS[name].examples, sep="\\n")
""",
}


def write_examples_inputs(release, folder):
    """The files that the examples name, and that no example makes."""
    dates = pd.date_range("2021-03-01", periods=70)
    new = np.round(100 * 1.02 ** np.arange(len(dates)))
    pd.DataFrame({"date": dates, "new_cases": new}).to_csv(folder / "onsets.csv", index=False)
    rows = [
        ("Aland", date, dates[day], round(count * min((day - first + 1) / 4, 1)))
        for first, (date, count) in enumerate(zip(dates, new, strict=True))
        for day in range(first, len(dates))
    ]
    versions = pd.DataFrame(rows, columns=["place", "date", "as_of", "new_cases"])
    for name in ("versions.csv", "triangle.csv"):
        versions.to_csv(folder / name, index=False)
    for example in release.tree.glob("data/examples/*.csv"):
        shutil.copy(example, folder)


def test_every_flag_and_choice_remains_and_no_new_flag_is_required(release, tmp_path):
    then = json.loads(release.python("-c", LIST_FLAGS, folder=tmp_path))
    now = json.loads(subprocess.check_output([sys.executable, "-c", LIST_FLAGS]))
    for flag, about in then.items():
        assert set(about["choices"]) <= set(now[flag]["choices"]), flag
    commands = {flag.split()[0] for flag in then}
    required = {f for f, about in now.items() if about["required"] and f.split()[0] in commands}
    assert required <= {flag for flag, about in then.items() if about["required"]}


def test_the_documented_python_runs(release, monkeypatch, capsys):
    monkeypatch.chdir(release.tree)
    names = {}
    exec("\n".join(release.blocks(release.page("python.md"), "python")), names)
    assert "[[Fit Statistics]]" in capsys.readouterr().out
    record = names["fit"].record
    assert json.loads(json.dumps(record))["parameters"].keys() == record["parameters"].keys()
    assert record.get("model") == "siru"
    assert {"file", "added_days", "revised_values"} <= names["reading"].newest.keys()
    assert isinstance(names["forecast"].notes, list)
    assert len(names["past"].forecasts)
    assert len(names["past"].scores)


@pytest.mark.parametrize(
    ("guide", "printed"),
    [("forecasting", "wk inc case"), ("is-it-growing", "Paraguay"), ("nowcasts", "Aland")],
)
def test_the_python_of_the_guides_runs(
    release_6b35040, guide, printed, tmp_path, monkeypatch, capsys
):
    release = release_6b35040
    write_examples_inputs(release, tmp_path)
    shutil.copytree(release.tree / "data/examples", tmp_path / "data/examples")
    monkeypatch.chdir(tmp_path)
    (program,) = release.blocks(release.tree / f"docs/guides/{guide}.md", "python")
    with pd.option_context("display.max_columns", None):
        exec(program, {})
    assert printed in capsys.readouterr().out


def test_every_public_name_and_keyword_remains(release, tmp_path):
    then = json.loads(release.python("-c", LIST_KEYWORDS, folder=tmp_path))
    now = json.loads(subprocess.check_output([sys.executable, "-c", LIST_KEYWORDS]))
    for name, keywords in then.items():
        assert "**" in now[name] or set(keywords) - {"**"} <= set(now[name]), name


def test_every_documented_setting_is_taken_from_python(release):
    from episur import api

    reading = {"counts": "cumulative", "date_order": "year-first", "decimal": ".", "trust": True}
    reading |= {"separator": ",", "encoding": "utf-8", "conflict": "first", "repeated": "last"}
    path = release.tree / "data/raw/chile/chile.csv"
    series = api.read(path, place="chile", columns={"date": "date"}, **reading).series
    settings = {
        "population": 19_458_310,
        "start": "2020-04-01",
        "end": "2020-05-20",
        "window_days": 60,
        "likelihood": "negative-binomial",
        "seed": 3,
        "draws": 40,
        "max_changes": 1,
        "change_kinds": ["step"],
        "breaks": ["2020-04-25"],
        "reported_fraction": 0.4,
        "presymptomatic_days": 6,
        "symptomatic_days": 6,
        "infectious_days": 10,
        "generation_days": 5,
    }
    for model in ("siru", "sir-beta", "exponentials"):
        assert api.fit(model=model, series=series, **settings).record["to"] == "2020-05-20"
    people = {"chile": 19_458_310}
    ahead = api.forecast(series=series, as_of="2020-05-16", models=["siru"], population=people)
    dates = {"start": "2020-05-16", "end": "2020-05-16"}
    past = api.backtest(series=series, **dates, models="siru", population=people, workers=1)
    assert set(ahead.table["value"]) <= set(past.forecasts["value"])


def test_the_documented_commands_write_the_same_files_and_columns(release, tmp_path, monkeypatch):
    lines = release.python("-c", LIST_EXAMPLES[release.name], folder=tmp_path).splitlines()
    # A hub's example needs its clone, and tests/forecast/test_submission.py makes one.
    commands = [shlex.split(line)[1:] for line in lines if "--hub" not in line]
    then, now = tmp_path / "then", tmp_path / "now"
    for folder in (then, now):
        folder.mkdir()
        write_examples_inputs(release, folder)
    script = f"from episur.cli import main\nassert not any(map(main, {commands}))"
    release.python("-c", script, folder=then)
    monkeypatch.chdir(now)
    assert [main(command) for command in commands] == [0] * len(commands)
    for path in then.rglob("*.*"):
        successor = now / path.relative_to(then)
        assert successor.exists(), path
        if path.suffix == ".csv":
            columns = list(pd.read_csv(path))
            assert list(pd.read_csv(successor))[: len(columns)] == columns, path
    assert (then / "tidy.csv").read_bytes() == (now / "tidy.csv").read_bytes()
    old, new = (json.loads((each / "fit/fit.json").read_text("utf-8")) for each in (then, now))
    for part in ("statistics", "parameters", "derived"):
        assert old[part].keys() <= new[part].keys()
    assert old.keys() <= new.keys()
