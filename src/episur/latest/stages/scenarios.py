"""The stage that runs a place's configured scenarios."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from episur.analyses.rt.settings import RtSettings
from episur.analyses.scenarios.comparison import Situation, compare
from episur.analyses.scenarios.settings import ScenarioSettings
from episur.analyses.scenarios.start import refusal
from episur.analyses.scenarios.stored import SUMMARY_FILE, TABLE_FILE, StoredScenario
from episur.analyses.scenarios.summary import COLUMNS
from episur.config.diseases import Disease, choose_disease
from episur.core.errors import NotEnoughData
from episur.core.outputs import write_csv, write_json
from episur.data.countries import find_countries
from episur.data.series import Series


def run(
    versions: Series,
    folder: Path,
    *,
    settings: ScenarioSettings,
    rt_settings: RtSettings,
    further: Mapping[str, Series],
    population: int | None,
    disease: Disease | str | None,
    country: str | None,
    seed: int,
) -> None:
    """A scenario that the place cannot support gets no rows, and its reason."""
    tables, stored = [], []
    for name, changes in settings.changes.items():
        try:
            if population is None:
                raise refusal("no_population")
            calendar = find_countries([versions.place], country).get(versions.place)
            assumed = choose_disease(disease), rt_settings, calendar, seed
            found = compare(
                Situation(versions, further["deaths"], population, *assumed), changes, settings
            )
        except NotEnoughData as error:
            stored.append(StoredScenario(name, reason=error.reason))
        else:
            tables.append(found.table.assign(name=name))
            stored.append(StoredScenario(name, found.summary))
    table = pd.concat(tables) if tables else pd.DataFrame(columns=[*COLUMNS, "name"])
    write_csv(table, folder / TABLE_FILE, digits=8)
    write_json(stored, folder / SUMMARY_FILE)
