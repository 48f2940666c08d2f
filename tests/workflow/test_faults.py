"""Whatever goes wrong, the user gets one clear message and loses nothing."""

import os
import re
import shutil
import signal
import sys

import pytest

from episur.cli import main
from episur.core.errors import InputError
from episur.pipeline.config import load_config
from episur.pipeline.raw import names_of, place_files
from episur.pipeline.reading import read_place, read_study
from episur.studies.manifest import load_study

pytestmark = pytest.mark.xdist_group("faults")

RT = "results/latest/town/rt/rt.csv"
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


def read_everything():
    """As the ingest rules do."""
    config = load_config()
    for place in config.places.values():
        read_place(place_files(place), names_of(place), place.target)
    for name in ("chile-siru", "uruguay-exponentials"):
        dates = config.inputs[name].data
        place = config.places[dates.place]
        read_study(place_files(place, load_study(name).context), names_of(place), name, dates)


def only_message(done, status):
    assert done.returncode == status, done.stdout
    assert "Traceback" not in done.stdout
    assert done.stdout.count("episur: ") == 1, done.stdout
    return done.stdout.splitlines()[-1]


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_refused_with_its_file_and_its_cause(new_project, monkeypatch, fault):
    cause, message = FAULTS[fault]
    project = new_project()
    cause(project)
    monkeypatch.chdir(project.folder)
    with pytest.raises(InputError, match=re.escape(message)):
        read_everything()


def test_a_bad_drop_gets_one_message_and_leaves_results_whole_and_current(town):
    before = town.contents()
    (town / "data/raw/town/hoy.csv").write_text("not a table")
    assert only_message(town.attempt(RT), 2).startswith("episur: data/raw/town/hoy.csv")
    assert town.contents() == before

    (town / "data/raw/town/hoy.csv").unlink()
    assert not [name for name in town.rebuilt(RT) if name.startswith("latest/")]
    assert town.contents() == before


def test_a_folder_without_drops_is_refused_before_any_job(town):
    (town / "data/raw/town/first.csv").unlink()
    assert "data/raw/town: the folder holds no data file" in only_message(town.attempt(), 2)


def test_a_drop_is_read_whatever_its_name(town):
    town.drop("data/raw/town/<semana> {3} $HOME.csv", falling=1)
    town.run("results/data/town.csv")
    assert "2023-03-02" in (town / "results/data/town.csv").read_text("utf-8")


def test_a_job_that_refuses_its_input_ends_the_run_with_the_cause(new_project, tmp_path):
    project = new_project(mirror=str(tmp_path))
    done = project.attempt("data/downloads/world/reference.csv")
    assert done.returncode == 2
    assert "cannot be copied from the mirror" in done.stdout.splitlines()[-1]
    assert "Traceback" not in done.stdout


def test_a_bug_ends_the_run_with_its_cause_and_leaves_its_traceback_in_the_log(new_project):
    project = new_project(studies=[], places={"uruguay": {}})
    project.with_own_code()
    project.edit("code/scripts/ingest.py", "    write_reading(", "    1 / 0\n    write_reading(")
    done = project.attempt("results/data/uruguay.csv")
    assert done.returncode == 1
    assert "ZeroDivisionError" in done.stdout.splitlines()[-1]
    assert "results/logs/ingest/uruguay.log" in done.stdout.splitlines()[-1]
    assert "Traceback" not in done.stdout
    assert "Traceback" in (project / "results/logs/ingest/uruguay.log").read_text("utf-8")


def test_a_second_run_is_refused_and_ctrl_c_ends_the_first_in_plain_words(town):
    before = town.contents()
    with town.started(RT, "--forceall", until="latest/town/nowcast") as run:
        os.killpg(run.pid, signal.SIGSTOP)
        second = town.attempt(RT)
        os.killpg(run.pid, signal.SIGINT)
        os.killpg(run.pid, signal.SIGCONT)
        output = run.communicate()[0]
    assert "another run is building this folder" in only_message(second, 2)
    assert (run.returncode, "Traceback" in output) == (1, False)
    assert output.splitlines()[-1].startswith("episur: interrupted")
    town.run(RT)
    assert town.contents() == before


@pytest.mark.skipif(sys.platform != "linux", reason="needs a device that is always full")
def test_a_write_that_fails_names_its_job_and_its_cause(town):
    town.with_own_code()
    full = "    open('/dev/full', 'wb', 0).write(b'0')\n"
    town.edit("code/scripts/ingest.py", "    note_sources(", f"{full}    note_sources(")
    before = town.contents()
    assert "ingest/town stopped. No space left on device" in only_message(town.attempt(RT), 1)
    assert town.contents() == before


def test_a_folder_that_cannot_be_written_is_named(town, monkeypatch, capsys):
    # Permissions do not hold for root, who may be running this.
    monkeypatch.setattr(os, "access", lambda path, mode: False)
    assert main(["run", str(town.folder)]) == 2
    assert "this folder cannot be written" in capsys.readouterr().err


def test_a_file_where_the_results_should_go_is_named(town):
    shutil.rmtree(town / "results")
    (town / "results").touch()
    assert "results: it should be a folder" in only_message(town.attempt(RT), 2)


def spoil(folder, garbage):
    for path in folder.rglob("*"):
        if path.is_file():
            path.write_bytes(garbage)


@pytest.mark.parametrize("garbage", [b"\xff\x00{", b"[1]"])
def test_metadata_that_snakemake_cannot_read_are_named(town, garbage):
    spoil(town / ".snakemake", garbage)
    assert ".snakemake: its files are damaged" in only_message(town.attempt(RT), 2)


def test_other_corrupt_state_costs_a_rebuild(town):
    before = town.contents()
    spoil(town / ".snakemake", b'{"cut')
    spoil(town / ".snakemake/episur", b"\xff\x00{")
    spoil(town / "results/.records", b'{"digest": 1, "read": [1], "wrote": 2}')
    assert "Traceback" not in town.run(RT)
    assert town.contents() == before
