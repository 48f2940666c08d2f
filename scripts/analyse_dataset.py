from episur.pipeline.analysing import analyse_dataset
from episur.pipeline.jobs import logged

with logged(snakemake):
    analyse_dataset(snakemake.params.task, snakemake.wildcards.dataset, snakemake.threads)
