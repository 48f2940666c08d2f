import re
import shutil
import subprocess

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("pdflatex"), reason="no pdflatex on PATH")


def compiled(source, built, out, passes):
    """The log of the last pass."""
    command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", "-output-directory", out]
    for _ in range(passes):
        done = subprocess.run(
            [*command, source], cwd=built.folder, capture_output=True, check=False
        )
    log = (out / f"{source.stem}.log").read_text("utf-8", "replace")
    assert done.returncode == 0, log[-2000:]
    return log


def test_the_sample_article_compiles_with_every_reference(root, built, tmp_path):
    log = compiled(root / "docs/examples/article.tex", built, tmp_path, passes=2)
    assert "undefined" not in log


def test_every_table_figure_and_macro_compiles_in_one_document(built, tmp_path):
    lines = [r"\documentclass{article}\usepackage{booktabs,graphicx}\begin{document}"]
    for numbers in sorted(built.folder.glob("results/*/*/numbers.tex")):
        folder = numbers.parent.relative_to(built.folder)
        lines.append(rf"\graphicspath{{{{{folder}/}}}}")
        for path in sorted(numbers.parent.rglob("*.tex")):
            lines.append(rf"\input{{{path.relative_to(built.folder)}}}\clearpage")
            assert not re.search(r"\de[-+]\d", path.read_text("utf-8")), path
    assert len(lines) > 150
    (source := tmp_path / "all.tex").write_text("\n".join([*lines, r"\end{document}"]))
    assert "Float too large" not in compiled(source, built, tmp_path, passes=1)
