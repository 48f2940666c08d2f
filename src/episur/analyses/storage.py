"""The files in which a result's fields are kept: CSV for tables, and JSON for the rest."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any, get_type_hints

import pandas as pd

from episur.config.packed import load_packed, save_packed
from episur.config.records import load_record
from episur.core.outputs import unshield, write_csv, write_json

_TEXT_COLUMNS = ("place", "location", "parent", "name", "verdict", "model_id")
_type_hints: Callable[[type], dict[str, Any]] = cache(get_type_hints)


def kept_in(file: str | None, digits: int = 10) -> dict[str, object]:
    """The metadata of a field whose file is not named after it, or that is not kept at all.

    `{name}` in `file` is the analysis'. A `.npz` file keeps a record's arrays exactly.
    """
    return {"file": file, "digits": digits}


@dataclass(frozen=True)
class StoredField:
    name: str
    kind: Any
    file: str
    digits: int

    @property
    def is_table(self) -> bool:
        return self.kind is pd.DataFrame

    def write(self, value: Any, folder: Path) -> None:
        path = folder / self.file
        if self.is_table:
            write_csv(value, path, self.digits)
        else:
            (save_packed if path.suffix == ".npz" else write_json)(value, path)

    def read(self, folder: Path, kind: Any = None, labels: Iterable[str] = ()) -> Any:
        """`kind` is the type in the file, if not the field's. `labels` are more columns of text."""
        path = folder / self.file
        if self.is_table:
            return read_table(path, labels)
        return (load_packed if path.suffix == ".npz" else load_record)(kind or self.kind, path)


def stored_fields(result: type, analysis: str) -> tuple[StoredField, ...]:
    """The fields of a result's class that are kept. Its `table` is named after the analysis."""
    kinds, found = _type_hints(result), []
    for each in fields(result):
        stem = "{name}" if each.name == "table" else each.name
        usual = f"{stem}.{'csv' if kinds[each.name] is pd.DataFrame else 'json'}"
        if file := each.metadata.get("file", usual):
            about = file.format(name=analysis), each.metadata.get("digits", 10)
            found.append(StoredField(each.name, kinds[each.name], *about))
    return tuple(found)


def read_table(path: Path, labels: Iterable[str] = ()) -> pd.DataFrame:
    """A table that episur wrote. Names stay text: `NA` and `01` can be places."""
    texts = dict.fromkeys([*_TEXT_COLUMNS, *labels], str)
    table = pd.read_csv(path, dtype=texts, keep_default_na=False, na_values=[""])
    table = table.rename(columns=unshield)
    for name in table.columns:
        if name in texts:
            table[name] = table[name].map(unshield, na_action="ignore")
        elif name.endswith("date") or name == "as_of":
            table[name] = table[name].astype("datetime64[ns]")
    return table
