"""Public holidays, on which some reports are put off until offices open again."""

from dataclasses import dataclass, replace

import numpy as np

from episur.analyses.nowcast.delays import Delays
from episur.analyses.nowcast.triangle import Triangle
from episur.analyses.nowcast.tuning import HOLIDAYS
from episur.core.arrays import Array, Mask
from episur.core.dates import WEEK
from episur.data.countries import Country


@dataclass(frozen=True, eq=False)
class Closures:
    """`holidays[side, j]` counts the working days lost in origin j's step (0), or beside it (1).

    A day's version often holds the work of the day before. A week's version is often dated by the
    last day that it covers, and compiled in the days after.
    """

    holidays: Array
    period: int

    @classmethod
    def of(cls, triangle: Triangle, country: Country | None) -> "Closures":
        origins, period = triangle.origins, triangle.period
        if country is None or period > WEEK:
            return cls(np.zeros((2, len(origins))), period)
        days = np.arange(origins[0] - WEEK, origins[-1] + WEEK).astype("datetime64[D]")
        lost = np.cumsum(country.is_holiday(days) & np.is_busday(days))
        now = origins - origins[0] + WEEK
        beside = (now - 2, now - 1) if period == 1 else (now, now + HOLIDAYS.days_to_publish)
        spans = (now - period, now), beside
        return cls(np.array([lost[end] - lost[start] for start, end in spans], float), period)

    @property
    def closed(self) -> Mask:
        """Which origins a holiday holds back."""
        return self.holidays.sum(axis=0) > 0

    def put_off(self, triangle: Triangle, delays: Delays) -> Delays:
        """Move the reports that holidays held back from those that have come to those to come."""
        if not self.closed.any():
            return delays
        backlogs = self.holidays[:, :, None] * delays.last_added
        left = HOLIDAYS.left_next_day**self.period
        for origin in range(int(np.argmax(self.closed)) + 1, len(self.closed)):
            backlogs[:, origin, 1:] += left * backlogs[:, origin - 1, :-1]
        backlogs[..., -1] = 0
        backlog = np.tensordot(self._shares(triangle, delays, backlogs), backlogs, 1)
        backlog = np.minimum(backlog, HOLIDAYS.largest_share * delays.completeness)
        return replace(
            delays,
            completeness=delays.completeness - backlog,
            to_add=delays.to_add + backlog,
            added_since=(delays.added_since + backlog - backlog[triangle.newest]).clip(0),
            unsure_share=HOLIDAYS.relative_sd * backlog,
        )

    def _shares(self, triangle: Triangle, delays: Delays, backlogs: Array) -> Array:
        """Regress what past holidays' counts lacked, by hindsight, on their possible backlogs."""
        prior = HOLIDAYS.daily_share if self.period == 1 else HOLIDAYS.weekly_share
        origin, step = triangle.newest
        by_now = delays.completeness + delays.added_since - delays.removed_since
        expected = triangle.counts[origin, step] * delays.completeness / by_now
        known = ~np.isnan(expected - triangle.counts) & triangle.has_version[:, None]
        lacking = np.where(known, expected - triangle.counts, 0)
        expected = np.where(known, expected, 0).clip(0)
        causes = backlogs / delays.completeness - backlogs[:, origin, step] / by_now
        # However large its counts, one holiday is worth no more than the prior.
        information = (expected * causes**2).sum(axis=(0, 2))
        chance = delays.dispersion / (HOLIDAYS.relative_sd * prior) ** 2
        weighted = causes * (self.closed / (information + chance))[:, None]
        normal = np.einsum("ajk,bjk->ab", weighted * expected, causes) + np.eye(2)
        shares = np.linalg.solve(normal, (weighted * lacking).sum(axis=(1, 2)) + prior)
        return shares.clip(0, HOLIDAYS.largest_share)
