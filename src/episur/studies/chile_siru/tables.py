"""The paper's three tables, those of the results that it gives in prose, and then our own."""

import datetime as dt

import numpy as np
import pandas as pd

from episur.studies.chile_siru import method
from episur.studies.chile_siru.quarantine import shifts
from episur.studies.chile_siru.records import ChileResults

_INTERVAL = ["value", "lower", "upper"]


def parameters(results: ChileResults) -> pd.DataFrame:
    return method.parameters(results.method)


def intervals(results: ChileResults) -> pd.DataFrame:
    return method.intervals(results.method)


def rates(results: ChileResults) -> pd.DataFrame:
    return method.rates(results.method)


def lethality(results: ChileResults) -> pd.DataFrame:
    return method.lethality(results.method)


def fit_quality(results: ChileResults) -> pd.DataFrame:
    runs = [run for fit in results.fits.fractions for run in fit.runs.values()]
    reported, total = zip(*map(results.on_comparison_day, runs), strict=True)
    table = method.fit_quality(results.method)
    return table.assign(comparison_reported=reported, comparison_total=total)


def readings(results: ChileResults) -> pd.DataFrame:
    return pd.DataFrame(results.fits.readings)


def ceiling(results: ChileResults) -> pd.DataFrame:
    columns = ["hidden_reproduction_number", "periods", "undetected_at_least"]
    table = pd.DataFrame(results.fits.plateau.bounds, columns=columns)
    return table.assign(undetected_at_least=table["undetected_at_least"].clip(lower=0).round())


def theorem(results: ChileResults) -> pd.DataFrame:
    orbit = results.fits.theorem
    susceptible, ratio, limit = orbit.curve["susceptible"], orbit.curve["ratio"], orbit.ratio_limit
    states = np.array([orbit.curve[name] for name in ("presymptomatic", "reported", "unreported")])
    least, final, left = susceptible.min(), orbit.final_susceptible, states[:, -1].sum()
    smallest, largest = min(states[:, 1:].min(), least), max(states.max(), susceptible[1])
    # The solver is accurate to this share, which is the margin wherever a limit is approached.
    margin = 1e-6
    rises = np.diff(ratio).min() > -margin * limit
    rows = [
        ("positive", smallest, 0, smallest > 0),
        ("below-population", largest, orbit.population, largest < orbit.population),
        ("infected-vanish", left, 1, left < 1),
        ("printed-bound", least, orbit.printed_bound, least >= orbit.printed_bound),
        ("corrected-bound", least, orbit.corrected_bound, least >= orbit.corrected_bound),
        ("final-size", least, final, abs(least / final - 1) < 100 * margin),
        ("ratio-rises", ratio[-1], limit, rises and abs(ratio[-1] / limit - 1) < margin),
    ]
    return pd.DataFrame(rows, columns=["statement", "on_orbit", "against", "holds"])


def peak_search(results: ChileResults) -> pd.DataFrame:
    return pd.DataFrame(results.fits.peak_search.families)


def rate_intervals(results: ChileResults) -> pd.DataFrame:
    return pd.DataFrame(
        {"rate": number, "method": method} | vars(limits)
        for number, by_method in enumerate(results.fits.rate_intervals, 1)
        for method, limits in by_method.items()
    )


def change_points(results: ChileResults) -> pd.DataFrame:
    """Each change with the paper's nearest break, and the last shift in quarantines before it."""
    moved, rows = shifts(results.data["quarantine"], results.settings.quarantine_shift), []
    for change in results.fits.found_changes["change_points"]:
        date = dt.date.fromisoformat(change["date"])
        limits = [end and dt.date.fromisoformat(end) for end in (change["lower"], change["upper"])]
        before = moved[: str(limits[1] or date)]
        shift = [before.index[-1].date(), round(before.iloc[-1], 1)] if len(before) else [None] * 2
        nearest = min((abs(each - date), each) for each in results.settings.breaks)[1]
        described = change["kind"], change["direction"], change["size"]
        rows.append((date, *limits, *described, nearest, bool(len(before)), *shift))
    columns = ["date", "earliest", "latest", "change", "direction", "size", "nearest_break"]
    return pd.DataFrame(rows, columns=[*columns, "follows_shift", "shift_date", "shift_points"])


def last_day(results: ChileResults) -> pd.DataFrame:
    derived = results.fits.found_changes["derived"]
    names = [key.replace("_", "-").replace("unreported", "unreported-cases") for key in derived]
    table = pd.DataFrame(derived.values(), names, [*_INTERVAL, "identified"])
    return table.reset_index(names="quantity")


def fraction_estimates(results: ChileResults) -> pd.DataFrame:
    profile, levels = results.fits.fraction_profile, results.settings.lethality.levels
    alone = vars(profile.cases_alone) if profile.cases_alone.identified else {"identified": False}
    rows = [{"evidence": "cases-alone"} | alone] + [
        {"evidence": "with-deaths", "lethality": levels[level]} | vars(each)
        for level, each in profile.with_deaths.items()
    ]
    return pd.DataFrame(rows, columns=["evidence", "lethality", *_INTERVAL, "identified"])


def fraction_by_period(results: ChileResults) -> pd.DataFrame:
    date, fit = results.calendar.date, results.fits.varying_fraction
    rows = [
        {"first_date": date(each.before + 1), "last_date": date(each.last)} | vars(each) | vars(f)
        for each, f in zip(fit.cohorts, fit.fractions, strict=True)
    ]
    return pd.DataFrame(rows, columns=["first_date", "last_date", "cases", "deaths", *_INTERVAL])


def separate_transmission(results: ChileResults) -> pd.DataFrame:
    return pd.DataFrame(results.fits.separate_transmission).round({"deviance": 2})


def peak_order(results: ChileResults) -> pd.DataFrame:
    days = pd.DataFrame(results.fits.peak_order).set_index("reproduction_number")
    lags = days[["unreported", "reported"]].sub(days["presymptomatic"], axis=0).add_suffix("_lag")
    return lags.assign(peak_day=days["presymptomatic"]).round(2).reset_index()
