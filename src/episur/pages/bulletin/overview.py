"""The bulletin's table of places and groups."""

import datetime as dt
from collections import Counter
from collections.abc import Sequence

from episur.core.text import Text
from episur.pages.bulletin import facts
from episur.pages.bulletin.briefing import TRENDS, Briefing
from episur.pages.bulletin.order import Entry
from episur.pages.document import Cell, Fact, Section, Span, Table, Words
from episur.pages.wording import page_text

_DEEPEST_INDENT = 3


def overview_of(title: str, entries: Sequence[Entry], text: Text) -> Section:
    series, newest = [entry.briefing for entry in entries], _newest(entries)
    has_zones = any(each.zone for each in series)
    rows = [_row(entry, newest, has_zones, text) for entry in entries]
    measures = {each.measure for each in series if len(each.weeks)}
    latest = text("overview.latest")
    if len(measures) == 1 and (measure := measures.pop()).unit.decimals:
        latest = measure.name(text.language)
    headers = [text("overview.place"), text("overview.trend"), "R", latest, text("overview.next")]
    headers += [page_text(text.language)("channel")] * has_zones
    table = Table(text("all_places"), headers, rows, is_captioned=False, has_row_headers=True)
    said = [_tally(series, text)]
    if newest:
        is_uneven = any(_own_period(each, newest, text) for each in series)
        said.append(
            text("overview.through_at_most" if is_uneven else "overview.through", date=newest)
        )
    return Section(title, [" ".join(said).strip(), table], kind="overview")


def lines_of(entries: Sequence[Entry], text: Text) -> list[str]:
    """The table's rows, for a terminal."""
    newest = _newest(entries)
    return [_line(entry.briefing, newest, text) for entry in entries]


def _line(briefing: Briefing, newest: dt.date | None, text: Text) -> str:
    r, ahead = facts.reproduction(briefing, text), facts.ahead(briefing, text)
    parts = [facts.verdict_badge(briefing, text).text.lower()]
    parts += [f"R {r}"] if r.value != facts.UNKNOWN else []
    parts += [f"{text('overview.next').lower()} {ahead[0]}"] if ahead else []
    parts += [zone.value.lower()] if (zone := facts.channel(briefing, text)) else []
    own = _own_period(briefing, newest, text)
    period = f" ({own[0].lower()}{own[1:]})" if own else ""
    said = [f"{facts.name_of(briefing, text)}{period}: {', '.join(parts)}."]
    said += [facts.why_no_answer(briefing, text), *facts.gaps(briefing, text)[-1:]]
    return " ".join(" ".join(said).split())


def _newest(entries: Sequence[Entry]) -> dt.date | None:
    """The last day that any of the series has a count for."""
    return max(filter(None, (entry.briefing.through for entry in entries)), default=None)


def _row(entry: Entry, newest: dt.date | None, has_zones: bool, text: Text) -> list[Cell]:
    briefing = entry.briefing
    ahead, zone = facts.ahead(briefing, text), facts.channel(briefing, text)
    kind = f"depth-{min(entry.depth, _DEEPEST_INDENT)}" + " group" * (not briefing.key.is_all)
    verdict = [facts.verdict_badge(briefing, text)]
    if briefing.rt is None:
        verdict.append(Span(facts.why_no_answer(briefing, text), "small reason"))
    latest: list[str | Span] = [facts.latest(briefing, text).value]
    if period := _own_period(briefing, newest, text):
        latest += [" ", Span(period, "small period")]
    if facts.last_nowcast(briefing):
        latest += [" ", Span(text("overview.nowcast"), "small remark")]
    elif briefing.lacking:
        lacking = facts.some_of(briefing.lacking, text)
        latest += [" ", Span(text("overview.without", lacking=lacking), "small remark")]
    return [
        Cell(facts.name_of(briefing, text), kind, link=f"#{entry.anchor}"),
        Cell(verdict),
        Cell(_estimate(facts.reproduction(briefing, text)), "number wide"),
        Cell(latest, "number"),
        Cell(_estimate(ahead[0]) if ahead else "", "number wide"),
        *[Cell(Span(zone.value, zone.badge) if zone else "", "wide")] * has_zones,
    ]


def _estimate(fact: Fact) -> Words:
    return [fact.value, " ", Span(f"({fact.range})", "small")] if fact.range else fact.value


def _own_period(briefing: Briefing, newest: dt.date | None, text: Text) -> str:
    """The period of the latest count, unless it is the newest week of the table."""
    if briefing.through is None or (briefing.through == newest and briefing.period == "week"):
        return ""
    return facts.latest_period(briefing, text, year=True)


def _tally(series: Sequence[Briefing], text: Text) -> str:
    """Of the smallest places or, if there is only one, of its groups. No total is counted."""
    smallest = [
        each
        for each in series
        if each.key.place not in each.part.dataset.parents and not each.place.is_subtotal
    ]
    kind, counted = "places", [each for each in smallest if each.key.is_all]
    if len(counted) <= 1 and len(smallest) > len(counted):
        kind, counted = "groups", [e for e in smallest if not e.part.dataset.is_sum(e.key)]
    counts = Counter(each.trend for each in counted)
    parts = [f"{facts.trend_name(key, text)} ({counts[key]})" for key in TRENDS if counts[key]]
    return text(f"overview.tally.{kind}", parts=", ".join(parts)) if parts else ""
