"""A place's configured scenarios, read back from their files. This module projects nothing."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from episur.analyses.scenarios.summary import ScenarioSummary
from episur.config.records import load_record
from episur.core.outputs import unshield
from episur.core.text import Sentence

TABLE_FILE, SUMMARY_FILE = "scenarios/scenario.csv", "scenarios/summary.json"


@dataclass(frozen=True)
class StoredScenario:
    """It has either a `summary` or the `reason` why there is none."""

    name: str
    summary: ScenarioSummary | None = None
    reason: Sentence | None = None


def load_scenarios(folder: Path) -> list[tuple[StoredScenario, pd.DataFrame]]:
    """Each scenario in a place's folder, with its rows of the table."""
    if not (folder / SUMMARY_FILE).is_file():
        return []
    if not (stored := load_record(list[StoredScenario], folder / SUMMARY_FILE)):
        return []
    table = pd.read_csv(
        folder / TABLE_FILE, dtype={"name": str}, keep_default_na=False, parse_dates=["date"]
    )
    return [(each, table[table["name"].map(unshield) == each.name]) for each in stored]
