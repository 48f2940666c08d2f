"""The SIRU method on any series: its start and breaks, a fit for each f, and what to doubt."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median_low

import numpy as np
import pandas as pd

from episur.analyses.context import Context
from episur.analyses.follow_ups.result import errors_of, straying
from episur.analyses.follow_ups.siru import tuning
from episur.analyses.follow_ups.siru.breaks import breaks_by_bic, closer_breaks
from episur.analyses.follow_ups.siru.fits import fit_fraction
from episur.analyses.follow_ups.siru.result import (
    FractionRefits,
    ReportedLethality,
    SiruFits,
    SiruFollowUp,
    StudyCalendar,
)
from episur.analyses.follow_ups.siru.settings import (
    AUTOMATIC,
    EARLY_GROWTH,
    ESTIMATED,
    SiruFollowUpSettings,
)
from episur.analyses.follow_ups.window import running_totals, window_of
from episur.analyses.follow_ups.wording import cannot_fit
from episur.core.arrays import Array, Mask
from episur.core.errors import InputError
from episur.core.text import Sentence
from episur.data.series import Series
from episur.families.siru.linearised import LinearisedSiru, fit_early_growth
from episur.families.siru.lmfit_model import SiruModel
from episur.families.siru.published_fit import SiruRefit, refit
from episur.models.piecewise_siru import SiruStart
from episur.models.siru import EarlyGrowth, Siru


@dataclass(frozen=True)
class _SiruWindow:
    """The cumulative `cases` to fit, on `days` that count from 1."""

    calendar: StudyCalendar
    days: Array
    cases: Array
    population: float
    settings: SiruFollowUpSettings

    def model(self, fraction: float, breaks: list[float], early: bool) -> SiruModel:
        durations = self.settings.onset_days, self.settings.recovery_days
        return SiruModel(breaks, self.population, fraction, *durations, None if early else 1)

    @property
    def early(self) -> Mask:
        return self.days <= self.settings.early_days


def analyse(series: Series, context: Context) -> SiruFollowUp:
    settings, totals = context.settings, running_totals(series)
    observed = window_of(totals, settings, tuning.LEAST_REPORTS)
    calendar = StudyCalendar(observed.index[0].date(), observed.index[-1].date())
    days = np.array([calendar.day(date) for date in observed.index.date], float)
    known = context.dataset.population_of(series.key)
    population = known or tuning.ENDLESS_POPULATION
    window = _SiruWindow(calendar, days, observed.to_numpy(float), population, settings)

    counts = {"cases": float(observed.max()), "population": population}
    possible = [f for f in settings.fractions if counts["cases"] < f * population]
    if not possible or settings.main_fraction not in (None, *possible):
        fraction = settings.main_fraction or max(settings.fractions)
        raise cannot_fit("siru", "too_many_cases", fraction=fraction, **counts)
    main = settings.main_fraction or median_low(possible)
    chosen, on_start = _choose_start(window, main)
    breaks, early = list(chosen.siru.breaks), chosen.result.model.start_day is None
    models = [window.model(fraction, breaks, early) for fraction in possible]
    fits = SiruFits(
        calendar,
        [calendar.date(day) for day in breaks],
        [fit_fraction(model, days, window.cases, settings.early_days) for model in models],
        main,
        _lethality(totals, context.dataset.beside(series.key, "deaths"), window),
    )

    curves = pd.concat([_curve(fit, observed, days) for fit in fits.fractions], ignore_index=True)
    warnings = straying(curves, cumulative=True)
    strayed, size = {each.values["variant"] for each in warnings}, np.ptp(window.cases)
    warnings += [
        Sentence("loose", {"variant": fit.variant, "share": float(fit.free.rmse / size)})
        for fit in fits.fractions
        if fit.variant not in strayed and fit.free.rmse > tuning.LOOSE_RMSE * size
    ]
    warnings += [warning for fit in fits.fractions for warning in _doubts(fit, fits.breaks)]
    warnings += [
        Sentence("too_many_cases", {"variant": f"f{fraction:g}", "fraction": fraction, **counts})
        for fraction in settings.fractions
        if fraction not in possible
    ]
    notes = [on_start, *_notes(fits, settings, has_population=bool(known))]
    return SiruFollowUp(curves, errors_of(curves), notes, warnings, fits)


def _choose_start(window: _SiruWindow, fraction: float) -> tuple[SiruRefit, Sentence]:
    """The fit from early growth as in the paper, or from an estimated start, and a note on why."""
    asked, about = window.settings.starting_state, {"days": window.settings.early_days}
    growth = None if asked == ESTIMATED else _early_growth(window)
    if asked == EARLY_GROWTH and growth is None:
        raise cannot_fit("siru", "no_early_growth", **about)
    under_way = window.cases[0] > tuning.EARLY_SHARE * window.cases[window.early][-1]
    if growth is None or (asked == AUTOMATIC and under_way):
        why = "asked" if asked == ESTIMATED else "under_way"
        return _choose_breaks(window, fraction, None), Sentence(f"start.{why}")
    early = _choose_breaks(window, fraction, growth)
    if asked == AUTOMATIC and early.rmse > tuning.LOOSE_RMSE * np.ptp(window.cases):
        estimated = _choose_breaks(window, fraction, None)
        if estimated.rmse <= tuning.CLEARLY_BETTER * early.rmse:
            return estimated, Sentence("start.not_exponential", about | {"rmse": early.rmse})
    return early, Sentence("start.early", about)


def _early_growth(window: _SiruWindow) -> EarlyGrowth | None:
    try:
        return fit_early_growth(window.days[window.early], window.cases[window.early])
    except InputError:
        return None


def _choose_breaks(window: _SiruWindow, fraction: float, growth: EarlyGrowth | None) -> SiruRefit:
    """The fit at the breaks given, or at those of the BIC and more while it is still loose."""
    settings, days, cases = window.settings, window.days, window.cases

    def fit(breaks: list[float]) -> SiruRefit:
        model = window.model(fraction, breaks, early=growth is not None)
        return refit(model, days, cases, settings.early_days)

    if settings.breaks is not None:
        return fit(_given_breaks(window, settings.breaks))
    model = Siru(window.population, fraction, 1 / settings.onset_days, 1 / settings.recovery_days)
    start = SiruStart.early(model, growth) if growth else days[0]
    first = fit(breaks_by_bic(LinearisedSiru(model, days, cases, start), days))
    closer = closer_breaks(first)
    if closer == first.siru.breaks:
        return first
    return min(first, fit(list(closer)), key=lambda each: (not each.identified.all(), each.rmse))


def _given_breaks(window: _SiruWindow, dates: Sequence[dt.date]) -> list[float]:
    calendar, days = window.calendar, window.days
    for date in dates:
        if not calendar.first <= date < calendar.last:
            span = {"first": str(calendar.first), "last": str(calendar.last)}
            raise cannot_fit("siru", "break_outside", date=str(date), **span)
    breaks = [float(calendar.day(date)) for date in dates]
    for start, end in pairwise([*breaks, days[-1]]):
        if not ((start < days) & (days <= end)).any():
            span = {"first": str(calendar.date(start + 1)), "last": str(calendar.date(end))}
            raise cannot_fit("siru", "empty_interval", **span)
    if len(breaks) + tuning.SPARE_REPORTS > len(days):
        raise cannot_fit("siru", "too_many_breaks", breaks=len(breaks), reports=len(days))
    return breaks


def _lethality(cases: pd.Series, deaths: Series, window: _SiruWindow) -> list[ReportedLethality]:
    """The deaths up to the last day, over the cases up to `lag_days` before, if both are known."""
    last = window.calendar.last
    dead = _total_on(running_totals(deaths), last)
    earlier = _total_on(cases, last - dt.timedelta(days=window.settings.lag_days))
    if not (dead > 0 and earlier > 0):
        return []
    return [ReportedLethality(last, window.calendar.day(last), dead, earlier, dead / earlier)]


def _total_on(totals: pd.Series, date: dt.date) -> float:
    """Within a gap, the straight line between its ends. NaN beyond the reports."""
    days = [each.toordinal() for each in totals.index]
    return float(np.interp(date.toordinal(), days, totals, np.nan, np.nan)) if days else np.nan


def _curve(fit: FractionRefits, observed: pd.Series, days: Array) -> pd.DataFrame:
    rows = days.astype(int) - 1
    return pd.DataFrame(
        {
            "variant": fit.variant,
            "date": observed.index,
            "observed": observed.to_numpy(float),
            "fitted": fit.free.curve["cumulative_reported"][rows],
            "cumulative_unreported": fit.free.curve["cumulative_unreported"][rows],
        }
    )


def _doubts(fit: FractionRefits, breaks: list[dt.date]) -> Iterator[Sentence]:
    free, about = fit.free, {"variant": fit.variant}
    if not free.converged:
        yield Sentence("runs_away" if free.runs_away else "not_converged", about)
    if not fit.start_identified:
        yield Sentence("start_not_identified", about)
    for key, which in (
        ("on_bound", free.at_bound),
        ("not_identified", ~free.identified & ~free.at_bound),
    ):
        if which.any():
            dates = [str(breaks[i]) for i in np.flatnonzero(which)]
            yield Sentence(key, about | {"dates": dates})


def _notes(fits: SiruFits, settings: SiruFollowUpSettings, has_population: bool) -> list[Sentence]:
    how = "given" if settings.breaks is not None else "estimated"
    dates = {"dates": [str(date) for date in fits.breaks]}
    notes = [Sentence(f"breaks.{how if fits.breaks else 'none'}", dates), Sentence("assumed")]
    if not has_population:
        notes.append(Sentence("no_population"))
    if fits.main.constrained.at_bound.any():
        errors = {name: float(run.rmse) for name, run in fits.main.runs.items()}
        notes.append(Sentence("rises", {"fraction": fits.main_fraction, **errors}))
    return notes
