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
from episur.data.units import UNITS

_ABOUT = ("earlier", "dated_by", "unit")
# Running totals fall in fewer than this share of their steps, and seldom by so large a share.
_OFTEN, _DEEP_FALL = 0.25, 0.2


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
    refuse_new_counts(tidy)
    return tidy.sort_values(["place", "date"], ignore_index=True)


def own_columns(table: pd.DataFrame) -> pd.DataFrame:
    """The columns of a table that `as_versions` reads."""
    table = _with_places_and_dates(table)
    read = [*VERSION_COLUMNS, *_ABOUT] if "value" in table else ["place", "date", *EVENTS]
    return table[[name for name in read if name in table]]


def refuse_new_counts(table: pd.DataFrame) -> None:
    """Refuse `cases` that fall too often and too far to be running totals with corrections."""
    known = table.dropna(subset=CASES).reset_index(drop=True)
    if "date" in known:
        dates = pd.to_datetime(known["date"], format="ISO8601", errors="coerce", utc=True)
        known = known.loc[dates.sort_values(kind="stable").index]
    labels = [name for name in known if name != "date" and known[name].dtype.kind == "O"]
    if "date" in known and known.duplicated([*labels, "date"]).any():
        return
    steps = (known.groupby(labels, dropna=False, observed=True) if labels else known)[CASES].diff()
    falls, deep = (steps < 0).sum(), (-steps > _DEEP_FALL * (known[CASES] - steps).abs()).sum()
    if falls >= max(3, _OFTEN * (steps.abs() > 0).sum()) and deep >= 2:
        raise InputError(
            f"`{CASES}` holds running totals, but these fall {falls:,} times. If they are new "
            "counts, call the column `value`."
        )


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
    if "unit" in table and not table["unit"].isin(UNITS).all():
        table = table.drop(columns="unit")
    if not ((table["days"] >= 1) & (table["days"] % 1 == 0)).all():
        raise InputError("`days` must be each period's length: a whole number, at least 1.")
    for row in table[table.duplicated([*PERIOD, "as_of"])].head(1).itertuples():
        raise InputError(f"{row.place} has two counts of {row.quantity} for {row.date:%F}.")
    columns = VERSION_COLUMNS + [name for name in _ABOUT if name in table]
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
