"""The model of one window of time: how infections may change, and how reports scatter about them.

Both are sums of Gaussian parts. Each part has a scale, which is estimated from the window's own
reports under a log-normal prior. docs/methods/rt.md says what each stands for.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from episur.analyses.rt.durations import (
    convolution,
    delay_weights,
    generation_weights,
    renewal_response,
)
from episur.analyses.rt.evidence import Evidence
from episur.analyses.rt.priors import RtPriors
from episur.analyses.rt.tuning import CHANGES, DISTORTIONS, MEMORY
from episur.config.diseases import Duration
from episur.core.arrays import Array, Integers
from episur.core.dates import WEEK


@dataclass(frozen=True, eq=False)
class Effect:
    """`matrix` is a basis for a part of log infections, and a covariance for a part of reports.

    `prior` is the median of its scale, and the SD of the logarithm.
    """

    prior: tuple[float, float]
    matrix: Array


@dataclass(frozen=True, eq=False)
class Window:
    """Some reports, and the days from a generation before the first to a week after `last_day`.

    `is_latest` says that there are no later reports.
    """

    evidence: Evidence
    last_day: int
    is_latest: bool
    generation_time: Duration
    delay: Duration | None
    priors: RtPriors

    @property
    def lag(self) -> int:
        """The mean days from infection to the count."""
        return 0 if self.delay is None else round(self.delay.mean)

    @cached_property
    def days(self) -> Integers:
        lead = len(generation_weights(self.generation_time.mean, self.generation_time.sd))
        if self.delay is not None:
            lead = max(lead, len(delay_weights(self.delay.mean, self.delay.sd)))
        return np.arange(self.evidence.starts[0] - max(lead, WEEK), self.last_day + WEEK + 1)

    @cached_property
    def reporting(self) -> Array:
        """The matrix that turns daily infections into expected reports."""
        evidence = self.evidence
        covered = (evidence.starts[:, None] <= self.days) & (self.days <= evidence.ends[:, None])
        reporting = covered * evidence.completeness[:, None]
        if self.delay is None:
            return reporting
        weights = delay_weights(self.delay.mean, self.delay.sd)
        return reporting @ convolution(weights, len(self.days))

    @cached_property
    def changes(self) -> list[Effect]:
        """The parts of log infections, but for their level."""
        count, mean_days, priors = len(self.days), self.generation_time.mean, self.priors
        # A change of growth adds up from day to day. One of transmission echoes in each generation.
        of_growth = np.ones(count)
        phasing = np.exp(-np.arange(count) / (CHANGES.phasing_generations * mean_days))
        echoes = mean_days * renewal_response(self.generation_time, count)
        of_transmission = np.convolve(echoes, phasing / phasing.sum())[:count]
        parts = [
            Effect(priors.steady_growth, (self.days - self.evidence.ends.mean())[:, None]),
            Effect(priors.growth_trend, self._wandering(MEMORY.growth_trend, of_growth)),
            Effect(priors.growth_swings, self._wandering(MEMORY.growth_swings, of_growth)),
            Effect(priors.transmission, self._wandering(MEMORY.transmission, of_transmission)),
        ]
        if self.is_latest:
            last_seen = self.evidence.ends[-1] - self.lag - self.days[0]
            first = last_seen - CHANGES.new_change_days
            basis = self._wandering(MEMORY.new_change, of_growth, first)
            parts.append(Effect(priors.new_change, basis * self._restlessness))
        return parts

    @cached_property
    def _restlessness(self) -> float:
        """The share of the usual new change that weekly counts this steady leave room for.

        Their bends, beyond those of Poisson noise, say how often the trend has changed of late.
        """
        recent = slice(-CHANGES.steady_weeks, None)
        days, counts = self.evidence.days[recent], self.evidence.values[recent]
        if (
            len(days) < CHANGES.steady_weeks
            or (days != WEEK).any()
            or counts.min() < CHANGES.steady_count
        ):
            return 1.0
        logs = np.log(counts / self.evidence.completeness[recent])
        poisson = np.convolve(1 / counts, [1, 4, 1], "valid")
        bend = np.sqrt(max(np.mean(np.diff(logs, 2) ** 2 - poisson), 0))
        return float(np.clip(bend / CHANGES.usual_bend, CHANGES.least_new_change, 1))

    @cached_property
    def jumps(self) -> Array:
        """The effect on log infections of a lasting step in log R, with a column for each knot.

        Steps too near an end have no reports on one side, and the last days have their distortions.
        Weeks and months get none, since there a jump cannot be told from one stray report.
        """
        count = len(self.days)
        if self.evidence.latest_days >= WEEK:
            return np.zeros((count, 0))
        first, last = self.evidence.ends[[0, -1]] - self.lag - self.days[0]
        response = np.cumsum(renewal_response(self.generation_time, count))
        knots = np.arange(first + WEEK, last - DISTORTIONS.longest_step_days, self._knot_days)
        return convolution(response, count)[:, knots]

    @cached_property
    def _knot_days(self) -> int:
        return int(np.clip(self.evidence.latest_days // 2, *CHANGES.knot_days))

    def _wandering(self, memory: float, response: Array, first: int | None = None) -> Array:
        """The effect on log infections of an autoregressive process with unit variance.

        It starts from zero on day `first` of the window, or else is stationary. Its shocks are
        grouped between knots, since the reports cannot tell one day's from the next's.
        """
        count, knot_days = len(self.days), self._knot_days
        decay = np.exp(-np.arange(count) / memory)
        effect = np.convolve(response, decay)[:count]
        shock = np.convolve(effect, np.ones(knot_days)) * np.sqrt((1 - decay[1] ** 2) / knot_days)
        knots = np.arange(0 if first is None else max(first, 0), count, knot_days)
        basis = convolution(shock, count)[:, knots]
        return np.column_stack([basis, effect]) if first is None else basis

    @cached_property
    def weekdays(self) -> list[Effect]:
        """The effects of the weekday, for reports of under a week.

        A Monday that covers the weekend has another effect than one that does not.
        """
        days = self.evidence.days
        if (days >= WEEK).all():
            return []
        alike = (self._apart % WEEK == 0) & (days[:, None] == days) & (days < WEEK)
        return [Effect(self.priors.weekdays, alike.astype(float))]

    def scatter(self, expected: Array, weekday_effects: Array) -> list[Effect]:
        """The reports' relative errors beyond Poisson's. Those that hold less are less steady."""
        evidence = self.evidence
        sizes = self._sizes(weekday_effects)
        own = [
            Effect(self.priors.overdispersion, np.diag(evidence.latest_days / sizes)),
            Effect(self.priors.clusters, np.diag(1 / expected)),
        ]
        if not self.weekdays:
            return own
        moves = self.carry_overs(weekday_effects)
        carry_over = Effect(self.priors.carry_over, moves @ moves.T)
        return [*own, carry_over, self._drift(sizes), self._spells]

    def carry_overs(self, weekday_effects: Array) -> Array:
        """Column j moves events from report j - 1 to report j, and leaves their sum as it was."""
        sizes, days = self._sizes(weekday_effects), self.evidence.days
        ratios = np.sqrt(np.concatenate([[1], sizes[1:] / sizes[:-1], [1]]))
        shape = len(sizes), len(ratios)
        # What is carried over is a day's worth, which is less of a longer report.
        longer = np.maximum(np.append(days, 1), np.append(1, days))
        return (np.eye(*shape) / ratios - np.eye(*shape, 1) * ratios) / np.sqrt(longer)

    def _sizes(self, weekday_effects: Array) -> Array:
        """Each report's worth in ordinary days."""
        return self.evidence.days * np.exp(weekday_effects - weekday_effects.mean())

    def _drift(self, sizes: Array) -> Effect:
        """Slow change in the weekdays' shares of the week, which leaves its total as it was."""
        alike, is_short = self.weekdays[0].matrix, self.evidence.days < WEEK
        shares = sizes * is_short / sizes[is_short].sum()
        own = alike @ shares
        centred = (alike - own - own[:, None] + shares @ own) * np.outer(is_short, is_short)
        correlation = np.exp(-self._apart / MEMORY.weekday_drift)
        return Effect(self.priors.weekday_drift, centred * correlation)

    @cached_property
    def known_errors(self) -> Array:
        """The covariance of the relative errors from holidays and from correcting for lateness."""
        errors, holidays = self.evidence.errors, self.priors.holiday_sd * self.evidence.holidays
        correlation = (np.exp(-self._apart / MEMORY.holiday) + np.eye(len(holidays))) / 2
        return errors @ errors.T + np.outer(holidays, holidays) * correlation

    @cached_property
    def _spells(self) -> Effect:
        """Runs of a few high or low days. They average out in longer reports."""
        shares = (1 + (self.evidence.days - 1) / (2 * MEMORY.spells)) ** -0.5
        correlation = np.exp(-self._apart / MEMORY.spells)
        return Effect(self.priors.spells, correlation * np.outer(shares, shares))

    @cached_property
    def _apart(self) -> Integers:
        return np.abs(self.evidence.ends[:, None] - self.evidence.ends)
