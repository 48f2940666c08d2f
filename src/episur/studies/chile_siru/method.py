"""The tables of the paper's method, on its own data or on any other."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import pandas as pd

from episur.analyses.follow_ups.siru.result import Refit, SiruFits, SiruRun


@dataclass(frozen=True)
class MethodResults:
    """`observed` cumulative cases and the percentages `confined`, if known, are by date."""

    fits: SiruFits
    observed: pd.Series
    onset_days: float
    recovery_days: float
    lethality: Mapping[str, float]
    confined: pd.DataFrame | None

    def curve(self, run: SiruRun) -> pd.DataFrame:
        """A run's trajectory by date, with the `observed` cumulative cases."""
        table = pd.DataFrame(run.curve, index=self.fits.calendar.dates)
        return table.assign(observed=self.observed)


def parameters(results: MethodResults) -> pd.DataFrame:
    main = results.fits.main
    state = [("S₀", "susceptible", "S0"), ("R₀", "reported", "R0")]
    by_fraction = [
        ("I₀", "presymptomatic", "I0"),
        ("U₀", "unreported", "U0"),
        ("τ₀", "transmission", "tau0"),
        ("ν₁", "reporting-rate", "nu1"),
        ("ν₂", "missing-rate", "nu2"),
    ]
    common = [
        ("1/ν", "onset-days", results.onset_days),
        ("1/η", "recovery-days", results.recovery_days),
    ]
    if main.growth:
        common = [
            ("χ₁", "early-scale", main.growth["chi1"]),
            ("χ₂", "early-rate", main.growth["chi2"]),
            ("t₀", "start-day", main.growth["t0"]),
            *((symbol, meaning, getattr(main, key)) for symbol, meaning, key in state),
            *common,
        ]
    else:
        common, by_fraction = [("t₀", "start-day", 1), *common], [*state, *by_fraction]
    rows: list[tuple[str, str, str | float, float]]
    rows = [(symbol, meaning, "any", value) for symbol, meaning, value in common]
    for symbol, meaning, key in by_fraction:
        rows += [(symbol, meaning, f.fraction, getattr(f, key)) for f in results.fits.fractions]
    return pd.DataFrame(rows, columns=["symbol", "meaning", "fraction", "value"])


def intervals(results: MethodResults) -> pd.DataFrame:
    calendar, rows = results.fits.calendar, []
    ends = [0, *map(calendar.day, results.fits.breaks), len(calendar.days)]
    for number, (before, last) in enumerate(pairwise(ends), 1):
        start, end = calendar.date(before + 1), calendar.date(last)
        row = {"interval": number, "first_date": start, "last_date": end, "last_day": last}
        if results.confined is not None:
            mean = results.confined.loc[str(start) : str(end)].mean().round(2)
            row |= {"quarantined_least": mean["whole_comuna"], "quarantined_most": mean["sector"]}
        rows.append(row)
    return pd.DataFrame(rows)


def rates(results: MethodResults) -> pd.DataFrame:
    return pd.DataFrame(
        {"fraction": fit.fraction, "rate": i + 1, "acts_after": date}
        | {name: run.rates[i] for name, run in fit.runs.items()}
        | {"constrained_on_bound": fit.constrained.at_bound[i]}
        for fit in results.fits.fractions
        for i, date in enumerate(results.fits.breaks)
    )


def fit_quality(results: MethodResults) -> pd.DataFrame:
    rows = []
    for fit in results.fits.fractions:
        for name, run in fit.runs.items():
            state = "simulated"
            if isinstance(run, Refit):
                state = "converged" if run.converged else "not-converged"
            rows.append((fit.fraction, name, state, run.rmse, run.last_day_cases))
    return pd.DataFrame(rows, columns=["fraction", "rates", "state", "rmse", "last_day_cases"])


def lethality(results: MethodResults) -> pd.DataFrame:
    table = pd.DataFrame(results.fits.lethality)
    for level, assumed in results.lethality.items():
        table[f"fraction_{level}"] = assumed / table["reported_lethality"]
    return table
