"""One course of the epidemic under some changes: its infections, counts, deaths and beds."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from episur.analyses.rt.durations import delay_weights
from episur.analyses.scenarios.settings import Change, ScenarioSettings
from episur.analyses.scenarios.start import Start
from episur.config.diseases import Duration
from episur.core.arrays import Array, Dates
from episur.models.renewal import delayed, project


@dataclass(frozen=True, eq=False)
class Trajectories:
    """Arrays with a row per draw and a column per day.

    counted: the target's expected events.
    comparable: the same, had detection stayed as it is today. Deaths and beds follow from it.
    r: on the projected days only.
    """

    infections: Array
    counted: Array
    comparable: Array
    r: Array


def effects(
    changes: Sequence[Change], dates: Dates, settings: ScenarioSettings
) -> tuple[Array, Array]:
    """On each date, the factor on transmission and the share of infections that are detected."""
    usual = settings.reported_fraction
    factor, detected = np.ones(len(dates)), np.full(len(dates), usual)
    for change in sorted(changes, key=lambda change: change.start):
        day = (dates - np.datetime64(change.start)).astype(int) + 1
        strength = np.clip(day / max(change.ramp_days, 1), 0, 1) * (day <= (change.days or np.inf))
        factor *= 1 + strength * (change.factor - 1)
        if change.detected is not None:
            detected += strength * (change.detected - detected)
    unprevented = (1 - settings.isolation * detected) / (1 - settings.isolation * usual)
    return factor * unprevented, detected


def course_of(
    start: Start, changes: Sequence[Change], settings: ScenarioSettings, delay: Duration | None
) -> Trajectories:
    """`delay` is from infection to the date of the count. With none, the two are dated alike."""
    factor, detected = effects(changes, start.dates, settings)
    transmission = start.transmission * factor[start.first :]
    local, r = project(
        start.history, start.imported, start.susceptible, start.weights, transmission
    )
    infections = local + start.imported
    due = infections if delay is None else delayed(infections, delay_weights(delay.mean, delay.sd))
    return Trajectories(infections, due * detected, due * settings.reported_fraction, r)


def dying(events: Array, settings: ScenarioSettings) -> Array:
    """The deaths on each day, if every one of `events` were fatal."""
    return delayed(events, delay_weights(settings.delay_to_death.mean, settings.delay_to_death.sd))


def beds_held(admissions: Array, settings: ScenarioSettings) -> Array:
    still_there = 1 - np.cumsum(delay_weights(settings.stay.mean, settings.stay.sd))
    return delayed(admissions, still_there.clip(0))
