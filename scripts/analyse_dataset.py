from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pipeline.analysing import analyse_dataset

    analyse_dataset(snakemake.params.task, snakemake.wildcards.dataset, snakemake.threads)
