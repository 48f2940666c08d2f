"""The steps that every study takes: cut its data, analyse it, tabulate, judge the claims."""

import json
from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any

import pandas as pd

from episur.errors import InputError
from episur.ingest.tidy import load_tidy
from episur.outputs import read_json, to_json
from episur.studies.claims import Claim, Printed, judge
from episur.studies.manifest import Study, load_study
from episur.studies.results import Results
from episur.text import read_yaml

Settings = Mapping[str, Any]


def load_data(paths: Mapping[str, Path]) -> dict[str, pd.DataFrame]:
    """A study's series and side tables, by name."""
    return {
        name: load_tidy(path) if name == "series" else pd.read_csv(path, parse_dates=["date"])
        for name, path in paths.items()
    }


def within_dates(table: pd.DataFrame, dates: Settings) -> pd.DataFrame:
    return table[table["date"].between(dates["from"], dates["to"])].reset_index(drop=True)


def analyse(
    study: Study, analysis: str, data: Mapping[str, pd.DataFrame], settings: Settings
) -> dict[str, Any]:
    """The fits of one analysis, as they read back from their files."""
    return json.loads(to_json(import_module(study.module(analysis)).analyse(data, settings)))


def load_results(study: Study, folder: Path, settings: Settings, printed: Settings) -> Results:
    """The results that a build has left in `folder`."""
    fits = {name: read_json(folder / "fits" / f"{name}.json") for name in study.fit_names(settings)}
    data = load_data({name: folder / "data" / f"{name}.csv" for name in study.data_names(settings)})
    return Results(fits, data, settings, printed_values(printed))


def printed_values(printed: Settings) -> dict[str, float]:
    return {
        key: Printed.parse(entry["printed"]).value
        for key, entry in printed.items()
        if entry["printed"]
    }


def tabulate(study: Study, name: str, results: Results) -> pd.DataFrame:
    return getattr(import_module(study.module("tables")), name.replace("-", "_"))(results)


def judge_claims(study: Study, results: Results, printed: Settings) -> dict[str, Claim]:
    computed = import_module(study.module("claims")).compute(results)
    if unmatched := sorted(set(printed) ^ set(computed)):
        raise InputError(
            f"these claims are not both printed and computed: {', '.join(unmatched)}. "
            "The file must list the claims that the study computes, and no others.",
            f"config/printed/{study.name}.yaml",
        )
    return {key: judge(key, entry, computed[key]) for key, entry in printed.items()}


def compute_study(name: str, root: Path, seed: int = 1) -> Results:
    """A whole study in memory, from the config and the shipped tidy data under `root`."""
    study = load_study(name)
    settings = read_yaml(root / "config" / "studies" / f"{name}.yaml")
    printed = read_yaml(root / "config" / "printed" / f"{name}.yaml")
    data = {}
    if dates := settings.get("data"):
        folder = root / "data" / "raw" / dates["place"]
        paths = {"series": folder / f"{dates['place']}.csv"}
        paths |= {table: folder / "context" / f"{table}.csv" for table in study.context}
        data = {key: within_dates(table, dates) for key, table in load_data(paths).items()}
    fits: dict[str, Any] = {}
    for key, analysis in study.analyses.items():
        own = analysis.own_settings(settings, seed)
        fits |= analyse(study, key, data if analysis.reads_data else {}, own)
    results = Results(fits, data, settings, printed_values(printed))
    return replace(results, claims=judge_claims(study, results, printed))
