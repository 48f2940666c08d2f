"""A study's chapter of the report."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from episur.core.text import Text, spell_number
from episur.pages.cells import spell_cell
from episur.pages.document import AnyBlock, Bullets, Cell, Equation, Picture, Section, Span, Table

_CLAIM_COLUMNS = ("quantity", "where", "printed", "computed", "tolerance", "verdict", "figure")
_BESIDE_A_FIGURE = ("quantity", "where", "printed", "computed", "verdict", "back")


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
    figure: str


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
    """Its headline, and the rest folded. Each claim and its figure link to each other."""
    ours = [b for each in chapter.extensions for b in each.blocks if isinstance(b, Picture)]
    pictures = {each.path.stem: each for each in (*chapter.pictures, *ours)}

    def with_claims(block: AnyBlock) -> AnyBlock:
        if not isinstance(block, Picture):
            return block
        claims = [claim for claim in chapter.claims if claim.figure == block.path.stem]
        return replace(block, claims=_beside_a_figure(claims, text)) if claims else block

    def part(name: str, *blocks: AnyBlock, count: int = 0) -> Section:
        title, anchor = text(f"headings.{name}"), f"{chapter.name}-{name}"
        return Section(title, blocks, anchor, subtitle=f"({count})" if count else "")

    parts = [
        part("question", chapter.question, chapter.method, *map(Equation, chapter.equations)),
        part("findings", Bullets(chapter.findings), count=len(chapter.findings)),
        part("claims", _claims(chapter.claims, pictures, text), count=len(chapter.claims)),
        part("figures", *chapter.pictures, count=len(chapter.pictures)),
        part("tables", *chapter.tables, count=len(chapter.tables)),
        *chapter.extensions,
        part("departures", Bullets(chapter.departures), count=len(chapter.departures)),
    ]
    folded = [replace(p, blocks=[*map(with_claims, p.blocks)], is_folded=True) for p in parts]
    blocks: list[AnyBlock] = [Bullets(chapter.caveats, "warnings"), chapter.findings[0], *folded]
    return Section(chapter.title, blocks, chapter.name, "chapter", subtitle=chapter.citation)


def verdict_badge(verdict: str, text: Text, link: str = "") -> Span:
    return Span(text(f"verdicts.{verdict}.name"), f"verdict {verdict}", link)


def _claims(claims: Sequence[WordedClaim], pictures: Mapping[str, Picture], text: Text) -> Table:
    """Claims in a run with the same note are followed by it once."""
    rows = []
    for claim, following in zip_longest(claims, claims[1:]):
        picture = pictures[claim.figure]
        link = f"#{picture.anchor}"
        rows.append(
            [
                Cell([f"{claim.quantity} ", Span(claim.id, "id")], anchor=claim.id),
                *_numbers(claim, text.language),
                Cell(spell_cell(claim.tolerance, text.language, 2), "number"),
                Cell(verdict_badge(claim.verdict, text, link)),
                Cell(picture.item or text("claims.our_figure"), "date", link),
            ]
        )
        if claim.note and (following is None or following.note != claim.note):
            rows.append([Cell(claim.note)])
    columns = [text(f"claims.columns.{name}") for name in _CLAIM_COLUMNS]
    return Table(text("headings.claims"), columns, rows, kind="claims", is_captioned=False)


def _beside_a_figure(claims: Sequence[WordedClaim], text: Text) -> Table:
    rows = [
        [
            Cell(claim.quantity),
            *_numbers(claim, text.language),
            Cell(verdict_badge(claim.verdict, text)),
            Cell(text("claims.back"), "date", f"#{claim.id}"),
        ]
        for claim in claims
    ]
    columns = [text(f"claims.columns.{name}") for name in _BESIDE_A_FIGURE]
    return Table(text("headings.claims"), columns, rows, is_captioned=False)


def _numbers(claim: WordedClaim, language: str) -> list[Cell]:
    """Where the paper has it, its value there, and ours."""
    return [
        Cell(claim.where),
        Cell(_spell_printed(claim.printed, language), "number"),
        Cell(spell_cell(claim.computed, language, 7), "number"),
    ]


def _spell_printed(printed: str, language: str) -> str:
    """A paper's number with its digits kept and its separators in `language`."""

    def number(match: re.Match[str]) -> str:
        return spell_number(float(match[0]), f",.{len(match[1] or '')}f", language)

    ends = " – ".join(dict.fromkeys(printed.split("..")))
    signs = ends.replace("<=", "≤ ").replace(">=", "≥ ")
    return re.sub(r"(?<![e\d-])-?\d+(?:\.(\d+))?", number, signs)
