from episur.latest.figures import save_figures
from episur.latest.layout import LATEST
from episur.pipeline.jobs import logged

with logged(snakemake):
    save_figures(LATEST / snakemake.wildcards.place, snakemake.params.language)
