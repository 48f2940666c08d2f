# Raw files to tables.
#
# Every ingest rule is a checkpoint, so Snakemake plans again once it has run, and drops the jobs
# whose tables came out the same. Its outputs are marked `update`, so a bad file leaves them whole.


checkpoint ingest:
    """Read a place's drops, merge them, and list every oddity in them."""
    input:
        drops=raw_inputs(raw_of_place),
        stamp=stamp("ingest"),
    output:
        series=update("results/data/{place}.csv"),
        counts=update("results/data/{place}.counts.csv"),
        versions=update("results/data/{place}.versions.csv"),
        dataset=update("results/data/{place}.dataset.npz"),
        findings=update("results/data/{place}.findings.csv"),
        newest=update("results/data/{place}.newest.json"),
        sources=update("results/data/{place}.sources.json"),
    log:
        "results/logs/ingest/{place}.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        raw=raw_of_place,
        place=lambda wildcards: names_of(PLACES[wildcards.place]),
        target=lambda wildcards: PLACES[wildcards.place].target,
        digest=script_code("ingest.py"),
    script:
        "../../scripts/ingest.py"


rule download:
    """Fetch a publisher's file, pinned by commit and SHA-256, from the web or the mirror."""
    input:
        stamp=download_stamp,
    output:
        file="data/downloads/{download}",
    log:
        "results/logs/download/{download}.log",
    # A cluster's nodes often have no network.
    localrule: True
    conda:
        "../../environment.yml"
    params:
        # Snakemake compares only params of plain types, so another mirror fetches nothing again.
        config=CONFIG,
    script:
        "../../scripts/download.py"
