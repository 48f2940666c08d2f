# The ledger of claims, the provenance and the pages.


rule list_claims:
    """Every number that the papers print as a result, beside ours."""
    input:
        expand("results/studies/{study}/claims.json", study=STUDIES),
        [study_data(name) for name in STUDIES],
        stamp=stamp("list_claims"),
    output:
        claims="results/claims.csv",
    log:
        "results/logs/list_claims.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        studies=CONFIG.studies,
        code=code(*wording()),
        digest=script_code("list_claims.py"),
    script:
        "../../scripts/list_claims.py"


rule record_provenance:
    """The hashes of the inputs, the config, the packages' versions and the seed."""
    input:
        sources=sources(),
        stamp=stamp("record_provenance"),
    output:
        provenance="results/provenance.json",
    log:
        "results/logs/record_provenance.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        config=CONFIG,
        packages=package_versions(),
        code=code(*(study.module("settings") for study in STUDIES.values()), *follow_up_settings()),
        digest=script_code("record_provenance.py"),
    script:
        "../../scripts/record_provenance.py"


rule write_report:
    """One offline HTML file."""
    input:
        results(),
        stamp=stamp("write_report"),
    output:
        report="results/report.html",
        summary=f"{SUMMARIES}/report.txt",
        captions=directory("results/.captions"),
    log:
        "results/logs/write_report.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **page_params(DRAWN),
        config=CONFIG,
        code=code(*wording(), *follow_up_settings()),
        expected=code(own_or_bundled(EXPECTED) / "data.json", own_or_bundled(INPUTS)),
        papers=code(*(paper_of(name).text("en").path for name in FOLLOW_UPS)),
        digest=script_code("write_report.py"),
    script:
        "../../scripts/write_report.py"


rule write_bulletin:
    """Where each place's epidemic stands, as one offline page in each language."""
    input:
        in_places(files_of(IN_BULLETIN), PLACES),
        expand("results/data/{place}{end}", place=PLACES, end=[*TABLES, ".newest.json"]),
        expand("results/data/{collection}{end}", collection=COLLECTIONS, end=TABLES),
        [manifests(collection, names(IN_BULLETIN)) for collection in COLLECTIONS],
        stamp=stamp("write_bulletin"),
    output:
        "results/bulletin.html",
        expand("results/bulletin.{language}.html", language=LANGUAGES),
        "results/summary.csv",
        summary=f"{SUMMARIES}/bulletin.txt",
    log:
        "results/logs/write_bulletin.log",
    conda:
        "../../environment.yml"
    resources:
        **LARGE,
    params:
        **page_params(IN_BULLETIN),
        places={slug: (each.name, each.population) for slug, each in PLACES.items()},
        collections={slug: each.name for slug, each in COLLECTIONS.items()},
        batches=[each.batches for each in COLLECTIONS.values()],
        digest=script_code("write_bulletin.py"),
    script:
        "../../scripts/write_bulletin.py"
