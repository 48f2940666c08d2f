"""A publisher's file is used only if it has its pinned hash, however it got there."""

import hashlib
import json
import shutil

import pytest
import yaml

from episur.pipeline.bundle import BUNDLE

COUNTS = b"place,date,total_cases\nNorte,2020-04-01,3\nNorte,2020-04-02,9\n"
REVISED = COUNTS.replace(b",9", b",8")
FILE, PROVENANCE = "data/downloads/own.csv", "results/provenance.json"


def pin(project, content):
    sources = yaml.load((BUNDLE / "config/sources.yaml").read_text("utf-8"), yaml.BaseLoader)
    own = {"file": "own.csv", "sha256": hashlib.sha256(content).hexdigest()}
    sources["own"] = sources["world-2021"] | own
    (project / "config/sources.yaml").write_text(yaml.safe_dump(sources), "utf-8")


def recorded(project):
    return json.loads((project / PROVENANCE).read_text("utf-8"))["inputs"]


@pytest.fixture
def project(new_project, tmp_path):
    collections = {"regions": {"source": "own"}}
    project = new_project(studies=[], places={}, collections=collections, mirror=str(tmp_path))
    pin(project, COUNTS)
    (project / FILE).parent.mkdir()
    return project


def test_a_file_placed_by_hand_is_used_only_while_it_has_the_pinned_hash(project):
    (project / FILE).write_bytes(COUNTS)
    project.run(PROVENANCE)
    assert recorded(project) == {FILE: hashlib.sha256(COUNTS).hexdigest()}

    (project / FILE).write_bytes(REVISED)
    done = project.attempt()
    assert done.returncode == 2
    assert f"episur: {FILE}" in done.stdout.splitlines()[-1]
    assert hashlib.sha256(REVISED).hexdigest() in done.stdout
    assert "Traceback" not in done.stdout
    assert (project / FILE).read_bytes() == REVISED
    assert ",9" in (project / "results/data/regions.csv").read_text("utf-8")


def test_a_new_pin_fetches_the_file_again(project, tmp_path):
    for content in (COUNTS, REVISED):
        pin(project, content)
        (tmp_path / "own.csv").write_bytes(content)
        shutil.rmtree(project / ".snakemake/metadata", ignore_errors=True)
        project.run(PROVENANCE)
        assert recorded(project) == {FILE: hashlib.sha256(content).hexdigest()}
