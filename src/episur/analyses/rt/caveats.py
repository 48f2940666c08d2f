"""What an estimate assumed, and what to distrust in it."""

import datetime as dt
from collections.abc import Iterator

import numpy as np

from episur.analyses.rt.inputs import Inputs
from episur.analyses.rt.posterior import Posterior
from episur.analyses.rt.summary import (
    FALLING,
    GROWING,
    HIGHEST_PLAUSIBLE_R,
    LIKELY_FALLING,
    LIKELY_GROWING,
    NO_RECENT_REPORTS,
    UNCLEAR,
    Interval,
    is_implausible,
)
from episur.analyses.rt.tuning import REPORTS, THRESHOLDS
from episur.config.diseases import UNSPECIFIED, Duration
from episur.core.arrays import Dates
from episur.core.dates import WEEK
from episur.core.text import Sentence

# Summaries give R to two decimals, so nearer to 1 than this it points neither way.
_R_MARGIN = 0.005


def assumptions(inputs: Inputs) -> Iterator[Sentence]:
    disease, time = inputs.disease, inputs.disease.generation_time
    if time == UNSPECIFIED.generation_time:
        yield Sentence("assumed.no_disease", _figures(time))
    elif time.uncertainty:
        key = "assumed.disease" if disease.name else "assumed.uncertain_generation_time"
        yield Sentence(key, {"disease": disease.name, **_figures(time)})
    else:
        yield Sentence("assumed.generation_time", _figures(time))
    if inputs.delay is None:
        yield Sentence("assumed.no_delay")
    else:
        yield Sentence("assumed.delay", _figures(inputs.delay))
    if inputs.late_reports is not None:
        yield Sentence("assumed.late_reports", _figures(inputs.late_reports))
    else:
        yield Sentence("assumed.no_nowcast" if inputs.nowcast is None else "assumed.nowcast")
    if (country := inputs.country) is None:
        yield Sentence("assumed.no_country")
    else:
        yield Sentence("assumed.country", {"country": country.code})
    if inputs.evidence is not None and inputs.evidence.imported.any():
        yield Sentence("assumed.imported")
    if changed := inputs.priors.changed():
        yield Sentence("assumed.priors", {"changed": changed})


def why_no_estimate(inputs: Inputs, verdict: str) -> Iterator[Sentence]:
    """What the verdict alone does not say."""
    if inputs.evidence is not None and verdict == NO_RECENT_REPORTS:
        yield Sentence("warning.stale", {"last": _date(inputs.evidence.ends[-1])})
    elif inputs.evidence is None or inputs.has_enough(inputs.evidence.ends[-1:]).all():
        limits = {"needed": REPORTS.fewest, "days": REPORTS.longest_days}
        yield Sentence("warning.few_reports", limits)


def warning_on_size(r: Interval) -> Iterator[Sentence]:
    if is_implausible(r):
        yield Sentence("warning.implausible", {"highest": HIGHEST_PLAUSIBLE_R})


def warnings_on_reports(inputs: Inputs) -> Iterator[Sentence]:
    """The artefacts that are recent enough to bear on the last day."""
    reports, periods, evidence = inputs.reports, inputs.reports.periods, inputs.evidence
    if evidence is None:
        return
    if evidence.may_be_late:
        yield Sentence("warning.onset_dates")
    last = periods.dates[-1]
    # With late reports, the last days are expected to be empty.
    is_overdue = periods.as_of - last >= periods.days[-WEEK:].max()
    if (is_overdue or len(reports.silent_at_end)) and inputs.late_reports is None:
        is_cut = inputs.nowcast is not None and not len(reports.silent_at_end)
        yield Sentence("warning.incomplete" if is_cut else "warning.silent", {"last": last.item()})
    is_used = np.isin(periods.dates.astype(np.int64), evidence.ends)
    is_recent = periods.dates > last - max(THRESHOLDS.recent_days, 2 * periods.usual_days)
    for key, marked in (("backlog", reports.backlog), ("correction", reports.correction)):
        if dates := _listed(periods.dates[marked & is_recent & ~is_used]):
            yield Sentence(f"warning.{key}", {"dates": dates})
    if inputs.country is not None:
        days = np.arange(last - WEEK, last) + 1
        if dates := _listed(days[inputs.country.is_holiday(days)]):
            yield Sentence("warning.holiday", {"dates": dates})


def warnings_on_fit(posterior: Posterior) -> Iterator[Sentence]:
    distortion = posterior.distortion
    if distortion.chance >= THRESHOLDS.distortion_chance:
        since = _date(distortion.first_day)
        yield Sentence(
            "warning.drop" if distortion.factor < 1 else "warning.leap", {"since": since}
        )
    if not posterior.converged:
        yield Sentence("warning.not_converged")


def warning_on_turn(verdict: str, r: Interval, has_imported: bool) -> Iterator[Sentence]:
    """Why R and the verdict seem to contradict each other, if they do."""
    if verdict == UNCLEAR and (r.lower > 1 or (r.upper < 1 and not has_imported)):
        yield Sentence("warning.rise_may_end" if r.lower > 1 else "warning.fall_may_end")
    if verdict in (FALLING, LIKELY_FALLING) and r.value > 1 + _R_MARGIN:
        yield Sentence("warning.just_peaked")
    if verdict in (GROWING, LIKELY_GROWING) and r.value < 1 - _R_MARGIN:
        yield Sentence("warning.fed_by_imports" if has_imported else "warning.just_turned_up")


def _figures(duration: Duration) -> dict[str, float]:
    return {"mean": duration.mean, "sd": duration.sd, "uncertainty": duration.uncertainty}


def _date(day: int) -> dt.date:
    return dt.date(1970, 1, 1) + dt.timedelta(int(day))


def _listed(dates: Dates) -> list[dt.date]:
    return [date.item() for date in dates]
