"""The paper's series of active cases, rebuilt from cumulative counts."""

import pandas as pd

from episur.analyses.follow_ups.beta.active import fill_totals, lag_recoveries
from episur.core.errors import InputError
from episur.studies.settings import StudyDates


def daily_counts(series: pd.DataFrame, dates: StudyDates) -> pd.DataFrame:
    """One row per day of the study, with counts that are missing inside it interpolated.

    `active` is cases less deaths less the previous day's recoveries, which is what the paper's
    tables show. `same_day` takes that day's recoveries. `known` is false where `active` rests on
    an interpolated count.
    """
    days = pd.date_range(dates.first, dates.last, name="date")
    folder = f"data/raw/{dates.place}"
    given = series.set_index("date")[["cases", "deaths", "recovered"]].reindex(days)
    counts = fill_totals(given)
    lagged = lag_recoveries(counts)
    for name, column in lagged.items():
        if column.isna().any():
            missing = column.index[column.isna()]
            raise InputError(
                f"the study argentina-beta needs `{name}` from {dates.first} to {dates.last}, "
                f"but has none for {len(missing)} days at the start or end of that range (the "
                f"first is {missing[0]:%Y-%m-%d}). Add a file that holds them.",
                folder,
            )
    counts["active"] = lagged["cases"] - lagged["deaths"] - lagged["recovered"]
    if (empty := counts.index[counts["active"] <= 0]).size:
        raise InputError(
            f"deaths and recoveries leave no active cases on {empty[0]:%Y-%m-%d}, and the study "
            "argentina-beta takes their logarithm. Correct that day's counts.",
            folder,
        )
    counts["removed"] = (counts["deaths"] + counts["recovered"]).ffill()
    counts["same_day"] = counts["cases"] - counts["removed"]
    stated = given.notna() | (counts[given.columns] == 0)
    stated["recovered"] = stated["recovered"].shift(fill_value=True)
    counts["known"] = stated.all(axis=1)
    return counts
