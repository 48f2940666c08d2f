"""Earlier releases, taken from the repository's history."""

import io
import os
import re
import subprocess
import sys
import tarfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest

RELEASES = ["db66614", "6b35040"]


@dataclass(frozen=True)
class Release:
    name: str
    tree: Path

    def python(self, *arguments, folder):
        """Run Python with the release's own source, and return what it printed."""
        done = subprocess.run(
            [sys.executable, *arguments],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str(self.tree / "src")},
            capture_output=True,
            text=True,
            check=False,
        )
        assert done.returncode == 0, done.stderr[-4000:]
        return done.stdout

    def page(self, name):
        """A page of the manual by its file's name. Of two such pages, that of the reference."""
        return max(self.tree.glob(f"docs/**/{name}"), key=lambda path: "reference" in path.parts)

    def blocks(self, path, language):
        return re.findall(rf"^```{language}\n(.*?)^```", path.read_text("utf-8"), re.S | re.M)


@cache
def _unpack(name, root, scratch):
    command = ["git", "-C", root, "archive", name]
    try:
        archive = subprocess.run(command, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        pytest.skip(f"release {name} is not in this checkout's history")
    tree = scratch / f"release-{name}"
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(tree, filter="data")
    found = Release(name, tree)
    assert found.python("-c", "import episur; print(episur.__file__)", folder=tree).startswith(
        str(tree)
    )
    return found


@pytest.fixture(scope="session", params=RELEASES)
def release(request, root, tmp_path_factory):
    return _unpack(request.param, root, tmp_path_factory.getbasetemp())


@pytest.fixture(scope="session")
def release_6b35040(root, tmp_path_factory):
    return _unpack("6b35040", root, tmp_path_factory.getbasetemp())
