"""Populations of places, from a table with a column of places and one of populations."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from episur.errors import InputError
from episur.ingest import limits, names
from episur.ingest.cells import Codebook, parse_numbers
from episur.ingest.layout import find_column, place_columns
from episur.ingest.names import is_total, place_key, squash
from episur.ingest.options import ReadOptions
from episur.ingest.sheets import Sheet, list_sheets, open_text
from episur.outputs import unshield

# The names of a row, from the widest place to the narrowest, and its population.
_Entry = tuple[list[str], float]


def read_populations(
    path: Path | str,
    places: Iterable[str] | None = None,
    options: ReadOptions | None = None,
    within: str | None = None,
) -> dict[str, int]:
    """The population of each place that has one.

    Places are those of the widest place column, or of `options.columns["place"]`, or else the
    parts of the place `within`. A place with a row of its own takes it, and any other is the sum
    of its parts. If `places` are given, the result has only them, spelled as they are.
    """
    path, options = Path(path), options or ReadOptions()
    entries, level = _read_entries(path, options)
    if within is not None:
        entries = [entry for entry in entries if place_key(entry[0][0]) == place_key(within)]
        if not entries or len(entries[0][0]) < 2:
            raise InputError(f"the file has no parts of {within!r}.", path)
        level = level or 1
    groups = _grouped(entries, level)
    sizes = {name: _population(own, level + 1) for name, own in groups.items() if name}
    found = {name: round(size) for name, size in sizes.items() if size >= 1 and not is_total(name)}
    if places is None:
        return found
    alike = defaultdict(list)
    for name in found:
        alike[place_key(name)].append(name)
    matches = {place: [place] if place in found else alike[place_key(place)] for place in places}
    return {place: found[match[0]] for place, match in matches.items() if len(match) == 1}


def _grouped(entries: list[_Entry], level: int) -> dict[str, list[_Entry]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[entry[0][level]].append(entry)
    return groups


def _population(entries: list[_Entry], level: int) -> float:
    if level == len(entries[0][0]):
        return entries[0][1]
    groups = _grouped(entries, level)
    own = [name for name in groups if not name or is_total(name)][:1]
    return sum(_population(groups[name], level + 1) for name in own or groups)


def _read_entries(path: Path, options: ReadOptions) -> tuple[list[_Entry], int]:
    sheets = list_sheets(path, open_text(path, options), options, options.conflict)
    sheet, start, header, column, places = _find_table(path, sheets, options)
    book, labels, cells, lines = Codebook(path), [], [], []
    for line, row in sheet.rows():
        if line > start and "".join(row).strip():
            if sheet.text and "".join(row[len(header) :]).strip():
                cause = f"the row has {len(row)} cells and the header {len(header)}."
                raise InputError(f"{cause} Quote any cell that holds the separator.", path, line)
            row = row + [""] * len(header)
            labels.append([unshield(row[i].strip()) for i in places])
            cells.append(row[column])
            lines.append(line)
            limits.enforce(len(lines), limits.PLACES, "rows of populations", path)
    sizes = parse_numbers(
        book.encode(cells), np.array(lines), book, header[column], options.decimal
    )
    seen: dict[tuple[str, ...], tuple[float, int]] = {}
    for label, size, line in zip(labels, sizes, lines, strict=True):
        if size < 0:
            raise InputError("a population cannot be negative. Mend it.", path, line)
        earlier, earlier_line = seen.setdefault(tuple(label), (size, line))
        if abs(earlier - size) > 0:
            cause = f"{', '.join(label)} has another population on line {earlier_line}. Keep one."
            raise InputError(cause, path, line)
    chosen = find_column([header[i] for i in places], options.columns.get("place"))
    return list(zip(labels, sizes.tolist(), strict=True)), chosen or 0


def _find_table(
    path: Path, sheets: list[Sheet], options: ReadOptions
) -> tuple[Sheet, int, list[str], int, list[int]]:
    """The sheet, the header's line, the header, the population's column and those of places."""
    for sheet in sheets:
        for line, header in sheet.head:
            known = [
                i for i, cell in enumerate(header) if squash(cell) in names.listed("population")
            ]
            named = options.columns.get("value")
            column = find_column(header, named) if named else next(iter(known), None)
            others = [i for i in range(len(header)) if i != column]
            places = place_columns(header, others, options) or others * (len(others) == 1)
            if column is not None and places:
                return sheet, line, header, column, places
    cause = "no columns of places and populations were recognised. Head them `place,population`."
    raise InputError(cause, path)
