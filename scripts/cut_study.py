from pathlib import Path

from episur.ingest.tidy import load_tidy
from episur.outputs import write_csv
from episur.pipeline.jobs import logged
from episur.pipeline.reading import study_data
from episur.pipeline.survey import context_of

with logged(snakemake):
    series, study, dates = (
        Path(snakemake.input.series),
        snakemake.params.study,
        snakemake.params.dates,
    )
    context = context_of(study, snakemake.config["places"][dates["place"]])
    data = study_data(study, load_tidy(series), context, dates, series)
    for path in map(Path, snakemake.output):
        write_csv(data[path.stem], path, digits=15)
