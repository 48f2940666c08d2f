"""The paper's claim that its model projects a week ahead, tried from every start date."""

from dataclasses import replace

import numpy as np

from episur.core.arrays import Array, Mask
from episur.core.errors import InputError
from episur.families.sir_beta import beta_estimates as estimates
from episur.families.sir_beta import beta_proposals as rules
from episur.models.sir_beta import SirBeta
from episur.studies.argentina_beta.records import WeekAhead, WeekAheadScore
from episur.studies.argentina_beta.settings import ProposalSettings


def score_projections(
    active: Array, known: Mask, model: SirBeta, phased_model: SirBeta, settings: ProposalSettings
) -> WeekAhead:
    """Each forecaster's projections of active cases, made from the days up to the start alone.

    Interpolated days are no starts, since they depend on later counts, and no targets.
    """
    ahead = settings.days_ahead
    starts = np.arange(settings.first_start_day, len(active) - ahead)
    starts = starts[known[starts] & known[starts + ahead]]
    if not starts.size:
        raise InputError(
            f"no two days with counts lie {ahead} days apart, so the study argentina-beta cannot "
            "test its projections. Add a file of daily counts.",
            f"data/raw/{settings.data.place}",
        )
    rounds = [_project(active[: start + 1], model, phased_model, settings) for start in starts]
    observed = active[starts + ahead]

    def scored(projected: Array) -> WeekAheadScore:
        errors = np.abs(projected - observed)
        return WeekAheadScore(projected, errors.mean(), (errors / observed).mean())

    forecasters = {}
    for name in rounds[0]:
        projected, fit_errors, unconverged, on_bound = np.array([each[name] for each in rounds]).T
        forecasters[name] = replace(
            scored(projected),
            fit_error=fit_errors.mean(),
            unconverged=int(unconverged.sum()),
            on_bound=int(on_bound.sum()),
        )
    # The median of the hubs' flat baseline, for the level and for its change. The paper's
    # projections are points, whose weighted interval score is their absolute error.
    baselines = {
        "flat": scored(active[starts]),
        "flat_change": scored(np.maximum(2 * active[starts] - active[starts - ahead], 0)),
    }
    return WeekAhead(starts.tolist(), observed, forecasters, baselines)


def _project(
    past: Array, model: SirBeta, phased_model: SirBeta, settings: ProposalSettings
) -> dict[str, tuple[float, float, bool, bool]]:
    """By form: projection, mean error on the last days fitted, not converged, on a bound."""
    ahead, window = settings.days_ahead, settings.window_days
    smoothing = settings.smoothing_days
    # The smoother forgets what lies two of its periods back, and its cost grows as the cube.
    recent = past[-max(round(2 * smoothing), ahead) - 1 :]
    fits = {
        "p1_estimated": estimates.estimate_daily(recent, model, ahead, smoothing_days=smoothing),
        "p2_estimated": estimates.estimate_phased(past, phased_model, ahead),
        "p3_published": estimates.estimate_windowed_start(past, model, ahead, window_days=window),
        "p3_estimated": estimates.estimate_windowed(past, model, ahead, window_days=window),
    }
    runs = {"p1_published": (rules.daily(past, model, ahead), False, False)}
    runs |= {key: (fit.course, not fit.converged, bool(fit.at_bound)) for key, fit in fits.items()}
    return {
        name: (
            course.active[-1],
            np.abs(course.active[-2 * ahead : -ahead] - past[-ahead:]).mean(),
            unconverged,
            on_bound,
        )
        for name, (course, unconverged, on_bound) in runs.items()
    }
