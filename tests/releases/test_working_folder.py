"""What users stored with a release opens whole: its config, its data and a folder that it built."""

import json
import re
import shutil
import subprocess
import sys

import pandas as pd
import pytest
import yaml

from episur.pipeline.config import load_config

pytestmark = pytest.mark.xdist_group("releases")


def episur(*arguments):
    command = [sys.executable, "-m", "episur", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, (done.stdout + done.stderr)[-4000:]
    return done.stdout


@pytest.fixture(scope="session")
def folders(release, tmp_path_factory):
    """A working folder as the release built it, and the same folder after a run of today's code."""
    home = tmp_path_factory.mktemp("upgrade")
    release.python("-m", "episur", "init", "now", folder=home)
    # A user who changed a printed value or a source has copies of those files too.
    shutil.copytree(release.tree / "config/printed", home / "now/config/printed")
    shutil.copy(release.tree / "config/sources.yaml", home / "now/config")
    release.python("-m", "episur", "run", "now", "--cores", "1", folder=home)
    shutil.copytree(home / "now", home / "then")
    episur("run", home / "now", "--cores", "1")
    return home / "then", home / "now"


def results(folder, pattern):
    paths = [path.relative_to(folder) for path in (folder / "results").rglob(pattern)]
    public = [p for p in paths if not any(part == "logs" or part[0] == "." for part in p.parts)]
    assert public
    return public


def test_an_upgraded_folder_has_the_results_of_a_new_one(folders):
    assert "Differences: 0" in episur("verify", folders[1])


def test_config_and_data_are_left_as_they_were(folders):
    then, now = folders
    for path in [*then.glob("config/**/*.yaml"), *then.glob("data/**/*.csv")]:
        assert path.read_bytes() == (now / path.relative_to(then)).read_bytes()


def test_every_output_is_still_a_target(folders):
    then, now = folders
    # A file that no rule makes any more would be left as it was.
    outputs = results(then, "*.*")
    kept = [p for p in outputs if (now / p).stat().st_mtime_ns == (then / p).stat().st_mtime_ns]
    assert kept == []


def test_every_table_keeps_its_columns(folders):
    then, now = folders
    for path in results(then, "*.csv"):
        assert set(pd.read_csv(then / path)) <= set(pd.read_csv(now / path)), path


def test_the_series_the_claims_and_the_anchors_remain(folders):
    then, now = folders
    for place in ("chile", "argentina", "uruguay"):
        series = f"results/data/{place}.csv"
        assert (then / series).read_bytes() == (now / series).read_bytes()
    old, new = (set(pd.read_csv(each / "results/claims.csv")["id"]) for each in folders)
    assert old <= new
    old, new = (
        set(re.findall(r' id="([^"]+)"', (each / "results/report.html").read_text("utf-8")))
        for each in folders
    )
    assert old <= new


def test_fit_records_and_provenance_keep_their_keys(folders):
    records = [path for path in results(folders[0], "*.json") if "studies" not in path.parts]
    for path in records:
        old, new = (json.loads((each / path).read_text("utf-8")) for each in folders)
        if isinstance(old, dict):
            assert old.keys() <= new.keys(), path


def test_the_named_targets_remain(folders, release):
    targets = re.findall(
        r"^\| `(\w+)` \|", release.page("docs/configuration.md").split("## Targets")[1], re.M
    )
    assert "calibration" in targets
    episur("run", folders[1], *targets, "--dry-run")


def test_every_example_of_config_is_still_valid(release):
    pages = [path.read_text("utf-8") for path in release.tree.glob("docs/*.md")]
    examples = [b for page in pages for b in re.findall(r"^```yaml\n(.*?)^```", page, re.S | re.M)]
    examples += [path.read_text("utf-8") for path in release.tree.glob("config/examples/*")]
    assert len(examples) > 4
    for example in examples:
        assert load_config(yaml.safe_load(example), release.tree)


def test_every_config_key_is_still_known(release, root):
    def keys(schema, prefix=""):
        for name, child in schema.get("properties", {}).items():
            yield prefix + name
            yield from keys(child, f"{prefix}{name}.")

    name = "workflow/schemas/config.schema.yaml"
    then, now = (yaml.safe_load((tree / name).read_text("utf-8")) for tree in (release.tree, root))
    assert set(keys(then)) <= set(keys(now))
