"""Fits of the three proposals, with what is doubtful about each.

`fit_by_lmfit` is for fits that are reported. Forecasts and tests of projections refit by the
hundred, so the `estimate_` functions reach the same optimum with our own optimiser.
"""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from episur.core.arrays import Array
from episur.families.sir_beta import beta_proposals as proposals
from episur.families.sir_beta.beta_models import (
    DailyBetaModel,
    PhasedBetaModel,
    ProposalGuess,
    ProposalModel,
    WindowedBetaModel,
)
from episur.families.sir_beta.beta_phases import SHORTEST_PHASE, Phases, find_phases
from episur.families.sir_beta.beta_proposals import SirBetaCourse
from episur.inference.optimiser import levenberg_marquardt
from episur.inference.refinement import refine_with_lmfit
from episur.models.sir_beta import SirBeta

# lmfit's `least_squares` stays strictly inside its bounds, so this near counts as on one.
_NEAR_BOUND = 1e-7


@dataclass(frozen=True)
class ProposalFit:
    """A fitted proposal. `phases` is set by proposal 2 alone.

    `at_bound` names the parameters that sit on a bound. `undetermined` names those whose standard
    error exceeds their size (1 for a logarithm) even if errors are taken to be independent.
    `costs` are the sums of squares at the guess and at the fit, where lmfit did all the work.
    """

    course: SirBetaCourse
    parameters: dict[str, float]
    converged: bool
    at_bound: list[str]
    undetermined: list[str]
    phases: Phases | None = None
    costs: tuple[float, float] | None = None


def fit_by_lmfit(model: ProposalModel, active: Array, ahead: int, params: Any) -> ProposalFit:
    """`model.fit` from `params`, which are the model's `guess`, with any of them fixed."""
    result = model.fit(active, params)
    fit = _describe(model, result.params, bool(result.success), len(active) - 1 + ahead)
    guessed = model._residual(params, active, None)
    return replace(fit, costs=(float(guessed @ guessed), float(result.chisqr)))


def with_published_rates(model: WindowedBetaModel, active: Array) -> Any:
    """Proposal 3's parameters: the rates fixed by the paper's rule, and the first count free."""
    params, first = model.guess(active), _first_count(model, active)
    params["log_initial"].value = first.values[0]
    for name, rate in first.held.items():
        params[name].set(value=rate, min=-np.inf, vary=False)
    return params


def cramped_phases(fit: ProposalFit, days: int) -> ProposalFit:
    """Count a day found by search as on a bound, if a phase beside it is as short as can be."""
    assert fit.phases
    edges = [0, fit.phases.line_start, fit.phases.parabola_start, days - 1]
    before, between, after = np.diff(edges) == SHORTEST_PHASE
    cramped = {"line_start": before or between, "parabola_start": between or after}
    return replace(fit, at_bound=fit.at_bound + [name for name in cramped if cramped[name]])


def estimate_daily(
    active: Array, model: SirBeta, ahead: int = 0, *, smoothing_days: float = 14
) -> ProposalFit:
    """Proposal 1: one rate per day, then held at the last."""
    daily = DailyBetaModel(**vars(model), smoothing_days=smoothing_days)
    return _estimate(daily, daily.first_guess(active, is_depleting=False), active, ahead)


def estimate_phased(active: Array, model: SirBeta, ahead: int = 0) -> ProposalFit:
    """Proposal 2: a continuous curve, and the two days on which its phases change."""
    phased = PhasedBetaModel(**vars(model))
    proposals.check_active(active, model, phased.FEWEST_DAYS)
    first = phased.bounded(active, *find_phases(active, 1 / active))
    return cramped_phases(_estimate(phased, first, active, ahead), len(active))


def estimate_windowed(
    active: Array, model: SirBeta, ahead: int = 0, *, window_days: int = 8
) -> ProposalFit:
    """Proposal 3: the first count and every window's rate, fitted together."""
    windowed = WindowedBetaModel(**vars(model), window_days=window_days)
    return _estimate(windowed, windowed.first_guess(active, is_depleting=False), active, ahead)


def estimate_windowed_start(
    active: Array, model: SirBeta, ahead: int = 0, *, window_days: int = 8
) -> ProposalFit:
    """Proposal 3 with its published rates, and only the first count fitted."""
    windowed = WindowedBetaModel(**vars(model), window_days=window_days)
    return _estimate(windowed, _first_count(windowed, active), active, ahead)


def _first_count(model: WindowedBetaModel, active: Array) -> ProposalGuess:
    literal = proposals.windowed(active, model.sir, window_days=model.window_days)
    start = math.log(active[0]) + np.average(np.log(active / literal.active), weights=active)
    rates = proposals.window_slopes(active, model.window_days) + model.sir.recovery_rate
    bounds = np.array([-np.inf]), np.log([model.sir.at_risk])
    held = {f"rate_{k}": rate for k, rate in enumerate(rates.tolist())}
    return ProposalGuess(["log_initial"], np.array([start]), *bounds, held)


def _estimate(model: ProposalModel, first: ProposalGuess, active: Array, ahead: int) -> ProposalFit:
    values = dict(zip(first.names, first.values, strict=True)) | dict(first.held)
    whole = model.objective(active, values, None)
    rest = [values[name] for name in model.names(values)[len(first.names) :]]

    def partial(point: Array) -> tuple[Array, Array]:
        residuals, jacobian = whole(np.append(point, rest))
        return residuals, jacobian[:, : len(point)]

    objective, bounds = partial if rest else whole, (first.lower, first.upper)
    near = levenberg_marquardt(objective, first.values, *bounds, evaluations=300)
    optimum, result = refine_with_lmfit(objective, first.names, near.values, *bounds)
    errors = np.array([result.params[name].stderr for name in first.names], float)
    found = replace(first, values=optimum.values)
    return _summary(model, found, errors, optimum.converged, len(active) - 1 + ahead)


def _describe(model: ProposalModel, params: Any, converged: bool, days: int) -> ProposalFit:
    free = [each for each in params.values() if each.vary]
    values, lower, upper, errors = np.array(
        [(each.value, each.min, each.max, each.stderr) for each in free], float
    ).T
    values = np.where(values - lower < _NEAR_BOUND, lower, values)
    values = np.where(upper - values < _NEAR_BOUND, upper, values)
    held = {name: each.value for name, each in params.items() if not each.vary}
    found = ProposalGuess([each.name for each in free], values, lower, upper, held)
    return _summary(model, found, errors, converged, days)


def _summary(
    model: ProposalModel, found: ProposalGuess, errors: Array, converged: bool, days: int
) -> ProposalFit:
    names = np.array(found.names)
    on_bound = (found.values <= found.lower) | (found.values >= found.upper)
    sizes = np.where(names == "log_initial", 1, np.abs(found.values))
    fitted = dict(zip(found.names, found.values.tolist(), strict=True))
    values = fitted | dict(found.held)
    phases = model.phases(values) if isinstance(model, PhasedBetaModel) else None
    return ProposalFit(
        course=model.course(values, days),
        parameters=values if phases else fitted,
        converged=converged,
        at_bound=names[on_bound].tolist(),
        undetermined=names[~on_bound & ~(errors <= sizes)].tolist(),
        phases=phases,
    )
