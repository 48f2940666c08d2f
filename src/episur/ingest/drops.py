"""Reading users' files into one tidy series, with every oddity found on the way."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from episur.core.errors import InputError
from episur.core.files import printable
from episur.data.counts import COUNT_COLUMNS, VERSION_COLUMNS, counts_of, with_earlier
from episur.data.frames import as_versions
from episur.data.quantities import EVENTS
from episur.data.tidy import tidy_quantities
from episur.ingest.advice import listing
from episur.ingest.findings import Findings
from episur.ingest.flat_series import NOTHING, FlatSeries, all_rows, as_dates, ends, first_of_each
from episur.ingest.merge.checks import Checker
from episur.ingest.merge.merging import Merged, Newest, counts_in, merge
from episur.ingest.merge.versions import versions_of
from episur.ingest.names import nearest
from episur.ingest.options import ReadOptions
from episur.ingest.reader import read_drop


@dataclass(frozen=True)
class Reading:
    """What files say. `counts` and `versions` are of the places in `series`.

    series: the tidy series, of running totals.
    findings: every oddity found, and what was done about it.
    newest: what the drop that reaches the latest date changed.
    whole: the place that all the others make up, if it is among them.
    country: the country that the files are of, if they tell.
    files: their names.
    """

    series: pd.DataFrame
    findings: pd.DataFrame
    newest: Newest
    whole: str | None = None
    country: str | None = None
    merged: Merged | None = field(default=None, repr=False, compare=False)
    files: tuple[str, ...] = ()

    @cached_property
    def counts(self) -> pd.DataFrame:
        """New events by period, as last known."""
        if self.merged is None:
            return counts_of(self.series)
        layers = self.merged.layers
        return self._table({q: counts_in(layers[q]) for q in EVENTS if q in layers})[COUNT_COLUMNS]

    @cached_property
    def versions(self) -> pd.DataFrame:
        """The counts, with the day on which each value became known."""
        if self.merged is None:
            return as_versions(self.series)
        layers = self.merged.layers
        table = self._table({q: versions_of(layers[q]) for q in EVENTS if q in layers})
        table = table.assign(as_of=as_dates(table["line"].to_numpy()))[VERSION_COLUMNS]
        table, dated_by = with_earlier(table, self.series), self.merged.dated_by
        return table.assign(dated_by=dated_by) if dated_by else table

    def _table(self, quantities: dict[str, FlatSeries]) -> pd.DataFrame:
        assert self.merged is not None
        places = pd.Series(self.merged.places)
        is_kept = places.isin(self.series["place"].unique()).to_numpy()
        tables = []
        for quantity, flat in sorted((quantities or {EVENTS[0]: NOTHING}).items()):
            own = flat[is_kept[flat.place]]
            periods = {"date": as_dates(own.day), "days": own.lengths.astype(np.int64)}
            about = {"place": places.array.take(own.place), "quantity": quantity}
            rows = {"value": own.value, "line": own.line.astype(np.int64), "order": own.place}
            tables.append(pd.DataFrame(about | periods | rows))
        return pd.concat(tables).sort_values("order", kind="stable", ignore_index=True)


def read_drops(
    paths: Iterable[Path | str],
    place: str | Sequence[str] | None = None,
    options: ReadOptions | Mapping[Any, ReadOptions] | None = None,
    aliases: Sequence[str] = (),
) -> Reading:
    """Read, merge and check files. The result depends on neither their order nor their age.

    `place`, or one of its `aliases`, picks from a file of many places and names a file that has
    none. It may be several places. Without it, every place is kept. `options` are for all the
    files, or by path. Raises `InputError` for a file that cannot be read with certainty.
    """
    files = sorted({Path(path) for path in paths})
    names = [place] if isinstance(place, str) else place or []
    wanted = {name: [name, *aliases] for name in names if name}
    if not files:
        whose = f" for {', '.join(wanted)}" if wanted else ""
        raise InputError(f"there is no data file{whose}. Save one in the place's folder.")
    if isinstance(options, Mapping):
        by_path = {Path(path): own for path, own in options.items()}
    else:
        by_path = dict.fromkeys(files, options) if options else {}
    findings = Findings()
    drops = [
        read_drop(path, wanted, by_path.get(path, ReadOptions()), findings.about(name))
        for path, name in zip(files, _short_names(files), strict=True)
    ]
    found = {name for drop in drops if drop.last_day for name in drop.places}
    for name in (name for name in wanted if name not in found):
        everywhere = read_drop(files[0], {}, by_path.get(files[0], ReadOptions()), Findings())
        raise unknown_place(name, everywhere.places, files[0])
    drops = [drop for drop in drops if drop.last_day]
    merged = merge(drops, next(iter(wanted)) if len(wanted) == 1 else None, findings)
    Checker(merged, findings).check()
    series = _series(merged, findings)
    whole, country = (_agreed(drop.whole for drop in drops), _agreed(d.country for d in drops))
    # Files of one place each are each their own whole, and have none together.
    has_parts = any(len(drop.places) > 1 for drop in drops) or len(merged.places) == 1
    whole = whole if has_parts and whole in merged.places else None
    sources = tuple(_short_names(files))
    return Reading(series, findings.table(), merged.newest, whole, country, merged, sources)


def unknown_place(name: str, present: list[str], path: Path | str) -> InputError:
    near = nearest(name, present)
    advice = "The nearest names are" if near else "Its places include"
    return InputError(f"there is no place {name!r}. {advice} {listing(near or present)}.", path)


def _agreed(names: Iterable[str | None]) -> str | None:
    told = set(names) - {None}
    return told.pop() if len(told) == 1 else None


def _short_names(files: list[Path]) -> list[str]:
    """The files' names, with as many folders as it takes to tell them apart."""
    depth = 1
    while len({path.parts[-depth:] for path in files}) < len(files):
        depth += 1
    return [printable(Path(*path.parts[-depth:])) for path in files]


def _series(merged: Merged, findings: Findings) -> pd.DataFrame:
    """Each place's rows end with its last known count: later ones are a template's empty rows."""
    rows = all_rows(list(merged.totals.values()))
    last_key = _last_known(rows, len(merged.places))
    for place in np.flatnonzero(last_key < 0):
        findings.add("warning.empty_place", place=merged.places[place])
    quantity, main = next(iter(merged.totals.items()))
    last_of_main = _last_known(main, len(merged.places))[main.place]
    for row, count in first_of_each(main.place, (main.key > last_of_main) & (last_of_main >= 0)):
        merged.add_finding(findings, "warning.unfilled", main, row, quantity=quantity, count=count)
    if (is_later := rows.key > last_key[rows.place]).any():
        rows = rows[~is_later]
    places = pd.Series(merged.places).array.take(rows.place)
    counts = {q: merged.totals.get(q, NOTHING).at(rows.key) for q in tidy_quantities(merged.totals)}
    return pd.DataFrame({"place": places, "date": as_dates(rows.day), **counts}, copy=False)


def _last_known(flat: FlatSeries, places: int) -> np.ndarray:
    """The key of each place's last known value, or -1."""
    known, last_key = flat.known(), np.full(places, -1)
    last = known[ends(known.place)]
    last_key[last.place] = last.key
    return last_key
