"""A receipt: what became of every column and row of a file."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from episur.core.text import Sentence


@dataclass(frozen=True)
class ColumnUse:
    """A column's role in the plan, with the reason if it is ignored or how it is read if not."""

    header: str
    role: str
    why: Sentence | None = None


@dataclass(frozen=True)
class RowsLeftOut:
    """Rows left out for one reason, from `line` on. Those `filtered` are sound, but not wanted."""

    fate: Literal["filtered", "rejected"]
    why: Sentence
    count: int
    line: int | None = None


@dataclass(frozen=True)
class TotalCheck:
    """How many totals the file prints under or beside `label`, and how many are not our sums."""

    label: str
    compared: int
    differing: int


@dataclass(frozen=True)
class Receipt:
    """What became of one file. Its sentences are under `receipt` in text.yaml.

    rows: those below the header that hold anything. Each is `counted` or `left_out`.
    where: the values kept under each header, whether the user or the source's profile chose them.
    source: the system that the file comes from, if a profile knows it.
    """

    file: str
    columns: tuple[ColumnUse, ...]
    rows: int
    counted: int
    left_out: tuple[RowsLeftOut, ...] = ()
    where: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    totals: tuple[TotalCheck, ...] = ()
    source: str | None = None

    @property
    def filtered(self) -> int:
        return sum(each.count for each in self.left_out if each.fate == "filtered")

    @property
    def rejected(self) -> int:
        return sum(each.count for each in self.left_out if each.fate == "rejected")
