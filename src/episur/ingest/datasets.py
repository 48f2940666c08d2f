"""What was read, as the dataset that analyses take."""

import pandas as pd

from episur.data.countries import find_countries
from episur.data.dataset import Dataset, Place
from episur.data.frames import Data, as_versions, country_of
from episur.data.keys import Key
from episur.data.quantities import choose_target
from episur.data.series import Series


def dataset_of(data: Data, target: str | None = None, country: str | None = None) -> Dataset:
    """`country` settles that of every place: a name, a code or "none"."""
    versions = as_versions(data)
    target = choose_target(target, set(versions["quantity"]))
    tidy: pd.DataFrame = getattr(data, "series", data)
    # A place with no count has no row among the versions, but is still owed its reason.
    listed = map(str, tidy["place"].dropna().unique() if "place" in tidy else ())
    names = sorted({*map(str, versions["place"].unique()), *listed})
    series = {Key(name, (), target): Series.empty(Key(name, (), target)) for name in names}
    for place, rows in versions.groupby("place", observed=True):
        for quantity in rows["quantity"].unique():
            series[Key(str(place), (), quantity)] = Series.of(str(place), quantity, rows)
    countries = find_countries(names, country or country_of(data))
    whole = getattr(data, "whole", None)
    places = {
        name: Place(name, None if name == whole else whole, country=countries.get(name))
        for name in names
    }
    return Dataset(series, places, target, frozenset(names))
