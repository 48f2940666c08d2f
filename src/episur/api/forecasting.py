"""Forecasts, backtests and submissions to hubs, from Python."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from episur.core.dates import Date
from episur.core.names import listed
from episur.forecast.registry import RECOMMENDED

if TYPE_CHECKING:
    import pandas as pd

    from episur.analyses.forecast.backtesting import Backtest
    from episur.analyses.forecast.forecasting import Forecast
    from episur.analyses.forecast.source import Populations, Source
    from episur.analyses.forecast.submission.rounds import Submission
    from episur.config.diseases import Disease
    from episur.data.frames import Data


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
) -> Forecast:
    """Forecast the next four weeks of each place, learning from all of them.

    Args:
        series: What `read` gave, or a table: a tidy series, counts or versions.
        as_of: Use only what was known on this day. By default, everything.
        models: The forecasters' ids. By default, all that suit the quantity and the disease.
        population: One number, or one for each place.
        target: The quantity. By default cases, or the only one.
        disease: Chooses the ensemble's weights. With none, past scores choose them.
        country: For holidays and the hemisphere: a name, an ISO code or "none". By default it is
            worked out from the places' names.
        related: Further series to learn from, which are not forecast.
        peaks: Also forecast the week and the height of the season's peak.

    Returns:
        The quantiles in `table`, in the hubverse's columns; `peaks`; and `notes`, which say among
        other things why a place or a model has no rows.

    Raises:
        NotEnoughData: No model can forecast any place.
        InputError: The data or an option cannot be used.
    """
    from episur.analyses.forecast import forecasting

    source = _source(series, target, population, disease, country, related)
    return forecasting.forecast(source, as_of, listed(models), peaks=peaks)


def backtest(
    series: Data,
    *,
    start: Date,
    end: Date,
    models: str | Sequence[str] = (),
    population: Populations = None,
    workers: int = 1,
    target: str | None = None,
    disease: Disease | str | None = None,
    country: str | None = None,
    related: Data | Sequence[Data] = (),
) -> Backtest:
    """Forecast from what was known on each Saturday from `start` to `end`, and score the forecasts.

    `workers` is the number of processes. The other arguments, and the errors, are `forecast`'s.

    Returns:
        `forecasts`; their `scores` by model, place and horizon; a `summary`; and `notes`.
    """
    from episur.analyses.forecast import backtesting

    source = _source(series, target, population, disease, country, related)
    return backtesting.backtest(source, start, end, listed(models), workers)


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

    source = _source(series, target, population, disease, country, related)
    return submission(source, read_hub(Path(hub)), model_id, model, listed(hub_targets), as_of)


def _source(
    series: Data,
    target: str | None,
    population: Populations,
    disease: Disease | str | None,
    country: str | None,
    related: Data | Sequence[Data],
) -> Source:
    from episur.analyses.forecast.source import Source, with_related
    from episur.config.diseases import choose_disease
    from episur.data.countries import find_countries
    from episur.data.frames import as_versions
    from episur.data.series import Series, series_by_place
    from episur.forecast.wording import not_enough

    table = as_versions(series)
    places = series_by_place(table, target)
    if not places:
        raise not_enough("no_counts")
    quantity = next(iter(places.values())).quantity
    tidy: pd.DataFrame = getattr(series, "series", series)
    # A place with no count has no row among the versions, but is still owed its reason.
    for place in map(str, tidy["place"].dropna().unique() if "place" in tidy else ()):
        if place not in places:
            places[place] = Series.of(place, quantity, table[:0])
    others: list[Series] = []
    for other in map(as_versions, related if isinstance(related, Sequence) else [related]):
        has_quantity = (other["quantity"] == quantity).any()
        others += series_by_place(other, quantity if has_quantity else None).values()
    find_countries((), country)  # A misspelt country is refused even if it is not needed.
    every = with_related(dict(sorted(places.items())), others)
    name = choose_disease(disease).name.lower()
    return Source(every, population, name, country, frozenset(every) - set(places))
