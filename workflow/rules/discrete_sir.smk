# Amster (2020): the SIR model in discrete time.


rule simulate_discrete_sir:
    """Iterate the paper's examples, and check its formulas against them."""
    input:
        stamp=stamp("simulate_discrete_sir"),
    output:
        fits=study_fits("discrete-sir", "simulation"),
    log:
        "results/logs/discrete-sir/fit-simulation.log",
    group:
        "discrete-sir"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **fit_params("discrete-sir", "simulation"),
        digest=script_code("fit_study.py"),
    script:
        "../../scripts/fit_study.py"


rule draw_discrete_sir:
    """Draw the paper's figures, and ours."""
    input:
        fits=study_fits("discrete-sir"),
        stamp=stamp("draw_discrete_sir"),
    output:
        study_figures("discrete-sir"),
    log:
        "results/logs/discrete-sir/draw.log",
    group:
        "discrete-sir"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **figure_params("discrete-sir"),
        digest=script_code("draw_study.py"),
    script:
        "../../scripts/draw_study.py"


rule tabulate_discrete_sir:
    """Write the paper's tables, and judge its claims against the printed values."""
    input:
        fits=study_fits("discrete-sir"),
        stamp=stamp("tabulate_discrete_sir"),
    output:
        tables=study_tables("discrete-sir"),
        claims="results/studies/discrete-sir/claims.json",
    log:
        "results/logs/discrete-sir/tabulate.log",
    group:
        "discrete-sir"
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        **study_params("discrete-sir", "tables", "claims", "narrative"),
        digest=script_code("tabulate_study.py"),
    script:
        "../../scripts/tabulate_study.py"
