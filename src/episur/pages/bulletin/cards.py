"""A series' card: its answers on one screen, then its charts and assumptions."""

from dataclasses import replace

import pandas as pd

from episur.analyses.alarms.wording import alarms_text
from episur.analyses.forecast.result import ForecastResult
from episur.analyses.nowcast.wording import nowcast_text
from episur.analyses.rt.summary import FALLING, LIKELY_FALLING, SURE, Interval, RtSummary
from episur.analyses.rt.wording import rt_text
from episur.analyses.scenarios.result import ScenarioResult
from episur.analyses.scenarios.summary import scenario_text
from episur.core.dates import WEEK
from episur.core.rounding import spell_probability
from episur.core.text import Text
from episur.data.weeks import week_of_year
from episur.forecast import wording as forecast_wording
from episur.forecast.registry import RECOMMENDED
from episur.ingest.findings import say_finding
from episur.pages.bulletin import facts
from episur.pages.bulletin.briefing import UNUSUAL, Briefing
from episur.pages.chart import Chart
from episur.pages.charts.channel import channel_chart
from episur.pages.charts.forecast import forecast_chart
from episur.pages.charts.rt import r_chart
from episur.pages.charts.scenario import projection_chart
from episur.pages.consistency import why_they_differ
from episur.pages.document import AnyBlock, Bullets, Fact, Facts, Paragraph, Section, Span
from episur.pages.weeks import as_table
from episur.pages.wording import Measure, r_fact

_MOST_FINDINGS, _WARNINGS_UNFOLDED = 5, 2


def card_of(briefing: Briefing, anchor: str, text: Text, is_alone: bool) -> Section:
    blocks: list[AnyBlock] = [
        Section("", _answers(briefing, text), kind="first-screen"),
        Section("", _charts(briefing, text), kind="charts"),
        *(_scenarios(briefing.scenarios, text) if briefing.scenarios else []),
    ]
    if assumptions := _assumptions(briefing, text):
        blocks.append(Section(text("assumptions"), [" ".join(assumptions)], kind="assumptions"))
    back = None if is_alone else Span(text("all_places"), link="#top")
    name, subtitle = facts.name_of(briefing, text), _subtitle(briefing, text)
    return Section(name, blocks, anchor, "place", subtitle, back)


def _subtitle(briefing: Briefing, text: Text) -> str:
    observations, measure = briefing.observations, briefing.measure
    quantity = measure.name(text.language)
    if not len(observations):
        return "" if briefing.failure else text("subtitle.empty", quantity=quantity)
    last = observations.dates[-1]
    # Only a weekly count is of one epidemiological week.
    kind = "weekly" if observations.usual_days == WEEK else "dated"
    _, week = week_of_year(last, WEEK)
    subtitle = text(f"subtitle.{kind}", quantity=quantity, date=str(last), week=week)
    if any(briefing.unplaced):
        latest, total = (measure.spell(each, text.language) for each in briefing.unplaced)
        subtitle += ". " + text("subtitle.unplaced", latest=latest, total=total)
    return subtitle


def _answers(briefing: Briefing, text: Text) -> list[AnyBlock]:
    rt = briefing.rt
    remark = _certainty(rt.summary, text) if rt else facts.why_no_answer(briefing, text)
    remark = text("alarms.no_trend_yet") if briefing.trend == UNUSUAL else remark
    verdict = Paragraph([facts.verdict_badge(briefing, text), " ", remark], "verdict")
    if rt is None and not len(briefing.weeks):
        return [verdict]
    headline = {
        "reproduction": facts.reproduction(briefing, text),
        "latest": facts.latest(briefing, text),
        "channel": facts.channel(briefing, text),
    }
    weeks = [Fact(each.label, each.value, note=each.range) for each in facts.ahead(briefing, text)]
    ahead: list[AnyBlock] = [Facts(weeks, "ahead")]
    ahead += [Paragraph(why, "outlook") for why in _outlook(briefing, text)]
    warnings = list(dict.fromkeys(_warnings(briefing, text))) or [text("warnings.none")]
    first, rest = warnings[:_WARNINGS_UNFOLDED], warnings[_WARNINGS_UNFOLDED:]
    listed = Bullets(first), Bullets(rest, folded=text("warnings.more", count=len(rest)))
    notes = [
        Section(text("changed.title"), [" ".join(_changed(briefing, text))], kind="changed"),
        Section(text("warnings.title"), listed, kind="doubts"),
    ]
    return [
        *_alarm(briefing, text),
        verdict,
        Facts([replace(f, kind=f"fact {name}") for name, f in headline.items() if f], "facts"),
        Section(text("ahead.title"), ahead),
        Section("", notes, kind="notes"),
    ]


def _alarm(briefing: Briefing, text: Text) -> list[Paragraph]:
    """Only if there is something to tell. Otherwise the reason is among the assumptions."""
    if (change := briefing.change) is None:
        return []
    badge = Span(text(f"alarms.change.{change}"), f"signal {briefing.alarm}")
    return [Paragraph([badge, " ", facts.alarm_reason(briefing, text)], "warning")]


def _certainty(summary: RtSummary, text: Text) -> str:
    if (growing := summary.probability_growing) is None:
        return ""
    if summary.verdict in (FALLING, LIKELY_FALLING):
        return text("chance.falling", chance=spell_probability(1 - growing, text.language))
    return text("chance.growing", chance=spell_probability(growing, text.language))


def _charts(briefing: Briefing, text: Text) -> list[Chart]:
    if not len(briefing.weeks):
        return []
    language, measure, forecast = text.language, briefing.measure, briefing.forecast
    ahead, record = (forecast.ahead, forecast.record) if forecast else (pd.DataFrame(),) * 2
    tables = as_table(briefing.weeks), ahead, record, briefing.expected
    counts = forecast_chart(*tables, measure, language, briefing.period)
    peaks = _peak(forecast.peaks, measure, text) if forecast else []
    charts = [
        replace(counts, caption=" ".join([counts.caption, *peaks]).strip()),
        briefing.rt and r_chart(briefing.rt, language),
        _channel_chart(briefing, text),
    ]
    return [chart for chart in charts if isinstance(chart, Chart)]


def _channel_chart(briefing: Briefing, text: Text) -> Chart | None:
    if briefing.thresholds is None or briefing.zone is None:
        return None
    known = briefing.weeks, briefing.thresholds, briefing.nowcasts
    return channel_chart(*known, briefing.measure, text.language)


def _peak(peaks: pd.DataFrame, measure: Measure, text: Text) -> list[str]:
    """What is expected of the season's peak, where there are past seasons to go by."""
    said = []
    for peak in peaks.itertuples():
        if peak.probability_passed >= SURE:
            said.append(text("peak.passed", date=peak.peak_date))
        else:
            ends = Interval(peak.height, peak.height_lower, peak.height_upper)
            height = str(measure.fact(ends, text.language))
            said.append(text("peak.expected", **peak._asdict() | {"height": height}))
    return said


def _scenarios(result: ScenarioResult, text: Text) -> list[Section]:
    own, sections = scenario_text(text.language), []
    for scenario in result.scenarios:
        blocks: list[AnyBlock] = [Bullets([own.say(scenario.reason)])] if scenario.reason else []
        if summary := scenario.summary:
            blocks.append(Bullets([own("conditional"), *summary.findings(text.language)]))
            blocks.append(projection_chart(result.rows_of(scenario.name), summary, text.language))
        sections.append(Section(f"{text('scenarios')} {scenario.name}", blocks, kind="scenario"))
    return sections


def _forecast_notes(forecast: ForecastResult, text: Text) -> list[str]:
    notes = (note for note in forecast.notes if note.model in (None, RECOMMENDED))
    # The latest count already shows its nowcast.
    sentences = (note.sentence for note in notes if note.sentence.key != "notes.nowcast")
    return [forecast_wording.say(sentence, text.language) for sentence in sentences]


def _outlook(briefing: Briefing, text: Text) -> list[str]:
    """Why there is no forecast, or why it tells another story than R does."""
    rt, nowcast, forecast = briefing.rt, briefing.nowcast, briefing.forecast
    if forecast is None:
        return [facts.why_no_answer(briefing, text)]
    if not briefing.forecasts:
        return _forecast_notes(forecast, text)[:1]
    why = why_they_differ(rt.summary, nowcast, forecast) if rt and nowcast else None
    return [rt_text(text.language).say(why)] if why else []


def _changed(briefing: Briefing, text: Text) -> list[str]:
    measure, language = briefing.measure, text.language
    if (revision := briefing.revision) is None:
        sentences = [text("changed.only_version")]
    else:
        # Values that do not add up over time have no amount to tell of.
        kind = "" if measure.unit.adds_over_time else "_dates"
        added = f"added{kind}" if revision.added_from else "added_nothing"
        revised = f"revised{kind}" if revision.revised_periods else "revised_nothing"
        values = vars(revision) | {
            "added": measure.spell(revision.added, language),
            "revised_by": "+" * (revision.revised_by > 0)
            + measure.spell(revision.revised_by, language),
        }
        sentences = [text(f"changed.{key}", **values) for key in (added, revised)]
    if briefing.rt and (before := briefing.rt.previous) and before.r:
        verdict, r = facts.trend_name(before.verdict, text), r_fact(before.r, language)
        sentences.append(text("changed.verdict", date=before.as_of, verdict=verdict, r=r.value))
    return sentences


def _warnings(briefing: Briefing, text: Text) -> list[str]:
    """The gravest first: those that bear on the verdict, then on the counts and the forecast."""
    language, findings = text.language, briefing.recent_findings
    warnings = [text("warnings.remainder")] if briefing.place.is_remainder else []
    warnings += facts.gaps(briefing, text)[::-1]
    if briefing.rt and briefing.nowcast:
        rt, nowcast = briefing.rt.summary, briefing.nowcast.summary
        warnings += map(rt_text(language).say, rt.warnings)
        is_corrected = any(each.key == "assumed.late_reports" for each in rt.assumptions)
        if nowcast.reason and nowcast.reason.key != "never_revised" and not is_corrected:
            warnings.append(text("warnings.incomplete"))
        warnings += map(nowcast_text(language).say, nowcast.notes)
    warnings += [say_finding(each, language) for each in findings[:_MOST_FINDINGS]]
    if len(findings) > _MOST_FINDINGS:
        warnings.append(text("warnings.findings", count=len(findings) - _MOST_FINDINGS))
    if briefing.forecast and briefing.forecasts:
        warnings += _forecast_notes(briefing.forecast, text)
    return warnings


def _assumptions(briefing: Briefing, text: Text) -> list[str]:
    rt, nowcast, forecast = briefing.rt, briefing.nowcast, briefing.forecast
    sentences = [*map(rt_text(text.language).say, rt.summary.assumptions)] if rt else []
    if nowcast and (about := nowcast.summary.reason or nowcast.verdict_on_record):
        sentences.append(nowcast_text(text.language).say(about))
    if forecast and len(weeks := forecast.record[forecast.record["horizon"] == 1]):
        held = int(weeks["covered_90"].sum())
        sentences.append(text("ahead.record", held=held, weeks=len(weeks)))
    return [*sentences, *(_early_warning(briefing, text) if len(briefing.weeks) else [])]


def _early_warning(briefing: Briefing, text: Text) -> list[str]:
    """What the alarm and the endemic channel rest on, or why there is none."""
    if briefing.judgement and briefing.change:
        sentences = [text("alarms.by_chance", chance=briefing.judgement.chance)]
    else:
        kind = "quiet" if briefing.judgement else "unjudged"
        sentences = [text(f"alarms.{kind}", reason=facts.alarm_reason(briefing, text))]
    if briefing.alarms:
        sentences += map(alarms_text(text.language).say, briefing.alarms.notes)
    if briefing.zone:
        sentences.append(facts.ordinary_zones([briefing], text))
    return [*sentences, *facts.channel_notes(briefing, text)]
