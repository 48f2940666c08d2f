"""Forecasts of each series, their record, backtests, and files for hubs."""

from episur.analyses.analysis import Analysis
from episur.analyses.forecast.settings import BacktestSettings, ForecastSettings
from episur.analyses.nowcast import NOWCAST
from episur.forecast.registry import MODULES

FORECAST = Analysis(
    "forecast",
    "forecast four weeks of counts, or a hub's next round",
    function="episur.analyses.forecast.analysis:analyse",
    result="episur.analyses.forecast.result:ForecastResult",
    settings=ForecastSettings,
    needs=(NOWCAST,),
    learn="episur.analyses.forecast.pools:Pools",
    loads=MODULES,
)
# It is run only by name, on dates that it is given, so the registry does not list it.
BACKTEST = Analysis(
    "backtest",
    "forecast from each past Saturday, and score the forecasts",
    function="episur.analyses.forecast.backtesting:analyse",
    result="episur.analyses.forecast.result:BacktestResult",
    settings=BacktestSettings,
    learn="episur.analyses.forecast.backtesting:replay",
    loads=MODULES,
)
ANALYSES = (FORECAST,)
