"""How much a series calls for attention: its size, weighed by its alarm, its growth and its rate.

The weights span a factor of 64 in all, so a place never outranks one with more than 64 times its
count. The bulletin opens with the alarms, so a small place's is not lost further down.
"""

import math
from collections.abc import Sequence

from episur.analyses.alarms.result import ALARM, WATCH
from episur.core.dates import WEEK
from episur.data.units import PER, Proportion, Rate
from episur.pages.bulletin.briefing import TRENDS, Briefing

# The lowest sorts first.
Concern = tuple[float, int, float]
LEAST_CONCERN: Concern = (0, len(TRENDS), 0)
_ALARM_WEIGHTS = {ALARM: 4, WATCH: 2}
# Growth and rate each multiply or divide by up to this. The page's sentence says the same.
_MOST_WEIGHT = 2


def concerns_of(table: Sequence[Briefing]) -> dict[Briefing, Concern]:
    """For the series of one table. Those with no recent cases go by their trend, after the rest."""
    rates = {each: rate for each in table if (rate := _rate(each)) is not None}
    smallest = [each for each in rates if each.key.place not in each.part.dataset.parents]
    people = sum(each.population or 0 for each in smallest)
    overall = sum(map(_size, smallest)) / people if people else 0
    concerns: dict[Briefing, Concern] = {}
    for each in table:
        growing = each.rt.summary.probability_growing if each.rt else None
        relative_rate = rates[each] / overall if each in rates and overall else None
        weighed = _size(each) * weight(each.alarm, growing, relative_rate)
        concerns[each] = -weighed, TRENDS.index(each.trend), -(each.latest or 0)
    return concerns


def weight(alarm: str | None, growing: float | None, relative_rate: float | None) -> float:
    """What a count is multiplied by. What is not known changes nothing.

    Args:
        growing: the probability that it is growing.
        relative_rate: its rate per head, over that of all the places together.
    """
    growth = 1 if growing is None else _MOST_WEIGHT ** (2 * growing - 1)
    rate = 1 if relative_rate is None else math.sqrt(relative_rate)
    rate = min(max(rate, 1 / _MOST_WEIGHT), _MOST_WEIGHT)
    return float(_ALARM_WEIGHTS.get(alarm or "", 1) * growth * rate)


def _weekly(briefing: Briefing) -> float:
    """The latest value, for a week. One that is no longer current says nothing of today."""
    if not briefing.is_current:
        return 0
    weeks = briefing.weeks.days[-1] / WEEK if briefing.series.unit.adds_over_time else 1
    return float(max(briefing.latest or 0, 0) / weeks)


def _size(briefing: Briefing) -> float:
    """A rate becomes a count, where the population is known."""
    if isinstance(briefing.series.unit, Rate) and briefing.population:
        return _weekly(briefing) * briefing.population / PER
    return _weekly(briefing)


def _rate(briefing: Briefing) -> float | None:
    is_share = isinstance(briefing.series.unit, Proportion)
    if is_share or not briefing.population or not briefing.is_current:
        return None
    return _size(briefing) / briefing.population
