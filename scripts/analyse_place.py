from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pipeline.analysing import analyse_place

    analyse_place(snakemake.params.task, snakemake.wildcards.place)
