"""The bulletin's summary.csv."""

from collections.abc import Sequence

import pandas as pd

from episur.analyses.rt.summary import DIGITS, Interval
from episur.core.errors import InputError
from episur.data.units import PER, Proportion, Rate
from episur.pages.bulletin import facts
from episur.pages.bulletin.briefing import UNUSUAL, Briefing

_AFTER_GROUPS = [
    *("date", "count", "population", "rate", "season_total", "last_season_total", "verdict"),
    *("probability_growing", "probability_higher", "r", "r_lower", "r_upper", "zone", "alarm"),
    *("next_week", "next_week_lower", "next_week_upper", "note"),
]


def summary_table(briefings: Sequence[Briefing]) -> pd.DataFrame:
    """A row for each, in their order. What is not known is missing."""
    groups = list(dict.fromkeys(column for each in briefings for column, _ in each.key.groups))
    for column in {"place", "parent", *_AFTER_GROUPS}.intersection(groups):
        raise InputError(f"The summary has a column `{column}` of its own. Rename the file's.")
    table = pd.DataFrame(map(_row, briefings), columns=["place", "parent", *groups, *_AFTER_GROUPS])
    return table.astype({"date": "datetime64[ns]", "population": float, "rate": float})


def _row(briefing: Briefing) -> dict[str, object]:
    key, unit, weeks = briefing.key, briefing.series.unit, briefing.weeks
    population = briefing.population
    row: dict[str, object] = {
        "place": key.place,
        "parent": briefing.place.parent,
        **dict(key.groups),
    }
    row |= {"population": population, "note": _note(briefing)}
    row |= {"zone": briefing.zone, "alarm": briefing.alarm}
    if len(weeks):
        count = weeks.values[-1]
        row |= {"date": briefing.through, "count": count}
        if isinstance(unit, Rate):
            row["rate"] = count
        elif population and not isinstance(unit, Proportion):
            row["rate"] = _rounded(PER * count / population)
    if briefing.rt:
        summary = briefing.rt.summary
        row["verdict"] = summary.verdict
        if summary.r and summary.probability_growing is not None:
            row["probability_growing"] = _rounded(summary.probability_growing)
            row |= _columns("r", Interval(*map(_rounded, vars(summary.r).values())))
    if briefing.forecasts:
        row |= _columns("next_week", next(iter(briefing.forecasts.values())))
    return row


def _columns(name: str, estimate: Interval) -> dict[str, object]:
    return {name: estimate.value, f"{name}_lower": estimate.lower, f"{name}_upper": estimate.upper}


def _rounded(value: float) -> float:
    """To the digits that rt.csv has."""
    return float(f"{value:.{DIGITS}g}")


def _note(briefing: Briefing) -> str | None:
    """Why it has no answer, and which parts it lacks."""
    text = facts.bulletin_text("en")
    said = [facts.why_no_answer(briefing, text)]
    if briefing.rt and not briefing.rt.summary.r:
        said.append(facts.verdict_badge(briefing, text).text + ".")
    if briefing.trend == UNUSUAL:
        said.append(text("alarms.no_trend_yet"))
    return " ".join(filter(None, [*said, *facts.gaps(briefing, text)])) or None
