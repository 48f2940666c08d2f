from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.studies.exports import export_study
    from episur.studies.manifest import load_study
    from episur.studies.runner import load_results

    params = snakemake.params
    study = load_study(params.study)
    results = load_results(study, params.settings, params.printed, study.results)
    export_study(study, results, params.language, study.results)
