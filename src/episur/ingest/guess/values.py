"""Guessing what a table's cells mean: the unit, dashes, a decimal mark, and a missing year."""

import re

import numpy as np

from episur.data.place_names import squash
from episur.ingest import names
from episur.ingest.interpret.body import Body
from episur.ingest.interpret.head import Head
from episur.ingest.interpret.labels import unit_in_label
from episur.ingest.interpret.layout import Layout
from episur.ingest.interpret.printed_totals import check_row_totals, is_dash
from episur.ingest.options import ReadOptions
from episur.ingest.plan import UNKNOWN, ZERO

_YEAR_ALONE = re.compile(r"(?<![\d/.])(?:19|20)\d\d(?![\d/])")
# No mark of thousands is followed by one, two or four digits.
_PLAIN_FRACTION = re.compile(r"-?\d+([.,])(?:\d{1,2}|\d{4,})")


def guess_unit(header: str, row_unit: str | None, options: ReadOptions) -> str:
    """By the header, or else by the unit that the rows' labels give."""
    if options.out_of:
        is_share = squash(header) != squash(options.out_of) and names.unit_of(header) == "percent"
        return "percent" if is_share else "count"
    if options.unit or options.counts == "cumulative":
        return options.unit or "count"
    return names.unit_of(header) or row_unit or "count"


def unit_of_rows(body: Body) -> str | None:
    """`rate` or `percent`, if each row of a table with one column of values is labelled so."""
    layout = body.layout
    if len(layout.values) > 1 and not layout.stacked:
        return None
    for i in (i for i in body.columns if i not in layout.roles):
        units = set(map(unit_in_label, filter(None, body.labels(i)[:50])))
        if len(units) == 1 and None not in units:
            return units.pop()
    return None


def guess_dashes(body: Body) -> str:
    """Dashes are zeros if the table has no other zeros, and its rows add up to their totals."""
    layout = body.layout
    if not layout.totals or any((body.columns[i] == 0).any() for i in layout.values):
        return UNKNOWN
    dashes = [-n for n, text in enumerate(body.book.texts, 1) if is_dash(text)]
    has_dashes = any(np.isin(body.columns[i], dashes).any() for i in layout.values)
    compared, differing = check_row_totals(body)
    return ZERO if has_dashes and compared and not len(differing) else UNKNOWN


def marks_shown(layout: Layout) -> set[str]:
    """The decimal marks that the first numbers of the ignored columns leave no doubt of."""
    others = set(range(len(layout.header))) - set(layout.roles)
    found = (_PLAIN_FRACTION.fullmatch(cell) for i in others for cell in layout.head.cells(i))
    return {each[1] for each in found if each}


def year_in_titles(head: Head) -> int | None:
    """The year that the lines above the header name, if they name just one."""
    years = set(_YEAR_ALONE.findall(" ".join(cell for row in head.above for cell in row)))
    return int(years.pop()) if len(years) == 1 else None
