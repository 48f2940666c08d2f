from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pipeline.follow_ups import fit_follow_up

    params, folder = snakemake.params, Path(snakemake.output.fit)
    fit_follow_up(params.entry, params.side_tables, params.population, params.seed, folder)
