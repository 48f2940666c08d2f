"""Sums of exponentials on any place and dates."""

import pandas as pd

from episur.analyses.context import Context
from episur.analyses.follow_ups.exponentials.counts import reports_needed
from episur.analyses.follow_ups.exponentials.method import MethodPlan, fit_method
from episur.analyses.follow_ups.exponentials.records import MethodFits
from episur.analyses.follow_ups.exponentials.result import ExponentialsFollowUp
from episur.analyses.follow_ups.exponentials.settings import ExponentialsSettings
from episur.analyses.follow_ups.result import errors_of
from episur.analyses.follow_ups.window import running_totals, window_of
from episur.core.text import Sentence
from episur.data.series import Series
from episur.families.exponentials import MAX_TERMS

# A window starts mid-epidemic if more than this share of its last total came before it.
_EARLIER_SHARE = 0.05


def analyse(series: Series, context: Context) -> ExponentialsFollowUp:
    settings: ExponentialsSettings = context.settings
    totals = running_totals(series)
    cases = window_of(totals, settings, reports_needed(MAX_TERMS)).asfreq("D").astype(float)
    # If the data themselves start mid-epidemic, their first total is all that is known of it.
    earlier = float(totals[: cases.index[0]].iloc[-2:].iloc[0])
    plan = MethodPlan(
        place=series.place,
        days=len(cases),
        fitted_days=settings.fitted_days or max(len(cases) - settings.holdout_days, 0),
        predicted_days=settings.holdout_days,
        level=settings.level,
        # The seed only places the starting rates, which are the same for every series.
        seed=context.seed,
        with_delay=earlier <= _EARLIER_SHARE * cases.iloc[-1],
    )
    fits = fit_method({"cases": cases, **_other_series(cases, series, context)}, plan)
    curves = pd.concat(
        pd.DataFrame(fit.curve).assign(variant=f"k{terms}") for terms, fit in fits.sums.items()
    )
    curves = curves[["variant", "date", "observed", "fitted"]].dropna(ignore_index=True)
    return ExponentialsFollowUp(
        curves=curves,
        errors=errors_of(curves),
        notes=_notes(fits, settings, plan, earlier),
        warnings=[flag for fit in fits.sums.values() for flag in fit.flags],
        fits=fits,
        preferred_terms=settings.terms or fits.chosen_terms,
    )


def _other_series(cases: pd.Series, series: Series, context: Context) -> dict[str, pd.Series]:
    """Positive tests and active cases on the days of `cases`, where the data have them."""
    found = {}
    if (tests := context.settings.side_tables.get("positive-tests")) is not None:
        found["positive_tests"] = tests.set_index("date")["cases"].reindex(cases.index)
    ended = [context.dataset.beside(series.key, name) for name in ("deaths", "recovered")]
    if context.settings.fits_active and all(len(each.dates) for each in ended):
        deaths, recovered = (running_totals(each).reindex(cases.index) for each in ended)
        active = cases - deaths - recovered
        # Recoveries that stand still, or that are withdrawn, were not being counted.
        if recovered.nunique() > 1 and recovered.dropna().iloc[-1] > 0 and not (active < 0).any():
            found["active"] = active
    return {name: counts.astype(float) for name, counts in found.items()}


def _notes(
    fits: MethodFits, settings: ExponentialsSettings, plan: MethodPlan, earlier: float
) -> list[Sentence]:
    terms = {"terms": settings.terms, "chosen": fits.chosen_terms}
    notes = [Sentence("terms.given" if settings.terms else "terms.chosen", terms)]
    if not plan.with_delay:
        notes.append(Sentence("mid_epidemic", {"earlier": earlier}))
    if searched := [f"k{k}" for k, fit in fits.sums.items() if fit.found_by == "search"]:
        notes.append(Sentence("searched", {"variants": searched}))
    if fits.sensitivity.active:
        notes.append(Sentence("active"))
    return [*notes, Sentence("intervals")]
