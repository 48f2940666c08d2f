from episur.core.outputs import write_text
from episur.pages.bulletin.publish import Bulletin
from episur.pipeline.jobs import logged, publish
from episur.pipeline.layout import DATASETS
from episur.pipeline.presenting import dataset_part

with logged(snakemake):
    params, slug = snakemake.params, snakemake.wildcards.dataset
    part = dataset_part(slug, params.name, params.analyses)
    bulletin = Bulletin([part], params.language, params.sources)
    bulletin.write(DATASETS / slug)
    publish([snakemake.input.findings], [snakemake.output.findings])
    write_text("\n".join(bulletin.lines), snakemake.output.summary)
