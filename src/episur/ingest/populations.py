"""Populations of places, from a table with a column of places and one of populations."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from episur.core.errors import InputError
from episur.data.place_names import is_total, place_key, squash
from episur.ingest import names
from episur.ingest.guess.columns import place_columns
from episur.ingest.interpret.head import find_column
from episur.ingest.options import ReadOptions
from episur.ingest.read.plain_tables import read_plain_table

# The names of a row, from the widest place to the narrowest, and its population.
_Entry = tuple[tuple[str, ...], float]


def read_populations(
    path: Path | str,
    places: Iterable[str] | None = None,
    options: ReadOptions | None = None,
    within: str | None = None,
) -> dict[str, int]:
    """The population of each place that has one.

    Places are those of the widest place column, or of `options.columns["place"]`, or else the
    parts of the place `within`. A place with a row of its own takes it, and any other is the sum
    of its parts. If `places` are given, the result has only them, spelled as they are; they may
    be of any level, and named as `Capital, Salta` is.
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
    # Narrower places, under their own names and with those of the wider ones: `Capital, Salta`.
    narrower = defaultdict(list)
    for depth in range(level + 1, len(entries[0][0]) + 1) if entries else ():
        within_each = defaultdict(list)
        for entry in entries:
            within_each[entry[0][:depth]].append(entry)
        for labels, own in within_each.items():
            if labels[-1] and not is_total(labels[-1]) and (size := _population(own, depth)) >= 1:
                for n in range(depth):
                    narrower[place_key(", ".join(reversed(labels[n:])))].append(round(size))
    alike = defaultdict(list)
    for name in found:
        alike[place_key(name)].append(name)
    matches = {place: [place] if place in found else alike[place_key(place)] for place in places}
    sized = {
        place: [found[name] for name in match] or narrower[place_key(place)]
        for place, match in matches.items()
    }
    return {place: own[0] for place, own in sized.items() if len(own) == 1}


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
    """The rows, and the position among their names of the place column that `options` choose."""
    table = read_plain_table(
        path, options, lambda header: bool(_columns(header, options)), "place, population"
    )
    column, *places = _columns(table.header, options)
    labels = zip(*(map(names.clean_label, table.texts(i)) for i in places), strict=True)
    entries = list(zip(labels, table.numbers(column).tolist(), strict=True))
    seen: dict[tuple[str, ...], tuple[float, int]] = {}
    for (label, size), line in zip(entries, table.lines, strict=True):
        if size < 0:
            raise InputError("a population cannot be negative. Mend it.", path, line)
        earlier, earlier_line = seen.setdefault(label, (size, line))
        if abs(earlier - size) > 0:
            name = ", ".join(filter(None, label)) or "a row with no place"
            cause = f"{name} has another population on line {earlier_line}. Keep one."
            raise InputError(cause, path, line)
    chosen = find_column([table.header[i] for i in places], options.columns.get("place"))
    return entries, chosen or 0


def _columns(header: list[str], options: ReadOptions) -> list[int]:
    """The column of populations, then those of places. Empty if either is missing."""
    known = [i for i, cell in enumerate(header) if squash(cell) in names.listed("population")]
    named = options.columns.get("value")
    column = find_column(header, named) if named else next(iter(known), None)
    others = [i for i, cell in enumerate(header) if i != column and cell]
    chosen, levels = find_column(header, options.columns.get("place")), dict[int, int]()
    for i in place_columns(header, others, options):
        level = kind.level if (kind := names.place_header(header[i])) else len(header)
        levels[level] = i if i == chosen else levels.get(level, i)
    places = list(levels.values()) or (others if len(others) == 1 else [])
    return [column, *places] if column is not None and places else []
