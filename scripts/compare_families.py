from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pages.charts.fits import places_chart
    from episur.pages.plotting import save_chart
    from episur.pages.report.comparison import families_table
    from episur.pages.tables import write_table
    from episur.pipeline.layout import COMPARISON
    from episur.pipeline.stored import load_places, stored_place

    params, fits, curves = snakemake.params, [], []
    for slug, name in params.names.items():
        dataset, folders = stored_place(slug)
        results = load_places(params.analyses, dataset, folders)
        own = {model: each[dataset.reported[0]] for model, each in results.items()}
        fits.append((name, own))
        curves.append((name, {model: fit.curve for model, fit in own.items() if not fit.reason}))
    write_table(families_table(fits), COMPARISON / "families")
    save_chart(places_chart(curves, params.language), COMPARISON / "curves")
