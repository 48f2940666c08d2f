"""What becomes of a table's rows while they are added up."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal

import numpy as np

from episur.core.arrays import Integers
from episur.core.text import Sentence
from episur.ingest.aggregate.sources import QuantityCounts
from episur.ingest.aggregate.summing import Summation
from episur.ingest.interpret.records import Records
from episur.ingest.receipt import Receipt, RowsLeftOut, TotalCheck

# The stages that a row's cells pass, in order. The furthest that any reaches is the row's fate.
_STAGES: dict[str, Literal["filtered", "rejected"]] = {
    "unreadable": "rejected",
    "measure": "filtered",
    "place": "filtered",
    "empty": "rejected",
    "overlap": "rejected",
    "repeat": "rejected",
    "total": "filtered",
    "part": "filtered",
}
_RANK = {stage: n for n, stage in enumerate(_STAGES)}
_COUNTED = len(_STAGES)


def account(
    records: Records,
    target: Integers,
    sources: Mapping[str, QuantityCounts],
    summation: Summation,
    checks: Sequence[TotalCheck],
) -> Receipt | None:
    """The receipt, with the rows that give no count to the places moved out of those counted.

    `target` maps the records' units to those of the `summation`, or to -1.
    """
    receipt, lines = records.receipt, records.lines
    if receipt is None or lines is None:
        return receipt
    used, is_total = summation.used()
    by_unit = np.where(used, _COUNTED, np.where(is_total, _RANK["total"], _RANK["part"]))
    reached = np.zeros(lines.max() + 1, np.int8)
    if records.measure_header is not None:
        reached[lines] = _RANK["measure"]
    for source in sources.values():
        has_blanks = not (source.calendar and source.calendar.blanks_are_zeros)
        for field in (own for own in records.fields if own.name in source.fields):
            unit = target[field.unit]
            stage = by_unit[unit].astype(np.int8)
            for why, lost in source.left_out.items():
                stage[np.isin(field.line, lost)] = _RANK[why]
            stage[np.isnan(field.value) & has_blanks] = _RANK["empty"]
            stage[unit < 0] = _RANK["place"]
            np.maximum.at(reached, field.line, stage)
    reached = reached[lines]
    left_out = [
        RowsLeftOut(fate, Sentence(f"receipt.row.{stage}"), len(own), int(own[0]))
        for stage, fate in _STAGES.items()
        if len(own := lines[reached == _RANK[stage]])
    ]
    return replace(
        receipt,
        counted=int((reached == _COUNTED).sum()),
        left_out=(*receipt.left_out, *left_out),
        totals=(*receipt.totals, *checks),
    )
