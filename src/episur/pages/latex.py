"""Tables, floats and macros for a manuscript. They need the packages booktabs and graphicx."""

import datetime as dt
import re
import textwrap
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import pandas as pd

from episur.core.text import spell_date
from episur.pages.cells import is_number, spell_cell
from episur.pages.wording import page_text

_ROWS_OF_A_PAGE = 40
# In letters: a longer header is stacked, and a column with a longer cell is set as a paragraph.
_HEADER_WIDTH, _CELL_WIDTH = 14, 36
_DIGITS = ("Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine")
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
_SUBSCRIPTS = dict(zip("₀₁₂₃₄₅₆₇₈₉₊₋ₐₑᵢⱼₖₙₜ", "0123456789+-aeijknt", strict=True))
_SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵖⁿᵗ", "0123456789-pnt", strict=True))
_MATHS = {
    **{chr(ord("α") + i): f"\\{name}" for i, name in enumerate(_GREEK.split()) if name != "o"},
    **{sign: f"_{plain}" for sign, plain in _SUBSCRIPTS.items()},
    **{sign: f"^{plain}" for sign, plain in _SUPERSCRIPTS.items()},
    **{"−": "-", "′": "'", "″": "''", "≥": r"\geq", "≤": r"\leq", "≈": r"\approx", "→": r"\to"},
    **{"∞": r"\infty", "Δ": r"\Delta", "Σ": r"\Sigma", "×": r"\times", "±": r"\pm", "√": r"\surd"},
    # As text, these would come from a bitmap font.
    **{"§": r"\mathsection", "÷": r"\div", "·": r"\cdot", "°": r"^\circ"},
}
_ESCAPES = str.maketrans(
    {sign: f"\\{sign}" for sign in "&%$#_{}"}
    | {sign: f"${maths}$" for sign, maths in _MATHS.items()}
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
        # The default font encoding has no guillemets.
        "«": "``",
        "»": "''",
    }
)
_POWER = re.compile(r"(?<![\w.,])(\d+(?:[.,]\d+)?)e([-+])0*(\d+)\b")
_HAT = re.compile("([A-Za-z])\u0302")


def latex_text(text: str) -> str:
    """Text that stays text, with its symbols and its powers of ten typeset."""
    printable = "".join(" " if unicodedata.category(sign) == "Cc" else sign for sign in text)
    escaped = _HAT.sub(r"\\^{\1}", printable.translate(_ESCAPES))
    return _POWER.sub(_power_of_ten, escaped)


def _power_of_ten(match: re.Match[str]) -> str:
    factor = "" if match[1] == "1" else match[1].replace(",", "{,}") + r" \times "
    return f"${factor}10^{{{match[2].strip('+')}{match[3]}}}$"


def tabular(
    table: pd.DataFrame,
    language: str = "en",
    headers: Sequence[str] | None = None,
    word: Callable[[str], str] = str,
) -> str:
    """A bare table. `word` puts a cell of text into words."""
    rows = [
        [word(cell) if isinstance(cell, str) else spell_cell(cell, language, 6) for cell in row]
        for row in table.itertuples(index=False)
    ]
    alignment = ""
    for position, (_, column) in enumerate(table.items()):
        is_long = any(len(row[position]) > _CELL_WIDTH for row in rows)
        is_numeric = all(map(is_number, column.dropna()))
        alignment += "r" if is_numeric else "p{15em}" if is_long else "l"
    stacked = map(_header, headers or [name.replace("_", " ") for name in table.columns])
    lines = [
        rf"\begin{{tabular}}{{{alignment}}}",
        r"\toprule",
        " & ".join(stacked) + r" \\",
        r"\midrule",
        *(" & ".join(map(latex_text, row)) + r" \\" for row in rows),
        r"\bottomrule",
        r"\end{tabular}",
    ]
    return "\n".join(lines) + "\n"


def _header(words: str) -> str:
    lines = textwrap.wrap(words, _HEADER_WIDTH, break_long_words=False, break_on_hyphens=False)
    if len(lines) < 2:
        return latex_text(words)
    return r"\shortstack{" + r"\\ ".join(rf"\strut {latex_text(line)}" for line in lines) + "}"


def table_float(
    table: pd.DataFrame,
    caption: str,
    label: str,
    language: str,
    headers: Sequence[str],
    word: Callable[[str], str] = str,
) -> str:
    """A table with its caption and `tab:label`. A wide one is shrunk, and a long one continued."""
    floats = []
    for start in range(0, max(len(table), 1), _ROWS_OF_A_PAGE):
        rows = tabular(table.iloc[start : start + _ROWS_OF_A_PAGE], language, headers, word)
        heading = rf"\caption{{{latex_text(caption)}}}\label{{tab:{label}}}"
        if start:
            continued = latex_text(page_text(language)("continued"))
            heading = rf"\tablename~\ref{{tab:{label}}}, {continued}\par"
        lines = [
            r"\begin{table}[htbp]",
            r"\centering\small",
            heading,
            r"\smallskip",
            rf"\sbox0{{{rows.strip()}}}",
            r"\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi",
            r"\end{table}",
        ]
        floats.append("\n".join(lines) + "\n")
    return "".join(floats)


def figure_float(name: str, caption: str, label: str) -> str:
    """A figure with its caption and `fig:label`. Its file is sought on the `\\graphicspath`."""
    size = r"width=\linewidth,height=0.75\textheight,keepaspectratio"
    lines = [
        r"\begin{figure}[htbp]",
        r"\centering",
        rf"\includegraphics[{size}]{{figures/{name}.pdf}}",
        rf"\caption{{{latex_text(caption)}}}\label{{fig:{label}}}",
        r"\end{figure}",
    ]
    return "\n".join(lines) + "\n"


def macros(numbers: Mapping[str, Any], language: str, digits: int = 4) -> str:
    """A macro for each number, date or word: `chile.mu1` gives `\\ChileMuOne`."""
    lines: dict[str, str] = {}
    for key, value in numbers.items():
        if (name := macro_name(key)) in lines:
            raise ValueError(f"two numbers would have the macro {name}")
        is_date = isinstance(value, dt.date)
        words = spell_date(value, language) if is_date else spell_cell(value, language, digits)
        lines[name] = f"\\newcommand{{\\{name}}}{{{latex_text(words)}}}\n"
    return "".join(lines.values())


def macro_name(key: str) -> str:
    """A macro's name can hold only letters, so digits are spelled out."""
    parts = re.findall("[A-Z]?[a-z]+|[A-Z0-9]", key)
    return "".join(_DIGITS[int(part)] if part.isdigit() else part.title() for part in parts)
