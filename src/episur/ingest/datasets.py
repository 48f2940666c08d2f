"""What was read, or a table made in Python, as the dataset that analyses take."""

from dataclasses import replace

import pandas as pd

from episur.core.errors import InputError
from episur.data.breakdown import Breakdown
from episur.data.dataset import Dataset
from episur.data.frames import Data, as_versions, own_columns
from episur.ingest.drops import Reading
from episur.ingest.frames import read_frame
from episur.ingest.options import ReadOptions


def dataset_of(data: Data, target: str | None = None, country: str | None = None) -> Dataset:
    """The whole of the data, with every total. `country` settles that of every place.

    It is a name, a code or "none". Raises `InputError` if the data lack `target`, or if there is
    none and they hold several quantities but no cases.
    """
    if isinstance(data, Reading):
        breakdown = data.breakdown
    elif isinstance(data, pd.DataFrame):
        breakdown = _of_frame(data)
    else:
        breakdown = replace(Breakdown.of(as_versions(data)), shows_all=True)
    return breakdown.dataset(target, country)


def _of_frame(table: pd.DataFrame) -> Breakdown:
    """A table in episur's own columns is taken as it is. Any other is read as a file would be."""
    try:
        own = own_columns(table)
        versions = as_versions(table)
    except InputError as refusal:
        try:
            return read_frame(table, (), ReadOptions()).breakdown
        except InputError:
            raise refusal from None
    places = sorted(own["place"].unique())
    if len(places) > 1 and {"as_of", "earlier", "dated_by"}.isdisjoint(own.columns):
        # Only the reader can tell which place is the others' total, or what a missing row means.
        try:
            read = read_frame(own, (), ReadOptions()).breakdown
        except InputError:
            pass
        else:
            named = {part.path[0]: part.path for part in read.parts.values() if part.path}
            named |= {} if read.total_label is None else {read.total_label: ()}
            has_all = set(read.versions["quantity"]) >= set(versions["quantity"])
            if sorted(named) == places and has_all:
                return replace(read, picked=named)
    return replace(Breakdown.of(versions, places), shows_all=True)
