"""The settings of a nowcast."""

from dataclasses import dataclass

from episur.config.checks import check
from episur.config.fields import setting

LONGEST_DELAY = 366


@dataclass(frozen=True)
class NowcastSettings:
    """How the latest counts are corrected for the reports still to come."""

    max_delay: int | None = setting(
        "The days after its date at which a count is taken as final. By default, the whole weeks "
        "by which counts have come within 1% of their last value.",
        None,
        minimum=1,
        maximum=LONGEST_DELAY,
    )
    draws: int = setting(
        "How many joint draws are made. With fewer, the seed moves the outer quantiles.",
        5000,
        minimum=100,
        maximum=20_000,
    )
    # Tables give sums over this many days, ending on each date.
    sum_days: int | None = None

    def __post_init__(self) -> None:
        check(self)


DEFAULT_NOWCAST = NowcastSettings()
