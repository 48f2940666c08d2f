from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.core.outputs import write_json
    from episur.pages.tables import write_table
    from episur.studies.claims import judge_claims
    from episur.studies.manifest import load_study
    from episur.studies.runner import load_results

    study = load_study(snakemake.params.study)
    results = load_results(
        study, snakemake.params.settings, snakemake.params.printed, study.results
    )
    write_json(list(judge_claims(study, results).values()), snakemake.output.claims)
    for name in study.tables:
        write_table(study.table(name)(results), study.results / "tables" / name)
