"""Any analysis of the registry, from Python."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, cast

from episur.analyses.analysis import Analysis
from episur.api.datasets import Options, dataset_for, run_with
from episur.config.checks import build
from episur.config.diseases import Disease, DurationLike
from episur.config.fields import settings_of
from episur.core.dates import Date

if TYPE_CHECKING:
    from episur.analyses.result import ResultSet
    from episur.api.datasets import Data, Populations


def analyse(
    analysis: Analysis,
    data: Data,
    *,
    target: str | None = None,
    as_of: Date | None = None,
    disease: Disease | str | None = None,
    generation_time: DurationLike | None = None,
    country: str | None = None,
    population: Populations = None,
    **keywords: Any,
) -> ResultSet[Any]:
    """`keywords` are the options of every analysis, and this one's settings."""
    options = cast(Options, {k: v for k, v in keywords.items() if k in Options.__annotations__})
    keys = {each.name: each.key for each in settings_of(analysis.settings)}
    own = {keys.get(name, name): each for name, each in keywords.items() if name not in options}
    settings: dict[str, object] = {analysis.name: build(analysis.settings, own)}
    assumed = {"country": country, "generation_time": generation_time, "population": population}
    dataset = dataset_for(data, options, target, disease, **assumed)  # type: ignore[arg-type]
    return run_with(options, dataset.as_of(as_of), [analysis], settings)[analysis.name]
