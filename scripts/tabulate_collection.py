from episur.latest.layout import LATEST
from episur.latest.overview import load_key_figures, overview_table
from episur.pipeline.jobs import logged
from episur.report.tables import write_table

with logged(snakemake):
    stem = LATEST / snakemake.wildcards.collection / "overview"
    write_table(overview_table(load_key_figures(snakemake.input)), stem)
