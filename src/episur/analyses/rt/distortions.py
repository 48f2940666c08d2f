"""Ways in which the last reports may all be off together, though nothing says that they are.

A step is an unlisted holiday, an outage or a backlog. A fading tail is late reports. Either may
just as well be a sudden change in transmission, and until more reports come the data cannot tell.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from episur.analyses.rt.durations import renewal_response
from episur.analyses.rt.model import LONGEST_STEP_DAYS, Window
from episur.core.arrays import Array, Integers
from episur.core.dates import WEEK

STEP_CHANCE = 0.05
STEP_LOG_SDS = (0.25, 0.8)
# A single day is off far more often than several are together.
LAST_DAY_CHANCE = 0.05
TAIL_CHANCE, TAIL_CHANCE_IF_EXPECTED = 0.005, 0.5
TAIL_MEAN_DELAYS = (1.5, 3.0, 6.0, 12.0)
_TAIL_SD_PER_MEAN = 0.7
_TAIL_SIZE_SD = 0.3
# The chance that a distortion is a change in transmission after all: if it spans one day, several
# days, or whole weeks.
REAL_IF_ONE_DAY, REAL_IF_DAYS, REAL_IF_WEEKS = 0.06, 0.25, 0.5


@dataclass(frozen=True, eq=False)
class Weighed:
    """Each candidate's posterior chance, and the mean and SD of its size."""

    chances: Array
    means: Array
    sds: Array


@dataclass(frozen=True, eq=False)
class Distortions:
    """Candidate k adds a normal size times `profiles[:, k]` to the log reports.

    At most one holds. Candidate 0 is that none does, and has a profile of zeros.
    """

    profiles: Array
    chances: Array
    means: Array
    sds: Array
    first_days: Integers

    @classmethod
    def of(cls, window: Window) -> Self:
        evidence, count = window.evidence, len(window.evidence)
        # Rows of profile, chance, mean and SD of the size, and first report.
        rows: list[tuple[Array, float, float, float, int]] = []
        if window.is_latest:
            recent = np.sum(evidence.starts > evidence.ends[-1] - LONGEST_STEP_DAYS)
            firsts = range(count - int(np.clip(recent, 1, max(count // 3, 1))), count)
            chance = STEP_CHANCE / (len(firsts) * len(STEP_LOG_SDS))
            for first in firsts:
                step = (np.arange(count) >= first).astype(float)
                rows += [(step, chance, 0, sd, first) for sd in STEP_LOG_SDS]
            if evidence.days[-1] < WEEK:
                rows.append((step, LAST_DAY_CHANCE, 0, max(STEP_LOG_SDS), count - 1))
            chance = TAIL_CHANCE_IF_EXPECTED if evidence.may_be_late else TAIL_CHANCE
            for mean in TAIL_MEAN_DELAYS:
                sd, last = _TAIL_SD_PER_MEAN * mean, evidence.ends[-1]
                tail = np.log(evidence.completeness_if_late(mean, sd, last))
                size, first = tail[-1], int(np.argmax(tail <= tail[-1] / 10))
                if size < -0.01:
                    share = chance / len(TAIL_MEAN_DELAYS)
                    rows.append((tail / size, share, size, -_TAIL_SIZE_SD * size, first))
        none = (np.zeros(count), 1 - sum(row[1] for row in rows), 0.0, 1.0, count - 1)
        profiles, chances, means, sds, reports = map(np.array, zip(none, *rows, strict=True))
        return cls(profiles.T, chances, means, sds, evidence.starts[reports])

    def weigh(self, solved: Array, response: Array) -> Weighed:
        """Bayes' rule. `solved` is the profiles times the inverse covariance of `response`."""
        precisions = np.einsum("jk,jk->k", self.profiles, solved) + self.sds**-2
        means = (response @ solved + self.means / self.sds**2) / precisions
        gains = means**2 * precisions - (self.means / self.sds) ** 2
        logs = np.log(self.chances) + (gains - np.log(precisions * self.sds**2)) / 2
        chances = np.exp(logs - logs.max())
        return Weighed(chances / chances.sum(), means, precisions**-0.5)

    def if_real(self, window: Window, sensitivity: Array) -> tuple[Array, Array]:
        """The chance that each is a change in transmission, and what it then adds to infections.

        That is the effect on log infections of the lasting step in R that best gives the profile.
        `sensitivity` is that of log reports to log infections.
        """
        evidence, count = window.evidence, len(window.days)
        response = np.append(0, np.cumsum(renewal_response(window.generation_time, count)))
        since = window.days - (self.first_days[:, None] - window.lag)
        effects = response[(since + 1).clip(0, count)]
        seen = np.einsum("jk,jk->k", self.profiles, sensitivity @ effects.T)
        effects *= ((self.profiles**2).sum(axis=0) / seen.clip(1e-9))[:, None]
        chances = np.where(self.first_days < evidence.ends[-1], REAL_IF_DAYS, REAL_IF_ONE_DAY)
        if evidence.days[-1] >= WEEK:
            chances[:] = REAL_IF_WEEKS
        return chances, effects
