"""The settings of the SIRU method. The defaults that are numbers are the paper's."""

import datetime as dt
from dataclasses import dataclass
from itertools import pairwise

from episur.analyses.follow_ups.settings import FollowUpSettings
from episur.config.checks import SettingError
from episur.config.fields import setting

AUTOMATIC, EARLY_GROWTH, ESTIMATED = STARTS = ("auto", "early-growth", "estimated")


@dataclass(frozen=True, kw_only=True)
class SiruFollowUpSettings(FollowUpSettings):
    breaks: tuple[dt.date, ...] | None = setting(
        "The dates after which transmission changes its trend. By default they are estimated.",
        None,
        length=(0, 60),
    )
    fractions: tuple[float, ...] = setting(
        "The values of f, the fraction of cases that get reported.",
        (0.2, 0.3, 0.4),
        minimum=0.01,
        maximum=0.99,
        length=(1, 8),
        unique=True,
    )
    main_fraction: float | None = setting(
        "The f of the headline numbers. By default, the middle one of `fractions`.", None
    )
    starting_state: str = setting(
        "From early growth as in the paper, or estimated with the rates. By default the data say.",
        AUTOMATIC,
        choices=STARTS,
    )
    early_days: int = setting("The first days, of exponential growth.", 28, minimum=3, maximum=365)
    onset_days: float = setting("1/ν, the mean days of incubation.", 7, minimum=1, maximum=100)
    recovery_days: float = setting("1/η, the mean days with symptoms.", 7, minimum=1, maximum=100)
    lethality: tuple[float, ...] = setting(
        "A low, a likely and a high value of the deaths per infection.",
        (0.002, 0.006, 0.01),
        minimum=1e-8,
        maximum=0.99,
        length=(3, 3),
    )
    lag_days: int = setting("Days from report to death.", 9, minimum=0, maximum=60)

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.main_fraction is not None and self.main_fraction not in self.fractions:
            raise SettingError(("main_fraction",), "is not one of `fractions`.")
        if any(early >= late for early, late in pairwise(self.breaks or ())):
            raise SettingError(("breaks",), "must be in order, with no date twice.")
        if list(self.lethality) != sorted(self.lethality):
            raise SettingError(("lethality",), "must be in order: low, likely, high.")
