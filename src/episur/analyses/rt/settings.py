"""The settings of an estimate of R."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from episur.analyses.rt.priors import RtPriors
from episur.config.checks import check
from episur.config.diseases import Disease, Duration, DurationLike, as_duration
from episur.config.fields import setting
from episur.core.errors import InputError

INCUBATION = "incubation"


@dataclass(frozen=True)
class RtSettings:
    """How R and growth are estimated. The generation time is the disease's."""

    delay: str | Duration | None = setting(
        "The time from infection to the date of the count, or `incubation` for the disease's "
        "incubation period. With it, the dates of R are those of infection.",
        None,
        choices=[INCUBATION],
    )
    late_reports: Duration | None = setting(
        "The time from the date of a count to its being known. It takes the place of the nowcast.",
        None,
    )
    nowcast: bool = setting("Whether to use the nowcast, where the data allow one.", True)
    last_days: int | None = setting(
        "Estimate only this many last days. By default, all. The last day's estimate is the same.",
        None,
        minimum=1,
    )
    priors: RtPriors = setting(
        "The priors to change. A pair is the median of a scale, and the SD of its logarithm.",
        factory=RtPriors,
    )

    def __post_init__(self) -> None:
        check(self)

    @classmethod
    def of(
        cls,
        delay: DurationLike | None,
        late_reports: DurationLike | None,
        nowcast: bool = True,
        last_days: int | None = None,
        priors: RtPriors | Mapping[str, Any] | None = None,
    ) -> "RtSettings":
        """From durations and priors in any of the forms that the API takes."""
        is_incubation = isinstance(delay, str) and delay == INCUBATION
        return cls(
            delay=INCUBATION if is_incubation else None if delay is None else as_duration(delay),
            late_reports=None if late_reports is None else as_duration(late_reports),
            nowcast=nowcast,
            last_days=last_days,
            priors=RtPriors.of(priors),
        )

    def delay_for(self, disease: Disease) -> Duration | None:
        if not isinstance(self.delay, str):
            return self.delay
        if disease.incubation_period is None:
            raise InputError(f"The delay `{INCUBATION}` needs a disease with an incubation period.")
        return disease.incubation_period
