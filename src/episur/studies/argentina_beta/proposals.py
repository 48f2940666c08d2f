"""Each proposal as printed, under the reading that comes nearest, and as estimated."""

import math
from dataclasses import fields, replace

import numpy as np
import pandas as pd

from episur.analyses.follow_ups.beta.forms import (
    fit_daily,
    fit_phased,
    fit_windowed,
    fitted_form,
    form_of,
    phase_parameters,
)
from episur.analyses.follow_ups.beta.result import FILTER_DAYS, Form, filtered
from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.families.sir_beta import beta_estimates as estimates
from episur.families.sir_beta import beta_proposals as rules
from episur.families.sir_beta.beta_models import WindowedBetaModel
from episur.families.sir_beta.beta_phases import Phases, find_phases
from episur.models.sir_beta import SirBeta
from episur.studies.argentina_beta import records
from episur.studies.argentina_beta.series import daily_counts
from episur.studies.argentina_beta.settings import ProposalSettings
from episur.studies.argentina_beta.week_ahead import score_projections
from episur.studies.results import Tables

# Each count is weighted by its own value to the minus this power.
WEIGHTINGS = {"equal": 0, "poisson": 1, "relative": 2}


def analyse(data: Tables, settings: ProposalSettings) -> dict[str, object]:
    counts = daily_counts(data["series"], settings.data)
    if counts["cases"].max() >= settings.population:
        cause = "`population` must exceed the number of cases."
        raise InputError(cause, "config/studies/argentina-beta.yaml")
    model = SirBeta(settings.population, 1 / settings.illness_days)
    phased_model = replace(model, recovery_rate=settings.phases.recovery_rate)
    active, known = counts["active"].to_numpy(), counts["known"].to_numpy()
    return {
        "active": records.ActiveCases(
            active,
            counts["same_day"].to_numpy(),
            filled_days=np.flatnonzero(~known).tolist(),
            cases=counts["cases"].iloc[-1],
            removal_rate=np.ptp(counts["removed"]) / np.trapezoid(active),
        ),
        "proposal1": _daily(active, model, settings),
        "proposal2": _phased(active, counts["removed"], phased_model, settings),
        "proposal3": _windowed(active, model, settings),
        "week-ahead": score_projections(active, known, model, phased_model, settings),
    }


def _daily(active: Array, model: SirBeta, settings: ProposalSettings) -> records.DailyProposal:
    ahead, gamma = settings.days_ahead, model.recovery_rate

    def held_as_steps(rates: Array) -> Form:
        return form_of(rules.simulate(model, active[0], np.pad(rates, (0, ahead), "edge")), active)

    knots = rules.daily_rates(active, gamma)
    readings = {
        "printed": held_as_steps(np.log(active[1:]) - np.log(active[:-1] + gamma)),
        "forward": held_as_steps(knots[1:]),
        "published": form_of(rules.daily(active, model, ahead), active),
    }
    estimated = fit_daily(active, model, ahead, settings.smoothing_days)
    rates = np.pad(knots, (0, ahead), "edge")
    return records.DailyProposal(gamma, readings, estimated, rates)


def _phased(
    active: Array, removed: pd.Series, model: SirBeta, settings: ProposalSettings
) -> records.PhasedProposal:
    stated, ahead, gamma = settings.phases, settings.days_ahead, model.recovery_rate
    shape = {each.name: getattr(stated, each.name) for each in fields(Phases)[2:]}
    printed = Phases(active[0], stated.first_rate - gamma, **shape)
    # The Nβ₀ and t₂ at which Table 1's own pieces meet.
    growth = math.log(stated.line_level / active[0]) / stated.line_start
    joined = replace(printed, growth=growth, parabola_start=stated.meeting_day)
    refitted = _refit(active, stated.line_start, stated.parabola_start)
    estimated, found = fit_phased(active, model, ahead)
    given = {"printed": printed, "published": joined, "refitted": refitted}
    versions = {name: phase_parameters(each, gamma) for name, each in given.items()}

    def solved(phases: Phases) -> Form:
        first, second = removed.iloc[[phases.line_start, phases.parabola_start]]
        return form_of(
            rules.phased(phases, model, len(active) - 1 + ahead, (first, second)), active
        )

    days = np.arange(len(active), dtype=float)
    return records.PhasedProposal(
        gamma,
        readings={
            "printed": solved(printed),
            "joined_day": solved(replace(printed, parabola_start=joined.parabola_start)),
            "joined_rate": solved(replace(printed, growth=joined.growth)),
            "published": solved(joined),
        },
        estimated=estimated,
        phases=records.PhaseVersions(**versions, estimated=found.parameters),
        curves={"published": joined.active(days), "estimated": found.curve},
        filter_days=FILTER_DAYS,
        filtered_rates=filtered(rules.daily_rates(active, gamma)),
        phase_days={key: find_phases(active, active**-p)[0] for key, p in WEIGHTINGS.items()},
    )


def _refit(active: Array, t1: int, t2: int) -> Phases:
    """Eqs. 9 and 10 by least squares, each piece passing through the count of its first day."""
    line, parabola = active[t1 : t2 + 1] - active[t1], active[t2:] - active[t2]
    t, u = np.arange(len(line)), np.arange(len(parabola))
    b, a = np.linalg.lstsq(np.column_stack([u, u**2]), parabola)[0]
    growth = math.log(active[t1] / active[0]) / t1
    return Phases(active[0], growth, t1, active[t1], t @ line / (t @ t), t2, active[t2], b, a)


def _windowed(
    active: Array, model: SirBeta, settings: ProposalSettings
) -> records.WindowedProposal:
    days, arguments = settings.window_days, (active, model, settings.days_ahead)
    windowed = WindowedBetaModel(**vars(model), window_days=days)
    params = estimates.with_published_rates(windowed, active)
    started = estimates.fit_by_lmfit(windowed, active, settings.days_ahead, params)
    return records.WindowedProposal(
        model.recovery_rate,
        readings={
            "printed": form_of(rules.windowed(*arguments, window_days=days), active),
            "published": fitted_form(started, active),
        },
        estimated=fit_windowed(*arguments, days),
        window_starts=rules.window_starts(len(active), days).tolist(),
        slopes=rules.window_slopes(active, days),
    )
