"""What a reader must know of a study's data and inputs before trusting its verdicts."""

from pathlib import Path

import pandas as pd

from episur.config.checks import as_config
from episur.core.text import Sentence
from episur.data.tidy import load_tidy
from episur.pipeline.layout import DATA
from episur.pipeline.snapshot import edited_inputs, has_shipped_data
from episur.studies.manifest import Study
from episur.studies.settings import UsesData


def caveats_of(study: Study, settings: object) -> list[Sentence]:
    """Sentences of the report's catalogue."""
    edited = edited_inputs(study.name, as_config(settings))
    caveats = [Sentence("edited", {"keys": edited})] if edited else []
    if not isinstance(settings, UsesData):
        return caveats
    if "data" not in edited and not has_shipped_data(study.results):
        caveats.append(Sentence("revised", as_config(settings.data)))
    revised = revisions(study.results / "data" / "series.csv", DATA / f"{settings.data.place}.csv")
    if settings.data.files and len(revised):
        span = {"first": revised.index.min().date(), "last": revised.index.max().date()}
        values = {"values": int(revised.sum()), "files": settings.data.files, **span}
        caveats.append(Sentence("pinned", values))
    return caveats


def revisions(pinned: Path, newest: Path) -> pd.Series:
    """How many of a study's counts the newest data give otherwise, on each date that has any."""
    then, now = (
        load_tidy(path).set_index("date").drop(columns="place") for path in (pinned, newest)
    )
    counts = (then - now.reindex_like(then)).abs().gt(0).sum(axis=1)
    return counts[counts > 0]
