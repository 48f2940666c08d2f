"""The note's own method, an ordinary nonlinear fit, and its footnote on reporting delay."""

import numpy as np
import pandas as pd
from scipy.linalg import toeplitz
from scipy.optimize import leastsq
from scipy.special import gammainc

from episur.analyses.follow_ups.exponentials.records import DelayFit
from episur.core.arrays import Array
from episur.families.exponentials.exponential_sums import SumFit
from episur.families.exponentials.rate_search import STEEPEST_GROWTH
from episur.models.exponentials import ExponentialSum, Term

STARTS = 20
# Ranges of the starting rates, per day. The note finds "none markedly positive", so its claims
# are judged on the first range. The second shows how much that choice matters.
START_RATES, WIDER_START_RATES = (-0.3, 0.05), (-0.3, 0.3)
# The delay is gamma distributed, with a standard deviation of half its mean.
_DELAY_SHAPE, _DELAY_STARTS, _LONGEST_DELAY = 4, (2.0, 8.0), 21.0
# With nearly dependent columns, SciPy's MINPACK reads past the end of the Jacobian, so its result
# varies from run to run. A last parameter that acts on nothing keeps it within the array.
_SPARE = 0.0


def ordinary_fits(
    counts: pd.Series, terms: int, seed: int, start_rates: tuple[float, float] = START_RATES
) -> list[SumFit]:
    """Fit amplitudes and rates together by Levenberg–Marquardt, from each of many random starts.

    MINPACK's own limit on evaluations applies. Most fits reach it, since they creep along a
    valley in which two rates draw together while the curve no longer changes.
    """
    t = np.flatnonzero(counts.notna()).astype(float)
    y, elapsed = counts.dropna().to_numpy(), t - t[0]
    slopes = np.zeros((2 * terms + 1, len(y)))

    def residuals(values: Array) -> Array:
        return values[:terms].dot(np.exp(values[terms:-1, None] * elapsed)) - y

    def jacobian(values: Array) -> Array:
        curves = np.exp(values[terms:-1, None] * elapsed, out=slopes[:terms])
        np.multiply(curves, values[:terms, None] * elapsed, out=slopes[terms:-1])
        return slopes.copy()

    fits = []
    for rates in np.random.default_rng(seed).uniform(*start_rates, (STARTS, terms)):
        start = np.r_[np.linalg.lstsq(np.exp(np.outer(elapsed, rates)), y)[0], rates, _SPARE]
        with np.errstate(over="ignore", invalid="ignore"):
            found = leastsq(residuals, start, Dfun=jacobian, col_deriv=True, full_output=True)[0]
        ordered = [Term(found[k], found[terms + k]) for k in found[terms:-1].argsort()]
        curve = ExponentialSum(tuple(ordered), t[0])
        fits.append(SumFit(curve, False, t, y, np.ones_like(y), (-np.inf, np.inf), None))
    return fits


def fit_with_delay(plain: SumFit) -> DelayFit:
    """Refit a sum whose cases are each reported after a random delay, of a fitted mean.

    A fixed delay would only rescale the amplitudes, so it could not improve a fit.
    """
    days, rows = np.arange(plain.times[-1] + 1), plain.times.astype(int)
    terms, points = len(plain.rates), len(rows)
    fastest = min(1, STEEPEST_GROWTH / days[-1])

    def mean_delay(values: Array) -> float:
        return float(np.exp(np.clip(values[terms], -3, np.log(_LONGEST_DELAY))))

    def residuals(values: Array) -> Array:
        reported = gammainc(_DELAY_SHAPE, _DELAY_SHAPE * (days + 0.5) / mean_delay(values))
        delay = toeplitz(np.diff(reported, prepend=0), np.zeros(len(days)))[rows]
        columns = delay @ np.exp(np.outer(days, np.clip(values[:terms], -5, fastest)))
        columns /= np.abs(columns).max(axis=0)
        return columns @ np.linalg.lstsq(columns, plain.values)[0] - plain.values

    # Merged rates are set a little apart, or their columns would coincide.
    rates = np.array(plain.rates) + 0.01 * np.arange(terms)
    starts = [np.r_[rates, np.log(delay), _SPARE] for delay in _DELAY_STARTS]
    ends = [leastsq(residuals, start, ftol=1e-6, full_output=True)[0] for start in starts]
    sse, delay = min((float(np.sum(residuals(end) ** 2)), mean_delay(end)) for end in ends)

    def penalty(parameters: int) -> float:
        return 2 * parameters * points / max(points - parameters - 1, 1)

    # An exact fit is known only to rounding.
    rounding = 1e-26 * float(plain.values @ plain.values)
    ratio = max(plain.sse, rounding) / max(sse, rounding)
    gain = points * np.log(ratio) + penalty(2 * terms + 1) - penalty(2 * terms + 2)
    return DelayFit(terms, plain.sse, sse, delay, float(gain))
