from episur.pipeline.analysing import analyse_place
from episur.pipeline.jobs import logged

with logged(snakemake):
    analyse_place(snakemake.params.task, snakemake.wildcards.place)
