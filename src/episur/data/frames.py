"""Tables made in Python, checked and put in the forms that analyses take."""

from typing import Protocol, TypeAlias

import numpy as np
import pandas as pd

from episur.core.dates import WEEK
from episur.core.errors import InputError
from episur.data.counts import PERIOD, VERSION_COLUMNS, counts_of, with_earlier, without_history
from episur.data.keys import UNNAMED
from episur.data.quantities import CASES, EVENTS, QUANTITIES
from episur.data.tidy import tidy_quantities


class HasVersions(Protocol):
    """What reading files gives."""

    @property
    def versions(self) -> pd.DataFrame: ...


Data: TypeAlias = pd.DataFrame | HasVersions


def as_tidy(table: pd.DataFrame) -> pd.DataFrame:
    """A table as a tidy series.

    It needs a `date` column or index, and running totals of at least one quantity, such as
    `cases`. Rows may be in any order. Raises `InputError` otherwise.
    """
    table = _with_places_and_dates(table)
    if not any(name in table for name in QUANTITIES):
        raise InputError(
            f"The series has no column {CASES}, nor any of {', '.join(list(QUANTITIES)[1:])}. "
            "These hold running totals. New counts go in a column `value`."
        )
    quantities = tidy_quantities(table.columns)
    tidy = table.reindex(columns=["place", "date", *quantities])
    tidy = tidy.assign(**{name: _numbers(tidy[name]) for name in quantities})
    if tidy.duplicated(["place", "date"]).any():
        raise InputError("Each row of the series needs a date, and no place may have one twice.")
    return tidy.sort_values(["place", "date"], ignore_index=True)


def as_versions(data: Data) -> pd.DataFrame:
    """The versions table of what `read` gave, or of a tidy series, counts or versions.

    Counts need `date` and `value`. Without `quantity` they are cases, and without `days` their
    dates must be a day or a week apart. Raises `InputError` for any other table.
    """
    if not isinstance(data, pd.DataFrame) and hasattr(type(data), "versions"):
        return data.versions
    table = _with_places_and_dates(data)
    if "value" not in table:
        series = as_tidy(table)
        return with_earlier(without_history(counts_of(series)), series)
    table = table.assign(
        quantity=table["quantity"].astype(str) if "quantity" in table else CASES,
        as_of=_dates(table["as_of"]) if "as_of" in table else table["date"],
        days=_numbers(table["days"]) if "days" in table else _period_length(table),
        value=_numbers(table["value"]),
    )
    if unknown := sorted(set(map(str, table["quantity"].unique())) - set(EVENTS)):
        raise InputError(f"The quantity {unknown[0]!r} is not one of {', '.join(EVENTS)}.")
    if not ((table["days"] >= 1) & (table["days"] % 1 == 0)).all():
        raise InputError("`days` must be each period's length: a whole number, at least 1.")
    for row in table[table.duplicated([*PERIOD, "as_of"])].head(1).itertuples():
        raise InputError(f"{row.place} has two counts of {row.quantity} for {row.date:%F}.")
    columns = VERSION_COLUMNS + [name for name in ("earlier", "dated_by") if name in table]
    versions = table.astype({"days": np.int64})[columns]
    return versions.sort_values([*PERIOD, "as_of"], ignore_index=True)


def _with_places_and_dates(table: pd.DataFrame) -> pd.DataFrame:
    if not isinstance(table, pd.DataFrame):
        kind = type(table).__name__
        raise InputError(f"The data must be a DataFrame, not a {kind}. `read` takes files.")
    if table.columns.has_duplicates:
        raise InputError("Two columns of the series have the same name.")
    if "date" not in table and table.index.name is None and table.index.dtype.kind == "M":
        table = table.rename_axis("date")
    in_index = [name for name in (*PERIOD, "as_of") if name in table.index.names]
    table = table.reset_index([name for name in in_index if name not in table])
    if "date" not in table:
        raise InputError("The series has no column date.")
    table = table.reset_index(drop=True)
    places = table["place"].astype(object).fillna(UNNAMED) if "place" in table else UNNAMED
    return table.assign(place=places, date=_dates(table["date"])).astype({"place": str})


def _dates(column: pd.Series) -> pd.Series:
    try:
        dates = pd.to_datetime(column, format="ISO8601").dt.tz_localize(None).dt.normalize()
        dates = dates.astype("datetime64[ns]")
    except (TypeError, ValueError):
        cause = f"The series needs ISO dates in `{column.name}`."
        raise InputError(f"{cause} `read` takes files in any spelling.") from None
    if dates.isna().any():
        raise InputError(f"Each row of the series needs a date in `{column.name}`.")
    return dates


def _numbers(column: pd.Series) -> pd.Series:
    try:
        numbers = column.astype(float)
    except (TypeError, ValueError):
        cause = f"The series needs numeric counts in `{column.name}`."
        raise InputError(f"{cause} `read` takes files in any spelling.") from None
    if np.isinf(numbers).any():
        raise InputError(f"`{column.name}` holds an infinite count.")
    return numbers


def _period_length(table: pd.DataFrame) -> int:
    dates = table[["place", "date"]].drop_duplicates().sort_values("date")
    steps = dates.groupby("place")["date"].diff().dt.days.dropna()
    if steps.median() == 1:
        return 1
    if steps.median() == WEEK and not (steps % WEEK).any():
        return WEEK
    raise InputError(
        "The counts are neither daily nor weekly. Give each period's length in `days`."
    )


def country_of(data: Data) -> str | None:
    """The country that the files were of, if `data` were read from files that tell."""
    return None if isinstance(data, pd.DataFrame) else getattr(data, "country", None)
