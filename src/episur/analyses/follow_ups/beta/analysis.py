"""Fit the three proposals to one place's active cases, and say what is doubtful about each."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from episur.analyses.context import Context
from episur.analyses.follow_ups.beta.active import ActiveSeries, active_cases
from episur.analyses.follow_ups.beta.forms import fit_daily, fit_phased, fit_windowed
from episur.analyses.follow_ups.beta.result import (
    BetaFollowUp,
    EstimatedPhases,
    EstimatedProposals,
    Form,
)
from episur.analyses.follow_ups.beta.settings import CASES, PHASE_RECOVERY_RATE, BetaSettings
from episur.analyses.follow_ups.result import errors_of, straying
from episur.analyses.follow_ups.wording import cannot_fit
from episur.core.arrays import Array
from episur.core.text import Sentence
from episur.data.series import Series
from episur.families.sir_beta import beta_proposals as rules
from episur.families.sir_beta.beta_models import PhasedBetaModel
from episur.models.sir_beta import SirBeta

# A day with no active case has no logarithm, and is fitted as half a case.
_LEAST_ACTIVE = 0.5
# Stands in for an unknown population: no epidemic uses up its susceptibles.
_VAST_POPULATION = 1e13
# Proposal 1 has a parameter a day, so its cost grows as the cube of the days.
_MOST_DAYS = 1500
_SYMBOLS = {
    "log_initial": "I₀",
    "growth": "Nβ₀",
    "line_start": "t₁",
    "line_level": "I₁",
    "line_slope": "m",
    "parabola_start": "t₂",
    "parabola_slope": "b",
    "curvature": "a",
}


def analyse(series: Series, context: Context) -> BetaFollowUp:
    settings: BetaSettings = context.settings
    found = active_cases(series, context.dataset, settings)
    dates, observed = found.active.index, found.active.to_numpy(float)
    if len(dates) > _MOST_DAYS:
        raise cannot_fit("beta", "too_long", found=len(dates), most=_MOST_DAYS)
    active, ahead = np.maximum(observed, _LEAST_ACTIVE), settings.days_ahead
    sir, notes = _model(found, context.dataset.population_of(series.key), settings)
    if empty := int((observed < _LEAST_ACTIVE).sum()):
        notes.append(Sentence("no_active", {"count": empty}))
    if found.source == CASES and settings.phase_recovery_rate is None:
        # The estimate of active cases assumes this rate.
        settings = replace(settings, phase_recovery_rate=sir.recovery_rate)

    forms, phases = {"proposal1": fit_daily(active, sir, ahead, settings.smoothing_days)}, None
    if settings.breaks or len(active) >= PhasedBetaModel.FEWEST_DAYS:
        forms["proposal2"], phases = _phased(active, dates, sir, settings)
        notes += _phase_notes(phases, dates, settings)
    else:
        notes.append(Sentence("phases.too_short", {"least": PhasedBetaModel.FEWEST_DAYS}))
    forms["proposal3"] = fit_windowed(active, sir, ahead, settings.window_days)

    curves = pd.concat(
        pd.DataFrame(
            {"variant": name, "date": dates, "observed": observed}
            | {"fitted": form.active[: len(dates)]}
        )
        for name, form in forms.items()
    ).reset_index(drop=True)
    warnings = straying(curves, cumulative=False)
    for name, form in forms.items():
        warnings += _doubts(name, form, dates, settings.window_days if name == "proposal3" else 1)
    proposals = EstimatedProposals(
        dates[0].date(),
        found.source,
        observed,
        forms,
        phases,
        daily_growth=rules.daily_rates(active, 0),
        window_starts=rules.window_starts(len(active), settings.window_days).tolist(),
        slopes=rules.window_slopes(active, settings.window_days),
    )
    return BetaFollowUp(curves, errors_of(curves), notes, warnings, proposals)


def _model(
    found: ActiveSeries, population: float | None, settings: BetaSettings
) -> tuple[SirBeta, list[Sentence]]:
    """SIR with proposals 1 and 3's γ and the starting state, and the notes so far."""
    notes, cases = [*found.notes], found.removed + float(found.active.max())
    if population is None:
        notes.append(Sentence("no_population"))
    elif population <= max(cases, 1):
        raise cannot_fit("beta", "small_population", population=population, cases=cases)
    if found.removed >= 1:
        notes.append(Sentence("under_way", {"removed": found.removed}))
    return SirBeta(population or _VAST_POPULATION, 1 / settings.illness_days, found.removed), notes


def _phased(
    active: Array, dates: pd.DatetimeIndex, sir: SirBeta, settings: BetaSettings
) -> tuple[Form, EstimatedPhases]:
    """Proposal 2. Active cases cannot fall faster than γ, so the default γ gives way if they do."""
    starts, rate = _given_starts(dates, settings), settings.phase_recovery_rate
    slow = replace(sir, recovery_rate=rate or PHASE_RECOVERY_RATE)
    form, phases = fit_phased(active, slow, settings.days_ahead, starts)
    assert form.fit
    is_held_back = "growth" in form.fit.at_bound or _floored(form, len(active))
    if rate is None and is_held_back and sir.recovery_rate > slow.recovery_rate:
        return fit_phased(active, sir, settings.days_ahead, starts)
    return form, phases


def _given_starts(dates: pd.DatetimeIndex, settings: BetaSettings) -> tuple[int, int] | None:
    if not settings.breaks:
        return None
    t1, t2 = ((pd.Timestamp(day) - dates[0]).days for day in settings.breaks)
    if t1 < 1 or t2 > len(dates) - 3:
        raise cannot_fit("beta", "breaks_outside", **_span(dates, [1, len(dates) - 3]))
    return t1, t2


def _phase_notes(
    phases: EstimatedPhases, dates: pd.DatetimeIndex, settings: BetaSettings
) -> list[Sentence]:
    starts = _span(dates, [phases.parameters.line_start, phases.parameters.parabola_start])
    notes = [Sentence("phases.given" if settings.breaks else "phases.estimated", starts)]
    if phases.recovery_rate != (settings.phase_recovery_rate or PHASE_RECOVERY_RATE):
        rates = {"usual": PHASE_RECOVERY_RATE, "days": settings.illness_days}
        notes.append(Sentence("phases.faster", rates))
    return notes


def _doubts(variant: str, form: Form, dates: pd.DatetimeIndex, step: int) -> list[Sentence]:
    """Why a fit is not to be trusted, beside straying. Rate k starts on day k × `step`."""
    assert form.fit
    found: list[tuple[str, dict[str, object]]] = [] if form.fit.converged else [("unconverged", {})]
    for fault in ("at_bound", "undetermined"):
        names = getattr(form.fit, fault)
        if symbols := [_SYMBOLS[name] for name in names if name in _SYMBOLS]:
            found.append((f"{fault}.named", {"names": symbols}))
        if days := [
            step * int(name.removeprefix("rate_")) for name in names if name not in _SYMBOLS
        ]:
            span = _span(dates, [days[0], min(days[-1] + step, len(dates) - 1)])
            found.append((f"{fault}.rates", {"count": len(days), **span}))
    if floored := _floored(form, len(dates)):
        found.append(("floored", {"count": len(floored), **_span(dates, floored)}))
    return [Sentence(key, {"variant": variant, **values}) for key, values in found]


def _floored(form: Form, days: int) -> list[int]:
    return [day for day in form.floored_days if day < days - 1]


def _span(dates: pd.DatetimeIndex, days: Sequence[int]) -> dict[str, str]:
    return {"first": str(dates[days[0]].date()), "last": str(dates[days[-1]].date())}
