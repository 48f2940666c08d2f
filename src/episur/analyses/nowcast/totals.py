"""A nowcast as it is reported: by period or in sums over days, with its quantiles."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.analyses.nowcast.draws import Nowcast
from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.core.quantiles import LEVELS
from episur.data.series import Observations, Series

COLUMNS = ["place", "as_of", "date", "reported", "quantile", "value"]
# Where the delay is not given, this many days are listed even if counts are final sooner.
DAYS_LISTED = 28


@dataclass(frozen=True, eq=False)
class NowcastTotals:
    """Counts so far, and joint draws of what they will be, with a column for each of `periods`.

    Sums over days overlap, unlike other observations.
    """

    periods: Observations
    draws: Array

    def quantiles(self, levels: Sequence[float]) -> Array:
        """A row for each level. They are values that were drawn, so whole if counts are."""
        return np.quantile(self.draws, levels, axis=0, method="inverted_cdf")

    def since(self, first: np.datetime64) -> "NowcastTotals":
        """The periods that end on `first` or later."""
        kept = self.periods.dates >= first
        return NowcastTotals(self.periods.select(kept), self.draws[:, kept])

    def summed(self, days: int) -> "NowcastTotals":
        """Sums over the `days` days that end on each date, where whole periods make them up."""
        periods = self.periods
        if days % periods.usual_days:
            raise InputError(
                f"The counts of {periods.place} are for periods of {periods.usual_days} days, "
                f"which do not add up to {days}. Sum over a multiple of {periods.usual_days} days."
            )
        first_days = periods.dates - np.timedelta64(days - 1, "D")
        starts = np.searchsorted(periods.first_days, first_days)
        running = np.vstack([periods.days, periods.values, self.draws]).cumsum(axis=1)
        sums = running - np.pad(running, ((0, 0), (1, 0)))[:, starts]
        whole = sums[0] == days
        lengths = np.full(whole.sum(), days)
        kept = periods.dates[whole], lengths, sums[1, whole]
        summed = Observations(periods.place, periods.quantity, periods.as_of, *kept)
        return NowcastTotals(summed, sums[2:, whole])

    def table(self) -> pd.DataFrame:
        """The columns of `episur nowcast`, with a row for each date and quantile."""
        periods, each = self.periods, len(LEVELS)
        columns = (
            periods.place,
            periods.as_of.astype("datetime64[ns]"),
            periods.dates.astype("datetime64[ns]").repeat(each),
            periods.values.repeat(each),
            np.tile(LEVELS, len(periods)),
            self.quantiles(LEVELS).T.ravel(),
        )
        return pd.DataFrame(dict(zip(COLUMNS, columns, strict=True)))


def counts_after(versions: Series, periods: Observations, delay: int) -> Array:
    """What each period counted `delay` days after its end.

    Where there is no version in the period's length before that day, the next one stands for it.
    """
    published, due = versions.published, periods.dates + np.timedelta64(delay, "D")
    following = np.searchsorted(published, due, "right")
    last = published[(following - 1).clip(0)]
    is_fresh = (following > 0) & (due - last < periods.days.astype("timedelta64[D]"))
    days = np.where(is_fresh, due, published[following.clip(max=len(published) - 1)])
    counts = np.zeros(len(periods))
    for number, (date, day) in enumerate(zip(periods.dates, days, strict=True)):
        first, stop = np.searchsorted(versions.dates, [date, date + 1])
        if known := np.searchsorted(versions.as_of[first:stop], day, "right"):
            counts[number] = versions.values[first + known - 1]
    return np.nan_to_num(counts)


def latest_totals(
    versions: Series,
    found: Nowcast | Observations,
    *,
    max_delay: int | None = None,
    sum_days: int | None = None,
) -> NowcastTotals:
    """The latest periods of a nowcast, or of observations that are final as they stand.

    If the user gave a `max_delay`, a period that is older counts what it did at that age.
    """
    if isinstance(found, Nowcast):
        whole, listed = found.reported, max_delay or max(found.max_delay, DAYS_LISTED)
        recent, draws = found.recent.dates, found.draws
    else:
        whole, listed = found, max_delay or DAYS_LISTED
        recent, draws = found.dates[:0], np.zeros((1, 0))
    first = np.append(recent, [whole.dates[-1], whole.as_of - np.timedelta64(listed, "D")]).min()
    periods = whole.select(whole.dates > first - np.timedelta64(sum_days or 1, "D"))
    final = periods.values
    if max_delay and isinstance(found, Nowcast):
        final = counts_after(versions, periods, max_delay)
    totals = NowcastTotals(periods, np.tile(final, (len(draws), 1)))
    totals.draws[:, np.searchsorted(periods.dates, recent)] = draws
    return (totals.summed(sum_days) if sum_days else totals).since(first)
