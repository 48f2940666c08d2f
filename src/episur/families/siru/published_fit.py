"""SIRU as Navas and Vergara-Hermosilla (2020) fit it: least squares on cumulative cases."""

from dataclasses import dataclass

import lmfit
import numpy as np

from episur.core.arrays import Array, Mask
from episur.core.progress import progress
from episur.families.siru.linearised import known_counts
from episur.families.siru.lmfit_model import FASTEST_CHANGE, SiruModel
from episur.inference.optimiser import Objective, levenberg_marquardt
from episur.models.piecewise_siru import PiecewiseSiru, accumulate, both_ends

# Per day. lmfit's steps stay inside their bounds, so a rate this near to one is on it.
_ON_BOUND = 1e-6


@dataclass(frozen=True)
class SiruRefit:
    """`decay_rates` are the mu_i per day. `days` are those with a count, and `fitted` CR on them.

    lmfit's standard errors, in `result`, assume independent errors, which cumulative counts lack.
    """

    siru: PiecewiseSiru
    decay_rates: Array
    at_bound: Mask
    days: Array
    fitted: Array
    guess_rmse: float
    rmse: float
    converged: bool
    result: lmfit.model.ModelResult


def refit(
    model: SiruModel, days: Array, cases: Array, early_days: int = 28, *, nonnegative: bool = False
) -> SiruRefit:
    """The model's `fit` from its `guess`. With `nonnegative`, tau only falls, as in the paper."""
    params, lowest = model.guess(cases, days, early_days), 0 if nonnegative else -FASTEST_CHANGE
    for name in model.rate_names:
        params[name].set(value=max(params[name].value, lowest + 1e-3), min=lowest)
    days, cases = known_counts(days, cases)
    rules = {"x_scale": "jac", "ftol": 1e-12, "xtol": 1e-12}
    result = model.fit(cases, params, x=days, method="least_squares", fit_kws=rules, max_nfev=4000)
    rates = np.array([result.best_values[name] for name in model.rate_names])
    low, high = rates < lowest + _ON_BOUND, rates > FASTEST_CHANGE - _ON_BOUND
    return SiruRefit(
        siru=model.dynamics(result.params),
        decay_rates=np.select([low, high], [lowest, FASTEST_CHANGE], rates),
        at_bound=low | high,
        days=days,
        fitted=result.best_fit,
        guess_rmse=float(np.sqrt(np.mean((result.init_fit - cases) ** 2))),
        rmse=float(np.sqrt(np.mean((result.best_fit - cases) ** 2))),
        converged=bool(result.success),
        result=result,
    )


def bootstrap(fit: SiruRefit, *, draws: int, seed: int) -> Array:
    """The mu_i (draw, interval) refitted to negative-binomial new cases around `fit`.

    The scatter of the counts sets the noise. The start is held.
    """
    before = fit.siru.start.cases
    expected = np.maximum(np.diff(fit.fitted, prepend=before), 1e-9)
    excess = (np.diff(fit.result.data, prepend=before) - expected) ** 2 - expected
    size = 1 / max(excess.sum() / (expected @ expected), 1e-9)
    random = np.random.default_rng(seed)
    new = random.poisson(random.gamma(size, expected / size, (draws, len(expected))))
    curve, upper = _curve(fit.siru, fit.days), np.full(len(fit.decay_rates), FASTEST_CHANGE)
    objectives = (_against(curve, total) for total in progress(new.cumsum(axis=1), "bootstrap"))
    refits = (
        levenberg_marquardt(each, fit.decay_rates, -upper, upper, relative=1e-5)
        for each in objectives
    )
    return np.array([each.next_values for each in refits])


def _curve(siru: PiecewiseSiru, days: Array) -> Objective:
    """From the mu_i to the cases reported from the start up to `days`, and their Jacobian."""
    times, rows = siru.grid(days)
    design, level = both_ends(siru.exposure(times)), np.log(siru.start.transmission)
    initial = siru.start.state
    unmoved = np.zeros((len(initial), len(siru.breaks)))

    def curve(rates: Array) -> tuple[Array, Array]:
        solution = siru.model.solve(initial, times, level + design @ rates, derivatives=True)
        jacobian = solution.sensitivity(unmoved, design)
        return accumulate(solution.flows)[rows, 0], accumulate(jacobian)[rows]

    return curve


def _against(curve: Objective, cases: Array) -> Objective:
    def objective(rates: Array) -> tuple[Array, Array]:
        values, jacobian = curve(rates)
        return values - cases, jacobian

    return objective
