from episur.latest.layout import LATEST
from episur.pages.report.overview import load_key_figures, overview_table
from episur.pages.tables import write_table
from episur.pipeline.jobs import logged

with logged(snakemake):
    stem = LATEST / snakemake.wildcards.collection / "overview"
    write_table(overview_table(load_key_figures(snakemake.input)), stem)
