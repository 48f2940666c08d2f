# Places in bulk: the latest results for every place of one file.


checkpoint ingest_collection:
    """Read a file of many places and their populations, and add them up against the nation's."""
    input:
        files=raw_inputs(raw_of_collection),
        downloads=lambda wildcards: downloads_of(COLLECTIONS[wildcards.collection]),
        stamp=stamp("ingest_collection"),
    output:
        series=update("results/data/{collection}.csv"),
        counts=update("results/data/{collection}.counts.csv"),
        versions=update("results/data/{collection}.versions.csv"),
        dataset=update("results/data/{collection}.dataset.npz"),
        findings=update("results/data/{collection}.findings.csv"),
        sums=update("results/data/{collection}.sums.csv"),
        sources=update("results/data/{collection}.sources.json"),
    log:
        "results/logs/ingest/{collection}.log",
    conda:
        "../../environment.yml"
    resources:
        **LARGE,
    params:
        raw=raw_of_collection,
        selection=lambda wildcards: CONFIG.selection_of(COLLECTIONS[wildcards.collection]),
        digest=script_code("ingest_collection.py"),
    script:
        "../../scripts/ingest_collection.py"


rule analyse_batch:
    """Run one analysis on a share of the places."""
    input:
        "results/data/{collection}.dataset.npz",
        batch_needs,
        stamp=stamp("analyse_batch"),
    output:
        files="results/latest/{collection}/.batches/{analysis}-{batch}.files",
    log:
        "results/logs/latest/{collection}/{analysis}-{batch}.log",
    conda:
        "../../environment.yml"
    resources:
        **LARGE,
    params:
        **analysis_params("{analysis}", "collection"),
        batches=lambda wildcards: COLLECTIONS[wildcards.collection].batches,
        digest=script_code("analyse_batch.py"),
    script:
        "../../scripts/analyse_batch.py"


rule draw_batch:
    """Draw the figures of a share of the places, and write a page for each."""
    input:
        multiext("results/data/{collection}", *TABLES),
        lambda wildcards: manifests(wildcards.collection, names(DRAWN), [wildcards.batch]),
        stamp=stamp("draw_batch"),
    output:
        rows="results/latest/{collection}/.batches/{batch}.json",
        files="results/latest/{collection}/.batches/draw-{batch}.files",
    log:
        "results/logs/latest/{collection}/draw-{batch}.log",
    conda:
        "../../environment.yml"
    resources:
        **LARGE,
    params:
        **page_params(DRAWN),
        batches=lambda wildcards: COLLECTIONS[wildcards.collection].batches,
        digest=script_code("draw_batch.py"),
    script:
        "../../scripts/draw_batch.py"


rule tabulate_collection:
    """One row for each place: its latest count, R, forecast, and why any of them is missing."""
    input:
        "results/data/{collection}.dataset.npz",
        rows=lambda wildcards: batches_of(wildcards.collection),
        stamp=stamp("tabulate_collection"),
    output:
        multiext("results/latest/{collection}/overview", ".csv", ".tex"),
    log:
        "results/logs/latest/{collection}/overview.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        batches=lambda wildcards: COLLECTIONS[wildcards.collection].batches,
        digest=script_code("tabulate_collection.py"),
    script:
        "../../scripts/tabulate_collection.py"
