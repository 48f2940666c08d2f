from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pipeline.analysing import analyse_batch
    from episur.pipeline.stored import write_manifest

    params, wildcards = snakemake.params, snakemake.wildcards
    files = analyse_batch(params.task, wildcards.collection, int(wildcards.batch), params.batches)
    write_manifest(files, snakemake.output.files)
