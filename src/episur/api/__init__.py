"""episur from Python: pandas in, pandas out. The commands call these same functions.

Each function imports its own machinery when called, so that reading a file does not pay for
the solvers.
"""

from episur.analyses.scenarios.settings import Change
from episur.api.fitting import fit
from episur.api.forecasting import backtest, forecast, hub_submission
from episur.api.nowcasting import nowcast
from episur.api.reading import read
from episur.api.scenarios import scenario
from episur.api.transmission import rt
from episur.config.diseases import Disease, Duration
from episur.core.errors import InputError, NotEnoughData

__all__ = [
    "Change",
    "Disease",
    "Duration",
    "InputError",
    "NotEnoughData",
    "backtest",
    "fit",
    "forecast",
    "hub_submission",
    "nowcast",
    "read",
    "rt",
    "scenario",
]
