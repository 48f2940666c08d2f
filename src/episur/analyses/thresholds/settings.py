"""What a user can choose about thresholds."""

from dataclasses import dataclass

from episur.config.fields import setting

MEM, PREDICTIVE, QUARTILES, GEOMETRIC = METHODS = ("mem", "predictive", "quartiles", "geometric")


@dataclass(frozen=True)
class ThresholdSettings:
    method: str | None = setting(
        "`mem` is the moving epidemic method. The others are endemic channels: `predictive` holds "
        "19 ordinary weeks in 20, and `geometric` is Bortman's. By default, `mem` and "
        "`predictive`.",
        None,
        choices=METHODS,
    )
    years: tuple[int, ...] = setting(
        "The years to learn from. A season goes by the year in which it starts. By default, the "
        "last seven years for a channel, less any epidemic ones for `predictive`, and the last ten "
        "seasons for `mem`.",
        (),
        minimum=1000,
        unique=True,
    )
    leave_out: tuple[int, ...] = setting(
        "Years not to learn from, such as those of an epidemic or a pandemic.",
        (),
        minimum=1000,
        unique=True,
    )
    season_start: int | None = setting(
        "For `mem`, the week of the year in which a season starts. By default, the quietest.",
        None,
        minimum=1,
        maximum=52,
    )

    def allows(self, year: int) -> bool:
        return year not in self.leave_out and (not self.years or year in self.years)
