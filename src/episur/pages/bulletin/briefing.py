"""All that the bulletin knows of one series, in no language yet."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd

from episur.analyses.alarms.result import ALARM, WATCH, AlarmsResult, Judgement
from episur.analyses.forecast.result import ForecastResult
from episur.analyses.nowcast.result import NowcastResult
from episur.analyses.rt.result import RtResult
from episur.analyses.rt.summary import NO_RECENT_REPORTS, TOO_FEW, VERDICTS, Interval
from episur.analyses.scenarios.result import ScenarioResult
from episur.analyses.thresholds.result import ThresholdResult
from episur.core.dates import WEEK, parse_date
from episur.core.text import Sentence
from episur.data.dataset import Dataset, Place
from episur.data.keys import Key
from episur.data.series import Gap, Observations, Series
from episur.data.weeks import by_week, is_monthly, week_of_year
from episur.ingest.findings import COLUMNS, sentences_of
from episur.pages.charts.parts import intervals_by_date
from episur.pages.refusals import ResultsByName, reason_for_none
from episur.pages.weeks import period_of
from episur.pages.wording import Measure

NO_ANSWER = "no-answer"
# It has an alarm, though its cases are still too few for R.
UNUSUAL = "unusual"
# In order of concern. A series that could not be analysed calls for a look before a quiet one.
TRENDS = (*VERDICTS[:2], UNUSUAL, *VERDICTS[2:-2], NO_ANSWER, *VERDICTS[-2:])
CHANGES = ("new", "continuing", "ended", WATCH)
# Findings and gaps older than this no longer bear on today's answer.
_RECENT_DAYS = 4 * WEEK
# R's own warnings already tell of these.
_ARTEFACTS = ("spike", "fall", "silent")
_ESTIMATE = ["median", "lower", "upper"]


@dataclass(frozen=True, eq=False)
class Analysed:
    """A dataset with what `run` gave for it.

    findings: the reader's table of what was odd in the files.
    title: that of its table in the bulletin. Datasets with the same title share one.
    anchor: tells its places' anchors from those of other datasets.
    names: what to call a place, if not by its name in the data.
    previous_through: the last date of its last file but one, if it has several.
    """

    dataset: Dataset
    results: ResultsByName
    findings: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=COLUMNS))
    title: str = ""
    anchor: str = ""
    names: Mapping[str, str] = field(default_factory=dict)
    previous_through: str | None = None

    @cached_property
    def briefings(self) -> list["Briefing"]:
        """Events of no known place get none, unless nothing else was asked for."""
        keys, places = self.dataset.reported, self.dataset.places
        kept = [key for key in keys if not places[key.place].is_remainder] or keys
        return [Briefing(self, key) for key in kept]

    @property
    def known_findings(self) -> pd.DataFrame:
        """Those of no date, or of one up to the dataset's day."""
        dates = self.findings["date"].fillna("")
        return self.findings[dates <= str(self.dataset.day or dt.date.max)]

    @cached_property
    def warnings(self) -> pd.DataFrame:
        """The reader's warnings about the target, newest first."""
        findings = self.known_findings.fillna({"place": "", "date": "", "quantity": ""})
        kept = findings[
            (findings["severity"] == "warning")
            & ~findings["kind"].isin(_ARTEFACTS)
            & findings["quantity"].isin(["", self.dataset.target])
        ]
        return kept.sort_values("date", ascending=False, kind="stable")

    @cached_property
    def remainders(self) -> dict[str | None, list[str]]:
        """The names under which each place has events of no known part of it."""
        found: dict[str | None, list[str]] = {}
        for name, place in self.dataset.places.items():
            if place.is_remainder:
                found.setdefault(place.parent, []).append(name)
        return found

    @cached_property
    def through(self) -> dt.date | None:
        """The last day that any of its series has a count for."""
        return max((each.through for each in self.briefings if each.through), default=None)

    @property
    def notices(self) -> list[Sentence]:
        """Warnings about the whole file, and not about one place."""
        return [*self.dataset.findings, *self.recent_warnings([""], self.through)]

    def recent_warnings(self, places: list[str], last: dt.date | None) -> list[Sentence]:
        """Those about `places` that have no date, or one in the weeks before `last` or after."""
        since = str(last - dt.timedelta(_RECENT_DAYS)) if last else ""
        own = self.warnings[self.warnings["place"].isin(places)]
        return sentences_of(own[(own["date"] == "") | (own["date"] >= since)])


@dataclass(frozen=True)
class Revision:
    """What the newest version of the data changed since the one known on `since`."""

    since: dt.date
    added_from: dt.date | None
    added: float
    revised_periods: int
    revised_by: float


@dataclass(frozen=True, eq=False)
class Briefing:
    """One place and group. An analysis that gave it no result is None, and `failure` says why."""

    part: Analysed
    key: Key

    @property
    def place(self) -> Place:
        return self.part.dataset.places[self.key.place]

    @property
    def population(self) -> float | None:
        return self.part.dataset.population_of(self.key)

    @cached_property
    def series(self) -> Series:
        """It is empty if it has a fault."""
        return self.part.dataset.beside(self.key, self.key.quantity)

    @property
    def measure(self) -> Measure:
        return Measure(self.key.quantity, self.series.unit)

    @property
    def rt(self) -> RtResult | None:
        return self.part.results["rt"].by_key.get(self.key)

    @property
    def nowcast(self) -> NowcastResult | None:
        return self.part.results["nowcast"].by_key.get(self.key)

    @property
    def forecast(self) -> ForecastResult | None:
        return self.part.results["forecast"].by_key.get(self.key)

    @property
    def alarms(self) -> AlarmsResult | None:
        return self.part.results["alarms"].by_key.get(self.key)

    @property
    def thresholds(self) -> ThresholdResult | None:
        return self.part.results["thresholds"].by_key.get(self.key)

    @property
    def scenarios(self) -> ScenarioResult | None:
        results = self.part.results
        return results["scenarios"].by_key.get(self.key) if "scenarios" in results else None

    @property
    def failure(self) -> Sentence | None:
        return reason_for_none(self.part.results, self.key, ("nowcast", "rt", "forecast"))

    @property
    def trend(self) -> str:
        """One of `TRENDS`."""
        verdict = self.rt.summary.verdict if self.rt else NO_ANSWER
        return UNUSUAL if verdict == TOO_FEW and self.alarm == ALARM else verdict

    @cached_property
    def is_current(self) -> bool:
        """Whether its latest count is recent, both for its own day and beside the other places'."""
        if not self.through or (self.rt and self.rt.summary.verdict == NO_RECENT_REPORTS):
            return False
        behind = (self.part.through or self.through) - self.through
        return behind.days <= max(_RECENT_DAYS, 2 * self.weeks.usual_days)

    @cached_property
    def judgement(self) -> Judgement | None:
        """The last week's, if it could be judged and is recent."""
        last = self.alarms.recent[-1] if self.alarms and self.alarms.recent else None
        return last if last and last.threshold is not None and self.is_current else None

    @property
    def alarm(self) -> str | None:
        return self.judgement.alarm if self.judgement else None

    @property
    def change(self) -> str | None:
        """One of `CHANGES`. An alarm that has become a watch has ended."""
        if not (self.alarms and self.judgement):
            return None
        return self.alarms.change or (WATCH if self.alarm == WATCH else None)

    @cached_property
    def observations(self) -> Observations:
        return _as_reported(self.series)

    @cached_property
    def weeks(self) -> Observations:
        """As reported."""
        return by_week(self.observations, self.series.unit)

    @cached_property
    def full_weeks(self) -> Observations:
        """With the estimates of the parts that a total lacks."""
        if not self.series.open_gaps:
            return self.weeks
        return by_week(self.series.known_on(), self.series.unit)

    @property
    def period(self) -> str:
        return period_of(self.weeks)

    @property
    def through(self) -> dt.date | None:
        """The last day of the latest count."""
        return parse_date(self.weeks.dates[-1]) if len(self.weeks) else None

    @cached_property
    def gaps(self) -> list[Gap]:
        """The recent periods for which a total lacks some of its parts."""
        since = self.through - dt.timedelta(_RECENT_DAYS) if self.through else dt.date.min
        return sorted((g for g in self.series.open_gaps if g.date > since), key=lambda g: g.date)

    @property
    def lacking(self) -> list[str]:
        """The parts that the latest count lacks."""
        if not self.through:
            return []
        first = parse_date(self.weeks.first_days[-1])
        within = (gap for gap in self.gaps if first <= gap.date <= self.through)
        return sorted({name for gap in within for name in gap.lacking})

    @cached_property
    def unplaced(self) -> tuple[float, float]:
        """The events of no known part of the place: in its latest count, and in all."""
        latest = total = 0.0
        unit, series = self.series.unit, self.part.dataset.series
        for name in self.part.remainders.get(self.key.place, ()):
            if (key := self.key._replace(place=name)) in series and len(self.weeks):
                known = series[key].known_on()
                first, last = self.weeks.first_days[-1], self.weeks.dates[-1]
                within = (known.dates >= first) & (known.dates <= last)
                latest, total = latest + known.values[within].sum(), total + known.values.sum()
        return (latest, total) if unit.adds_by == "sum" and unit.adds_over_time else (0, 0)

    @cached_property
    def expected(self) -> pd.DataFrame:
        """The final value expected of each week that is still incomplete, by its last `date`.

        One that only lacks some parts has a `median`, but no `lower` or `upper`.
        """
        weeks = self.weeks
        medians = np.where(self.full_weeks.values != weeks.values, self.full_weeks.values, np.nan)
        table = pd.DataFrame({"median": medians}, weeks.dates.astype("datetime64[ns]"))
        table = table.reindex(columns=_ESTIMATE)
        if self.nowcast and len(self.nowcast.weeks):
            table.update(self.nowcast.weeks.set_index("date")[_ESTIMATE].astype(float))
        return table.dropna(subset="median").reset_index(names="date")

    @cached_property
    def nowcasts(self) -> dict[np.datetime64, Interval]:
        return intervals_by_date(self.expected, *_ESTIMATE)

    @cached_property
    def forecasts(self) -> dict[np.datetime64, Interval]:
        """The value forecast for each of the next weeks, by its last day."""
        if self.forecast is None:
            return {}
        ahead = self.forecast.ahead.rename(columns={"target_end_date": "date"})
        return intervals_by_date(ahead, "median", "lower_90", "upper_90")

    @property
    def latest(self) -> float | None:
        """The last week's value: as expected in the end if it is incomplete, else as reported."""
        if not len(self.weeks):
            return None
        expected = self.nowcasts.get(self.weeks.dates[-1])
        return float(self.weeks.values[-1]) if expected is None else expected.value

    @property
    def week(self) -> int:
        """The latest count's week of the year, or its month."""
        weeks = self.weeks
        return week_of_year(weeks.dates[-1], int(weeks.days[-1]), is_monthly(weeks))[1]

    @cached_property
    def zone(self) -> str | None:
        """That of `latest` in the endemic channel."""
        if self.thresholds is None or self.latest is None:
            return None
        return self.thresholds.zone(self.latest, self.week)

    @cached_property
    def revision(self) -> Revision | None:
        """None if the data have no earlier version."""
        day = self.series.previous or self.part.previous_through
        if day is None or not len(before := _as_reported(self.series, str(day))):
            return None
        now = self.observations
        if before.as_of >= now.as_of:
            return None
        is_new = now.dates > before.dates[-1]
        old, new = (pd.Series(each.values, each.dates) for each in (before, now.select(~is_new)))
        changes = new.sub(old, fill_value=0)
        return Revision(
            since=parse_date(before.as_of),
            added_from=now.first_days[is_new][0].item() if is_new.any() else None,
            added=float(now.values[is_new].sum()),
            revised_periods=int((changes != 0).sum()),
            revised_by=float(changes.sum()),
        )

    @property
    def recent_findings(self) -> list[Sentence]:
        """The reader's warnings about the last weeks' counts, newest first."""
        return self.part.recent_warnings([self.key.place, self.key.label], self.through)


def _as_reported(series: Series, day: str | None = None) -> Observations:
    """What was known on `day`. Where a total lacked some parts, it is the sum of the others."""
    series = series.until(day) if day else series
    known = series.known_on(day)
    values = known.values.copy()
    for gap in series.open_gaps:
        values[known.dates == np.datetime64(gap.date)] = gap.reported
    return replace(known, values=values)
