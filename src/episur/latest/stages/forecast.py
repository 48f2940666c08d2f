"""A place's forecast, its season's peak, and the record of its forecasts of the weeks before."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from episur.analyses.forecast.forecasting import chosen_models
from episur.analyses.forecast.outlook import RECORD_WEEKS, outlook
from episur.analyses.forecast.settings import ForecastSettings
from episur.analyses.forecast.source import Source
from episur.analyses.nowcast.settings import DEFAULT_NOWCAST, NowcastSettings
from episur.config.diseases import Disease, choose_disease
from episur.core.outputs import write_csv, write_json
from episur.core.seeds import DEFAULT_SEED
from episur.data.countries import NO_COUNTRY, find_countries
from episur.data.series import Series
from episur.forecast.forecasters.ensemble import reads_days_only
from episur.forecast.registry import BASELINE, PAPERS_MODELS, POOLED_MODELS, RECOMMENDED
from episur.latest.layout import FORECAST_TABLES


def run(
    versions: Series,
    folder: Path,
    *,
    settings: ForecastSettings | None = None,
    population: float | None = None,
    disease: Disease | str | None = None,
    country: str | None = None,
    others: Mapping[str, Series] | None = None,
    nowcast_settings: NowcastSettings = DEFAULT_NOWCAST,
    seed: int = DEFAULT_SEED,
) -> None:
    """A series that cannot be forecast gets tables with no rows, and a note that says why."""
    place, series = versions.place, {**(others or {}), versions.place: versions}
    named = find_countries(series).get(place) if others else None
    country_by_name = named.code if named else NO_COUNTRY
    if others and country == country_by_name:
        # The names give this place's country, so let them give the other places' too.
        country = None
    illness, chosen = choose_disease(disease).name.lower(), settings.models if settings else ()
    # Pooling is most of a collection's cost, so skip it where the ensemble has no use for it.
    stands_alone = others and not chosen and reads_days_only(illness, versions.known_on())
    if stands_alone:
        series, country = {place: versions}, country or country_by_name
    shared = _source(tuple(sorted(series.items())), illness, country, nowcast_settings, seed)
    source = shared.picking(place, population)
    left_out = [*(PAPERS_MODELS if others else ()), *(POOLED_MODELS if stands_alone else ())]
    usual = [model for model in chosen_models((), source) if model not in left_out]
    found = outlook(source, [RECOMMENDED, *chosen, BASELINE] if chosen else usual)
    tables = [found.forecast, found.record, found.scores, found.weekly, found.peaks]
    for name, table in zip(FORECAST_TABLES, tables, strict=True):
        write_csv(table, folder / "forecast" / f"{name}.csv")
    write_json(found.notes, folder / "forecast" / "notes.json")


@lru_cache(maxsize=1)
def _source(
    members: tuple[tuple[str, Series], ...],
    disease: str,
    country: str | None,
    nowcasting: NowcastSettings,
    seed: int,
) -> Source:
    """The places of a collection share one source, and so the work of pooling them."""
    source = Source(dict(members), None, disease, country, nowcasting=nowcasting, seed=seed)
    return replace(source, remembered=2 * RECORD_WEEKS + 2)
