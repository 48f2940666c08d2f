"""The paper's figures and tables for its three proposals on any place and dates."""

import datetime as dt
from collections.abc import Sequence
from functools import partial

import pandas as pd

from episur.analyses.follow_ups.beta.result import FILTER_DAYS, BetaFollowUp, filtered
from episur.analyses.follow_ups.beta.settings import BetaSettings
from episur.core.text import Sentence, Text
from episur.studies.argentina_beta.drawings import FIGURES, ProposalsView
from episur.studies.argentina_beta.settings import TABLE3_DAYS
from episur.studies.argentina_beta.tables import estimate_row, is_identified
from episur.studies.presentation import Presentation

# The paper's Table 2 has day 15, every 30th day, and the last.
_FIRST_CHECKPOINT, _BETWEEN_CHECKPOINTS = 15, 30


def present(result: BetaFollowUp, settings: BetaSettings, place: str, text: Text) -> Presentation:
    view, found = _view(result, settings), result.proposals
    variants = {
        name: [f"proposal{number}" for number in numbers if number in view.forms]
        for name, (_, numbers) in FIGURES.items()
        if view.phases or numbers != (2,)
    }
    values = vars(settings) | {
        "active": text(f"follow_up.active.{found.source}"),
        "days": len(view.active),
        "filter_days": FILTER_DAYS,
        "phases": view.phases,
        "phase_rate": view.recovery_rates.get(2),
    }
    values = {key: each for key, each in values.items() if key not in ("first", "last")}
    return Presentation(
        _tables(result, view),
        {name: partial(FIGURES[name][0], view, text) for name in variants},
        _numbers(result, view),
        values,
        variants,
        left_out=[] if view.phases else [Sentence("follow_up.no_phases")],
    )


def _view(result: BetaFollowUp, settings: BetaSettings) -> ProposalsView:
    found, gamma = result.proposals, 1 / settings.illness_days
    forms = {int(variant[-1]): form for variant, form in found.forms.items()}
    starts, phases = found.window_starts, found.phases
    by_window = pd.Series(found.slopes, starts).reindex(range(len(found.active))).ffill()
    observed = {1: found.daily_growth + gamma, 3: by_window.to_numpy() + gamma}
    rates = {number: {"observed": each} for number, each in observed.items()}
    recovery_rates = {1: gamma, 3: gamma} | ({2: phases.recovery_rate} if phases else {})
    return ProposalsView(
        first=found.first,
        active=found.active,
        days_ahead=settings.days_ahead,
        forms={number: {"estimated": form} for number, form in forms.items()},
        rates={n: rates.get(n, {}) | {"estimated": form.rates} for n, form in forms.items()},
        recovery_rates=recovery_rates,
        labels={("fig1", "observed"): "daily_growth", ("fig7", "observed"): "window_growth"}
        | {(name, "data"): f"data_{found.source}" for name in FIGURES},
        phases=phases.parameters if phases else None,
        phase_curves={"estimated": phases.curve} if phases else {},
        filtered_rates=filtered(found.daily_growth + recovery_rates.get(2, gamma)),
        window_starts=starts,
        slopes=found.slopes,
    )


def _tables(result: BetaFollowUp, view: ProposalsView) -> dict[str, pd.DataFrame]:
    last, forms = view.last_day, {n: each["estimated"] for n, each in view.forms.items()}

    def on_days(days: Sequence[int], numbers: Sequence[int]) -> pd.DataFrame:
        table = pd.DataFrame({"day": days, "date": view.dates(list(days))})
        if days[-1] <= last:
            table["active"] = view.active.take(days)
        return table.assign(**{f"p{n}_estimated": forms[n].active.take(days) for n in numbers})

    regular = [_FIRST_CHECKPOINT, *range(_BETWEEN_CHECKPOINTS, last, _BETWEEN_CHECKPOINTS)]
    starts = list(view.window_starts)
    tables = {
        "checkpoints": on_days([*(day for day in regular if day < last), last], [3]),
        "last-days": on_days(range(last + 1)[-len(TABLE3_DAYS) :], list(forms)),
        "meda": pd.DataFrame(
            {"proposal": n, "meda": form.meda, "flagged": bool(result.flagged[f"proposal{n}"])}
            for n, form in forms.items()
        ),
        "estimates": pd.DataFrame(
            estimate_row(f"p{n}_estimated", form, last) for n, form in forms.items()
        ),
        "windows": pd.DataFrame(
            {"day": starts, "date": view.dates(starts), "slope": view.slopes}
            | {"estimated_rate": forms[3].rates[starts], "identified": is_identified(forms[3])}
        ),
        "projections": on_days(range(last + 1, last + 1 + view.days_ahead), list(forms)),
    }
    if not view.phases:
        return tables
    phases = pd.DataFrame({"estimated": vars(view.phases)}).reset_index(names="parameter")
    return {"phases": phases} | tables


def _numbers(result: BetaFollowUp, view: ProposalsView) -> dict[str, float | dt.date | str]:
    forms = result.proposals.forms
    numbers: dict[str, float | dt.date | str] = {
        "last_active": view.active[-1],
        "best_proposal": int(min(forms, key=lambda variant: forms[variant].meda)[-1]),
    }
    for variant, form in forms.items():
        numbers[f"last_reproduction_number_{variant}"] = form.reproduction_number[view.last_day - 1]
        numbers[f"projected_active_{variant}"] = form.active[-1]
    for name in ("line_start", "parabola_start") if view.phases else ():
        day = getattr(view.phases, name)
        numbers |= {name: view.first + dt.timedelta(day), f"{name}_day": day}
    return numbers
