# García Clúa et al. (2022): three estimates of the transmission rate in Argentina.


checkpoint ingest_argentina:
    """Read Argentina's cases, deaths and recoveries on the paper's dates."""
    input:
        drops=raw_inputs(raw_of_study("argentina-beta")),
        stamp=stamp("ingest_argentina"),
    output:
        tables=[update(path) for path in study_data("argentina-beta")],
        sources=update("results/studies/argentina-beta/data/sources.json"),
    log:
        "results/logs/argentina-beta/ingest.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **reading_params("argentina-beta"),
        raw=raw_of_study("argentina-beta"),
        digest=script_code("ingest_study.py"),
    script:
        "../../scripts/ingest_study.py"


rule fit_beta_proposals:
    """Estimate the transmission rate by each of the three proposals."""
    input:
        data=study_data("argentina-beta"),
        stamp=stamp("fit_beta_proposals"),
    output:
        fits=study_fits("argentina-beta", "proposals"),
    log:
        "results/logs/argentina-beta/fit-proposals.log",
    group:
        "argentina-beta"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("argentina-beta", "proposals"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule fit_removal_rate:
    """Estimate the removal rate, which the paper holds fixed."""
    input:
        data=study_data("argentina-beta"),
        stamp=stamp("fit_removal_rate"),
    output:
        fits=study_fits("argentina-beta", "extension"),
    log:
        "results/logs/argentina-beta/fit-extension.log",
    group:
        "argentina-beta"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("argentina-beta", "extension"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule draw_argentina:
    """Draw the paper's figures, and ours."""
    input:
        fits=study_fits("argentina-beta"),
        data=study_data("argentina-beta"),
        stamp=stamp("draw_argentina"),
    output:
        study_figures("argentina-beta"),
    log:
        "results/logs/argentina-beta/draw.log",
    group:
        "argentina-beta"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **figure_params("argentina-beta"),
        digest=script_code("draw_study.py"),
    script:
        "../../scripts/draw_study.py"


rule tabulate_argentina:
    """Write the paper's tables, and judge its claims against the printed values."""
    input:
        fits=study_fits("argentina-beta"),
        data=study_data("argentina-beta"),
        stamp=stamp("tabulate_argentina"),
    output:
        tables=study_tables("argentina-beta"),
        claims="results/studies/argentina-beta/claims.json",
    log:
        "results/logs/argentina-beta/tabulate.log",
    group:
        "argentina-beta"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **study_params("argentina-beta", "tables", "claims", "narrative"),
        digest=script_code("tabulate_study.py"),
    script:
        "../../scripts/tabulate_study.py"
