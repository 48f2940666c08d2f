from pathlib import Path

from episur.ingest.tidy import load_tidy
from episur.outputs import write_csv
from episur.pipeline.jobs import logged
from episur.pipeline.reading import study_data

with logged(snakemake):
    series, params = Path(snakemake.input.series), snakemake.params
    context = {Path(path).stem: Path(path) for path in snakemake.input.context}
    data = study_data(params.study, load_tidy(series), context, params.dates, series)
    for path in map(Path, snakemake.output):
        write_csv(data[path.stem], path, digits=15)
