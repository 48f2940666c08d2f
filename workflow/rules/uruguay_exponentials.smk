# GUIAD (2020): sums of exponentials for Uruguay's first months.


checkpoint ingest_uruguay:
    """Read Uruguay's cases and positive tests on the paper's dates."""
    input:
        drops=raw_inputs(raw_of_study("uruguay-exponentials")),
        stamp=stamp("ingest_uruguay"),
    output:
        tables=[update(path) for path in study_data("uruguay-exponentials")],
        sources=update("results/studies/uruguay-exponentials/data/sources.json"),
    log:
        "results/logs/uruguay-exponentials/ingest.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **reading_params("uruguay-exponentials"),
        raw=raw_of_study("uruguay-exponentials"),
        digest=script_code("ingest_study.py"),
    script:
        "../../scripts/ingest_study.py"


rule fit_exponentials:
    """Fit sums of one to four exponentials, and test them on later days."""
    input:
        data=study_data("uruguay-exponentials"),
        stamp=stamp("fit_exponentials"),
    output:
        fits=study_fits("uruguay-exponentials", "sums"),
    log:
        "results/logs/uruguay-exponentials/fit-sums.log",
    group:
        "uruguay-exponentials"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("uruguay-exponentials", "sums"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule fit_regimes:
    """Find where the growth of the cases changed."""
    input:
        data=study_data("uruguay-exponentials"),
        stamp=stamp("fit_regimes"),
    output:
        fits=study_fits("uruguay-exponentials", "regimes"),
    log:
        "results/logs/uruguay-exponentials/fit-regimes.log",
    group:
        "uruguay-exponentials"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("uruguay-exponentials", "regimes"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule fit_seir:
    """Fit the SEIR model that the sums approximate."""
    input:
        data=study_data("uruguay-exponentials"),
        stamp=stamp("fit_seir"),
    output:
        fits=study_fits("uruguay-exponentials", "extension"),
    log:
        "results/logs/uruguay-exponentials/fit-extension.log",
    group:
        "uruguay-exponentials"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("uruguay-exponentials", "extension"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule draw_uruguay:
    """Draw the paper's figures, and ours."""
    input:
        fits=study_fits("uruguay-exponentials"),
        data=study_data("uruguay-exponentials"),
        stamp=stamp("draw_uruguay"),
    output:
        study_figures("uruguay-exponentials"),
    log:
        "results/logs/uruguay-exponentials/draw.log",
    group:
        "uruguay-exponentials"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **figure_params("uruguay-exponentials"),
        digest=script_code("draw_study.py"),
    script:
        "../../scripts/draw_study.py"


rule tabulate_uruguay:
    """Write the paper's tables, and judge its claims against the printed values."""
    input:
        fits=study_fits("uruguay-exponentials"),
        data=study_data("uruguay-exponentials"),
        stamp=stamp("tabulate_uruguay"),
    output:
        tables=study_tables("uruguay-exponentials"),
        claims="results/studies/uruguay-exponentials/claims.json",
    log:
        "results/logs/uruguay-exponentials/tabulate.log",
    group:
        "uruguay-exponentials"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **study_params("uruguay-exponentials", "tables", "claims", "narrative"),
        digest=script_code("tabulate_study.py"),
    script:
        "../../scripts/tabulate_study.py"
