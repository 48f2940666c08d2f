"""SIRU as Navas and Vergara-Hermosilla (2020) fit it: least squares on cumulative cases.

Early growth fixes the start day, the initial state and tau_0. From the first break on, tau is
continuous and falls at one rate mu_i per interval. Days count from any origin.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import lmfit
import numpy as np

from episur.core.arrays import Array, Integers, Mask
from episur.core.errors import InputError
from episur.core.progress import progress
from episur.inference.optimiser import Objective, levenberg_marquardt
from episur.inference.refinement import refine_with_lmfit
from episur.models.siru import COMPARTMENTS, EarlyGrowth, Siru

# Per day. Far beyond it tau is as good as zero, and an optimiser has no slope to return by.
_FASTEST_CHANGE = 2.0


def fit_early_growth(days: Array, cases: Array) -> EarlyGrowth:
    """Least squares on log(CR + 1). Unknown counts are left out."""
    days, cases = _known(days, cases)
    if len(days) < 3:
        raise InputError("Early growth needs cumulative cases on at least three days.")
    rate, level = np.polyfit(days, np.log1p(cases), 1)
    if rate <= 1e-6:
        raise InputError("Cases do not grow in the early period, so SIRU has no start day.")
    return EarlyGrowth(scale=float(np.exp(level)), rate=float(rate))


@dataclass(frozen=True)
class SiruRefit:
    """`decay_rates` are the mu_i per day. `days` are those with a count, and `fitted` CR on them.

    lmfit's standard errors, in `result`, assume independent errors, which cumulative counts lack.
    """

    decay_rates: Array
    at_bound: Mask
    days: Array
    fitted: Array
    sse: float
    rmse: float
    converged: bool
    result: lmfit.minimizer.MinimizerResult


@dataclass(frozen=True)
class PiecewiseSiru:
    """`breaks` are the days on which each mu_i begins to act; the last acts for ever."""

    model: Siru
    growth: EarlyGrowth
    breaks: Sequence[float]

    def trajectory(
        self, decay_rates: Array, days: Array, reported_fractions: Array | None = None
    ) -> dict[str, Array]:
        """The compartments, cumulative counts, tau and R(t) on `days`, which rise.

        `reported_fractions[i]` is f up to `days[i]` from the day before, if f varies.
        """
        days = np.asarray(days, float)
        times, rows = self._grid(days)
        log_rate = self._log_start_rate + self._exposure(times) @ np.asarray(decay_rates, float)
        if reported_fractions is not None:
            reported_fractions = np.asarray(reported_fractions)[np.searchsorted(days, times[1:])]
        solution = self.model.solve(
            self.model.early_state(self.growth),
            times,
            _ends(log_rate),
            reported_fractions=reported_fractions,
        )
        totals = _accumulate(solution.flows)
        tau = np.exp(log_rate) / self.model.population
        columns = dict(zip(COMPARTMENTS, solution.states.T, strict=True)) | {
            "cumulative_reported": totals[:, 0],
            "cumulative_unreported": totals[:, 1],
            "tau": tau,
            "reproduction_number": tau * solution.states[:, 0] * self.model.infectious_days,
        }
        return {name: column[rows] for name, column in columns.items()}

    def refit(self, days: Array, cases: Array, *, nonnegative: bool = False) -> SiruRefit:
        """Estimate the mu_i. With `nonnegative`, transmission may only fall, as in the paper."""
        days, cases = _known(days, cases)
        if len(days) <= len(self.breaks) or days[-1] <= self.breaks[-1]:
            raise InputError("The cases end before the last break, so its rate cannot be fitted.")
        curve = self._curve(days)
        lower, upper = self._bounds(nonnegative)
        objective = _against(curve, cases)
        start = self._warm_start(curve, days, cases, lower, upper)
        start = levenberg_marquardt(objective, start, lower, upper, relative=1e-3).next_values
        names = [f"mu_{i + 1}" for i in range(len(start))]
        best, result = refine_with_lmfit(objective, names, start, lower, upper)
        return SiruRefit(
            decay_rates=best.values,
            at_bound=(best.values <= lower) | (best.values >= upper),
            days=days,
            fitted=cases + best.residuals,
            sse=best.cost,
            rmse=float(np.sqrt(best.cost / len(days))),
            converged=best.converged,
            result=result,
        )

    def bootstrap(self, refit: SiruRefit, cases: Array, *, draws: int, seed: int) -> Array:
        """The mu_i (draw, interval) refitted to negative-binomial new cases around `refit`.

        `cases` are the counts on `refit.days`, whose scatter sets the noise. Early growth is held.
        """
        expected = np.maximum(np.diff(refit.fitted, prepend=0), 1e-9)
        excess = (np.diff(cases, prepend=0) - expected) ** 2 - expected
        size = 1 / max(excess.sum() / (expected @ expected), 1e-9)
        random = np.random.default_rng(seed)
        new = random.poisson(random.gamma(size, expected / size, (draws, len(expected))))
        curve, bounds = self._curve(refit.days), self._bounds(nonnegative=False)
        objectives = (_against(curve, total) for total in progress(new.cumsum(axis=1), "bootstrap"))
        refits = (
            levenberg_marquardt(o, refit.decay_rates, *bounds, relative=1e-5) for o in objectives
        )
        return np.array([each.next_values for each in refits])

    @property
    def _log_start_rate(self) -> float:
        return float(np.log(self.model.transmission_for(self.growth.rate)))

    def _bounds(self, nonnegative: bool) -> tuple[Array, Array]:
        upper = np.full(len(self.breaks), _FASTEST_CHANGE)
        return np.zeros(len(upper)) if nonnegative else -upper, upper

    def _grid(self, days: Array) -> tuple[Array, Integers]:
        """Times that include each break, since tau has a kink there, and the row of each day."""
        start = self.growth.start_day
        days = np.maximum(days, start)
        times = np.unique(np.concatenate([[start], days, np.clip(self.breaks, start, days[-1])]))
        return times, np.searchsorted(times, days)

    def _exposure(self, times: Array) -> Array:
        """The derivative of log tau by each mu_i: minus the days spent in its interval."""
        spans = np.diff(self.breaks, append=np.inf)
        return -np.clip(times[:, None] - np.asarray(self.breaks, float), 0, spans)

    def _curve(self, days: Array) -> Objective:
        """From the mu_i to CR on `days`, and its Jacobian."""
        times, rows = self._grid(days)
        design, level = _ends(self._exposure(times)), self._log_start_rate
        initial = self.model.early_state(self.growth)
        unmoved = np.zeros((len(initial), len(self.breaks)))

        def curve(rates: Array) -> tuple[Array, Array]:
            solution = self.model.solve(initial, times, level + design @ rates, derivatives=True)
            jacobian = solution.sensitivity(unmoved, design)
            return _accumulate(solution.flows)[rows, 0], _accumulate(jacobian)[rows]

        return curve

    def _warm_start(
        self, curve: Objective, days: Array, cases: Array, lower: Array, upper: Array
    ) -> Array:
        """A fit to the log of new cases, where the problem is nearly linear."""
        target = np.log1p(np.maximum(np.diff(cases), 0))
        # A correction, or a day with no report, says nothing about the level.
        weight = np.diff(cases) > 0

        def on_log_scale(rates: Array) -> tuple[Array, Array]:
            values, jacobian = curve(rates)
            new = 1 + np.maximum(values[1:] - values[:-1], 0)
            slopes = (jacobian[1:] - jacobian[:-1]) * (weight / new)[:, None]
            return weight * (np.log(new) - target), slopes

        # Begin by levelling growth off over the first interval.
        start = np.zeros(len(self.breaks))
        span = np.append(self.breaks, days[-1])[1] - self.breaks[0]
        start[0] = (self._log_start_rate - np.log(self.model.transmission_for(0))) / span
        rough = levenberg_marquardt(on_log_scale, start, lower, upper, relative=0.3).next_values
        if np.abs(rough).max() < _FASTEST_CHANGE:
            return rough
        # A long step has overshot, as it may once the susceptible run short: go by short ones.
        near = lower / 20, upper / 20
        return levenberg_marquardt(on_log_scale, start, *near, relative=1e-3).values


def _against(curve: Objective, cases: Array) -> Objective:
    def objective(rates: Array) -> tuple[Array, Array]:
        values, jacobian = curve(rates)
        return values - cases, jacobian

    return objective


def _known(days: Array, cases: Array) -> tuple[Array, Array]:
    known = np.isfinite(cases)
    return np.asarray(days, float)[known], np.asarray(cases, float)[known]


def _ends(values: Array) -> Array:
    return np.stack([values[:-1], values[1:]], axis=1)


def _accumulate(flows: Array) -> Array:
    totals = np.zeros((len(flows) + 1, flows.shape[1]))
    np.cumsum(flows, axis=0, out=totals[1:])
    return totals
