from episur.pipeline.jobs import logged
from episur.pipeline.reading import read_place, save_reading
from episur.pipeline.survey import drops_of

with logged(snakemake):
    place = snakemake.params.place
    save_reading(read_place(drops_of(place), place), **snakemake.output)
