"""The page model: what the bulletin and the report are built as, already worded.

A page is a tree of blocks that hold plain text, for a renderer to escape. A `kind` says what a part
is about, and is its CSS class.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from episur.pages.chart import Chart


@dataclass(frozen=True)
class Span:
    """Words that link somewhere, or have a `kind`."""

    text: str
    kind: str = ""
    link: str = ""


Words = str | Span | Sequence[str | Span]


@dataclass(frozen=True)
class Paragraph:
    words: Words
    kind: str = ""


@dataclass(frozen=True)
class Bullets:
    """A list. With `folded`, it starts closed, behind those words."""

    items: Sequence[Words]
    kind: str = ""
    folded: str = ""


@dataclass(frozen=True)
class Fact:
    """A value as it is shown: what it is, the value, its 90% interval, and a remark.

    `badge` is the kind of a value that is a category, such as a zone.
    """

    label: str
    value: str
    range: str = ""
    note: str = ""
    kind: str = ""
    badge: str = ""

    def __str__(self) -> str:
        return f"{self.value} ({self.range})" if self.range else self.value


@dataclass(frozen=True)
class Facts:
    items: Sequence[Fact]
    kind: str


@dataclass(frozen=True)
class Cell:
    """`order` is what a sortable table sorts by. A first cell's `anchor` is its row's."""

    words: Words
    kind: str = ""
    link: str = ""
    order: float | None = None
    anchor: str = ""


@dataclass(frozen=True)
class Table:
    """Rows of cells. A row of a single cell, under several headers, is a note on the row above.

    path: the file that holds it whole.
    item: what it rebuilds in a paper.
    omitted: how many rows are left out.
    is_folded: whether it starts closed.
    is_captioned: whether the caption is shown, and not only read out.
    has_row_headers: whether each row's first cell names it.
    """

    caption: str
    headers: Sequence[Words]
    rows: Sequence[Sequence[Cell]]
    path: Path | None = None
    anchor: str = ""
    item: str = ""
    kind: str = ""
    omitted: int = 0
    is_folded: bool = False
    is_captioned: bool = True
    has_row_headers: bool = False


@dataclass(frozen=True)
class Picture:
    """A PNG file. `item` is what it rebuilds in a paper, and it bears on `claims`.

    `target` is what to ask the workflow for, if that is not the file itself.
    """

    path: Path
    caption: str
    alt: str
    anchor: str = ""
    item: str = ""
    claims: Table | None = None
    target: Path | None = None


@dataclass(frozen=True)
class Equation:
    latex: str


@dataclass(frozen=True)
class Spark:
    """A small multiple: weekly counts, then the forecast's median."""

    name: str
    link: str
    past: Sequence[float]
    ahead: Sequence[float]


@dataclass(frozen=True)
class Sparks:
    items: Sequence[Spark]
    caption: str


@dataclass(frozen=True)
class Section:
    """Blocks under a heading. With no title, it only keeps them together.

    `link` and `subtitle` stand beside and below the heading. A folded one starts as its heading.
    """

    title: str
    blocks: Sequence[AnyBlock] = ()
    anchor: str = ""
    kind: str = ""
    subtitle: str = ""
    link: Span | None = None
    is_folded: bool = False


# A string is a plain paragraph.
AnyBlock = str | Paragraph | Bullets | Facts | Table | Chart | Picture | Equation | Sparks | Section


@dataclass(frozen=True)
class Page:
    """`kind` is `bulletin` or `report`, and `links` lead to its main parts and to other pages."""

    title: str
    language: str
    kind: str
    blocks: Sequence[AnyBlock]
    links: Sequence[Span] = ()
