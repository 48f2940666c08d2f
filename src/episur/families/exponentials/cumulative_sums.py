"""A sum of exponentials fitted to running totals by least squares, as in GUIAD (2020)."""

from dataclasses import replace

import numpy as np
import pandas as pd

from episur.data.series import Observations
from episur.families.exponentials import MAX_TERMS, ExponentialsOptions
from episur.families.exponentials.exponential_sums import SumFit, fit_sum, fit_sums, points_needed
from episur.families.wording import not_enough
from episur.inference.curve_table import curve_table, normal_band
from episur.inference.curves import default_remarks, reproduction_from
from episur.inference.fit_data import MAX_DAYS, FitData, reports_in_window
from episur.inference.intervals import Estimate
from episur.inference.options import LEAST_SQUARES, FitOptions
from episur.inference.results import FitResult, current_trend, error_statistics
from episur.inference.wording import note


def fit_cumulative(observations: Observations, options: ExponentialsOptions) -> FitResult:
    """Fit `options.terms` terms over the whole range; or as many as AICc prefers, in the window.

    Every total is fitted as it was reported.
    """
    window = options.window_days or (MAX_DAYS + 1 if options.terms else None)
    data = reports_in_window(observations, replace(options, window_days=window, as_reported=True))
    days, cases = data.edges[1:] - 1, data.cumulative
    notes = [sentence for sentence in data.notes if sentence.key == "notes.window"]
    needed = points_needed(options.terms) if options.terms else points_needed(1) + 2
    if len(days) < needed:
        raise not_enough("few_reports", count=len(days), needed=needed, **data.period)
    if cases.max() <= cases[0]:
        raise not_enough("no_rise", **data.period)
    if data.holes.any():
        raise not_enough("holes", date=data.date(days[data.holes][-1]))
    if options.terms:
        best = fit_sum(days, cases, options.terms)
    else:
        most = max(k for k in range(1, MAX_TERMS + 1) if len(days) >= points_needed(k) + 2)
        best = min(fit_sums(days, cases, most), key=lambda fit: fit.aicc or 0.0)
        notes.append(note("terms_chosen", terms=len(best.rates)))

    curve, derived = _daily(best, data, options)
    return FitResult(
        curve=curve,
        method=LEAST_SQUARES,
        converged=best.converged,
        statistics={**error_statistics(cases, best.curve(days)), "aicc": best.aicc},
        parameters=best.parameters(),
        derived=derived,
        notes=[*notes, note("least_squares")],
        assumptions=default_remarks(options).assumptions,
        result=best.result,
    )


def _daily(
    best: SumFit, data: FitData, options: FitOptions
) -> tuple[pd.DataFrame, dict[str, Estimate]]:
    """The curve's table, and the quantities of the last day."""
    every_day, random = np.arange(float(data.days)), np.random.default_rng(options.seed)
    totals = np.vstack([best.curve(every_day), best.sample(every_day, options.draws, random)])
    new = np.diff(totals)
    # Day 0 takes the next day's: a steep first term would swamp any earlier value of the curve.
    new = np.hstack([new[:, :1], new])
    growth = np.diff(np.log(np.maximum(new, 1e-100)), prepend=0.0)
    growth[:, :2] = growth[:, 2:3]
    reproduction = reproduction_from(growth, options)
    falling = (new <= 0) | (np.roll(new, 1, axis=1) <= 0) & (every_day > 0)
    falling[:, :2] = falling[:, 2:3]
    deviation = np.sqrt(best.sse / (len(data.used) - best.parameter_count))
    table = curve_table(
        replace(data, used=~data.holes),
        totals=totals,
        new=new,
        reproduction=reproduction,
        reproduction_known=falling.mean(axis=0) < 0.025,
        reports=normal_band(new, np.sqrt(2) * deviation / np.repeat(data.spans, data.spans)),
    )
    table.loc[falling[0], "reproduction_number"] = np.nan
    return table, current_trend(data, new, reproduction)
