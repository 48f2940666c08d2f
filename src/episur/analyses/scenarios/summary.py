"""What a scenario comes to: its peak, what it averts, and whether hospitals cope."""

import datetime as dt
from dataclasses import dataclass
from pathlib import Path

from episur.analyses.rt.summary import Interval
from episur.analyses.rt.wording import rt_text
from episur.core.rounding import spell_counts, spell_probability
from episur.core.text import Sentence, Text
from episur.data.quantities import QUANTITIES

UNCHANGED, CHANGED = "unchanged", "changed"
COLUMNS = ["scenario", "date", "quantity", "value", "lower", "upper"]


@dataclass(frozen=True)
class DateInterval:
    """A median date, with its 90% interval."""

    value: dt.date
    lower: dt.date
    upper: dt.date


@dataclass(frozen=True)
class Outcome:
    """One course of the epidemic, over the projected days.

    total, deaths: the target's events, and the deaths, summed over those days.
    peak, peak_date: the target's highest daily count, and its day.
    still_rising: the share of draws whose highest day is the last, so that the peak is later.
    capacity_chance: the share of draws that need more beds than there are.
    capacity_date: the first day on which they do, among those draws.
    """

    total: Interval
    deaths: Interval | None
    peak: Interval
    peak_date: DateInterval
    still_rising: float
    capacity_chance: float | None
    capacity_date: DateInterval | None


@dataclass(frozen=True)
class ScenarioSummary:
    """The projected days are from `first` to `last`. What is averted is summed draw by draw.

    `averted` counts the target's events as they are detected today, so that finding more cases
    does not read as causing more. It is negative if the change adds to them. `r_assumptions` and
    `r_warnings` are those of the estimate of R that both courses start from.
    """

    place: str
    quantity: str
    first: dt.date
    last: dt.date
    unchanged: Outcome
    changed: Outcome
    averted: Interval
    deaths_averted: Interval | None
    capacity: float | None
    assumptions: tuple[Sentence, ...]
    r_assumptions: tuple[Sentence, ...]
    r_warnings: tuple[Sentence, ...]

    def findings(self, language: str = "en") -> list[str]:
        """What it comes to, in sentences."""
        text = scenario_text(language)
        events = QUANTITIES[self.quantity].label(language)

        def numbers(count: Interval) -> list[str]:
            return spell_counts(count.value, count.lower, count.upper, language)

        def averted(count: Interval, what: str) -> str:
            if count.value < 0:
                added = numbers(Interval(-count.value, -count.upper, -count.lower))
                return text("adds", numbers=added, events=what, first=self.first, last=self.last)
            return text(
                "averts", numbers=numbers(count), events=what, first=self.first, last=self.last
            )

        said = [averted(self.averted, events)]
        if self.deaths_averted:
            said.append(averted(self.deaths_averted, QUANTITIES["deaths"].label(language)))
        for name, outcome in ((UNCHANGED, self.unchanged), (CHANGED, self.changed)):
            kind = "peak"
            if outcome.still_rising >= 0.5:
                kind = "rising"
            elif outcome.peak_date.value == self.first:
                kind = "past_peak"
            about = {"numbers": numbers(outcome.peak), "events": events, "last": self.last}
            parts = [text(f"courses.{name}") + ":", text(kind, **about, **vars(outcome.peak_date))]
            if outcome.capacity_chance is not None:
                chance = spell_probability(outcome.capacity_chance, language)
                parts.append(text("capacity", beds=self.capacity, chance=chance))
            if outcome.capacity_date:
                parts.append(text("capacity_date", **vars(outcome.capacity_date)))
            said.append(" ".join(parts))
        return said

    def assumed(self, language: str = "en") -> list[str]:
        """What it rests on, in sentences."""
        own = map(scenario_text(language).say, self.assumptions)
        return [*own, *map(rt_text(language).say, self.r_assumptions)]


def scenario_text(language: str = "en") -> Text:
    return Text(Path(__file__).with_name("text.yaml"), language)
