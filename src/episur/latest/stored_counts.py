"""The versions of places' counts, read back from results/data/."""

from collections.abc import Iterable

from episur.data.counts import load_counts
from episur.data.series import Series
from episur.latest.layout import DATA
from episur.latest.running import target_of


class StoredCounts:
    """The table of one place or one collection. `target` is the config's, if it has one."""

    def __init__(self, slug: str, target: str | None):
        table = load_counts(DATA / f"{slug}.versions.csv")
        self.target = target_of(target, set(table["quantity"]))
        self._rows, self._no_rows = dict(list(table.groupby("place"))), table[:0]

    def versions(self, place: str, quantity: str | None = None) -> Series:
        """Those of the target, by default. They are empty if the place has no such counts."""
        return Series.of(place, quantity or self.target, self._rows.get(place, self._no_rows))

    def further(self, place: str, quantities: Iterable[str]) -> dict[str, Series]:
        return {quantity: self.versions(place, quantity) for quantity in quantities}
