"""A user's file of any format, as sheets of cells."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from episur.ingest.options import ReadOptions
from episur.ingest.read import signatures
from episur.ingest.read.databases import dbf_sheet, parquet_sheet
from episur.ingest.read.decoding import TextFile, inspect_text
from episur.ingest.read.json_tables import json_sheets
from episur.ingest.read.packing import Content, unpack
from episur.ingest.read.sheets import Sheet, text_sheets
from episur.ingest.read.workbooks import workbook_sheets

_OF_FORMAT = ("encoding", "separator", "sheet", "conflict")


@dataclass(frozen=True)
class DataFile:
    """Text, a workbook, JSON, Parquet or DBF, packed or not. The content decides, not the name."""

    path: Path
    options: ReadOptions

    @cached_property
    def text(self) -> TextFile | None:
        """The delimited text, checked against the limits of a table. None for other formats."""
        return None if self._parsed else inspect_text(self._content, self.options.encoding)

    def sheets(self, side: str | None = None) -> list[Sheet]:
        """List the tables that the file may hold. `side` is a side of a merge conflict."""
        return text_sheets(self.text, self.options, side) if self.text else self._parsed

    def under(self, options: ReadOptions) -> "DataFile":
        """The same file with other options, not loaded again unless they bear on its format."""
        file = DataFile(self.path, options)
        if all(getattr(options, name) == getattr(self.options, name) for name in _OF_FORMAT):
            vars(file).update(vars(self) | {"options": options})
        return file

    def preview(self) -> list[Sheet]:
        """List the same tables, judging a text from its start alone and with no limit of size."""
        return self._preview

    @cached_property
    def _preview(self) -> list[Sheet]:
        if self._parsed:
            return self._parsed
        text = inspect_text(self._content, self.options.encoding, whole=False)
        side = self.options.conflict or "first"
        sheets = text_sheets(text, self.options, side)
        if self.options.separator:
            return sheets
        # Names and dates hold spaces, so a list that has no other separator has one column.
        sheets = [sheet for sheet in sheets if sheet.name != " "]
        return sheets or text_sheets(text, replace(self.options, separator=","), side)

    @cached_property
    def _content(self) -> Content:
        return unpack(self.path, self.options.sheet)

    @cached_property
    def _parsed(self) -> list[Sheet]:
        """The sheets of any format but text."""
        content = self._content
        wanted = None if content.is_chosen else self.options.sheet
        if content.start.startswith((signatures.ZIP, signatures.XLS)):
            return workbook_sheets(content, wanted)
        if content.start.startswith(signatures.PARQUET) and content.start[4:5] < b" ":
            return [parquet_sheet(content)]
        if signatures.is_dbf(content.start):
            return [dbf_sheet(content, self.options.encoding)]
        if signatures.is_json(content.start):
            return json_sheets(content, wanted, self.options.encoding)
        return []
