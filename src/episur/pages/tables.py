"""Tables for a page, and as files."""

import math
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from episur.core.outputs import write_csv, write_text
from episur.core.rounding import spell_decimals
from episur.core.text import spell_number
from episur.inference.records import EstimateRecord
from episur.pages.cells import is_number, spell_cell
from episur.pages.document import Cell, Table
from episur.pages.latex import tabular
from episur.pages.wording import page_text

MOST_ROWS = 250
_MOST_ROWS_UNFOLDED = 20
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def spell_interval(estimate: EstimateRecord, language: str) -> str:
    """`1.62 (1.56 to 1.69)`, with the digits that the interval supports."""
    text = page_text(language)
    middle, low, high = estimate["value"], estimate["lower"], estimate["upper"]
    if middle is None:
        return ""
    if low is None or high is None:
        kind = "assumed" if estimate.get("reason") == "assumed" else "no_interval"
        return f"{spell_cell(middle, language, 3)} ({text(kind)})"
    if all(number == round(number) for number in (middle, low, high)):
        value, lower, upper = (spell_number(each, ",.0f", language) for each in (middle, low, high))
    elif high - low > 10 * abs(middle) or low == high:
        # Shared decimals would round the estimate itself away.
        value, lower, upper = (spell_cell(each, language, 2) for each in (middle, low, high))
    else:
        value, lower, upper = spell_decimals(middle, low, high, language)
    return text("interval", value=value, lower=lower, upper=upper)


def table_of(
    frame: pd.DataFrame,
    language: str,
    headers: Sequence[str],
    word: Callable[[str], str] = str,
    is_folded: bool = False,
    **about: Any,
) -> Table:
    """`word` puts a cell of text into `language`. A long table always starts folded."""

    def cell(value: Any) -> Cell:
        if isinstance(value, str):
            return Cell(word(value), "date" if _ISO_DATE.fullmatch(value) else "")
        return Cell(spell_cell(value, language), "number" if is_number(value) else "")

    shown = frame.head(MOST_ROWS).itertuples(index=False)
    return Table(
        headers=headers,
        rows=[[cell(value) for value in row] for row in shown],
        omitted=max(len(frame) - MOST_ROWS, 0),
        is_folded=is_folded or len(frame) > _MOST_ROWS_UNFOLDED,
        **about,
    )


def write_table(
    table: pd.DataFrame, stem: Path, typeset: Callable[[pd.DataFrame], str] = tabular
) -> None:
    """Write `stem` as .csv and as .tex, which by default is a bare `tabular`."""
    table = table.astype(object).mask(table.astype(object) == "").infer_objects()
    if any(is_number(cell) and math.isinf(cell) for cell in table.to_numpy().ravel()):
        raise ValueError(f"table {stem.name} holds an infinite value")
    write_csv(table, f"{stem}.csv")
    write_text(typeset(table), f"{stem}.tex")
