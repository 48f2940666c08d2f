"""One quantity's part of a finished fit: its table, its noise, and how well it is fitted."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.stats import nbinom

from episur.core.arrays import Array, Mask
from episur.inference.curve_table import curve_table, normal_band
from episur.inference.intervals import LEVEL, Estimate, dispersion_interval
from episur.inference.likelihoods import WEEKDAYS, LeastSquares, NegativeBinomial, SingleLikelihood
from episur.inference.results import from_draws


@dataclass(frozen=True)
class QuantityFit:
    """`draws` are the estimate, then the bootstrap's refits: stacks of values, by likelihood.

    `leverages` are those of this quantity's reports.
    """

    draws: list[tuple[SingleLikelihood, Array]]
    leverages: Array

    @property
    def likelihood(self) -> SingleLikelihood:
        return self.draws[0][0]

    @cached_property
    def mean(self) -> Array:
        """What the estimate expects of each report that was fitted."""
        return self.likelihood.expected(self.trajectories[0, 0], self.draws[0][1][0])

    @cached_property
    def trajectories(self) -> Array:
        """Incidence and R (quantity, draw, day)."""
        stacks = [
            each.curve.trajectories(rows[:, : len(each.curve.parameters)])
            for each, rows in self.draws
        ]
        return np.concatenate(stacks, axis=1)

    @cached_property
    def totals(self) -> Array:
        """Running totals (draw, day). A report set aside counts as it was reported."""
        data, new = self.likelihood.data, self.trajectories[0].copy()
        aside = np.repeat(~data.used, data.spans)
        if isinstance(self.likelihood, LeastSquares):
            aside[1:] = np.repeat(data.holes, data.spans)[1:]
        new[:, aside] = np.repeat(data.new / data.spans, data.spans)[aside]
        return data.cumulative[0] + new.cumsum(axis=1)

    def log_likelihood(self) -> float:
        if isinstance(self.likelihood, NegativeBinomial):
            at = np.log([self.likelihood.dispersion])
            return float(self.likelihood.log_likelihoods(self.mean, at, np.zeros(1))[0])
        variance = max(float(np.mean((self.mean - self.likelihood.observed) ** 2)), 1e-100)
        return -len(self.mean) / 2 * float(np.log(2 * np.pi * variance) + 1)

    def noise(self) -> dict[str, Estimate]:
        """The dispersion and any weekday factors."""
        likelihood = self.likelihood
        if isinstance(likelihood, LeastSquares):
            return {}
        found = {"dispersion": dispersion_interval(likelihood, self.mean, self.leverages)}
        weekdays = likelihood.data.weekdays[likelihood.data.used]
        for day in likelihood.reporting_days:
            own = self._weekday_factors[:, np.argmax(weekdays == day)]
            interval = from_draws(own[0], own[1:])
            silent = not likelihood.observed[weekdays == day].any()
            found[WEEKDAYS[day]] = Estimate(interval.value, reason="bound") if silent else interval
        return found

    def table(self, reproduction_known: Mask) -> pd.DataFrame:
        """The curve by day, with a band for R on the days when it is known."""
        data = self.likelihood.data
        return curve_table(
            replace(data, used=~data.holes) if isinstance(self.likelihood, LeastSquares) else data,
            totals=self.totals,
            new=self.trajectories[0],
            reproduction=self.trajectories[1],
            reproduction_known=reproduction_known,
            reports=np.repeat(self._report_limits() / data.spans, data.spans, axis=1),
        )

    @cached_property
    def _weekday_factors(self) -> Array:
        draws = [(each, rows) for each, rows in self.draws if isinstance(each, NegativeBinomial)]
        return np.vstack([each.weekday_factors(rows) for each, rows in draws])

    def _report_limits(self) -> Array:
        """The prediction interval of each report, from its noise and the curve's uncertainty."""
        likelihood, data = self.likelihood, self.likelihood.data
        means = data.by_report(self.trajectories[0]).copy()
        if isinstance(likelihood, LeastSquares):
            return normal_band(means, np.sqrt(2) * likelihood.deviation)
        means[:, data.used] *= self._weekday_factors
        mean = np.maximum(means[0], 1e-9)
        # The spread between quantiles is not swayed by a stray refit, as the variance would be.
        relative_sd = np.ptp(np.quantile(means[1:], [0.1587, 0.8413], axis=0), axis=0) / 2 / mean
        size = 1 / (1 / (likelihood.dispersion * data.spans) + np.minimum(relative_sd, 3) ** 2)
        tails = np.array([[1 - LEVEL], [1 + LEVEL]]) / 2
        return nbinom.ppf(tails, size, size / (size + mean))
