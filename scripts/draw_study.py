from pathlib import Path

from episur.pipeline.jobs import logged
from episur.report.drawing import save_drawing
from episur.studies.manifest import load_study
from episur.studies.steps import draw, load_results

with logged(snakemake):
    study, language = load_study(snakemake.params.study), snakemake.params.language
    results = load_results(study, snakemake.config)
    for stem in dict.fromkeys(Path(path).with_suffix("") for path in snakemake.output):
        save_drawing(draw(study, stem.name, results, language), stem, language)
