"""The datasets and results of a working folder, as earlier jobs left them."""

import shutil
import zlib
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

from episur.analyses.analysis import Analysis
from episur.analyses.result import ResultSet
from episur.core.files import file_digest
from episur.core.outputs import write_json
from episur.core.slugs import slugs
from episur.data.dataset import Dataset
from episur.data.stored import load_dataset
from episur.pipeline.layout import DATASETS, LATEST, PAGE, dataset_file

Folders = Mapping[str, Path]


def stored_place(slug: str) -> tuple[Dataset, Folders]:
    """A place's dataset, and its folder by its name."""
    dataset = load_dataset(dataset_file(slug))
    return dataset, dict.fromkeys(dataset.shown, LATEST / slug)


def stored_collection(slug: str, batch: int = 0, batches: int = 1) -> tuple[Dataset, Folders]:
    """A collection's dataset, and the folders of those of its places that fall to a batch."""
    dataset = load_dataset(dataset_file(slug))
    # Folders are named among all the file's places, so that a new selection moves none.
    return dataset, {
        name: LATEST / slug / folder
        for name, folder in slugs(dataset.places).items()
        if name in dataset.shown and zlib.crc32(folder.encode()) % batches == batch
    }


def load_places(
    analyses: Iterable[Analysis], dataset: Dataset, folders: Folders
) -> dict[str, ResultSet[Any]]:
    """The results that are kept in a folder for each place."""
    return {each.name: ResultSet.load_apart(each, dataset, folders) for each in analyses}


def load_tables(
    analyses: Iterable[Analysis], dataset: Dataset, slug: str
) -> dict[str, ResultSet[Any]]:
    """The results that are kept as one table for all the places."""
    return {
        each.name: ResultSet.load(each, dataset, DATASETS / slug / each.name) for each in analyses
    }


def write_manifest(files: Iterable[Path], path: Path | str) -> None:
    """List a batch's files, which its rule cannot name, with their hashes."""
    write_json({file.as_posix(): file_digest(file) for file in sorted(files)}, path)


def remove_others(collection: str, kept: Collection[str]) -> None:
    """Remove the folders of the places that a collection no longer has."""
    for page in list((LATEST / collection).glob(f"*/{PAGE}")):
        if page.parent.name not in kept:
            shutil.rmtree(page.parent)
