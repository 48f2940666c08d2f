from episur.pipeline.jobs import recorded

with recorded(snakemake) as record:
    from episur.core.outputs import write_json
    from episur.pipeline.reading import note_sources, read_place, write_reading

    params, output = snakemake.params, snakemake.output
    reading, dataset = read_place(params.raw, params.place, params.target)
    write_reading(reading, dataset, output.series.removesuffix(".csv"))
    write_json(reading.newest, output.newest)
    note_sources(record, output.sources, reading)
