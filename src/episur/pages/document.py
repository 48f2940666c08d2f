"""The parts of the report, already worded. They hold plain text; the templates escape it."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from episur.pages.tables import is_number, spell_cell

MOST_ROWS = 250
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")

# A wide interval is cut at this many times the highest value, so that it cannot flatten the rest.
MOST_STRETCH = 2.5


@dataclass(frozen=True)
class Cell:
    """`kind` is a CSS class, and `order` the number that a sortable table sorts by."""

    text: str
    kind: str = ""
    link: str = ""
    order: float | None = None


@dataclass(frozen=True)
class Table:
    """`item` is what the table rebuilds in a paper, and `omitted` the count of rows left out.

    A long table, or a `minor` one, starts folded.
    """

    caption: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    path: Path | None = None
    anchor: str = ""
    item: str = ""
    omitted: int = 0
    minor: bool = False


@dataclass(frozen=True)
class Picture:
    path: Path
    caption: str
    alt: str
    anchor: str = ""
    item: str = ""


@dataclass(frozen=True)
class WordedClaim:
    id: str
    study: str
    where: str
    quantity: str
    printed: str
    computed: float
    tolerance: float | None
    verdict: str
    note: str
    result: str
    role: str


@dataclass(frozen=True)
class Chapter:
    """One study. The first finding is its headline; `caveats` are about its data.

    `counts` are of its distinct results, by verdict. `extensions` are our own work.
    """

    name: str
    title: str
    authors: str
    citation: str
    question: str
    method: str
    equations: Sequence[str]
    findings: Sequence[str]
    caveats: Sequence[str]
    pictures: Sequence[Picture]
    tables: Sequence[Table]
    claims: Sequence[WordedClaim]
    departures: Sequence[str]
    counts: Mapping[str, int]
    extensions: Sequence["Section"] = ()

    @property
    def exhibits(self) -> list[Picture | Table]:
        return [*self.pictures, *self.tables]

    def count(self, verdict: str) -> int:
        return self.counts.get(verdict, 0)


@dataclass(frozen=True)
class Section:
    title: str
    sentences: Sequence[str] = ()
    warnings: Sequence[str] = ()
    pictures: Sequence[Picture] = ()
    tables: Sequence[Table] = ()


@dataclass(frozen=True)
class Page:
    """One place's latest results."""

    title: str
    anchor: str
    summary: Sequence[str]
    sections: Sequence[Section]


@dataclass(frozen=True)
class Spark:
    """A small multiple: weekly new cases, then the forecast's median."""

    name: str
    link: str
    past: Sequence[float]
    ahead: Sequence[float]


@dataclass(frozen=True)
class Overview:
    """Many places at a glance."""

    title: str
    anchor: str
    table: Table
    sparks: Sequence[Spark]
    sentences: Sequence[str] = field(default_factory=list)


def table_of(
    frame: pd.DataFrame,
    language: str,
    headers: Sequence[str],
    word: Callable[[str], str] = str,
    **about: Any,
) -> Table:
    """`word` puts a cell of text into `language`."""

    def cell(value: Any) -> Cell:
        if isinstance(value, str):
            return Cell(word(value), "date" if _ISO_DATE.fullmatch(value) else "")
        return Cell(spell_cell(value, language), "number" if is_number(value) else "")

    shown = frame.head(MOST_ROWS).itertuples(index=False)
    return Table(
        headers=headers,
        rows=[[cell(value) for value in row] for row in shown],
        omitted=max(len(frame) - MOST_ROWS, 0),
        **about,
    )
