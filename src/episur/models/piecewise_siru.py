"""SIRU under the transmission of Navas and Vergara-Hermosilla (2020).

Tau is constant up to the first break. From then on it is continuous, and falls at one rate mu_i
per interval. Days count from any origin.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from episur.core.arrays import Array, Integers
from episur.models.siru import COMPARTMENTS, EarlyGrowth, Siru


@dataclass(frozen=True)
class SiruStart:
    """S, I, R and U on `day`, with tau * population per day, and the cases reported by then."""

    day: float
    state: Array
    transmission: float
    cases: float = 0.0

    @classmethod
    def early(cls, model: Siru, growth: EarlyGrowth) -> "SiruStart":
        """The paper's start: the day on which exponential growth began."""
        return cls(growth.start_day, model.early_state(growth), model.transmission_for(growth.rate))

    @classmethod
    def under_way(
        cls, model: Siru, day: float, cases: float, presymptomatic: float, transmission: float
    ) -> "SiruStart":
        """In mid-epidemic. Past cases are immune, and R and U are as steady growth leaves them."""
        susceptible = max(model.population - cases / model.reported_fraction - presymptomatic, 0)
        growth = model.growth_rate(transmission * susceptible / model.population)
        # The rate at which R and U turn over. A fall as fast as recovery would make them infinite.
        turnover = max(model.recovery_rate + growth, model.recovery_rate / 10)
        ill = presymptomatic * np.array([model.reporting_rate, model.missing_rate]) / turnover
        return cls(day, np.array([susceptible, presymptomatic, *ill]), transmission, cases)


@dataclass(frozen=True)
class PiecewiseSiru:
    """`breaks` are the days on which each mu_i begins to act; the last acts for ever."""

    model: Siru
    start: SiruStart
    breaks: Sequence[float]

    def trajectory(
        self, decay_rates: Array, days: Array, reported_fractions: Array | None = None
    ) -> dict[str, Array]:
        """The compartments, cumulative counts, tau and R(t) on `days`.

        `reported_fractions[i]` is f up to `days[i]` from the day before, if f varies.
        """
        days, model = np.asarray(days, float), self.model
        times, rows = self.grid(days)
        log_rate = np.log(self.start.transmission) + self.exposure(times) @ decay_rates
        if reported_fractions is not None:
            reported_fractions = np.asarray(reported_fractions)[np.searchsorted(days, times[1:])]
        solution = model.solve(
            self.start.state, times, both_ends(log_rate), reported_fractions=reported_fractions
        )
        before = self.start.cases * np.array([1, 1 / model.reported_fraction - 1])
        totals = before + accumulate(solution.flows)
        tau = np.exp(log_rate) / model.population
        columns = dict(zip(COMPARTMENTS, solution.states.T, strict=True)) | {
            "cumulative_reported": totals[:, 0],
            "cumulative_unreported": totals[:, 1],
            "tau": tau,
            "reproduction_number": tau * solution.states[:, 0] * model.infectious_days,
        }
        return {name: column[rows] for name, column in columns.items()}

    def grid(self, days: Array) -> tuple[Array, Integers]:
        """Times that include each break, since tau has a kink there, and the row of each day."""
        start = self.start.day
        days = np.maximum(days, start)
        times = np.unique(np.concatenate([[start], days, np.clip(self.breaks, start, days.max())]))
        return times, np.searchsorted(times, days)

    def exposure(self, times: Array) -> Array:
        """The derivative of log tau by each mu_i: minus the days spent in its interval."""
        spans = np.diff(self.breaks, append=np.inf)
        return -np.clip(times[:, None] - np.asarray(self.breaks, float), 0, spans)


def both_ends(values: Array) -> Array:
    """Values by time, as values by interval and end."""
    return np.stack([values[:-1], values[1:]], axis=1)


def accumulate(flows: Array) -> Array:
    """Flows by interval, as totals by time."""
    totals = np.zeros((len(flows) + 1, flows.shape[1]))
    np.cumsum(flows, axis=0, out=totals[1:])
    return totals
