from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.core.outputs import write_text
    from episur.pages.bulletin.publish import Bulletin
    from episur.pipeline.presenting import collection_part, place_part

    params = snakemake.params
    parts = [place_part(slug, *about, params.analyses) for slug, about in params.places.items()]
    parts += [collection_part(*each, params.analyses) for each in params.collections.items()]
    bulletin = Bulletin(parts, params.language, links_to_report=True)
    bulletin.write(Path("results"))
    write_text("\n".join(bulletin.lines), snakemake.output.summary)
