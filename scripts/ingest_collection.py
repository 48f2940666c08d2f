from episur.outputs import write_csv, write_json
from episur.pipeline.collection import read_whole
from episur.pipeline.jobs import logged
from episur.pipeline.reading import save_reading
from episur.pipeline.survey import file_of, parts_of

with logged(snakemake):
    config, output = snakemake.config, snakemake.output
    entry = config["collections"][snakemake.wildcards.collection]
    whole = read_whole(entry, *(file_of(part, config["sources"]) for part in parts_of(entry)))
    save_reading(whole.reading, output.series, output.findings, output.newest)
    write_json(whole.places, output.places)
    write_csv(whole.sums, output.sums, digits=15)
