from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.families.coverage import detection_table
    from episur.pages.tables import write_table

    table = detection_table(snakemake.params.simulations, snakemake.params.seed)
    write_table(table, Path(snakemake.output[0]).with_suffix(""))
