"""The bulletin: its pages in each language, and its summary."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from episur.core.outputs import write_csv, write_text
from episur.core.text import LANGUAGES, Sentence, Text, language_name
from episur.ingest.findings import say_finding
from episur.pages.bulletin.alarms import alarms_of
from episur.pages.bulletin.briefing import Analysed
from episur.pages.bulletin.cards import card_of
from episur.pages.bulletin.facts import bulletin_text, name_of
from episur.pages.bulletin.order import Entry, in_order
from episur.pages.bulletin.overview import lines_of, overview_of
from episur.pages.bulletin.summary import summary_table
from episur.pages.document import AnyBlock, Bullets, Fact, Facts, Page, Paragraph, Section, Span
from episur.pages.html import render
from episur.pages.refusals import ResultsByName

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_TERMS = ("alarm", "trend", "reproduction", "ranges", "nowcast", "forecast", "channel", "order")
_NOTICES_UNFOLDED = 3


@dataclass(frozen=True, eq=False, repr=False)
class Bulletin:
    """What each place and group is doing, and what comes next.

    language: that of bulletin.html and of `lines`.
    sources: the names of the files that were read.
    links_to_report: whether there is a report.html beside it.
    source_note: what their receipts say of their source, their filters and their rows.
    """

    parts: Sequence[Analysed]
    language: str = "en"
    sources: Sequence[str] = ()
    links_to_report: bool = False
    source_note: Sequence[Sentence] = ()

    @property
    def results(self) -> ResultsByName:
        """Each analysis' results, by its name. With several datasets, they are the first's."""
        return self.parts[0].results

    @cached_property
    def summary(self) -> pd.DataFrame:
        """What summary.csv holds: a row for each place and group, in the page's order."""
        return summary_table([entry.briefing for entry in self._entries])

    @property
    def lines(self) -> list[str]:
        """A sentence for each place and group, for a terminal."""
        text = bulletin_text(self.language)
        return [line for entries in self._tables.values() for line in lines_of(entries, text)]

    def write(self, folder: Path | str) -> None:
        """Write summary.csv, bulletin.html, and bulletin.<language>.html in each language."""
        write_csv(self.summary, Path(folder, "summary.csv"))
        for language in LANGUAGES:
            page = render(self.page(language))
            write_text(page, Path(folder, f"bulletin.{language}.html"))
            if language == self.language:
                write_text(page, Path(folder, "bulletin.html"))

    def page(self, language: str) -> Page:
        text, is_alone = bulletin_text(language), len(self._entries) == 1
        others = [each for each in LANGUAGES if each != language]
        links = [Span(language_name(each), link=f"bulletin.{each}.html") for each in others]
        links.append(Span(text("key.title"), link="#how-to-read"))
        links += [Span(text("report"), link="report.html")] * self.links_to_report
        blocks: list[AnyBlock] = [*self._notices(text)] if self._entries else [text("no_places")]
        if len(self._entries) > 1:
            blocks.append(alarms_of(self._entries, text))
            blocks += [overview_of(title, each, text) for title, each in self._tables.items()]
        blocks += [card_of(each.briefing, each.anchor, text, is_alone) for each in self._entries]
        return Page(self._title(text), language, "bulletin", [*blocks, self._key(text)], links)

    def plot(self, place: str | None = None, **groups: str) -> "Figure":
        """A place's last weeks and its forecast. By default it is the whole, or else the first."""
        return self.results["forecast"].plot(place, self.language, **groups)

    def __repr__(self) -> str:
        return f"<Bulletin of {len(self._entries)} series: see .summary, .results and .plot()>"

    def _repr_html_(self) -> str:
        table = self.summary.dropna(axis="columns", how="all")
        title = escape(self._title(bulletin_text(self.language)))
        return f"<p><b>{title}</b></p>{table.to_html(index=False, na_rep='', max_rows=60)}"

    @cached_property
    def _tables(self) -> dict[str, list[Entry]]:
        titles = dict.fromkeys(part.title for part in self.parts if part.briefings)
        return {t: in_order([part for part in self.parts if part.title == t]) for t in titles}

    @cached_property
    def _entries(self) -> list[Entry]:
        return [entry for entries in self._tables.values() for entry in entries]

    def _title(self, text: Text) -> str:
        """It names the disease if all the series have the same."""
        series = [entry.briefing for entry in self._entries]
        diseases = {each.part.dataset.disease_of(each.key).name for each in series}
        if len(diseases) != 1 or not (disease := diseases.pop()):
            return text("title")
        return text("title_with_disease", disease=disease)

    def _notices(self, text: Text) -> list[Section]:
        """The warnings about whole files. Among several datasets, each says whose it is."""
        said = []
        for part in (part for part in self.parts if part.briefings):
            whose = f"{part.title or name_of(part.briefings[0], text)}: " * (len(self.parts) > 1)
            said += [whose + say_finding(each, text.language) for each in part.notices]
        said = list(dict.fromkeys(said))
        first, rest = said[:_NOTICES_UNFOLDED], said[_NOTICES_UNFOLDED:]
        listed = Bullets(first), Bullets(rest, folded=text("warnings.more", count=len(rest)))
        return [Section("", listed, kind="notices")] if said else []

    def _key(self, text: Text) -> Section:
        terms = [Fact(text(f"key.{term}.term"), text(f"key.{term}.meaning")) for term in _TERMS]
        blocks: list[AnyBlock] = [Facts(terms, "key")]
        if self.sources:
            note = [say_finding(each, text.language) for each in self.source_note]
            said = " ".join([text("sources", files=list(self.sources)), *note])
            blocks.append(Paragraph(said, "sources"))
        return Section(text("key.title"), blocks, "how-to-read")
