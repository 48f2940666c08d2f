from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake) as record:
    from episur.core.outputs import write_csv
    from episur.pipeline.reading import note_sources, read_study

    params = snakemake.params
    tables = read_study(params.raw, params.place, params.study, params.dates)
    for path in map(Path, snakemake.output.tables):
        write_csv(tables[path.stem], path, digits=15)
    note_sources(record, snakemake.output.sources)
