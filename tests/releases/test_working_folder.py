"""What users stored with a release opens whole: its config, its data and a folder that it built."""

import json
import re
import shutil
import subprocess
import sys

import pandas as pd
import pytest
import yaml

from episur.core.text import Sentence
from episur.families.wording import say
from episur.pipeline import snapshot
from episur.pipeline.config import load_config

pytestmark = pytest.mark.xdist_group("releases")


def episur(*arguments):
    command = [sys.executable, "-m", "episur", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, (done.stdout + done.stderr)[-4000:]
    return done.stdout


@pytest.fixture(scope="session")
def folders(release, tmp_path_factory, pytestconfig):
    """A working folder as the release built it, and the same folder after a run of today's code.

    It has one study and one place, or all of them with `--whole-releases`.
    """
    home = tmp_path_factory.mktemp("upgrade")
    release.python("-m", "episur", "init", "now", folder=home)
    if not pytestconfig.getoption("--whole-releases"):
        path = home / "now/config/config.yaml"
        config = yaml.safe_load(path.read_text("utf-8"))
        config |= {"studies": ["discrete-sir"], "places": {"chile": config["places"]["chile"]}}
        config["fit"] |= {"draws": 40, "max_changes": 1}
        path.write_text(yaml.safe_dump(config), "utf-8")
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


def test_an_upgraded_folder_has_the_results_of_a_new_one(folders, pytestconfig):
    cells, differences = snapshot.compare(folders[1])
    if not pytestconfig.getoption("--whole-releases"):
        differences = [each for each in differences if "discrete-sir" in str(each)]
    assert cells
    assert differences == []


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
    for place in yaml.safe_load((then / "config/config.yaml").read_text("utf-8"))["places"]:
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


def test_the_stored_fit_records_open_and_are_worded_in_both_languages(folders):
    paths = list(folders[0].glob("results/latest/*/fits/*.json"))
    assert paths
    for path in paths:
        record = json.loads(path.read_text("utf-8"))
        assert record["assumptions"]
        for note in (*record["notes"], *record["assumptions"]):
            sentence = Sentence(note["key"], note["values"])
            english, spanish = say(sentence), say(sentence, "es")
            assert english != spanish
            assert "{" not in english + spanish


def test_the_shipped_config_still_plans_every_named_target_and_study_output(release, tmp_path):
    release.python("-m", "episur", "init", "shipped", folder=tmp_path)
    page = release.page("configuration.md").read_text("utf-8")
    targets = re.findall(
        r"^\| `(\w+)` \| [A-Z`]", page.split("## Targets")[1].split("<!--")[0], re.M
    )
    assert "calibration" in targets
    targets.remove("all")  # The upgrade builds it.
    for path in release.tree.glob("src/episur/studies/*/study.yaml"):
        study = yaml.safe_load(path.read_text("utf-8"))
        folder = f"results/studies/{path.parent.name.replace('_', '-')}"
        fits = [fit for each in study["analyses"].values() for fit in each["fits"]]
        targets += [f"{folder}/fits/{name}.json" for name in fits if "{" not in name]
        targets += [f"{folder}/tables/{name}.csv" for name in study["tables"]]
        targets += [f"{folder}/figures/{name}.png" for name in study["figures"]]
    episur("run", tmp_path / "shipped", *targets, "--dry-run")


def test_the_studies_keep_their_claims_and_columns(release, root):
    """`episur verify` holds a whole build to today's expected tables."""
    then, now = (tree / "config/expected" for tree in (release.tree, root))
    for path in then.rglob("*.csv"):
        assert set(pd.read_csv(path)) <= set(pd.read_csv(now / path.relative_to(then))), path
    old, new = (set(pd.read_csv(each / "claims.csv")["id"]) for each in (then, now))
    assert old <= new


def test_every_example_of_config_is_still_valid(release):
    # The YAML in the guide to adding a model is that model's text, and not config.
    pages = [path for path in release.tree.glob("docs/**/*.md") if path.stem != "adding-a-model"]
    examples = [block for page in pages for block in release.blocks(page, "yaml")]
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
