"""episur from Python: pandas in, pandas out. The commands call these same functions.

Each function imports its own machinery when called, so that reading a file does not pay for
the solvers.
"""

from functools import partial as _partial
from importlib import import_module as _import_module
from typing import Any as _Any

from episur.analyses.registry import ANALYSES as _ANALYSES
from episur.analyses.rt.priors import RtPriors
from episur.analyses.scenarios.settings import Change
from episur.api.analyses import analyse as _analyse
from episur.api.bulletins import bulletin
from episur.api.fitting import fit
from episur.api.follow_ups import follow_up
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
    "RtPriors",
    "backtest",
    "bulletin",
    "fit",
    "follow_up",
    "forecast",
    "hub_submission",
    "nowcast",
    "read",
    "rt",
    "scenario",
]

# The papers' models, by the module that has each. They import lmfit, so each is loaded when named.
_MODELS = {
    "DailyBetaModel": "episur.families.sir_beta.beta_models",
    "PhasedBetaModel": "episur.families.sir_beta.beta_models",
    "WindowedBetaModel": "episur.families.sir_beta.beta_models",
    "SiruModel": "episur.families.siru.lmfit_model",
    "ExponentialsModel": "episur.families.exponentials.lmfit_model",
}
__all__ += list(_MODELS)


def __dir__() -> list[str]:
    return sorted({*globals(), *_MODELS})


def __getattr__(name: str) -> _Any:
    """A model of lmfit, or an analysis of the registry that has no function of its own here."""
    if name in _MODELS:
        return getattr(_import_module(_MODELS[name]), name)
    if name not in _ANALYSES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return _partial(_analyse, _ANALYSES[name])
