"""One family's fit to one series. This module fits nothing."""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from episur.analyses.result import Result
from episur.analyses.storage import kept_in
from episur.core.text import Sentence


@dataclass(frozen=True, eq=False)
class ModelFit(Result):
    """`record` is what `fit.json` holds, `curve` has one row a day, and `result` is lmfit's.

    `result` is on the scale fitted, where positive parameters are logarithms. It is None where the
    problem is linear, and once the fit has left the process that made it. Data that cannot support
    the fit have a record with the `reason`, and a curve with no rows.
    """

    record: Any = field(metadata=kept_in("{name}.json"))
    curve: pd.DataFrame = field(metadata=kept_in("{name}.csv", digits=8))
    result: Any = field(default=None, metadata=kept_in(None))

    @property
    def table(self) -> pd.DataFrame:
        return self.curve

    @property
    def reason(self) -> Sentence | None:
        """Why there is no fit, or None if there is one."""
        return Sentence(**self.record["reason"]) if "reason" in self.record else None

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "result": None}
