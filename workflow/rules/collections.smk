# Places in bulk: the latest results for every place of one file.


rule ingest_collection:
    """Read a file of many places and their populations, and add them up against the nation's."""
    input:
        downloads=collection_downloads,
        key=key_file("surveyed", "{collection}"),
    output:
        series="results/data/{collection}.csv",
        findings="results/data/{collection}.findings.csv",
        places="results/data/{collection}.places.json",
        sums="results/data/{collection}.sums.csv",
    log:
        "results/logs/ingest/{collection}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        code=code("ingest_collection.py"),
    script:
        "../../scripts/ingest_collection.py"


rule analyse_batch:
    """Bring a share of the places up to date in one process, redoing only what has changed."""
    input:
        series="results/data/{collection}.csv",
        findings="results/data/{collection}.findings.csv",
        places="results/data/{collection}.places.json",
        losses=key_file("losses", "{collection}"),
    output:
        rows="results/latest/{collection}/.batches/{batch}.json",
    log:
        "results/logs/latest/{collection}/batch-{batch}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        batches=lambda wildcards: COLLECTIONS[wildcards.collection]["batches"],
        settings=lambda wildcards: fit_settings(COLLECTIONS[wildcards.collection]),
        language=config["language"],
        code=lambda wildcards: code("analyse_batch.py", *FAMILIES.values(), *MODELS.values()),
    script:
        "../../scripts/analyse_batch.py"


rule tabulate_collection:
    """One row for each place: its latest count, R, forecast, and why any of them is missing."""
    input:
        lambda wildcards: batches_of(wildcards.collection),
    output:
        multiext("results/latest/{collection}/overview", ".csv", ".tex"),
    log:
        "results/logs/latest/{collection}/overview.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    params:
        code=code("tabulate_collection.py"),
    script:
        "../../scripts/tabulate_collection.py"
