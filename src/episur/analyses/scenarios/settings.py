"""What a scenario changes, and what it assumes."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass

from episur.config.checks import SettingError, check
from episur.config.diseases import Duration
from episur.config.fields import setting

MOST_DAYS = 1825


@dataclass(frozen=True)
class Change:
    """One change in transmission, in detection or in both. Changes that overlap multiply."""

    start: dt.date = setting("Its first day. A past day gives a counterfactual.", key="from")
    factor: float = setting("What transmission is multiplied by.", 1.0, minimum=0, maximum=100)
    detected: float | None = setting(
        "The share of infections that are detected, in place of `reported_fraction`.",
        None,
        above=0,
        maximum=1,
    )
    days: int | None = setting("How many days it lasts. By default, it stays.", None, minimum=1)
    ramp_days: int = setting("Over how many days it builds up. With 0, at once.", 0, minimum=0)

    def __post_init__(self) -> None:
        check(self)


@dataclass(frozen=True)
class ScenarioSettings:
    """The scenarios to run, and what all of them assume."""

    changes: Mapping[str, tuple[Change, ...]] = setting(
        "Each scenario's list of changes, by the scenario's name.", factory=dict
    )
    days: int = setting(
        "How many days to go on after the data end, or after the last change begins if later.",
        180,
        minimum=1,
        maximum=MOST_DAYS,
    )
    reported_fraction: float = setting(
        "The share of infections that the counts hold.", 1.0, above=0, maximum=1
    )
    immune: float | None = setting(
        "The share of people who are immune today. By default, all who were infected so far.",
        None,
        minimum=0,
        maximum=0.999,
    )
    isolation: float = setting(
        "The share of a case's transmission that its being detected prevents.",
        0.5,
        minimum=0,
        maximum=0.99,
    )
    fatality: float | None = setting(
        "Deaths per counted case. By default, from the last weeks' deaths, if the data have them.",
        None,
        minimum=0,
        maximum=1,
    )
    delay_to_death: Duration = setting("From the date of a count to death.", Duration(14, 8))
    admitted: float | None = setting(
        "The share of counted cases that need a hospital bed.", None, above=0, maximum=1
    )
    stay: Duration = setting("How long a bed is held.", Duration(10, 7))
    capacity: float | None = setting("How many hospital beds there are.", None, above=0)

    def __post_init__(self) -> None:
        check(self)
        for name, changes in self.changes.items():
            if not changes:
                raise SettingError(("changes", name), "needs at least one change.")
            if self.reported_fraction == 1 and any(change.detected for change in changes):
                cause = "must be below 1 for detection to change. Give the share detected today."
                raise SettingError(("reported_fraction",), cause)
