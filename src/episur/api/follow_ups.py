"""A paper's method on any place and dates, from Python."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from episur.analyses.follow_ups import METHODS, OF_ACTIVE_CASES, load_method
from episur.api.datasets import Options, dataset_for, reading_of, run_with
from episur.config.checks import build, suggest
from episur.config.fields import settings_of
from episur.core.dates import Date
from episur.core.errors import InputError
from episur.core.slugs import slugs
from episur.core.text import LANGUAGES
from episur.pages.figure_settings import FigureSettings
from episur.studies.manifest import STUDY_OF_METHOD, load_study

if TYPE_CHECKING:
    import pandas as pd

    from episur.api.datasets import Data, Populations
    from episur.studies.side_by_side import FollowUps


def follow_up(
    method: str,
    data: Data,
    out: Path | str | None = None,
    *,
    start: Date | None = None,
    end: Date | None = None,
    as_of: Date | None = None,
    population: Populations = None,
    side_tables: Mapping[str, pd.DataFrame | Path | str] | None = None,
    name: str | None = None,
    language: str = "en",
    **keywords: Any,
) -> FollowUps:
    """Apply a paper's method to each place in the data, with that paper's figures and tables.

    Args:
        method: `siru`, `beta` or `exponentials`.
        data: a file or its successive versions, what `read` gave, or a table.
        out: the folder for figures/, tables/ and numbers.tex. Several places get a folder each in
            it, and a comparison. With none, nothing is written.
        start, end: the first and last dates to fit: by default, from the first case to the newest.
        as_of: use only what was known on this day.
        population: one number, or one for each place.
        side_tables: files or tables by name: `quarantine` for `siru`, and `positive-tests` for
            `exponentials`. What needs one is otherwise left out, with a note.
        name: what the macros and labels start with: by default, the place and the method.
        language: that of the figures, captions and notes.
        keywords: the method's settings, such as `breaks`, `fractions` or `holdout_days`; the
            figures' `width`, `dpi` and `font_size`; and the options of every analysis.

    Returns:
        The `curves`, `errors` and `comparison` of all the places. Each of its members has a
        `result`, `notes`, `warnings`, and a `presentation` with the tables and figures.

    Raises:
        NotEnoughData: no place's data can support the method.
        InputError: the data or a setting cannot be used.
    """
    from episur.analyses.follow_ups.window import own_active
    from episur.data.keys import UNNAMED
    from episur.studies.follow_ups import AppliedMethod
    from episur.studies.side_by_side import FollowUps

    if method not in METHODS:
        raise InputError(f"There is no method {method!r}. {suggest(method, METHODS)}")
    if language not in LANGUAGES:
        raise InputError(f"There is no language {language!r}. Choose from {', '.join(LANGUAGES)}.")
    options = cast(Options, _taken(keywords, Options.__annotations__))
    size = build(FigureSettings, _taken(keywords, FigureSettings.__annotations__))
    analysis = load_method(method)
    keys = {each.name: each.key for each in settings_of(analysis.settings)}
    own = {"from": start, "to": end} | {keys.get(key, key): each for key, each in keywords.items()}
    settings: Any = build(analysis.settings, own, side_tables=_read(method, side_tables or {}))

    reading = reading_of(data, options)
    dataset = dataset_for(reading, {}, "cases", None, population=population).as_of(as_of)
    dataset.require_counts()
    if settings.side_tables and len({key.place for key in dataset.reported}) > 1:
        raise InputError("A side table is of one place. Choose that place with --place.")
    if method in OF_ACTIVE_CASES and as_of is None and not dataset.by:
        settings = replace(settings, side_tables=own_active(getattr(reading, "series", reading)))
    results = run_with(options, dataset, [analysis], {method: settings})[method]
    if not results.entries:
        raise next(iter(results.failures.values())).error()

    stems = {
        key: f"{'' if key.label == UNNAMED else key.label} {method}" for key in dataset.reported
    }
    if name:
        stems = {key: f"{name} {key.label}" if len(stems) > 1 else name for key in stems}
    names = slugs(stems.values())
    made = FollowUps(
        [
            AppliedMethod(
                names[stem],
                method,
                (name or _file_name(data)) if key.label == UNNAMED else key.label,
                settings,
                results.by_key.get(key),
                results.failures[key].reason if key in results.failures else None,
                language,
            )
            for key, stem in stems.items()
        ]
    )
    if out is not None:
        made.write(out, size)
    return made


def _taken(keywords: dict[str, Any], names: Mapping[str, object]) -> dict[str, Any]:
    return {name: keywords.pop(name) for name in names if name in keywords}


def _file_name(data: Data) -> str:
    """What to call a place that the data do not name."""
    files = getattr(data, "files", data if isinstance(data, list | tuple) else [data])
    first = next(iter(files), None)
    return Path(first).stem if isinstance(first, str | Path) else "—"


def _read(method: str, given: Mapping[str, pd.DataFrame | Path | str]) -> dict[str, pd.DataFrame]:
    import pandas as pd

    from episur.ingest.side_tables import read_side_table

    known, tables = load_study(STUDY_OF_METHOD[method]).context, {}
    for name, table in given.items():
        if name not in known:
            raise InputError(f"The method {method} uses no table `{name}`. {suggest(name, known)}")
        if not isinstance(table, pd.DataFrame):
            tables[name] = read_side_table(table, known[name])
        elif lacking := [column for column in ("date", *known[name]) if column not in table]:
            raise InputError(f"The table `{name}` needs the columns {', '.join(lacking)}.")
        else:
            tables[name] = table.assign(date=pd.to_datetime(table["date"])).sort_values("date")
    return tables
