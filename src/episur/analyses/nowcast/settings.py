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
        "How many draws R and forecasts take. The nowcast's own tables take 5,000 or more.",
        1000,
        minimum=100,
        maximum=20_000,
    )

    def __post_init__(self) -> None:
        check(self)


DEFAULT_NOWCAST = NowcastSettings()
# Outer quantiles take more draws than R and the forecasts need, or the seed would move them.
TABLE_DRAWS = 5000
