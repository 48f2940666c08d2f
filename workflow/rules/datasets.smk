# Datasets: one table of each analysis for all their places and groups, and a bulletin of their own.


rule analyse_dataset:
    """Run one analysis on every series of a dataset."""
    input:
        "results/data/{dataset}.dataset.npz",
        lambda wildcards: in_dataset(wildcards.dataset, ANALYSES[wildcards.analysis].needs),
    output:
        directory("results/datasets/{dataset}/{analysis}"),
    log:
        "results/logs/datasets/{dataset}/{analysis}.log",
    threads: 16
    resources:
        **LARGE,
    params:
        **analysis_params("{analysis}", "dataset"),
    script:
        "../../scripts/analyse_dataset.py"


rule write_dataset_bulletin:
    """Where each of a dataset's places stands, as one offline page in each language."""
    input:
        lambda wildcards: in_dataset(wildcards.dataset, DATASETS[wildcards.dataset].analyses),
        multiext("results/data/{dataset}", ".dataset.npz", ".newest.json"),
        findings="results/data/{dataset}.findings.csv",
    output:
        "results/datasets/{dataset}/bulletin.html",
        expand("results/datasets/{{dataset}}/bulletin.{language}.html", language=LANGUAGES),
        "results/datasets/{dataset}/summary.csv",
        findings="results/datasets/{dataset}/findings.csv",
        summary=f"{SUMMARIES}/datasets/{{dataset}}.txt",
    log:
        "results/logs/datasets/{dataset}/bulletin.log",
    resources:
        **LARGE,
    params:
        analyses=lambda wildcards: DATASETS[wildcards.dataset].analyses,
        name=lambda wildcards: DATASETS[wildcards.dataset].name,
        sources=lambda wildcards: drop_names(DATASETS[wildcards.dataset]),
        language=CONFIG.language,
        code=result_code(ANALYSES.values()),
    script:
        "../../scripts/write_dataset_bulletin.py"
