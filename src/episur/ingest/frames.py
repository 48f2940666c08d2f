"""Reading a table made in Python, as the same table would be read from a file."""

import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import pandas as pd

from episur.core.errors import InputError
from episur.data.frames import refuse_new_counts
from episur.data.quantities import CASES
from episur.ingest.drops import Reading, read_drops
from episur.ingest.options import ReadOptions

_NAME = "DataFrame"


def read_frame(table: pd.DataFrame, places: Sequence[str], options: ReadOptions) -> Reading:
    """Unless `options` say otherwise, `cases` holds running totals, and `value` new counts.

    Messages number the lines as a saved file would, with the header on the first.
    """
    if table.index.name is None and table.index.dtype.kind == "M" and "date" not in table:
        table = table.rename_axis("date")
    table = table.reset_index([n for n in table.index.names if n is not None and n not in table])
    if not (
        options.plan or options.counts or options.out_of or options.unit not in (None, "count")
    ):
        if "value" in table:
            options = replace(options, counts="daily")
        elif CASES in table and not {"value", CASES, "new_cases"} & set(options.columns):
            if not options.line_list and pd.api.types.is_numeric_dtype(table[CASES]):
                refuse_new_counts(table)
            options = replace(options, counts="cumulative")
    if not any(map(pd.api.types.is_float_dtype, table.dtypes)) or options.decimal:
        decimal = options.decimal
    else:
        decimal = "."
    options = replace(options, decimal=decimal, separator=",", encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, _NAME)
        table.to_csv(path, index=False, date_format="%Y-%m-%d", decimal=decimal or ".")
        try:
            return read_drops([path], places, options)
        except InputError as refusal:
            raise InputError(refusal.cause, _NAME, refusal.line) from None
