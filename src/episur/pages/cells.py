"""The spelling of one cell of a table."""

import datetime as dt
import numbers
from typing import Any

import numpy as np
import pandas as pd

from episur.core.text import spell_boolean, spell_number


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
