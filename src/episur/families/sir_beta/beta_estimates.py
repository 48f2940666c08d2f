"""The three proposals of `beta_proposals`, with their parameters estimated through lmfit.

Least squares on a stock of active cases has dependent errors, so no interval is offered.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from lmfit.minimizer import MinimizerResult

from episur.core.arrays import Array, Integers
from episur.families.sir_beta import beta_proposals as proposals
from episur.families.sir_beta.beta_phases import SHORTEST_PHASE, Phases, find_phases
from episur.families.sir_beta.beta_proposals import LEAST_RATE, SirBetaCourse
from episur.inference.optimiser import Objective, Optimum, levenberg_marquardt
from episur.inference.refinement import refine_with_lmfit
from episur.models.sir_beta import SirBeta

# Nβ per day. No epidemic comes near it.
_GREATEST_RATE = 10.0


@dataclass(frozen=True)
class ProposalFit:
    """A fitted proposal. `phases` is set by proposal 2 alone.

    `at_bound` names the parameters that sit on a bound. `undetermined` names those whose standard
    error exceeds their size (1 for a logarithm) even if errors are taken to be independent.
    """

    course: SirBetaCourse
    parameters: dict[str, float]
    converged: bool
    at_bound: list[str]
    undetermined: list[str]
    result: MinimizerResult
    phases: Phases | None = None


def estimate_daily(
    active: Array, model: SirBeta, ahead: int = 0, *, smoothing_days: float = 14
) -> ProposalFit:
    """Proposal 1: one rate per day, fitted to log active cases, then held at the last.

    Left free, the rates would only copy the data. So their daily changes are penalised, with the
    weight that halves a cycle of `smoothing_days` and all but removes faster ones.
    """
    proposals.check_active(active, model, 3)
    steps, observed = len(active) - 1, np.log(active)
    roughness = np.diff(np.eye(steps + 1)[1:], axis=0)
    roughness /= (2 * math.sin(math.pi / smoothing_days)) ** 2

    def objective(values: Array) -> tuple[Array, Array]:
        fitted, slopes = _active_and_slopes(model, values, np.arange(steps))
        residuals = np.concatenate([np.log(fitted) - observed, roughness @ values])
        return residuals, np.vstack([slopes / fitted[:, None], roughness])

    rates = np.diff(observed) + model.recovery_rate
    which = np.minimum(np.arange(steps + ahead), steps - 1)
    return _fit_rates(objective, model, active[0], rates, which)


def estimate_windowed(
    active: Array, model: SirBeta, ahead: int = 0, *, window_days: int = 8
) -> ProposalFit:
    """Proposal 3: the first count and every window's rate, fitted together to active cases."""
    proposals.check_active(active, model, 3)
    which = proposals.window_of_day(len(active), window_days, ahead)

    def objective(values: Array) -> tuple[Array, Array]:
        fitted, slopes = _active_and_slopes(model, values, which[: len(active) - 1])
        return fitted - active, slopes

    # Chords between the windows' ends start the curve on the data, as regression slopes do not.
    growth = np.bincount(which[: len(active) - 1], np.diff(np.log(active)))
    rates = growth / np.bincount(which[: len(active) - 1]) + model.recovery_rate
    return _fit_rates(objective, model, active[0], rates, which)


def estimate_windowed_start(
    active: Array, model: SirBeta, ahead: int = 0, *, window_days: int = 8
) -> ProposalFit:
    """Proposal 3 with its published rates, and only the first count fitted to active cases."""
    literal = proposals.windowed(active, model, window_days=window_days)
    days = np.arange(len(literal.rates))

    def objective(values: Array) -> tuple[Array, Array]:
        fitted, slopes = _active_and_slopes(model, np.append(values, literal.rates), days)
        return fitted - active, slopes[:, :1]

    start = math.log(active[0]) + np.average(np.log(active / literal.active), weights=active)
    bounds = np.array([-np.inf]), np.log([model.population])
    optimum, result = _minimise(objective, ["log_initial"], np.array([start]), *bounds)
    initial = math.exp(optimum.values[0])
    course = proposals.windowed(active, model, ahead, window_days=window_days, initial=initial)
    return _estimate(course, optimum, result, bounds, sizes=np.ones(1))


def estimate_phased(active: Array, model: SirBeta, ahead: int = 0) -> ProposalFit:
    """Proposal 2: a continuous curve, and the two days on which its phases change.

    Each count has a weight of 1/count, as for Poisson errors. With equal weights the small
    counts of the first phase would have no say in where it ends.
    """
    proposals.check_active(active, model, 3 * SHORTEST_PHASE + 1)
    (t1, t2), start = find_phases(active, 1 / active)
    days, scale = np.arange(len(active)), np.sqrt(active)
    early, late = np.minimum(days - t1, 0), np.maximum(days - t2, 0)
    polynomial = np.column_stack([np.clip(days - t1, 0, t2 - t1), late, late**2])

    def objective(values: Array) -> tuple[Array, Array]:
        level, shape = values[0], np.exp(values[1] * early)
        fitted = level * shape + polynomial @ values[2:]
        slopes = np.column_stack([shape, level * early * shape, polynomial])
        return (fitted - active) / scale, slopes / scale[:, None]

    names = ["line_level", "growth", "line_slope", "parabola_slope", "curvature"]
    lower = np.array([active.min() / 100, -model.recovery_rate, -np.inf, -np.inf, -np.inf])
    upper = np.array([model.population, _GREATEST_RATE, np.inf, np.inf, np.inf])
    optimum, result = _minimise(objective, names, start, lower, upper)
    phases = Phases.joined((t1, t2), optimum.values)
    course = proposals.phased(phases, model, len(active) - 1 + ahead)
    estimate = _estimate(course, optimum, result, (lower, upper), np.abs(optimum.values))
    before, between, after = np.diff([0, t1, t2, len(active) - 1]) == SHORTEST_PHASE
    cramped = {"line_start": before or between, "parabola_start": between or after}
    return replace(
        estimate,
        parameters=estimate.parameters | {"line_start": t1, "parabola_start": t2},
        at_bound=estimate.at_bound + [name for name in cramped if cramped[name]],
        phases=phases,
    )


def _active_and_slopes(model: SirBeta, values: Array, which: Integers) -> tuple[Array, Array]:
    """Active cases and their Jacobian by `values`, (log I₀, rates). Day i has rate `which[i]`."""
    initial, rates = np.exp(values[0]), np.maximum(values[1:][which], LEAST_RATE)
    solution = proposals.solve(model, initial, rates, derivatives=True)
    first = np.zeros((2, len(values)))
    first[:, 0] = -initial, initial
    log_rates = np.zeros((len(rates), 2, len(values)))
    log_rates[np.arange(len(rates)), :, which + 1] = 1 / rates[:, None]
    # `sensitivity` follows the row after the compartments, so I is put in the tally's place.
    following = replace(solution, steps=np.ascontiguousarray(solution.steps[:, [0, 1, 1]]))
    return solution.states[:, 1], np.vstack([first[1], following.sensitivity(first, log_rates)])


def _fit_rates(
    objective: Objective, model: SirBeta, initial: float, rates: Array, which: Integers
) -> ProposalFit:
    names = ["log_initial", *(f"rate_{k}" for k in range(len(rates)))]
    lower = np.append(-np.inf, np.zeros(len(rates)))
    upper = np.append(math.log(model.population), np.full(len(rates), _GREATEST_RATE))
    optimum, result = _minimise(objective, names, np.append(math.log(initial), rates), lower, upper)
    course = proposals.simulate(model, math.exp(optimum.values[0]), optimum.values[1:][which])
    return _estimate(course, optimum, result, (lower, upper), np.append(1, optimum.values[1:]))


def _minimise(
    objective: Objective, names: Sequence[str], start: Array, lower: Array, upper: Array
) -> tuple[Optimum, MinimizerResult]:
    near = levenberg_marquardt(objective, start, lower, upper, evaluations=300)
    return refine_with_lmfit(objective, names, near.values, lower, upper)


def _estimate(
    course: SirBetaCourse,
    optimum: Optimum,
    result: MinimizerResult,
    bounds: tuple[Array, Array],
    sizes: Array,
) -> ProposalFit:
    names = np.array(list(result.params))
    held = (optimum.values <= bounds[0]) | (optimum.values >= bounds[1])
    errors = np.array([result.params[name].stderr for name in names], float)
    return ProposalFit(
        course=course,
        parameters=dict(zip(names.tolist(), optimum.values.tolist(), strict=True)),
        converged=optimum.converged,
        at_bound=names[held].tolist(),
        undetermined=names[~held & ~(errors <= sizes)].tolist(),
        result=result,
    )
