"""Tables as CSV and LaTeX, and the spelling of one cell."""

import datetime as dt
import math
import numbers
import unicodedata
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from episur.core.outputs import write_csv, write_text
from episur.core.text import spell_number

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
        return {"en": ("no", "yes"), "es": ("no", "sí")}[language][bool(cell)]
    if isinstance(cell, dt.date):
        return cell.isoformat()[:10]
    if is_number(cell):
        whole = 10 ** (digits - 1) <= abs(cell) < 1e12
        return spell_number(cell + 0, ",.0f" if whole else f",.{digits}g", language)
    return str(cell)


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
