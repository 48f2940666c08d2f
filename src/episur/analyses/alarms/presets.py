"""What a disease adds to the default method: the fewest cases that are worth an alarm.

Dengue's imported cases make small clusters that lead nowhere. Fewer cases are asked of a place that
has had dengue before, while the nation's cases grow, and with the season still ahead.
"""

import numpy as np

from episur.analyses.alarms import tuning
from episur.core.arrays import Array

_YEAR = 52


def fewest_cases(disease: str, counts: Array, nation: Array, false_alarms: float) -> Array:
    """For each series, the count that its last two weeks must pass. `nation` is the whole's."""
    level, *weights = tuning.PRESETS[disease]
    fewest: Array = np.exp(level - np.array(weights) @ signs_of_risk(counts, nation))
    scale: float = false_alarms**-tuning.PRESET_ELASTICITY
    return np.minimum(fewest, tuning.ALWAYS_ENOUGH) * scale


def signs_of_risk(counts: Array, nation: Array) -> Array:
    """Three rows: each series' past burden, the nation's growth, and the season that is ahead."""
    past = counts[:, : -tuning.THIS_SEASON_WEEKS]
    yearly = _YEAR * np.nansum(past, axis=1) / np.isfinite(past).sum(axis=1).clip(1)
    return np.stack(np.broadcast_arrays(np.log1p(yearly), _growth(nation), _season_ahead(nation)))


def _growth(nation: Array) -> float:
    """The log ratio of the last two weeks to the two before, or 0 if that is unknown."""
    last, before = (tuning.GROWTH_EVENTS + each.sum() for each in (nation[-2:], nation[-4:-2]))
    return float(np.nan_to_num(np.log(last / before)).clip(-1, 1))


def _season_ahead(nation: Array) -> float:
    """The share of past years' cases that came in the quarter after this time of year."""
    whole_years = len(nation) // _YEAR * _YEAR
    by_week = np.nansum(nation[len(nation) - whole_years :].reshape(-1, _YEAR), axis=0)
    # With no past, each quarter is as likely as another.
    return float((by_week[: _YEAR // 4].sum() + 1) / (by_week.sum() + 4))
