"""The share of Chile's population under quarantine."""

import pandas as pd

from episur.core.errors import InputError

SCOPES = ["whole_comuna", "urban_area", "sector"]
_SHIPPED = "data/raw/chile/context/quarantine.csv"


def shares(table: pd.DataFrame, path: str | None = _SHIPPED) -> pd.DataFrame:
    """Percent of the population by date, each of SCOPES with those before it.

    The first column is a lower bound and the last an upper one: the publisher gives no
    population for a part of a comuna.
    """
    people = table.set_index("date").dropna()
    if people.empty:
        raise InputError("no complete row falls within the study's dates.", path)
    percent = 100 * people[SCOPES].cumsum(axis=1).div(people["population"], axis=0)
    sound = (people >= 0).all(axis=1) & (percent <= 100).all(axis=1)
    if not sound.all():
        raise InputError(
            f"the quarantines of {sound.idxmin():%Y-%m-%d} must be counts of people that add up to "
            "no more than the population.",
            path,
        )
    return percent


def shifts(table: pd.DataFrame, least: float) -> pd.Series:
    """Changes of `least` percentage points or more in whole comunas and urban areas, by date."""
    changes = shares(table)["urban_area"].diff()
    return changes[changes.abs() >= least]
