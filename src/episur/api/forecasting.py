"""Forecasts, backtests and submissions to hubs, from Python."""

from __future__ import annotations

import datetime as dt
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from episur.analyses.forecast import BACKTEST, FORECAST
from episur.analyses.forecast.settings import BacktestSettings, ForecastSettings
from episur.api.datasets import Options, dataset_for, run_with
from episur.core.dates import Date, parse_date
from episur.core.errors import InputError
from episur.core.names import listed
from episur.forecast.registry import MODELS, RECOMMENDED

if TYPE_CHECKING:
    from episur.analyses.forecast.result import Backtest, Forecast
    from episur.analyses.forecast.submission.rounds import Submission
    from episur.api.datasets import Data, Populations
    from episur.config.diseases import Disease
    from episur.data.dataset import Dataset


def forecast(
    series: Data,
    *,
    as_of: Date | None = None,
    models: str | Sequence[str] = (),
    population: Populations = None,
    target: str | None = None,
    disease: Disease | str | None = None,
    country: str | None = None,
    related: Data | Sequence[Data] = (),
    peaks: bool = False,
    **options: Unpack[Options],
) -> Forecast:
    """Forecast the next four weeks of each place, learning from all of them.

    Args:
        series: A file or its successive versions, what `read` gave, or a table.
        as_of: Use only what was known on this day. By default, everything.
        models: The forecasters' ids. By default, all that suit the quantity and the disease.
        population: One number, or one for each place.
        target: The quantity. By default cases, or the only one.
        disease: Chooses the ensemble's weights. With none, past scores choose them.
        country: For holidays and the hemisphere: a name, an ISO code or "none". By default it is
            worked out from the places' names.
        related: Further series to learn from, which are not forecast.
        peaks: Also forecast the week and the height of the season's peak.
        options: As for `rt`.

    Returns:
        The quantiles in `table`, in the hubverse's columns; `peaks`; and `notes`, which say among
        other things why a place or a model has no rows.

    Raises:
        NotEnoughData: No model can forecast any place.
        InputError: The data or an option cannot be used.
    """
    dataset = dataset_for(
        series, options, target, disease, country=country, population=population, related=related
    )
    settings = ForecastSettings(_known(models), beside=(), with_peak=peaks)
    return _forecast(dataset.as_of(as_of), settings, options)


def backtest(
    series: Data,
    *,
    start: Date,
    end: Date,
    models: str | Sequence[str] = (),
    population: Populations = None,
    target: str | None = None,
    disease: Disease | str | None = None,
    country: str | None = None,
    related: Data | Sequence[Data] = (),
    **options: Unpack[Options],
) -> Backtest:
    """Forecast from what was known on each Saturday from `start` to `end`, and score the forecasts.

    The other arguments, and the errors, are `forecast`'s.

    Returns:
        `forecasts`; their `scores` by model, place and horizon; a `summary`; and `notes`.
    """
    from episur.analyses.forecast.result import Backtest, require_any

    settings = {BACKTEST.name: BacktestSettings(parse_date(start), parse_date(end), _known(models))}
    dataset = dataset_for(
        series, options, target, disease, country=country, population=population, related=related
    )
    found = Backtest.joining([run_with(options, dataset, [BACKTEST], settings)[BACKTEST.name]])
    require_any(found.table, found.notes)
    return found


def hub_submission(
    series: Data,
    hub: Path | str,
    model_id: str,
    *,
    hub_targets: str | Sequence[str] = (),
    as_of: Date | None = None,
    model: str = RECOMMENDED,
    population: Populations = None,
    target: str | None = None,
    disease: Disease | str | None = None,
    country: str | None = None,
    related: Data | Sequence[Data] = (),
    **options: Unpack[Options],
) -> Submission:
    """Forecast for the next round of a hubverse hub.

    Args:
        hub: The hub's folder, or its tasks.json.
        model_id: The hub's name for the model: TEAM-MODEL.
        hub_targets: The hub's name for the weekly counts, where it has several, and for any peaks.
        model: The forecaster. The other arguments are `forecast`'s.

    Returns:
        The file's rows in `table`, its `path` within the hub, and `notes`.

    Raises:
        InputError: The hub has no round for these data, or requires what episur cannot give.
    """
    from episur.analyses.forecast.submission.rounds import submission
    from episur.analyses.forecast.submission.tasks import read_hub

    dataset = dataset_for(
        series, options, target, disease, country=country, population=population, related=related
    ).as_of(as_of)

    def forecast_from(last: dt.date, peaks: bool) -> Forecast:
        settings = ForecastSettings(_known(model), beside=(), with_peak=peaks, until=last)
        return _forecast(dataset, settings, options)

    return submission(dataset, forecast_from, read_hub(Path(hub)), model_id, listed(hub_targets))


def _forecast(dataset: Dataset, settings: ForecastSettings, options: Options) -> Forecast:
    from episur.analyses.forecast.result import Forecast, require_any

    results = run_with(options, dataset, [FORECAST], {FORECAST.name: settings})
    found = Forecast.joining([results[FORECAST.name]])
    require_any(found.table, found.notes)
    return found


def _known(models: str | Sequence[str]) -> tuple[str, ...]:
    for model in listed(models):
        if model not in MODELS:
            raise InputError(f"There is no forecaster {model!r}. Choose from {', '.join(MODELS)}.")
    return tuple(dict.fromkeys(listed(models)))
