"""All that the bulletin knows of one place, in no language yet."""

import datetime as dt
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from episur.analyses.rt.stored import StoredRt, load_rt
from episur.analyses.rt.summary import VERDICTS, Interval
from episur.analyses.scenarios.stored import StoredScenario, load_scenarios
from episur.core.arrays import Dates
from episur.core.dates import WEEK, parse_date
from episur.core.text import Sentence
from episur.data.place_names import is_unassigned
from episur.data.series import Observations, Series
from episur.ingest.findings import sentences_of
from episur.latest.stored import StoredOutlook, load_outlook
from episur.latest.stored_nowcast import StoredNowcast, load_nowcast
from episur.pages.endemic_channel import ZONES, Quartiles, endemic_channel
from episur.pages.weeks import by_week, period_of
from episur.pages.wording import Measure

# Findings older than this no longer bear on today's answer.
_RECENT_DAYS = 4 * WEEK
# R's own warnings already tell of these.
_ARTEFACTS = ("spike", "fall", "silent")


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
    """One place whose nowcast, R and forecast are stored in `folder`.

    name: how the bulletin names the place.
    findings: its rows of the findings table, and those of no place.
    previous_through: the last date of its last file but one, if it has several.
    is_whole: whether the other places of its group make it up.
    """

    name: str
    folder: Path
    versions: Series
    findings: pd.DataFrame
    previous_through: str | None = None
    is_whole: bool = False

    @cached_property
    def rt(self) -> StoredRt:
        return load_rt(self.folder)

    @cached_property
    def nowcast(self) -> StoredNowcast:
        return load_nowcast(self.folder)

    @cached_property
    def outlook(self) -> StoredOutlook:
        return load_outlook(self.folder)

    @cached_property
    def scenarios(self) -> list[tuple[StoredScenario, pd.DataFrame]]:
        return load_scenarios(self.folder)

    @cached_property
    def observations(self) -> Observations:
        return self.versions.known_on()

    @cached_property
    def weeks(self) -> Observations:
        return by_week(self.observations, self.versions.unit)

    @property
    def period(self) -> str:
        return period_of(self.weeks)

    @property
    def measure(self) -> Measure:
        return Measure(self.versions.quantity, self.versions.unit)

    @property
    def through(self) -> dt.date | None:
        """The last day of the latest count."""
        return parse_date(self.weeks.dates[-1]) if len(self.weeks) else None

    @cached_property
    def nowcasts(self) -> dict[np.datetime64, Interval]:
        """The final count expected for each week that is still incomplete, by its last day."""
        weeks = self.nowcast.weeks
        dates = weeks["date"].to_numpy("datetime64[D]")
        ends = weeks[["median", "lower", "upper"]].to_numpy(float).tolist()
        shown = np.isin(dates, self.weeks.dates)
        return {d: Interval(*end) for d, end, kept in zip(dates, ends, shown, strict=True) if kept}

    @cached_property
    def forecasts(self) -> dict[np.datetime64, Interval]:
        """The count forecast for each of the next weeks, by its last day."""
        return {
            np.datetime64(week.target_end_date, "D"): Interval(
                week.median, week.lower_90, week.upper_90
            )
            for week in self.outlook.ahead.itertuples()
        }

    @property
    def latest(self) -> float | None:
        """The last week's count: its nowcast if it has one, else as reported."""
        if not len(self.weeks):
            return None
        expected = self.nowcasts.get(self.weeks.dates[-1])
        return float(self.weeks.values[-1]) if expected is None else expected.value

    def channel(self, dates: Dates) -> list[Quartiles | None]:
        return endemic_channel(self.weeks, dates)

    @cached_property
    def band(self) -> Quartiles | None:
        """The endemic channel in the last week."""
        return self.channel(self.weeks.dates[-1:])[0] if len(self.weeks) else None

    @property
    def zone(self) -> str | None:
        return self.band.zone(self.latest) if self.band and self.latest is not None else None

    @property
    def concern(self) -> tuple[int, int, int, float]:
        """Sorts the whole first, then by verdict, zone and count, and cases of no place last."""
        zone = ZONES.index(self.zone or "safety")
        return (
            -1 if self.is_whole else is_unassigned(self.name),
            VERDICTS.index(self.rt.summary.verdict),
            -zone,
            -(self.latest or 0),
        )

    @cached_property
    def revision(self) -> Revision | None:
        """None if the data have no earlier version."""
        day = self.versions.previous or self.previous_through
        if day is None or not len(before := self.versions.known_on(str(day))):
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

    @cached_property
    def recent_findings(self) -> list[Sentence]:
        """Ingestion's warnings about the last weeks' counts or the whole file, newest first."""
        findings, dates = self.findings, self.observations.dates
        since = str(dates[-1] - _RECENT_DAYS) if len(dates) else ""
        kept = findings[
            (findings["severity"] == "warning")
            & ~findings["kind"].isin(_ARTEFACTS)
            & findings["quantity"].isin(["", self.versions.quantity])
            & ((findings["date"] == "") | (findings["date"] >= since))
        ].sort_values("date", ascending=False, kind="stable")
        return sentences_of(kept)
