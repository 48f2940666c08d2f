"""Chile's counts by the paper's day number: day 1 is the study's first date."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.analyses.follow_ups.siru.result import StudyCalendar
from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.studies.chile_siru.settings import CONFIG
from episur.studies.settings import StudyDates


@dataclass(frozen=True)
class CumulativeCounts:
    """One cumulative count, on the days on which it is known."""

    name: str
    calendar: StudyCalendar
    days: Array
    values: Array

    @classmethod
    def of(cls, series: pd.DataFrame, name: str, dates: StudyDates) -> "CumulativeCounts":
        known = series.dropna(subset=name)
        days = (known["date"] - pd.Timestamp(dates.first)).dt.days + 1
        calendar = StudyCalendar(dates.first, dates.last)
        return cls(name, calendar, days.to_numpy(float), known[name].to_numpy(float))

    def on(self, day: float) -> float:
        """The count on `day`: within a gap, the straight line between its ends."""
        if not len(self.days) or not self.days[0] <= day <= self.days[-1]:
            raise InputError(
                f"The Chile study needs cumulative {self.name} on {self.calendar.date(day)}, and "
                f"the series does not reach that date. Add the missing days, or edit {CONFIG}."
            )
        return float(np.interp(day, self.days, self.values))
