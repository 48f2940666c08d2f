"""Reading the drops of a place, a dataset or a study into the tables that its rules start from."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import replace
from fnmatch import fnmatch
from pathlib import Path

import pandas as pd

from episur.core.errors import InputError
from episur.core.files import printable
from episur.core.outputs import write_csv, write_json
from episur.data.countries import find_countries
from episur.data.counts import write_counts
from episur.data.dataset import Dataset
from episur.data.quantities import EVENTS
from episur.data.series import Series
from episur.data.stored import save_dataset
from episur.data.tidy import write_tidy
from episur.ingest.artefacts import with_artefacts
from episur.ingest.datasets import dataset_of
from episur.ingest.drops import Reading, read_drops
from episur.ingest.options import ReadOptions
from episur.ingest.populations import read_populations
from episur.ingest.side_tables import read_side_table
from episur.pipeline.config import configured_populations
from episur.pipeline.raw import PlaceNames, RawFiles, side_table_path
from episur.pipeline.records import JobRecord
from episur.studies.manifest import load_study
from episur.studies.settings import StudyDates


def read_place(raw: RawFiles, place: PlaceNames, target: str | None) -> tuple[Reading, Dataset]:
    reading = _read(raw, place)
    dataset = dataset_with(reading, target, place.country, raw.folder)
    if place.country is None and dataset.places[place.key].country is None:
        named = (find_countries([name]).get(name) for name in place.names)
        own = replace(dataset.places[place.key], country=next(filter(None, named), None))
        dataset = replace(dataset, places={**dataset.places, place.key: own})
    return reading, dataset


def read_dataset(
    raw: RawFiles, target: str | None, country: str | None, populations: str | Mapping[str, int]
) -> tuple[Reading, Dataset]:
    """`populations` is the path of their table, or those that config gives for its places."""
    reading = _read(raw)
    dataset = dataset_with(reading, target, country, raw.folder)
    if isinstance(populations, str):
        sizes = read_populations(populations, list(dataset.places))
    else:
        sizes = configured_populations(dataset, populations)
    return reading, replace(dataset.with_populations(sizes).with_whole_shown(), is_compact=True)


def read_study(
    raw: RawFiles, place: PlaceNames, study: str, dates: StudyDates
) -> dict[str, pd.DataFrame]:
    """The series and side tables on the study's dates."""
    series, manifest = _read(raw, place).series, load_study(study)
    cut = _within(series, dates)
    for quantity in manifest.quantities:
        known = series.loc[series[quantity].notna(), "date"].dt.strftime("%Y-%m-%d")
        none = cut[quantity].isna().all()
        if none or known.min() > str(dates.first) or known.max() < str(dates.last):
            span = "none" if none else f"{known.min()} to {known.max()}"
            unpin = "take `data.files` out of its config to read every drop, " * bool(dates.files)
            raise InputError(
                f"the study {study} needs {quantity} from {dates.first} to {dates.last}, and "
                f"the files give {span}. Restore the "
                f"shipped file, {unpin}or take the study out of `studies` in config/config.yaml.",
                raw.folder,
            )
    return {"series": cut} | {
        name: _side_table(side_table_path(raw.folder, name), columns, dates)
        for name, columns in manifest.context.items()
    }


def dataset_with(reading: Reading, target: str | None, country: str | None, path: Path) -> Dataset:
    """If the files lack the config's `target`, each analysis says so, and the run goes on."""
    present = [name for name in EVENTS if name in set(reading.versions["quantity"])]
    if target is None or target in present:
        try:
            return dataset_of(reading, target, country)
        except InputError as error:
            raise InputError(error.cause, error.path or path, error.line) from None
    dataset = dataset_of(reading, next(iter(present), None), country)
    keys = [key._replace(quantity=target) for key in dataset.series]
    return replace(dataset, target=target, series={key: Series.empty(key) for key in keys})


def write_reading(reading: Reading, dataset: Dataset, stem: Path | str) -> None:
    save_dataset(dataset, f"{stem}.dataset.npz")
    write_tidy(reading.series, f"{stem}.csv", reading.labels)
    write_counts(reading.counts, f"{stem}.counts.csv")
    write_counts(reading.versions, f"{stem}.versions.csv")
    write_csv(with_artefacts(reading).findings, f"{stem}.findings.csv")


def note_sources(record: JobRecord, path: str, reading: Reading | None = None) -> None:
    """List the files that were read, with their hashes, for the provenance."""
    write_json({printable(Path(file)): sha256 for file, sha256 in record.read.items()}, path)
    # A date is in the future only until that day comes.
    if reading and (reading.findings["kind"] == "future").any():
        record.day = dt.date.today().isoformat()


def _read(raw: RawFiles, place: PlaceNames | None = None) -> Reading:
    options = {path: _options_for(path, dict(raw.options)) for path in raw.drops}
    if place is None:
        return read_drops(raw.drops, None, options)
    return read_drops(raw.drops, place.key, options, place.names)


def _options_for(path: Path, patterns: Mapping[str, Mapping[str, object]]) -> ReadOptions:
    """The settings of every pattern that matches, later ones winning."""
    settings: dict[str, object] = {}
    for pattern, own in patterns.items():
        if pattern == path.name or fnmatch(path.name.casefold(), pattern.casefold()):
            settings |= own or {}
    return ReadOptions.from_config(settings)


def _side_table(path: Path, columns: list[str], dates: StudyDates) -> pd.DataFrame:
    table = _within(read_side_table(path, columns), dates)
    holes = table.loc[table.isna().any(axis=1), "date"]
    if table.empty or len(holes):
        lack = f"the row of {holes.iloc[0]:%F} lacks one" if len(holes) else "it has no such row"
        cause = f"the study needs its numbers from {dates.first} to {dates.last}, and {lack}."
        raise InputError(cause, path)
    return table


def _within(table: pd.DataFrame, dates: StudyDates) -> pd.DataFrame:
    return table[table["date"].between(str(dates.first), str(dates.last))].reset_index(drop=True)
