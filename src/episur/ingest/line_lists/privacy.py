"""Keeping what could identify a person out of a line list's places and groups."""

import re
from collections.abc import Mapping

import numpy as np

from episur.ingest.line_lists.recognition import Sample
from episur.ingest.line_lists.streaming import CodedColumn, frequencies
from episur.ingest.line_lists.vocabulary import place_header, vocabulary
from episur.ingest.names import words_of

# Headers that a region could stand under, or a household.
_VAGUE = {"location", "place", "lugar", "area", "territorio", "entity"}
_HOUSE_NUMBER = re.compile(r"[^\W\d]{3}.*\d{3}|\d+ [^\W\d]{3}")
_NAME_AND_NUMBER = re.compile(r"([^\W\d]{3}\D*)\d")
# An e-mail address, or more digits than a place's code has, with or without points and dashes.
_CONTACT = re.compile(r"\S@\S|(?:\d[ .-]?){8}")
# A label that this many rows share is no one's own.
_SHARED = 5
_LEAST_ROWS, _OWN_SHARE = 10, 0.8


def is_vague(column: Sample) -> bool:
    """Whether the header leaves open what kind of place, if any, the cells are."""
    kind = place_header(column.header)
    return kind is None or kind[2] in _VAGUE


def holds_addresses(column: Sample) -> bool:
    """Whether the first cells are streets and numbers. `Comuna 1`, `Comuna 2` are not."""
    if column.kind in ("age", "week", "year") or not column.cells:
        return False
    names = {found[1] for cell in column.cells if (found := _NAME_AND_NUMBER.search(cell))}
    distinct = set(column.cells)
    are_numbered = 2 * len(names) > len(distinct) > 1 or column.mostly(_HOUSE_NUMBER.search)
    is_own = 2 * len(distinct) > len(column.cells)
    return (are_numbered and is_own and is_vague(column)) or column.mostly(_is_street)


def singles_out(column: Sample, tally: Mapping[str, int]) -> bool:
    """Whether nearly every row has a value of its own, under a header of no known kind."""
    rows = sum(tally.values())
    is_unknown_kind = is_vague(column) and column.kind not in ("age", "week", "year")
    return is_unknown_kind and rows >= _LEAST_ROWS and len(tally) > _OWN_SHARE * rows


def without_personal(column: CodedColumn, instead: str) -> CodedColumn:
    """Replace the odd address, telephone or identity number that was typed in the wrong column."""
    rows = frequencies(column.codes, len(column.values))
    # Where most places have long codes, a long number is one more.
    long = np.array([bool(_CONTACT.search(value)) for value in column.values])
    are_codes = 2 * rows[long & (rows > 1)].sum() > rows.sum()
    values = [
        instead if count < _SHARED and (_is_street(value) or (is_long and not are_codes)) else value
        for value, count, is_long in zip(column.values, rows, long, strict=True)
    ]
    return CodedColumn(values, column.codes)


def _is_street(cell: str) -> bool:
    if cell.isdecimal() or not any(map(str.isdigit, cell)):
        return False
    return not set(words_of(cell)).isdisjoint(vocabulary().street_words)
