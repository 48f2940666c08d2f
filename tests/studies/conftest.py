import shutil
from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd
import pytest

from episur.config.files import SettingsFile
from episur.core.outputs import write_csv
from episur.pipeline.config import load_config
from episur.studies.chapter import narrate
from episur.studies.claims import judge_claims
from episur.studies.manifest import Study, load_study
from episur.studies.runner import load_results, run_analysis


@dataclass
class Bench:
    """One study on the shipped data, through the functions that the rules call."""

    study: Study
    root: Path
    folders: pytest.TempPathFactory
    first: Path | None = None

    def settings(self, **changes):
        file = SettingsFile.read(self.root / f"config/studies/{self.study.name}.yaml")
        return file.build(self.study.settings_class, file.content | changes)

    def run(self, series=None, analyses=None, **changes):
        """With another `series` or settings. Analyses not named keep the first run's fits."""
        settings, folder = self.settings(**changes), self.folders.mktemp(self.study.name)
        if self.first:
            shutil.copytree(self.first / "fits", folder / "fits")
        paths = [folder / "data" / f"{name}.csv" for name in self.study.data_names(settings)]
        for path in paths:
            table = series if series is not None and path.stem == "series" else None
            write_csv(self._shipped(path.stem, settings.data) if table is None else table, path)
        for name in analyses or self.study.analyses:
            own = self.study.own_settings(name, settings, seed=1)
            run_analysis(self.study.module(name), own, paths, folder)
        self.first = self.first or folder
        printed = load_config(folder=self.root).printed[self.study.name]
        results = load_results(self.study, settings, printed, folder)
        return replace(results, claims=judge_claims(self.study, results))

    def _shipped(self, name, dates):
        file = f"{dates.place}.csv" if name == "series" else f"context/{name}.csv"
        table = pd.read_csv(self.root / "data/raw" / dates.place / file)
        return table[table["date"].between(str(dates.first), str(dates.last))]

    def said(self, results, language="en"):
        parts = ["findings", "departures", *["extension"] * bool(self.study.extension)]
        return [each for part in parts for each in narrate(self.study, results, part, language)]

    def table(self, name, results):
        return self.study.table(name)(results)


@pytest.fixture(scope="module")
def bench(request, root, tmp_path_factory):
    """The bench of the study that the test module names as `NAME`."""
    return Bench(load_study(request.module.NAME), root, tmp_path_factory)


@pytest.fixture(scope="module")
def results(bench):
    return bench.run()
