import subprocess
import sys

import pytest

from episur.pipeline import fingerprint


@pytest.fixture
def digest_after(tmp_path, monkeypatch):
    """Writes files of a small package, and gives the digest of its module `top`."""
    monkeypatch.setattr(fingerprint, "_SOURCE", tmp_path)
    (tmp_path / "episur").mkdir()
    (tmp_path / "episur" / "__init__.py").touch()

    def write(**files):
        for name, text in files.items():
            (tmp_path / "episur" / (name if "." in name else f"{name}.py")).write_text(text)
        fingerprint._scan.cache_clear()
        return fingerprint.code_digest("episur.top")

    yield write
    fingerprint._scan.cache_clear()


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
    "module", ["cli", "pipeline.config", "pipeline.survey", "pipeline.jobs", "latest.layout"]
)
def test_help_and_the_snakefile_import_nothing_heavy(module):
    code = f"import sys, episur.{module}; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    )
    assert not set(loaded.stdout.split()) & {*fingerprint.LIBRARIES, "snakemake"}
