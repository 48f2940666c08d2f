"""The fixed constants of a scenario. All are our own choice."""

from dataclasses import dataclass

from episur.core.dates import WEEK


@dataclass(frozen=True)
class ScenarioTuning:
    """What a scenario learns from the recent past, and what it states."""

    fatality_days: int = 4 * WEEK
    """The last days that give deaths per case. More are steadier, and slower to show a change."""
    fewest_fatality_days: int = 2 * WEEK
    """With deaths known for fewer of them, that ratio is not estimated."""
    least_chance_dated: float = 0.05
    """With fewer draws past the capacity than this share, their date is not worth stating."""


SCENARIO = ScenarioTuning()
