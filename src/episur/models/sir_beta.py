"""SIR with a transmission rate that varies in time, as in García Clúa et al. (2022).

Transmission is given as a rate per day, their N * beta. Every infection counts as a case.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from episur.core.arrays import Array
from episur.models import solver
from episur.models.solver import Solution

COMPARTMENTS = ("susceptible", "infectious")
TALLIES = ("new_cases",)


@solver.equations
def _equations(state: Any, rate: Any, constants: Any, change: Any) -> None:
    s, i = state[0], state[1]
    gamma = constants[0]
    beta = rate[0] * constants[1]
    infections = beta * s * i
    change[0] = -infections
    change[1] = infections - gamma * i
    change[2] = infections


@dataclass(frozen=True)
class SirBeta:
    """`recovery_rate` (per day) is gamma. `removed` had recovered or died before day 0."""

    population: float
    recovery_rate: float = 1 / 14
    removed: float = 0.0

    @property
    def at_risk(self) -> float:
        """Those who are susceptible or infectious on day 0."""
        return self.population - self.removed

    def solve(
        self, initial: Array, times: Array, log_rate: Array, *, derivatives: bool = False
    ) -> Solution:
        """COMPARTMENTS at `times`, and TALLIES between them.

        `log_rate[i]` is log(N * beta) at both ends of interval i.
        """
        constants = np.empty((len(times) - 1, 2))
        constants[:] = self.recovery_rate, 1 / self.population
        return solver.solve(
            _equations,
            initial,
            times,
            log_rate,
            constants,
            tallies=len(TALLIES),
            fastest=self.recovery_rate,
            derivatives=derivatives,
        )
