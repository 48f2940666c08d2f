"""The words for the headers and the cells of a paper's tables."""

import re
from dataclasses import dataclass
from typing import Any

import pandas as pd

from episur.core.outputs import unshield
from episur.core.text import Text
from episur.pages.document import Table
from episur.pages.latex import table_float, tabular
from episur.pages.tables import table_of

_KEY = re.compile(r"[a-z][a-z0-9]*(_[a-z0-9.]+)+")
_KEYS = re.compile(rf"{_KEY.pattern}(, [a-z][\w.]*)+( \(\+\d+\))?")
_FRACTION = re.compile(r"f(\d[\d.]*)")


@dataclass(frozen=True)
class TableWords:
    """Catalogues that are searched in order, for `columns.<name>` and `cells.<value>`."""

    texts: tuple[Text, ...]

    @property
    def language(self) -> str:
        return self.texts[0].language

    def headers(self, table: pd.DataFrame) -> list[str]:
        return [self._words("columns", name) for name in table.columns]

    def cell(self, value: str) -> str:
        if _KEYS.fullmatch(value):
            return _KEY.sub(lambda key: self.cell(key[0]), value)
        return self._words("cells", unshield(value))

    def tabular(self, table: pd.DataFrame) -> str:
        return tabular(table, self.language, self.headers(table), self.cell)

    def captioned(self, table: pd.DataFrame, caption: str, label: str) -> str:
        return table_float(table, caption, label, self.language, self.headers(table), self.cell)

    def for_page(self, table: pd.DataFrame, **about: Any) -> Table:
        return table_of(table, self.language, self.headers(table), self.cell, **about)

    def _words(self, section: str, name: str) -> str:
        key = f"{section}.{name}"
        if text := next((text for text in self.texts if key in text), None):
            return text(key)
        if fraction := _FRACTION.fullmatch(name):
            return self.texts[-1]("fraction", value=fraction[1])
        return name.replace("_", " ") if _KEY.fullmatch(name) else name
