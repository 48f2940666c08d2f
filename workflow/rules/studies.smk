# Each paper, rebuilt on its own dates. A study's study.yaml says which rules it gets.

for study in STUDIES:
    settings = settings_of(study)

    if "data" in settings:

        rule:
            """Read the study's dates from its place's drops. Other days do not rerun it."""
            name:
                rule_name("ingest", study)
            input:
                key=key_file("study", study.name),
            output:
                study_data(study),
            log:
                f"results/logs/{study.name}/ingest.log",
            group:
                study.name
            conda:
                ENVIRONMENT
            threads: 1
            resources:
                mem_mb=2000,
                runtime=10,
            params:
                study=study.name,
            script:
                "../../scripts/ingest_study.py"

    for name, analysis in study.analyses.items():

        rule:
            """Fit or simulate. An analysis sees only its own settings, and no printed value."""
            name:
                rule_name("fit", study, name)
            input:
                data=study_data(study) if analysis.reads_data else [],
                key=(
                    key_file("study", study.name)
                    if analysis.reads_data
                    else key_file("start", "all")
                ),
            output:
                in_study(study, "fits", analysis.fit_names(settings), ".json"),
            log:
                f"results/logs/{study.name}/fit-{name}.log",
            group:
                study.name
            conda:
                ENVIRONMENT
            threads: 1
            resources:
                mem_mb=1000,
                runtime=10,
            params:
                study=study.name,
                analysis=name,
                settings=analysis.own_settings(settings, config["seed"]),
                code=code("fit_study.py", study.module(name)),
            script:
                "../../scripts/fit_study.py"

    rule:
        """Write the study's tables, and judge its claims against the printed values."""
        name:
            rule_name("tabulate", study)
        input:
            study_fits(study),
            study_data(study),
        output:
            in_study(study, "tables", study.tables, ".csv", ".tex"),
            claims=f"results/studies/{study.name}/claims.json",
        log:
            f"results/logs/{study.name}/tabulate.log",
        group:
            study.name
        conda:
            ENVIRONMENT
        threads: 1
        resources:
            mem_mb=500,
            runtime=5,
        params:
            study=study.name,
            settings=digest(settings, config["printed"][study.name]),
            code=code("tabulate_study.py", study.module("tables"), study.module("claims")),
        script:
            "../../scripts/tabulate_study.py"

    rule:
        """Draw all the study's figures in one process, which pays for the imports once."""
        name:
            rule_name("draw", study)
        input:
            study_fits(study),
            study_data(study),
        output:
            study_figures(study, study.figures),
        log:
            f"results/logs/{study.name}/draw.log",
        group:
            study.name
        conda:
            ENVIRONMENT
        threads: 1
        resources:
            mem_mb=1000,
            runtime=10,
        params:
            study=study.name,
            language=config["language"],
            settings=digest(settings, config["printed"][study.name]),
            code=code("draw_study.py", study.module("figures"), study.text("en").path),
        script:
            "../../scripts/draw_study.py"

    alone, together = rule_name("draw", study, "figure"), rule_name("draw", study)

    rule:
        """Draw one figure that was asked for by name."""
        name:
            alone
        input:
            study_fits(study),
            study_data(study),
        output:
            in_study(study, "figures", ["{figure}"], *PICTURE),
        log:
            f"results/logs/{study.name}/draw-{{figure}}.log",
        wildcard_constraints:
            figure=one_of(study.figures),
        conda:
            ENVIRONMENT
        threads: 1
        resources:
            mem_mb=1000,
            runtime=5,
        params:
            **getattr(rules, together).params,
        script:
            "../../scripts/draw_study.py"

    workflow.ruleorder(alone, together)
