"""Writing results: whole or not at all, the same bytes for the same values."""

from __future__ import annotations

import dataclasses
import datetime as dt
import json
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd

# A spreadsheet runs a cell that starts with one of these, unless it is a plain number.
_FORMULA = re.compile(r"'*(?:[=@\t\r]|[+-](?!\d+\.?\d*(?:[eE][+-]?\d+)?$))")


@contextmanager
def replacing(path: Path | str) -> Iterator[Path]:
    """A scratch path that takes the place of `path` only if the block succeeds."""
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{os.getpid()}.{path.name}")
    try:
        yield scratch
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


def write_text(text: str, path: Path | str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="\n")


def to_json(content: Any) -> str:
    """Takes dataclasses, dates and NumPy values too. Refuses NaN: unknown is `None`."""
    return json.dumps(content, indent=1, ensure_ascii=False, allow_nan=False, default=plain)


def write_json(content: Any, path: Path | str) -> None:
    write_text(to_json(content) + "\n", path)


def read_json(path: Path | str) -> Any:
    return json.loads(Path(path).read_text(encoding="utf-8"))


def plain(value: Any) -> Any:
    """A dataclass, a date or a NumPy value as what JSON can hold."""
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        # A field such as `from_` ends in an underscore only because Python reserves its name.
        fields = dataclasses.fields(value)
        return {field.name.rstrip("_"): getattr(value, field.name) for field in fields}
    if isinstance(value, dt.date):
        return value.isoformat()[:10]
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"{type(value).__name__} has no JSON form")


def shield(cell: Any) -> Any:
    """Put an apostrophe before text that a spreadsheet would take for a formula."""
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


def unshield(cell: str) -> str:
    """The inverse of `shield`."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def write_csv(table: pd.DataFrame, path: Path | str, digits: int = 10) -> None:
    """UTF-8, ISO dates, `digits` significant digits, and an empty cell for what is unknown."""
    table = table.rename(columns=shield)
    for name, column in table.items():
        if column.dtype.kind == "O":
            risky = {
                cell: shield(cell)
                for cell in column.dropna().unique()
                if isinstance(cell, str) and _FORMULA.match(cell)
            }
            if risky:
                table[name] = column.astype(object).replace(risky)
    with replacing(path) as scratch:
        table.to_csv(
            scratch,
            index=False,
            float_format=f"%.{digits}g",
            date_format="%Y-%m-%d",
            lineterminator="\n",
        )
