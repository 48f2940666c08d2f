"""The study's series as one value per calendar day."""

import pandas as pd

from episur.analyses.follow_ups.exponentials.counts import can_fit, reports_needed
from episur.core.errors import InputError
from episur.studies.settings import StudyDates


def by_day(table: pd.DataFrame, column: str, dates: StudyDates) -> pd.Series:
    """`column` on each of the study's dates, NaN where it is unknown."""
    calendar = pd.date_range(dates.first, dates.last)
    return table.set_index("date")[column].reindex(calendar).astype(float)


def require_fit(counts: pd.Series, terms: int) -> None:
    if not can_fit(counts, terms):
        raise InputError(
            f"the fit up to {counts.index[-1]:%F} needs cases on at least {reports_needed(terms)} "
            f"days, not all equal; the series has them on {counts.count()}. Add the missing days "
            "to the place's folder in data/raw, or change the study's dates.",
            "config/studies/uruguay-exponentials.yaml",
        )
