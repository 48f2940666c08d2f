# Raw files to tables.
#
# episur.pipeline.survey has read the raw files before any job starts, and these rules publish what
# it read. Raw files are not inputs, since Snakemake would go by their time stamps, and would read a
# name with <angle brackets> as a variable.


rule ingest:
    """A place's or a dataset's merged drops. The same counts saved another way do not rerun it."""
    input:
        multiext(
            f"{STATE}/places/{{place}}", ".csv", ".counts.csv", ".versions.csv", ".dataset.npz"
        ),
    output:
        series="results/data/{place}.csv",
        counts="results/data/{place}.counts.csv",
        versions="results/data/{place}.versions.csv",
        dataset="results/data/{place}.dataset.npz",
    log:
        "results/logs/ingest/{place}.log",
    wildcard_constraints:
        place=one_of(PLACES | DATASETS),
    group:
        "latest"
    resources:
        **SMALL,
    script:
        "../../scripts/ingest.py"


rule check_drops:
    """Every oddity in a place's drops, and what the newest one added and revised."""
    input:
        multiext(f"{STATE}/places/{{place}}", ".findings.csv", ".newest.json"),
    output:
        findings="results/data/{place}.findings.csv",
        newest="results/data/{place}.newest.json",
    log:
        "results/logs/check_drops/{place}.log",
    wildcard_constraints:
        place=one_of(PLACES | DATASETS),
    resources:
        **SMALL,
    script:
        "../../scripts/check_drops.py"


rule download:
    """Fetch a publisher's file, pinned by commit and SHA-256, from the web or the mirror."""
    input:
        checked_download,
    output:
        file="data/downloads/{download}",
    log:
        "results/logs/download/{download}.log",
    # A cluster's nodes often have no network.
    localrule: True
    params:
        sha256=lambda wildcards: DOWNLOADS[wildcards.download].sha256,
        # Snakemake compares only params of plain types, so another mirror fetches nothing again.
        config=CONFIG,
    script:
        "../../scripts/download.py"
