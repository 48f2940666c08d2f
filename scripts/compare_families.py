from episur.latest.layout import COMPARISON, LATEST
from episur.latest.stored import curves_of, load_fits
from episur.pages.drawing import save_drawing
from episur.pages.report.comparison import families_table
from episur.pages.report.fit_figures import places_side_by_side
from episur.pages.tables import write_table
from episur.pipeline.jobs import logged

with logged(snakemake):
    language = snakemake.params.language
    fits = [(name, load_fits(LATEST / slug)) for slug, name in snakemake.params.names.items()]
    write_table(families_table(fits), COMPARISON / "families")
    drawing = places_side_by_side([(name, curves_of(each)) for name, each in fits], language)
    save_drawing(drawing, COMPARISON / "curves", language)
