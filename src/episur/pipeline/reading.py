"""Reading a place's drops into the tables that its rules and its studies start from."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fnmatch import fnmatch
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from episur.core.errors import InputError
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
from episur.studies.manifest import load_study
from episur.studies.settings import StudyDates

if TYPE_CHECKING:
    from episur.pipeline.settings import Config, DatasetEntry, PlaceEntry


def write_tables(
    slug: str,
    place: "PlaceEntry",
    drops: Sequence[Path],
    studies: Mapping[str, StudyDates],
    out: Path,
) -> None:
    """Write the place's tables to `out`/places/, and those of its studies to `out`/studies/."""
    options = {path: _options_for(path, place.stated) for path in drops}
    reading = read_drops(drops, place.key, options, [place.name, *place.aliases])
    dataset = dataset_with(reading, place.target, place.country, drops[0].parent)
    if place.country is None and dataset.places[place.key].country is None:
        named = (find_countries([name]).get(name) for name in (place.name, *place.aliases))
        own = replace(dataset.places[place.key], country=next(filter(None, named), None))
        dataset = replace(dataset, places={**dataset.places, place.key: own})
    write_reading(reading, dataset, out / "places" / slug)
    write_json(reading.newest, out / "places" / f"{slug}.newest.json")
    for study, dates in studies.items():
        for name, table in _study_data(study, reading.series, dates, drops[0].parent).items():
            write_csv(table, out / "studies" / study / f"{name}.csv", digits=15)


def write_dataset(
    slug: str, entry: "DatasetEntry", drops: Sequence[Path], config: "Config", out: Path
) -> None:
    """Write the dataset's tables to `out`/places/."""
    reading = read_drops(drops, None, {path: _options_for(path, entry.stated) for path in drops})
    dataset = dataset_with(reading, entry.target, entry.country, drops[0].parent)
    if entry.populations:
        sizes = read_populations(entry.populations, list(dataset.places))
    else:
        sizes = configured_populations(dataset, config)
    dataset = replace(dataset.with_populations(sizes).with_whole_shown(), is_compact=True)
    write_reading(reading, dataset, out / "places" / slug)
    write_json(reading.newest, out / "places" / f"{slug}.newest.json")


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


def _options_for(path: Path, patterns: Mapping[str, Mapping[str, object]]) -> ReadOptions:
    """The settings of every pattern that matches, later ones winning."""
    settings: dict[str, object] = {}
    for pattern, own in patterns.items():
        if pattern == path.name or fnmatch(path.name.casefold(), pattern.casefold()):
            settings |= own or {}
    return ReadOptions.from_config(settings)


def _study_data(
    study: str, series: pd.DataFrame, dates: StudyDates, folder: Path
) -> dict[str, pd.DataFrame]:
    """The series and side tables on the study's dates. `folder` is where they came from."""
    cut = _within(series, dates)
    manifest = load_study(study)
    for quantity in manifest.quantities:
        known = series.loc[series[quantity].notna(), "date"].dt.strftime("%Y-%m-%d")
        none = cut[quantity].isna().all()
        if none or known.min() > str(dates.first) or known.max() < str(dates.last):
            span = "none" if none else f"{known.min()} to {known.max()}"
            raise InputError(
                f"the study {study} needs {quantity} from {dates.first} to {dates.last}, and "
                f"the files give {span}. Restore the "
                "shipped file, or take the study out of `studies` in config/config.yaml.",
                folder,
            )
    return {"series": cut} | {
        name: _side_table(folder / "context" / f"{name}.csv", columns, dates)
        for name, columns in manifest.context.items()
    }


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
