"""The settings of the three proposals. The defaults are those of García Clúa et al. (2022)."""

import datetime as dt
from dataclasses import dataclass

from episur.analyses.follow_ups.settings import FollowUpSettings
from episur.config.checks import SettingError
from episur.config.fields import setting

RECOVERIES, REPORTED, CASES = ACTIVE_SOURCES = ("recoveries", "reported", "cases")
PHASE_RECOVERY_RATE = 0.03


@dataclass(frozen=True, kw_only=True)
class BetaSettings(FollowUpSettings):
    """The side table `active` has the data's own count of active cases, by `place` and `date`."""

    breaks: tuple[dt.date, ...] | None = setting(
        "The days on which proposal 2's line and parabola start. By default they are estimated.",
        None,
        length=(2, 2),
    )
    active_from: str | None = setting(
        "Active cases are cases less deaths and `recoveries`, as `reported`, or estimated from "
        "`cases` alone. By default, the first of these that the data allow.",
        None,
        choices=ACTIVE_SOURCES,
    )
    illness_days: float = setting("1/γ of proposals 1 and 3, in days.", 14, minimum=1, maximum=365)
    phase_recovery_rate: float | None = setting(
        f"γ of proposal 2, per day. By default {PHASE_RECOVERY_RATE}, or 1/`illness_days` if "
        "active cases are estimated, or fall faster than that allows.",
        None,
        above=0,
        maximum=1,
    )
    window_days: int = setting("The length of proposal 3's windows.", 8, minimum=2, maximum=60)
    smoothing_days: float = setting("The cycle that proposal 1 halves.", 14, minimum=2, maximum=100)
    days_ahead: int = setting("Days projected past the data.", 7, minimum=1, maximum=60)

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.breaks and self.breaks[0] >= self.breaks[1]:
            raise SettingError(("breaks",), "must be two dates, in order.")
