"""Writing the bulletin, as HTML that needs no network."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from episur.core.outputs import write_text
from episur.core.text import LANGUAGES, Text, language_name
from episur.pages.bulletin.briefing import Briefing
from episur.pages.bulletin.cards import card_of
from episur.pages.bulletin.facts import bulletin_text
from episur.pages.bulletin.overview import line_of, newest_of, overview_of
from episur.pages.document import AnyBlock, Fact, Facts, Page, Paragraph, Section, Span
from episur.pages.html import render

Groups = Mapping[str, Sequence[Briefing]]
_TERMS = ("trend", "reproduction", "ranges", "nowcast", "forecast", "channel", "order")


def write_bulletin(
    groups: Groups,
    folder: Path,
    language: str = "en",
    *,
    report: bool = False,
    sources: Sequence[str] = (),
) -> list[str]:
    """Write bulletin.html in `language`, and bulletin.<language>.html in each language.

    Args:
        groups: places by the title of their list, which may be empty.
        report: whether to link to a report.html beside the bulletin.
        sources: the names of the files that were read.

    Returns:
        A line for each place, in the bulletin's order.
    """
    listed = {title: _anchored(places, bool(title)) for title, places in groups.items() if places}
    for each in LANGUAGES:
        text = bulletin_text(each)
        links = [Span(language_name(o), link=f"bulletin.{o}.html") for o in LANGUAGES if o != each]
        links.append(Span(text("key.title"), link="#how-to-read"))
        links += [Span(text("report"), link="report.html")] * report
        blocks = [*_places(listed, text), _key(sources, text)]
        page = render(Page(_title(groups, text), each, "bulletin", blocks, links))
        write_text(page, folder / f"bulletin.{each}.html")
        if each == language:
            write_text(page, folder / "bulletin.html")
    return [
        line_of(place, newest_of(groups[title]), bulletin_text(language))
        for title, places in listed.items()
        for place in places.values()
    ]


def _anchored(places: Sequence[Briefing], is_within: bool) -> dict[str, Briefing]:
    ordered = sorted(places, key=lambda place: (place.concern, place.name))
    return {
        "place-" + f"{each.folder.parent.name}/" * is_within + each.folder.name: each
        for each in ordered
    }


def _places(listed: Mapping[str, Mapping[str, Briefing]], text: Text) -> list[AnyBlock]:
    places = [each for group in listed.values() for each in group.items()]
    if not places:
        return [text("no_places")]
    is_alone = len(places) == 1
    overviews = [] if is_alone else [overview_of(*each, text) for each in listed.items()]
    return [*overviews, *(card_of(place, anchor, text, is_alone) for anchor, place in places)]


def _key(sources: Sequence[str], text: Text) -> Section:
    terms = [Fact(text(f"key.{term}.term"), text(f"key.{term}.meaning")) for term in _TERMS]
    credit = [Paragraph(text("sources", files=list(sources)), "sources")] if sources else []
    return Section(text("key.title"), [Facts(terms, "key"), *credit], "how-to-read")


def _title(groups: Groups, text: Text) -> str:
    """It names the disease if all the places have the same."""
    diseases = {place.rt.summary.disease for places in groups.values() for place in places}
    if len(diseases) != 1 or not (disease := diseases.pop()):
        return text("title")
    return text("title_with_disease", disease=disease)
