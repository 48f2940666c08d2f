from pathlib import Path

from episur.core.outputs import write_text
from episur.pages.bulletin.publish import write_bulletin
from episur.pages.bulletin.stored import collection_briefings, place_briefing
from episur.pipeline.jobs import logged

with logged(snakemake):
    params = snakemake.params
    groups = {"": [place_briefing(slug, *about) for slug, about in params.places.items()]}
    for slug, (title, target) in params.collections.items():
        groups.setdefault(title, []).extend(collection_briefings(slug, target))
    lines = write_bulletin(groups, Path("results"), params.language, report=True)
    write_text("\n".join(lines), snakemake.output.summary)
