"""Writing the bulletin, as HTML that needs no network."""

import datetime as dt
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from episur.analyses.rt.summary import VERDICTS
from episur.analyses.rt.wording import rt_text
from episur.config.diseases import labels_of
from episur.core.outputs import write_text
from episur.core.text import LANGUAGES, Text
from episur.pages.bulletin.briefing import Briefing
from episur.pages.bulletin.cards import UNKNOWN, Card, card_of
from episur.pages.bulletin.wording import bulletin_text
from episur.pages.templating import templates_in

TEMPLATES = Path(__file__).with_name("templates")
Groups = Mapping[str, Sequence[Briefing]]


@dataclass(frozen=True)
class Group:
    """Places listed together, by concern. `tally` counts their verdicts, and dates the counts."""

    title: str
    cards: Sequence[Card]
    tally: str

    @property
    def has_zones(self) -> bool:
        return any(card.zone for card in self.cards)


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
    environment = templates_in(TEMPLATES)
    worded = {each: _worded(groups, bulletin_text(each)) for each in LANGUAGES}
    for each, listed in worded.items():
        text = bulletin_text(each)
        page = environment.get_template("bulletin.html").render(
            text=text,
            title=_title(groups, text),
            groups=listed,
            many=sum(len(group.cards) for group in listed) > 1,
            translations=[bulletin_text(other) for other in LANGUAGES if other != each],
            report=report,
            sources=list(sources),
        )
        write_text(page, folder / f"bulletin.{each}.html")
        if each == language:
            write_text(page, folder / "bulletin.html")
    return [
        _line(card, bulletin_text(language)) for group in worded[language] for card in group.cards
    ]


def _worded(groups: Groups, text: Text) -> list[Group]:
    listed = []
    for title, places in groups.items():
        ordered = sorted(places, key=lambda place: (place.concern, place.name))
        within = [f"{place.folder.parent.name}/" if title else "" for place in ordered]
        newest = max((place.through for place in places if place.through), default=None)
        cards = [
            card_of(place, f"place-{prefix}{place.folder.name}", newest, text)
            for place, prefix in zip(ordered, within, strict=True)
        ]
        if cards:
            listed.append(Group(title, cards, _tally(cards, newest, text)))
    return listed


def _tally(cards: Sequence[Card], newest: dt.date | None, text: Text) -> str:
    counts, verdicts = Counter(card.trend for card in cards), rt_text(text.language)
    parts = [f"{verdicts(f'verdict.{key}')} ({counts[key]})" for key in VERDICTS if counts[key]]
    tally = text("overview.tally", parts=", ".join(parts))
    if newest is None:
        return tally
    dated = "through_at_most" if any(card.own_period for card in cards) else "through"
    return f"{tally} {text(f'overview.{dated}', date=newest)}"


def _title(groups: Groups, text: Text) -> str:
    """It names the disease if all the places have the same."""
    diseases = {place.rt.summary.disease for places in groups.values() for place in places}
    if len(diseases) != 1 or not (disease := diseases.pop()):
        return text("title")
    return text("title_with_disease", disease=labels_of(disease))


def _line(card: Card, text: Text) -> str:
    parts = [card.verdict.lower()]
    parts += [f"R {card.reproduction}"] if card.reproduction.value != UNKNOWN else []
    parts += [f"{text('overview.next').lower()} {card.ahead[0]}"] if card.ahead else []
    parts += [card.channel.value.lower()] if card.channel else []
    period = f" ({card.own_period[0].lower()}{card.own_period[1:]})" if card.own_period else ""
    return f"{' '.join(card.name.split())}{period}: {', '.join(parts)}."
