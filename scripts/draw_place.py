from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pages.charts.results import save_figures
    from episur.pipeline.stored import load_places, stored_place

    dataset, folders = stored_place(snakemake.wildcards.place)
    results, (key,) = load_places(snakemake.params.analyses, dataset, folders), dataset.reported
    save_figures(results, key, folders[key.place], snakemake.params.language, pdf=True)
