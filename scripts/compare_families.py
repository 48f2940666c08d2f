from episur.latest.layout import COMPARISON, LATEST
from episur.latest.stored import curves_of, load_fits
from episur.pages.charts.fits import places_chart
from episur.pages.plotting import save_chart
from episur.pages.report.comparison import families_table
from episur.pages.tables import write_table
from episur.pipeline.jobs import logged

with logged(snakemake):
    language = snakemake.params.language
    fits = [(name, load_fits(LATEST / slug)) for slug, name in snakemake.params.names.items()]
    write_table(families_table(fits), COMPARISON / "families")
    chart = places_chart([(name, curves_of(each)) for name, each in fits], language)
    save_chart(chart, COMPARISON / "curves")
