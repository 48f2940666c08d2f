"""Tables of the analyses that the paper does not have."""

import datetime as dt

import pandas as pd

from episur.studies.chile_siru.counts import Calendar
from episur.studies.chile_siru.quarantine import shifts
from episur.studies.results import Results

_INTERVAL = ["value", "lower", "upper"]


def rate_intervals(results: Results) -> pd.DataFrame:
    return pd.DataFrame(results.fits["rate-intervals"])


def change_points(results: Results) -> pd.DataFrame:
    """Each change with the paper's nearest break, and the last shift in quarantines before it."""
    breaks = [dt.date.fromisoformat(date) for date in results.settings["breaks"]]
    moved = shifts(results.data["quarantine"], results.settings["quarantine_shift"])
    rows = []
    for change in results.fits["found-changes"]["change_points"]:
        date, earliest, latest = (
            change[key] and dt.date.fromisoformat(change[key]) for key in ("date", "lower", "upper")
        )
        before = moved[: str(latest or date)]
        shift = (
            (before.index[-1].date(), round(before.iloc[-1], 1)) if len(before) else (None, None)
        )
        nearest = min((abs(each - date), each) for each in breaks)[1]
        described = change["kind"], change["direction"], change["size"]
        rows.append((date, earliest, latest, *described, nearest, bool(len(before)), *shift))
    columns = ["date", "earliest", "latest", "change", "direction", "size", "nearest_break"]
    return pd.DataFrame(rows, columns=[*columns, "follows_shift", "shift_date", "shift_points"])


def last_day(results: Results) -> pd.DataFrame:
    return pd.DataFrame(
        {"quantity": "unreported-cases" if name == "unreported" else name.replace("_", "-")}
        | {key: each[key] for key in [*_INTERVAL, "identified"]}
        for name, each in results.fits["found-changes"]["derived"].items()
    )


def fraction_estimates(results: Results) -> pd.DataFrame:
    profile = results.fits["fraction-profile"]
    alone = profile["cases_alone"]
    rows = [
        {"evidence": "cases-alone", "lethality": None}
        | {key: alone[key] if alone["identified"] else None for key in _INTERVAL}
        | {"identified": alone["identified"]}
    ]
    for level, each in profile["with_deaths"].items():
        assumed = {"evidence": "with-deaths", "lethality": results.settings["lethality"][level]}
        rows.append(assumed | each | {"identified": True})
    return pd.DataFrame(rows)


def fraction_by_period(results: Results) -> pd.DataFrame:
    calendar = Calendar.of(results.settings)
    return pd.DataFrame(
        {"first_date": calendar.date(each["before"] + 1), "last_date": calendar.date(each["last"])}
        | {key: each[key] for key in ["cases", "deaths", *_INTERVAL]}
        for each in results.fits["varying-fraction"]["cohorts"]
    )
