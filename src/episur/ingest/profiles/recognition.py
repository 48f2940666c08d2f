"""Which known system a file comes from."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.ingest.plan import Plan
from episur.ingest.profiles.catalogue import find_export
from episur.ingest.read.files import DataFile

_HEADER_ROWS = 30
_BY_HEADER = ("columns", "where", "totals", "subtotals", "parts")


def plan_for(file: DataFile) -> Plan | None:
    """The part of a plan that the file's profile gives, under the file's own headers."""
    for sheet in file.preview():
        # Split at the wrong separator, a sound file can look malformed.
        with suppress(InputError):
            titles: list[str] = []
            for _, row in sheet.head[:_HEADER_ROWS]:
                if sum(map(bool, row)) > 1 and (export := find_export(row, titles)):
                    return _fitted(export.plan, row)
                titles.append(" ".join(row).strip())
    return None


def _fitted(plan: Plan, header: list[str]) -> Plan:
    """Leave out the columns that this file lacks, as exports come with more or fewer."""
    spelled = {squash(name): name for name in reversed(header)}

    def present(by_header: Mapping[str, Any]) -> dict[str, Any]:
        return {spelled[squash(k)]: each for k, each in by_header.items() if squash(k) in spelled}

    fitted: dict[str, Any] = {key: present(getattr(plan, key)) for key in _BY_HEADER}
    return replace(plan, **fitted)
