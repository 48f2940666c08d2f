"""What a study's tables, figures, claims and sentences are made from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, TypeVar

import pandas as pd

from episur.inference.records import FitRecord
from episur.studies.settings import PrintedValue

if TYPE_CHECKING:
    from episur.studies.claims import Claim

FitsT = TypeVar("FitsT")
SettingsT = TypeVar("SettingsT")
# The study's `series`, and its side tables, by name.
Tables = Mapping[str, pd.DataFrame]
# Keyword arguments for Matplotlib.
Style = dict[str, Any]


@dataclass(frozen=True)
class StudyResults(Generic[FitsT, SettingsT]):
    """`printed` is for comparing only; no analysis is given it. Sentences also get `claims`."""

    fits: FitsT
    settings: SettingsT
    data: Tables
    printed: Mapping[str, PrintedValue]
    claims: Mapping[str, "Claim"] = field(default_factory=dict)


class FitWithCurve(FitRecord):
    """A family's fit record, with its daily curve from `as_columns`."""

    curve: dict[str, list[object]]


def as_columns(table: pd.DataFrame) -> dict[str, list[object]]:
    """A table in the form that JSON holds, with None for what is unknown."""
    return table.astype(object).where(table.notna(), None).to_dict("list")
