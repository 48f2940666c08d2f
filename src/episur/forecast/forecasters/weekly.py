"""The forecasters that work on weekly counts, with past seasons and the other places."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from episur.core.arrays import Array
from episur.core.text import Sentence
from episur.forecast.history import History, Prediction
from episur.forecast.intervals import to_counts
from episur.forecast.learned.autoregression import log_quantiles
from episur.forecast.learned.network import load_weights
from episur.forecast.learned.weekly_features import describe
from episur.forecast.panel import RECENT, Panel
from episur.forecast.wording import note

SEASONAL_WEIGHTS = Path(__file__).with_name("seasonal_trend.json")
INFLUENZA_WEIGHTS = Path(__file__).with_name("influenza_trend.json")


@dataclass(frozen=True)
class WeeklyModel:
    """A network with these `weights` or, with none, the autoregression."""

    weights: Path | None = None
    uses_winter: bool = False

    def raw(self, panel: Panel) -> Array:
        """Quantiles of log(1 + count) by place, recent week of origin, horizon and level."""
        if self not in panel.forecasts:
            panel.forecasts[self] = self._raw(panel).clip(0, 25).astype(np.float32)
        return panel.forecasts[self]

    def _raw(self, panel: Panel) -> Array:
        if self.weights is None:
            return log_quantiles(panel.weekly, RECENT)
        features = describe(panel.weekly, RECENT, panel.winters if self.uses_winter else np.nan)
        growth = load_weights(self.weights).growth(features.reshape(-1, features.shape[2]))
        level = panel.weekly.level[:, RECENT, None, None]
        return level + growth.reshape(*level.shape[:2], *growth.shape[1:])

    def hindsight(self, history: History) -> tuple[Sentence, ...]:
        """A warning, if the weights saw data later than the reference date."""
        until = self.weights and load_weights(self.weights).until
        is_later = until is not None and until > history.reference_date
        return (note("later_weights", date=str(until)),) if is_later else ()

    def __call__(self, history: History, panel: Panel) -> Prediction:
        panel = panel.for_place(history)
        logs = panel.rescaled(history, self.raw(panel))
        return Prediction(to_counts(history, logs), self.hindsight(history))


seasonal_trend = WeeklyModel(SEASONAL_WEIGHTS)
influenza_trend = WeeklyModel(INFLUENZA_WEIGHTS, uses_winter=True)
autoregression = WeeklyModel()
