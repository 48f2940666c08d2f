# González and San Martín (2020): what the curve of an SIR epidemic can and cannot identify.


rule simulate_identifiability:
    """Simulate the paper's outbreaks, and try to recover their rates."""
    input:
        stamp=stamp("simulate_identifiability"),
    output:
        fits=study_fits("sir-identifiability", "simulation"),
    log:
        "results/logs/sir-identifiability/fit-simulation.log",
    group:
        "sir-identifiability"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("sir-identifiability", "simulation"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule draw_identifiability:
    """Draw the paper's figures, and ours."""
    input:
        fits=study_fits("sir-identifiability"),
        stamp=stamp("draw_identifiability"),
    output:
        study_figures("sir-identifiability"),
    log:
        "results/logs/sir-identifiability/draw.log",
    group:
        "sir-identifiability"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **figure_params("sir-identifiability"),
        digest=script_code("draw_study.py"),
    script:
        "../../scripts/draw_study.py"


rule tabulate_identifiability:
    """Write the paper's tables, and judge its claims against the printed values."""
    input:
        fits=study_fits("sir-identifiability"),
        stamp=stamp("tabulate_identifiability"),
    output:
        tables=study_tables("sir-identifiability"),
        claims="results/studies/sir-identifiability/claims.json",
    log:
        "results/logs/sir-identifiability/tabulate.log",
    group:
        "sir-identifiability"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **study_params("sir-identifiability", "tables", "claims", "narrative"),
        digest=script_code("tabulate_study.py"),
    script:
        "../../scripts/tabulate_study.py"
