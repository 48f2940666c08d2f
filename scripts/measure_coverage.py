from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.families.coverage import coverage_table
    from episur.pages.tables import write_table

    params = snakemake.params
    table = coverage_table(snakemake.wildcards.model, params.simulations, params.seed)
    write_table(table, Path(snakemake.output[0]).with_suffix(""))
