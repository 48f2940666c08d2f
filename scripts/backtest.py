from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.api import backtest
    from episur.core.outputs import write_csv
    from episur.ingest.populations import read_populations
    from episur.ingest.selection import select_places

    settings = snakemake.params.settings
    found = backtest(
        select_places([snakemake.input.counts], settings["places"]),
        target=snakemake.params.target,
        start=settings["start"],
        end=settings["end"],
        population=read_populations(snakemake.input.populations, settings["places"]),
        cores=snakemake.threads,
        seed=snakemake.params.seed,
    )
    print(*found.notes, sep="\n")
    tables = [found.forecasts, found.scores, found.summary]
    for table, path in zip(tables, snakemake.output, strict=True):
        write_csv(table, path)
