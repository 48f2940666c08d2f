"""Fit the family that the analysis is named after."""

from dataclasses import asdict, replace

import pandas as pd

from episur.analyses.context import Context
from episur.analyses.fits.result import ModelFit
from episur.config.diseases import UNSPECIFIED
from episur.core.errors import NotEnoughData
from episur.data.series import Series
from episur.data.units import COUNT
from episur.families.fitting import fit
from episur.families.registry import registration_of
from episur.families.wording import not_enough
from episur.inference.records import FORMAT_VERSION


def analyse(series: Series, context: Context) -> ModelFit:
    model, dataset, key = context.analysis.name, context.dataset, series.key
    disease = dataset.disease_of(key)
    options = replace(
        context.settings,
        population=dataset.population_of(key),
        seed=context.seed_of(key),
        disease=None if disease == UNSPECIFIED else disease,
    )
    further = {name: dataset.beside(key, name).known_on() for name in registration_of(model).needs}
    try:
        if series.unit != COUNT:
            raise not_enough("not_counts")
        found = fit(model, series.known_on(), options, further, series.first_share)
    except NotEnoughData as error:
        heading = {"format_version": FORMAT_VERSION, "model": model, "place": series.place}
        refusal = {"converged": False, "warnings": [error.cause], "reason": asdict(error.reason)}
        record = {**heading, "target": series.quantity, **refusal}
        return ModelFit(record, pd.DataFrame(columns=["date"]))
    return ModelFit(found.record, found.curve, found.result)
