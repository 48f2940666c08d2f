"""The totals of a hierarchy of places and groups: which there are, and what makes up each."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from episur.data.keys import ALL, Key
from episur.data.quantities import CASES, IMPORTED
from episur.data.series import Gap, Series
from episur.data.sums import add_series, numerator_of, share_of
from episur.data.units import COUNT

# Stands for the places among the columns over which a total adds up.
_PLACES = None


@dataclass(frozen=True)
class SeriesTree:
    """How series add up.

    parents: the place to which each place is added, if any.
    subtotals: the groups, as (column, group), that are sums of some others and are not added.
    may_share: the columns whose groups, such as viruses, may have one denominator between them.
    populations: the weights of rates.
    estimate: whether a total that lacks a part is estimated, or left as reported.
    """

    parents: Mapping[str, str]
    subtotals: Collection[tuple[str, str]] = ()
    may_share: Collection[str] = ()
    populations: Mapping[str, float | None] = field(default_factory=dict)
    estimate: bool = True

    def above(self, key: Key) -> set[Key]:
        """Every total of which a series is part."""
        return {each for _, total in self._steps_up(key) for each in (total, *self.above(total))}

    def complete(
        self, given: Mapping[Key, Series], faulty: Iterable[Key] = ()
    ) -> dict[Key, Series]:
        """The series `given`, with every total that can be added up and is above no fault."""
        lost = {total for key in faulty for total in (key, *self.above(key))}
        series = {key: each for key, each in given.items() if key not in lost}
        parts = self._parts(series)
        series |= self._with_one_denominator(series, parts, lost)
        found = dict(series)
        for key in sorted(parts.keys() - lost):
            own = sorted(_nearest_given(key, parts, series))
            total = self._add(key, {_label(each, key): series[each] for each in own})
            if total is not None:
                total = replace(total, gaps=_with_gaps_of(total, [series[each] for each in own]))
                found[key] = _published_over(given[key], total) if key in given else total
        found |= {key: each for key, each in series.items() if key not in given}
        for key in found:
            if key.quantity == CASES and found[key].unit == COUNT:
                imported = found.get(key._replace(quantity=IMPORTED))
                found[key] = replace(found[key], imported=imported)
        return dict(sorted(found.items()))

    def _steps_up(self, key: Key) -> list[tuple[str | None, Key]]:
        """The totals just above a series, each with the column over which it adds up."""
        steps: list[tuple[str | None, Key]] = [
            (
                column,
                key._replace(groups=tuple((c, ALL if c == column else g) for c, g in key.groups)),
            )
            for column, group in key.groups
            if group != ALL and (column, group) not in self.subtotals
        ]
        if key.place in self.parents:
            steps.append((_PLACES, key._replace(place=self.parents[key.place])))
        return steps

    def _parts(self, keys: Iterable[Key]) -> dict[Key, dict[str | None, list[Key]]]:
        """For each total, the series just below it in each column."""
        parts: dict[Key, dict[str | None, list[Key]]] = defaultdict(lambda: defaultdict(list))
        pending = set(keys)
        seen = set(pending)
        while pending:
            for column, total in self._steps_up(key := pending.pop()):
                parts[total][column].append(key)
                if total not in seen:
                    seen.add(total)
                    pending.add(total)
        return dict(parts)

    def _with_one_denominator(
        self,
        series: Mapping[Key, Series],
        parts: Mapping[Key, Mapping[str | None, list[Key]]],
        lost: Collection[Key],
    ) -> dict[Key, Series]:
        """The totals of shares of one denominator, which is not counted once for each."""
        found = {}
        for key, column in ((key, column) for key in parts for column in self.may_share):
            own = {k.label: series.get(k) for k in sorted(parts[key].get(column, ()))}
            shares = {name: each for name, each in own.items() if each and each.out_of}
            if shares and len(shares) == len(own) and key not in series and key not in lost:
                denominators = [each.out_of for each in shares.values() if each.out_of]
                longest = max(denominators, key=lambda each: len(each.known_on()))
                if all(_agree(longest, each) for each in denominators):
                    numerators = {name: numerator_of(each) for name, each in shares.items()}
                    found[key] = share_of(add_series(key, numerators, self.estimate), longest)
        return found

    def _add(self, key: Key, parts: Mapping[str, Series]) -> Series | None:
        """The total of `parts`, or None if the weights that their unit needs are not known."""
        first = next(iter(parts.values()))
        if len(parts) == 1:
            out_of = first.out_of and replace(first.out_of, place=key.place, groups=key.groups)
            return replace(first, place=key.place, groups=key.groups, out_of=out_of)
        if first.unit.adds_by == "sum":
            return add_series(key, parts, self.estimate)
        if first.unit.adds_by == "population":
            return self._add_rates(key, parts)
        denominators = {name: each.out_of for name, each in parts.items() if each.out_of}
        if len(denominators) < len(parts):
            return None
        numerators = {name: numerator_of(each) for name, each in parts.items()}
        above, below = (add_series(key, each, self.estimate) for each in (numerators, denominators))
        return share_of(above, replace(below, quantity=next(iter(denominators.values())).quantity))

    def _add_rates(self, key: Key, parts: Mapping[str, Series]) -> Series | None:
        sizes = {name: self.populations.get(each.place) or 0 for name, each in parts.items()}
        if not all(sizes[n] and each.key.is_all and len(each.dates) for n, each in parts.items()):
            return None
        # Before a part's first rate, the others' would stand for too many people.
        start, everyone, weighted = max(s.dates[0] for s in parts.values()), sum(sizes.values()), {}
        for name, each in parts.items():
            own = _rows(each, each.dates >= start)
            weighted[name] = replace(own, values=own.values * sizes[name] / everyone)
        return add_series(key, weighted, self.estimate)


def _nearest_given(
    total: Key, parts: Mapping[Key, Mapping[str | None, list[Key]]], given: Collection[Key]
) -> list[Key]:
    """The given series that make up a total, each event once."""
    ways = parts[total]
    column = max(
        sorted(ways, key=lambda column: column or ""),
        key=lambda column: all(key in given for key in ways[column]),
    )
    below = ([key] if key in given else _nearest_given(key, parts, given) for key in ways[column])
    return [key for keys in below for key in keys]


def _with_gaps_of(total: Series, parts: list[Series]) -> tuple[Gap, ...]:
    """A total's own gaps, and those of parts that are estimates themselves."""
    gaps = {(gap.date, gap.as_of): gap for gap in total.gaps}
    inherited = [(p, gap) for p in parts if len(parts) > 1 for gap in p.gaps if gap.is_estimated]
    for part, gap in inherited:
        held, own = (_value_on(each, gap) for each in (total, part))
        before = gaps.get((gap.date, gap.as_of), replace(gap, lacking=(), reported=held))
        lacking = (*before.lacking, *(f"{part.key.label}, {name}" for name in gap.lacking))
        estimated = own - gap.reported if total.unit.adds_by == "sum" else 0
        if not np.isnan(before.reported):
            gaps[gap.date, gap.as_of] = replace(
                before, lacking=lacking, reported=before.reported - estimated
            )
    return tuple(gap for _, gap in sorted(gaps.items()))


def _value_on(series: Series, gap: Gap) -> float:
    """The value that a gap's period had when the gap began."""
    rows = (series.dates == np.datetime64(gap.date)) & (series.as_of <= np.datetime64(gap.as_of))
    return float(series.values[rows][-1]) if rows.any() else np.nan


def _label(part: Key, total: Key) -> str:
    """What tells a part from the other parts of a total."""
    groups = [group for pair in part.groups if pair not in total.groups for group in pair[1:]]
    return ", ".join([part.place] * (part.place != total.place) + groups)


def _agree(one: Series, other: Series) -> bool:
    ours, theirs = one.known_on(), other.known_on()
    _, here, there = np.intersect1d(ours.dates, theirs.dates, return_indices=True)
    return len(here) > 0 and np.array_equal(ours.values[here], theirs.values[there])


def _published_over(published: Series, total: Series) -> Series:
    """A total that the data give, but for periods where it is absent or plainly lacks a part."""
    short = []
    for date in {gap.date for gap in total.gaps}:
        theirs = published.values[published.dates == np.datetime64(date)]
        reported = [gap.reported for gap in total.gaps if gap.date == date]
        honest = [*reported, *total.values[total.dates == np.datetime64(date)]]
        if np.isin(theirs, reported).any() and np.isin(theirs, honest).all():
            short.append(date)
    ours = _rows(published, ~np.isin(published.dates, np.array(short, "datetime64[D]")))
    following = np.searchsorted(ours.dates, total.dates)
    ends, starts = np.append(ours.dates, np.datetime64("9999-01-01")), ours.dates - ours.days
    starts = np.append(starts, np.datetime64("9999-01-01"))
    is_free = (starts[following] >= total.dates) & (
        (following == 0) | (ends[following - 1] <= total.dates - total.days)
    )
    if published.earlier is not None and len(published.dates):
        is_free &= total.dates >= published.dates[0]
    gaps = tuple(gap for gap in total.gaps if np.datetime64(gap.date) not in ours.dates)
    if not is_free.any() and not gaps:
        return published
    return replace(_joined(ours, _rows(total, is_free)), gaps=gaps)


_COLUMNS = ("as_of", "dates", "days", "values")


def _rows(series: Series, rows: np.ndarray) -> Series:
    out_of = series.out_of and _rows(series.out_of, rows)
    return replace(
        series, out_of=out_of, **{name: getattr(series, name)[rows] for name in _COLUMNS}
    )


def _joined(one: Series, other: Series) -> Series:
    """The rows of two series that have no period in common."""

    def stacked(upper: Series, lower: Series) -> Series:
        columns: dict[str, Any] = {
            n: np.append(getattr(upper, n), getattr(lower, n)) for n in _COLUMNS
        }
        out_of = upper.out_of and lower.out_of and stacked(upper.out_of, lower.out_of)
        return replace(upper, out_of=out_of, **columns)

    both = stacked(one, other)
    return _rows(both, np.argsort(both.dates, kind="stable"))
