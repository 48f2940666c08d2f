"""What the bulletin opens with: the alarms that are new, that continue, and that have ended."""

from collections.abc import Sequence

from episur.analyses.alarms.result import ALARM
from episur.core.text import Text
from episur.pages.bulletin import facts
from episur.pages.bulletin.briefing import CHANGES, Briefing
from episur.pages.bulletin.order import Entry
from episur.pages.document import AnyBlock, Bullets, Paragraph, Section, Span, Words

# The rest of each list is folded, so that the table of places stays near the top.
_UNFOLDED = {"new": 10, "continuing": 5, "ended": 3, "watch": 3}
_LEAST_CHANCE_SHOWN = 0.1


def alarms_of(entries: Sequence[Entry], text: Text) -> Section:
    """Each list is in order of concern, whatever the places' levels."""
    blocks: list[AnyBlock] = [Paragraph(_tally([e.briefing for e in entries], text), "tally")]
    newest = max(filter(None, (entry.briefing.through for entry in entries)), default=None)
    for change in CHANGES:
        listed = sorted(
            (e for e in entries if e.briefing.change == change), key=lambda e: e.concern
        )
        if items := [_item(e, e.briefing.through != newest, text) for e in listed]:
            first, rest = items[: _UNFOLDED[change]], items[_UNFOLDED[change] :]
            lists = Bullets(first), Bullets(rest, folded=text("warnings.more", count=len(rest)))
            title = text(f"alarms.list.{change}", count=len(items))
            blocks.append(Section(title, lists, kind=change))
    return Section(text("alarms.title"), blocks, "alarms", "alarms")


def _item(entry: Entry, is_dated: bool, text: Text) -> Words:
    briefing = entry.briefing
    period = f" ({facts.latest_period(briefing, text, year=True)})" if is_dated else ""
    name = Span(facts.name_of(briefing, text), link=f"#{entry.anchor}")
    return [name, f"{period}: {facts.alarm_reason(briefing, text)}"]


def _tally(series: Sequence[Briefing], text: Text) -> str:
    """How many alarms there are, beside how many there would be with no outbreak anywhere."""
    if not (judged := [each.judgement for each in series if each.judgement]):
        return text("alarms.none_judged")
    kind = "totals" if any(each.part.dataset.is_sum(each.key) for each in series) else "places"
    kind = kind if all(each.key.is_all for each in series) else "groups"
    alarms = sum(each.alarm == ALARM for each in judged)
    expected = sum(each.chance for each in judged)
    chance = "some" if expected >= _LEAST_CHANCE_SHOWN else "few"
    said = [
        text(f"alarms.among.{kind}", alarms=alarms, judged=len(judged)),
        text(f"alarms.chance.{chance}", expected=expected),
    ]
    if len(judged) < len(series):
        said.append(text("alarms.not_judged", count=len(series) - len(judged)))
    return " ".join(said)
