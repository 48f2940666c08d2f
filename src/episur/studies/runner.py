"""Running a study's analyses, and reading their results back. Rules and tests both call this.

`folder` is the study's folder of results, which holds data/ and fits/.
"""

from collections.abc import Iterable, Mapping
from importlib import import_module
from pathlib import Path

import pandas as pd

from episur.config.records import from_json
from episur.core.outputs import read_json, write_json
from episur.data.tidy import load_tidy
from episur.studies.manifest import Study, expand
from episur.studies.results import StudyResults, Tables
from episur.studies.settings import PrintedValue


def run_analysis(module: str, settings: object, data: Iterable[Path], folder: Path) -> None:
    """Write the fits of one analysis. `settings` are its own, from `Study.own_settings`."""
    fits = import_module(module).analyse(_load_tables(data), settings)
    for fit, record in fits.items():
        write_json(record, folder / "fits" / f"{fit}.json")


def load_results(
    study: Study, settings: object, printed: Mapping[str, PrintedValue], folder: Path
) -> StudyResults:
    """Each fit becomes the field of that name in the study's fits. A series of fits is a list."""
    content = {}
    for fit in (fit for analysis in study.analyses.values() for fit in analysis.fits):
        files = [read_json(folder / "fits" / f"{name}.json") for name in expand(fit, settings)]
        field = fit.rstrip("}").split("{")[-1].replace("-", "_")
        content[field] = files if "{" in fit else files[0]
    fits: object = from_json(study.fits_class, content)
    data = _load_tables(folder / "data" / f"{name}.csv" for name in study.data_names(settings))
    return study.results_class(fits, settings, data, printed)


def _load_tables(paths: Iterable[Path]) -> Tables:
    return {
        path.stem: load_tidy(path)
        if path.stem == "series"
        else pd.read_csv(path, parse_dates=["date"])
        for path in paths
    }
