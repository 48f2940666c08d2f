"""Draws of daily infections, given one window's reports."""

from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dpotrs
from scipy.special import ndtri

from episur.analyses.rt.distortions import Distortions, Weighed
from episur.analyses.rt.mode import Mode, cholesky, find_mode
from episur.analyses.rt.model import Window
from episur.analyses.rt.tuning import CHANGES, DRAWS, REPORTS
from episur.core.arrays import Array, Integers


@dataclass(frozen=True)
class EndDistortion:
    """The chance that the last reports are off together, since which day, and by what factor."""

    chance: float
    first_day: int
    factor: float


@dataclass(frozen=True, eq=False)
class Posterior:
    """`log_infections` has the axes group, draw and day, and counts those that get reported."""

    log_infections: Array
    distortion: EndDistortion
    converged: bool


def draw_infections(window: Window, draws: int, random: np.random.Generator) -> Posterior:
    """Draw from the posterior. `draws` is a multiple of twice `DRAWS.groups`."""
    distortions = Distortions.of(window)
    mode = find_mode(window, distortions)
    model, evidence = mode.model, window.evidence
    real_chances, real_effects = distortions.if_real(window, model.sensitivity)
    changes = [part.matrix for part in window.changes]
    basis = np.column_stack([np.ones(len(window.days)), *changes, mode.jumps])
    groups, weighings = [], []
    for log_scales in _draw_log_scales(mode, random):
        weights, weighed, chosen, sizes = _draw_group(
            mode, distortions, np.exp(log_scales), draws // DRAWS.groups, random
        )
        is_real = random.random(len(chosen)) < real_chances[chosen]
        groups.append(weights.T @ basis.T + real_effects[chosen] * (sizes * is_real)[:, None])
        weighings.append(weighed)

    # Weekday effects need not average to one, so the level is that of the last weeks' reports.
    recent = evidence.ends > evidence.ends[-1] - REPORTS.level_days
    counts = model.contributions.sum(axis=1)[recent]
    level = model.level + np.log(np.average(np.exp(model.weekday_effects[recent]), weights=counts))
    chances = np.mean([weighed.chances for weighed in weighings], axis=0)
    likeliest = int(np.argmax(np.append(0, chances[1:])))
    factor = np.exp(np.mean([weighed.means[likeliest] for weighed in weighings]))
    first_day = int(distortions.first_days[likeliest])
    distortion = EndDistortion(float(1 - chances[0]), first_day, float(factor))
    return Posterior(np.stack(groups) + level, distortion, mode.converged)


def _draw_log_scales(mode: Mode, random: np.random.Generator) -> Array:
    """A row for each group: a mirrored Latin hypercube from their normal approximation."""
    upper_half = ndtri((np.arange(DRAWS.groups // 2, DRAWS.groups) + 0.5) / DRAWS.groups)
    normal = random.permuted(np.tile(upper_half, (len(mode.log_scales), 1)), axis=1)
    normal *= random.choice([-1, 1], normal.shape)
    root = np.linalg.cholesky(np.linalg.inv(mode.information))
    offsets = (root @ np.hstack([normal, -normal])).T
    # The data bound a scale more tightly from above, so there it is the scale that is normal.
    return mode.log_scales + np.minimum(offsets, np.log1p(offsets.clip(0)))


def _draw_group(
    mode: Mode,
    distortions: Distortions,
    scales: Array,
    draws: int,
    random: np.random.Generator,
) -> tuple[Array, Weighed, Integers, Array]:
    """Weights of the basis, a column a draw; the distortions' odds; each draw's own, and its size.

    A draw from the prior, moved by the best estimate from how far its own simulated reports miss
    the real ones, is a draw from the posterior (Matheron's rule).
    """
    model, jumps = mode.model, mode.model.sensitivity @ mode.jumps
    total = cholesky(model.covariance(scales**2) + jumps @ jumps.T)
    weighed = distortions.weigh(dpotrs(total, distortions.profiles, lower=True)[0], model.response)
    positions = (np.arange(draws) + random.random()) / draws
    chosen = np.searchsorted(np.cumsum(weighed.chances)[:-1], positions)
    sizes = weighed.means[chosen] + weighed.sds[chosen] * random.standard_normal(draws)

    design = np.column_stack([np.ones(len(total)), *model.designs, jumps])
    widths = [1, *(each.shape[1] for each in model.designs), jumps.shape[1]]
    sds = np.repeat([CHANGES.level_sd, *scales[: len(model.designs)], 1], widths)[:, None]
    weights = sds * random.standard_normal((len(sds), draws // 2))
    scatter = cholesky(model.covariance(scales**2, first_part=len(model.designs)))
    simulated = design @ weights + scatter @ random.standard_normal((len(total), draws // 2))
    # Each draw is used with its mirror image, which steadies the medians.
    weights, simulated = np.hstack([weights, -weights]), np.hstack([simulated, -simulated])
    misses = model.response[:, None] - distortions.profiles[:, chosen] * sizes - simulated
    weights += sds**2 * (design.T @ dpotrs(total, misses, lower=True)[0])
    return weights, weighed, chosen, sizes
