"""Reading files, from Python."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from episur.core.names import listed

if TYPE_CHECKING:
    import pandas as pd

    from episur.ingest.drops import Reading


def read(
    *files: Path | str | pd.DataFrame,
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
    plan: Path | str | None = None,
    **unknown: object,
) -> Reading:
    """Read, merge and check files. Several files are successive drops, or pieces of one series.

    Args:
        files: tables, workbooks, JSON or line lists, in any order; or one DataFrame, in which
            `cases` holds running totals and `value` new counts.
        place: picks one or several places from a file of many, by name or code, and names the
            place of a file that has none. `total` is all the file's places together.
        whole: keep the whole as a place, beside its parts.
        levels: the columns of places, widest first. Every level is kept, and the whole.
        by: columns of groups, such as ages, to keep apart beside their sum, `all`.
        unit: `count`, `rate`, `percent` or `stock`, if the header does not say.
        out_of: the column of which the values are a share.
        keep_going: let a bad cell cost only its own series and the totals above it.
        plan: a plan that `episur inspect` saved. The files are read as it says, with no guess.
        columns, counts, quantity and the rest: the settings of docs/reference/data-files.md. They
            are needed only when a refusal asks for one.

    Returns:
        A `Reading`, with the tidy `series` of running totals, the new `counts` by period, their
        `versions`, and the `findings`; and with each file's `plans` and `receipts`. Every analysis
        takes it as its data.

    Raises:
        InputError: if a file cannot be read with certainty. It names the file, line and cause.
    """
    given = dict(locals()) | {"levels": listed(levels or ()), "by": listed(by or ())}
    given["plan"] = plan and str(plan)
    import pandas as pd

    from episur.config.fields import settings_of
    from episur.core.errors import InputError
    from episur.ingest.advice import advising
    from episur.ingest.artefacts import with_artefacts
    from episur.ingest.drops import read_drops
    from episur.ingest.frames import read_frame
    from episur.ingest.options import ReadOptions

    settings = {each.key: given[each.name] for each in settings_of(ReadOptions)}
    with advising("python"):
        options = ReadOptions.from_config(settings | unknown)
        paths = [file for file in files if not isinstance(file, pd.DataFrame)]
        if len(paths) == len(files):
            return with_artefacts(read_drops(paths, listed(place), options))
        if len(files) > 1 or not isinstance(files[0], pd.DataFrame):
            raise InputError("`read` takes one DataFrame, or else files. Join the tables first.")
        return with_artefacts(read_frame(files[0], listed(place), options))
