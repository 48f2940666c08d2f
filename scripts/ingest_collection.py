from episur.outputs import write_csv, write_json
from episur.pipeline.collection import read_whole
from episur.pipeline.jobs import logged
from episur.pipeline.reading import save_reading

with logged(snakemake):
    files, output = snakemake.input, snakemake.output
    entry = snakemake.config["collections"][snakemake.wildcards.collection]
    whole = read_whole(entry, files.counts, files.populations, files.national)
    save_reading(whole.reading, output.series, output.findings, output.newest)
    write_json(whole.places, output.places)
    write_csv(whole.sums, output.sums, digits=15)
