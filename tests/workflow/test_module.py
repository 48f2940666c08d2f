"""Another workflow uses this one as a Snakemake module."""

import re
import subprocess
import sys

import pandas as pd


def test_the_manuals_own_rule_runs_beside_the_module_and_the_users_own_config(root, tmp_path):
    page = (root / "docs/guides/your-own-rule.md").read_text("utf-8")
    (tmp_path / "Snakefile").write_text(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1])
    one_table, everything = re.findall(r"^    snakemake (.+)$", page, re.MULTILINE)
    for folder in ("config", "data/raw/peru"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "config/config.yaml").write_text("samples: [a, b]")

    def snakemake(options):
        command = [sys.executable, "-m", "snakemake", *options.split()]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout + done.stderr

    for daily in (10, 20):
        counts = {"date": pd.date_range("2023-12-31", periods=28), "new_cases": daily}
        pd.DataFrame(counts).to_csv(tmp_path / "data/raw/peru/peru.csv", index=False)
        snakemake(one_table)
        assert (
            pd.read_csv(tmp_path / "results/peru-weekly.csv")["cases"].tolist() == [7 * daily] * 3
        )
    plan = snakemake(f"--dry-run {everything}")
    assert "episur_forecast_latest" in plan
    assert "episur_ingest " not in plan
