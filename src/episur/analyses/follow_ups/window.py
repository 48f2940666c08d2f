"""A place's cumulative counts, and the dates that a follow-up fits."""

import numpy as np
import pandas as pd

from episur.analyses.follow_ups.settings import FollowUpSettings
from episur.analyses.follow_ups.wording import cannot_fit
from episur.data.keys import UNNAMED
from episur.data.series import Series
from episur.data.units import COUNT


def running_totals(series: Series) -> pd.Series:
    """The cumulative count on each date with a report, as reported: a correction lowers it."""
    if series.unit != COUNT:
        raise cannot_fit(None, "not_counts")
    counts = series.known_on()
    dates, totals = counts.dates, (counts.earlier or 0) + counts.values.cumsum()
    if counts.earlier is not None and len(counts):
        # Data that came as running totals have one more of them than periods.
        dates = np.r_[counts.first_days[:1] - 1, dates]
        totals = np.r_[counts.earlier, totals]
    index = pd.DatetimeIndex(dates.astype("datetime64[ns]"), name="date")
    return pd.Series(totals, index, name=series.quantity)


def window_of(totals: pd.Series, settings: FollowUpSettings, least: int) -> pd.Series:
    """The totals from `from` to `to`, without the days before the first case.

    Raises:
        NotEnoughData: if fewer than `least` dates are left, or no case was reported on them.
    """
    first, last = (day and pd.Timestamp(day) for day in (settings.first, settings.last))
    started = totals[totals.gt(0).cummax()]
    if started.empty:
        raise cannot_fit(None, "no_cases")
    window = started.loc[first:last]
    if len(window) < least:
        span = {"first": str(started.index[0].date()), "last": str(started.index[-1].date())}
        raise cannot_fit(None, "too_short", found=len(window), least=least, **span)
    if window.iloc[-1] <= window.iloc[0]:
        raise cannot_fit(None, "no_cases")
    return window


def own_active(table: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """A tidy series' own active cases, as a side table: a dataset of events does not hold them."""
    if not {"date", "active"} <= set(table):
        return {}
    levels = pd.to_numeric(table["active"], errors="coerce")
    own = {"place": table.get("place", UNNAMED), "date": pd.to_datetime(table["date"])}
    return {"active": pd.DataFrame(own | {"active": levels}).dropna()}
