"""A series' estimate of R, and those of many series. This module fits nothing."""

from dataclasses import dataclass

import pandas as pd

from episur.analyses.result import Result, ResultSet
from episur.analyses.rt.summary import RtSummary


@dataclass(frozen=True, eq=False)
class RtResult(Result):
    """A series' estimate.

    summary: the last day's verdict, with its assumptions and warnings.
    table: a row for each day. The numbers of a day with too few cases, or with no recent reports,
        are missing, and its `verdict` says which.
    reports: `date, days, value, sound`, with silent days joined to the report that ends them. A
        backlog or a correction is not sound.
    previous: the answer as of the version before or, if the data have no history, as of a week or
        a report earlier. None if nothing was known then, or if the past was not asked for.
    """

    summary: RtSummary
    table: pd.DataFrame
    reports: pd.DataFrame
    previous: RtSummary | None = None


class RtEstimates(ResultSet[RtResult]):
    """The result of `api.rt`. Its `table` has a row for each place, `as_of` and day."""

    @property
    def summaries(self) -> tuple[RtSummary, ...]:
        """The last day's answer for each place and `as_of`, in the table's order."""
        return tuple(result.summary for _, result in self.entries)
