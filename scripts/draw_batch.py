from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.core.outputs import write_json
    from episur.pages.charts.results import save_figures
    from episur.pipeline.presenting import batch_reports, write_page
    from episur.pipeline.stored import write_manifest

    params, wildcards = snakemake.params, snakemake.wildcards
    share = wildcards.collection, int(wildcards.batch), params.batches
    places, files = list(batch_reports(*share, params.analyses, params.language)), []
    for place in places:
        # A PDF would double the drawing time.
        save_figures(place.results, place.key, place.folder, params.language, pdf=False)
        files += [write_page(place), *(place.folder / "figures").iterdir()]
    write_json([place.key_figures for place in places], snakemake.output.rows)
    write_manifest(files, snakemake.output.files)
