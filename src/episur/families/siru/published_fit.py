"""SIRU as Navas and Vergara-Hermosilla (2020) fit it: least squares on cumulative cases."""

import math
import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import lmfit
import numpy as np

from episur.core.arrays import Array, Mask
from episur.core.progress import progress
from episur.families.siru.linearised import known_counts
from episur.families.siru.lmfit_model import FASTEST_CHANGE, SiruModel
from episur.inference.optimiser import Objective, levenberg_marquardt
from episur.models.piecewise_siru import PiecewiseSiru, SiruStart, accumulate, both_ends

# Per day. lmfit's steps stay inside their bounds, so a rate this near to one is on it.
_ON_BOUND = 1e-6
# Of the start's three values, for its derivatives. The first is in cases.
_STEPS = np.array([0.1, 1e-6, 1e-6])
# Nearly every fit takes under 30 steps. One that takes this many is adrift in a flat valley.
_MOST_STEPS = 150


@dataclass(frozen=True)
class SiruRefit:
    """`decay_rates` are the mu_i per day. `days` are those with a count, and `fitted` CR on them.

    lmfit's standard errors, in `result`, assume independent errors, which cumulative counts lack.
    """

    siru: PiecewiseSiru
    decay_rates: Array
    at_bound: Mask
    identified: Mask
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
    curve = reported_curve(model.dynamics(params), days)

    def jacobian(trial: lmfit.Parameters, *_: object, **__: object) -> Array:
        # lmfit's residuals are the data less the model.
        return -curve(np.array([each.value for each in trial.values() if each.vary]))[1]

    rules = {"jac": jacobian, "x_scale": "jac", "ftol": 1e-10, "xtol": 1e-12}
    with warnings.catch_warnings():
        # The variance of a rate that is not identified may come out negative.
        warnings.simplefilter("ignore", RuntimeWarning)
        result = model.fit(
            cases, params, x=days, method="least_squares", fit_kws=rules, max_nfev=_MOST_STEPS
        )
    rates = np.array([result.params[name].value for name in model.rate_names])
    low, high = rates < lowest + _ON_BOUND, rates > FASTEST_CHANGE - _ON_BOUND
    return SiruRefit(
        siru=model.dynamics(result.params),
        decay_rates=np.select([low, high], [lowest, FASTEST_CHANGE], rates),
        at_bound=low | high,
        identified=identified(jacobian(result.params), result.best_fit - cases, model.breaks, days),
        days=days,
        fitted=result.best_fit,
        guess_rmse=float(np.sqrt(np.mean((result.init_fit - cases) ** 2))),
        rmse=float(np.sqrt(np.mean((result.best_fit - cases) ** 2))),
        converged=bool(result.success),
        result=result,
    )


def identified(jacobian: Array, misses: Array, breaks: Sequence[float], days: Array) -> Mask:
    """Whether each mu_i's standard error leaves tau's change over its interval within a factor e.

    That error ignores the correlation of running totals, so the true doubt is larger still.
    """
    sizes = np.linalg.norm(jacobian, axis=0) + 1e-100
    if not np.isfinite(sizes).all():
        return np.zeros(len(breaks), bool)
    _, strengths, directions = np.linalg.svd(jacobian / sizes, full_matrices=False)
    scatter = np.sqrt(misses @ misses / max(len(days) - len(sizes), 1))
    errors = scatter * np.linalg.norm(directions.T / (strengths + 1e-16), axis=1) / sizes
    return np.asarray(errors[: len(breaks)] * np.diff(breaks, append=days[-1]) <= 1)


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
    totals = before + new.cumsum(axis=1)
    curve, upper = reported_curve(fit.siru, fit.days), np.full(len(fit.decay_rates), FASTEST_CHANGE)
    objectives = (against(curve, total) for total in progress(totals, "bootstrap"))
    refits = (
        levenberg_marquardt(each, fit.decay_rates, -upper, upper, relative=1e-5)
        for each in objectives
    )
    return np.array([each.next_values for each in refits])


def reported_curve(siru: PiecewiseSiru, days: Array) -> Objective:
    """From the mu_i to CR on `days`, and its Jacobian.

    Three more values, if given, replace the start: `cases_0`, `log_I_0` and `log_tau_0`.
    """
    times, rows = siru.grid(days)
    design, count = both_ends(siru.exposure(times)), len(siru.breaks)
    unmoved = np.zeros((len(siru.start.state), count))
    with_start = np.concatenate([design, np.broadcast_to([0, 0, 1], (len(design), 2, 3))], axis=2)

    def start_at(values: Array) -> SiruStart:
        return SiruStart.under_way(siru.model, siru.start.day, values[0], *np.exp(values[1:]))

    def curve(values: Array) -> tuple[Array, Array]:
        start, by_state, by_rate = siru.start, unmoved, design
        if len(values) > count:
            start, by_rate = start_at(values[count:]), with_start
            moved = [start_at(values[count:] + step).state for step in np.diag(_STEPS)]
            by_state = np.hstack([unmoved, (moved - start.state).T / _STEPS])
        log_rate = math.log(start.transmission) + design @ values[:count]
        solution = siru.model.solve(start.state, times, log_rate, derivatives=True)
        jacobian = accumulate(solution.sensitivity(by_state, by_rate))[rows]
        if len(values) > count:
            jacobian[:, count] += 1
        return start.cases + accumulate(solution.flows)[rows, 0], jacobian

    return curve


def against(curve: Objective, cases: Array) -> Objective:
    def objective(rates: Array) -> tuple[Array, Array]:
        values, jacobian = curve(rates)
        return values - cases, jacobian

    return objective
