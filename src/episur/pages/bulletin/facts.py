"""A series' headline values, as its row, its card and the summary give them."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from statistics import fmean

from episur.analyses.alarms.result import NONE
from episur.analyses.alarms.wording import alarms_text
from episur.analyses.rt.summary import Interval
from episur.analyses.rt.wording import rt_text
from episur.analyses.thresholds.result import ZONES
from episur.analyses.thresholds.wording import thresholds_text
from episur.core.dates import WEEK
from episur.core.text import Text
from episur.pages.bulletin.briefing import NO_ANSWER, UNUSUAL, Briefing
from episur.pages.document import Fact, Span
from episur.pages.refusals import reason_for_none, say_reason
from episur.pages.wording import capitalised, page_text, r_fact, short_date

UNKNOWN = "—"
# A pace slower than this says nothing that R does not.
_LONGEST_DOUBLING_DAYS = 180
_MOST_NAMES = 5
_CHANNEL_NOTES = ("too_few_years", "few_years", "epidemic_years")


def bulletin_text(language: str) -> Text:
    return Text(Path(__file__).with_name("text.yaml"), language)


def name_of(briefing: Briefing, text: Text) -> str:
    key, count = briefing.key, briefing.place.sum_of
    own = text("sum_of", count=count) if count else key.place
    return key._replace(place=briefing.part.names.get(key.place, own)).label


def some_of(names: Sequence[str], text: Text) -> list[str]:
    """The first few names, and how many others there are."""
    if len(names) <= _MOST_NAMES:
        return list(names)
    return [*names[: _MOST_NAMES - 1], text("others", count=len(names) - _MOST_NAMES + 1)]


def trend_name(trend: str, text: Text) -> str:
    if trend == UNUSUAL:
        return text("alarms.unusual")
    if trend == NO_ANSWER:
        return page_text(text.language)("no_answer")
    return rt_text(text.language)(f"verdict.{trend}")


def verdict_badge(briefing: Briefing, text: Text) -> Span:
    return Span(capitalised(trend_name(briefing.trend, text)), f"badge {briefing.trend}")


def why_no_answer(briefing: Briefing, text: Text) -> str:
    """Empty if every analysis gave a result."""
    return say_reason(reason, text.language) if (reason := briefing.failure) else ""


def gaps(briefing: Briefing, text: Text) -> list[str]:
    """Which parts a total lacks, and what was done: a sentence for each run of like periods."""
    said = []
    for (lacking, is_estimated), run in groupby(
        briefing.gaps, lambda g: (g.lacking, g.is_estimated)
    ):
        first, *later = run
        kind = f"gaps.{'estimated' if is_estimated else 'left_out'}.{'many' if later else 'one'}"
        values = {"first": first.date, "last": (later or [first])[-1].date}
        reported = briefing.measure.spell(first.reported, text.language)
        said.append(text(kind, lacking=some_of(lacking, text), reported=reported, **values))
    return said


def reproduction(briefing: Briefing, text: Text) -> Fact:
    if briefing.rt is None or (summary := briefing.rt.summary).r is None:
        return Fact(page_text(text.language)("reproduction"), UNKNOWN)
    days, pace = summary.doubling_days, ""
    if days and abs(days) <= _LONGEST_DOUBLING_DAYS:
        direction = "doubling" if days > 0 else "halving"
        if abs(days) < 3 * WEEK:
            pace = text(f"pace.{direction}.days", days=max(round(abs(days)), 2))
        else:
            pace = text(f"pace.{direction}.weeks", weeks=round(abs(days) / WEEK))
    return r_fact(summary.r, text.language, pace)


def last_nowcast(briefing: Briefing) -> Interval | None:
    """The latest count's, if late reports are expected, and not only some parts' counts."""
    expected = briefing.nowcasts.get(briefing.weeks.dates[-1]) if len(briefing.weeks) else None
    return None if expected is None or math.isnan(expected.lower) else expected


def latest(briefing: Briefing, text: Text) -> Fact:
    weeks, measure, language = briefing.weeks, briefing.measure, text.language
    if not len(weeks):
        return Fact(text("overview.latest"), UNKNOWN)
    fact = Fact(latest_period(briefing, text), measure.spell(weeks.values[-1], language))
    if expected := last_nowcast(briefing):
        note = text("latest.nowcast", reported=fact.value)
        return measure.fact(expected, language, fact.label, note)
    if briefing.lacking:
        lacking = some_of(briefing.lacking, text)
        estimate = measure.spell(briefing.full_weeks.values[-1], language)
        return replace(fact, note=text("latest.lacking", lacking=lacking, estimate=estimate))
    if len(weeks) > 1 and weeks.first_days[-1] - 1 == weeks.dates[-2]:
        before = measure.spell(weeks.values[-2], language)
        return replace(fact, note=text(f"latest.before.{briefing.period}", count=before))
    return fact


def latest_period(briefing: Briefing, text: Text, year: bool = False) -> str:
    date = short_date(briefing.weeks.dates[-1], text.language, year)
    is_mean = not briefing.series.unit.adds_over_time and briefing.observations.usual_days < WEEK
    return text("latest.mean" if is_mean else f"latest.{briefing.period}", date=date)


def alarm_badge(briefing: Briefing, text: Text) -> Span | None:
    """Only for an alarm or a watch."""
    if briefing.alarm in (None, NONE):
        return None
    return Span(text(f"alarms.level.{briefing.alarm}"), f"signal {briefing.alarm}")


def alarm_reason(briefing: Briefing, text: Text) -> str:
    """Why the last week has its level of alarm, or why it was not judged."""
    if refusal := reason_for_none(briefing.part.results, briefing.key, ["alarms"]):
        return say_reason(refusal, text.language)
    if not (briefing.alarms and briefing.alarms.recent and briefing.is_current):
        return text("alarms.not_recent")
    return alarms_text(text.language).say(briefing.alarms.recent[-1].reason)


def channel(briefing: Briefing, text: Text) -> Fact | None:
    if briefing.thresholds is None or (zone := briefing.zone) is None:
        return None
    shared = page_text(text.language)
    usual = briefing.thresholds.channel.set_index("week").loc[briefing.week].to_dict()
    between = briefing.measure.between(usual["lower"], usual["upper"], text.language)
    note = text(f"channel.usual.{briefing.period}", usual=between)
    return Fact(shared("channel"), shared(f"zones.{zone}"), note=note, badge=f"zone {zone}")


def channel_notes(briefing: Briefing, text: Text) -> list[str]:
    """Why there is no endemic channel, or why it is rough."""
    if refusal := reason_for_none(briefing.part.results, briefing.key, ["thresholds"]):
        return [say_reason(refusal, text.language)]
    notes = briefing.thresholds.summary.notes if briefing.thresholds else ()
    return [thresholds_text(text.language).say(n) for n in notes if n.key in _CHANNEL_NOTES]


def ordinary_zones(series: Sequence[Briefing], text: Text) -> str:
    """How often past years fell in each zone, each judged by the others: the mean of `series`."""
    channels = (each.thresholds.summary.channel for each in series if each.thresholds and each.zone)
    if not (known := [each.ordinary for each in channels if each and each.ordinary]):
        return text("channel.ordinary.unknown")
    shares = {zone: fmean(each[zone] for each in known) for zone in ZONES}
    return text("channel.ordinary.shares", **shares)


def ahead(briefing: Briefing, text: Text) -> list[Fact]:
    return [
        briefing.measure.fact(forecast, text.language, short_date(date, text.language))
        for date, forecast in briefing.forecasts.items()
    ]
