"""The families side by side."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import pandas as pd

from episur.analyses.fits.result import ModelFit
from episur.families.wording import label, say
from episur.pages.cells import spell_cell
from episur.pages.document import Cell, Table
from episur.pages.tables import spell_interval
from episur.pages.wording import headers, page_text

PlaceFits = Sequence[tuple[str, Mapping[str, ModelFit]]]
QUOTED = ("reproduction_number", "growth_rate", "doubling_time")


def families_table(places: PlaceFits) -> pd.DataFrame:
    """A row per place and family. `note` says why any of its cells is empty."""
    return pd.DataFrame(
        {"place": name, "model": model} | _row(fit, fits) | {"note": _note(fit)}
        for name, fits in places
        for model, fit in fits.items()
    ).pipe(lambda table: table[[*table.columns.drop("note"), "note"]])


def worded_families(
    places: PlaceFits, language: str, with_place: bool, path: Path | None = None
) -> Table:
    text, rows = page_text(language), []
    for name, fits in places:
        for model, fit in fits.items():
            if fit.reason:
                continue
            row = _row(fit, fits)
            numbers = [spell_interval(fit.record["derived"][key], language) for key in QUOTED]
            numbers += [spell_cell(row[key], language, 3) for key in ("change_points", "rmse")]
            numbers.append(spell_cell(_rounded(row["delta_aicc"]), language))
            words = [name] * with_place + [label("models", model, language)]
            rows.append([*map(Cell, words), *(Cell(each, "number") for each in numbers)])
    columns = ["place"] * with_place + ["model", *QUOTED, "change_points", "rmse", "delta_aicc"]
    return Table(text("latest.families"), headers(text, *columns), rows, path, is_folded=True)


def _row(fit: ModelFit, fits: Mapping[str, ModelFit]) -> dict[str, object]:
    if fit.reason:
        return {"converged": False}
    record = fit.record
    row: dict[str, object] = {"from": record["from"], "to": record["to"]}
    row |= {"method": record["method"], "converged": record["converged"]}
    for name in QUOTED:
        estimate = record["derived"][name]
        row[name] = estimate["value"]
        row |= {f"{name}_lower": estimate["lower"], f"{name}_upper": estimate["upper"]}
    # A criterion compares only fits to the same reports.
    alike = [other.record for other in fits.values() if _basis(other) == _basis(fit)]
    scores = [each["statistics"]["aicc"] for each in alike if "aicc" in each["statistics"]]
    aicc = record["statistics"].get("aicc")
    return row | {
        "change_points": len(record["change_points"]),
        "rmse": record["statistics"]["rmse"],
        "aicc": aicc,
        "delta_aicc": None if aicc is None else aicc - min(scores),
    }


def _basis(fit: ModelFit) -> tuple[str, float] | None:
    record = fit.record
    return None if fit.reason else (record["from"], record["statistics"]["observations"])


def _note(fit: ModelFit) -> str:
    if fit.reason:
        return say(fit.reason)
    notes = zip(fit.record["notes"], fit.record["warnings"], strict=True)
    return " ".join(words for note, words in notes if note["key"].startswith("notes.trend."))


def _rounded(value: object) -> float | None:
    return round(value, 1) if isinstance(value, float) else None
