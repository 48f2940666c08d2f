# Navas and Vergara-Hermosilla (2020): reported and unreported cases in Chile.


checkpoint ingest_chile:
    """Read Chile's cases, deaths and quarantines on the paper's dates."""
    input:
        drops=raw_inputs(raw_of_study("chile-siru")),
        stamp=stamp("ingest_chile"),
    output:
        tables=[update(path) for path in study_data("chile-siru")],
        sources=update("results/studies/chile-siru/data/sources.json"),
    log:
        "results/logs/chile-siru/ingest.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **reading_params("chile-siru"),
        raw=raw_of_study("chile-siru"),
        digest=script_code("ingest_study.py"),
    script:
        "../../scripts/ingest_study.py"


rule fit_siru:
    """Fit the early growth, then how fast transmission fell in each interval."""
    input:
        data=study_data("chile-siru"),
        stamp=stamp("fit_siru"),
    output:
        fits=study_fits("chile-siru", "refit"),
    log:
        "results/logs/chile-siru/fit-refit.log",
    group:
        "chile-siru"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("chile-siru", "refit"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule fit_siru_evidence:
    """Ask what the counts say of the change points and of the reported fraction."""
    input:
        data=study_data("chile-siru"),
        stamp=stamp("fit_siru_evidence"),
    output:
        fits=study_fits("chile-siru", "evidence"),
    log:
        "results/logs/chile-siru/fit-evidence.log",
    group:
        "chile-siru"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("chile-siru", "evidence"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule simulate_siru_peaks:
    """Search for the SIRU epidemics that have more than one peak."""
    input:
        stamp=stamp("simulate_siru_peaks"),
    output:
        fits=study_fits("chile-siru", "theory"),
    log:
        "results/logs/chile-siru/fit-theory.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("chile-siru", "theory"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule fit_siru_extension:
    """Let the reported fraction vary, and unreported cases transmit differently."""
    input:
        data=study_data("chile-siru"),
        stamp=stamp("fit_siru_extension"),
    output:
        fits=study_fits("chile-siru", "extension"),
    log:
        "results/logs/chile-siru/fit-extension.log",
    group:
        "chile-siru"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("chile-siru", "extension"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule draw_chile:
    """Draw the paper's figures, and ours."""
    input:
        fits=study_fits("chile-siru"),
        data=study_data("chile-siru"),
        stamp=stamp("draw_chile"),
    output:
        study_figures("chile-siru"),
    log:
        "results/logs/chile-siru/draw.log",
    group:
        "chile-siru"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **figure_params("chile-siru"),
        digest=script_code("draw_study.py"),
    script:
        "../../scripts/draw_study.py"


rule tabulate_chile:
    """Write the paper's tables, and judge its claims against the printed values."""
    input:
        fits=study_fits("chile-siru"),
        data=study_data("chile-siru"),
        stamp=stamp("tabulate_chile"),
    output:
        tables=study_tables("chile-siru"),
        claims="results/studies/chile-siru/claims.json",
    log:
        "results/logs/chile-siru/tabulate.log",
    group:
        "chile-siru"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **study_params("chile-siru", "tables", "claims", "narrative"),
        digest=script_code("tabulate_study.py"),
    script:
        "../../scripts/tabulate_study.py"
