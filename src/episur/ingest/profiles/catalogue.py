"""The profiles in systems/, and the export that a row of headers belongs to."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from episur.config.checks import SettingError, build
from episur.core.errors import InputError
from episur.core.text import read_yaml
from episur.data.place_names import fold, squash
from episur.ingest.plan import Plan

FOLDER = Path(__file__).with_name("systems")


@dataclass(frozen=True)
class Export:
    """One layout that a system saves. A file is of it if it has all the `headers`.

    title: a regular expression that a line above the header must match, in lower case and without
        accents.
    plan: what is known of how to read it. The rest is worked out from the file.
    conventions: the fields of a `names.Publisher`, which a header's own words override.
    """

    headers: frozenset[str]
    title: str | None
    plan: Plan
    conventions: Mapping[str, Any] = field(default_factory=dict)


@cache
def exports(folder: Path) -> list[Export]:
    """Every profile's exports, those with the most headers first."""
    found = [export for path in sorted(folder.glob("*.yaml")) for export in _read_profile(path)]
    return sorted(found, key=lambda export: -len(export.headers))


def find_export(labels: Iterable[str], titles: Iterable[str] = ()) -> Export | None:
    present, titles = set(map(squash, labels)), list(titles)
    for export in exports(FOLDER):
        if export.headers <= present and (
            not export.title or any(re.search(export.title, fold(line)) for line in titles)
        ):
            return export
    return None


def _read_profile(path: Path) -> list[Export]:
    """The keys beside `exports` are the start of each one's plan."""
    shared = dict(read_yaml(path))
    found = []
    for own in shared.pop("exports"):
        keys = shared | own
        headers = frozenset(map(squash, keys.pop("headers", ())))
        title, conventions = keys.pop("title", None), keys.pop("conventions", {})
        if not (headers or title):
            raise InputError("each export needs `headers` or a `title` to be known by.", path)
        try:
            found.append(Export(headers, title, build(Plan, keys), conventions))
        except SettingError as error:
            raise InputError(error.cause, path) from None
    return found
