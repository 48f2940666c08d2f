"""What a hub asks for, read from its tasks.json (https://hubverse.io)."""

import csv
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from episur.core.dates import parse_date
from episur.core.errors import InputError
from episur.data.place_names import fold
from episur.data.quantities import CASES, QUANTITIES

_MOST_BYTES = 20_000_000
_ROUND_COLUMNS = ("reference_date", "origin_date", "forecast_date")
_NOT_COUNTS = re.compile(r"\b(prop|proportion|pct|percent|percentage|rate|per|cum|cumulative)\b")
_DISEASE_WORDS = {"influenza": "flu", "covid-19": "covid"}


@dataclass(frozen=True)
class Values:
    """The values that a column may take, as text. Each `required` one must be in the file."""

    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()

    @property
    def allowed(self) -> tuple[str, ...]:
        return self.required + self.optional


@dataclass(frozen=True)
class Target:
    """One target of one round of a hub.

    round_id: names the file; if None, the value of `date_column` does.
    columns: the values of each task column.
    outputs: the values of `output_type_id` for each output type.
    """

    name: str
    round_id: str | None
    date_column: str
    columns: Mapping[str, Values]
    outputs: Mapping[str, Values]
    required_outputs: tuple[str, ...]
    is_weekly: bool
    is_count: bool

    @property
    def dates(self) -> list[str]:
        return sorted(self.columns[self.date_column].allowed)

    @property
    def is_weeks_ahead(self) -> bool:
        return self.is_weekly and self.is_count and "quantile" in self.outputs

    @property
    def is_peak(self) -> bool:
        kind = "pmf" if "peak week" in self.name.replace("_", " ") else "quantile"
        return "peak" in self.name and kind in self.outputs


@dataclass(frozen=True)
class Hub:
    """`codes` gives the location code for each folded name or abbreviation that the hub lists."""

    file: Path
    targets: Sequence[Target]
    codes: Mapping[str, str]

    def choose(self, names: Sequence[str], quantity: str, disease: str) -> list[Target]:
        """The targets of those names, and the weekly counts of `quantity` if they name none."""
        known = sorted({each.name for each in self.targets if each.is_weeks_ahead or each.is_peak})
        advice = f"Give --hub-target one of: {', '.join(known)}." if known else ""
        for name in set(names) - set(known):
            raise InputError(f"episur cannot forecast {name!r} for this hub. {advice}", self.file)
        weekly = {each.name for each in self.targets if each.is_weeks_ahead}
        found = weekly & set(names) or {name for name in weekly if hub_word(quantity) in name}
        if not found and quantity == CASES:
            # Counts under a plain header, such as `value`, are read as cases.
            found = weekly
        if len(found) > 1 and disease:
            found = {name for name in found if _DISEASE_WORDS.get(disease, disease) in name}
        if len(found) != 1:
            cause = f"the hub does not have exactly one target for quantiles of weekly {quantity}."
            raise InputError(f"{cause} {advice}", self.file)
        peaks = set(names) - weekly
        return [each for each in self.targets if each.name in found | peaks]

    def code_of(self, place: str, allowed: Sequence[str]) -> str | None:
        """The hub's code for a place, which may have lost a leading zero or be a name."""
        spellings = (place, place.zfill(2), self.codes.get(fold(place)))
        return next((code for code in spellings if code in allowed), None)


def hub_word(quantity: str) -> str:
    """The word for a quantity in the names of hubs' targets."""
    return QUANTITIES[quantity].hub_name or quantity


def read_hub(path: Path) -> Hub:
    """Read a hub's folder, or its tasks.json."""
    files = [path / "hub-config" / "tasks.json", path / "tasks.json", path]
    file = next((each for each in files if each.is_file()), None)
    if file is None:
        raise InputError("there is no hub-config/tasks.json here. Give the hub's folder.", path)
    if file.stat().st_size > _MOST_BYTES:
        raise InputError(f"this is too large for a tasks.json: over {_MOST_BYTES:,} bytes.", file)
    try:
        targets = [*_targets(json.loads(file.read_text(encoding="utf-8-sig"))["rounds"])]
    except json.JSONDecodeError as error:
        raise InputError(f"this is not JSON: {error.msg}.", file, error.lineno) from None
    except (KeyError, TypeError, AttributeError, ValueError, RecursionError, InputError) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else "a part has the wrong form"
        raise InputError(f"this is not a hubverse tasks.json: {cause}.", file) from None
    return Hub(file, targets, _codes(file.parent.parent / "auxiliary-data" / "locations.csv"))


def _targets(rounds: Any) -> Iterator[Target]:
    for each in rounds:
        by_date = each["round_id_from_variable"]
        for task in each["model_tasks"]:
            columns = {name: _values(values) for name, values in task["task_ids"].items()}
            dated = [each["round_id"]] if by_date else [c for c in _ROUND_COLUMNS if c in columns]
            date_column = (dated or _ROUND_COLUMNS)[0]
            for date in columns[date_column].allowed:
                parse_date(date)
            kinds = task["output_type"]
            outputs = {kind: _values(kinds[kind].get("output_type_id")) for kind in kinds}
            required = tuple(kind for kind in kinds if kinds[kind].get("is_required"))
            for about in task["target_metadata"]:
                keys = {name: Values((key,)) for name, key in (about["target_keys"] or {}).items()}
                words = f"{about['target_id']} {about['target_units']}".lower().replace("_", " ")
                yield Target(
                    about["target_id"],
                    None if by_date else re.sub(r"[^\w-]", "_", each["round_id"]),
                    date_column,
                    {**columns, **keys},
                    outputs,
                    required,
                    bool(about["is_step_ahead"]) and about.get("time_unit") == "week",
                    not _NOT_COUNTS.search(words.replace("per week", "")),
                )


def _values(entry: Any) -> Values:
    lists = ((entry or {}).get(key) or () for key in ("required", "optional"))
    return Values(*(tuple(str(value) for value in values if value != "NA") for values in lists))


def _codes(file: Path) -> dict[str, str]:
    if not file.is_file():
        return {}
    with file.open(encoding="utf-8-sig", errors="replace", newline="") as lines:
        rows = [row for row in csv.DictReader(lines) if row.get("location")]
    names = ("abbreviation", "location_name")
    return {fold(row[name]): row["location"] for row in rows for name in names if row.get(name)}
