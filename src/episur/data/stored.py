"""A dataset in one file, for the jobs of the workflow."""

from dataclasses import dataclass, replace
from pathlib import Path

from episur.config.packed import load_packed, save_packed
from episur.core.text import Sentence
from episur.data.dataset import Dataset
from episur.data.keys import Groups, Key
from episur.data.series import Series
from episur.data.units import UNITS


@dataclass(frozen=True)
class _Packed:
    """JSON has no sets, classes or compound keys, so these parts are kept beside the `rest`."""

    rest: Dataset
    series: list[tuple[Series, str]]
    faults: list[tuple[str, Groups, str, Sentence]]


def save_dataset(dataset: Dataset, path: Path | str) -> None:
    """The same dataset gives the same bytes."""
    series = [(each, each.unit.name) for _, each in sorted(dataset.series.items())]
    faults = [(*key, why) for key, why in sorted(dataset.faults.items())]
    places = dict(sorted(dataset.places.items()))
    save_packed(
        _Packed(replace(dataset, series={}, faults={}, places=places), series, faults), path
    )


def load_dataset(path: Path | str) -> Dataset:
    packed = load_packed(_Packed, path)
    return replace(
        packed.rest,
        series={each.key: replace(each, unit=UNITS[unit]) for each, unit in packed.series},
        faults={
            Key(place, groups, quantity): why for place, groups, quantity, why in packed.faults
        },
        shown=frozenset(packed.rest.shown),
    )
