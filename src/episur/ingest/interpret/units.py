"""A table's units: the different rows of labels, for places and strata, that its counts have."""

from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np
import pandas as pd

from episur.core.arrays import Integers
from episur.data.place_names import fold
from episur.ingest import limits, names
from episur.ingest.findings import Findings
from episur.ingest.interpret.body import Body
from episur.ingest.interpret.dimensions import (
    Dimensions,
    Stratum,
)
from episur.ingest.interpret.layout import Layout
from episur.ingest.interpret.records import Labels, Records
from episur.ingest.names import Publisher
from episur.ingest.planner import Planner
from episur.ingest.read.cells import EMPTY


def find_units(
    body: Body, dimensions: Dimensions, publisher: Publisher, planner: Planner
) -> tuple[Records, Integers]:
    """Records with no fields yet, and each row's unit."""
    places, columns = dimensions.places, dimensions.columns
    limits.enforce(body.count(columns), limits.DISTINCT_TEXTS, "different labels", body.book.path)
    unit, texts, first = body.distinct(columns)
    cleaned = {text: names.clean_label(text) for text in {text for row in texts for text in row}}
    rows = [dict(zip(columns, map(cleaned.__getitem__, row), strict=True)) for row in texts]
    for level, code in dimensions.namesakes.items():
        path, written = places[: places.index(level) + 1], dict[str, str]()
        for row in rows:
            written.setdefault(names.plain_code(row[code]), row[code])
        coded = {(tuple(row[i] for i in path), names.plain_code(row[code])) for row in rows}
        codes = Counter(name for name, _ in coded)
        for row in rows:
            if row[code] and codes[tuple(row[i] for i in path)] > 1:
                row[level] = f"{row[level]} ({written[names.plain_code(row[code])]})".strip()
    spelling: dict[str, str] = {}
    units = [
        (
            *(row[i] for i in places),
            *(spelling.setdefault(fold(row[i]), row[i]) for i in dimensions.strata),
        )
        for row in rows
    ]
    # Cleaning can make two spellings one.
    index_of = {labels: n for n, labels in enumerate(dict.fromkeys(units))}
    line_of = dict(zip(units[::-1], body.lines[first[::-1]].tolist(), strict=True))
    unit = np.array([index_of[labels] for labels in units])[unit]
    records = Records(
        [],
        list(index_of),
        [line_of[labels] for labels in index_of],
        [body.layout.header[i] for i in places],
        publisher,
        planner,
        list(dimensions.strata.values()),
        [_aliases(body, i, unit) for i in dimensions.aliases],
    )
    return records, unit


def _aliases(body: Body, column: int, unit: Integers) -> dict[str, list[int]]:
    units = defaultdict(list)
    pairs = pd.DataFrame({"code": body.columns[column], "unit": unit}).drop_duplicates()
    for code, own in pairs[pairs["code"] != EMPTY].to_numpy().tolist():
        units[names.clean_label(body.book.text(code))].append(own)
    return dict(units)


def with_repeats_as_parts(
    records: Records, unit: Integers, body: Body, row_keys: Integers, findings: Findings
) -> tuple[Records, Integers]:
    """Label rows that nothing tells apart by their rank, so that a total among them is found."""
    column = list(body.layout.values)[-1 if body.layout.stacked else 0]
    ranks = pd.Series(body.columns[column]).groupby([row_keys, unit]).rank("first", ascending=False)
    rank = ranks.to_numpy(np.int64)
    if rank.max() == 1:
        return records, unit
    findings.add("note.repeated.summed", count=(rank > 1).sum(), header=body.layout.header[column])
    size = rank.max() + 1
    unit, pairs = pd.factorize(unit * size + rank)
    units = [(*records.units[pair // size], f"#{pair % size}") for pair in pairs.tolist()]
    return _split(records, units, pairs // size, strata=[*records.strata, Stratum("")]), unit


def with_labels_across(
    records: Records, unit: Integers, layout: Layout
) -> tuple[Records, dict[str, Integers]]:
    """Add the places or strata in the header. Give each row's unit under each of them."""
    labels = list(dict.fromkeys(column.label for column in layout.values.values()))
    if labels == [""]:
        return records, {"": unit}
    count, width = len(records.units), len(records.place_headers)
    limits.enforce(
        count * len(labels), limits.DISTINCT_TEXTS, "different labels", layout.sheet.path
    )
    units = [
        (*own[:width], names.clean_label(label), *own[width:])
        for label in labels
        for own in records.units
    ]
    records = _split(records, units, np.arange(len(units)) % count, strata=records.strata)
    if layout.across == "groups":
        records = replace(records, strata=[Stratum(" … ".join(labels[:2])), *records.strata])
    else:
        records = replace(records, place_headers=[*records.place_headers, "place"])
    return records, {label: unit + n * count for n, label in enumerate(labels)}


def _split(
    records: Records, units: list[Labels], origin: Integers, strata: list[Stratum]
) -> Records:
    """Records of finer `units`, each of which is part of the unit `origin`."""
    parts = defaultdict(list)
    for new, old in enumerate(origin.tolist()):
        parts[old].append(new)
    aliases = [
        {label: [new for old in own for new in parts[old]] for label, own in column.items()}
        for column in records.aliases
    ]
    lines = [records.unit_lines[old] for old in origin.tolist()]
    return replace(records, units=units, unit_lines=lines, aliases=aliases, strata=strata)
