# Targets that are built only when asked for by name.


rule download_all:
    """Every publisher's file in config/sources.yaml, into data/downloads/."""
    input:
        [downloaded(source) for source in CONFIG.sources],


rule compile_shipped_data:
    """Compile data/raw/ again from the publishers' files, beside it and not over it."""
    input:
        shipped_sources,
        quarantines=downloaded("chile-quarantines"),
        comunas=downloaded("chile-comunas"),
        world=downloaded("world-2021"),
        stamp=stamp("compile_shipped_data"),
    output:
        folder=directory("results/shipped"),
    log:
        "results/logs/compile_shipped_data.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        digest=script_code("compile_shipped_data.py"),
    script:
        "../../scripts/compile_shipped_data.py"


rule backtest:
    """Score every forecaster out of sample, from each Saturday, on many countries."""
    input:
        counts=downloaded(CONFIG.backtest.source),
        populations=downloaded(CONFIG.backtest.populations),
        stamp=stamp("backtest"),
    output:
        expand("results/backtest/{table}.csv", table=["forecasts", "scores", "summary"]),
    log:
        "results/logs/backtest.log",
    conda:
        "../../environment.yml"
    threads: 16
    resources:
        **LARGE,
    params:
        settings=vars(CONFIG.backtest),
        target=CONFIG.target,
        seed=CONFIG.seed,
        code=lambda wildcards: code(*BACKTEST.modules),
        digest=script_code("backtest.py"),
    script:
        "../../scripts/backtest.py"


rule measure_coverage:
    """How often one family's 90% intervals hold the truth, in simulated epidemics."""
    input:
        stamp=stamp("measure_coverage"),
    output:
        multiext("results/calibration/coverage-{model}", ".csv", ".tex"),
    log:
        "results/logs/calibration/coverage-{model}.log",
    conda:
        "../../environment.yml"
    resources:
        **LARGE,
    params:
        simulations=CONFIG.simulations,
        seed=CONFIG.seed,
        code=lambda wildcards: code(REGISTRY[wildcards.model].module),
        digest=script_code("measure_coverage.py"),
    script:
        "../../scripts/measure_coverage.py"


rule measure_detection:
    """How soon and how exactly a planted change is found, and how often a false one."""
    input:
        stamp=stamp("measure_detection"),
    output:
        multiext("results/calibration/detection", ".csv", ".tex"),
    log:
        "results/logs/calibration/detection.log",
    conda:
        "../../environment.yml"
    resources:
        **LARGE,
    params:
        simulations=CONFIG.simulations,
        seed=CONFIG.seed,
        code=lambda wildcards: code(*(family.module for family in REGISTRY.values())),
        digest=script_code("measure_detection.py"),
    script:
        "../../scripts/measure_detection.py"


rule calibration:
    """The coverage of every family, and the detection of changes."""
    input:
        expand(rules.measure_coverage.output, model=REGISTRY),
        rules.measure_detection.output,
