"""Applying a paper's method to a place's newest data, and reading the result back."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from episur.analyses.follow_ups import OF_ACTIVE_CASES, load_method
from episur.analyses.follow_ups.settings import FollowUpSettings
from episur.analyses.follow_ups.window import own_active
from episur.analyses.follow_ups.wording import cannot_fit
from episur.analyses.result import Refusal
from episur.config.records import load_record
from episur.core.errors import NotEnoughData
from episur.core.outputs import write_json
from episur.core.text import Sentence
from episur.data.stored import load_dataset
from episur.data.tidy import load_tidy
from episur.ingest.side_tables import read_side_table
from episur.pipeline.follow_up_entries import FollowUpEntry
from episur.pipeline.layout import DATA, dataset_file
from episur.pipeline.raw import RawFiles
from episur.run import run
from episur.studies.manifest import STUDY_OF_METHOD, load_study

_REFUSAL = "refusal.json"


def fit_follow_up(
    entry: FollowUpEntry, side_tables: RawFiles, population: int | None, seed: int, folder: Path
) -> None:
    """Save its result in `folder`, or else why the data cannot support the method."""
    dataset = replace(load_dataset(dataset_file(entry.place)), target="cases")
    if population:
        dataset = dataset.with_populations(dict.fromkeys(dataset.shown, population))
    own = _settings_with(entry, side_tables)
    if entry.method in OF_ACTIVE_CASES:
        own = replace(own, side_tables=own_active(load_tidy(DATA / f"{entry.place}.csv")))
    settings = {entry.method: own}
    results = run(dataset, [load_method(entry.method)], settings, seed=seed)[entry.method]
    try:
        if not dataset.reported:
            raise cannot_fit(None, "no_cases")
        results[dataset.reported[0]].save(folder, entry.method)
    except NotEnoughData as error:
        write_json(Refusal(error.cause, error.reason), folder / _REFUSAL)


def load_follow_up(
    entry: FollowUpEntry, side_tables: RawFiles, folder: Path
) -> tuple[FollowUpSettings, Any, Sentence | None]:
    """Its settings, its result if it has one, and otherwise the reason."""
    settings = _settings_with(entry, side_tables)
    if (folder / _REFUSAL).is_file():
        return settings, None, load_record(Refusal, folder / _REFUSAL).reason
    return settings, load_method(entry.method).result_class.load(folder, entry.method), None


def _settings_with(entry: FollowUpEntry, side_tables: RawFiles) -> FollowUpSettings:
    columns = load_study(STUDY_OF_METHOD[entry.method]).context
    tables = {path.stem: read_side_table(path, columns[path.stem]) for path in side_tables.paths}
    return replace(entry.settings, side_tables=tables)
