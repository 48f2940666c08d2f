from pathlib import Path

from episur.pipeline.jobs import logged
from episur.pipeline.reading import read_place, save_reading

with logged(snakemake):
    reading = read_place([Path(path) for path in snakemake.input.drops], snakemake.params.place)
    save_reading(reading, **snakemake.output)
