# Raw files to tidy series.
#
# A key file stands for the raw files in each rule, and changes only with their content: see
# episur.pipeline.survey. They are not inputs themselves, since Snakemake would go by their time
# stamps, and would read a name with <angle brackets> as a variable.


rule ingest:
    """Read and merge a place's drops. The same counts saved another way do not rerun it."""
    input:
        key=key_file("series", "{place}"),
    output:
        series="results/data/{place}.csv",
    log:
        "results/logs/ingest/{place}.log",
    group:
        "latest"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=10,
    script:
        "../../scripts/ingest.py"


rule check_drops:
    """List every oddity in a place's drops, and what the newest one added and revised."""
    input:
        key=key_file("files", "{place}"),
    output:
        findings="results/data/{place}.findings.csv",
        newest="results/data/{place}.newest.json",
    log:
        "results/logs/check_drops/{place}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        place=lambda wildcards: reading_settings(PLACES[wildcards.place]),
        code=code("check_drops.py"),
    script:
        "../../scripts/check_drops.py"


# A cluster's nodes often have no network.
localrules:
    download,


rule download:
    """Fetch a publisher's file, pinned by commit and SHA-256, from the web or the mirror."""
    output:
        file="data/downloads/{download}",
    log:
        "results/logs/download/{download}.log",
    conda:
        ENVIRONMENT
    params:
        sha256=lambda wildcards: DOWNLOADS[wildcards.download].sha256,
    script:
        "../../scripts/download.py"
