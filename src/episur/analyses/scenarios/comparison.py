"""A scenario set against no change, on the same draws."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.analyses.rt.estimate import draw_epidemic
from episur.analyses.rt.inputs import Inputs
from episur.analyses.rt.renewal import EpidemicDraws
from episur.analyses.rt.summary import Interval, RtSummary
from episur.analyses.scenarios.course import Trajectories, beds_held, course_of, dying
from episur.analyses.scenarios.fatality import recent_fatality
from episur.analyses.scenarios.result import Scenario
from episur.analyses.scenarios.settings import MOST_DAYS, Change, ScenarioSettings
from episur.analyses.scenarios.start import Start, refusal, start_of
from episur.analyses.scenarios.summary import (
    CHANGED,
    COLUMNS,
    UNCHANGED,
    DateInterval,
    Outcome,
    ScenarioSummary,
)
from episur.analyses.scenarios.tuning import SCENARIO
from episur.core.arrays import Array, Dates, Integers
from episur.core.dates import WEEK, parse_date
from episur.core.text import Sentence
from episur.data.quantities import CASES, QUANTITIES
from episur.data.series import Series

_LEVELS = (0.5, 0.05, 0.95)
_DAYS_SHOWN_BEFORE = 4 * WEEK
_LONGEST_COUNTERFACTUAL = 730
_DEATHS, _ADMISSIONS = "deaths", "admissions"


@dataclass(frozen=True, eq=False)
class Situation:
    """A place as it is known today, with its estimate of R and what that rests on."""

    counts: Series
    deaths: Series
    population: float
    inputs: Inputs
    today: RtSummary
    seed: int


def compare(place: Situation, changes: Sequence[Change], settings: ScenarioSettings) -> Scenario:
    """Project the place with and without `changes`."""
    target, delay = place.counts.quantity, place.inputs.delay
    today = place.today
    draws, first, last = _draws(place, changes, np.datetime64(today.as_of, "D"), settings.days)
    start = start_of(draws, place.counts, place.population, settings, first, last)
    courses = {
        name: course_of(start, own, settings, delay)
        for name, own in ((UNCHANGED, ()), (CHANGED, changes))
    }
    fatality, about_deaths = _fatality(place, courses[UNCHANGED], draws.dates, settings)
    admitted = settings.admitted or (1.0 if target == _ADMISSIONS else None)
    if settings.capacity and admitted is None:
        raise refusal("no_admitted")

    shown = max(
        start.first - _DAYS_SHOWN_BEFORE, int(np.searchsorted(start.dates, draws.first_date))
    )
    tables, outcomes, deaths = [], {}, {}
    for name, course in courses.items():
        r = np.hstack([draws.r[:, : start.first], course.r])
        series = {f"new_{target}": course.counted, "new_infections": course.infections, "r": r}
        if fatality is not None:
            deaths[name] = series["new_deaths"] = fatality[:, None] * dying(
                course.comparable, settings
            )
        if admitted is not None:
            series["beds"] = beds_held(admitted * course.comparable, settings)
        tables += [
            _rows(name, key, start.dates[shown:], each[:, shown:]) for key, each in series.items()
        ]
        outcomes[name] = _outcome(
            start, course, deaths.get(name), series.get("beds"), settings.capacity
        )

    def averted(unchanged: Array, changed: Array) -> Interval:
        return _interval((unchanged - changed)[:, start.first :].sum(axis=1))

    assumed = [*_assumptions(place, changes, settings, start), *about_deaths]
    if admitted is not None:
        assumed.append(Sentence("assumed.beds", {"share": admitted, "days": settings.stay.mean}))
    summary = ScenarioSummary(
        place=place.counts.place,
        quantity=target,
        first=parse_date(first),
        last=parse_date(last),
        unchanged=outcomes[UNCHANGED],
        changed=outcomes[CHANGED],
        averted=averted(courses[UNCHANGED].comparable, courses[CHANGED].comparable),
        deaths_averted=averted(deaths[UNCHANGED], deaths[CHANGED]) if deaths else None,
        capacity=settings.capacity,
        assumptions=tuple(assumed),
        r_assumptions=today.assumptions,
        r_warnings=today.warnings,
    )
    return Scenario(pd.concat(tables, ignore_index=True), summary)


def _draws(
    place: Situation, changes: Sequence[Change], today: np.datetime64, days: int
) -> tuple[EpidemicDraws, np.datetime64, np.datetime64]:
    """The draws behind today's R, reaching back to the first change, and the days to project."""
    starts = np.array([change.start for change in changes], "datetime64[D]")
    first, latest = min(starts.min(), today + 1), max(starts.max(), today)
    # R means little until a generation has been counted.
    generation = round(place.inputs.disease.generation_time.mean)
    earliest = place.counts.known_on().first_days[0] + generation
    earliest = min(max(earliest, today - _LONGEST_COUNTERFACTUAL), today + 1)
    if first < earliest:
        raise refusal("too_early", date=str(first), earliest=str(earliest))
    if latest > today + MOST_DAYS:
        raise refusal("too_late", date=str(latest), latest=str(today + MOST_DAYS))
    since = str(first) if first <= today else None
    draws = draw_epidemic(place.inputs, place.seed, since)
    if first < draws.first_date:
        raise refusal("too_early", date=str(first), earliest=str(draws.first_date))
    return draws, first, latest + days


def _fatality(
    place: Situation, unchanged: Trajectories, past: Dates, settings: ScenarioSettings
) -> tuple[Array | None, list[Sentence]]:
    """Deaths per counted event in each draw, if that can be known, and what to say of it."""
    if place.counts.quantity == _DEATHS:
        return None, []
    delay = {"delay": settings.delay_to_death.mean}
    if settings.fatality is not None:
        said = Sentence("assumed.fatality", {"share": settings.fatality, **delay})
        return np.full(len(unchanged.counted), settings.fatality), [said]
    at_risk = dying(unchanged.comparable[:, : len(past)], settings)
    random = np.random.default_rng(place.seed)
    ratio = recent_fatality(place.deaths.known_on(), past, at_risk, random)
    if ratio is not None:
        values = {**vars(_interval(ratio)), "days": SCENARIO.fatality_days, **delay}
        return ratio, [Sentence("assumed.recent_fatality", values)]
    return None, [Sentence("assumed.no_deaths")]


def _assumptions(
    place: Situation, changes: Sequence[Change], settings: ScenarioSettings, start: Start
) -> list[Sentence]:
    fraction, target = settings.reported_fraction, place.counts.quantity
    people = {"population": place.population, "immune": start.immune}
    said = [Sentence("assumed.held"), Sentence("assumed.population", people)]
    if fraction < 1:
        said.append(Sentence("assumed.fraction", {"share": fraction}))
    else:
        key = "assumed.all_counted" if target == CASES else "assumed.all_are_events"
        said.append(Sentence(key, {"events": QUANTITIES[target].term}))
    if any(change.detected for change in changes):
        said.append(Sentence("assumed.isolation", {"share": settings.isolation}))
    if place.inputs.delay is None:
        said.append(Sentence("assumed.no_delay"))
    return said


def _rows(scenario: str, quantity: str, dates: Dates, draws: Array) -> pd.DataFrame:
    cells = scenario, dates.astype("datetime64[ns]"), quantity, *np.quantile(draws, _LEVELS, axis=0)
    return pd.DataFrame(dict(zip(COLUMNS, cells, strict=True)))


def _interval(draws: Array) -> Interval:
    return Interval(*np.quantile(draws, _LEVELS).tolist())


def _dates(dates: Dates, days: Integers) -> DateInterval:
    return DateInterval(*dates[np.quantile(days, _LEVELS, method="nearest").astype(int)].tolist())


def _outcome(
    start: Start,
    course: Trajectories,
    deaths: Array | None,
    beds: Array | None,
    capacity: float | None,
) -> Outcome:
    dates, counted = start.dates[start.first :], course.counted[:, start.first :]
    peak_days, chance, passed_on = counted.argmax(axis=1), None, None
    if beds is not None and capacity is not None:
        is_over = beds[:, start.first :] > capacity
        passes = is_over.any(axis=1)
        if (chance := float(passes.mean())) >= SCENARIO.least_chance_dated:
            passed_on = _dates(dates, is_over[passes].argmax(axis=1))
    return Outcome(
        total=_interval(counted.sum(axis=1)),
        deaths=None if deaths is None else _interval(deaths[:, start.first :].sum(axis=1)),
        peak=_interval(counted.max(axis=1)),
        peak_date=_dates(dates, peak_days),
        still_rising=float((peak_days == len(dates) - 1).mean()),
        capacity_chance=chance,
        capacity_date=passed_on,
    )
