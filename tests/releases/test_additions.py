"""The model family and the forecaster of release 6b35040's manual work, unchanged, today."""

import json
import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

pytestmark = pytest.mark.xdist_group("releases")

USE = """
import json
from episur.cli import main
from episur.families.wording import label
from episur.forecast.wording import model_name

assert main(["fit", "logistic", "wave.csv", "--fastest-rate", "0.5", "--out", "fit"]) == 0
assert main(["forecast", "flat.csv", "--model", "mean", "--out", "forecasts.csv"]) == 0
print(json.dumps([
    [label("parameters", "size", language), model_name("mean", language)]
    for language in ("en", "es")
]))
"""


def edit(path, old, new):
    source = path.read_text("utf-8")
    assert old in source
    path.write_text(source.replace(old, new, 1), "utf-8")


def add_the_family(release, folder):
    page = release.page("adding-a-model.md").read_text("utf-8")
    files = re.findall(r"^`(src/\S+)`.*?```\w+\n(.*?)```", page, re.S | re.M)
    assert len(files) == 3
    for path, content in files:
        (folder / path).parent.mkdir(exist_ok=True)
        (folder / path).write_text(content, "utf-8")
    registry = folder / "src/episur/families/registry.py"
    edit(registry, "episur.families import", "episur.families import logistic,")
    edit(registry, "siru.REGISTRATION,", "siru.REGISTRATION, logistic.REGISTRATION,")


def add_the_forecaster(release, folder):
    (module,) = release.blocks(release.tree / "docs/methods/forecasts.md", "python")
    package = folder / "src/episur/forecast"
    (package / "forecasters/mean.py").write_text(module, "utf-8")
    entry = '"mean": "episur.forecast.forecasters.mean",'
    edit(package / "registry.py", "\nMODELS = {", f"\nMODELS = {{{entry}")
    edit(package / "text.yaml", "models:\n", "models:\n  mean: {en: Mean, es: Media}\n")


@pytest.fixture(scope="module")
def used(release_6b35040, root, tmp_path_factory):
    """A copy of today's source with both additions, after a fit and a forecast that use them."""
    folder = tmp_path_factory.mktemp("additions")
    for part in ("src", "config"):
        shutil.copytree(root / part, folder / part)
    add_the_family(release_6b35040, folder)
    add_the_forecaster(release_6b35040, folder)
    random, dates = np.random.default_rng(0), pd.date_range("2021-01-01", periods=100)
    wave = np.diff(5e4 / (1 + np.exp(-0.12 * np.arange(-55, 46))))
    for name, expected in {"wave": wave, "flat": np.full(100, 200)}.items():
        table = pd.DataFrame({"date": dates, "cases": random.poisson(expected).cumsum()})
        table.to_csv(folder / f"{name}.csv", index=False)
    environment = os.environ | {"PYTHONPATH": str(folder / "src")}
    printed = subprocess.check_output([sys.executable, "-c", USE], cwd=folder, env=environment)
    return folder, json.loads(printed.splitlines()[-1])


def test_the_family_recovers_a_logistic_wave(used):
    record = json.loads((used[0] / "fit/fit.json").read_text("utf-8"))
    for name, truth in {"size": 50_000, "speed": 0.12, "peak_day": 55}.items():
        assert record["parameters"][name]["value"] == pytest.approx(truth, rel=0.02)


def test_the_forecaster_carries_a_flat_series_on(used):
    medians = pd.read_csv(used[0] / "forecasts.csv").query("output_type_id == 0.5")
    assert set(medians["model_id"]) == {"mean"}
    assert list(medians["value"]) == pytest.approx([1400] * 4, rel=0.05)


def test_names_written_inline_are_given_in_both_languages(used):
    assert used[1] == [["Final size", "Mean"], ["Tamaño final", "Media"]]
