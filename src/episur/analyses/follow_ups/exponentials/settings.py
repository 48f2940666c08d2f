"""The settings of the sums of exponentials on any data."""

from dataclasses import dataclass

from episur.analyses.follow_ups.settings import FollowUpSettings
from episur.config.fields import setting

SERIES = ("cases", "active", "positive_tests")


@dataclass(frozen=True, kw_only=True)
class ExponentialsSettings(FollowUpSettings):
    terms: int | None = setting(
        "The number of terms to prefer. By default, that of least AICc.", None, minimum=1, maximum=4
    )
    holdout_days: int = setting(
        "The days that the test of prediction holds out, or 0 for no test. Figs. 1 to 4 fit every "
        "day all the same.",
        14,
        minimum=0,
        maximum=60,
    )
    fitted_days: int | None = setting(
        "The days that the test fits before those. By default, all but the last `holdout_days`.",
        None,
        minimum=11,
    )
    level: float = setting("The level of intervals and bands.", 0.9, minimum=0.5, maximum=0.99)
    figure_series: str = setting("The series that Figs. 1 to 4 draw.", "cases", choices=SERIES)
    repeat_on_active: bool = setting(
        "Whether to repeat the fits on active cases, even if the figures do not draw them.", False
    )

    @property
    def fits_active(self) -> bool:
        return self.repeat_on_active or self.figure_series == "active"
