"""Each proposal fitted by lmfit from its guess, as a record, for the study and for follow-ups."""

from dataclasses import fields, replace

import numpy as np

from episur.analyses.follow_ups.beta.result import (
    Convergence,
    EstimatedPhases,
    Form,
    PhaseParameters,
)
from episur.core.arrays import Array
from episur.families.sir_beta.beta_estimates import (
    ProposalFit,
    cramped_phases,
    estimate_daily,
    fit_by_lmfit,
)
from episur.families.sir_beta.beta_models import DailyBetaModel, PhasedBetaModel, WindowedBetaModel
from episur.families.sir_beta.beta_phases import Phases
from episur.families.sir_beta.beta_proposals import SirBetaCourse, mean_absolute_deviation
from episur.models.sir_beta import SirBeta

# Proposal 1 has a parameter a day, and each of lmfit's steps costs their cube. Past this many days
# our own optimiser, whose steps are much cheaper, goes first.
_MOST_DAYS_FROM_GUESS = 250


def form_of(course: SirBetaCourse, active: Array) -> Form:
    meda = mean_absolute_deviation(active, course)
    cases = course.model.population - course.susceptible[len(active) - 1]
    return Form(
        meda, course.active, course.rates, course.reproduction_number, cases, course.floored
    )


def fitted_form(fit: ProposalFit, active: Array) -> Form:
    state = Convergence(fit.parameters, fit.converged, fit.at_bound, fit.undetermined, fit.costs)
    return replace(form_of(fit.course, active), fit=state)


def phase_parameters(phases: Phases, recovery_rate: float) -> PhaseParameters:
    shape = {each.name: getattr(phases, each.name) for each in fields(PhaseParameters)[1:]}
    # lmfit holds even whole days as floats.
    shape |= {name: round(shape[name]) for name in ("line_start", "parabola_start")}
    return PhaseParameters(phases.growth + recovery_rate, **shape)


def fit_daily(active: Array, sir: SirBeta, ahead: int, smoothing_days: float) -> Form:
    if len(active) > _MOST_DAYS_FROM_GUESS:
        return fitted_form(
            estimate_daily(active, sir, ahead, smoothing_days=smoothing_days), active
        )
    model = DailyBetaModel(**vars(sir), smoothing_days=smoothing_days)
    return fitted_form(fit_by_lmfit(model, active, ahead, model.guess(active)), active)


def fit_phased(
    active: Array, sir: SirBeta, ahead: int, starts: tuple[int, int] | None = None
) -> tuple[Form, EstimatedPhases]:
    """`starts` are the days t₁ and t₂. By default they are searched for."""
    model = PhasedBetaModel(**vars(sir))
    fit = fit_by_lmfit(model, active, ahead, model.guess(active, starts=starts))
    fit = fit if starts else cramped_phases(fit, len(active))
    assert fit.phases
    curve = fit.phases.active(np.arange(len(active), dtype=float))
    parameters = phase_parameters(fit.phases, sir.recovery_rate)
    return fitted_form(fit, active), EstimatedPhases(sir.recovery_rate, parameters, curve)


def fit_windowed(active: Array, sir: SirBeta, ahead: int, window_days: int) -> Form:
    model = WindowedBetaModel(**vars(sir), window_days=window_days)
    return fitted_form(fit_by_lmfit(model, active, ahead, model.guess(active)), active)
