"""What every paper's method gives, and the check that its curves keep to the data."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.analyses.result import Result
from episur.core.text import Sentence

# A curve strays if its RMSE, or its worst miss, is above this share of what there is to explain:
# the cases added in the window, or the most that were active. Both are plain to see on a figure.
MOST_RMSE, MOST_MISS = 0.05, 0.15
# It also strays if it has a day with this many times the most cases reported on any day.
MOST_PEAK = 1.5


@dataclass(frozen=True, eq=False)
class FollowUp(Result):
    """A method's result adds its own records to these. Like any result, it saves and loads itself.

    curves: `variant,date,observed,fitted` on the days fitted, and any columns of the method's own.
    errors: `variant,meda,rmse` over those days, from `errors_of`.
    notes: what was estimated, assumed or left out.
    warnings: why a fit should not be trusted. One about a single variant has a field `variant`.
    """

    curves: pd.DataFrame
    errors: pd.DataFrame
    notes: list[Sentence]
    warnings: list[Sentence]

    @property
    def table(self) -> pd.DataFrame:
        return self.curves

    @property
    def flagged(self) -> Mapping[str, list[Sentence]]:
        """The warnings that bear on each variant."""
        return {
            variant: [w for w in self.warnings if w.values.get("variant", variant) == variant]
            for variant in self.errors["variant"]
        }


def errors_of(curves: pd.DataFrame) -> pd.DataFrame:
    """Each variant's mean absolute error (MEDA) and root mean square error."""
    misses = (curves["fitted"] - curves["observed"]).groupby(curves["variant"], sort=False)
    errors = misses.agg(meda=lambda miss: miss.abs().mean(), rmse=_root_mean_square)
    return errors.reset_index()


def straying(curves: pd.DataFrame, *, cumulative: bool) -> list[Sentence]:
    """A warning for each variant whose curve strays from the data."""
    variants = curves.groupby("variant", sort=False)
    found = (_strays(str(variant), curve, cumulative) for variant, curve in variants)
    return [warning for warning in found if warning]


def cases_to_explain(observed: pd.Series, cumulative: bool) -> float:
    """The cases added on the days fitted, or the most that were active."""
    return max(float(observed.max() - (observed.min() if cumulative else 0)), 1.0)


def _strays(variant: str, curve: pd.DataFrame, cumulative: bool) -> Sentence | None:
    curve = curve[curve["observed"].notna()]
    observed, fitted = curve["observed"].to_numpy(float), curve["fitted"].to_numpy(float)
    dates = pd.to_datetime(curve["date"]).to_numpy("datetime64[D]")
    if not np.isfinite(fitted).all():
        return Sentence("strays.undefined", {"variant": variant})
    size = cases_to_explain(curve["observed"], cumulative)
    misses = np.abs(fitted - observed)
    if (share := _root_mean_square(misses) / size) > MOST_RMSE:
        return Sentence("strays.throughout", {"variant": variant, "share": share})
    if misses.max() > MOST_MISS * size:
        day = int(misses.argmax())
        values = {"fitted": float(fitted[day]), "observed": float(observed[day])}
        return Sentence("strays.on_a_day", {"variant": variant, "date": str(dates[day]), **values})
    if cumulative and len(dates) > 1:
        days = np.diff(dates).astype(float)
        new, most = np.diff(fitted) / days, float((np.diff(observed) / days).max())
        if new.max() > MOST_PEAK * max(most, 1.0):
            peak = {"date": str(dates[1 + new.argmax()]), "fitted": float(new.max()), "most": most}
            return Sentence("strays.peak", {"variant": variant, **peak})
    return None


def _root_mean_square(misses: np.ndarray | pd.Series) -> float:
    return float(np.sqrt(np.mean(np.square(misses))))
