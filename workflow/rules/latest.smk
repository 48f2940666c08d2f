# Every model family, and a forecast, on all the data that each place has.


rule fit_latest:
    """Fit one family, or record why the series cannot support it."""
    input:
        series=rules.ingest.output.series,
    output:
        in_places(layout.fit_files("{model}")),
    log:
        "results/logs/latest/{place}/{model}.log",
    group:
        "latest"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        settings=lambda wildcards: fit_settings(PLACES[wildcards.place]),
        population=lambda wildcards: PLACES[wildcards.place]["population"],
        code=lambda wildcards: code("fit_latest.py", FAMILIES[wildcards.model]),
    script:
        "../../scripts/fit_latest.py"


rule forecast_latest:
    """Forecast four weeks, and score the place's recent forecasts against what happened."""
    input:
        series=rules.ingest.output.series,
    output:
        in_places(layout.FORECAST_FILES),
    log:
        "results/logs/latest/{place}/forecast.log",
    group:
        "latest"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        population=lambda wildcards: PLACES[wildcards.place]["population"],
        code=code("forecast_latest.py", *MODELS.values()),
    script:
        "../../scripts/forecast_latest.py"


rule draw_latest:
    """Draw a place's fits and its fan chart."""
    input:
        in_places(layout.FIT_FILES),
        in_places(layout.FORECAST_FILES),
    output:
        [shown(path, "latest") for path in in_places(layout.figure_files(".png"))],
        in_places(layout.figure_files(".pdf", ".csv")),
    log:
        "results/logs/latest/{place}/draw.log",
    group:
        "latest"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=5,
    params:
        language=config["language"],
        code=code("draw_latest.py"),
    script:
        "../../scripts/draw_latest.py"


rule compare_families:
    """Set the families side by side on every place, in one table and one figure."""
    input:
        in_places(layout.FIT_FILES, PLACES),
    output:
        shown("results/comparison/curves.png", "latest"),
        multiext("results/comparison/curves", ".pdf", ".csv"),
        multiext("results/comparison/families", ".csv", ".tex"),
    log:
        "results/logs/compare_families.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=5,
    params:
        names={slug: place["name"] for slug, place in PLACES.items()},
        language=config["language"],
        code=code("compare_families.py"),
    script:
        "../../scripts/compare_families.py"
