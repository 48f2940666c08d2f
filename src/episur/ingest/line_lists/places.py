"""The places of a line list's rows, at the level that was asked for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.core.arrays import Mask
from episur.core.errors import InputError
from episur.data.place_names import fold, place_key
from episur.ingest import limits, names
from episur.ingest.line_lists.privacy import is_vague, singles_out, without_personal
from episur.ingest.line_lists.recognition import ListHead
from episur.ingest.line_lists.roles import Roles
from episur.ingest.line_lists.streaming import CodedColumn, ListBody, frequencies
from episur.ingest.line_lists.vocabulary import place_header
from episur.ingest.read.cells import is_unknown

UNKNOWN_PLACE = "Unknown"
# A column of countries that is nearly all one country only marks the visitors.
_HOME_SHARE = 0.9


@dataclass(frozen=True)
class RowPlaces:
    """Each row's index among `labels`, which has a column for each header, and the rows wanted.

    `levels` are the headers of all the list's places, from the widest.
    """

    labels: pd.DataFrame
    index: np.ndarray
    wanted: Mask
    levels: list[str]


def find_places(
    head: ListHead,
    body: ListBody,
    roles: Roles,
    rows: Mask,
    wanted: Sequence[str],
    is_chosen: bool,
) -> RowPlaces:
    """Keep the widest column that tells places apart, or those down to a place that is `wanted`.

    If `is_chosen`, the user named the last column of places, and all are kept. The columns of
    groups come after them.
    """
    named = [*roles.groups, *(roles.places if is_chosen else ())]
    for column in (column for column in named if singles_out(column, body[column].tally(rows))):
        cause = f"nearly every row has its own {column.header!r}, so it may identify people."
        raise InputError(f"{cause} The counts cannot be split by it.", head.sheet.path, head.line)
    columns = {
        column.header: _merge_spellings(without_personal(body[column], UNKNOWN_PLACE))
        for column in roles.places
        if not (is_vague(column) and singles_out(column, body[column].tally(rows)))
    }
    tallies = {header: column.tally(rows) for header, column in columns.items()}
    # Whether provinces hold departments or the reverse depends on the country.
    headers = list(columns)
    if not (is_chosen or head.is_known):
        headers.sort(key=lambda header: len(tallies[header].keys() - {UNKNOWN_PLACE}))
    telling = [header for header in headers if _tells_apart(header, tallies[header])]
    kept, picked = headers if is_chosen else telling[:1] or headers[:1], rows
    # "Capital, Salta" is how one of two places called Capital is named.
    keys = {place_key(part) for name in wanted for part in (name, name.split(",")[0])}
    for header in headers[-1:] if is_chosen else headers:
        found = columns[header].where(lambda label: place_key(label) in keys)
        if (found & rows).any():
            wider = [other for other in headers[: headers.index(header)] if other in telling]
            kept, picked = [*wider, header], rows & found
            break
    for column in roles.groups:
        # Signs tell groups apart, as they do `<1` and `1`.
        columns[column.header] = _merge_spellings(
            without_personal(body[column], UNKNOWN_PLACE), fold
        )
        kept = [*kept, column.header]
    if not kept:
        return RowPlaces(pd.DataFrame(index=[0]), np.zeros(len(rows), np.int16), picked, headers)
    index, labels = columns[kept[0]].codes, pd.DataFrame({kept[0]: columns[kept[0]].values})
    for header in kept[1:]:
        values, codes = columns[header].values, columns[header].codes
        own, pairs = pd.factorize(index[rows].astype(np.int64) * len(values) + codes[rows])
        limits.enforce(len(pairs), limits.PLACES, "places", head.sheet.path)
        index = np.zeros(len(rows), np.int32)
        index[rows] = own
        labels = labels.iloc[pairs // len(values)].reset_index(drop=True)
        labels[header] = np.array(values, object)[pairs % len(values)]
    return RowPlaces(labels, index, picked, headers)


def _merge_spellings(column: CodedColumn, key: Callable[[str], str] = place_key) -> CodedColumn:
    """Give names that differ only in case, accents or signs their commonest spelling."""
    labels = [UNKNOWN_PLACE if is_unknown(v) else names.clean_label(v) for v in column.values]
    keys = [key(label) for label in labels]
    counts = frequencies(column.codes, len(labels))
    commonest_last = sorted(range(len(labels)), key=lambda i: (counts[i], labels[i]))
    usual = {keys[i]: i for i in commonest_last}
    return CodedColumn(
        labels, column.spread(np.array([usual[each] for each in keys], column.codes.dtype))
    )


def _tells_apart(header: str, tally: dict[str, int]) -> bool:
    counts = [count for label, count in tally.items() if label != UNKNOWN_PLACE]
    is_of_countries = (place_header(header) or (1,))[0] == 0 and "location" not in header.lower()
    return len(counts) > 1 and not (is_of_countries and counts[0] > _HOME_SHARE * sum(counts))
