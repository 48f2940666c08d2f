"""Public holidays, on which some reports are put off until offices open again."""

from dataclasses import dataclass, replace

import numpy as np

from episur.analyses.nowcast.delays import Delays
from episur.analyses.nowcast.triangle import Triangle
from episur.core.arrays import Array, Mask
from episur.core.dates import WEEK
from episur.data.countries import Country

# The share of a step's reports that a holiday is presumed to put off, and its SD between holidays.
_DAILY_SHARE, _WEEKLY_SHARE, _RELATIVE_SD = 0.15, 0.05, 0.6
_LEFT_NEXT_DAY = 0.7  # How much of a backlog is still there a day later.
_DAYS_TO_PUBLISH = 4
_LARGEST_SHARE = 0.8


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
        beside = (now - 2, now - 1) if period == 1 else (now, now + _DAYS_TO_PUBLISH)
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
        for origin in range(int(np.argmax(self.closed)) + 1, len(self.closed)):
            backlogs[:, origin, 1:] += _LEFT_NEXT_DAY**self.period * backlogs[:, origin - 1, :-1]
        backlogs[..., -1] = 0
        backlog = np.tensordot(self._shares(triangle, delays, backlogs), backlogs, 1)
        backlog = np.minimum(backlog, _LARGEST_SHARE * delays.completeness)
        return replace(
            delays,
            completeness=delays.completeness - backlog,
            to_add=delays.to_add + backlog,
            added_since=(delays.added_since + backlog - backlog[triangle.newest]).clip(0),
            unsure_share=_RELATIVE_SD * backlog,
        )

    def _shares(self, triangle: Triangle, delays: Delays, backlogs: Array) -> Array:
        """Regress what past holidays' counts lacked, by hindsight, on their possible backlogs."""
        prior = _DAILY_SHARE if self.period == 1 else _WEEKLY_SHARE
        origin, step = triangle.newest
        by_now = delays.completeness + delays.added_since - delays.removed_since
        expected = triangle.counts[origin, step] * delays.completeness / by_now
        known = ~np.isnan(expected - triangle.counts) & triangle.has_version[:, None]
        lacking = np.where(known, expected - triangle.counts, 0)
        expected = np.where(known, expected, 0).clip(0)
        causes = backlogs / delays.completeness - backlogs[:, origin, step] / by_now
        # However large its counts, one holiday is worth no more than the prior.
        information = (expected * causes**2).sum(axis=(0, 2))
        chance = delays.dispersion / (_RELATIVE_SD * prior) ** 2
        weighted = causes * (self.closed / (information + chance))[:, None]
        normal = np.einsum("ajk,bjk->ab", weighted * expected, causes) + np.eye(2)
        shares = np.linalg.solve(normal, (weighted * lacking).sum(axis=(1, 2)) + prior)
        return shares.clip(0, _LARGEST_SHARE)
