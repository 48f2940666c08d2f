import subprocess
import sys

import pytest

from episur.pipeline import fingerprint


def forget():
    for name in ("_scan", "_modules", "_data_in", "code_digest"):
        getattr(fingerprint, name).cache_clear()


@pytest.fixture
def digest_after(tmp_path, monkeypatch):
    """Writes files of a small package, and gives the digest of its module `top`."""
    monkeypatch.setattr(fingerprint, "_SOURCE", tmp_path)
    (tmp_path / "episur").mkdir()
    (tmp_path / "episur" / "__init__.py").touch()

    def write(**files):
        for name, text in files.items():
            (tmp_path / "episur" / (name if "." in name else f"{name}.py")).write_text(text)
        forget()
        return fingerprint.code_digest("episur.top")

    yield write
    forget()


def test_the_digest_follows_imports_and_data_files_and_nothing_else(digest_after):
    first = digest_after(
        top="from episur import (\n    near,\n)\n",
        near='def f():\n    from episur.far import x\n    return "words.yaml"\n',
        far="import episur.top\nx = 1\n",
        unused="y = 1\n",
        **{"words.yaml": "a: 1"},
    )
    assert digest_after(unused="y = 2\n") == first
    second = digest_after(far="import episur.top\nx = 2\n")
    third = digest_after(**{"words.yaml": "a: 2"})
    assert len({first, second, third}) == 3


@pytest.mark.parametrize(
    "statement",
    [
        "import os, episur.far",
        "x = 1; from episur.far import y",
        "from . import far",
        "from .far import y",
        "from episur import \\\n    far",
        "if True: import episur.far as other",
    ],
)
def test_every_way_to_write_an_import_is_followed(digest_after, statement):
    assert digest_after(top=statement, far="y = 1") != digest_after(far="y = 2")


@pytest.mark.parametrize(
    "text", ['"""\nimport episur.far\n"""', "if TYPE_CHECKING:\n    import episur.far"]
)
def test_an_import_that_never_runs_is_not_followed(digest_after, text):
    assert digest_after(top=text, far="y = 1") == digest_after(far="y = 2")


def test_a_named_folder_is_digested_whole_unless_it_holds_compiled_code(digest_after, tmp_path):
    for folder in ("templates", "__pycache__"):
        (tmp_path / "episur" / folder).mkdir()
    first = digest_after(top="FOLDERS = 'templates', '__pycache__'")
    assert digest_after(**{"__pycache__/top.pyc": ""}) == first
    assert digest_after(**{"templates/page.html": ""}) != first


def test_the_files_that_a_pattern_names_are_digested_as_they_come(digest_after):
    first = digest_after(top="PATTERN = '*.yaml'")
    assert digest_after(**{"notes.txt": ""}) == first
    assert digest_after(**{"brazil.yaml": ""}) != first


def test_a_remembered_file_is_not_parsed_again_until_it_changes(
    digest_after, tmp_path, monkeypatch
):
    monkeypatch.setattr(fingerprint.atexit, "register", lambda *_: None)
    first = digest_after(top="import episur.far # remembered", far="y = 1")
    fingerprint._keep_imports(tmp_path / "imports.json", known=0)
    parsed, parse = [], fingerprint._parse
    monkeypatch.setattr(fingerprint, "_parsed", {})
    monkeypatch.setattr(fingerprint, "_parse", lambda path: parsed.append(path.stem) or parse(path))
    fingerprint.remember_imports(tmp_path / "imports.json")
    assert digest_after() == first
    assert digest_after(far="y = 'new'") != first
    assert parsed == ["far"]


@pytest.mark.parametrize(
    "module", ["cli", "pipeline.config", "pipeline.jobs", "pipeline.terminal", "pipeline.tasks"]
)
def test_help_and_the_snakefile_import_nothing_heavy(module):
    code = f"import sys, episur.{module}; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    )
    assert not set(loaded.stdout.split()) & {*fingerprint.LIBRARIES, "snakemake"}
