from episur.pipeline.jobs import recorded

with recorded(snakemake) as record:
    from episur.core.outputs import write_csv
    from episur.pipeline.collection import read_whole
    from episur.pipeline.reading import note_sources, write_reading

    whole, output = read_whole(snakemake.params.selection), snakemake.output
    write_reading(whole.reading, whole.dataset, output.series.removesuffix(".csv"))
    write_csv(whole.sums, output.sums, digits=15)
    note_sources(record, output.sources, whole.reading)
