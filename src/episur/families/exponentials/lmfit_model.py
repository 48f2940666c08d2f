"""A sum of exponentials as an lmfit model, after GUIAD (2020)."""

from copy import deepcopy
from itertools import combinations, pairwise
from typing import Any

import lmfit
import numpy as np
from lmfit.minimizer import MinimizerResult
from lmfit.model import ModelResult
from numpy.typing import ArrayLike

from episur.core.arrays import Array
from episur.families.exponentials import MAX_TERMS
from episur.families.exponentials.exponential_sums import scaled, solve_amplitudes, usable_points
from episur.families.exponentials.rate_search import STEEPEST_GROWTH, powers

# The rates that `guess` combines. Four of 24 are 10,626 linear fits.
_GRID = 24
_SINGULAR = 1e-9
# Two rates are tried as one if their terms drift apart by less than exp(0.5) over the data.
_NEAR = 0.5
# The cost is so flat along a valley that looser tolerances leave rates wrong in the third digit.
_TOLERANCES = {"ftol": 1e-13, "xtol": 1e-13, "gtol": 1e-13, "x_scale": "jac"}
_MAX_EVALUATIONS = 400


def exponential_sum(
    x: ArrayLike,
    amplitude_1: float = 0.0,
    rate_1: float = 0.0,
    amplitude_2: float = 0.0,
    rate_2: float = 0.0,
    amplitude_3: float = 0.0,
    rate_3: float = 0.0,
    amplitude_4: float = 0.0,
    rate_4: float = 0.0,
) -> Array:
    """The sum of amplitude * exp(rate * x). A term gains a factor x for each earlier equal rate."""
    amplitudes = np.array([amplitude_1, amplitude_2, amplitude_3, amplitude_4])
    return _columns(x, np.array([rate_1, rate_2, rate_3, rate_4])) @ amplitudes


class ExponentialsModel(lmfit.Model):
    """A sum of one to four exponentials of `x`, the days since the first.

    The parameters are `amplitude_1`, `rate_1` (per day), `amplitude_2`...: a and lambda in GUIAD
    (2020). Equal rates are merged: with `rate_2` tied to `rate_1`, their terms are
    (amplitude_1 + amplitude_2 * x) * exp(rate_1 * x), the limit of two terms whose rates meet.
    Other keywords are those of `lmfit.Model`. NaN in the data are gaps.
    """

    def __init__(self, terms: int = 3, **options: Any) -> None:
        if terms not in range(1, MAX_TERMS + 1):
            raise ValueError(f"a sum has from 1 to {MAX_TERMS} terms, not {terms}")
        self.terms = terms
        names = [f"{name}_{k}" for k in range(1, terms + 1) for name in ("amplitude", "rate")]
        options = {"nan_policy": "omit", "independent_vars": ["x"]} | options
        super().__init__(exponential_sum, param_names=names, **options)

    def guess(
        self, data: ArrayLike, x: ArrayLike, weights: ArrayLike | None = None, **values: float
    ) -> lmfit.Parameters:
        """The best rates of a fixed grid, with amplitudes by linear least squares.

        Rates are in rising order, and bounded where a term would touch only one point.
        Raises ValueError with no more points than parameters.
        """
        x, y, w = usable_points(x, data, weights, self.terms, constant=False)
        lowest, highest = np.sinh(scaled(x, y, w, constant=False).bounds) / np.ptp(x)
        # Amplitudes are stated at x = 0, and must not overflow if that is far from the data.
        lowest = max(lowest, -STEEPEST_GROWTH / max(abs(x.min()), 1e-300))
        highest = min(highest, STEEPEST_GROWTH / max(abs(x.max()), 1e-300))
        first, last = np.arcsinh(np.ptp(x) * np.r_[lowest, highest])
        positions = np.linspace(first, last, 2 * _GRID + 1)
        grid = np.sinh(positions[1::2]) / np.ptp(x)
        columns = w[:, None] * _columns(x, grid)
        # One factorisation leaves each linear fit as small as the grid, however long the series.
        reduced = np.linalg.qr(np.c_[columns / np.abs(columns).max(axis=0), w * y]).R
        chosen = np.array([(*each, _GRID) for each in combinations(range(_GRID), self.terms)])
        pivots = np.abs(np.linalg.qr(reduced.T[chosen].mT).R.diagonal(axis1=1, axis2=2))
        errors = np.where(pivots[:, :-1].min(axis=1) < _SINGULAR, np.inf, pivots[:, -1])
        params = self.make_params()
        for name, rate in zip(self._names("rate"), grid[chosen[errors.argmin(), :-1]], strict=True):
            params[name].set(value=float(rate), min=float(lowest), max=float(highest))
        self._solve_amplitudes(params, x, y, w)
        return lmfit.models.update_param_vals(params, self.prefix, **values)

    def fit(
        self,
        data: ArrayLike,
        params: lmfit.Parameters | None = None,
        weights: ArrayLike | None = None,
        method: str = "least_squares",
        **options: Any,
    ) -> ModelResult:
        """Fit as `lmfit.Model.fit` does, from `params` or else from `guess`.

        Amplitudes and rates together creep along a valley. So with the default method, and no
        constraint on an amplitude, lmfit first varies the rates alone, with amplitudes solved
        linearly. Free rates that meet on the way come back tied, by `expr`.
        """
        if "x" not in options:
            raise ValueError("give the times of the data as `x`")
        start = self.guess(data, options["x"], weights) if params is None else deepcopy(params)
        if method != "least_squares" or not self._separable(start, options):
            return super().fit(data, start, weights, method, **options)
        points = usable_points(options["x"], data, weights, self.terms, constant=False)
        near, evaluations = self._fit_rates(start, *points)
        with np.errstate(over="ignore", invalid="ignore", divide="ignore"):
            result = super().fit(data, near, weights, method, **options)
        result.nfev += evaluations
        result.init_params, result.init_fit = start, self.eval(start, **result.userkws)
        for name in result.var_names:
            result.init_values[name] = result.params[name].init_value = start[name].value
        return result

    def _names(self, kind: str) -> list[str]:
        return [f"{self.prefix}{kind}_{k}" for k in range(1, self.terms + 1)]

    def _separable(self, params: lmfit.Parameters, options: dict[str, Any]) -> bool:
        """Whether amplitudes can be solved linearly, and no keyword overrides a value or limit."""
        if options.keys() & {*self.param_names, "max_nfev", "iter_cb"}:
            return False
        amplitudes = [params[name] for name in self._names("amplitude")]
        return (
            all(each.vary and np.isinf([each.min, each.max]).all() for each in amplitudes)
            and not any("amplitude" in (each.expr or "") for each in params.values())
            and sum(each.vary for each in params.values()) > self.terms
        )

    def _solve_amplitudes(self, params: lmfit.Parameters, x: Array, y: Array, w: Array) -> None:
        terms = solve_amplitudes(x, y, w, self._rates(params))
        for name, term in zip(self._names("amplitude"), terms, strict=True):
            params[name].value = term.amplitude

    def _rates(self, params: lmfit.Parameters) -> Array:
        return np.array([params[name].value for name in self._names("rate")])

    def _fit_rates(
        self, start: lmfit.Parameters, x: Array, y: Array, w: Array
    ) -> tuple[lmfit.Parameters, int]:
        """The optimum by variable projection, and the evaluations that it took."""
        target = w * y / (np.abs(w * y).max() or 1)

        def residuals(params: lmfit.Parameters) -> Array:
            columns = w[:, None] * _columns(x, self._rates(params))
            columns /= np.abs(columns).max(axis=0)
            return columns @ np.linalg.lstsq(columns, target, rcond=_SINGULAR)[0] - target

        def descend(params: lmfit.Parameters) -> MinimizerResult:
            with np.errstate(over="ignore", invalid="ignore", divide="ignore"):
                return lmfit.minimize(
                    residuals, params, "least_squares", max_nfev=_MAX_EVALUATIONS, **_TOLERANCES
                )

        params = deepcopy(start)
        for name in self._names("amplitude"):
            params[name].vary = False
        best = descend(params)
        evaluations = best.nfev
        while tied := self._tie_nearest(best.params, _NEAR / np.ptp(x)):
            trial = descend(tied)
            evaluations += trial.nfev
            # Nearly equal columns lose digits, so the untied cost can be too low by rounding.
            if trial.chisqr > best.chisqr * (1 + 1e-6):
                break
            best = trial
        for name in self._names("amplitude"):
            best.params[name].vary = True
        self._solve_amplitudes(best.params, x, y, w)
        return best.params, evaluations

    def _tie_nearest(self, params: lmfit.Parameters, gap: float) -> lmfit.Parameters | None:
        """A copy in which the two nearest free rates are one, if they are within `gap`."""
        names = self._names("rate")
        free = sorted((params[n] for n in names if params[n].vary), key=lambda rate: rate.value)
        pair = min(pairwise(free), key=lambda two: two[1].value - two[0].value, default=None)
        if pair is None or pair[1].value - pair[0].value > gap:
            return None
        lowest, highest = max(rate.min for rate in pair), min(rate.max for rate in pair)
        if lowest >= highest:
            return None
        first, second = sorted(rate.name for rate in pair)
        tied, middle = deepcopy(params), (pair[0].value + pair[1].value) / 2
        tied[first].set(value=float(np.clip(middle, lowest, highest)), min=lowest, max=highest)
        tied[second].expr = first
        return tied


def _columns(x: ArrayLike, rates: Array) -> Array:
    times = np.asarray(x, dtype=float)[..., None]
    return times ** powers(rates) * np.exp(times * rates)
