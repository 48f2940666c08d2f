"""episur from Python: pandas in, pandas out. The commands call these same functions.

Each function imports its own machinery when called, so that reading a file does not pay for
the solvers.
"""

from __future__ import annotations

import datetime as dt
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from episur.errors import InputError, NotEnoughData

if TYPE_CHECKING:
    import pandas as pd

    from episur.forecast.backtesting import Backtest
    from episur.forecast.forecasting import Forecast
    from episur.inference.records import Fit
    from episur.ingest.drops import Reading

__all__ = ["InputError", "NotEnoughData", "backtest", "fit", "forecast", "read"]

Date = dt.date | str
Population = float | Mapping[str, float] | None


def read(*files: Path | str, place: str | Sequence[str] = (), **options: Any) -> Reading:
    """Read, merge and check files. The result has the tidy `series` and its `findings`.

    `place` picks one or several places from a file of many, and names the place of a file that
    has none. `options` are the file settings of docs/data-files.md, such as `date_order`.
    """
    from episur.ingest.options import ReadOptions
    from episur.ingest.selection import select_places

    return select_places(files, _listed(place), ReadOptions.from_config(options))


def fit(model: str, series: pd.DataFrame, **options: Any) -> Fit:
    """Fit `siru`, `sir-beta` or `exponentials` to one place.

    The result has the fit `record`, the `curve` by day, and lmfit's own `result`. `options` are
    `population`, `start`, `end`, `likelihood`, `terms` and the others of docs/python.md.
    """
    from episur.inference import fitting
    from episur.inference.options import FitOptions
    from episur.ingest.frames import as_tidy

    return fitting.fit(model, as_tidy(series), FitOptions(**options))


def forecast(
    series: pd.DataFrame,
    *,
    as_of: Date | None = None,
    models: str | Sequence[str] = (),
    population: Population = None,
) -> Forecast:
    """Forecast four weeks for each place. The result has the hub-format `table` and its `notes`."""
    from episur.forecast import forecasting
    from episur.ingest.frames import as_tidy

    tidy = as_tidy(series)
    return forecasting.forecast(tidy, as_of=as_of, models=_listed(models), population=population)


def backtest(
    series: pd.DataFrame,
    *,
    start: Date,
    end: Date,
    models: str | Sequence[str] = (),
    population: Population = None,
    workers: int = 1,
) -> Backtest:
    """Forecast from each past Saturday. The result has `forecasts`, `scores` and a `summary`."""
    from episur.forecast import backtesting
    from episur.ingest.frames import as_tidy

    return backtesting.backtest(
        as_tidy(series),
        start=start,
        end=end,
        models=_listed(models),
        populations=population,
        workers=workers,
    )


def _listed(names: str | Sequence[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)
