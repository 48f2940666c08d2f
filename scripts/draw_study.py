from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pages.drawing import save_drawing
    from episur.studies.manifest import load_study
    from episur.studies.runner import load_results

    params = snakemake.params
    study = load_study(params.study)
    results = load_results(study, params.settings, params.printed, study.results)
    for stem in dict.fromkeys(Path(path).with_suffix("") for path in snakemake.output):
        drawing = study.figure(stem.name)(results, study.text(params.language))
        save_drawing(drawing, stem, params.language, size=params.size)
