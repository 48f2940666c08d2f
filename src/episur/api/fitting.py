"""Fitting a model, from Python."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from episur.config.checks import build
from episur.config.diseases import Disease, DurationLike, choose_disease
from episur.core.dates import Date
from episur.core.errors import InputError
from episur.families.registry import FitSettings, registration_of
from episur.inference.options import FitOptions

if TYPE_CHECKING:
    from episur.data.frames import Data
    from episur.families.fitting import Fit


def fit(
    model: str,
    series: Data,
    *,
    target: str | None = None,
    disease: Disease | str | None = None,
    generation_time: DurationLike | None = None,
    population: float | None = None,
    start: Date | None = None,
    end: Date | None = None,
    likelihood: str = FitOptions.likelihood,
    window_days: int | None = None,
    max_changes: int | None = None,
    change_kinds: Sequence[str] = FitOptions.change_kinds,
    breaks: Sequence[Date] | None = None,
    terms: int | None = None,
    generation_days: float | None = None,
    draws: int = FitOptions.draws,
    seed: int = FitOptions.seed,
    **family_settings: float | None,
) -> Fit:
    """Fit a model family to one place, with 90% intervals.

    Args:
        model: the name of a family, as `episur fit --help` lists them.
        series: what `read` gave, or a table of running totals, counts or versions.
        target: the quantity to fit: by default cases, or the only one in the data.
        disease: a name such as `influenza`, or a `Disease`. R then uses its generation time.
        generation_time: its mean and SD in days, in place of the disease's.
        population: people in the place, for a family whose susceptibles run out.
        start, end: the first and last dates to fit.
        likelihood: `negative-binomial` on new counts, or `least-squares` on running totals.
        window_days: with no `start`, how many of the last days to fit: 120 by default.
        max_changes: the most change points: by default, one for every 15 days.
        change_kinds: whether transmission may jump (`step`), change its trend (`bend`), or both.
        breaks: known dates of bends. No other change point is then looked for.
        terms: how many exponentials to sum. By default the data choose.
        generation_days: a fixed generation time, for a family with no R of its own. This, and
            a family's own durations, take precedence over the disease.
        draws, seed: the number and the seed of the random draws behind bands and intervals.
        family_settings: a family's own keys of `fit` in config, such as SIRU's
            `reported_fraction`. Those of other families are ignored.

    Returns:
        The fit's `record`, its `curve` by day, and lmfit's own `result`.

    Raises:
        NotEnoughData: the data cannot support the fit.
        InputError: an option is not valid, or the data hold several places.
    """
    own = {name: value for name, value in locals().items() if hasattr(FitSettings, name)}
    own["disease"] = (
        choose_disease(disease, generation_time) if disease or generation_time else None
    )

    from episur.data.frames import as_versions
    from episur.data.series import Series, series_by_place
    from episur.families import fitting
    from episur.inference.wording import not_enough

    registration, options = registration_of(model), build(FitSettings, family_settings, **own)
    if terms and not hasattr(registration.options, "terms"):
        raise InputError(f"The model {model} has no terms to count. Leave out --terms.")
    table = as_versions(series)
    places = series_by_place(table, target)
    if len(places) > 1:
        raise InputError(f"The series holds {len(places)} places. Choose one with --place.")
    if not places:
        raise not_enough("no_cases")
    ((place, versions),) = places.items()
    further = {name: Series.of(place, name, table).known_on() for name in registration.needs}
    return fitting.fit(model, versions.known_on(), options, further, versions.first_share)
