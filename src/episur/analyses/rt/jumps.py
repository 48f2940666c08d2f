"""Sudden, lasting changes in R, such as a lockdown brings.

One scale cannot suit both a jump and the calm around it, so jumps are looked for one at a time.
Where one is likely, the model is let move freely on the days on which it may have come.
"""

import numpy as np

from episur.analyses.rt.priors import RtPriors
from episur.analyses.rt.tuning import CHANGES
from episur.core.arrays import Array

_LEAST_VARIANCE = 1e-4


def jump_variances(design: Array, inverse: Array, residuals: Array, priors: RtPriors) -> Array:
    """The variance to give the jump of each column of `design`: zero for most.

    `inverse` is that of the reports' covariance with no jumps, and `residuals` is its product with
    what the reports leave unexplained.
    """
    variances = np.zeros(design.shape[1])
    if not len(variances):
        return variances
    chance, sd = priors.jump_chance, priors.jump_sd
    information, pulls = design.T @ inverse @ design, residuals @ design
    for _ in range(CHANGES.most_jumps):
        precisions = np.diag(information).clip(0) + sd**-2
        sizes = pulls / precisions
        logs = (sizes * pulls - np.log(precisions * sd**2)) / 2
        logs = np.append(logs + np.log(chance / len(logs)), np.log1p(-chance))
        chances = np.exp(logs - logs.max())
        chances = chances[:-1] / chances.sum()
        if chances.sum() < chance:
            break
        variances += chances * (sizes**2 + 1 / precisions)
        best = int(np.argmax(chances))
        pulls = pulls - information[best] * sizes[best]
        information = (
            information - np.outer(information[best], information[best]) / precisions[best]
        )
    return np.where(variances > _LEAST_VARIANCE, variances, 0)
