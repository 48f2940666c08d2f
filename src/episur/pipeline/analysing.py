"""The jobs that run one analysis: on a place, on a batch of a collection, or on a dataset."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from episur.analyses.result import ResultSet
from episur.config.diseases import choose_disease
from episur.data.dataset import Dataset
from episur.data.stored import load_dataset
from episur.pipeline.layout import DATASETS, dataset_file
from episur.pipeline.stored import load_places, load_tables, stored_collection, stored_place
from episur.pipeline.tasks import Task
from episur.run import run


def analyse_place(task: Task, slug: str) -> None:
    dataset, folders = stored_place(slug)
    if task.population:
        dataset = dataset.with_populations(dict.fromkeys(folders, task.population))
    known = load_places(task.analysis.needs, dataset, folders)
    _run(task, dataset, known).save_apart(folders)


def analyse_batch(task: Task, slug: str, batch: int, batches: int) -> list[Path]:
    """Returns the files that it wrote. An analysis that pools reads every batch's results."""
    dataset, own = stored_collection(slug, batch, batches)
    read = stored_collection(slug)[1] if task.analysis.learn else own
    known = load_places(task.analysis.needs, dataset, read)
    return _run(task, dataset.showing(own), known).save_apart(own)


def analyse_dataset(task: Task, slug: str, cores: int) -> None:
    dataset = load_dataset(dataset_file(slug))
    known = load_tables(task.analysis.needs, dataset, slug)
    _run(task, dataset, known, cores).save(DATASETS / slug / task.analysis.name)


def _run(
    task: Task, dataset: Dataset, known: Mapping[str, ResultSet[Any]], cores: int = 1
) -> ResultSet[Any]:
    return run(
        replace(dataset, disease=choose_disease(task.disease)),
        [task.analysis],
        task.settings,
        seed=task.seed,
        cores=cores,
        keep_going=task.keep_going,
        with_past=True,
        known=known,
    )[task.analysis.name]
