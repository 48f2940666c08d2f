"""The forecast hubs' horizons, quantile levels and model-output table."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from episur.core import quantiles
from episur.core.arrays import Array, Dates
from episur.core.dates import WEEK

HORIZONS = np.arange(1, 5)
LEVELS = np.array(quantiles.LEVELS)
MEDIAN = len(LEVELS) // 2
TASK = ["model_id", "reference_date", "target", "horizon", "location", "target_end_date"]


class Issued(NamedTuple):
    """One model's forecast for one place: `quantiles` has a row per horizon, a column per level."""

    model: str
    place: str
    target: str
    reference_date: np.datetime64
    quantiles: Array


@dataclass(frozen=True, eq=False)
class Peak:
    """The chance that each of a season's `weeks` is its highest, and quantiles of that count."""

    place: str
    reference_date: np.datetime64
    weeks: Dates
    chances: Array
    heights: Array


def hub_table(forecasts: Sequence[Issued]) -> pd.DataFrame:
    """The hubverse model-output columns, one row per quantile."""
    each = len(HORIZONS) * len(LEVELS)
    dates = np.array([one.reference_date for one in forecasts], "datetime64[ns]").repeat(each)
    horizon = np.tile(HORIZONS.repeat(len(LEVELS)), len(forecasts))
    return pd.DataFrame(
        {
            "model_id": pd.Index([one.model for one in forecasts], dtype=str).repeat(each),
            "reference_date": dates,
            "target": pd.Index([one.target for one in forecasts], dtype=str).repeat(each),
            "horizon": horizon,
            "location": pd.Index([one.place for one in forecasts], dtype=str).repeat(each),
            "target_end_date": dates + pd.to_timedelta(WEEK * horizon, unit="D"),
            "output_type": "quantile",
            "output_type_id": np.tile(LEVELS, len(HORIZONS) * len(forecasts)),
            "value": np.array([one.quantiles for one in forecasts], dtype=float).ravel(),
        }
    )
