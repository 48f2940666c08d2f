"""Sudden, lasting changes in R, such as a lockdown brings.

One scale cannot suit both a jump and the calm around it, so jumps are looked for one at a time.
Where one is likely, the model is let move freely on the days on which it may have come.
"""

import numpy as np

from episur.core.arrays import Array

# The prior chance of one more jump in a window, and the SD of its size in log R.
JUMP_CHANCE, JUMP_SD = 0.2, 0.5
MOST_JUMPS = 3
_LEAST_VARIANCE = 1e-4


def jump_variances(design: Array, inverse: Array, residuals: Array) -> Array:
    """The variance to give the jump of each column of `design`: zero for most.

    `inverse` is that of the reports' covariance with no jumps, and `residuals` is its product with
    what the reports leave unexplained.
    """
    variances = np.zeros(design.shape[1])
    if not len(variances):
        return variances
    information, pulls = design.T @ inverse @ design, residuals @ design
    for _ in range(MOST_JUMPS):
        precisions = np.diag(information).clip(0) + JUMP_SD**-2
        sizes = pulls / precisions
        logs = (sizes * pulls - np.log(precisions * JUMP_SD**2)) / 2
        logs = np.append(logs + np.log(JUMP_CHANCE / len(logs)), np.log1p(-JUMP_CHANCE))
        chances = np.exp(logs - logs.max())
        chances = chances[:-1] / chances.sum()
        if chances.sum() < JUMP_CHANCE:
            break
        variances += chances * (sizes**2 + 1 / precisions)
        best = int(np.argmax(chances))
        pulls = pulls - information[best] * sizes[best]
        information = (
            information - np.outer(information[best], information[best]) / precisions[best]
        )
    return np.where(variances > _LEAST_VARIANCE, variances, 0)
