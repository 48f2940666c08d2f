"""Making a working folder, and what is read from one."""

import errno
import os
import shutil
import subprocess
import sys

import pytest

from episur.cli import main
from episur.core.errors import InputError
from episur.ingest.sources.folder import list_drops
from episur.pipeline.bundle import init_folder
from episur.pipeline.config import load_config


def test_init_can_be_run_again_after_it_fails(tmp_path, monkeypatch, capsys):
    copy, copied = shutil.copyfile, []

    def until_full(source, target):
        copied.append(copy(source, target))
        if len(copied) == 5:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(target))

    with monkeypatch.context() as patch:
        patch.setattr(shutil, "copyfile", until_full)
        assert main(["init", str(tmp_path)]) != 0
    assert "No space left" in capsys.readouterr().err
    assert main(["init", str(tmp_path)]) == 0
    assert load_config(folder=tmp_path).places
    assert not list(tmp_path.rglob(".*"))


def test_init_replaces_no_file_of_the_users(tmp_path):
    own = tmp_path / "data/raw/chile/chile.csv"
    own.parent.mkdir(parents=True)
    own.write_text("mine")
    with pytest.raises(InputError, match="already exists"):
        init_folder(tmp_path)
    assert own.read_text() == "mine"
    assert not (tmp_path / "config").exists()


@pytest.mark.parametrize("end", [".filepart", ".download", ".crdownload", ".PART"])
def test_a_file_that_is_still_being_copied_is_not_a_drop(tmp_path, end):
    for name in ("weeks.csv", f"weeks.csv{end}"):
        (tmp_path / name).touch()
    assert list_drops(tmp_path) == [tmp_path / "weeks.csv"]


@pytest.mark.parametrize(
    "entry",
    [
        "places:\n  town: {population: 120.000}",
        "collections:\n  towns: {file: a.csv, populations: {values: {town: 120.000}}}",
    ],
)
def test_a_population_with_a_dot_before_three_digits_is_asked_about(tmp_path, entry):
    path = tmp_path / "config/config.yaml"
    path.parent.mkdir()
    path.write_text(entry)
    with pytest.raises(InputError, match=r"line 2: .* is 120\.000\. .* write 120000\."):
        load_config(folder=tmp_path)
    path.write_text(entry.replace("120.000", "1.2e5") + "\nfit: {infectious_days: 7.125}")
    assert load_config(folder=tmp_path).fit.infectious_days == 7.125


def test_so_is_one_on_the_command_line(capsys):
    with pytest.raises(SystemExit):
        main(["fit", "siru", "a.csv", "--out", "fit.json", "--population", "120.000"])
    assert "write 120000" in capsys.readouterr().err


def test_a_minus_sign_survives_a_latin_1_terminal():
    code = (
        "import sys; from episur.core.streams import print_plainly; print_plainly()\n"
        "for stream in sys.stdout, sys.stderr: print('Ñuble −3% ≥ Łódź', file=stream)"
    )
    environment = os.environ | {"PYTHONIOENCODING": "latin-1"}
    done = subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, check=True
    )
    assert done.stdout.strip() == done.stderr.strip() == "Ñuble -3% >= ?ódz".encode("latin-1")
