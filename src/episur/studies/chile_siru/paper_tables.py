"""The paper's three tables, and those of the results that it gives in prose."""

import datetime as dt
from itertools import pairwise

import numpy as np
import pandas as pd

from episur.studies.chile_siru import lookup
from episur.studies.chile_siru.counts import Calendar
from episur.studies.chile_siru.quarantine import shares
from episur.studies.results import Results


def parameters(results: Results) -> pd.DataFrame:
    model, growth = results.settings["model"], results.fits["early-growth"]
    shared = [
        ("χ₁", "early-scale", growth["chi1"]),
        ("χ₂", "early-rate", growth["chi2"]),
        ("t₀", "start-day", growth["t0"]),
        ("S₀", "susceptible", model["population"]),
        ("R₀", "reported", 0),
        ("1/ν", "onset-days", model["onset_days"]),
        ("1/η", "recovery-days", model["recovery_days"]),
    ]
    rows = [(symbol, meaning, "any", value) for symbol, meaning, value in shared]
    for symbol, meaning, key in (
        ("I₀", "presymptomatic", "I0"),
        ("U₀", "unreported", "U0"),
        ("τ₀", "transmission", "tau0"),
        ("ν₁", "reporting-rate", "nu1"),
        ("ν₂", "missing-rate", "nu2"),
    ):
        rows += [
            (symbol, meaning, fit["fraction"], fit[key]) for fit in lookup.fraction_fits(results)
        ]
    return pd.DataFrame(rows, columns=["symbol", "meaning", "fraction", "value"])


def intervals(results: Results) -> pd.DataFrame:
    calendar, confined = Calendar.of(results.settings), shares(results.data["quarantine"])
    ends = [0, *map(calendar.day, results.settings["breaks"]), len(calendar.days)]
    rows = []
    for number, (before, last) in enumerate(pairwise(ends), 1):
        first_date, last_date = calendar.date(before + 1), calendar.date(last)
        mean = confined.loc[str(first_date) : str(last_date)].mean()
        rows.append(
            {
                "interval": number,
                "first_date": first_date,
                "last_date": last_date,
                "last_day": last,
                "quarantined_least": round(mean["whole_comuna"], 2),
                "quarantined_most": round(mean["sector"], 2),
            }
        )
    return pd.DataFrame(rows)


def rates(results: Results) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "fraction": fit["fraction"],
            "rate": i + 1,
            "acts_after": dt.date.fromisoformat(date),
            **{variant: fit[variant]["rates"][i] for variant in lookup.VARIANTS},
            "constrained_on_bound": fit["constrained"]["at_bound"][i],
        }
        for fit in lookup.fraction_fits(results)
        for i, date in enumerate(results.settings["breaks"])
    )


def fit_quality(results: Results) -> pd.DataFrame:
    rows = []
    for fit in lookup.fraction_fits(results):
        for name in lookup.VARIANTS:
            variant = fit[name]
            reported, total = lookup.on_comparison_day(results, variant)
            state = "converged" if variant.get("converged") else "not-converged"
            rows.append(
                {
                    "fraction": fit["fraction"],
                    "rates": name,
                    "state": "simulated" if name == "printed" else state,
                    "rmse": variant["rmse"],
                    "last_day_cases": variant["curve"]["cumulative_reported"][-1],
                    "comparison_reported": reported,
                    "comparison_total": total,
                }
            )
    return pd.DataFrame(rows)


def readings(results: Results) -> pd.DataFrame:
    return pd.DataFrame(results.fits["readings"])


def lethality(results: Results) -> pd.DataFrame:
    assumed = results.settings["lethality"]
    return pd.DataFrame(
        day
        | {"date": dt.date.fromisoformat(day["date"])}
        | {
            f"fraction_{level}": assumed[level] / day["reported_lethality"]
            for level in ("low", "likely", "high")
        }
        for day in results.fits["lethality"]
    )


def ceiling(results: Results) -> pd.DataFrame:
    table = pd.DataFrame(results.fits["plateau"]["bounds"])
    return table.assign(undetected_at_least=table["undetected_at_least"].clip(lower=0).round())


def theorem(results: Results) -> pd.DataFrame:
    orbit = results.fits["theorem"]
    states = np.array([orbit[name] for name in ("presymptomatic", "reported", "unreported")])
    least, final = min(orbit["susceptible"]), orbit["final_susceptible"]
    # The solver is accurate to this share, which is the margin wherever a limit is approached.
    margin = 1e-6
    ratio, limit = np.array(orbit["ratio"]), orbit["ratio_limit"]
    smallest, largest = min(states[:, 1:].min(), least), max(states.max(), orbit["susceptible"][1])
    left = states[:, -1].sum()
    rises = np.diff(ratio).min() > -margin * limit
    rows = [
        ("positive", smallest, 0, smallest > 0),
        ("below-population", largest, orbit["population"], largest < orbit["population"]),
        ("infected-vanish", left, 1, left < 1),
        ("printed-bound", least, orbit["printed_bound"], least >= orbit["printed_bound"]),
        ("corrected-bound", least, orbit["corrected_bound"], least >= orbit["corrected_bound"]),
        ("final-size", least, final, abs(least / final - 1) < 100 * margin),
        ("ratio-rises", ratio[-1], limit, rises and abs(ratio[-1] / limit - 1) < margin),
    ]
    return pd.DataFrame(rows, columns=["statement", "on_orbit", "against", "holds"])


def peak_search(results: Results) -> pd.DataFrame:
    return pd.DataFrame(
        {key: family[key] for key in ("transmission", "start", "orbits", "with_two", "with_three")}
        | {f"most_{name}": most for name, most in family["most"].items()}
        for family in results.fits["peak-search"]["families"]
    )
