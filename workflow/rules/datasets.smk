# Datasets: one table of each analysis for all their places and groups, and a bulletin of their own.


checkpoint ingest_dataset:
    """Read a dataset's drops and its populations, and list every oddity in them."""
    input:
        drops=raw_inputs(raw_of_dataset),
        stamp=stamp("ingest_dataset"),
    output:
        series=update("results/data/{dataset}.csv"),
        counts=update("results/data/{dataset}.counts.csv"),
        versions=update("results/data/{dataset}.versions.csv"),
        dataset=update("results/data/{dataset}.dataset.npz"),
        findings=update("results/data/{dataset}.findings.csv"),
        newest=update("results/data/{dataset}.newest.json"),
        note=update("results/data/{dataset}.source-note.json"),
        sources=update("results/data/{dataset}.sources.json"),
    log:
        "results/logs/ingest/{dataset}.log",
    conda:
        "../../environment.yml"
    resources:
        **LARGE,
    params:
        raw=raw_of_dataset,
        target=lambda wildcards: DATASETS[wildcards.dataset].target,
        country=lambda wildcards: DATASETS[wildcards.dataset].country,
        populations=populations_of_dataset,
        digest=script_code("ingest_dataset.py"),
    script:
        "../../scripts/ingest_dataset.py"


rule analyse_dataset:
    """Run one analysis on every series of a dataset."""
    input:
        "results/data/{dataset}.dataset.npz",
        lambda wildcards: in_dataset(wildcards.dataset, ANALYSES[wildcards.analysis].needs),
        stamp=stamp("analyse_dataset"),
    output:
        directory("results/datasets/{dataset}/{analysis}"),
    log:
        "results/logs/datasets/{dataset}/{analysis}.log",
    conda:
        "../../environment.yml"
    threads: 16
    resources:
        **LARGE,
    params:
        **analysis_params("{analysis}", "dataset"),
        digest=script_code("analyse_dataset.py"),
    script:
        "../../scripts/analyse_dataset.py"


rule write_dataset_bulletin:
    """Where each of a dataset's places stands, as one offline page in each language."""
    input:
        lambda wildcards: in_dataset(wildcards.dataset, DATASETS[wildcards.dataset].analyses),
        multiext("results/data/{dataset}", ".dataset.npz", ".newest.json"),
        findings="results/data/{dataset}.findings.csv",
        note="results/data/{dataset}.source-note.json",
        stamp=stamp("write_dataset_bulletin"),
    output:
        "results/datasets/{dataset}/bulletin.html",
        expand("results/datasets/{{dataset}}/bulletin.{language}.html", language=LANGUAGES),
        "results/datasets/{dataset}/summary.csv",
        findings="results/datasets/{dataset}/findings.csv",
        summary=f"{SUMMARIES}/datasets/{{dataset}}.txt",
    log:
        "results/logs/datasets/{dataset}/bulletin.log",
    conda:
        "../../environment.yml"
    resources:
        **LARGE,
    params:
        analyses=lambda wildcards: DATASETS[wildcards.dataset].analyses,
        name=lambda wildcards: DATASETS[wildcards.dataset].name,
        sources=lambda wildcards: drop_names(raw_of_dataset(wildcards)),
        language=CONFIG.language,
        code=result_code(ANALYSES.values()),
        digest=script_code("write_dataset_bulletin.py"),
    script:
        "../../scripts/write_dataset_bulletin.py"
