"""Whether a fit's curve strays from the reports, judged from its table alone.

A poor fit passes its misses off as noise and widens its own bands, so they are no guide.
"""

import numpy as np
import pandas as pd

from episur.core.dates import WEEK
from episur.core.text import Sentence

# Our own choices, as misses that are plain to see on a figure. A curve strays if its peak is this
# far above the highest report, or if it misses a week by this share of the highest week.
_PEAK_EXCESS, _WEEK_MISS = 0.25, 1 / 3
# Small counts get this many Poisson standard deviations more.
_POISSON_SDS = 3
# Where reports are not daily, this many take the place of a week.
_FEWEST_REPORTS = 3


def strays(curve: pd.DataFrame) -> Sentence | None:
    """The warning for a curve, as `fit.csv` holds it, that strays from the reports fitted."""
    reports = _reports(curve)
    if reports.empty:
        return None
    daily = reports[["observed", "fitted"]].div(reports["days"], axis=0)
    most, peak = max(daily["observed"].max(), 0), daily["fitted"].idxmax()
    if daily.loc[peak, "fitted"] > (1 + _PEAK_EXCESS) * most + _POISSON_SDS * np.sqrt(most):
        values = {"fitted": float(daily.loc[peak, "fitted"]), "most": float(most)}
        return Sentence("notes.strays_peak", {"date": str(peak.date()), **values})
    count = max(round(WEEK / reports["days"].median()), _FEWEST_REPORTS)
    sums = reports.rolling(min(count, len(reports))).sum().dropna()
    highest, misses = max(sums["observed"].max(), 0), (sums["fitted"] - sums["observed"]).abs()
    if misses.max() > _WEEK_MISS * highest + _POISSON_SDS * np.sqrt(highest):
        worst = misses.idxmax()
        values = {name: float(value) for name, value in sums.loc[worst].items()}
        return Sentence("notes.strays_week", {"date": str(worst.date()), **values})
    return None


def _reports(curve: pd.DataFrame) -> pd.DataFrame:
    """The events `observed` and `fitted` in each report that was used, by its last date."""
    used = curve[curve["used"] & curve["observed_new"].notna()]
    # Each day is its share of a report, so the running sum passes a whole number between reports.
    shares = 1 / used["report_days"]
    report = np.floor(shares.cumsum() - shares / 2)
    return (
        used.groupby(report)
        .agg(
            date=("date", "last"),
            days=("date", "size"),
            observed=("observed_new", "sum"),
            fitted=("fitted_new", "sum"),
        )
        .astype({"date": "datetime64[ns]"})
        .set_index("date")
    )
