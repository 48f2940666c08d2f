"""A study's chapter of the report."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from episur.core.text import Text, spell_number
from episur.pages.cells import spell_cell
from episur.pages.document import AnyBlock, Bullets, Cell, Equation, Picture, Section, Span, Table

_CLAIM_COLUMNS = ("quantity", "where", "printed", "computed", "tolerance", "verdict")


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
    extensions: Sequence[Section] = ()

    @property
    def exhibits(self) -> list[Picture | Table]:
        return [*self.pictures, *self.tables]


def chapter_section(chapter: Chapter, text: Text) -> Section:
    def part(name: str, *blocks: AnyBlock, anchor: str = "") -> Section:
        return Section(text(f"headings.{name}"), blocks, anchor)

    blocks: list[AnyBlock] = [
        Bullets(chapter.caveats, "warnings"),
        part("question", chapter.question, chapter.method, *map(Equation, chapter.equations)),
        part("findings", Bullets(chapter.findings)),
        part("figures", *chapter.pictures),
        part("tables", *chapter.tables),
        *chapter.extensions,
        part("claims", _claims(chapter.claims, text), anchor=f"{chapter.name}-claims"),
        part("departures", Bullets(chapter.departures)),
    ]
    return Section(chapter.title, blocks, chapter.name, "chapter", subtitle=chapter.citation)


def verdict_badge(verdict: str, text: Text) -> Span:
    return Span(text(f"verdicts.{verdict}.name"), f"verdict {verdict}")


def _claims(claims: Sequence[WordedClaim], text: Text) -> Table:
    """Claims in a run with the same note are followed by it once."""
    rows = []
    for claim, following in zip_longest(claims, claims[1:]):
        rows.append(
            [
                Cell([f"{claim.quantity} ", Span(claim.id, "id")], anchor=claim.id),
                Cell(claim.where),
                Cell(_spell_printed(claim.printed, text.language), "number"),
                Cell(spell_cell(claim.computed, text.language, 7), "number"),
                Cell(spell_cell(claim.tolerance, text.language, 2), "number"),
                Cell(verdict_badge(claim.verdict, text)),
            ]
        )
        if claim.note and (following is None or following.note != claim.note):
            rows.append([Cell(claim.note)])
    columns = [text(f"claims.columns.{name}") for name in _CLAIM_COLUMNS]
    return Table(text("headings.claims"), columns, rows, kind="claims", is_captioned=False)


def _spell_printed(printed: str, language: str) -> str:
    """A paper's number with its digits kept and its separators in `language`."""

    def number(match: re.Match[str]) -> str:
        return spell_number(float(match[0]), f",.{len(match[1] or '')}f", language)

    ends = " – ".join(dict.fromkeys(printed.split("..")))
    signs = ends.replace("<=", "≤ ").replace(">=", "≥ ")
    return re.sub(r"(?<![e\d-])-?\d+(?:\.(\d+))?", number, signs)
