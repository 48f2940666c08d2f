import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from episur.pipeline.bundle import init_folder
from episur.pipeline.config import load_config


def blocks(path, language):
    return re.findall(rf"^```{language}\n(.*?)^```", path.read_text("utf-8"), re.S | re.M)


def test_the_python_examples_run(root, monkeypatch, capsys):
    monkeypatch.chdir(root)
    exec("\n".join(blocks(root / "docs/reference/python.md", "python")), {})
    output = capsys.readouterr().out
    assert "[[Fit Statistics]]" in output
    assert "Too few" in output


def test_the_config_examples_are_valid(root, tmp_path):
    init_folder(tmp_path)
    # The YAML on these pages is a model's text, a source's profile and a plan, and not config.
    others = ("adding-a-model", "adding-a-source", "plans")
    pages = [page for page in root.glob("docs/**/*.md") if page.stem not in others]
    examples = [block for page in pages for block in blocks(page, "yaml")]
    assert examples
    for example in examples:
        assert load_config(yaml.safe_load(example), tmp_path).places


def test_every_link_between_pages_leads_to_a_file_and_a_heading(root):
    pages = [
        *root.glob("*.md"),
        *root.glob("docs/**/*.md"),
        *root.glob("data/*/README.md"),
        root / "results/README.md",
    ]
    for page in pages:
        for target, anchor in re.findall(
            r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")
        ):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                headings = re.findall(r"^#+ (.+)", path.read_text("utf-8"), re.M)
                slugs = [
                    re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings
                ]
                assert anchor in slugs, (page.name, target, anchor)


@pytest.mark.slow
def test_the_tutorial_runs_as_written_and_both_languages_give_the_same_commands(root, tmp_path):
    def commands(page):
        return re.findall(
            r"^    (\w.*)$", re.sub(r"(?s)```.*?```", "", page.read_text("utf-8")), re.M
        )

    english, spanish = root / "docs/tutorial.md", root / "docs/tutorial.es.md"
    lines = commands(english)
    assert [line.replace(" --language es", "") for line in commands(spanish)] == lines
    (tmp_path / "config.yaml").write_text(blocks(english, "yaml")[0], "utf-8")
    script = [*lines[:-1], "cp ../config.yaml config/config.yaml", lines[-1]]
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    subprocess.run(
        ["sh", "-ec", "\n".join(script)], cwd=tmp_path, env=os.environ | {"PATH": path}, check=True
    )
    for page in ("dengue/bulletin.html", "results/bulletin.html"):
        assert "Outbreak zone" in (tmp_path / "demo" / page).read_text("utf-8")
