# The latest results of each place. Where its data cannot support an analysis, the files say why.


rule nowcast_latest:
    """Correct the latest counts for the reports still to come."""
    input:
        "results/data/{place}.dataset.npz",
        stamp=stamp("nowcast_latest"),
    output:
        in_places(FILES["nowcast"]),
    log:
        "results/logs/latest/{place}/nowcast.log",
    group:
        "latest"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **analysis_params("nowcast", "place"),
        digest=script_code("analyse_place.py"),
    script:
        "../../scripts/analyse_place.py"


rule rt_latest:
    """Estimate R and the growth rate, and say whether it is growing."""
    input:
        "results/data/{place}.dataset.npz",
        rules.nowcast_latest.output,
        stamp=stamp("rt_latest"),
    output:
        in_places(FILES["rt"]),
    log:
        "results/logs/latest/{place}/rt.log",
    group:
        "latest"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **analysis_params("rt", "place"),
        digest=script_code("analyse_place.py"),
    script:
        "../../scripts/analyse_place.py"


rule fit_latest:
    """Fit one model family to the latest months."""
    input:
        "results/data/{place}.dataset.npz",
        stamp=stamp("fit_latest"),
    output:
        multiext("results/latest/{place}/fits/{model}", ".json", ".csv"),
    log:
        "results/logs/latest/{place}/{model}.log",
    group:
        "latest"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **analysis_params("{model}", "place"),
        digest=script_code("analyse_place.py"),
    script:
        "../../scripts/analyse_place.py"


rule forecast_latest:
    """Forecast four weeks, and score the forecasts of the twelve weeks before."""
    input:
        "results/data/{place}.dataset.npz",
        rules.nowcast_latest.output,
        stamp=stamp("forecast_latest"),
    output:
        in_places(FILES["forecast"]),
    log:
        "results/logs/latest/{place}/forecast.log",
    group:
        "latest"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **analysis_params("forecast", "place"),
        digest=script_code("analyse_place.py"),
    script:
        "../../scripts/analyse_place.py"


rule scenarios_latest:
    """Project the configured scenarios from today's R."""
    input:
        "results/data/{place}.dataset.npz",
        rules.nowcast_latest.output,
        rules.rt_latest.output,
        stamp=stamp("scenarios_latest"),
    output:
        in_places(FILES["scenarios"]),
    log:
        "results/logs/latest/{place}/scenarios.log",
    group:
        "latest"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **analysis_params("scenarios", "place"),
        digest=script_code("analyse_place.py"),
    script:
        "../../scripts/analyse_place.py"


rule analyse_latest:
    """Run an analysis of the registry that has no rule of its own."""
    input:
        "results/data/{place}.dataset.npz",
        lambda wildcards: in_places(files_of(ANALYSES[wildcards.analysis].needs), [wildcards.place]),
        stamp=stamp("analyse_latest"),
    output:
        directory("results/latest/{place}/{analysis}"),
    log:
        "results/logs/latest/{place}/{analysis}.log",
    wildcard_constraints:
        analysis=one_of(ANALYSES.keys() - FILES.keys()),
    group:
        "latest"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **analysis_params("{analysis}", "place"),
        digest=script_code("analyse_place.py"),
    script:
        "../../scripts/analyse_place.py"


rule draw_latest:
    """Draw a place's nowcast, R, fits and forecast."""
    input:
        "results/data/{place}.dataset.npz",
        in_places(files_of(DRAWN)),
        stamp=stamp("draw_latest"),
    output:
        shown(in_places(FIGURES), "latest"),
    log:
        "results/logs/latest/{place}/draw.log",
    group:
        "latest"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **page_params(DRAWN),
        digest=script_code("draw_place.py"),
    script:
        "../../scripts/draw_place.py"


rule compare_families:
    """Set the families side by side on every place, in one table and one figure."""
    input:
        expand("results/data/{place}.dataset.npz", place=PLACES),
        in_places(files_of(FITTED), PLACES),
        stamp=stamp("compare_families"),
    output:
        shown(multiext("results/comparison/curves", *PICTURE), "latest"),
        multiext("results/comparison/families", ".csv", ".tex"),
    log:
        "results/logs/compare_families.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **page_params(FITTED),
        names={slug: place.name for slug, place in PLACES.items()},
        digest=script_code("compare_families.py"),
    script:
        "../../scripts/compare_families.py"
