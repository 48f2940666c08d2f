"""The manual's logistic family, added to a copy of the source as the manual says."""

import json
import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

USE = """
import json
from episur.cli import main
from episur.families.coverage import coverage_table
from episur.families.wording import label

for name, flags in {
    "likelihood": [],
    "squares": ["--likelihood", "least-squares"],
    "slow": ["--fastest-rate", "0.05"],
}.items():
    assert main(["fit", "logistic", "wave.csv", "--out", name, *flags]) == 0
assert main(["fit", "exponentials", "wave.csv", "--out", "other", "--fastest-rate", "0.05"]) == 2
print(json.dumps([label("parameters", "size", "es"), len(coverage_table("logistic", 2, 0))]))
"""


def test_the_manual_s_family_is_one_package_and_one_registration(root, tmp_path):
    page = (root / "docs/guides/adding-a-model.md").read_text(encoding="utf-8")
    for folder in ("src", "config"):
        shutil.copytree(root / folder, tmp_path / folder)
    for path, content in re.findall(r"^`(src/\S+)`.*?```\w+\n(.*?)```", page, re.S | re.M):
        (tmp_path / path).parent.mkdir(exist_ok=True)
        (tmp_path / path).write_text(content, encoding="utf-8")
    registry = tmp_path / "src/episur/families/registry.py"
    source = registry.read_text().replace(
        "episur.families import", "episur.families import logistic,"
    )
    registry.write_text(
        source.replace("siru.REGISTRATION,", "siru.REGISTRATION, logistic.REGISTRATION,")
    )

    new = np.random.default_rng(0).poisson(np.diff(5e4 / (1 + np.exp(-0.12 * np.arange(-55, 46)))))
    wave = pd.DataFrame({"date": pd.date_range("2021-01-01", periods=100), "cases": new.cumsum()})
    wave.to_csv(tmp_path / "wave.csv", index=False)
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "src")}
    printed = subprocess.check_output([sys.executable, "-c", USE], cwd=tmp_path, env=environment)

    assert json.loads(printed.splitlines()[-1]) == ["Tamaño final", 0]
    likelihood, squares, slow = (
        json.loads((tmp_path / name / "fit.json").read_text("utf-8"))
        for name in ("likelihood", "squares", "slow")
    )
    for record in (likelihood, squares):
        for name, truth in {"size": 50_000, "speed": 0.12, "peak_day": 55}.items():
            assert record["parameters"][name]["identified"]
            assert record["parameters"][name]["value"] == pytest.approx(truth, rel=0.02)
        assert record["derived"]["reproduction_number"]["upper"] < 1
    assert slow["parameters"]["speed"]["reason"] == "bound"
