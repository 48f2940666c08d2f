from episur.pipeline.jobs import recorded

with recorded(snakemake) as record:
    from episur.core.outputs import write_json
    from episur.ingest.receipt import source_note
    from episur.pipeline.reading import note_sources, read_dataset, write_reading

    params, output = snakemake.params, snakemake.output
    reading, dataset = read_dataset(params.raw, params.target, params.country, params.populations)
    write_reading(reading, dataset, output.series.removesuffix(".csv"))
    write_json(reading.newest, output.newest)
    write_json([vars(each) for each in source_note(reading.receipts)], output.note)
    note_sources(record, output.sources, reading)
