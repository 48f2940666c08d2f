"""New cases by week, from cumulative counts."""

import numpy as np
import pandas as pd

from episur.forecast.hub import WEEK


def weekly_counts(series: pd.DataFrame) -> pd.DataFrame:
    """`place,date,observed`: new cases in the seven days ending on each date of a tidy series.

    A week counts only if the total is known at both its ends. A correction that outweighs the
    week's cases leaves zero, since no forecast can be negative.
    """
    known = series.loc[series["cases"].notna(), ["place", "date", "cases"]]
    before = known.assign(date=known["date"] + pd.Timedelta(days=WEEK))
    weeks = known.merge(before, on=["place", "date"], suffixes=("", "_before"))
    weeks["observed"] = (weeks["cases"] - weeks["cases_before"]).clip(lower=0)
    return weeks[["place", "date", "observed"]].sort_values(["place", "date"], ignore_index=True)


def whole_weeks(cumulative: np.ndarray) -> np.ndarray:
    """New cases in consecutive weeks, oldest first, the last one ending on the last day given."""
    return np.maximum(np.diff(cumulative[::-WEEK][::-1]), 0.0)
