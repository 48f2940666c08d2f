"""Which of the user's files each ingest rule reads. Nothing is read here."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from episur.core.errors import InputError
from episur.ingest.sources.folder import list_drops
from episur.pipeline.layout import RAW

if TYPE_CHECKING:
    from episur.pipeline.settings import Collection, DatasetEntry, PlaceEntry

Stated = Mapping[str, Mapping[str, object]]


@dataclass(frozen=True)
class RawFiles:
    """The user's files that a job reads. As a rule's parameter, they are hashed into its record.

    options: the settings for reading the drops, by the pattern of their names, in config's order.
    beside: the files that are not drops, such as side tables, populations and saved plans.
    """

    drops: tuple[Path, ...] = ()
    options: tuple[tuple[str, Mapping[str, object]], ...] = ()
    beside: tuple[Path, ...] = ()

    def __post_init__(self) -> None:
        for path in self.paths:
            if not path.is_file():
                raise InputError("no such file. Restore it, or change config/config.yaml.", path)

    @property
    def paths(self) -> tuple[Path, ...]:
        return (*self.drops, *self.beside)

    @property
    def folder(self) -> Path:
        return self.drops[0].parent


@dataclass(frozen=True)
class PlaceNames:
    """How a place's rows are known in its files, and its country if config gives it."""

    key: str
    names: tuple[str, ...]
    country: str | None


def names_of(place: "PlaceEntry") -> PlaceNames:
    return PlaceNames(place.key, (place.name, *place.aliases), place.country)


def place_files(place: "PlaceEntry", side_tables: Iterable[str] = ()) -> RawFiles:
    folder = RAW / place.key
    return _in_folder(folder, place.stated, [side_table_path(folder, n) for n in side_tables])


def study_files(place: "PlaceEntry", pinned: Iterable[str], side_tables: Iterable[str]) -> RawFiles:
    """The drops that it is pinned to. If none of those is there, it reads them all."""
    raw, names = place_files(place, side_tables), set(pinned)
    return replace(raw, drops=tuple(path for path in raw.drops if path.name in names) or raw.drops)


def side_files(place: "PlaceEntry", side_tables: Iterable[str]) -> RawFiles:
    """Those of these side tables that the place has."""
    paths = (side_table_path(RAW / place.key, name) for name in side_tables)
    return RawFiles(beside=tuple(path for path in paths if path.is_file()))


def dataset_files(dataset: "DatasetEntry") -> RawFiles:
    tables = [Path(each) for each in (dataset.populations, dataset.boundaries) if each]
    return _in_folder(Path(str(dataset.folder)), dataset.stated, tables)


def collection_files(collection: "Collection") -> RawFiles:
    """Its downloads are not among them, since a rule makes those."""
    tables = [each.file for each in collection.origins.values()]
    plans = [vars(each.read).get("plan") for each in (collection, collection.national) if each]
    return RawFiles(beside=tuple(Path(each) for each in (*tables, *plans) if each))


def side_table_path(folder: Path, name: str) -> Path:
    return folder / "context" / f"{name}.csv"


def _in_folder(folder: Path, stated: Stated, tables: list[Path]) -> RawFiles:
    plans = [Path(str(own["plan"])) for own in stated.values() if own and own.get("plan")]
    beside = tuple(dict.fromkeys([*tables, *plans]))
    if not (drops := [path for path in list_drops(folder) if path not in beside]):
        raise InputError("the folder holds no data file. Save the counts in it.", folder)
    return RawFiles(tuple(drops), tuple(stated.items()), beside)
