"""Reading a collection: a file of many places, their populations, and the nation they make up."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import pandas as pd

from episur.data.dataset import Dataset
from episur.data.place_names import is_total
from episur.ingest.drops import Reading, read_drops
from episur.ingest.populations import read_populations
from episur.ingest.selection import find_places
from episur.pipeline.reading import dataset_with

if TYPE_CHECKING:
    from episur.pipeline.settings import Selection

SUM_COLUMNS = ["date", "sum_of_places", "national", "difference"]


@dataclass(frozen=True)
class Whole:
    reading: Reading
    dataset: Dataset
    sums: pd.DataFrame


def read_whole(entry: "Selection") -> Whole:
    paths, path = entry["paths"], entry["paths"]["counts"]
    reading = read_drops([path], options=entry["read"])
    everywhere = reading.series
    dataset = dataset_with(reading, entry["target"], entry["country"], path)
    listed = [name for name in everywhere["place"].unique() if name in dataset.shown]
    chosen = find_places(everywhere, entry["select"] or (), path) or listed
    excluded = find_places(everywhere, entry["exclude"], path)
    names = [name for name in chosen if name not in excluded]

    sizes = (
        read_populations(paths["populations"], list(dataset.places))
        if "populations" in paths
        else {}
    )
    stated = entry["populations"]
    sizes |= {find_places(everywhere, [name], path)[0]: size for name, size in stated.items()}

    sums = pd.DataFrame(columns=SUM_COLUMNS)
    if "national" in paths:
        nation = read_drops([paths["national"]], options=entry["read_national"])
        parts = everywhere[everywhere["place"] != reading.whole]
        sums = _sums(parts, nation.series, dataset.target)
    dataset = dataset.with_populations(sizes).showing(names)
    findings = reading.findings[reading.findings["place"].isin(["", *names])]
    series = everywhere[everywhere["place"].isin(names)]
    return Whole(replace(reading, series=series, findings=findings), dataset, sums)


def _sums(series: pd.DataFrame, nation: pd.DataFrame, target: str) -> pd.DataFrame:
    """The total of all the places, selected or not, beside the nation's on the dates both have."""
    if target not in series or target not in nation:
        return pd.DataFrame(columns=SUM_COLUMNS)
    parts = series[~series["place"].map(is_total)]
    by_place = parts.pivot(index="date", columns="place", values=target)
    # A place that sent no report keeps its last total, and has none before its first.
    added = by_place.dropna(how="all").ffill().sum(axis=1).rename("sum_of_places")
    totals = nation.groupby("date")[target].sum(min_count=1).rename("national")
    sums = pd.concat([added, totals], axis=1, join="inner").dropna().reset_index()
    return sums.assign(difference=sums["sum_of_places"] - sums["national"])[SUM_COLUMNS]
