"""The sum of several series, version by version, which says what parts it lacks."""

import datetime as dt
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from episur.core.arrays import Array, Integers
from episur.core.dates import WEEK
from episur.data.keys import Key
from episur.data.series import Gap, Series
from episur.data.units import COUNT, UNITS

# A part that has been silent for longer has stopped reporting, and is no longer waited for.
LONGEST_WAIT = 8 * WEEK
# A part's share is that of its last weeks: enough to smooth chance, few enough to follow a wave.
_SHARE_DAYS = 4 * WEEK
# With a larger share lacking, an estimate would be more guess than count.
_MOST_LACKING = 0.5
# Parts that end were renamed or regrouped if those that begin then hold this much of their count.
_REPLACED = 0.5


class _Shortfall(NamedTuple):
    """The parts that a period lacks, what they would add, and their recent share of the sum."""

    parts: list[int]
    expected: float
    share: float


@dataclass(frozen=True)
class _PartTable:
    """Values and their periods' lengths, by part and date. NaN is unknown."""

    dates: Integers
    values: Array
    days: Integers
    adds_over_time: bool

    def lengths(self, columns: Integers) -> Integers:
        """The length of the sum's periods, which do not overlap even if those of its parts do."""
        days = np.where(np.isnan(self.values[:, columns]), self.days.max(), self.days[:, columns])
        since = np.where(columns > 0, self.dates[columns] - self.dates[columns - 1], days.max())
        return np.minimum(days.min(axis=0), since)

    def shortfall(self, column: int) -> _Shortfall | None:
        """What a period lacks, judged from the periods before it."""
        now, date = self.values[:, column], self.dates[column]
        wait = max(LONGEST_WAIT, 2 * self.days[:, column].max())
        first = int(np.searchsorted(self.dates, date - wait))
        before, dates = self.values[:, first:column], self.dates[first:column]
        known, is_present = ~np.isnan(before), ~np.isnan(now)
        lacking, expected, own_level, other_level, latest = list[int](), 0.0, 0.0, 0.0, 0
        for part in np.flatnonzero(~is_present & known.any(axis=1)).tolist():
            last = int(np.flatnonzero(known[part])[-1])
            if self._is_due(part, first + last, column):
                recent = known[part] & (dates > dates[last] - _SHARE_DAYS)
                others = is_present & known[:, recent].all(axis=1)
                own, rest = before[part, recent].mean(), before[others][:, recent].sum(0).mean()
                expected += max(own * now[others].sum() / rest if rest > 0 else own, 0)
                own_level, other_level = own_level + max(own, 0), max(other_level, rest)
                lacking, latest = [*lacking, part], max(latest, last)
        newcomers = now[is_present & ~known[:, : latest + 1].any(axis=1)].sum()
        if not lacking or newcomers > _REPLACED * expected > 0:
            return None
        return _Shortfall(lacking, expected, own_level and own_level / (own_level + other_level))

    def _is_due(self, part: int, last: int, column: int) -> bool:
        """A part that reports less often than the others brings these events in its next count."""
        if not self.adds_over_time:
            return True
        date, later = self.dates[column], np.flatnonzero(~np.isnan(self.values[part, column:]))
        if len(later):
            following = column + later[0]
            return bool(self.dates[following] - self.days[part, following] >= date)
        return bool(date - self.dates[last] >= min(self.days[part, last], 4 * WEEK))


def add_series(key: Key, parts: Mapping[str, Series], estimate: bool = True) -> Series:
    """Add up `parts`, each under the name by which a `Gap` calls it.

    Where a part that has been reporting lacks a period, the sum has an estimate from that part's
    recent share or, if too much is lacking, leaves the period out. Without `estimate` it has what
    was reported.
    """
    names, first = list(parts), next(iter(parts.values()))
    if not any(len(each.dates) for each in parts.values()):
        return Series.empty(key, first.unit)
    found, gaps, open_gaps = [], list[Gap](), dict[int, Gap]()
    for table, changed, day in _versions(list(parts.values())):
        columns = np.union1d(changed, np.fromiter(open_gaps, np.int64))
        known_on = table.dates[columns] if day is None else np.full(len(columns), day)
        unknown = np.isnan(table.values[:, columns])
        sums = np.where(unknown.all(axis=0), np.nan, np.nansum(table.values[:, columns], axis=0))
        is_partial = (unknown.sum(axis=0) > 0) & ~np.isnan(sums)
        for i in np.flatnonzero(is_partial | np.isin(columns, list(open_gaps))).tolist():
            column, today, gap = int(columns[i]), _date(known_on[i]), None
            if is_partial[i] and (short := table.shortfall(column)):
                lacking = tuple(names[part] for part in short.parts)
                is_estimated = bool(short.share <= _MOST_LACKING)
                date = _date(table.dates[column])
                gap = Gap(date, lacking, float(sums[i]), is_estimated, today)
                if estimate:
                    added = round(short.expected, first.unit.decimals)
                    sums[i] = sums[i] + added if is_estimated else np.nan
            earlier = open_gaps.pop(column, None)
            if earlier and gap and replace(gap, as_of=earlier.as_of) == earlier:
                gap = earlier
            elif earlier:
                gaps.append(replace(earlier, until=today))
            if gap:
                open_gaps[column] = gap
        found.append((known_on, table.dates[columns], table.lengths(columns), sums))
    earliers = [each.earlier for each in parts.values() if each.earlier is not None]
    return Series(
        key.place,
        key.quantity,
        *_changes(*map(np.concatenate, zip(*found, strict=True))),
        earlier=sum(earliers) if earliers else None,
        dated_by=next((each.dated_by for each in parts.values() if each.dated_by), None),
        groups=key.groups,
        unit=first.unit,
        gaps=tuple(sorted([*gaps, *open_gaps.values()], key=lambda gap: (gap.date, gap.as_of))),
    )


def share_of(numerator: Series, denominator: Series) -> Series:
    """One series as a percentage of another, which becomes its `out_of`, row for row.

    A period with no denominator, or with a numerator outside it, has no percentage.
    """
    versions = np.union1d(_row_keys(numerator), _row_keys(denominator))
    (above, days), (below, _) = _held_at(numerator, versions), _held_at(denominator, versions)
    below = np.where(np.isnan(above) | (above < 0) | (above > below), np.nan, below)
    dates, as_of = (each.astype("datetime64[D]") for each in np.divmod(versions, 1 << 32))
    rows = replace(numerator, as_of=as_of, dates=dates, days=days, earlier=None, imported=None)
    out_of = replace(rows, quantity=denominator.quantity, values=below, unit=COUNT, gaps=())
    values = 100 * above / np.where(below > 0, below, np.nan)
    gaps = []
    for gap in numerator.gaps:
        of = [own.reported for own in denominator.gaps if (own.date, own.as_of) == _when(gap)]
        of = of or denominator.values[denominator.dates == np.datetime64(gap.date)].tolist()
        gaps.append(replace(gap, reported=100 * gap.reported / of[-1] if of and of[-1] else 0.0))
    return replace(rows, values=values, unit=UNITS["percent"], out_of=out_of, gaps=tuple(gaps))


def numerator_of(share: Series) -> Series:
    """The counts behind a percentage that `share_of` gave."""
    assert share.out_of is not None
    values = (np.nan_to_num(share.values) * share.out_of.values / 100).round(6)
    return replace(share, values=values, unit=COUNT, out_of=None)


def with_denominator(share: Series, denominator: Series) -> Series:
    """A percentage that was published beside its denominator, in the form that `share_of` gives."""
    versions = np.union1d(_row_keys(share), _row_keys(denominator))
    (percent, days), (below, _) = _held_at(share, versions), _held_at(denominator, versions)
    dates, as_of = (each.astype("datetime64[D]") for each in np.divmod(versions, 1 << 32))
    rows = replace(share, as_of=as_of, dates=dates, days=days, values=percent, earlier=None)
    below = np.where(np.isnan(percent), np.nan, below)
    out_of = replace(rows, quantity=denominator.quantity, values=below, unit=COUNT)
    return replace(rows, out_of=out_of)


def _when(gap: Gap) -> tuple[dt.date, dt.date]:
    return gap.date, gap.as_of


def _row_keys(series: Series) -> Integers:
    return (series.dates.astype(np.int64) << 32) + series.as_of.astype(np.int64)


def _held_at(series: Series, versions: Integers) -> tuple[Array, Integers]:
    """The value and the length that each period had on each day, given as `_row_keys`."""
    if not len(series.dates):
        return np.full(len(versions), np.nan), np.ones(len(versions), np.int64)
    keys = _row_keys(series)
    rows = np.searchsorted(keys, versions, "right") - 1
    is_held = (rows >= 0) & (keys[rows] >> 32 == versions >> 32)
    return np.where(is_held, series.values[rows], np.nan), series.days[rows]


def _versions(parts: list[Series]) -> Iterator[tuple[_PartTable, Integers, int | None]]:
    """The table as it stood on each day, with the columns that changed then.

    Counts with no history come at once and with no day, since each was known on its own date.
    """
    part = np.repeat(np.arange(len(parts)), [len(each.dates) for each in parts])
    as_of, dated, days, values = (
        np.concatenate([getattr(each, name) for each in parts])
        for name in ("as_of", "dates", "days", "values")
    )
    dates, column = np.unique(dated.astype(np.int64), return_inverse=True)
    shape, adds_over_time = (len(parts), len(dates)), parts[0].unit.adds_over_time
    table = _PartTable(dates, np.full(shape, np.nan), np.zeros(shape, np.int64), adds_over_time)
    has_history, order = (as_of != dated).any(), np.argsort(as_of, kind="stable")
    bounds = np.flatnonzero(np.diff(as_of[order].astype(np.int64)) * has_history) + 1
    for rows in np.split(order, bounds):
        cells = part[rows], column[rows]
        table.values[cells], table.days[cells] = values[rows], days[rows]
        day = int(as_of[rows[0]].astype(np.int64)) if has_history else None
        yield table, np.unique(column[rows]), day


def _changes(
    as_of: Integers, dates: Integers, days: Integers, values: Array
) -> tuple[np.ndarray, np.ndarray, Integers, Array]:
    """The rows in a series' order, without those that change nothing."""
    order = np.lexsort((as_of, dates))
    as_of, dates, days, values = as_of[order], dates[order], days[order], values[order]
    marked, is_first = np.nan_to_num(values, nan=-np.inf), np.append(True, np.diff(dates) != 0)
    differs = (marked != np.roll(marked, 1)) | ((days != np.roll(days, 1)) & ~np.isnan(values))
    kept = np.where(is_first, ~np.isnan(values), differs)
    as_of, dates = as_of[kept].astype("datetime64[D]"), dates[kept].astype("datetime64[D]")
    return as_of, dates, days[kept], values[kept]


def _date(day: int) -> dt.date:
    return dt.date(1970, 1, 1) + dt.timedelta(int(day))
