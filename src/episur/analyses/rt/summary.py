"""The answer for one place on one day: is it growing, how surely, and on what assumptions."""

import datetime as dt
import math
from dataclasses import dataclass

from episur.analyses.rt.tuning import THRESHOLDS
from episur.config.diseases import Duration
from episur.core.dates import WEEK
from episur.core.rounding import spell_probability, spell_r
from episur.core.text import ENGLISH, Sentence

ESTIMATES = (
    *("r", "r_lower", "r_upper", "growth", "growth_lower", "growth_upper"),
    *("probability_growing", "smoothed"),
)
COLUMNS = [
    *("place", "as_of", "date", *ESTIMATES, "verdict"),
    *("generation_mean", "generation_sd", "delay_mean", "correction"),
]
# Significant digits. The draws do not support more.
DIGITS = 5

GROWING, LIKELY_GROWING, UNCLEAR = "growing", "likely-growing", "unclear"
LIKELY_FALLING, FALLING = "likely-falling", "falling"
TOO_FEW, NO_RECENT_REPORTS = "too-few", "no-recent-reports"
# In order of concern.
VERDICTS = (GROWING, LIKELY_GROWING, UNCLEAR, LIKELY_FALLING, FALLING, NO_RECENT_REPORTS, TOO_FEW)
SURE, LIKELY = THRESHOLDS.sure, THRESHOLDS.likely
HIGHEST_PLAUSIBLE_R = THRESHOLDS.highest_plausible_r
_IRREGULAR_REPORTS = [
    *("warning.onset_dates", "warning.silent", "warning.incomplete", "warning.backlog"),
    *("warning.correction", "warning.holiday", "warning.drop", "warning.leap"),
]


@dataclass(frozen=True)
class Interval:
    """A median, with its 90% interval."""

    value: float
    lower: float
    upper: float


@dataclass(frozen=True)
class RtSummary:
    """The estimate for the day `as_of`.

    verdict: one of `VERDICTS`. With `TOO_FEW` or `NO_RECENT_REPORTS`, there are no numbers.
    growth: per day.
    disease: its name, or "" if none was given.
    as_of: None only if the place has no counts at all.
    """

    place: str
    quantity: str
    as_of: dt.date | None
    verdict: str
    disease: str
    generation_time: Duration
    probability_growing: float | None = None
    r: Interval | None = None
    growth: Interval | None = None
    used_nowcast: bool = False
    assumptions: tuple[Sentence, ...] = ()
    warnings: tuple[Sentence, ...] = ()

    @property
    def doubling_days(self) -> float | None:
        """The days in which counts double, or halve if negative. None with no clear direction."""
        if self.growth is None or self.verdict == UNCLEAR or not self.growth.value:
            return None
        return math.log(2) / self.growth.value

    @property
    def headline(self) -> tuple[Sentence, ...]:
        """The verdict with its probability, then R and the pace of change, as whole sentences."""
        if self.r is None or self.probability_growing is None:
            return (Sentence(f"headline.{self.verdict}"),)
        is_falling = self.verdict in (FALLING, LIKELY_FALLING)
        chance = 1 - self.probability_growing if is_falling else self.probability_growing
        r = dict(zip(vars(self.r), spell_r(**vars(self.r), language=ENGLISH), strict=True))
        sentences = [
            Sentence(f"headline.{self.verdict}", {"chance": spell_probability(chance, ENGLISH)}),
            Sentence("headline.r", r),
        ]
        if is_implausible(self.r):
            sentences[1] = Sentence("headline.implausible", {"highest": HIGHEST_PLAUSIBLE_R})
        elif days := self.doubling_days:
            pace = "headline.doubling" if days > 0 else "headline.halving"
            sentences.append(Sentence(pace, {"days": abs(days)}))
        return tuple(sentences)


def verdict_of(probability_growing: float) -> str:
    if probability_growing >= LIKELY:
        return GROWING if probability_growing >= SURE else LIKELY_GROWING
    if probability_growing <= 1 - LIKELY:
        return FALLING if 1 - probability_growing >= SURE else LIKELY_FALLING
    return UNCLEAR


def is_implausible(r: Interval | None) -> bool:
    """Whether R is too high to come from transmission alone."""
    return r is not None and r.value > HIGHEST_PLAUSIBLE_R


def disagreement(summary: RtSummary, last_week: float, next_week: float) -> Sentence | None:
    """Why the forecast tells another story than R does, or None if it tells the same.

    `last_week` is the count of the last seven days as the forecast saw it, after any nowcast, and
    `next_week` is its median for the seven to come. They disagree if the forecast's growth is
    outside the interval, or if it does not move the way of a sure verdict, or moves against a
    likely one. An implausible R has its own warning, and is not compared.
    """
    if summary.growth is None or is_implausible(summary.r) or min(last_week, next_week) <= 0:
        return None
    change, growth = next_week / last_week - 1, summary.growth
    direction = 0 if abs(change) < THRESHOLDS.flat_weekly_change else math.copysign(1, change)
    allowed = {GROWING: (1,), LIKELY_GROWING: (0, 1), LIKELY_FALLING: (-1, 0), FALLING: (-1,)}
    is_inside = growth.lower <= math.log1p(change) / WEEK <= growth.upper
    if is_inside and direction in allowed.get(summary.verdict, (-1, 0, 1)):
        return None
    is_irregular = any(warning.key in _IRREGULAR_REPORTS for warning in summary.warnings)
    changes = {"forecast": change, "trend": math.expm1(WEEK * growth.value)}
    return Sentence("disagreement.reports" if is_irregular else "disagreement.turn", changes)
