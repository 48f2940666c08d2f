"""Deaths per counted case, from a place's last weeks."""

import numpy as np

from episur.analyses.scenarios.tuning import SCENARIO
from episur.core.arrays import Array, Dates
from episur.data.series import Observations


def recent_fatality(
    deaths: Observations, dates: Dates, at_risk: Array, random: np.random.Generator
) -> Array | None:
    """A draw of the fatality ratio for each row of `at_risk`, or None with no recent deaths known.

    `at_risk` are the deaths on each of `dates` if every case were fatal. The ratio has a Poisson
    likelihood and Jeffreys' prior, so no deaths in a few cases still allow for some.
    """
    since = max(dates[0], dates[-1] - SCENARIO.fatality_days)
    recent = deaths.select((deaths.dates > since) & (deaths.dates <= dates[-1]))
    recent = recent.select((recent.first_days >= dates[0]) & (recent.values >= 0))
    if recent.days.sum() < SCENARIO.fewest_fatality_days:
        return None
    covered = ((dates >= recent.first_days[:, None]) & (dates <= recent.dates[:, None])).any(axis=0)
    died = random.gamma(recent.values.sum() + 0.5, size=len(at_risk))
    return np.minimum(died / at_risk[:, covered].sum(axis=1), 1)
