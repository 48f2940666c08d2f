"""What the charts have in common."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from episur.analyses.rt.summary import Interval
from episur.core.dates import WEEK
from episur.core.text import Text
from episur.data.weeks import week_of_year
from episur.pages.chart import AnyLayer, Blank, Chart, Line, Points
from episur.pages.wording import Measure, short_date

_LONGEST_NAME = 40


def chart_text(language: str) -> Text:
    return Text(Path(__file__).with_name("text.yaml"), language)


def blank_chart(name: str, reason: str, language: str, first_column: str = "kind") -> Chart:
    return Chart(name, [[Blank(reason)]], pd.DataFrame(columns=[first_column, "date"]), language)


def stacked(tables: Mapping[str, pd.DataFrame], column: str = "kind") -> pd.DataFrame:
    """The tables one below another, with the key of each in a first column."""
    if not (filled := {name: table for name, table in tables.items() if len(table)}):
        return pd.DataFrame(columns=[column, "date"])
    return pd.concat(filled, names=[column]).reset_index(column)


def short(name: str) -> str:
    """A user's name for something, cut to fit a title."""
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"


def reported_layers(weeks: pd.DataFrame, text: Text) -> list[AnyLayer]:
    """The `observed` of each `date`, joined by a line that breaks where a period is missing."""
    dates, values = weeks["date"].to_numpy("datetime64[D]"), weeks["observed"].to_numpy(float)
    steps = np.diff(dates).astype(int)
    holes = np.flatnonzero(steps > 1.5 * min(steps, default=0)) + 1
    trace = np.insert(dates, holes, dates[holes]), np.insert(values, holes, np.nan)
    return [Line("data", *trace, width=0.8), Points("data", dates, values, text("reported"))]


def say_when(date: np.datetime64, period: str, text: Text) -> str:
    spelled = short_date(date, text.language, year=True)
    return text(f"readouts.{period}", date=spelled, number=week_of_year(date, WEEK)[1])


def say_reported(value: float, nowcast: Interval | None, measure: Measure, text: Text) -> str:
    said = [text("readouts.reported", count=measure.spell(value, text.language))]
    if nowcast:
        said.append(text("readouts.nowcast", count=str(measure.fact(nowcast, text.language))))
    return "; ".join(said)


def intervals_by_date(table: pd.DataFrame, *columns: str) -> dict[np.datetime64, Interval]:
    """`columns` name the median and the two ends."""
    if table.empty:
        return {}
    dates, ends = table["date"].to_numpy("datetime64[D]"), table[list(columns)].to_numpy(float)
    return {date: Interval(*each) for date, each in zip(dates, ends.tolist(), strict=True)}
