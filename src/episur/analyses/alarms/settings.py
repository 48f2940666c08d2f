"""The settings of the alarms."""

import datetime as dt
from dataclasses import dataclass

from episur.config.checks import check
from episur.config.fields import setting


@dataclass(frozen=True)
class AlarmSettings:
    """Which periods are judged, how, and how readily an alarm sounds."""

    start: dt.date | None = setting(
        "The first date that gets a row. By default, only the last period does.", None, key="from"
    )
    false_alarms: float = setting(
        "In how many of 100 quiet weeks a place may have a false alarm. More finds outbreaks "
        "sooner.",
        1.0,
        minimum=0.01,
        maximum=10,
    )
    method: str = setting(
        "`default`, `farrington` (as improved by Noufaily et al., 2013) or `ears` (C1).",
        "default",
        choices=("default", "farrington", "ears"),
    )

    def __post_init__(self) -> None:
        check(self)
