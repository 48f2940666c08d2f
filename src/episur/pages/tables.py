"""Tables for a page, as CSV and as LaTeX, and the spelling of one cell."""

import datetime as dt
import math
import numbers
import re
import unicodedata
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from episur.core.outputs import write_csv, write_text
from episur.core.rounding import spell_decimals
from episur.core.text import spell_boolean, spell_number
from episur.inference.records import EstimateRecord
from episur.pages.document import Cell, Table
from episur.pages.wording import page_text

MOST_ROWS = 250
_MOST_ROWS_UNFOLDED = 20
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
_LATEX = str.maketrans(
    {sign: f"\\{sign}" for sign in "&%$#_{}"}
    | {chr(ord("α") + i): f"$\\{name}$" for i, name in enumerate(_GREEK.split()) if name != "o"}
    | {chr(ord("₀") + digit): f"$_{digit}$" for digit in range(10)}
    | {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        # After a row's closing `\\`, either of these would be read as its argument.
        "[": "{[}",
        "*": "{*}",
        "−": "$-$",
        "≥": r"$\geq$",
        "≤": r"$\leq$",
        "≈": r"$\approx$",
        "∞": r"$\infty$",
        "Δ": r"$\Delta$",
    }
)


def is_number(cell: Any) -> bool:
    return isinstance(cell, numbers.Real) and not isinstance(cell, bool)


def spell_cell(cell: Any, language: str = "en", digits: int = 5) -> str:
    """A cell for reading: `digits` significant digits, but never fewer than the whole part."""
    if pd.isna(cell):
        return ""
    if isinstance(cell, bool | np.bool_):
        return spell_boolean(bool(cell), language)
    if isinstance(cell, dt.date):
        return cell.isoformat()[:10]
    if is_number(cell):
        whole = 10 ** (digits - 1) <= abs(cell) < 1e12
        return spell_number(cell + 0, ",.0f" if whole else f",.{digits}g", language)
    return str(cell)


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


def latex_text(text: str) -> str:
    printable = "".join(" " if unicodedata.category(sign) == "Cc" else sign for sign in text)
    return printable.translate(_LATEX)


def write_table(table: pd.DataFrame, stem: Path) -> None:
    """Write `stem` as .csv and as .tex, a `tabular` that needs the booktabs package."""
    table = table.astype(object).mask(table.astype(object) == "").infer_objects()
    if any(is_number(cell) and math.isinf(cell) for cell in table.to_numpy().ravel()):
        raise ValueError(f"table {stem.name} holds an infinite value")
    write_csv(table, f"{stem}.csv")

    def row(cells: Any) -> str:
        return " & ".join(latex_text(spell_cell(cell, digits=6)) for cell in cells) + r" \\"

    alignment = "".join("r" if kind.kind in "iuf" else "l" for kind in table.dtypes)
    lines = [
        rf"\begin{{tabular}}{{{alignment}}}",
        r"\toprule",
        row(name.replace("_", " ") for name in table.columns),
        r"\midrule",
        *map(row, table.itertuples(index=False)),
        r"\bottomrule",
        r"\end{tabular}",
    ]
    write_text("\n".join(lines) + "\n", f"{stem}.tex")
