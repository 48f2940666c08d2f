"""The bulletin's table of places."""

import datetime as dt
from collections import Counter
from collections.abc import Mapping, Sequence

from episur.analyses.rt.summary import VERDICTS
from episur.analyses.rt.wording import rt_text
from episur.core.text import Text
from episur.pages.bulletin import facts
from episur.pages.bulletin.briefing import Briefing
from episur.pages.document import Cell, Fact, Section, Span, Table, Words
from episur.pages.wording import page_text


def overview_of(title: str, places: Mapping[str, Briefing], text: Text) -> Section:
    """`places` are by their anchors, in order."""
    newest = newest_of(list(places.values()))
    has_zones = any(place.zone for place in places.values())
    rows = [_row(place, anchor, newest, has_zones, text) for anchor, place in places.items()]
    headers = [text("overview.place"), text("overview.trend"), "R", text("overview.latest")]
    headers += [text("overview.next"), *[page_text(text.language)("channel")] * has_zones]
    table = Table(text("all_places"), headers, rows, is_captioned=False, has_row_headers=True)
    return Section(title, [_tally(list(places.values()), newest, text), table], kind="overview")


def line_of(place: Briefing, newest: dt.date | None, text: Text) -> str:
    """A place's row, for a terminal."""
    r, ahead, zone = (
        each(place, text) for each in (facts.reproduction, facts.ahead, facts.channel)
    )
    parts = [facts.verdict_badge(place, text).text.lower()]
    parts += [f"R {r}"] if r.value != facts.UNKNOWN else []
    parts += [f"{text('overview.next').lower()} {ahead[0]}"] if ahead else []
    parts += [zone.value.lower()] if zone else []
    own = _own_period(place, newest, text)
    period = f" ({own[0].lower()}{own[1:]})" if own else ""
    return f"{' '.join(place.name.split())}{period}: {', '.join(parts)}."


def newest_of(places: Sequence[Briefing]) -> dt.date | None:
    """The last day that any of the places has a count for."""
    return max((place.through for place in places if place.through), default=None)


def _row(
    place: Briefing, anchor: str, newest: dt.date | None, has_zones: bool, text: Text
) -> list[Cell]:
    ahead, zone = facts.ahead(place, text), facts.channel(place, text)
    latest: list[str | Span] = [facts.latest(place, text).value]
    if period := _own_period(place, newest, text):
        latest += [" ", Span(period, "small period")]
    return [
        Cell(place.name, link=f"#{anchor}"),
        Cell(facts.verdict_badge(place, text)),
        Cell(_estimate(facts.reproduction(place, text)), "number wide"),
        Cell(latest, "number"),
        Cell(_estimate(ahead[0]) if ahead else "", "number wide"),
        *[Cell(Span(zone.value, zone.badge) if zone else "", "wide")] * has_zones,
    ]


def _estimate(fact: Fact) -> Words:
    return [fact.value, " ", Span(f"({fact.range})", "small")] if fact.range else fact.value


def _own_period(place: Briefing, newest: dt.date | None, text: Text) -> str:
    """The period of the latest count, unless it is the newest week of the table."""
    if place.through is None or (place.through == newest and place.period == "week"):
        return ""
    return facts.latest_period(place, text, year=True)


def _tally(places: Sequence[Briefing], newest: dt.date | None, text: Text) -> str:
    counts = Counter(place.rt.summary.verdict for place in places)
    verdicts = rt_text(text.language)
    parts = [f"{verdicts(f'verdict.{key}')} ({counts[key]})" for key in VERDICTS if counts[key]]
    tally = text("overview.tally", parts=", ".join(parts))
    if newest is None:
        return tally
    is_uneven = any(_own_period(place, newest, text) for place in places)
    return f"{tally} {text('overview.through' + '_at_most' * is_uneven, date=newest)}"
