"""Dated tables that a study needs beside its series, in data/raw/<place>/context/."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.ingest.flat_series import as_dates
from episur.ingest.interpret.dates import parse_dates
from episur.ingest.options import ReadOptions
from episur.ingest.read.plain_tables import read_plain_table


def read_side_table(path: Path | str, columns: Sequence[str]) -> pd.DataFrame:
    """`date` and the numeric `columns`, in order of date, with NaN for what is unknown."""
    path, wanted = Path(path), ["date", *columns]
    table = read_plain_table(
        path,
        ReadOptions(),
        lambda header: set(map(squash, wanted)) <= set(map(squash, header)),
        ", ".join(wanted),
    )
    index = {name: list(map(squash, table.header)).index(squash(name)) for name in wanted}
    texts = table.texts(index["date"])
    days = parse_dates(texts, table.lines, path)
    line_of: dict[int, int] = {}
    for day, text, line in zip(days, texts, table.lines, strict=True):
        if not day:
            cause = f"{text[:40]!r} is not a date. Write it as 2020-03-31, or delete the row."
            raise InputError(cause, path, line)
        if line_of.setdefault(day, line) != line:
            raise InputError(f"{text} is also on line {line_of[day]}. Keep one row.", path, line)
    numbers = {name: table.numbers(index[name]) for name in columns}
    frame = pd.DataFrame({"date": as_dates(np.array(days)), **numbers})
    return frame.sort_values("date", ignore_index=True)
