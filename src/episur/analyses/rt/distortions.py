"""Ways in which the last reports may all be off together, though nothing says that they are.

A step is an unlisted holiday, an outage or a backlog. A fading tail is late reports. Either may
just as well be a sudden change in transmission, and until more reports come the data cannot tell.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from episur.analyses.rt.durations import renewal_response
from episur.analyses.rt.model import Window
from episur.analyses.rt.tuning import DISTORTIONS
from episur.core.arrays import Array, Integers
from episur.core.dates import WEEK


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
        evidence, count, priors = window.evidence, len(window.evidence), window.priors
        # Rows of profile, chance, mean and SD of the size, and first report.
        rows: list[tuple[Array, float, float, float, int]] = []
        if window.is_latest:
            recent = np.sum(evidence.starts > evidence.ends[-1] - DISTORTIONS.longest_step_days)
            firsts = range(count - int(np.clip(recent, 1, max(count // 3, 1))), count)
            chance = priors.step_chance / (len(firsts) * len(DISTORTIONS.step_log_sds))
            for first in firsts:
                step = (np.arange(count) >= first).astype(float)
                rows += [(step, chance, 0, sd, first) for sd in DISTORTIONS.step_log_sds]
            if evidence.days[-1] < WEEK:
                sd = max(DISTORTIONS.step_log_sds)
                rows.append((step, priors.last_day_chance, 0, sd, count - 1))
            chance = priors.late_chance_by_onset if evidence.may_be_late else priors.late_chance
            for mean in DISTORTIONS.tail_mean_days:
                sd, last = DISTORTIONS.tail_sd_per_mean * mean, evidence.ends[-1]
                tail = np.log(evidence.completeness_if_late(mean, sd, last))
                size, first = tail[-1], int(np.argmax(tail <= tail[-1] / 10))
                if size < -0.01:
                    share = chance / len(DISTORTIONS.tail_mean_days)
                    rows.append((tail / size, share, size, -DISTORTIONS.tail_size_sd * size, first))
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
        is_longer = self.first_days < evidence.ends[-1]
        chances = np.where(is_longer, DISTORTIONS.real_if_days, DISTORTIONS.real_if_one_day)
        if evidence.days[-1] >= WEEK:
            chances[:] = DISTORTIONS.real_if_weeks
        return chances, effects
