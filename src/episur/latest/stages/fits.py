"""Fit one family to a place's latest data."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import pandas as pd

from episur.config.diseases import Disease, choose_disease
from episur.core.errors import NotEnoughData
from episur.core.outputs import write_csv, write_json
from episur.data.series import Series
from episur.families.fitting import fit
from episur.inference.options import FitOptions
from episur.inference.records import FORMAT_VERSION
from episur.latest.layout import fit_files


def run(
    versions: Series,
    folder: Path,
    *,
    model: str,
    settings: FitOptions,
    population: int | None,
    seed: int,
    disease: Disease | str | None = None,
    further: Mapping[str, Series] | None = None,
) -> None:
    """Write the fit's record and curve. `further` has the other quantities that the family needs.

    Data that cannot support the fit get a record with the `reason`, and a curve with no rows.
    """
    record_file, curve_file = (folder / name for name in fit_files(model))
    assumed = choose_disease(disease) if disease else None
    options = replace(settings, population=population, seed=seed, disease=assumed)
    others = {quantity: each.known_on() for quantity, each in (further or {}).items()}
    try:
        found = fit(model, versions.known_on(), options, others, versions.first_share)
    except NotEnoughData as error:
        heading = {"format_version": FORMAT_VERSION, "model": model, "place": versions.place}
        refusal = {"converged": False, "warnings": [error.cause], "reason": error.reason}
        write_json({**heading, "target": versions.quantity, **refusal}, record_file)
        write_csv(pd.DataFrame(columns=["date"]), curve_file)
    else:
        write_json(found.record, record_file)
        write_csv(found.curve, curve_file, digits=8)
