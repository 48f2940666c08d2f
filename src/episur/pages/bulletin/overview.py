"""The bulletin's table of places and groups."""

import datetime as dt
from collections import Counter
from collections.abc import Sequence

from episur.core.text import Text
from episur.data.keys import ALL
from episur.pages.bulletin import facts
from episur.pages.bulletin.briefing import TRENDS, Briefing
from episur.pages.bulletin.order import Entry
from episur.pages.document import Cell, Fact, Paragraph, Section, Span, Table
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
    zones = facts.ordinary_zones(series, text) if has_zones else text("channel.too_few_years")
    order, note = Paragraph(text("overview.order"), "order small"), Paragraph(zones, "zones small")
    return Section(title, [" ".join(said).strip(), order, table, note], kind="overview")


def lines_of(entries: Sequence[Entry], text: Text) -> list[str]:
    """The table's rows, for a terminal."""
    newest = _newest(entries)
    return [_line(entry.briefing, newest, text) for entry in entries]


def _line(briefing: Briefing, newest: dt.date | None, text: Text) -> str:
    r, ahead = facts.reproduction(briefing, text), facts.ahead(briefing, text)
    badges = facts.alarm_badge(briefing, text), facts.verdict_badge(briefing, text)
    parts = [badge.text.lower() for badge in badges if badge]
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
    verdict: list[str | Span] = [facts.verdict_badge(briefing, text)]
    if alarm := facts.alarm_badge(briefing, text):
        verdict[:0] = [alarm, " "]
    if briefing.rt is None:
        verdict.append(Span(facts.why_no_answer(briefing, text), "small reason"))
    period, remarks = _own_period(briefing, newest, text), []
    if facts.last_nowcast(briefing):
        remarks.append(text("overview.nowcast"))
    if briefing.lacking:
        remarks.append(text("overview.without", lacking=facts.some_of(briefing.lacking, text)))
    elif briefing.gaps and briefing.through and briefing.gaps[-1].date > briefing.through:
        lacking = facts.some_of(briefing.gaps[-1].lacking, text)
        remarks.append(text("overview.later_without", lacking=lacking))
    latest = [facts.latest(briefing, text).value, *_small(period, "period")]
    next_week = _estimate(ahead[0]) if ahead else []
    if ahead and period:
        next_week += _small(text("latest.week", date=ahead[0].label), "remark")
    return [
        Cell(_row_name(briefing, text), kind, link=f"#{entry.anchor}"),
        Cell(verdict),
        Cell(_estimate(facts.reproduction(briefing, text)), "number wide"),
        Cell([*latest, *_small("; ".join(remarks), "remark")], "number"),
        Cell(next_week, "number wide"),
        *[Cell(Span(zone.value, zone.badge) if zone else "", "wide")] * has_zones,
    ]


def _row_name(briefing: Briefing, text: Text) -> str:
    """A group's row goes without its place's name, if the place has a row above it."""
    key = briefing.key
    together = key._replace(groups=tuple((column, ALL) for column, _ in key.groups))
    if key.is_all or together not in briefing.part.results["rt"]:
        return facts.name_of(briefing, text)
    return ", ".join(group for _, group in key.groups if group != ALL)


def _estimate(fact: Fact) -> list[str | Span]:
    return [fact.value, *_small(fact.range and f"({fact.range})")]


def _small(words: str, kind: str = "") -> list[str | Span]:
    return [" ", Span(words, f"small {kind}".strip())] if words else []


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
