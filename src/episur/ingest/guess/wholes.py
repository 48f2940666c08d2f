"""Telling, among sibling places or strata, the one that is the total of the others."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from episur.core.arrays import Array, Integers, Mask
from episur.data.place_names import country_of, place_key, regions, squash
from episur.ingest import names
from episur.ingest.advice import advise, advise_if, advise_where
from episur.ingest.aggregate.totals import Wholes
from episur.ingest.flat_series import FlatSeries, starts
from episur.ingest.guess.matching import Match, heads_of_runs, match, signatures
from episur.ingest.interpret.labels import (
    are_one_group,
    names_a_part,
    names_a_whole,
    overlapping,
    says_total,
)
from episur.ingest.options import BLANK

# A row is a total by its numbers if chance would match them so well in one of this many tables.
_ODDS = 30
# With the cases of unknown place, a total may be this many times its parts' sum.
_MOST_ABOVE = 1.25
_FEW_DATES, _MANY_DATES = 4, 10
_ENOUGH_EVENTS = 10
_OWN_NAME = "\0"
_FEWEST_WITH_SUBTOTALS = 6


@dataclass(frozen=True)
class Siblings:
    """Families of rows that differ only under `header`, with their counts in `series`.

    labels, parent: each row's label, and its family, whose own label is in `family_labels`.
    are_strata: whether a label means the same in every family, so that their evidence is pooled.
    own_names: the keys of labels that name the whole, such as the country's.
    blank_is_part: whether the publisher leaves a part's label empty, and has no totals.
    totals, parts: the rows that the settings or the plan say are so.
    are_disjoint: whether the source's profile says that each event is in one of these groups.
    """

    header: str
    labels: list[str]
    parent: Integers
    family_labels: list[str]
    series: FlatSeries
    is_cumulative: bool
    are_strata: bool
    own_names: set[str]
    blank_is_part: bool
    totals: Mask
    parts: Mask
    are_disjoint: bool

    def wholes(self) -> Wholes:
        found = Wholes.none(len(self.labels))
        if len(self.labels) == self.parent.max() + 1:
            return found
        found.accept(self.totals)
        self._by_name(found)
        if not self.blank_is_part:
            self._by_recurring_label(found)
            self._by_blank(found)
        peaks = np.zeros(len(self.labels))
        np.fmax.at(peaks, self._new.place, self._new.value)
        # A total with holes may not have the largest sum.
        for sizes in (self._sizes, peaks):
            self._by_numbers(found, sizes)
        if not self.are_strata:
            self._subtotals(found)
        elif not found.whole.any():
            self._overlaps(found)
        # A family of subtotals alone is best told by the largest.
        is_empty = np.bincount(self.parent, found.whole | found.part)[self.parent] == 0
        found.whole |= self._largest(is_empty, self._sizes)
        return found

    def wholes_by_name(self) -> Wholes:
        """For rates and percentages, whose total is no sum of its parts."""
        found = Wholes.none(len(self.labels))
        is_named = self._where(lambda x: names_a_whole(x) or place_key(x) in self.own_names)
        has_siblings = np.bincount(self.parent)[self.parent] > 1
        is_sole = np.bincount(self.parent, is_named)[self.parent] == 1
        is_named &= ~self.parts
        found.accept(self.totals & has_siblings)
        found.accept(self._undecided(found) & is_named & is_sole & has_siblings)
        found.part &= ~(is_named & has_siblings)
        return found

    @cached_property
    def _pool(self) -> Integers:
        return np.zeros_like(self.parent) if self.are_strata else self.parent

    @cached_property
    def _new(self) -> FlatSeries:
        return self.series.increments() if self.is_cumulative else self.series.known()

    @cached_property
    def _sizes(self) -> Array:
        return np.bincount(self._new.place, self._new.value, len(self.labels)).astype(float)

    @cached_property
    def _plain_parts(self) -> Mask:
        """The rows that are parts by their names, such as a known country's regions."""
        if self.are_strata:
            return self._where(names_a_part)
        own = regions().get(country_of(set(self.labels)) or "", set())
        return self._where(lambda label: place_key(label) in own)

    def _where(self, test: Callable[[str], object]) -> Mask:
        passes = {label: bool(test(label)) for label in set(self.labels)}
        return np.array([passes[label] for label in self.labels])

    def _in_pool(self, values: np.ndarray) -> np.ndarray:
        """For each row, the sum of `values` over its pool."""
        return np.bincount(self._pool, values)[self._pool]

    def _undecided(self, found: Wholes) -> Mask:
        """The parts in pools that have no total yet."""
        return found.part & (self._in_pool(found.whole) == 0)

    def _largest(self, among: Mask, sizes: Array) -> Mask:
        """In each pool, the largest label of those `among`, unless the user calls it a part."""
        member = np.arange(len(self.labels))
        if self.are_strata:
            member = pd.factorize(np.array(self.labels, object))[0]
        rows, pooled = np.flatnonzero(among), np.bincount(member, sizes)[member]
        rows = rows[np.lexsort((-pooled[rows], self._pool[rows]))]
        is_largest = np.isin(member, member[rows[starts(self._pool[rows])]])
        return is_largest & among & ~self.parts

    def _match(self, chosen: Mask, others: Mask) -> Match:
        sides = (np.where(side, self.parent, -1) for side in (chosen, others))
        families = np.arange(self.parent.max() + 1)
        pool = np.zeros_like(families) if self.are_strata else families
        return match(self.series, next(sides), next(sides), pool, self.is_cumulative)

    def _by_name(self, found: Wholes) -> None:
        is_bare = self._where(lambda label: squash(label) in ("total", "totales", "grandtotal"))
        found.accept(self._largest(self._undecided(found) & is_bare, self._sizes))
        is_named = self._where(lambda x: names_a_whole(x) or place_key(x) in self.own_names)
        chosen = self._largest(self._undecided(found) & is_named, self._sizes)
        has_the_word = self._where(says_total)
        is_subtotal = has_the_word.copy()
        if (kind := names.place_header(self.header)) and kind.level == 0:
            is_subtotal |= self._where(lambda x: squash(x) in names.listed("country_groups"))
        found.part &= ~is_subtotal | self.parts
        if chosen.any():
            # "Total Norte" covers only the north, and "Nacional" may be one kind of laboratory.
            fit = self._match(chosen, found.part & ~is_named)
            covers_all = (fit.ratio >= 0.9) | (fit.others == 0)
            is_largest = fit.outdone <= 0.1 * fit.shared
            found.accept(
                chosen & np.where(has_the_word, covers_all[self._pool], is_largest[self._pool])
            )
        # A second name for the whole is no part of it.
        of_whole = self._in_pool(self._sizes * found.whole)
        found.part &= ~(is_named & (of_whole > 0) & (self._sizes >= 0.9 * of_whole))

    def _by_recurring_label(self, found: Wholes) -> None:
        """A label that many families have, or each one's own name, may be their total in all."""
        if self.are_strata or len(self.family_labels) == 1:
            return
        pairs = zip(self.labels, self.parent.tolist(), strict=True)
        labels = [_OWN_NAME if x and x == self.family_labels[n] else x for x, n in pairs]
        pooled = replace(self, labels=labels, are_strata=True)
        undecided = self._undecided(found) & (np.bincount(self.parent)[self.parent] > 1)
        chosen = pooled._largest(undecided, self._sizes) & ~self.parts
        others = undecided & ~chosen & np.isin(self.parent, self.parent[chosen])
        if chosen.sum() > 1 and self._sizes[chosen].sum() > 0.8 * self._sizes[others].sum():
            fit = pooled._match(chosen, others)
            if fit.exact[0] >= 0.9 * fit.dates[0] and fit.log_odds[0] >= np.log(_ODDS):
                found.accept(chosen)
                found.by_numbers |= chosen & ~self._where(names.is_blank)

    def _by_blank(self, found: Wholes) -> None:
        """A row with no label is the whole, or else the events that no part was given."""
        undecided, is_blank = self._undecided(found), self._where(names.is_blank)
        chosen = self._largest(undecided & is_blank, self._sizes)
        if not chosen.any():
            return
        fit = self._match(chosen, undecided & ~chosen)
        is_enough = (fit.others >= _ENOUGH_EVENTS) | (len(fit.others) == 1)
        is_shared = is_enough & (fit.shared >= min(len(fit.others), 2))
        is_above = fit.is_seldom_under & is_shared
        is_whole = (fit.is_near & is_enough) | (is_above & (fit.ratio <= _MOST_ABOVE))
        found.accept(chosen & is_whole[self._pool])
        # In a file of the world, most countries have only such a row, and a few add territories.
        is_mainland = ((np.bincount(self.parent, ~is_blank) == 0).mean() > 0.5) & (fit.ratio > 3)
        is_as_large = is_shared & (fit.apart <= (_MOST_ABOVE - 1) * fit.events)
        if ((is_above | is_as_large) & ~is_whole & ~is_mainland).any():
            cause = f"the rows with no {self.header!r} hold as much as all the others together."
            found.doubts.append(f"{cause} {_total_or_part(BLANK)}")

    def _by_numbers(self, found: Wholes, sizes: Array) -> None:
        undecided = self._undecided(found)
        chosen = self._largest(undecided, sizes)
        others = undecided & ~chosen
        own, rest = self._in_pool(self._sizes * chosen), self._in_pool(self._sizes * others)
        could_be = (self._in_pool(others) >= 2) & (self._in_pool(chosen & self._plain_parts) == 0)
        could_be &= (own > 0.4 * rest) & (rest > 0.4 * own)
        if not could_be.any():
            return
        fit = self._match(chosen & could_be, others & could_be)
        tables = (np.bincount(self._pool) > 2).sum()
        is_exact = (2 * fit.exact > fit.dates) & (fit.log_odds >= np.log(_ODDS * tables))
        # Cases of unknown place put a total a little above its parts, and never below.
        is_above = fit.is_near & fit.is_seldom_under & (fit.dates >= _MANY_DATES)
        is_whole = chosen & (is_exact | (is_above & np.isfinite(fit.log_odds)))[self._pool]
        is_whole |= self._lone_country(chosen & could_be & fit.is_seldom_under[self._pool])
        found.accept(is_whole)
        found.by_numbers |= is_whole
        is_telling = (fit.dates >= _FEW_DATES) | ((fit.exact > 0) & (fit.dates > 1))
        keeps_pace = (fit.slower == 0) & (fit.ratio <= _MOST_ABOVE) & (fit.dates >= _MANY_DATES)
        is_doubtful = (fit.is_near & is_telling) | keeps_pace
        is_doubtful &= fit.events >= _ENOUGH_EVENTS * fit.dates
        for row in np.flatnonzero(chosen & ~is_whole & is_doubtful[self._pool])[:1]:
            cause = f"{self.labels[row]!r} under {self.header!r} is nearly the sum of the others."
            found.doubts.append(f"{cause} {_total_or_part(self.labels[row] or BLANK)}")

    def _lone_country(self, chosen: Mask) -> Mask:
        """Those `chosen` that are the only country among their siblings."""
        if not chosen.any() or self.are_strata:
            return np.zeros_like(chosen)
        is_country = self._where(names.is_country)
        return (
            chosen & is_country & (self._in_pool(is_country) <= 1 + 0.05 * self._in_pool(~chosen))
        )

    def _subtotals(self, found: Wholes) -> None:
        """Rows that each equal the run of rows just below or above them, on every date.

        They count only if their runs hold nearly everything, as a country's regions do.
        """
        values = signatures(self._new, len(self.labels))
        rows = np.flatnonzero(found.part & (self._sizes > 0) & ~self.parts)
        rows = rows[np.argsort(self.parent[rows], kind="stable")]
        for family in np.split(rows, np.flatnonzero(starts(self.parent[rows]))[1:]):
            for order in (family, family[::-1]) if len(family) >= _FEWEST_WITH_SUBTOTALS else ():
                heads = order[heads_of_runs(values[order])]
                if len(heads) > 1 and self._sizes[heads].sum() >= 0.4 * self._sizes[family].sum():
                    found.part[heads], found.by_numbers[heads] = False, True
                    break

    def _overlaps(self, found: Wholes) -> None:
        parts = {label for label, is_part in zip(self.labels, found.part, strict=True) if is_part}
        for one, other in overlapping(sorted(parts)):
            if are_one_group(one, other):
                found.twins.append((one, other))
            elif (
                not self.are_disjoint
                and self._match(self._where(one.__eq__), self._where(other.__eq__)).shared[0]
            ):
                cause = f"the groups {one!r} and {other!r} overlap, and there is no total."
                advice = advise_where(self.header, "VALUE")
                found.doubts.append(f"{cause} Name each group to add. {advice}")
                return


def _total_or_part(label: str) -> str:
    return advise_if(
        ("it is their total", advise("total", label)),
        ("it is one more part", advise("part", label)),
    )
