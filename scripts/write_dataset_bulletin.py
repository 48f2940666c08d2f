from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.core.outputs import read_json, write_text
    from episur.core.text import Sentence
    from episur.pages.bulletin.publish import Bulletin
    from episur.pipeline.layout import DATASETS
    from episur.pipeline.presenting import dataset_part

    params, slug = snakemake.params, snakemake.wildcards.dataset
    part = dataset_part(slug, params.name, params.analyses)
    note = [Sentence(**each) for each in read_json(snakemake.input.note)]
    bulletin = Bulletin([part], params.language, params.sources, source_note=note)
    bulletin.write(DATASETS / slug)
    write_text(Path(snakemake.input.findings).read_text("utf-8"), snakemake.output.findings)
    write_text("\n".join(bulletin.lines), snakemake.output.summary)
