"""JSON flattened into tables: records, columns, and either of them nested by place or date."""

import datetime as dt
import json
import re
from collections import Counter
from collections.abc import Generator, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.ingest import limits
from episur.ingest.names import Meaning, meaning
from episur.ingest.read.cells import spell
from episur.ingest.read.decoding import OR_WINDOWS
from episur.ingest.read.packing import Content
from episur.ingest.read.sheets import Row, Sheet

Json = dict[str, "Json"] | list["Json"] | str | float | None
Record = dict[str, str]

# Keys that only wrap the data, and keys that hold the names of its columns or other metadata.
_WRAPPERS = {
    *("data", "datos", "dados", "records", "registros", "result", "results", "resultados", "rows"),
    *("items", "values", "series", "timeseries", "timeline", "history", "response", "features"),
    *("attributes", "properties", "countries", "regions", "states", "provinces", "places"),
}
_COLUMN_NAMES = ("columns", "fields", "headers", "header")
_METADATA = {*_COLUMN_NAMES, "meta", "metadata", "schema", "geometry", "links", "index"}
_PLACE_HEADERS = ("place", "region", "department", "municipality")
_DATE = re.compile(r"\d{1,4}[-/]\d\d?(?:[-/]\d{1,4}|$)|\d{4}-?[Ww]\d|20\d{6}$|\d\d?\.\d\d?\.\d{2}")
_MILLISECONDS = re.compile(r"[1-3]?\d{9}000")


@dataclass
class _Table:
    header: dict[str, int] = field(default_factory=dict)
    body: list[list[str]] = field(default_factory=list)

    def add(self, record: Record) -> None:
        for name in record:
            self.header.setdefault(name, len(self.header))
        self.body.append([record.get(name, "") for name in self.header])

    def rows(self) -> Generator[Row, None, None]:
        yield 1, list(self.header)
        yield from enumerate(self.body, 2)


def json_sheets(content: Content, wanted: str | None, encoding: str | None) -> list[Sheet]:
    """Flatten a JSON file. Arrays of different shapes become sheets, named by their keys."""
    path, tables, cells = content.path, dict[str, _Table](), 0
    root = _load(content, encoding)
    limits.enforce(_depth(root), limits.JSON_DEPTH, "levels of nesting", path)
    root = _with_names(root)
    for name, record in _Flattener(path).records(root, {}, ""):
        table = tables.get(name) or tables.setdefault(name, _Table())
        table.add(record)
        cells += len(table.header)
        limits.enforce(cells, limits.SHEET_CELLS, "cells in a JSON file", path)
    if not tables:
        raise InputError("the JSON holds no table. Save it as a list of records.", path)
    names = [name for name in tables if wanted is None or squash(name) == squash(wanted)]
    if not names:
        raise InputError(f"there is no table {wanted!r}. There are: {', '.join(tables)}.", path)
    return [Sheet(path, name, tables[name].rows, member=content.member) for name in names]


def _load(content: Content, encoding: str | None) -> Json:
    """Parse one JSON value, or one on each line."""

    def without_repeats(pairs: list[tuple[str, Json]]) -> Json:
        if len(entries := dict(pairs)) < len(pairs):
            raise InputError("an object has the same key twice. Keep one of them.", content.path)
        return entries

    packed = b"".join(content.blocks(limits.JSON_BYTES, "bytes of JSON, unpacked"))
    text = packed.decode(encoding or json.detect_encoding(packed), OR_WINDOWS).lstrip("\ufeff")
    decoder, spaces = json.JSONDecoder(object_pairs_hook=without_repeats), re.compile(r"\s*")
    values, position = [], 0
    try:
        while (gap := spaces.match(text, position)) and gap.end() < len(text):
            value, position = decoder.raw_decode(text, gap.end())
            values.append(value)
    except (ValueError, RecursionError) as error:
        fault = getattr(error, "msg", "Too large a value")
        cause = f"the JSON is malformed or cut short ({fault}). Mend it, or get the file again."
        raise InputError(cause, content.path, getattr(error, "lineno", None)) from None
    return values[0] if len(values) == 1 else values


def _with_names(root: Json) -> Json:
    """Of rows that come with a dictionary of their identifiers, as DHIS2's do, the rows in words.

    Periods keep their identifiers, which are in one form whatever the server's language.
    """
    match root:
        case {"headers": [*headers], "rows": [*rows], "metaData": dict(about)}:
            items = about.get("items") or about.get("names")
        case _:
            return root
    names = {
        key: item.get("name", key) if isinstance(item, dict) else item
        for key, item in (items.items() if isinstance(items, dict) else ())
        if not key[:4].isdecimal()
    }
    # Two clinics may have one name.
    uses = Counter(map(spell, names.values()))
    names = {k: name if uses[spell(name)] == 1 else f"{name} ({k})" for k, name in names.items()}
    return {
        "columns": [h.get("column", h.get("name")) if isinstance(h, dict) else h for h in headers],
        "rows": [
            [names.get(spell(cell), cell) for cell in row] if isinstance(row, list) else row
            for row in rows
        ],
    }


def _depth(root: Json) -> int:
    depth, level = 0, [root]
    while containers := [node for node in level if isinstance(node, dict | list)]:
        depth, level = depth + 1, []
        for node in containers:
            level += node.values() if isinstance(node, dict) else node
    return depth


@dataclass(frozen=True)
class _Flattener:
    path: Path

    def records(self, node: Json, outer: Record, table: str) -> Iterator[tuple[str, Record]]:
        """Yield each record in `node` with its table's name. `outer` holds its parents' fields."""
        if isinstance(node, dict):
            yield from self._object(node, outer, table)
        elif not isinstance(node, list):
            yield table, outer | {"value": _cell(node)}
        elif node and all(map(_is_flat_list, node)):
            yield from self.records(self._name_cells(node, None), outer, table)
        else:
            for item in node:
                if isinstance(item, dict | list):
                    yield from self.records(item, outer, table)

    def _object(
        self, node: dict[str, Json], outer: Record, table: str
    ) -> Iterator[tuple[str, Record]]:
        if any(map(_is_date, node)):
            labels = {key: value for key, value in node.items() if not _is_date(key)}
            outer = outer | _inherited(_fields(labels), outer)
            for key in filter(_is_date, node):
                yield from self.records(node[key], outer | {"date": _cell(key)}, table)
            return
        if not any(isinstance(value, dict | list) for value in node.values()):
            yield table, outer | _fields(node)
            return
        names = next((node[key] for key in _COLUMN_NAMES if key in node), None)
        node = {key: value for key, value in node.items() if key not in _METADATA}
        fields = _fields(node)
        nested = {key: value for key, value in node.items() if _holds_rows(value)}
        if columns := self._columns(node):
            labels = {key: value for key, value in node.items() if key not in columns}
            outer = outer | _inherited(_fields(labels), outer)
            for values in zip(*columns.values(), strict=True):
                yield table, outer | dict(zip(columns, map(_cell, values), strict=True))
        elif _is_by_place(node):
            yield from self._nested(node, outer, table)
        elif nested:
            for key, value in nested.items():
                if isinstance(value, list) and all(map(_is_flat_list, value)):
                    nested[key] = self._name_cells(value, names)
            yield from self._nested(nested, outer | _inherited(fields, outer), table)
        else:
            yield table, outer | fields

    def _nested(
        self, parts: dict[str, Json], outer: Record, table: str
    ) -> Iterator[tuple[str, Record]]:
        """Yield the records under each key: a wrapper, a quantity, a table's name or a place."""
        samples = {
            key: next(self.records(part, {}, ""), ("", {}))[1] for key, part in parts.items()
        }
        shapes = [set(sample) for sample in samples.values() if sample]
        alike = all(
            2 * len(shape & shapes[0]) > min(len(shape), len(shapes[0])) for shape in shapes
        )
        alike = alike and not (len(shapes) > 1 and any(squash(key) in _WRAPPERS for key in parts))
        header = _place_header(outer)
        for key, part in parts.items():
            is_identifier = len(parts) == 1 and key[:1].islower() and not _names_quantity(key)
            if not alike or is_identifier or squash(key) in _WRAPPERS:
                yield from self.records(part, outer, table if alike else key)
            elif not _names_quantity(key):
                yield from self.records(part, outer | {header: key}, table)
            elif any(map(_names_quantity, samples[key])):
                yield from self.records(part, outer, key)
            else:
                yield from self.records(part, outer | {"variable": key}, table)

    def _columns(self, node: dict[str, Json]) -> dict[str, list[Json]]:
        """Return the columns of an object of lists, or of objects keyed by row number."""
        numbered = {
            key: value
            for key, value in node.items()
            if isinstance(value, dict) and "0" in value and _is_flat_list(list(value.values()))
        }
        if len(numbered) == len(node):
            rows = list(dict.fromkeys(row for column in numbered.values() for row in column))
            return {key: [column.get(row) for row in rows] for key, column in numbered.items()}
        lists = {k: v for k, v in node.items() if isinstance(v, list) and v and _is_flat_list(v)}
        has_dates = any(_is_date(spell(column[0])) for column in lists.values())
        if len(lists) < 2 or not (has_dates or len(lists) == len(node)):
            return {}
        if len({len(column) for column in lists.values()}) > 1:
            raise InputError("the JSON's columns differ in length. Get the file again.", self.path)
        return lists

    def _name_cells(self, rows: list[Json], names: Json) -> list[Json]:
        """Turn rows that are lists into records. Without `names`, the first row is the header."""
        body = [row for row in rows if isinstance(row, list)]
        if isinstance(names, list):
            header = [n.get("name", n.get("id")) if isinstance(n, dict) else n for n in names]
        elif len(body[0]) == 2 and _is_date(spell(body[0][0])):
            header = ["date", "value"]
        elif all(isinstance(cell, str) and not _is_date(cell) for cell in body[0]):
            header, *body = body
        else:
            return []
        if any(len(row) > len(header) for row in body):
            raise InputError("a row of the JSON has more cells than there are columns.", self.path)
        return [dict(zip(map(spell, header), row, strict=False)) for row in body]


def _cell(value: Json) -> str:
    text = spell(value)
    # pandas and ArcGIS write dates as milliseconds since 1970.
    if len(text) > 11 and _MILLISECONDS.fullmatch(text):
        return (dt.date(1970, 1, 1) + dt.timedelta(milliseconds=int(text))).isoformat()
    return text


def _is_date(text: str) -> bool:
    return text[:1].isdigit() and _DATE.match(_cell(text)) is not None


def _is_flat_list(node: Json) -> bool:
    return isinstance(node, list) and not any(isinstance(item, dict | list) for item in node)


def _holds_rows(node: Json) -> bool:
    """Whether a value is a table or holds one, as opposed to being a field of a record."""
    if isinstance(node, dict):
        lists = [value for value in node.values() if _is_flat_list(value)]
        is_table = any(map(_is_date, node)) or len(lists) > 1 or _is_by_place(node)
        return is_table or any(map(_holds_rows, node.values()))
    return isinstance(node, list) and not _is_flat_list(node)


def _is_by_place(node: dict[str, Json]) -> bool:
    """Whether an object maps names to records of counts, as in {"Norte": {"cases": 1}}."""
    return bool(node) and all(
        isinstance(value, dict)
        and any(map(_names_quantity, value))
        and not (meaning(key) or squash(key) in _WRAPPERS)
        for key, value in node.items()
    )


def _names_quantity(key: str) -> bool:
    return (meaning(key) or Meaning()).quantity is not None


def _fields(node: dict[str, Json], prefix: str = "") -> Record:
    """Flatten an object's plain values: {"cases": {"new": 1}} gives the field `cases new`."""
    fields = {}
    for key, value in node.items():
        if not isinstance(value, dict | list):
            fields[prefix + key] = _cell(value)
        elif isinstance(value, dict) and not _holds_rows(value):
            fields |= _fields(value, prefix if squash(key) in _WRAPPERS else f"{prefix}{key} ")
    return fields


def _inherited(fields: Record, outer: Record) -> Record:
    """Choose the fields of a parent that describe its rows. Its own counts are their totals."""
    return {
        _place_header(outer) if squash(key) in ("name", "nombre", "nome") else key: value
        for key, value in fields.items()
        if meaning(key) is None
    }


def _place_header(outer: Record) -> str:
    return next((header for header in _PLACE_HEADERS if header not in outer), _PLACE_HEADERS[-1])
