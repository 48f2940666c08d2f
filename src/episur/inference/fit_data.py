"""The reports that a fit uses: those in its window, less the reporting artefacts."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from episur.core.arrays import Array, Dates, Integers, Mask
from episur.core.dates import WEEK, parse_date
from episur.core.errors import InputError
from episur.core.text import Sentence
from episur.data.artefacts import find_artefacts
from episur.data.quantities import CASES
from episur.data.series import Observations
from episur.inference.options import DEFAULT_WINDOW_DAYS, FitOptions
from episur.inference.tuning import DATA
from episur.inference.wording import not_enough, note

MAX_DAYS = 2000
_DATES_NAMED = 4


@dataclass(frozen=True)
class FitData:
    """Report j counts the events of the days from `edges[j]` up to, but not, `edges[j + 1]`.

    Day 0 is `first`. Its report only gives the starting total, and is never fitted.

    cumulative: the running total at each report.
    used: the reports whose new events are fitted.
    holes: the periods with no count. They add nothing to the total.
    notes: what was left out, and why.
    """

    first: np.datetime64
    edges: Integers
    cumulative: Array
    used: Mask
    holes: Mask
    notes: tuple[Sentence, ...] = ()
    quantity: str = CASES

    @property
    def days(self) -> int:
        return int(self.edges[-1])

    @cached_property
    def new(self) -> Array:
        return np.diff(self.cumulative, prepend=self.cumulative[0])

    @cached_property
    def spans(self) -> Integers:
        """The days that each report covers."""
        return np.diff(self.edges)

    @property
    def weekdays(self) -> Integers:
        """The day of the week of each report, from Monday as 0."""
        return (self.first.astype(int) + self.edges[1:] + 2) % 7

    @property
    def period(self) -> dict[str, str]:
        """The first and last dates, as the fields of a sentence."""
        return {"first": self.date(0), "last": self.date(self.days - 1)}

    def date(self, day: float) -> str:
        return str(self.first + np.timedelta64(round(day), "D"))

    def ending_in(self, ago: int) -> Mask:
        """The used reports of the last week, or of the one `ago` weeks before it.

        Where reports are further apart than a week, their usual span takes its place.
        """
        length = max(WEEK, np.median(self.spans[-3:]))
        return self.used & ((self.days - self.edges[1:] + self.spans // 2) // length == ago)

    def by_report(self, daily: Array, axis: int = -1) -> Array:
        """Sum `daily`, along its `axis` of days, over the days of each report."""
        is_daily = self.days == len(self.used)
        return daily if is_daily else np.add.reduceat(daily, self.edges[:-1], axis)

    def initial_guess(self, days: int) -> tuple[float, float]:
        """Incidence on day 0 and its growth rate, by regression on the first `days`."""
        middles = (self.edges[:-1] + self.spans / 2)[self.used]
        daily = ((self.new + 0.5) / self.spans)[self.used]
        early = max(3, int(np.sum(middles <= days)))
        rate, level = np.polyfit(middles[:early], np.log(daily[:early]), 1)
        return float(np.exp(level)), float(rate)


def from_totals(dates: Dates, totals: Array, place: str = "") -> Observations:
    """The observations of cumulative cases on rising `dates`. NaN stands for an unknown total."""
    known = np.isfinite(totals)
    dates, totals = np.asarray(dates, "datetime64[D]")[known], np.asarray(totals, float)[known]
    as_of, earlier = (dates[-1], totals[0]) if known.any() else (np.datetime64("NaT"), None)
    periods = dates[1:], np.diff(dates).astype(np.int64), np.diff(totals)
    return Observations(place, CASES, as_of, *periods, earlier=earlier)


def select_reports(observations: Observations, options: FitOptions) -> FitData:
    """The reports to fit, from the first event on. Raises NotEnoughData if they are too few."""
    data = reports_in_window(observations, options, from_first_event=True)
    new = data.new[data.used]
    if len(new) < DATA.fewest_reports:
        raise not_enough("few_reports", count=len(new), needed=DATA.fewest_reports, **data.period)
    if new.sum() < DATA.fewest_events or np.count_nonzero(new) < 3:
        raise not_enough("few_cases", needed=DATA.fewest_events, **data.period)
    return data


def reports_in_window(
    observations: Observations, options: FitOptions, from_first_event: bool = False
) -> FitData:
    """The reports from `options.start`, or in the last `window_days`, up to `options.end`."""
    if not len(observations):
        raise not_enough("no_cases")
    start, end = (date and np.datetime64(parse_date(date)) for date in (options.start, options.end))
    known = observations.select(observations.dates <= (end or observations.dates[-1]))
    if not len(known) or known.dates[-1] < (start or known.dates[0]):
        first, last = observations.dates[[0, -1]].astype(str).tolist()
        raise not_enough("empty_range", first=first, last=last)
    periods, silent, backlogs = known, known.dates[:0], known.dates[:0]
    if not options.as_reported:
        reports = find_artefacts(known)
        periods, silent = reports.periods, reports.silent
        backlogs = periods.dates[reports.backlog]
    dates, totals, holes = _running_totals(periods, observations.earlier)

    window = options.window_days or DEFAULT_WINDOW_DAYS
    if window <= DATA.fewest_reports * periods.usual_days:
        window = DATA.widened_reports * periods.usual_days
    begin = int(np.searchsorted(dates, start or known.dates[-1] - window + 1))
    if begin == len(dates):
        raise not_enough("stopped", last=str(dates[-1]))
    notes = [note("window", days=window, first=str(dates[begin]))] if begin and not start else []
    if from_first_event and (zeros := int(np.argmax(totals[begin:] > 0))):
        begin += zeros
        notes = [note("leading_zeros", first=str(dates[begin]))]
    dates, totals, holes = dates[begin:], totals[begin:], holes[begin:]
    edges = np.append(0, (dates - dates[0]).astype(int) + 1)
    if edges[-1] > MAX_DAYS:
        raise InputError(f"A fit spans at most {MAX_DAYS:,} days. Narrow it with --from and --to.")

    if count := int(np.sum((silent > dates[0]) & (silent < dates[-1]))):
        notes.append(note("silent_days", count=count))
    if known.dates[-1] > dates[-1]:
        notes.append(note("silent_end", last=str(dates[-1])))
    used = dates > dates[0]
    corrections = np.diff(totals, prepend=totals[0]) < 0
    left_out = {"holes": holes, "corrections": corrections, "dumps": np.isin(dates, backlogs)}
    for key, marked in left_out.items():
        if named := dates[marked & used].astype(str).tolist():
            many = "_many" if len(named) > _DATES_NAMED else ""
            notes.append(note(key + many, count=len(named), dates=named[-_DATES_NAMED:]))
        used &= ~marked
    if periods.imported is not None and (total := totals[-1] - totals[0]) > 0:
        share = float(periods.imported[periods.dates > dates[0]].sum() / total)
        notes += [note("imported", share=share)] * (share >= DATA.imported_share)
    return FitData(
        dates[0], edges, totals, used, holes & (dates > dates[0]), (*notes,), known.quantity
    )


def _running_totals(periods: Observations, earlier: float | None) -> tuple[Dates, Array, Mask]:
    """The last day of each period and of each hole, the total by then, and which are holes.

    A known `earlier` total comes first, on the eve of the first period.
    """
    dates = np.union1d(periods.dates, periods.first_days - 1)[int(earlier is None) :]
    new = np.zeros(len(dates))
    new[np.searchsorted(dates, periods.dates)] = periods.values
    return dates, (earlier or 0) + new.cumsum(), ~np.isin(dates, periods.dates)
