"""A place's headline values, as both its row and its card give them."""

from dataclasses import replace
from pathlib import Path

from episur.analyses.rt.wording import rt_text
from episur.core.dates import WEEK
from episur.core.text import Text
from episur.pages.bulletin.briefing import Briefing
from episur.pages.document import Fact, Span
from episur.pages.wording import capitalised, page_text, r_fact, short_date

UNKNOWN = "—"
# A pace slower than this says nothing that R does not.
_LONGEST_DOUBLING_DAYS = 180


def bulletin_text(language: str) -> Text:
    return Text(Path(__file__).with_name("text.yaml"), language)


def verdict_badge(place: Briefing, text: Text) -> Span:
    verdict = place.rt.summary.verdict
    return Span(capitalised(rt_text(text.language)(f"verdict.{verdict}")), f"badge {verdict}")


def reproduction(place: Briefing, text: Text) -> Fact:
    summary = place.rt.summary
    if summary.r is None:
        return Fact(page_text(text.language)("reproduction"), UNKNOWN)
    days, pace = summary.doubling_days, ""
    if days and abs(days) <= _LONGEST_DOUBLING_DAYS:
        direction = "doubling" if days > 0 else "halving"
        if abs(days) < 3 * WEEK:
            pace = text(f"pace.{direction}.days", days=max(round(abs(days)), 2))
        else:
            pace = text(f"pace.{direction}.weeks", weeks=round(abs(days) / WEEK))
    return r_fact(summary.r, text.language, pace)


def latest(place: Briefing, text: Text) -> Fact:
    weeks, measure, language = place.weeks, place.measure, text.language
    if not len(weeks):
        return Fact(text("overview.latest"), UNKNOWN)
    fact = Fact(latest_period(place, text), measure.spell(weeks.values[-1], language))
    if expected := place.nowcasts.get(weeks.dates[-1]):
        note = text("latest.nowcast", reported=fact.value)
        return measure.fact(expected, language, fact.label, note)
    if len(weeks) > 1 and weeks.first_days[-1] - 1 == weeks.dates[-2]:
        before = measure.spell(weeks.values[-2], language)
        return replace(fact, note=text(f"latest.before.{place.period}", count=before))
    return fact


def latest_period(place: Briefing, text: Text, year: bool = False) -> str:
    date = short_date(place.weeks.dates[-1], text.language, year)
    return text(f"latest.{place.period}", date=date)


def channel(place: Briefing, text: Text) -> Fact | None:
    if (band := place.band) is None:
        return None
    shared, usual = (
        page_text(text.language),
        place.measure.between(band.lower, band.upper, text.language),
    )
    note = text(f"channel.usual.{place.period}", usual=usual)
    zone = place.zone
    return Fact(shared("channel"), shared(f"zones.{zone}"), note=note, badge=f"zone {zone}")


def ahead(place: Briefing, text: Text) -> list[Fact]:
    return [
        place.measure.fact(forecast, text.language, short_date(date, text.language))
        for date, forecast in place.forecasts.items()
    ]
