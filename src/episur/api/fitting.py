"""Fitting a model, from Python."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, cast

from episur.analyses.fits import FITS
from episur.api.datasets import Options, dataset_for, only_series, run_with
from episur.config.checks import build
from episur.config.diseases import Disease, DurationLike
from episur.core.dates import Date
from episur.core.errors import InputError, NotEnoughData
from episur.families.registry import FitSettings, registration_of
from episur.inference.options import FitOptions
from episur.inference.wording import not_enough

if TYPE_CHECKING:
    from episur.analyses.fits.result import ModelFit
    from episur.api.datasets import Data, Populations


def fit(
    model: str,
    series: Data,
    *,
    target: str | None = None,
    disease: Disease | str | None = None,
    generation_time: DurationLike | None = None,
    population: Populations = None,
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
    **keywords: Any,
) -> ModelFit:
    """Fit a model family to one place, with 90% intervals.

    Args:
        model: the name of a family, as `episur fit --help` lists them.
        series: a file or its successive versions, what `read` gave, or a table.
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
        keywords: the options of every analysis, as for `rt`, and a family's own keys of `fit` in
            config, such as SIRU's `reported_fraction`. Those of other families are ignored.

    Returns:
        The fit's `record`, its `curve` by day, and lmfit's own `result`.

    Raises:
        NotEnoughData: the data cannot support the fit.
        InputError: an option is not valid, or the data hold several places.
    """
    own = {name: value for name, value in locals().items() if hasattr(FitSettings, name)}
    own |= {"disease": None, "population": None}
    shared = {name: keywords.pop(name) for name in Options.__annotations__.keys() & keywords}
    options = cast(Options, shared | {"seed": seed})
    registration, settings = registration_of(model), build(FitSettings, keywords, **own)
    if terms and not hasattr(registration.options, "terms"):
        raise InputError(f"The model {model} has no terms to count. Leave out --terms.")
    dataset = dataset_for(
        series, options, target, disease, generation_time=generation_time, population=population
    )
    only_series(dataset)
    if not dataset.reported:
        raise not_enough("no_cases")
    found = run_with(options, dataset, [FITS[model]], {model: settings})[model]
    fitted: ModelFit = found[dataset.reported[0]]
    if fitted.reason:
        raise NotEnoughData(fitted.record["warnings"][0], fitted.reason)
    return fitted
