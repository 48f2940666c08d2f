"""What a study's tables, figures, claims and sentences are made from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from episur.studies.claims import Claim


@dataclass(frozen=True)
class Results:
    """`printed` is for comparing only; no analysis is given it. Sentences also get `claims`."""

    fits: Mapping[str, Any]
    data: Mapping[str, pd.DataFrame]
    settings: Mapping[str, Any]
    printed: Mapping[str, float] = field(default_factory=dict)
    claims: Mapping[str, Claim] = field(default_factory=dict)
