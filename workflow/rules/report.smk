# The ledger of claims, the provenance and the report.


rule list_claims:
    """Every number that the papers print as a result, beside ours."""
    input:
        [f"results/studies/{study.name}/claims.json" for study in STUDIES],
    output:
        claims="results/claims.csv",
    log:
        "results/logs/list_claims.log",
    group:
        "report"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    params:
        code=code("list_claims.py", *(study.text("en").path for study in STUDIES)),
    script:
        "../../scripts/list_claims.py"


rule record_provenance:
    """The hashes of the inputs, the config, the packages' versions and the seed."""
    input:
        [key_file("surveyed", name) for name in [*PLACES, *COLLECTIONS]],
    output:
        provenance="results/provenance.json",
    log:
        "results/logs/record_provenance.log",
    group:
        "report"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    params:
        settings=digest(config),
        code=code("record_provenance.py", *LIBRARIES),
    script:
        "../../scripts/record_provenance.py"


rule write_report:
    """One offline HTML file."""
    input:
        results(),
    output:
        report="results/report.html",
        captions=directory("results/.captions"),
    log:
        "results/logs/write_report.log",
    group:
        "report"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=5,
    params:
        code=code("write_report.py", *(part for study in STUDIES for part in wording_of(study))),
    script:
        "../../scripts/write_report.py"
