"""Whatever goes wrong, the user gets one clear message and loses nothing."""

import os
import re
import signal
import subprocess
import time

import pytest

from episur.core.errors import InputError
from episur.pipeline.config import load_config

URUGUAY = "data/raw/uruguay/uruguay.csv"
FAULTS = {
    "missing file": (
        lambda project: (project / URUGUAY).unlink(),
        "data/raw/uruguay: the folder holds no data file",
    ),
    "empty file": (
        lambda project: (project / "data/raw/uruguay/hoy.csv").write_text(""),
        "data/raw/uruguay/hoy.csv",
    ),
    "malformed count": (
        lambda project: project.edit(URUGUAY, "2020-03-15,8,", "2020-03-15,ocho,"),
        f"{URUGUAY}, line 4",
    ),
    "another country": (
        lambda project: (project / "data/raw/uruguay/x.csv").hardlink_to(
            project / "data/raw/chile/chile.csv"
        ),
        "data/raw/uruguay/x.csv",
    ),
    "series cut short": (
        lambda project: (project / URUGUAY).write_text(
            "date,total_cases\n2020-03-13,4\n2020-03-14,6\n"
        ),
        "the study uruguay-exponentials needs cases from 2020-03-13",
    ),
    "no deaths": (
        lambda project: project.edit("data/raw/chile/chile.csv", "deaths", "x"),
        "the study chile-siru needs deaths from 2020-03-03 to 2020-05-14, and the files give none",
    ),
    "broken side table": (
        lambda project: project.edit("data/raw/chile/context/quarantine.csv", "sector", "x"),
        "data/raw/chile/context/quarantine.csv",
    ),
    "hole in a side table": (
        lambda project: project.edit(
            "data/raw/chile/context/quarantine.csv", "2020-03-05,0,", "2020-03-05,,"
        ),
        "the row of 2020-03-05 lacks one",
    ),
    "mistyped key": (
        lambda project: project.edit("config/config.yaml", "language", "langauge"),
        "config/config.yaml, line 3: `langauge` is not a setting. Did you mean `language`?",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_found_before_any_job_is_planned(new_project, monkeypatch, fault):
    cause, message = FAULTS[fault]
    project = new_project()
    cause(project)
    monkeypatch.chdir(project.folder)
    with pytest.raises(InputError, match=re.escape(message)):
        load_config()


def test_a_bad_drop_gets_one_message_and_leaves_results_whole_and_current(project):
    before = project.contents()
    (project / "data/raw/chile/hoy.csv").write_text("not a table")
    done = project.attempt()
    assert done.returncode == 2
    assert done.stdout.splitlines()[-1].startswith("episur: data/raw/chile/hoy.csv")
    assert done.stdout.count("episur: ") == 1
    assert "Traceback" not in done.stdout
    assert project.contents() == before

    (project / "data/raw/chile/hoy.csv").unlink()
    assert project.plan() == set()


def test_a_job_that_refuses_its_input_ends_the_run_with_the_cause(new_project, tmp_path):
    project = new_project(mirror=str(tmp_path))
    done = project.attempt("data/downloads/world/reference.csv")
    assert done.returncode == 2
    assert "cannot be copied from the mirror" in done.stdout.splitlines()[-1]
    assert "Traceback" not in done.stdout


def test_a_bug_ends_the_run_with_its_cause_and_leaves_its_traceback_in_the_log(new_project):
    project = new_project(studies=[], places={"uruguay": {}})
    project.with_own_code()
    project.edit("code/scripts/ingest.py", "    publish(", "    1 / 0\n    publish(")
    done = project.attempt("results/data/uruguay.csv")
    assert done.returncode == 1
    assert "ZeroDivisionError" in done.stdout.splitlines()[-1]
    assert "results/logs/ingest/uruguay.log" in done.stdout.splitlines()[-1]
    assert "Traceback" not in done.stdout
    assert "Traceback" in (project / "results/logs/ingest/uruguay.log").read_text("utf-8")


@pytest.mark.skipif(not hasattr(os, "killpg"), reason="needs process groups")
def test_after_a_kill_unlocking_and_running_on_one_core_gives_the_same_tables(built, new_project):
    places = {"uruguay": {"name": "Uruguay", "population": 3473727, "disease": "covid-19"}}
    project = new_project(places=places, studies=[])
    targets = ["results/bulletin.html", "results/latest/uruguay/fits/exponentials.csv"]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(project.command(*targets), start_new_session=True, **quiet) as run:
        # This log is opened when its job starts, and is empty until the job ends.
        while not (project / "results/logs/latest/uruguay/rt.log").exists():
            assert run.poll() is None
            time.sleep(0.01)
        os.killpg(run.pid, signal.SIGKILL)
    assert not (project / targets[0]).exists()

    project.run("--unlock")
    project.run(*targets, "--cores", "1")
    tables, expected = project.contents("*.csv"), built.contents("*.csv")
    del tables["summary.csv"]  # It has a row for each place of the config.
    assert len(tables) > 15
    assert [name for name in tables if tables[name] != expected[name]] == []
