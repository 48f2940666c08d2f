from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pages.report.overview import load_key_figures, overview_table
    from episur.pages.tables import write_table
    from episur.pipeline.layout import LATEST
    from episur.pipeline.stored import remove_others

    collection, places = snakemake.wildcards.collection, load_key_figures(snakemake.input.rows)
    write_table(overview_table(places), LATEST / collection / "overview")
    remove_others(collection, {place.slug for place in places})
