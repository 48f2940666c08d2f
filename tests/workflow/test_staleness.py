"""Whatever is done to a folder between runs, a run that ends well leaves no stale result."""

import datetime as dt
import json
import os
import random
import shutil
import signal
import time

import pytest

pytestmark = pytest.mark.xdist_group("town")

RT = "results/latest/town/rt/rt.csv"
SECOND = "data/raw/town/second.csv"


def verdict(project):
    return json.loads((project / "results/latest/town/rt/summary.json").read_text("utf-8"))[
        "verdict"
    ]


def shift_times(project, seconds):
    moment = time.time() + seconds
    for path in project.folder.rglob("*"):
        os.utime(path, (moment, moment))


def test_a_new_drop_is_analysed_after_a_dry_run_and_a_copy_without_time_stamps(town, tmp_path):
    assert verdict(town) == "growing"
    town.drop(SECOND, falling=14)
    town.plan(RT)
    copy = town.copy(tmp_path / "elsewhere", with_times=False)
    copy.run(RT)
    assert "falling" in verdict(copy)


def test_a_new_drop_is_analysed_at_once_when_every_time_stamp_is_an_hour_ahead(town):
    town.drop(SECOND, falling=14)
    shift_times(town, 3600)
    town.run(RT)
    assert "falling" in verdict(town)


def test_a_run_during_which_a_drop_is_replaced_names_it_and_the_next_reads_it(town):
    town.drop(SECOND, growing=65)
    with town.started(RT, until="latest/town/nowcast") as run:
        town.drop(SECOND, falling=14)
        output = run.communicate()[0]
    assert run.returncode == 1
    assert f"ingest/town is out of date: {SECOND} has changed" in output
    town.run(RT)
    assert "falling" in verdict(town)


def test_results_that_were_edited_or_cut_short_are_made_again(town):
    before = town.contents()
    versions = town / "results/data/town.versions.csv"
    versions.write_text(versions.read_text().replace(",", ";"))
    os.truncate(town / "results/data/town.dataset.npz", 100)
    os.truncate(town / RT, 200)
    shift_times(town, -60)
    town.run(RT)
    assert town.contents() == before


def test_a_setting_that_changes_while_the_metadata_are_lost_takes_effect(town):
    shutil.rmtree(town / ".snakemake/metadata")
    town.configure(disease="dengue")
    assert {name.split("/")[2] for name in town.rebuilt(RT) if name.startswith("latest")} == {"rt"}
    summary = (town / "results/latest/town/rt/summary.json").read_text("utf-8")
    assert json.loads(summary)["disease"] == "dengue"


def test_results_that_agree_with_their_records_outlive_all_of_snakemakes_state(town):
    shutil.rmtree(town / ".snakemake")
    assert town.plan(RT) == set()


def test_the_same_counts_saved_another_way_are_read_and_refit_nothing(town):
    first = town / "data/raw/town/first.csv"
    first.write_text(first.read_text().replace(",", ";"), "utf-16")
    rebuilt = town.rebuilt(RT)
    assert "data/town.sources.json" in rebuilt
    assert not [name for name in rebuilt if "latest/" in name]


@pytest.mark.parametrize("library", ["python_calamine", "epiweeks"])
def test_a_new_version_of_a_library_that_reads_files_has_them_read_again(town, library):
    about = town / f"newer/{library}-99.0.dist-info/METADATA"
    about.parent.mkdir(parents=True)
    about.write_text(f"Name: {library}\nVersion: 99.0\n")
    town.environment["PYTHONPATH"] += f"{os.pathsep}{town / 'newer'}"
    assert "ingest/town" in town.plan(RT)


def test_the_results_of_a_place_that_was_renamed_are_named(town):
    (town / "data/raw/town").rename(town / "data/raw/city")
    town.configure(places={"city": {}})
    output = town.run("--dry-run")
    for path in ("results/latest/town", "results/data/town.*"):
        assert f"{path} is left from an earlier config" in output


def test_a_warning_of_dates_in_the_future_is_looked_at_again_on_another_day(town):
    target, record = "results/data/town.csv", "results/.records/ingest/town.json"
    assert json.loads((town / record).read_text())["day"] is None
    today = dt.date.today()
    town.drop("data/raw/town/first.csv", start=today)
    town.run(target)
    assert "warning.future" in (town / "results/data/town.findings.csv").read_text("utf-8")
    town.edit(record, str(today), str(today - dt.timedelta(days=1)))
    assert town.plan(target) == {"ingest/town"}


class Meddler:
    """Things that happen to a working folder. Each public method is one."""

    TARGETS = (RT, "results/datasets/all/rt", "results/provenance.json")

    def __init__(self, project, seed, scratch):
        self.project, self.random, self.scratch = project, random.Random(seed), scratch

    def add_a_drop(self):
        self._write(f"data/raw/town/{self.random.randrange(10**6)}.csv")

    def change_a_drop_and_keep_its_time_stamp(self):
        path = self.random.choice(self._drops())
        before = path.stat()
        self._write(path)
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))

    def delete_a_drop(self):
        if len(self._drops()) == 1:
            self.add_a_drop()
        self.random.choice(self._drops()).unlink()

    def change_the_config(self):
        disease = self.random.choice(["dengue", "influenza"])
        self.project.configure(disease=disease, rt={"last_days": self.random.randint(5, 30)})

    def do_a_dry_run(self):
        self.project.plan(*self.TARGETS)

    def build_one_target(self):
        self.project.run(self.random.choice(["results/data/town.csv", *self.TARGETS]))

    def interrupt_a_run(self):
        self.change_the_config()
        how = self.random.choice([signal.SIGINT, signal.SIGKILL])
        with self.project.started(*self.TARGETS, until="latest/town/rt") as run:
            time.sleep(self.random.uniform(0, 0.5))
            os.killpg(run.pid, how)
        if how == signal.SIGKILL:
            self.project.run("--unlock")

    def copy_without_time_stamps(self):
        home = self.scratch / str(self.random.randrange(10**6))
        self.project = self.project.copy(home, with_times=False)

    def edit_a_result(self):
        path = self._result("*.csv")
        path.write_bytes(path.read_bytes().replace(b"2", b"3"))

    def cut_a_result(self):
        path = self._result("*.*")
        os.truncate(path, path.stat().st_size // 2)

    def lose_the_metadata(self):
        shutil.rmtree(self.project / ".snakemake/metadata", ignore_errors=True)

    def _write(self, path):
        # Drops of different lengths, so that which is the newest never depends on their names.
        taken = {len(each.read_text().splitlines()) - 1 for each in self._drops()}
        days = self.random.choice([n for n in range(61, 200) if n not in taken][:20])
        self.project.drop(path, growing=60, falling=days - 60)

    def _drops(self):
        return sorted((self.project / "data/raw/town").iterdir())

    def _result(self, pattern):
        return self.project / "results" / self.random.choice(sorted(self.project.contents(pattern)))


def pytest_generate_tests(metafunc):
    if "seed" in metafunc.fixturenames:
        metafunc.parametrize("seed", range(metafunc.config.getoption("--meddling-seeds")))


def test_after_any_steps_a_run_ends_well_with_the_results_of_a_cold_build(town, seed, tmp_path):
    town.configure(datasets={"all": {"folder": "data/raw/town"}})
    town.run(*Meddler.TARGETS)
    meddler = Meddler(town, seed, tmp_path)
    steps = [name for name in vars(Meddler) if name[0].islower()] * 2
    meddler.random.shuffle(steps)
    for start in range(0, len(steps), 4):
        for step in steps[start : start + 4]:
            getattr(meddler, step)()
        meddler.project.run(*Meddler.TARGETS)
        cold = meddler.project.copy(tmp_path / f"cold-{start}", without=("results", ".snakemake"))
        cold.run(*Meddler.TARGETS)
        assert meddler.project.contents() == cold.contents(), steps[: start + 4]
