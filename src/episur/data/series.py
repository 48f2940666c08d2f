"""A series: one quantity of one place and group, by period and version."""

import datetime as dt
import statistics
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Self

import numpy as np
import pandas as pd

from episur.core.arrays import Array, Dates, Integers, Mask
from episur.core.dates import WEEK, Date, parse_date
from episur.data.keys import Groups, Key
from episur.data.quantities import IMPORTED, choose_target
from episur.data.units import COUNT, Unit

# Most late reports have come by then.
SETTLING_DAYS = 2 * WEEK


@dataclass(frozen=True)
class Gap:
    """A period of a total for which some of its parts had not reported.

    reported: the total of the parts that had.
    is_estimated: whether the series holds an estimate of the full total. If not, the period is left
        out of it.
    as_of, until: the first day on which this was so, and the first on which it no longer was.
    """

    date: dt.date
    lacking: tuple[str, ...]
    reported: float
    is_estimated: bool
    as_of: dt.date
    until: dt.date | None = None


@dataclass(frozen=True, eq=False)
class Observations:
    """`values[j]` new events were reported for the `days[j]` days that end on `dates[j]`.

    Periods are in order and do not overlap, but there may be holes between them. Values are as
    reported, so a correction is negative. `imported` is the part of each that was infected
    elsewhere, if the data say. `earlier` is the running total before the first period, for data
    that came as running totals.
    """

    place: str
    quantity: str
    as_of: np.datetime64
    dates: Dates
    days: Integers
    values: Array
    imported: Array | None = None
    earlier: float | None = None

    def __len__(self) -> int:
        return len(self.dates)

    @property
    def first_days(self) -> Dates:
        """The first day of each period."""
        return self.dates - (self.days - 1).astype("timedelta64[D]")

    @property
    def usual_days(self) -> int:
        """The usual length of the last periods: 1 for daily data, 7 for weekly."""
        return int(statistics.median(self.days[-9:].tolist())) if len(self) else 1

    def select(self, kept: Mask | slice) -> Self:
        imported = None if self.imported is None else self.imported[kept]
        dates, days, values = self.dates[kept], self.days[kept], self.values[kept]
        return replace(self, dates=dates, days=days, values=values, imported=imported)


@dataclass(frozen=True, eq=False)
class Series:
    """Every value that one place's counts of one quantity have had, by date and then by `as_of`.

    Row j says that from `as_of[j]` on, the period ending on `dates[j]` counted `values[j]`. NaN
    withdraws the period. `dated_by` is "onset", "sample" or "report", if the data say. `out_of` is
    the denominator of a proportion, if it is known, and `gaps` are a total's.
    """

    place: str
    quantity: str
    as_of: Dates
    dates: Dates
    days: Integers
    values: Array
    imported: "Series | None" = None
    earlier: float | None = None
    dated_by: str | None = None
    groups: Groups = ()
    unit: Unit = COUNT
    out_of: "Series | None" = None
    gaps: tuple[Gap, ...] = ()

    @classmethod
    def empty(cls, key: Key, unit: Unit = COUNT) -> "Series":
        days = np.zeros(0, "datetime64[D]")
        columns = days, days, np.zeros(0, np.int64), np.zeros(0)
        return cls(key.place, key.quantity, *columns, groups=key.groups, unit=unit)

    @classmethod
    def of(cls, place: str, quantity: str, rows: pd.DataFrame) -> "Series":
        """From one place's rows of a versions table."""
        own = rows[rows["quantity"] == quantity].sort_values(["date", "as_of"], kind="stable")
        has_imported = quantity == "cases" and (rows["quantity"] == IMPORTED).any()
        earlier = own["earlier"].dropna().tolist() if "earlier" in own else []
        dated_by = own["dated_by"].dropna().tolist() if "dated_by" in own else []
        return cls(
            place,
            quantity,
            own["as_of"].to_numpy("datetime64[D]"),
            own["date"].to_numpy("datetime64[D]"),
            own["days"].to_numpy(np.int64),
            own["value"].to_numpy(float),
            cls.of(place, IMPORTED, rows) if has_imported else None,
            float(earlier[0]) if earlier else None,
            str(dated_by[0]) if dated_by else None,
        )

    @property
    def key(self) -> Key:
        return Key(self.place, self.groups, self.quantity)

    @cached_property
    def events(self) -> "Series":
        """The series as the models take it: itself, if it is of counts."""
        if self.unit == COUNT:
            return self
        values = self.unit.to_events(self.values, self.days)
        return replace(self, values=values, unit=COUNT, earlier=None, out_of=None)

    @property
    def open_gaps(self) -> list[Gap]:
        """The periods that lack some of their parts in the newest version."""
        return [gap for gap in self.gaps if gap.until is None]

    @cached_property
    def published(self) -> Dates:
        """The days on which something was new or changed, in order."""
        return np.unique(self.as_of)

    @property
    def previous(self) -> np.datetime64 | None:
        """The day of the version before the newest, or None if the data have no history."""
        has_history = len(self.published) > 1 and (self.as_of != self.dates).any()
        return self.published[-2] if has_history else None

    @property
    def first_share(self) -> float:
        """The share of its present count that a recent week had when it was the latest.

        It is 1 if the data have no history.
        """
        if self.previous is None:
            return 1.0
        earlier = self.published[self.published <= self.published[-1] - SETTLING_DAYS]
        then, now = self.known_on(max(earlier, default=self.published[0])), self.known_on()
        week = then.dates[then.dates > then.dates[-1] - WEEK] if len(then) else then.dates
        first, final = (each.values[np.isin(each.dates, week)].sum() for each in (then, now))
        return float(first / final) if final > 0 else 1.0

    def until(self, day: Date) -> "Series":
        """The versions that were known on `day`."""
        kept = self.as_of <= np.datetime64(parse_date(day))
        as_of, dates = self.as_of[kept], self.dates[kept]
        days, values = self.days[kept], self.values[kept]
        imported, out_of = (each and each.until(day) for each in (self.imported, self.out_of))
        last = parse_date(day)
        gaps = tuple(
            replace(gap, until=None) if gap.until and gap.until > last else gap
            for gap in self.gaps
            if gap.as_of <= last
        )
        cut = replace(self, as_of=as_of, dates=dates, days=days, values=values)
        return replace(cut, imported=imported, out_of=out_of, gaps=gaps)

    def known_on(self, day: Date | None = None) -> Observations:
        """The counts as they were known on `day`; by default, the newest."""
        known = self if day is None else self.until(day)
        newest = np.append(known.dates[1:] != known.dates[:-1], True)[: len(known.dates)]
        kept = newest & ~np.isnan(known.values)
        dates, imported = known.dates[kept], None
        if known.imported is not None:
            abroad = known.imported.known_on()
            imported = np.zeros(len(dates))
            imported[np.isin(dates, abroad.dates)] = abroad.values[np.isin(abroad.dates, dates)]
        if day is not None:
            as_of: np.datetime64 = np.datetime64(parse_date(day))
        else:
            as_of = self.published[-1] if len(self.as_of) else np.datetime64("NaT", "D")
        periods = dates, known.days[kept], known.values[kept]
        return Observations(self.place, self.quantity, as_of, *periods, imported, self.earlier)


def series_by_place(versions: pd.DataFrame, target: str | None = None) -> dict[str, Series]:
    """Each place's versions of `target`: by default cases, or the table's only quantity."""
    quantity = choose_target(target, set(versions["quantity"]))
    places = versions.groupby("place", observed=True)
    return {str(place): Series.of(str(place), quantity, rows) for place, rows in places}


def split_versions(versions: pd.DataFrame) -> list[Series]:
    """The series of each place and quantity in a versions table, with no `imported`."""
    pair = versions.groupby(["place", "quantity"], observed=True).ngroup().to_numpy()
    as_of, dates = (versions[name].to_numpy("datetime64[D]") for name in ("as_of", "date"))
    order = np.lexsort((as_of, dates, pair))
    days, values = versions["days"].to_numpy(np.int64), versions["value"].to_numpy(float)
    as_of, dates, days, values = as_of[order], dates[order], days[order], values[order]
    starts = np.flatnonzero(np.diff(pair[order], prepend=-1))
    about = versions.iloc[order[starts]].reindex(
        columns=["place", "quantity", "earlier", "dated_by"]
    )
    spans = pairwise([*starts.tolist(), len(order)])
    return [
        Series(
            str(place),
            str(quantity),
            *(as_of[start:stop], dates[start:stop], days[start:stop], values[start:stop]),
            earlier=None if pd.isna(earlier) else float(earlier),
            dated_by=None if pd.isna(dated_by) else str(dated_by),
        )
        for (place, quantity, earlier, dated_by), (start, stop) in zip(
            about.to_numpy(), spans, strict=True
        )
    ]
