from episur.latest.glance import glances_table, load_glances
from episur.latest.layout import LATEST
from episur.pipeline.jobs import logged
from episur.report.tables import write_table

with logged(snakemake):
    stem = LATEST / snakemake.wildcards.collection / "overview"
    write_table(glances_table(load_glances(snakemake.input)), stem)
