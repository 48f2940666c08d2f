"""How complete each count was expected to be on each past day, from what was known by then.

This is a chain ladder. A step's *odds* are the reports that it adds to a period, over those that
the period already had. They need no final counts, so right truncation does not bias them.
"""

from dataclasses import dataclass

import numpy as np

from episur.analyses.nowcast.triangle import Triangle
from episur.analyses.nowcast.tuning import DELAYS
from episur.core.arrays import Array
from episur.core.dates import WEEK


@dataclass(frozen=True, eq=False)
class Delays:
    """What each origin expected of each of its periods. Arrays are shaped like the triangle.

    Each is a share of the period's final count.

    completeness: the share already reported.
    last_added: the share that the last step brought.
    to_add, to_remove: the shares still to be reported, and to be withdrawn.
    added_since, removed_since: the parts of those two that were due by the newest version.
    unsure_share: the SD of the share that a holiday has held back.
    evidence: not a share, but the number of independent events that `to_add` was learned from.
    usual_completeness: by age alone, as the last origin has it, averaged over weekdays.
    dispersion: the variance of a step's reports over their mean; 1 for Poisson counts.
    """

    completeness: Array
    last_added: Array
    to_add: Array
    to_remove: Array
    added_since: Array
    removed_since: Array
    unsure_share: Array
    evidence: Array
    usual_completeness: Array
    dispersion: float

    @property
    def due(self) -> Array:
        """The part of the changes to come that was due by the newest version."""
        return (self.added_since + self.removed_since) / (self.to_add + self.to_remove + 1e-12)


def estimate_delays(triangle: Triangle) -> Delays:
    """Learn the delays at every origin at once, each from its own past alone."""
    seen = ~np.isnan(triangle.before[:, 1:])
    before = np.where(seen, triangle.before[:, 1:], 0).clip(0)
    change = np.where(seen, triangle.counts[:, 1:], 0).clip(0) - before
    added, removed = change.clip(0), (-change).clip(0)
    cycle = WEEK if triangle.period == 1 else 1
    dispersion = _dispersion(triangle, added, before, cycle)

    odds = _odds(triangle, added / dispersion, before / dispersion, cycle)

    lasting = triangle.weights(DELAYS.lasting_half_life)
    kernel = delay_kernel(triangle.steps, DELAYS.wide_width)
    withdrawn = (lasting @ removed @ kernel) / (lasting @ before @ kernel + dispersion)
    # A step shows only the balance of its corrections, so there are more each way than are seen.
    hidden = np.sqrt(odds.mean(axis=1) * withdrawn)
    evidence = np.cumsum((lasting @ added / dispersion)[:, ::-1], axis=1)[:, ::-1]
    evidence = np.pad(evidence, ((0, 0), (0, 1)))
    return _follow_periods(odds + hidden[:, None], withdrawn + hidden, evidence, dispersion)


def _odds(triangle: Triangle, added: Array, before: Array, cycle: int) -> Array:
    """The odds by origin, weekday of the report and step, refined in stages."""

    def remembered(half_life: float) -> list[Array]:
        weights = triangle.weights(half_life)
        return [_by_weekday(weights, part, cycle) for part in (added, before)]

    widths = DELAYS.narrow_width, DELAYS.middle_width, DELAYS.wide_width
    narrow, middle, wide = (delay_kernel(triangle.steps, width) for width in widths)
    lasting = remembered(DELAYS.lasting_half_life)
    pooled = [part.sum(axis=1, keepdims=True) for part in lasting]
    odds = _prior_odds(triangle.steps)
    for _ in range(2):
        odds = _refine(odds, pooled, DELAYS.events_for_curve, middle)
    odds = _refine(odds, pooled, DELAYS.events_for_step)
    if cycle > 1:
        odds = _refine(odds, lasting, DELAYS.events_for_weekday, middle)
        odds = _refine(odds, lasting, DELAYS.events_for_weekday_step)
    shape, speed = remembered(DELAYS.shape_half_life), remembered(DELAYS.speed_half_life)
    odds = _refine(odds, shape, DELAYS.events_for_shape, narrow, pool_weekdays=True)
    odds = _refine(odds, speed, DELAYS.events_for_speed, wide, pool_weekdays=True)
    return _restrained(odds, triangle.effective_versions)


def chain_variance(triangle: Triangle, delays: Delays) -> Array:
    """The variance of each log completeness that comes of having few versions.

    A version that is quick or slow is so at every step, and the chain multiplies them all.
    """
    return (np.log(delays.completeness) / (triangle.effective_versions[:, None] + 1)) ** 2


def delay_kernel(size: int, width: float) -> Array:
    """Weights between steps, 1 on the diagonal. Long delays have more neighbours than short."""
    position = np.log(np.arange(size) + 1.0)
    return np.exp(-0.5 * ((position[:, None] - position) / width) ** 2)


def _prior_odds(steps: int) -> Array:
    """The odds of a geometric delay, which stand where no period is old enough to tell."""
    shares = np.exp(-DELAYS.prior_decay * np.arange(steps + 1) / steps)
    return shares[1:] / np.cumsum(shares)[:-1]


def _by_weekday(weights: Array, cells: Array, cycle: int) -> Array:
    """Weighted sums of the rows of `cells`, by origin, weekday of the report and step."""
    return np.stack([weights[:, day::cycle] @ cells[day::cycle] for day in range(cycle)], axis=1)


def _refine(
    odds: Array,
    reports: list[Array],
    prior_events: float,
    kernel: Array | None = None,
    pool_weekdays: bool = False,
) -> Array:
    """Scale `odds` by the Mantel-Haenszel ratio of observed to expected odds, shrunk toward 1.

    `reports` are those added, and those that there were before.
    """
    added, before = reports
    observed, expected = added / (1 + odds), before * odds / (1 + odds)
    if pool_weekdays:
        observed, expected = (part.sum(axis=1, keepdims=True) for part in (observed, expected))
    if kernel is not None:
        observed, expected = observed @ kernel, expected @ kernel
    return odds * (observed + prior_events) / (expected + prior_events)


def _restrained(odds: Array, effective_versions: Array) -> Array:
    """Shrink odds that are implausibly high, until many versions have shown them.

    When reporting starts, a few versions clear a backlog and double every count. Chained over all
    steps, such odds would multiply the latest counts by thousands. The limit is that of delays
    whose commonest value lies in the first half of the longest.
    """
    step = np.arange(1, odds.shape[2] + 1)
    limit = np.maximum(3 * (1 - step / step[-1]) ** 2, 1) / step
    excess = np.maximum(odds.mean(axis=1) / limit, 1)
    shrinkage = 1 / (1 + (effective_versions / DELAYS.versions_to_trust) ** 3)
    return odds / (excess ** shrinkage[:, None])[:, None, :]


def _dispersion(triangle: Triangle, added: Array, before: Array, cycle: int) -> float:
    """Pearson's dispersion of the reports, from pairs of successive origins of one weekday.

    Delays hardly drift within a pair, so drift is not taken for chance.
    """
    total = added + before
    earlier, later = total[:-cycle], total[cycle:]
    both = (earlier + later).clip(1e-9)
    share = (added[:-cycle] + added[cycle:]) / both
    variance = share * (1 - share) * earlier * later / both
    squares = (added[cycle:] - share * later) ** 2 / variance.clip(1e-9)
    weights = triangle.weights(DELAYS.dispersion_half_life)[-1, cycle:, None] * (variance > 0)
    # The steps between two versions share one observation.
    seen = before.any(axis=1)
    steps_per_version = seen.sum() / max((seen & triangle.has_version).sum(), 1)
    pearson = (weights * squares).sum() * steps_per_version
    return max(float((pearson + DELAYS.prior_pairs) / (weights.sum() + DELAYS.prior_pairs)), 1.0)


def _follow_periods(odds: Array, withdrawn: Array, evidence: Array, dispersion: float) -> Delays:
    """Chain the odds, which are by weekday of the report, along each period's remaining steps."""
    origins, cycle, steps = odds.shape
    step = np.arange(steps + 1)
    odds = odds[:, (np.arange(cycle)[:, None] + step[1:]) % cycle, step[:-1]]
    withdrawn = np.minimum(withdrawn[:, None, :], odds + 0.5)
    growth = np.cumprod(1 + odds - withdrawn, axis=2)
    known = np.concatenate([np.ones((origins, cycle, 1)), growth], axis=2) / growth[..., -1:]
    added, removed = (
        np.pad(np.cumsum(known[..., :-1] * rate, axis=2), ((0, 0), (0, 0), (1, 0)))
        for rate in (odds, withdrawn)
    )
    origin = np.arange(origins)[:, None]
    weekday = (origin - step) % cycle
    now, final = (origin, weekday, step), (origin, weekday, steps)
    newest = (origin, weekday, np.minimum(step + origins - 1 - origin, steps))
    return Delays(
        completeness=known[now],
        last_added=np.where(step, added[now] - added[origin, weekday, step - 1], known[now]),
        to_add=added[final] - added[now],
        to_remove=removed[final] - removed[now],
        added_since=added[newest] - added[now],
        removed_since=removed[newest] - removed[now],
        unsure_share=np.zeros_like(evidence),
        evidence=evidence,
        usual_completeness=known[-1].mean(axis=0),
        dispersion=dispersion,
    )
