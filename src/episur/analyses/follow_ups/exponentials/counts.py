"""Counts as one value per calendar day, NaN where it is unknown."""

import numpy as np
import pandas as pd

from episur.core.arrays import Array


def reports_needed(terms: int) -> int:
    """The fewest on which AICc can compare fits of up to `terms` terms."""
    return 2 * terms + 3


def can_fit(counts: pd.Series, terms: int) -> bool:
    return bool(counts.count() >= reports_needed(terms) and counts.nunique() > 1)


def day_numbers(counts: pd.Series) -> Array:
    return np.arange(len(counts), dtype=float)
