"""Totals that start again each year, as running totals."""

import datetime as dt
from dataclasses import replace

import numpy as np
import pandas as pd
from epiweeks import Week

from episur.ingest.interpret.records import Field


def carried_over(field: Field, weeks: str | None) -> Field:
    """Add the earlier years' last totals to each, and start each unit from zero on its new year.

    `weeks` is the calendar whose years these are. Without one, a year starts on 1 January.
    """
    if field.as_of is not None or np.isnan(field.value).all():
        return field
    eves = {day: _new_years_eve(day, weeks) for day in np.unique(field.day).tolist()}
    rows = pd.DataFrame({"unit": field.unit, "day": field.day, "value": field.value})
    rows["eve"] = rows["day"].map(eves)
    known = rows.dropna().sort_values("day", kind="stable")
    years = known.groupby(["unit", "eve"])["value"].last()
    earlier = years.groupby("unit").cumsum() - years
    value = (
        field.value + earlier.reindex(pd.MultiIndex.from_frame(rows[["unit", "eve"]])).to_numpy()
    )
    first = known.drop_duplicates("unit").index.to_numpy()
    return replace(
        field,
        unit=np.append(field.unit[first], field.unit),
        day=np.append(rows["eve"].to_numpy()[first], field.day).astype(field.day.dtype),
        line=np.append(field.line[first], field.line),
        value=np.append(np.zeros(len(first)), value),
        days=None,
    )


def _new_years_eve(day: int, weeks: str | None) -> int:
    date, system = dt.date.fromordinal(day), "iso" if weeks == "iso" else "cdc"
    if weeks is None:
        return date.replace(month=1, day=1).toordinal() - 1
    return Week(Week.fromdate(date, system).year, 1, system).startdate().toordinal() - 1
