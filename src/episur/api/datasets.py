"""What every function of the API does first: make a dataset of its arguments."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict

from episur.api.reading import read
from episur.config.diseases import Disease, DurationLike, choose_disease
from episur.core.errors import InputError
from episur.core.seeds import DEFAULT_SEED

if TYPE_CHECKING:
    from pathlib import Path

    import pandas as pd

    from episur.analyses.analysis import Analysis, SettingsByAnalysis
    from episur.analyses.result import ResultSet
    from episur.data.dataset import Dataset
    from episur.ingest.drops import Reading

    Data: TypeAlias = Reading | pd.DataFrame | Path | str | Sequence[Path | str]
    Populations: TypeAlias = (
        float | Mapping[str, float] | Callable[[Dataset], Mapping[str, float]] | None
    )

_OF_READING = ("place", "levels", "by", "unit", "out_of")


class Options(TypedDict, total=False):
    """The options of every analysis. The first five are `read`'s, for data that are not a reading.

    place: the places to report. The others are still learned from.
    levels: the columns of places, widest first.
    by: the columns of groups to keep apart.
    unit: `count`, `rate`, `percent` or `stock`.
    out_of: the column of the denominator.
    keep_going: let a bad series cost only itself and the totals above it.
    cores: how many processes share the work; one by default. `workers` is another name for it.
    seed: that of the random draws.
    """

    place: str | Sequence[str]
    levels: Sequence[str]
    by: str | Sequence[str]
    unit: str | None
    out_of: str | None
    keep_going: bool
    cores: int
    workers: int
    seed: int


def reading_of(data: Data, options: Options) -> Reading | pd.DataFrame:
    """Files are read, and so is a table that the options say how to read."""
    import pandas as pd

    from episur.ingest.drops import Reading

    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"got an unexpected keyword argument {name!r}")
    given: dict[str, Any] = {
        name: each for name, each in options.items() if name in _OF_READING and each
    }
    if isinstance(data, Reading):
        for name in given:
            raise InputError(f"The data have been read already. Give `{name}` to `read`.")
        return data
    if options.get("keep_going"):
        given["keep_going"] = True
    if isinstance(data, pd.DataFrame):
        return read(data, **given) if given else data
    files = data if isinstance(data, list | tuple) else [data]
    if not all(isinstance(each, str | PathLike) for each in files):
        raise InputError(f"The data must be files or a DataFrame, not a {type(data).__name__}.")
    return read(*files, **given)


def dataset_for(
    data: Data,
    options: Options,
    target: str | None,
    disease: Disease | str | None,
    *,
    country: str | None = None,
    generation_time: DurationLike | None = None,
    population: Populations = None,
    related: Data | Sequence[Data] = (),
) -> Dataset:
    """One number for `population` is that of each place that is reported."""
    from episur.ingest.datasets import dataset_of

    assumed = choose_disease(disease, generation_time)
    dataset = replace(dataset_of(reading_of(data, options), target, country), disease=assumed)
    for other in related if isinstance(related, list | tuple) else [related]:
        dataset = dataset.learning_from(_related(reading_of(other, {}), dataset.target, country))
    if callable(population):
        population = population(dataset)
    if population is not None and not isinstance(population, Mapping):
        population = dict.fromkeys(sorted(dataset.shown), population)
    return dataset.with_populations(population or {})


def _related(data: Reading | pd.DataFrame, target: str, country: str | None) -> Dataset:
    """Of the same quantity if the data have it, or else of their own."""
    from episur.ingest.datasets import dataset_of

    try:
        return dataset_of(data, target, country)
    except InputError:
        return dataset_of(data, None, country)


def run_with(
    options: Options,
    dataset: Dataset,
    analyses: Sequence[Analysis],
    settings: SettingsByAnalysis,
    with_past: bool = False,
) -> dict[str, ResultSet[Any]]:
    from episur.run import run

    return run(
        dataset,
        analyses,
        settings,
        seed=options.get("seed", DEFAULT_SEED),
        cores=options.get("cores", options.get("workers", 1)),
        keep_going=options.get("keep_going", False),
        with_past=with_past,
    )


def only_series(dataset: Dataset) -> None:
    """Refuse a dataset that reports several series, for a function that answers for one."""
    if len(keys := dataset.reported) > 1:
        places = {key.place for key in keys}
        if len(places) > 1:
            raise InputError(
                f"The data hold {len(places)} places, such as {keys[0].place!r}. "
                "Choose one with --place."
            )
        raise InputError(f"The data hold {len(keys)} groups. Choose one with --where, and no --by.")
