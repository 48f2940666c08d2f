"""A quantity, a family and an analysis, each added in one place, reach every target."""

import hashlib
import json
import re
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
import yaml

DATES = pd.date_range("2021-01-02", periods=100)
QUANTITY = 'Quantity("visits", {"en": "clinic visits", "es": "consultas"}),'


def add_to_the_source(project, root):
    """The manual's family and analysis, as their pages have them, and one line for a quantity."""
    project.with_own_code()
    page = "".join(
        (root / f"docs/guides/adding-{name}.md").read_text("utf-8")
        for name in ("a-model", "an-analysis")
    )
    for path, content in re.findall(r"^`(src/\S+)`.*?```\w+\n(.*?)```", page, re.S | re.M):
        (project / "code" / path).parent.mkdir(exist_ok=True)
        (project / "code" / path).write_text(content, "utf-8")
    registry = "code/src/episur/families/registry.py"
    project.edit(registry, "episur.families import", "episur.families import logistic,")
    project.edit(registry, "siru.REGISTRATION,", "siru.REGISTRATION, logistic.REGISTRATION,")
    project.edit("code/src/episur/analyses/registry.py", '"rt",', '"rt", "running_mean",')
    project.edit("code/src/episur/data/quantities.py", "in (\n", f"in (\n{QUANTITY}\n")


def add_data(project):
    """One wave of visits, as a place's drop, as a collection and as a publisher's file."""
    wave = np.diff(5e4 / (1 + np.exp(-0.12 * np.arange(-55, 46))))
    visits = np.random.default_rng(0).poisson(wave)
    table = pd.DataFrame({"place": "town", "date": DATES, "new_visits": visits})
    files = {
        "data/raw/town/town.csv": table.to_csv(index=False),
        "data/downloads/towns.csv": table.to_csv(index=False),
        "data/downloads/sizes.csv": "place,population\ntown,900000\n",
    }
    sources = yaml.load((project / "code/config/sources.yaml").read_text("utf-8"), yaml.BaseLoader)
    for path, content in files.items():
        (project / path).parent.mkdir(exist_ok=True)
        (project / path).write_bytes(content.encode())
        name = path.rpartition("/")[2]
        pin = {"file": name, "sha256": hashlib.sha256(content.encode()).hexdigest()}
        sources[name] = sources["world-2021"] | pin
    (project / "config/sources.yaml").write_text(yaml.safe_dump(sources), "utf-8")


def test_a_new_quantity_family_and_analysis_reach_every_target(new_project, root):
    tables = {"source": "towns.csv", "populations": "sizes.csv"}
    project = new_project(
        language="es",
        studies=[],
        target="visits",
        places={"town": {"population": 900_000}},
        collections={"towns": {"source": "towns.csv", "batches": 1, "fit": {"fastest_rate": 0.05}}},
        datasets={"clinics": {"folder": "data/raw/town"}},
        running_mean={"periods": 7},
        fit={"draws": 40},
        backtest=tables | {"places": ["town"], "from": "2021-03-06", "to": "2021-03-06"},
        simulations=10,
    )
    add_to_the_source(project, root)
    add_data(project)
    targets = ("all", "backtest", "calibration")
    project.audited_run(*targets, "--set-threads", "backtest=1")
    assert project.undeclared_reads(*targets) == {}

    def read(path):
        return (project / "results" / path).read_text("utf-8")

    free, bounded = (
        json.loads(read(f"latest/{place}/fits/logistic.json")) for place in ("town", "towns/town")
    )
    assert free["target"] == bounded["target"] == "visits"
    assert abs(free["parameters"]["speed"]["value"] - 0.12) < 0.005
    assert bounded["parameters"]["speed"]["reason"] == "bound"
    assert "Ola logística" in read("report.html")
    for page in ("report.html", "bulletin.html", "latest/towns/town/index.html"):
        assert "consultas" in read(page).lower(), page
    for table in ("latest/town/forecast/forecasts.csv", "backtest/forecasts.csv"):
        assert "wk inc visits" in read(table)
    assert "logistic" in read("comparison/families.csv")
    assert (project / "results/calibration/coverage-logistic.csv").is_file()

    call = "from episur import api; api.running_mean('town.csv', periods=7).save('python')"
    command = ["-m", "episur", "running_mean", "town.csv", "--periods", "7", "--out", "command.csv"]
    for arguments in (["-c", call], command):
        folder = project / "data/raw/town"
        subprocess.run(
            [sys.executable, *arguments], cwd=folder, env=project.environment, check=True
        )
    visits = pd.read_csv(folder / "town.csv")["new_visits"]
    homes = ("latest/town", "latest/towns/town", "datasets/clinics")
    tables = [project / "results" / home / "running_mean/running_mean.csv" for home in homes]
    for table in (*tables, folder / "command.csv", folder / "python/running_mean.csv"):
        assert pd.read_csv(table)["mean"].iloc[-1] == pytest.approx(visits.tail(7).mean()), table
