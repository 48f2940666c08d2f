"""Findings: each oddity in the data, and what was done about it."""

import datetime as dt
import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from episur.core.text import Sentence, Text
from episur.data.quantities import QUANTITIES
from episur.ingest.flat_series import FlatSeries

CATALOGUE = Path(__file__).with_name("text.yaml")
COLUMNS = [
    *("place", "date", "quantity", "kind", "severity"),
    *("file", "line", "message", "key", "values"),
]
MOST_OF_A_KIND = 50_000


@dataclass
class Findings:
    """Collects findings. A key in text.yaml is `severity.kind`, perhaps with a further part."""

    file: str = ""
    rows: dict[tuple[str, str, str, int, str], None] = field(default_factory=dict)
    counts: Counter[str] = field(default_factory=Counter)

    def about(self, file: str) -> "Findings":
        """The same collection, with `file` as the source of what is added through it."""
        return Findings(file, self.rows, self.counts)

    def add(
        self, key: str, /, *, place: str = "", day: int = 0, line: int = 0, **values: Any
    ) -> None:
        """`day` is a date's ordinal. It reaches the sentence as `date`."""
        values = {name: _plain(value) for name, value in values.items()}
        if day:
            values["date"] = iso(day)
        self.rows[key, place, self.file, int(line), json.dumps(values, ensure_ascii=False)] = None

    def add_at(
        self, key: str, series: FlatSeries, row: int, places: Sequence[str], /, **values: object
    ) -> None:
        """Add a finding about one row of a series, whose places are `places`."""
        place, day = series.locate(row)
        self.add(key, place=places[place], day=day, line=series.line[row], **values)

    def listable(self, key: str, positions: np.ndarray) -> np.ndarray:
        """Those of `positions` that there is room to list. The rest are only counted."""
        room = max(MOST_OF_A_KIND - self.counts[key], 0)
        self.counts[key] += len(positions)
        return positions[:room]

    def table(self, beside: pd.DataFrame | None = None) -> pd.DataFrame:
        """The findings by place and date, together with the table `beside`."""
        for key, count in self.counts.items():
            if count > MOST_OF_A_KIND:
                kind = key.split(".")[1]
                self.about("").add("warning.more", count=count - MOST_OF_A_KIND, kind=kind)
        say, records = Text(CATALOGUE), []
        for key, place, file, line, encoded in self.rows:
            values = json.loads(encoded)
            severity, kind = key.split(".")[:2]
            about = (place, values.get("date", ""), values.get("quantity", ""), kind, severity)
            records.append((*about, file, line or None, say(key, **values), key, encoded))
        table = pd.DataFrame(records, columns=COLUMNS).astype({"line": "Int64"})
        if beside is not None:
            table = pd.concat([beside, table]) if records else beside
        return table.sort_values(["place", "date"], kind="stable", ignore_index=True)


def sentences_of(findings: pd.DataFrame) -> list[Sentence]:
    """What each row of a findings table says, in no language yet."""
    rows = zip(findings["key"], findings["values"], strict=True)
    return [Sentence(key, json.loads(values)) for key, values in rows]


def say_finding(finding: Sentence, language: str) -> str:
    """A template says `{quantity}` for a column's name, or `{quantity:quantity}` for its noun."""

    def named(name: str) -> object:
        return QUANTITIES[name].term if name in QUANTITIES else name

    values = dict(finding.values)
    if "quantity" in values:
        values["quantity"] = named(values["quantity"])
    if "quantities" in values:
        values["quantities"] = [named(name) for name in values["quantities"]]
    return Text(CATALOGUE, language)(finding.key, **values)


def iso(day: int) -> str:
    return dt.date.fromordinal(int(day)).isoformat()


def _plain(value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic) else value
    return int(value) if isinstance(value, float) and value.is_integer() else value
