"""The note's test of prediction: fit the first days, and predict the next."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.analyses.follow_ups.exponentials import ordinary
from episur.analyses.follow_ups.exponentials.counts import can_fit, day_numbers
from episur.analyses.follow_ups.exponentials.records import Holdout, OrdinaryHoldout
from episur.analyses.follow_ups.result import straying
from episur.core.arrays import Array
from episur.families.exponentials.exponential_sums import SumFit, fit_sums

# A term spent on the last day fitted can overflow within weeks. Its prediction is cut off here.
_ASTRONOMIC = 1e100


@dataclass(frozen=True)
class HoldoutSplit:
    """Of `counts`, the first `fitted_days` are fitted, and the rest predicted."""

    counts: pd.Series
    fitted_days: int
    cumulative: bool = True

    @property
    def past(self) -> pd.Series:
        return self.counts.iloc[: self.fitted_days]

    @property
    def future(self) -> pd.Series:
        return self.counts.iloc[self.fitted_days :]

    def supports(self, terms: int) -> bool:
        return can_fit(self.past, terms) and bool((self.future > 0).any())

    def curve(self, fit: SumFit) -> Array:
        with np.errstate(over="ignore", invalid="ignore"):
            curve = fit.curve(day_numbers(self.counts))
        return np.clip(np.nan_to_num(curve, nan=_ASTRONOMIC), -_ASTRONOMIC, _ASTRONOMIC)

    def strays(self, curve: Array) -> bool:
        days = {"date": self.past.index, "observed": self.past, "fitted": curve[: len(self.past)]}
        return bool(straying(pd.DataFrame(days).assign(variant=""), cumulative=self.cumulative))

    def error(self, curve: Array) -> float:
        return mean_error(curve[self.fitted_days :], self.future)


def holdout(split: HoldoutSplit, most_terms: int) -> Holdout:
    """The test at the global optimum, for each number of terms."""
    fits = fit_sums(day_numbers(split.past), split.past, most_terms)
    curves = [split.curve(fit) for fit in fits]
    return Holdout(
        last_fitted=split.past.index[-1].date(),
        scored_days=int((split.future > 0).sum()),
        date=split.counts.index.to_numpy("datetime64[D]"),
        observed=[None if np.isnan(count) else count for count in split.counts],
        curves=curves,
        sse=[fit.sse for fit in fits],
        errors=[split.error(curve) for curve in curves],
    )


def ordinary_holdout(
    split: HoldoutSplit, terms: int, seed: int, rates: tuple[float, float] = ordinary.START_RATES
) -> OrdinaryHoldout:
    """The same test by the note's method, from starting rates within `rates`."""
    fits = ordinary.ordinary_fits(split.past, terms, seed, rates)
    curves = [split.curve(fit) for fit in fits]
    errors = np.array([split.error(curve) for curve in curves])
    i = errors.argsort()[len(fits) // 2]
    median = float(errors[i]), fits[i].sse, curves[i], split.strays(curves[i])
    return OrdinaryHoldout(terms, rates[1], errors, *median)


def mean_error(predicted: Array, observed: pd.Series) -> float:
    """The mean absolute error in percent, over the days with a count above zero."""
    counts = observed.to_numpy()
    scored = counts > 0
    return float(100 * np.abs(predicted[scored] / counts[scored] - 1).mean())
