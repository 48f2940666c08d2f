"""Coverage and detection trials: the families, tried on epidemics that they simulate themselves.

These check the arithmetic of intervals and of the search. They are no evidence about real data.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from episur.core.arrays import Array
from episur.core.progress import progress
from episur.families.protocol import CurveFamily, PiecewiseFamily, load_family
from episur.families.registry import REGISTRY, registration_of
from episur.inference.change_points import find_change_points
from episur.inference.completion import complete_fit
from episur.inference.curves import ChangePoint
from episur.inference.fit_data import FitData, from_totals, select_reports
from episur.inference.likelihoods import WEEKDAYS
from episur.inference.options import LEAST_SQUARES, NEGATIVE_BINOMIAL, FitOptions
from episur.inference.piecewise import Dynamics

_MONDAY = np.datetime64("2020-03-02")
# From Monday on: few reports on the day after a weekend. Their mean is 1.
_WEEKLY_PATTERN = np.array([0.75, 0.95, 1.1, 1.15, 1.15, 1.05, 0.85])
_POPULATION, _DAYS = 2e7, 90
# Fewer draws make limits noisier but leave their coverage as it is.
_DRAWS = {NEGATIVE_BINOMIAL: 100, LEAST_SQUARES: 40}

# Chile in April 2020: about 450 cases a day, with the dispersion that a fit finds there.
_CASES_AT_CHANGE, _DISPERSION = 450.0, 20.0
_GROWTH, _DAYS_BEFORE, _DAYS_AFTER = 0.05, 40, 21
_TOLERANCE_DAYS = 3


def coverage_table(model: str, simulations: int, seed: int) -> pd.DataFrame:
    """How often 90% intervals hold the truth, by quantity and likelihood.

    Changes are found from each simulated series. A curve's parameter counts where the form found
    is the true one, since otherwise it has no true value; all else counts every time. A
    family with no example to simulate from gets a table with no rows.
    """
    family, options = load_family(model), registration_of(model).options(population=_POPULATION)
    rows = [
        row
        for run in progress(range(simulations), f"coverage of {model}")
        if isinstance(family, CurveFamily)
        for row in _trial(family, options, np.random.default_rng([seed, run]))
    ]
    trials = pd.DataFrame(rows, columns=["likelihood", "quantity", "covered"]).dropna()
    grouped = trials.astype({"covered": float}).groupby(["quantity", "likelihood"], sort=False)
    table = grouped["covered"].agg(intervals="size", coverage="mean").reset_index()
    table = table.sort_values("quantity", kind="stable", ignore_index=True)
    return table.assign(model=model)[["model", "quantity", "likelihood", "intervals", "coverage"]]


def detection_table(simulations: int, seed: int) -> pd.DataFrame:
    """How well each family finds a halving of transmission, three weeks on and day by day.

    A family with no transmission rate is shown the epidemics of the first that has one.
    `false_alarms` is the share of epidemics of constant transmission in which a change is found:
    in one fit, and in any of four weekly refits.
    """
    blank, rows = _blank_data(_DAYS_BEFORE + _DAYS_AFTER), []
    dynamics = {
        model: family.dynamics(blank, registration.options(population=_POPULATION))
        for model, registration in REGISTRY.items()
        if isinstance(family := load_family(model), PiecewiseFamily)
    }
    for model, search in dynamics.items():
        halved, steady = _planted(next(d for d in (search, *dynamics.values()) if not d.sloped))
        errors, delays, alarms = [], [], []
        for run in progress(range(simulations), f"detection by {model}"):
            random = np.random.default_rng([seed, run])
            reports = draw_totals(halved, _DISPERSION, random)
            falls = [c for c in _found(search, reports, len(halved)) if c.size < 0]
            largest = min(falls, key=lambda change: change.size, default=None)
            errors.append(abs(round(largest.day) - _DAYS_BEFORE) if largest else np.inf)
            delays.append(_delay(search, reports))
            reports = draw_totals(steady, _DISPERSION, random)
            first = next((n for n in _looks()[::-7] if _found(search, reports, n)), 0)
            alarms.append((first == len(steady), first > 0))
        detected = [delay for delay in delays if delay]
        rows.append(
            {
                "model": model,
                "simulations": simulations,
                "dated_within_3_days": np.mean(np.array(errors) <= _TOLERANCE_DAYS),
                "detected_within_21_days": len(detected) / simulations,
                "median_days_to_detect": np.median(detected) if detected else None,
                "false_alarms": np.mean(alarms, axis=0)[0],
                "false_alarms_in_weekly_refits": np.mean(alarms, axis=0)[1],
            }
        )
    return pd.DataFrame(rows)


def draw_totals(mean: Array, dispersion: float, random: np.random.Generator) -> Array:
    """Running totals of negative-binomial counts around the daily `mean`."""
    return random.poisson(random.gamma(dispersion, mean / dispersion)).cumsum().astype(float)


def _blank_data(days: int) -> FitData:
    """Daily reports with no events in them yet, to lay a curve on."""
    day = np.arange(days)
    return FitData(_MONDAY, np.arange(days + 1), np.zeros(days), used=day > 0, holes=day < 0)


def _data(totals: Array, options: FitOptions) -> FitData:
    return select_reports(from_totals(_MONDAY + np.arange(len(totals)), totals), options)


def _trial(
    family: CurveFamily, options: FitOptions, random: np.random.Generator
) -> Iterator[tuple[str, str, float | None]]:
    """For each interval of one simulated epidemic: likelihood, quantity, and whether it held."""
    if (curve := family.example(_blank_data(_DAYS), options, random)) is None:
        return
    new, reproduction = curve.trajectory(curve.start)
    dispersion = float(np.exp(random.uniform(np.log(10), np.log(50))))
    weekly = random.random() < 0.5
    mean = new * (np.resize(_WEEKLY_PATTERN, _DAYS) if weekly else 1)
    cases = draw_totals(mean, dispersion, random)
    fresh = np.diff(draw_totals(mean, dispersion, random), prepend=0)

    growth = np.log(new[-1] / new[-2])
    truth = {
        "dispersion": dispersion,
        "reproduction_number": reproduction[-1],
        "growth_rate": growth,
        "doubling_time": np.log(2) / growth,
        **{name: k * (cases[0] + new[1:].sum()) for name, k in curve.remarks.multiples.items()},
        **(dict(zip(WEEKDAYS, _WEEKLY_PATTERN, strict=True)) if weekly else {}),
    }
    estimate = family.estimate(_data(cases, options), options)
    if [p.name for p in estimate.curve.parameters] == [p.name for p in curve.parameters]:
        truth |= {p.name: p.reported(p.start) for p in curve.parameters}
    for likelihood, draws in _DRAWS.items():
        seed = int(random.integers(2**32))
        fit = complete_fit(
            estimate, replace(options, likelihood=likelihood, seed=seed, draws=draws)
        )
        for name, found in {**fit.parameters, **fit.derived}.items():
            if found.lower is not None and found.upper is not None and name in truth:
                quantity = "weekday_factor" if name in WEEKDAYS else name
                yield likelihood, quantity, found.lower <= truth[name] <= found.upper
        yield likelihood, "curve_band", _inside(fit.curve, "curve", new)
        yield likelihood, "reproduction_band", _inside(fit.curve, "reproduction", reproduction)
        yield likelihood, "new_report_band", _inside(fit.curve, "new", fresh)


def _inside(curve: pd.DataFrame, band: str, truth: Array) -> float | None:
    """The share of the days with a band on which it holds the truth."""
    lower, upper = (curve[f"{band}_{end}"].to_numpy() for end in ("lower", "upper"))
    truth, banded = truth[: len(lower)], np.isfinite(lower)
    return float(np.mean(((lower <= truth) & (truth <= upper))[banded])) if banded.any() else None


def _planted(dynamics: Dynamics) -> tuple[Array, Array]:
    """Expected new cases with transmission halved, and without."""
    days = dynamics.data.days
    base = dynamics.base(_CASES_AT_CHANGE * np.exp(-_GROWTH * _DAYS_BEFORE), _GROWTH)
    values = np.array([parameter.start for parameter in base])
    steady = np.full((days, 2), values[1])
    halved = steady - np.log(2) * (np.arange(days) >= _DAYS_BEFORE)[:, None]
    return dynamics.trajectory(values, halved)[0], dynamics.trajectory(values, steady)[0]


def _looks() -> range:
    return range(_DAYS_BEFORE, _DAYS_BEFORE + _DAYS_AFTER + 1)


def _found(search: Dynamics, totals: Array, days: int) -> list[ChangePoint]:
    """The change points that dynamics like `search` find in the first `days`."""
    estimate = find_change_points(
        type(search)(_data(totals[:days], search.options), search.options)
    )
    return [change for change in estimate.curve.changes(estimate.curve_values) if change.day]


def _delay(search: Dynamics, reports: Array) -> int | None:
    """Days of data after the halving until a fit first shows a fall, at most a week before it."""
    for days in _looks()[1:]:
        if any(c.size < 0 and c.day >= _DAYS_BEFORE - 7 for c in _found(search, reports, days)):
            return days - _DAYS_BEFORE
    return None
