# The ledger of claims, the provenance and the pages.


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
    resources:
        **SMALL,
    params:
        studies=CONFIG.studies,
        code=code(*wording()),
    script:
        "../../scripts/list_claims.py"


rule record_provenance:
    """The hashes of the inputs, the config, the packages' versions and the seed."""
    input:
        downloads=downloads_of(*COLLECTIONS.values()),
        start=START,
    output:
        provenance="results/provenance.json",
    log:
        "results/logs/record_provenance.log",
    group:
        "report"
    resources:
        **SMALL,
    params:
        config=CONFIG,
        surveyed=SURVEYED,
        packages=package_versions(),
        code=code(*(study.module("settings") for study in STUDIES)),
    script:
        "../../scripts/record_provenance.py"


rule write_report:
    """One offline HTML file."""
    input:
        results(),
    output:
        report="results/report.html",
        summary=f"{SUMMARIES}/report.txt",
        captions=directory("results/.captions"),
    log:
        "results/logs/write_report.log",
    group:
        "report"
    resources:
        **SMALL,
    params:
        **page_params(DRAWN),
        config=CONFIG,
        code=code(*wording(), own_or_bundled("config/expected") / "data.json"),
    script:
        "../../scripts/write_report.py"


rule write_bulletin:
    """Where each place's epidemic stands, as one offline page in each language."""
    input:
        in_places(files_of(IN_BULLETIN), PLACES),
        expand([*rules.check_drops.output, rules.ingest.output.dataset], place=PLACES),
        expand(rules.ingest_collection.output, collection=COLLECTIONS),
        [manifests(collection, names(IN_BULLETIN)) for collection in COLLECTIONS],
        start=START,
    output:
        "results/bulletin.html",
        expand("results/bulletin.{language}.html", language=LANGUAGES),
        "results/summary.csv",
        summary=f"{SUMMARIES}/bulletin.txt",
    log:
        "results/logs/write_bulletin.log",
    group:
        "report"
    resources:
        **LARGE,
    params:
        **page_params(IN_BULLETIN),
        places={slug: (each.name, each.population) for slug, each in PLACES.items()},
        collections={slug: each.name for slug, each in COLLECTIONS.items()},
    script:
        "../../scripts/write_bulletin.py"
