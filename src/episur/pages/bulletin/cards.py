"""What the bulletin says of one place."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass

from episur.analyses.nowcast.wording import nowcast_text
from episur.analyses.rt.summary import FALLING, LIKELY_FALLING, RtSummary
from episur.analyses.rt.wording import rt_text
from episur.core.dates import WEEK
from episur.core.rounding import spell_probability
from episur.core.text import Text
from episur.data.place_names import is_unassigned
from episur.data.quantities import QUANTITIES
from episur.forecast import wording as forecast_wording
from episur.forecast.registry import RECOMMENDED
from episur.ingest.findings import say_finding
from episur.pages.bulletin.briefing import Briefing
from episur.pages.bulletin.charts import Chart
from episur.pages.bulletin.endemic_channel import week_of_year
from episur.pages.bulletin.plots import charts_of
from episur.pages.bulletin.what_if import WhatIf, what_ifs
from episur.pages.bulletin.wording import (
    Fact,
    capitalised,
    count_fact,
    r_fact,
    short_date,
    spell_count,
)
from episur.pages.consistency import why_they_differ

UNKNOWN = "—"
_MOST_FINDINGS = 5
# A pace slower than this says nothing that R does not.
_LONGEST_DOUBLING_DAYS = 180


@dataclass(frozen=True)
class Card:
    """`trend` and `zone` are the keys of the verdict and of the endemic channel's zone.

    `own_period` names the period of the latest count, unless it is the newest week of its group.
    """

    name: str
    anchor: str
    subtitle: str
    trend: str
    verdict: str
    certainty: str
    reproduction: Fact
    latest: Fact
    own_period: str
    zone: str | None
    channel: Fact | None
    ahead: Sequence[Fact]
    outlook: Sequence[str]
    changed: Sequence[str]
    doubts: Sequence[str]
    charts: Sequence[Chart]
    scenarios: Sequence[WhatIf]
    assumptions: Sequence[str]


def card_of(place: Briefing, anchor: str, newest: dt.date | None, text: Text) -> Card:
    """`newest` is the last day that any place of its group has a count for."""
    summary = place.rt.summary
    return Card(
        name=place.name,
        anchor=anchor,
        subtitle=_subtitle(place, text),
        trend=summary.verdict,
        verdict=capitalised(rt_text(text.language)(f"verdict.{summary.verdict}")),
        certainty=_certainty(summary, text),
        reproduction=_reproduction(summary, text),
        latest=_latest(place, text),
        own_period=_own_period(place, newest, text),
        zone=place.zone,
        channel=_channel(place, text),
        ahead=[
            count_fact(short_date(date, text), forecast, text)
            for date, forecast in place.forecasts.items()
        ],
        outlook=_outlook(place, text),
        changed=_changed(place, text),
        doubts=list(dict.fromkeys(_doubts(place, text))),
        charts=charts_of(place, text),
        scenarios=what_ifs(place, text),
        assumptions=_assumptions(place, text),
    )


def _subtitle(place: Briefing, text: Text) -> str:
    observations = place.observations
    quantity = capitalised(QUANTITIES[observations.quantity].labels[text.language])
    if not len(observations):
        return text("subtitle.empty", quantity=quantity)
    last = observations.dates[-1]
    # Only a weekly count is of one epidemiological week.
    kind = "weekly" if observations.usual_days == WEEK else "dated"
    _, week = week_of_year(last, WEEK)
    return text(f"subtitle.{kind}", quantity=quantity, date=str(last), week=week)


def _certainty(summary: RtSummary, text: Text) -> str:
    if (growing := summary.probability_growing) is None:
        return ""
    if summary.verdict in (FALLING, LIKELY_FALLING):
        return text("chance.falling", chance=spell_probability(1 - growing, text.language))
    return text("chance.growing", chance=spell_probability(growing, text.language))


def _reproduction(summary: RtSummary, text: Text) -> Fact:
    if summary.r is None:
        return Fact(text("reproduction"), UNKNOWN)
    days, pace = summary.doubling_days, ""
    if days and abs(days) <= _LONGEST_DOUBLING_DAYS:
        direction = "doubling" if days > 0 else "halving"
        if abs(days) < 3 * WEEK:
            pace = text(f"pace.{direction}.days", days=max(round(abs(days)), 2))
        else:
            pace = text(f"pace.{direction}.weeks", weeks=round(abs(days) / WEEK))
    return r_fact(summary.r, text, pace)


def _latest(place: Briefing, text: Text) -> Fact:
    weeks = place.weeks
    if not len(weeks):
        return Fact(text("overview.latest"), UNKNOWN)
    label = _latest_period(place, text)
    reported = spell_count(weeks.values[-1], text)
    if expected := place.nowcasts.get(weeks.dates[-1]):
        return count_fact(label, expected, text, text("latest.nowcast", reported=reported))
    if len(weeks) > 1 and weeks.first_days[-1] - 1 == weeks.dates[-2]:
        before = text(f"latest.before.{place.period}", count=spell_count(weeks.values[-2], text))
        return Fact(label, reported, note=before)
    return Fact(label, reported)


def _own_period(place: Briefing, newest: dt.date | None, text: Text) -> str:
    if place.through is None or (place.through == newest and place.period == "week"):
        return ""
    return _latest_period(place, text, year=True)


def _latest_period(place: Briefing, text: Text, year: bool = False) -> str:
    return text(f"latest.{place.period}", date=short_date(place.weeks.dates[-1], text, year=year))


def _channel(place: Briefing, text: Text) -> Fact | None:
    if place.band is None:
        return None
    usual = text(f"channel.usual.{place.period}", **vars(place.band))
    return Fact(text("channel.name"), text(f"channel.zones.{place.zone}"), note=usual)


def _forecast_notes(place: Briefing, text: Text) -> list[str]:
    notes = (note for note in place.outlook.notes if note.model in (None, RECOMMENDED))
    # The latest count already shows its nowcast.
    sentences = (note.sentence for note in notes if note.sentence.key != "notes.nowcast")
    return [forecast_wording.say(sentence, text.language) for sentence in sentences]


def _outlook(place: Briefing, text: Text) -> list[str]:
    """Why there is no forecast, or why it tells another story than R does."""
    if not place.forecasts:
        return _forecast_notes(place, text)[:1]
    why = why_they_differ(place.rt.summary, place.nowcast, place.outlook)
    return [rt_text(text.language).say(why)] if why else []


def _changed(place: Briefing, text: Text) -> list[str]:
    if (revision := place.revision) is None:
        sentences = [text("changed.only_version")]
    else:
        added = "added" if revision.added_from else "added_nothing"
        revised = "revised" if revision.revised_periods else "revised_nothing"
        sentences = [text(f"changed.{key}", **vars(revision)) for key in (added, revised)]
    if (before := place.rt.previous) and before.r:
        verdict, r = rt_text(text.language)(f"verdict.{before.verdict}"), r_fact(before.r, text)
        sentences.append(text("changed.verdict", date=before.as_of, verdict=verdict, r=r.value))
    return sentences


def _doubts(place: Briefing, text: Text) -> list[str]:
    """The gravest first: those that bear on the verdict, then on the counts and the forecast."""
    language, nowcast = text.language, place.nowcast.summary
    summary, findings = place.rt.summary, place.recent_findings
    doubts = [text("doubts.unassigned")] if is_unassigned(place.name) else []
    doubts += [rt_text(language).say(warning) for warning in summary.warnings]
    is_corrected = any(each.key == "assumed.late_reports" for each in summary.assumptions)
    if nowcast.reason and nowcast.reason.key != "never_revised" and not is_corrected:
        doubts.append(text("doubts.incomplete"))
    doubts += [nowcast_text(language).say(note) for note in nowcast.notes]
    doubts += [say_finding(each, language) for each in findings[:_MOST_FINDINGS]]
    if len(findings) > _MOST_FINDINGS:
        doubts.append(text("doubts.findings", count=len(findings) - _MOST_FINDINGS))
    if place.forecasts:
        doubts += _forecast_notes(place, text)
    return doubts


def _assumptions(place: Briefing, text: Text) -> list[str]:
    language, nowcast, record = text.language, place.nowcast, place.outlook.record
    sentences = [rt_text(language).say(each) for each in place.rt.summary.assumptions]
    about_nowcast = nowcast.summary.reason or nowcast.verdict_on_record
    sentences += [nowcast_text(language).say(about_nowcast)] if about_nowcast else []
    if len(record) and len(weeks := record[record["horizon"] == 1]):
        held = int(weeks["covered_90"].sum())
        sentences.append(text("ahead.record", held=held, weeks=len(weeks)))
    return sentences
