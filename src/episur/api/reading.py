"""Reading files, from Python."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from episur.core.names import listed

if TYPE_CHECKING:
    from episur.ingest.drops import Reading


def read(
    *files: Path | str,
    place: str | Sequence[str] = (),
    columns: Mapping[str, str] | None = None,
    counts: str | None = None,
    quantity: str | None = None,
    pick: str | None = None,
    where: Mapping[str, str | Sequence[str]] | None = None,
    whole: bool = False,
    total: str | None = None,
    part: str | None = None,
    places_across: bool = False,
    line_list: bool | None = None,
    date_order: str | None = None,
    year: int | None = None,
    weeks: str | None = None,
    decimal: str | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    conflict: str | None = None,
    repeated: str | None = None,
    trust: bool = False,
    levels: str | Sequence[str] = (),
    by: str | Sequence[str] = (),
    unit: str | None = None,
    out_of: str | None = None,
    keep_going: bool = False,
    **unknown: object,
) -> Reading:
    """Read, merge and check files. Several files are successive drops, or pieces of one series.

    Args:
        files: tables, workbooks, JSON or line lists, in any order.
        place: picks one or several places from a file of many, by name or code, and names the
            place of a file that has none. `total` is all the file's places together.
        whole: keep the whole as a place, beside its parts.
        columns, counts, quantity and the rest: the settings of docs/reference/data-files.md. They
            are needed only when a refusal asks for one.

    Returns:
        A `Reading`, with the tidy `series` of running totals, the new `counts` by period, their
        `versions`, and the `findings`. Every analysis takes it as its data.

    Raises:
        InputError: if a file cannot be read with certainty. It names the file, line and cause.
    """
    given = dict(locals()) | {"levels": listed(levels or ()), "by": listed(by or ())}
    from episur.config.fields import settings_of
    from episur.ingest.advice import advising
    from episur.ingest.artefacts import with_artefacts
    from episur.ingest.drops import read_drops
    from episur.ingest.options import ReadOptions

    settings = {each.key: given[each.name] for each in settings_of(ReadOptions)}
    with advising("python"):
        options = ReadOptions.from_config(settings | unknown)
        return with_artefacts(read_drops(files, listed(place), options))
