"""How SEIRD's deaths follow its cases: by a fatality ratio that may change, and after a delay."""

from dataclasses import replace

import numpy as np

from episur.core.arrays import Array
from episur.families.seird import LONGEST_DELAY, SHORTEST_DELAY, SeirdOptions
from episur.families.seird.tuning import FATALITY
from episur.inference.change_points import (
    evidence,
    find_change_points,
    with_alternatives,
)
from episur.inference.curves import Parameter
from episur.inference.fit_data import FitData
from episur.inference.likelihoods import PointEstimate
from episur.inference.piecewise import Dynamics
from episur.inference.tuning import CHANGE_POINTS
from episur.models.seird import LONGEST_DELAY_DAYS, death_delay, delayed


def estimate_fatality(
    deaths: FitData, options: SeirdOptions, cases: Array, history: Array
) -> PointEstimate:
    """The course of fatality with the lowest BIC, given the expected `cases`.

    It has changes on dates found from the data, or else bends at evenly spaced knots. The knots
    follow a drift that no single change would explain.
    """
    limit = options.fatality_changes
    spare = deaths.used.sum() - CHANGE_POINTS.spare_reports
    most = min(deaths.days // FATALITY.knot_days, spare, FATALITY.most_knots)
    counts = range(1, (most if limit is None else min(most, limit)) + 1)
    knots = [[deaths.date(k * deaths.days / count) for k in range(count)] for count in counts]
    searched, *gradual = (
        find_change_points(
            Fatality(deaths, replace(options, breaks=dates, max_changes=limit), cases, history)
        )
        for dates in (None, *knots)
    )
    best = max(searched, *gradual, key=evidence) if gradual else searched
    return with_alternatives(best, [searched, *gradual, *(e for _, e in searched.alternatives)])


class Fatality(Dynamics):
    """The rate is the case fatality ratio, by the day of the case. `data` are the deaths.

    `cases` are those expected on each day. `history` has those of the days before, which take the
    ratio of day 0.
    """

    options: SeirdOptions

    def __init__(self, data: FitData, options: SeirdOptions, cases: Array, history: Array):
        super().__init__(data, options)
        self.cases, self.history = cases, history[-LONGEST_DELAY_DAYS:]

    @property
    def spacing(self) -> int:
        return max(FATALITY.spacing_days, super().spacing)

    def base(self, incidence: float, growth: float) -> list[Parameter]:
        """Start values come from the ratio of all deaths to all cases, not from the arguments."""
        given = self.options.death_delay_days
        limits = (given, given) if given else (SHORTEST_DELAY, LONGEST_DELAY)
        delay = Parameter.positive("death_delay_days", FATALITY.first_guess_days, *limits)
        if_all_died = self.trajectory(np.array([delay.start]), np.zeros((self.data.days, 2)))[0]
        used = self.data.used
        ratio = self.data.new[used].sum() / self.data.by_report(if_all_died)[used].sum()
        return [delay, Parameter.positive("case_fatality", ratio, *FATALITY.fatality_range)]

    def trajectory(
        self, base: Array, log_rate: Array, cases: Array | None = None
    ) -> tuple[Array, Array]:
        """Deaths and the fatality ratio by day, from these `cases` or else the usual ones."""
        ratio, fatal = self._fatal(log_rate, cases)
        return self._deaths(fatal, death_delay(np.exp(base[0]))[0]).clip(0), ratio

    def with_jacobian(
        self, base: Array, log_rate: Array, design: Array, cases: tuple[Array, Array] | None = None
    ) -> tuple[Array, Array]:
        """Deaths and their Jacobian. Given `cases` with a Jacobian, its columns come first."""
        own, by_cases = cases or (self.cases, np.zeros((len(log_rate), 0)))
        (ratio, fatal), before = self._fatal(log_rate, own), len(self.history)
        weights, by_delay = death_delay(np.exp(base[0]))
        by_ratio = np.pad(design.mean(axis=1), ((before, 0), (0, 0))) * fatal[:, None]
        by_ratio[:before] = np.outer(fatal[:before], design[0, 0])
        by_cases = np.pad(by_cases * ratio[:, None], ((before, 0), (0, 0)))
        jacobian = self._deaths(np.hstack([by_cases, by_ratio]), weights)
        jacobian[:, by_cases.shape[1]] = self._deaths(fatal, by_delay)
        return self._deaths(fatal, weights).clip(0), jacobian

    def _fatal(self, log_rate: Array, cases: Array | None) -> tuple[Array, Array]:
        """The ratio by day, and the cases that will die, with those of the history first."""
        capped = np.minimum(log_rate, 10)
        ratio = np.exp(capped.mean(axis=1))
        own = ratio * (self.cases if cases is None else cases)
        return ratio, np.concatenate([np.exp(capped[0, 0]) * self.history, own])

    def _deaths(self, fatal: Array, weights: Array) -> Array:
        return delayed(fatal, weights)[len(self.history) :]
