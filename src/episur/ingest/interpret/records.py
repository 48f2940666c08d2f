"""What a table of any shape says: fields of dated counts, each for a unit of labels."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from episur.core.arrays import Integers, Mask
from episur.ingest.flat_series import FlatSeries, pack
from episur.ingest.interpret.dimensions import (
    Stratum,
)
from episur.ingest.names import Meaning, Publisher
from episur.ingest.planner import Planner
from episur.ingest.receipt import Receipt

# A row's labels: its place at each level, from the widest, and then its strata.
Labels = tuple[str, ...]

_COLUMNS = ("unit", "day", "line", "value", "days", "as_of")


class BadCell(NamedTuple):
    line: int
    header: str
    text: str


@dataclass(frozen=True)
class Field:
    """The counts under one header. The arrays run in step.

    unit: indexes `Records.units`.
    day, days: the last day of each count's period, and its length if the file gives it.
    as_of: the day on which each was published or reported, if the file gives it.
    has_marks: whether any cell is marked unknown, as opposed to left empty.
    measured_in: the name of the values' unit, if they are not counts.
    bad_cells: the first cell that cannot be read, for each unit that has one.
    name, made_of: what the plan calls it, and the fields that it was worked out from.
    """

    header: str
    meaning: Meaning
    unit: np.ndarray
    day: np.ndarray
    line: np.ndarray
    value: np.ndarray
    days: np.ndarray | None = None
    as_of: np.ndarray | None = None
    has_marks: bool = False
    measured_in: str | None = None
    bad_cells: Mapping[int, BadCell] = field(default_factory=dict)
    name: str = ""
    made_of: tuple[str, ...] = ()

    def select(self, rows: Mask) -> "Field":
        columns = {name: getattr(self, name) for name in _COLUMNS}
        return replace(self, **{name: a[rows] for name, a in columns.items() if a is not None})

    def series(self) -> FlatSeries:
        return FlatSeries(pack(self.unit, self.day), self.value, self.line, self.days).in_order()

    def by_version(self, target: Integers | None = None) -> tuple[FlatSeries, np.ndarray]:
        """The rows by unit, day and `as_of`, with the `as_of` of each."""
        unit = self.unit if target is None else target[self.unit]
        as_of = np.zeros(len(unit), np.int32) if self.as_of is None else self.as_of
        rows = FlatSeries(pack(unit, self.day), self.value, self.line, self.days)
        order = np.lexsort((as_of, rows.key))[(unit < 0).sum() :]
        return rows[order], as_of[order]


@dataclass(frozen=True)
class Records:
    """A table's counts, and what else it says of them.

    units: the different rows of labels, each under `place_headers` and then `strata`.
    aliases: for each column of codes or other names, the units under each of its labels.
    hint: what the file's name or title says is counted.
    repeats_are_copies: whether rows with the same labels and date are alike in every column.
    is_triangle: whether a count is what was reported on its `as_of`, not all that was known then.
    version_header: the header of those report dates.
    measure_header: in a long table, that of the column whose labels head the fields.
    dated_by: `onset`, `sample` or `report`, if the header of the dates says.
    span: for a line list, the days between which a period with no row had no events.
    receipt, lines: what has become of the rows so far, and the lines of those that are left.
    """

    fields: list[Field]
    units: list[Labels]
    unit_lines: list[int]
    place_headers: list[str]
    publisher: Publisher
    planner: Planner
    strata: list[Stratum] = field(default_factory=list)
    aliases: list[dict[str, list[int]]] = field(default_factory=list)
    hint: Meaning = field(default_factory=Meaning)
    repeats_are_copies: bool = True
    is_triangle: bool = False
    version_header: str = ""
    measure_header: str | None = None
    dated_by: str | None = None
    span: tuple[int, int] | None = None
    receipt: Receipt | None = None
    lines: np.ndarray | None = None
