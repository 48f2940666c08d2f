from episur.pipeline.analysing import analyse_batch
from episur.pipeline.jobs import logged
from episur.pipeline.stored import write_manifest

with logged(snakemake):
    params, wildcards = snakemake.params, snakemake.wildcards
    files = analyse_batch(params.task, wildcards.collection, int(wildcards.batch), params.batches)
    write_manifest(files, snakemake.output.files)
