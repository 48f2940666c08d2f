from episur.core.outputs import write_csv
from episur.pipeline.collection import read_whole
from episur.pipeline.jobs import logged
from episur.pipeline.reading import write_reading

with logged(snakemake):
    whole, output = read_whole(snakemake.params.selection), snakemake.output
    write_reading(whole.reading, whole.dataset, output.series.removesuffix(".csv"))
    write_csv(whole.sums, output.sums, digits=15)
