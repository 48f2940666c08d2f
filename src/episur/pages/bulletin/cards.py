"""A place's card: its answers on one screen, then its charts and assumptions."""

from dataclasses import replace

from episur.analyses.nowcast.wording import nowcast_text
from episur.analyses.rt.summary import FALLING, LIKELY_FALLING, SURE, Interval, RtSummary
from episur.analyses.rt.wording import rt_text
from episur.analyses.scenarios.summary import scenario_text
from episur.core.dates import WEEK
from episur.core.rounding import spell_probability
from episur.core.text import Text
from episur.data.place_names import is_unassigned
from episur.forecast import wording as forecast_wording
from episur.forecast.registry import RECOMMENDED
from episur.ingest.findings import say_finding
from episur.pages.bulletin import facts
from episur.pages.bulletin.briefing import Briefing
from episur.pages.chart import Chart
from episur.pages.charts.channel import channel_chart
from episur.pages.charts.forecast import forecast_chart
from episur.pages.charts.rt import r_chart
from episur.pages.charts.scenario import projection_chart
from episur.pages.consistency import why_they_differ
from episur.pages.document import AnyBlock, Bullets, Facts, Paragraph, Section, Span
from episur.pages.endemic_channel import week_of_year
from episur.pages.weeks import as_table
from episur.pages.wording import r_fact

_MOST_FINDINGS, _WARNINGS_UNFOLDED = 5, 2


def card_of(place: Briefing, anchor: str, text: Text, is_alone: bool) -> Section:
    blocks: list[AnyBlock] = [
        Section("", _answers(place, text), kind="first-screen"),
        Section("", _charts(place, text), kind="charts"),
        *_scenarios(place, text),
        Section(text("assumptions"), [" ".join(_assumptions(place, text))], kind="assumptions"),
    ]
    back = None if is_alone else Span(text("all_places"), link="#top")
    return Section(place.name, blocks, anchor, "place", _subtitle(place, text), back)


def _subtitle(place: Briefing, text: Text) -> str:
    observations, quantity = place.observations, place.measure.name(text.language)
    if not len(observations):
        return text("subtitle.empty", quantity=quantity)
    last = observations.dates[-1]
    # Only a weekly count is of one epidemiological week.
    kind = "weekly" if observations.usual_days == WEEK else "dated"
    _, week = week_of_year(last, WEEK)
    return text(f"subtitle.{kind}", quantity=quantity, date=str(last), week=week)


def _answers(place: Briefing, text: Text) -> list[AnyBlock]:
    headline = {
        "reproduction": facts.reproduction(place, text),
        "latest": facts.latest(place, text),
        "channel": facts.channel(place, text),
    }
    ahead: list[AnyBlock] = [Facts(facts.ahead(place, text), "ahead")]
    ahead += [Paragraph(why, "outlook") for why in _outlook(place, text)]
    warnings = list(dict.fromkeys(_warnings(place, text))) or [text("warnings.none")]
    first, rest = warnings[:_WARNINGS_UNFOLDED], warnings[_WARNINGS_UNFOLDED:]
    listed = Bullets(first), Bullets(rest, folded=text("warnings.more", count=len(rest)))
    notes = [
        Section(text("changed.title"), [" ".join(_changed(place, text))], kind="changed"),
        Section(text("warnings.title"), listed, kind="doubts"),
    ]
    verdict = [facts.verdict_badge(place, text), " ", _certainty(place.rt.summary, text)]
    return [
        Paragraph(verdict, "verdict"),
        Facts([replace(f, kind=f"fact {name}") for name, f in headline.items() if f], "facts"),
        Section(text("ahead.title"), ahead),
        Section("", notes, kind="notes"),
    ]


def _certainty(summary: RtSummary, text: Text) -> str:
    if (growing := summary.probability_growing) is None:
        return ""
    if summary.verdict in (FALLING, LIKELY_FALLING):
        return text("chance.falling", chance=spell_probability(1 - growing, text.language))
    return text("chance.growing", chance=spell_probability(growing, text.language))


def _charts(place: Briefing, text: Text) -> list[Chart]:
    if not len(place.weeks):
        return []
    language, measure, forecast = text.language, place.measure, place.outlook
    tables = as_table(place.weeks), forecast.ahead, forecast.record, place.nowcast.weeks
    counts = forecast_chart(*tables, measure, language, place.period)
    charts = [
        replace(counts, caption=" ".join([counts.caption, *_peak(place, text)]).strip()),
        r_chart(place.rt, language),
        channel_chart(place.weeks, place.nowcasts, measure, language),
    ]
    return [chart for chart in charts if chart]


def _peak(place: Briefing, text: Text) -> list[str]:
    """What is expected of the season's peak, where there are past seasons to go by."""
    said = []
    for peak in place.outlook.peaks.itertuples():
        if peak.probability_passed >= SURE:
            said.append(text("peak.passed", date=peak.peak_date))
        else:
            ends = Interval(peak.height, peak.height_lower, peak.height_upper)
            height = str(place.measure.fact(ends, text.language))
            said.append(text("peak.expected", **peak._asdict() | {"height": height}))
    return said


def _scenarios(place: Briefing, text: Text) -> list[Section]:
    own, sections = scenario_text(text.language), []
    for scenario, table in place.scenarios:
        blocks: list[AnyBlock] = [Bullets([own.say(scenario.reason)])] if scenario.reason else []
        if summary := scenario.summary:
            blocks.append(Bullets([own("conditional"), *summary.findings(text.language)]))
            blocks.append(projection_chart(table, summary, text.language))
        sections.append(Section(f"{text('scenarios')} {scenario.name}", blocks, kind="scenario"))
    return sections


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
        sign = "+" * (revision.revised_by > 0)
        values = vars(revision) | {
            "added": place.measure.spell(revision.added, text.language),
            "revised_by": sign + place.measure.spell(revision.revised_by, text.language),
        }
        sentences = [text(f"changed.{key}", **values) for key in (added, revised)]
    if (before := place.rt.previous) and before.r:
        verdict, r = (
            rt_text(text.language)(f"verdict.{before.verdict}"),
            r_fact(before.r, text.language),
        )
        sentences.append(text("changed.verdict", date=before.as_of, verdict=verdict, r=r.value))
    return sentences


def _warnings(place: Briefing, text: Text) -> list[str]:
    """The gravest first: those that bear on the verdict, then on the counts and the forecast."""
    language, nowcast = text.language, place.nowcast.summary
    summary, findings = place.rt.summary, place.recent_findings
    warnings = [text("warnings.remainder")] if is_unassigned(place.name) else []
    warnings += [rt_text(language).say(warning) for warning in summary.warnings]
    is_corrected = any(each.key == "assumed.late_reports" for each in summary.assumptions)
    if nowcast.reason and nowcast.reason.key != "never_revised" and not is_corrected:
        warnings.append(text("warnings.incomplete"))
    warnings += [nowcast_text(language).say(note) for note in nowcast.notes]
    warnings += [say_finding(each, language) for each in findings[:_MOST_FINDINGS]]
    if len(findings) > _MOST_FINDINGS:
        warnings.append(text("warnings.findings", count=len(findings) - _MOST_FINDINGS))
    if place.forecasts:
        warnings += _forecast_notes(place, text)
    return warnings


def _assumptions(place: Briefing, text: Text) -> list[str]:
    language, nowcast, record = text.language, place.nowcast, place.outlook.record
    sentences = [rt_text(language).say(each) for each in place.rt.summary.assumptions]
    about_nowcast = nowcast.summary.reason or nowcast.verdict_on_record
    sentences += [nowcast_text(language).say(about_nowcast)] if about_nowcast else []
    if len(record) and len(weeks := record[record["horizon"] == 1]):
        held = int(weeks["covered_90"].sum())
        sentences.append(text("ahead.record", held=held, weeks=len(weeks)))
    return sentences
