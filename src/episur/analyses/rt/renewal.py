"""From draws of infections to R and growth on each day, one window after another."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from episur.analyses.rt.durations import convolution, generation_weights, plausible_means
from episur.analyses.rt.evidence import Evidence
from episur.analyses.rt.model import Window
from episur.analyses.rt.posterior import Posterior
from episur.analyses.rt.priors import RtPriors
from episur.analyses.rt.tuning import DRAWS, REPORTS, WINDOWS
from episur.config.diseases import Duration
from episur.core.arrays import Array, Dates, Integers
from episur.core.dates import WEEK

# Far from any report, draws can stray beyond what a float holds.
_LARGEST_LOG = 200


@dataclass(frozen=True, eq=False)
class EpidemicDraws:
    """Joint draws of a stretch of the epidemic. Each array has a row per draw.

    Infections are in units of what is counted, free of weekday effects. They are dated as the
    counts are, unless a delay was given. On each day, `infections` is `r` times the sum over k of
    `generation_weights[k]` times the infections, local and imported, of k days before.

    dates: those of the columns. They start a generation before `r` is meaningful, on `first_date`.
    imported: one row, which all draws share.
    """

    dates: Dates
    first_date: np.datetime64
    infections: Array
    imported: Array
    r: Array
    growth: Array
    generation_weights: Array


def windows(
    evidence: Evidence,
    days: Integers,
    generation_time: Duration,
    delay: Duration | None,
    priors: RtPriors,
) -> Iterator[tuple[Window, Array]]:
    """Overlapping windows that cover `days`, latest first, each with its weight on each of them.

    Each costs the same, so time grows linearly with length, and each learns its own scales.
    """
    end = int(evidence.ends[-1])
    while True:
        length = window_days(evidence.select(evidence.ends <= end), generation_time, delay)
        end = max(end, min(evidence.starts[0] + length - 1, evidence.ends[-1]))
        kept = evidence.select((evidence.ends > end - length) & (evidence.ends <= end))
        is_first, is_latest = kept.ends[0] == evidence.ends[0], end == evidence.ends[-1]
        # Weights rise through the middle third of an overlap. They are never quite zero, so that
        # a day beside a hole in the reports has an estimate.
        inside = np.minimum(
            np.inf if is_first else days - (end - length), np.inf if is_latest else end - days
        )
        weights = (3 * inside / (WINDOWS.overlap * length) - 1).clip(1e-9, 1)
        last_day = max(end, days[-1]) if is_latest else end
        weights = weights * ((days >= kept.starts[0]) & (days <= last_day))
        if len(kept) >= REPORTS.fewest and weights.any():
            window = Window(kept, int(last_day), bool(is_latest), generation_time, delay, priors)
            yield window, weights
        if is_first or days[0] > end - (1 - WINDOWS.overlap) * length:
            return
        earlier = evidence.ends[evidence.ends <= end - (1 - WINDOWS.overlap) * length]
        end = int(earlier[-1])


def window_days(evidence: Evidence, generation_time: Duration, delay: Duration | None) -> int:
    """The length of the window that ends with the last of these reports."""
    slowness = max(generation_time.mean, delay.mean / 2 if delay else 0, WEEK) - WEEK
    days = WINDOWS.days + min(WINDOWS.days_if_slow * slowness, WINDOWS.most_added_days)
    days = max(days, WINDOWS.reports * evidence.latest_days)
    return int(min(days, WINDOWS.longest_days))


def epidemic_draws(
    window: Window, posterior: Posterior, random: np.random.Generator
) -> EpidemicDraws:
    """Apply the renewal equation to each draw, with its group's generation time and delay."""
    logs, days, evidence = posterior.log_infections, window.days, window.evidence
    if window.delay is not None and window.delay.uncertainty:
        means = plausible_means(window.delay, DRAWS.groups)
        errors = random.permutation(means) - window.delay.mean
        logs = np.stack([_moved(group, error) for group, error in zip(logs, errors, strict=True)])
    infections = np.exp(logs.clip(-_LARGEST_LOG, _LARGEST_LOG))
    rates = evidence.imported / evidence.days / evidence.completeness
    imported = np.interp(days + window.lag, evidence.ends - (evidence.days - 1) / 2, rates)

    time = window.generation_time
    each = [generation_weights(mean, time.sd) for mean in plausible_means(time, DRAWS.groups)]
    weights = np.array([np.pad(own, (0, max(map(len, each)) - len(own))) for own in each])
    infectious = np.stack(
        [
            (group + imported) @ convolution(own, len(days)).T
            for group, own in zip(infections, weights, strict=True)
        ]
    )
    # Growth on a day compares the week after it with the week up to it.
    totals = np.cumsum(logs, axis=-1)
    growth = np.zeros(logs.shape)
    growth[..., WEEK:-WEEK] = (
        totals[..., 2 * WEEK :] - 2 * totals[..., WEEK:-WEEK] + totals[..., : -2 * WEEK]
    ) / WEEK**2
    # The first days of a window have no generation before them.
    has_sources = infectious > np.exp(-2 * _LARGEST_LOG)
    r = np.divide(infections, infectious, out=np.ones(logs.shape), where=has_sources)
    infections, r, growth = (a.reshape(-1, len(days))[:, :-WEEK] for a in (infections, r, growth))
    return EpidemicDraws(
        dates=days[:-WEEK].astype("datetime64[D]"),
        first_date=evidence.starts[0].astype("datetime64[D]"),
        infections=infections,
        imported=imported[:-WEEK],
        r=r,
        growth=growth,
        generation_weights=np.repeat(weights, logs.shape[1], axis=0),
    )


def _moved(logs: Array, days: float) -> Array:
    """Each row as it stands `days` later, by linear interpolation."""
    positions = np.arange(logs.shape[1]) + days
    before = np.floor(positions).astype(int).clip(0, logs.shape[1] - 2)
    return logs[:, before] + (positions - before) * (logs[:, before + 1] - logs[:, before])
