"""A table made in Python, as a tidy series."""

import pandas as pd

from episur.errors import InputError
from episur.ingest.tidy import COLUMNS, QUANTITIES


def as_tidy(table: pd.DataFrame) -> pd.DataFrame:
    """It needs a `date` column or index, and cumulative `cases`. Rows may be in any order."""
    if "date" not in table.columns and table.index.name == "date":
        table = table.reset_index()
    if missing := [name for name in ("date", "cases") if name not in table.columns]:
        raise InputError(f"The series has no column {' or '.join(missing)}.")
    tidy = table.reindex(columns=COLUMNS)
    try:
        dates = pd.to_datetime(tidy["date"], format="ISO8601").dt.tz_localize(None).dt.normalize()
        tidy = tidy.astype(dict.fromkeys(QUANTITIES, float))
    except (TypeError, ValueError):
        cause = "The series needs ISO dates and numeric counts. `read` takes files in any spelling."
        raise InputError(cause) from None
    tidy["date"] = dates.astype("datetime64[ns]")
    tidy["place"] = tidy["place"].astype(object).fillna("unnamed").astype(str)
    if dates.isna().any() or tidy.duplicated(["place", "date"]).any():
        raise InputError("Each row of the series needs a date, and no place may have one twice.")
    return tidy.sort_values(["place", "date"], ignore_index=True)
