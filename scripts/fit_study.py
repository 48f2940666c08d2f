from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.studies.runner import run_analysis

    params, data = snakemake.params, map(Path, snakemake.input.get("data", []))
    run_analysis(params.analysis, params.settings, data, params.folder)
