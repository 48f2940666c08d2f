"""The tidy series: one row per place and date, the form in which all other parts take data."""

from collections.abc import Collection, Sequence
from pathlib import Path

import pandas as pd

from episur.core.outputs import unshield, write_csv
from episur.data.quantities import QUANTITIES


def tidy_quantities(present: Collection[str] = ()) -> list[str]:
    """The tidy series' columns of counts: those that it always has, then the others `present`."""
    always = [name for name, quantity in QUANTITIES.items() if quantity.always_listed]
    return always + [name for name in QUANTITIES if name in present and name not in always]


def load_tidy(path: Path | str) -> pd.DataFrame:
    """Load a file that `write_tidy` wrote. Users' files go through `read_drops` instead."""
    series = pd.read_csv(
        path,
        dtype={"place": str, "date": str} | dict.fromkeys(QUANTITIES, float),
        # Only an empty count is unknown: "NA" and "None" can be places.
        keep_default_na=False,
        na_values={quantity: [""] for quantity in QUANTITIES},
    )
    series["place"] = series["place"].map(unshield).astype(str)
    series["date"] = pd.to_datetime(series["date"], format="%Y-%m-%d").astype("datetime64[ns]")
    return series[["place", "date", *tidy_quantities(series.columns)]]


def write_tidy(series: pd.DataFrame, path: Path | str, labels: Sequence[str] = ()) -> None:
    """`labels` are further columns to keep, such as `parent`."""
    quantities, labels = tidy_quantities(series.columns), [*labels, *{"unit"} & set(series)]
    write_exactly(series[["place", "date", *quantities, *labels]], quantities, path)


def write_exactly(table: pd.DataFrame, counts: list[str], path: Path | str) -> None:
    """Write a table so that ingestion reads the columns `counts` back unchanged."""
    fractional = [name for name in counts if (table[name] % 1 > 0).any()]
    spelled = {name: table[name].map(_spell, na_action="ignore") for name in fractional}
    write_csv(table.assign(**spelled), path, digits=15)


def _spell(count: float) -> str:
    """1.234 would be read back as thousands, so it takes a fourth decimal."""
    text = f"{count:.15g}"
    return f"{text}0" if text[-4:-3] == "." else text
