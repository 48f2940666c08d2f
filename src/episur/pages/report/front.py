"""The report as a page: what reproduces, each study's chapter, and the latest results."""

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from episur.core.text import Text
from episur.pages.document import (
    AnyBlock,
    Bullets,
    Cell,
    Fact,
    Facts,
    Page,
    Paragraph,
    Section,
    Span,
    Table,
    Words,
)
from episur.pages.html import render
from episur.pages.report.chapters import Chapter, chapter_section, verdict_badge
from episur.pages.wording import page_text


def render_report(
    language: str,
    *,
    verdicts: Sequence[str],
    tally: str,
    rules: Sequence[str],
    chapters: Sequence[Chapter],
    counterparts: Table,
    follow_ups: Sequence[AnyBlock],
    overview: Sequence[AnyBlock],
    comparison: Section,
    pages: Sequence[Section],
    collections: Sequence[Section],
    closing: Sequence[Section],
) -> str:
    """One file, with its pictures inside. `pages` are the places', and `overview` is of them."""
    text = page_text(language)

    def part(name: str, *blocks: AnyBlock) -> Section:
        return Section(text(f"headings.{name}"), blocks, name, "chapter")

    latest = [part("follow-ups", *follow_ups)] if follow_ups else []
    latest += [part("latest", *overview, *map(_folded, [comparison, *pages]))] if pages else []
    parts = [chapter_section(chapter, text) for chapter in chapters]
    parts += [_folded(part("counterparts", counterparts))] if chapters else []
    parts += [*latest, *collections, part("provenance", *map(_folded, closing))]

    blocks: list[AnyBlock] = []
    links = [Span(text("headings.contents"), link="#contents")]
    if pages or collections:
        blocks.append(Paragraph([Span(text("bulletin"), link="bulletin.html"), "."]))
        links.insert(0, Span(text("headings.bulletin"), "bulletin", "bulletin.html"))
    links += [Span(_first_author(each.authors), link=f"#{each.name}") for each in chapters]
    links += map(_link, [*latest, *collections])
    blocks += [_summary(chapters, verdicts, tally, rules, text)] if chapters else []
    contents = Bullets([_entry(each) for each in parts], "numbered")
    blocks += [_folded(Section(text("headings.contents"), [contents], "contents")), *parts]
    title = text("title" if chapters else "headings.latest")
    return render(Page(title, language, "report", blocks, links))


def render_page(place: Section, language: str, folder: Path, report: Path) -> str:
    """A place's own page, to be saved in `folder`. It links to its pictures and to `report`."""
    back = Span(page_text(language)("back"), link=Path(os.path.relpath(report, folder)).as_posix())
    blocks = [Section("", place.blocks, place.anchor)]
    return render(Page(place.title, language, "report", blocks, [back]), picture_folder="figures")


def _summary(
    chapters: Sequence[Chapter],
    verdicts: Sequence[str],
    tally: str,
    rules: Sequence[str],
    text: Text,
) -> Section:
    title = text("headings.summary")
    rows: list[list[Cell]] = []
    for chapter in chapters:
        claims = f"#{chapter.name}-claims"
        counts = [chapter.counts.get(verdict, 0) for verdict in verdicts]
        paper = Cell([Span(chapter.title, "strong", f"#{chapter.name}"), f" · {chapter.authors}"])
        rows.append([paper, *(Cell(str(n), "number", claims if n else "") for n in counts)])
        caveats = (Span(f" {caveat}", "strong") for caveat in chapter.caveats)
        rows.append([Cell([chapter.findings[0], *caveats])])
    columns: list[Words] = [text("study"), *(verdict_badge(each, text) for each in verdicts)]
    key = [Fact(text(f"verdicts.{v}.name"), text(f"verdicts.{v}.meaning")) for v in verdicts]
    table = Table(title, columns, rows, kind="papers", is_captioned=False)
    judging = Section(text("headings.judging"), [Facts(key, "key"), *rules])
    return Section(title, [tally, table, _folded(judging)], "summary")


def _folded(section: Section) -> Section:
    return replace(section, is_folded=True)


def _link(section: Section) -> Span:
    return Span(section.title, link=f"#{section.anchor}")


def _entry(part: Section) -> Words:
    """A part's line in the contents, with the places in it."""
    places = [each for each in part.blocks if isinstance(each, Section) and each.kind == "place"]
    words: list[str | Span] = [_link(part)]
    for place in places:
        words += [": " if place is places[0] else ", ", _link(place)]
    return words


def _first_author(authors: str) -> str:
    """The first name of a list, whatever word joins the last two."""
    return re.split(r",| [a-z]{1,3} (?=[A-Z])| et al| \(", authors)[0]
