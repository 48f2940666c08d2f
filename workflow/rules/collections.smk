# Places in bulk: the latest results for every place of one file.


rule ingest_collection:
    """Read a file of many places and their populations, and add them up against the nation's."""
    input:
        downloads=lambda wildcards: downloads_of(COLLECTIONS[wildcards.collection]),
        start=START,
    output:
        series="results/data/{collection}.csv",
        counts="results/data/{collection}.counts.csv",
        versions="results/data/{collection}.versions.csv",
        findings="results/data/{collection}.findings.csv",
        dataset="results/data/{collection}.dataset.npz",
        sums="results/data/{collection}.sums.csv",
    log:
        "results/logs/ingest/{collection}.log",
    resources:
        **LARGE,
    params:
        selection=lambda wildcards: selection_of(COLLECTIONS[wildcards.collection], CONFIG),
        hashes=lambda wildcards: own_hashes(COLLECTIONS[wildcards.collection]),
    script:
        "../../scripts/ingest_collection.py"


rule analyse_batch:
    """Run one analysis on a share of the places."""
    input:
        rules.ingest_collection.output.dataset,
        batch_needs,
    output:
        files="results/latest/{collection}/.batches/{analysis}-{batch}.files",
    log:
        "results/logs/latest/{collection}/{analysis}-{batch}.log",
    resources:
        **LARGE,
    params:
        **analysis_params("{analysis}", "collection"),
        batches=lambda wildcards: COLLECTIONS[wildcards.collection].batches,
    script:
        "../../scripts/analyse_batch.py"


rule draw_batch:
    """Draw the figures of a share of the places, and write a page for each."""
    input:
        rules.ingest_collection.output,
        lambda wildcards: manifests(wildcards.collection, names(DRAWN), [wildcards.batch]),
    output:
        rows="results/latest/{collection}/.batches/{batch}.json",
        files="results/latest/{collection}/.batches/draw-{batch}.files",
    log:
        "results/logs/latest/{collection}/draw-{batch}.log",
    resources:
        **LARGE,
    params:
        **page_params(DRAWN),
        batches=lambda wildcards: COLLECTIONS[wildcards.collection].batches,
    script:
        "../../scripts/draw_batch.py"


rule tabulate_collection:
    """One row for each place: its latest count, R, forecast, and why any of them is missing."""
    input:
        lambda wildcards: batches_of(wildcards.collection),
    output:
        multiext("results/latest/{collection}/overview", ".csv", ".tex"),
    log:
        "results/logs/latest/{collection}/overview.log",
    resources:
        **SMALL,
    script:
        "../../scripts/tabulate_collection.py"
