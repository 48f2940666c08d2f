"""What becomes of each row of a line list."""

from dataclasses import dataclass, field, replace
from typing import Literal, Self

import numpy as np

from episur.core.arrays import Mask
from episur.core.text import Sentence
from episur.ingest.line_lists.streaming import ListBody
from episur.ingest.receipt import ColumnUse, Receipt, RowsLeftOut


@dataclass
class RowLedger:
    """The `rows` that are still to be counted. A row can leave only with a reason."""

    lines: np.ndarray
    rows: Mask
    total: int
    left_out: list[RowsLeftOut]
    where: dict[str, tuple[str, ...]] = field(default_factory=dict)

    @classmethod
    def of(cls, body: ListBody) -> Self:
        why, count = Sentence("receipt.list.overlong", {}), len(body.overlong)
        overlong = [RowsLeftOut("rejected", why, count, line) for line in body.overlong[:1]]
        return cls(body.lines, np.ones(len(body.lines), bool), len(body.lines) + count, overlong)

    def copy(self) -> Self:
        return replace(self, left_out=list(self.left_out))

    def keep(
        self, kept: Mask, fate: Literal["filtered", "rejected"], why: str, **values: str
    ) -> None:
        lost = self.rows & ~kept
        if count := int(np.count_nonzero(lost)):
            sentence, line = Sentence(f"receipt.list.{why}", values), int(self.lines[lost.argmax()])
            self.left_out.append(RowsLeftOut(fate, sentence, count, line))
            self.rows = self.rows & kept

    def receipt(self, file: str, columns: tuple[ColumnUse, ...], source: str | None) -> Receipt:
        counted, left_out = int(np.count_nonzero(self.rows)), tuple(self.left_out)
        return Receipt(file, columns, self.total, counted, left_out, self.where, source=source)
