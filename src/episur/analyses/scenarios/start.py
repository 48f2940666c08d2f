"""Where a scenario starts: the draws behind today's R, in a population of a given size."""

from dataclasses import dataclass

import numpy as np

from episur.analyses.rt.renewal import EpidemicDraws
from episur.analyses.scenarios.settings import ScenarioSettings
from episur.analyses.scenarios.summary import scenario_text
from episur.core.arrays import Array, Dates
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence
from episur.data.series import Series
from episur.models.renewal import infectiousness, transmission_rate


@dataclass(frozen=True, eq=False)
class Start:
    """The epidemic up to the day before it is projected, with a row per draw.

    dates: every day, past and projected.
    history: the local infections of the days that are not projected.
    transmission: the rate on each projected day with no change: as estimated up to today, and then
        held at today's.
    susceptible: how many could still be infected at the end of `history`.
    immune: the share of people who are immune today.
    """

    dates: Dates
    history: Array
    imported: Array
    weights: Array
    transmission: Array
    susceptible: Array
    immune: float

    @property
    def first(self) -> int:
        """The index of the first projected day."""
        return self.history.shape[1]


def refusal(key: str, **values: object) -> NotEnoughData:
    reason = Sentence(f"refusals.{key}", values)
    return NotEnoughData(scenario_text().say(reason), reason)


def start_of(
    draws: EpidemicDraws,
    counts: Series,
    population: float,
    settings: ScenarioSettings,
    first: np.datetime64,
    last: np.datetime64,
) -> Start:
    """Prepare to project from the day `first` to the day `last`."""
    fraction, immune = settings.reported_fraction, settings.immune
    if immune is None:
        infected = ((counts.earlier or 0) + counts.known_on().values.sum()) / fraction
        if (immune := max(infected / population, 0)) >= 1:
            raise refusal("small_population", population=population, infected=infected)
    dates = np.arange(draws.dates[0], last + 1)
    start, today = int(np.searchsorted(dates, first)), len(draws.dates) - 1
    infections, imported = draws.infections / fraction, draws.imported / fraction
    later = np.cumsum(infections[:, ::-1], axis=1)[:, ::-1] - infections
    susceptible = population * (1 - immune) + later
    sources, weights = infections + imported, draws.generation_weights
    estimated = np.column_stack(
        [
            transmission_rate(
                infections[:, day], susceptible[:, day], infectiousness(sources, weights, day)
            )
            for day in range(min(start, today), today + 1)
        ]
    )
    return Start(
        dates=dates,
        history=infections[:, :start],
        imported=np.pad(imported, (0, len(dates) - len(imported)), mode="edge"),
        weights=weights,
        transmission=np.pad(
            estimated, [(0, 0), (0, len(dates) - start - estimated.shape[1])], "edge"
        ),
        susceptible=susceptible[:, start - 1],
        immune=float(immune),
    )
