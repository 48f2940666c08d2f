"""A place's latest results, read back from their files."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from episur.analyses.forecast.scoring import intervals
from episur.core.outputs import read_json
from episur.core.text import Sentence
from episur.families.registry import DEFAULT_FAMILIES
from episur.forecast.registry import RECOMMENDED
from episur.forecast.wording import Note
from episur.inference.records import EstimateRecord, FitRecord
from episur.latest.layout import FORECAST_TABLES, fit_files


@dataclass(frozen=True)
class StoredFit:
    """If there is no fit, `reason` says why, and the record has no estimates."""

    record: FitRecord
    curve: pd.DataFrame
    reason: Sentence | None = None


@dataclass(frozen=True)
class StoredOutlook:
    """`ahead` and `record` are the recommended model's; `ahead` is empty if it made no forecast.

    `peaks` has one row, or none if the place has no past seasons.
    """

    ahead: pd.DataFrame
    record: pd.DataFrame
    scores: pd.DataFrame
    weekly: pd.DataFrame
    peaks: pd.DataFrame
    notes: list[Note]


def load_fits(folder: Path) -> dict[str, StoredFit]:
    fits = {}
    for model in DEFAULT_FAMILIES:
        record_file, curve_file = fit_files(model)
        record = read_json(folder / record_file)
        reason = Sentence(**record["reason"]) if "reason" in record else None
        fits[model] = StoredFit(record, _table(folder / curve_file), reason)
    return fits


def curves_of(fits: Mapping[str, StoredFit]) -> dict[str, pd.DataFrame]:
    return {model: fit.curve for model, fit in fits.items() if not fit.reason}


def interval_columns(name: str, interval: EstimateRecord) -> dict[str, float | None]:
    """An estimate as three columns of a table: `name`, `name_lower` and `name_upper`."""
    ends = interval["value"], interval["lower"], interval["upper"]
    return dict(zip((name, f"{name}_lower", f"{name}_upper"), ends, strict=True))


def load_outlook(folder: Path) -> StoredOutlook:
    forecasts, record, scores, weekly, peaks = (
        _table(folder / "forecast" / f"{name}.csv") for name in FORECAST_TABLES
    )
    recommended = forecasts[forecasts["model_id"] == RECOMMENDED]
    return StoredOutlook(
        ahead=intervals(recommended) if len(recommended) else recommended,
        record=record[record["model_id"] == RECOMMENDED],
        scores=scores,
        weekly=weekly,
        peaks=peaks,
        notes=[
            Note(note["place"], note["model"], Sentence(**note["sentence"]))
            for note in read_json(folder / "forecast" / "notes.json")
        ],
    )


def _table(path: Path) -> pd.DataFrame:
    table = pd.read_csv(path, keep_default_na=False, na_values=[""])
    for name in table.columns:
        if name.endswith("date"):
            table[name] = table[name].astype("datetime64[ns]")
    return table
