from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.core.outputs import write_csv
    from episur.studies.ledger import ledger
    from episur.studies.manifest import load_study

    write_csv(ledger(map(load_study, snakemake.params.studies)), snakemake.output.claims)
