from episur.pipeline.jobs import logged

with logged(snakemake):
    from episur.ingest.sources.download import fetch
    from episur.pipeline.downloads import note_fetched

    config = snakemake.params.config
    source = {each.file: each for each in config.sources.values()}[snakemake.wildcards.download]
    fetch(source, snakemake.output.file, mirror=config.mirror, **vars(config.download))
    note_fetched(source)
