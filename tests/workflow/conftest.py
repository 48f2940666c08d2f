"""Working folders in which the real workflow is run."""

import datetime as dt
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

import pytest
import yaml

from episur.pipeline.bundle import BUNDLE, init_folder

AUDIT = Path(__file__).with_name("audit")
UNSHOWN = ("logs/", ".records/")


def environment():
    paths = [*filter(None, [os.environ.get("PYTHONPATH")]), str(AUDIT)]
    return os.environ | {"PYTHONPATH": os.pathsep.join(paths)}


def pytest_collection_modifyitems(items):
    """Keep the tests that share the full build on one worker, so that it is built once."""
    for item in items:
        if "built" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("built"))


@dataclass
class Project:
    folder: Path
    environment: dict = field(default_factory=environment)
    output: str = ""

    def __truediv__(self, relative):
        return self.folder / relative

    def copy(self, parent, with_times=True, without=()):
        ignore = shutil.ignore_patterns(".reads", *without)
        copy = shutil.copy2 if with_times else shutil.copy
        return Project(shutil.copytree(self.folder, parent / "copy", False, ignore, copy))

    def drop(self, path, growing=60, falling=0, start=dt.date(2023, 1, 1)):
        """Save daily cases that grow by 4% a day, and then fall by 6% a day."""
        cases = [
            50 * 1.04 ** min(day, growing) * 0.94 ** max(day - growing, 0)
            for day in range(growing + falling)
        ]
        rows = [f"{start + dt.timedelta(day)},{count:.0f}" for day, count in enumerate(cases)]
        (self / path).parent.mkdir(exist_ok=True)
        (self / path).write_text("\n".join(["date,new_cases", *rows, ""]))

    def started(self, *options, until):
        """A run in a process group of its own, once it has started the job `until`."""
        log = self / f"results/logs/{until}.log"
        log.unlink(missing_ok=True)
        run = subprocess.Popen(
            self.command(*options),
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            start_new_session=True,
            # Python leaves Ctrl-C ignored if it starts so, as it does in a shell's background.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        while not log.exists():
            assert run.poll() is None, run.communicate()[0]
            time.sleep(0.01)
        return run

    def command(self, *options):
        """On one core by default, since tests run side by side and each core has a start-up."""
        cores = [] if "--cores" in options else ["--cores", "1"]
        return [sys.executable, "-m", "episur", "run", str(self.folder), *options, *cores]

    def attempt(self, *options):
        return subprocess.run(
            self.command(*options),
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            check=False,
        )

    def run(self, *options):
        done = self.attempt(*options)
        assert done.returncode == 0, done.stdout[-4000:]
        self.output = done.stdout
        return done.stdout

    def plan(self, *options):
        """The jobs that a run might do, each by the name of its log."""
        output = self.run("--dry-run", *options)
        return set(re.findall(r"^ +log: results/logs/(.+)\.log$", output, re.MULTILINE))

    def rebuilt(self, *options):
        """Run, and return the results that were written."""
        before = self.stamps()
        self.run(*options)
        return {name for name, stamp in self.stamps().items() if before.get(name) != stamp}

    def _results(self, pattern):
        root = self / "results"
        files = (path for path in root.rglob(pattern) if path.is_file())
        named = {path.relative_to(root).as_posix(): path for path in files}
        return {name: path for name, path in named.items() if not name.startswith(UNSHOWN)}

    def stamps(self):
        return {name: path.stat().st_mtime_ns for name, path in self._results("*").items()}

    def contents(self, pattern="*"):
        return {name: path.read_bytes() for name, path in self._results(pattern).items()}

    def configure(self, **settings):
        path = self / "config/config.yaml"
        config = yaml.safe_load(path.read_text("utf-8")) | settings
        path.write_text(yaml.safe_dump(config, allow_unicode=True), "utf-8")

    def edit(self, relative, old, new):
        text = (self / relative).read_text("utf-8")
        assert old in text
        (self / relative).write_text(text.replace(old, new, 1), "utf-8")

    def with_own_code(self):
        """Run from a copy of the package and workflow, under `code/`, which a test may edit."""
        code = self / "code"
        for part in ("src", "workflow", "scripts", "profiles", "config", "data/raw"):
            shutil.copytree(BUNDLE / part, code / part)
        for part in ("Snakefile", "environment.yml"):
            shutil.copy(BUNDLE / part, code)
        self.environment["PYTHONPATH"] = os.pathsep.join(map(str, [code / "src", AUDIT]))

    def audited_run(self, *options):
        """Run, with a note of each file that each job reads."""
        (self / ".reads").mkdir(exist_ok=True)
        return self.run(*options)

    def undeclared_reads(self, *targets):
        """Files that an audited job read, and that its rule neither lists nor digests."""
        command = [sys.executable, AUDIT / "undeclared.py", *targets]
        with tempfile.TemporaryDirectory() as scratch:
            copy = shutil.copytree(self.folder, Path(scratch, "copy"))
            done = subprocess.run(
                command, cwd=copy, env=self.environment, capture_output=True, text=True, check=False
            )
            assert done.returncode == 0, done.stderr[-4000:]
            return json.loads((copy / "undeclared.json").read_text("utf-8"))


@pytest.fixture(scope="session")
def new_project(tmp_path_factory):
    """Makes a working folder, with these settings over the default ones."""

    def make(**settings):
        project = Project(tmp_path_factory.mktemp("working folder"))
        init_folder(project.folder)
        if settings:
            project.configure(**settings)
        return project

    return make


@pytest.fixture(scope="session")
def built(new_project):
    """The default target, built from nothing. Tests only read it."""
    project = new_project()
    project.audited_run("--cores", "all")
    return project


@pytest.fixture
def project(built, tmp_path):
    """A copy of the full build to change."""
    return built.copy(tmp_path)


@pytest.fixture(scope="session")
def built_town(new_project):
    project = new_project(studies=[], places={"town": {}}, disease="covid-19")
    shutil.rmtree(project / "data/raw")
    (project / "data/raw").mkdir()
    project.drop("data/raw/town/first.csv")
    project.run("results/latest/town/rt/rt.csv")
    return project


@pytest.fixture
def town(built_town, tmp_path):
    """A small folder to change: one growing place, built as far as its R."""
    return built_town.copy(tmp_path)
