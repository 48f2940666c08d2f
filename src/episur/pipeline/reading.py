"""Reading the files that the config points at: a place's drops, and a study's dates."""

from collections.abc import Mapping, Sequence
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

import pandas as pd

from episur.errors import InputError
from episur.ingest.drops import Reading, read_drops
from episur.ingest.options import ReadOptions
from episur.ingest.side_tables import read_side_table
from episur.studies.analysis import within_dates
from episur.studies.manifest import load_study

Entry = Mapping[str, Any]


def read_place(drops: Sequence[Path], place: Entry) -> Reading:
    options = {path: _options_for(path, place["files"]) for path in drops}
    return read_drops(drops, place["key"], options, [place["name"], *place["aliases"]])


def _options_for(path: Path, patterns: Mapping[str, Entry]) -> ReadOptions:
    """The settings of every pattern that matches, later ones winning."""
    settings: dict[str, Any] = {}
    for pattern, own in patterns.items():
        if pattern == path.name or fnmatch(path.name.casefold(), pattern.casefold()):
            settings |= own
    try:
        return ReadOptions.from_config(settings)
    except InputError as error:
        raise InputError(f"for {path.name}, {error.cause}", "config/config.yaml") from None


def study_data(
    study: str, series: pd.DataFrame, context: Mapping[str, Path], dates: Entry, folder: Path
) -> dict[str, pd.DataFrame]:
    """The series and side tables on the study's dates. `folder` is where they came from."""
    cut = within_dates(series, dates)
    known = series.loc[series["cases"].notna(), "date"].dt.strftime("%Y-%m-%d")
    if cut["cases"].isna().all() or known.min() > dates["from"] or known.max() < dates["to"]:
        span = "none" if cut["cases"].isna().all() else f"{known.min()} to {known.max()}"
        raise InputError(
            f"the study {study} needs cases from {dates['from']} to {dates['to']}, and the files "
            f"give {span}. Restore the shipped file, or take the study out of `studies` in "
            "config/config.yaml.",
            folder,
        )
    columns = load_study(study).context
    tables = {name: read_side_table(path, columns[name]) for name, path in context.items()}
    return {"series": cut} | {name: within_dates(table, dates) for name, table in tables.items()}
