"""A place's estimate of R as files, for pages and figures. This module fits nothing."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from episur.analyses.rt.summary import DIGITS, ESTIMATES, RtSummary
from episur.config.records import load_record
from episur.core.outputs import write_csv, write_json


@dataclass(frozen=True, eq=False)
class StoredRt:
    """A place's newest estimate.

    table: the dates, numbers and verdicts of `episur rt`.
    reports: `date, days, value, sound`, with silent days joined to the report that ends them. A
        backlog or a correction is not sound.
    previous: the answer as of the version before or, if the data have no history, as of a week or
        a report earlier. None if nothing was known then.
    """

    summary: RtSummary
    table: pd.DataFrame
    reports: pd.DataFrame
    previous: RtSummary | None = None


def save_rt(stored: StoredRt, folder: Path) -> None:
    """`folder` is the place's."""
    write_csv(stored.table, folder / "rt" / "rt.csv", DIGITS)
    write_csv(stored.reports, folder / "rt" / "reports.csv")
    write_json(stored.summary, folder / "rt" / "summary.json")
    write_json(stored.previous, folder / "rt" / "previous.json")


def load_rt_summary(folder: Path) -> RtSummary:
    """`folder` is the place's."""
    return load_record(RtSummary, folder / "rt" / "summary.json")


def load_rt(folder: Path) -> StoredRt:
    """`folder` is the place's."""
    kinds = {**dict.fromkeys(ESTIMATES, float), "verdict": str}
    table = pd.read_csv(folder / "rt" / "rt.csv", usecols=["date", *kinds], dtype=kinds)
    kinds = {"days": int, "value": float, "sound": bool}
    reports = pd.read_csv(folder / "rt" / "reports.csv", dtype=kinds)
    for each in (table, reports):
        each["date"] = pd.to_datetime(each["date"], format="%Y-%m-%d")
    previous = load_record(RtSummary, folder / "rt" / "previous.json")
    return StoredRt(load_rt_summary(folder), table, reports, previous)
