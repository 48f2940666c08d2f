"""What a table of any shape says: fields of dated counts, each for a unit of labels."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from episur.core.arrays import Mask
from episur.ingest.interpret.dimensions import (
    Stratum,
)
from episur.ingest.names import Meaning, Publisher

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

    def select(self, rows: Mask) -> "Field":
        columns = {name: getattr(self, name) for name in _COLUMNS}
        return replace(self, **{name: a[rows] for name, a in columns.items() if a is not None})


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
    """

    fields: list[Field]
    units: list[Labels]
    unit_lines: list[int]
    place_headers: list[str]
    publisher: Publisher
    strata: list[Stratum] = field(default_factory=list)
    aliases: list[dict[str, list[int]]] = field(default_factory=list)
    hint: Meaning = field(default_factory=Meaning)
    repeats_are_copies: bool = True
    is_triangle: bool = False
    version_header: str = ""
    measure_header: str | None = None
    dated_by: str | None = None
    span: tuple[int, int] | None = None
