from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.core.outputs import write_json
    from episur.pipeline.provenance import provenance

    record = provenance(snakemake.params.config, snakemake.input.sources)
    write_json(record, snakemake.output.provenance)
