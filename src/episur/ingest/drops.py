"""Reading users' files into one tidy series, with every oddity found on the way."""

import datetime as dt
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from episur.core.errors import InputError
from episur.core.files import printable
from episur.core.text import Sentence
from episur.data.breakdown import Breakdown
from episur.data.counts import COUNT_COLUMNS, VERSION_COLUMNS, counts_of, with_earlier
from episur.data.dataset import Dataset
from episur.data.frames import as_versions
from episur.data.quantities import DENOMINATOR, EVENTS
from episur.data.sums import LONGEST_WAIT
from episur.data.tidy import tidy_quantities
from episur.ingest.advice import advise, advise_if, listing
from episur.ingest.aggregate.drop import Drop
from episur.ingest.aggregate.places import Wanted
from episur.ingest.breakdowns import agreed, breakdown_of, counts_table, tidy_table, versions_table
from episur.ingest.findings import Findings, iso
from episur.ingest.flat_series import NOTHING, FlatSeries, all_rows, as_dates, ends, first_of_each
from episur.ingest.merge.checks import Checker
from episur.ingest.merge.merging import Merged, Newest, counts_in, merge
from episur.ingest.merge.versions import versions_of
from episur.ingest.names import nearest
from episur.ingest.offers import with_sound_offers
from episur.ingest.options import ReadOptions
from episur.ingest.plan import Plan
from episur.ingest.planner import Planner
from episur.ingest.reader import FileRecords, read_file
from episur.ingest.receipt import Receipt

# A week or a month that has begun may end this many days from now.
_FURTHEST_AHEAD = 35


@dataclass(frozen=True)
class Reading:
    """What files say. `counts` and `versions` are of the places in `series`.

    series: the tidy series, of running totals. Rates, percentages and stocks are as they were read.
    findings: every oddity found, and what was done about it.
    newest: what the drop that reaches the latest date changed.
    whole: the place that all the others make up, if it is among them.
    country: the country that the files are of, if they tell.
    files: their names.
    labels: with `levels` or `by`, the columns that the tables gain: `parent`, and the groups'.
    receipts: what became of each file's columns and rows, from the oldest file.
    """

    series: pd.DataFrame
    findings: pd.DataFrame
    newest: Newest
    whole: str | None = None
    country: str | None = None
    merged: Merged | None = field(default=None, repr=False, compare=False)
    files: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    origin: "ReadFiles | None" = field(default=None, repr=False, compare=False)
    receipts: tuple[Receipt, ...] = field(default=(), repr=False)

    @cached_property
    def plans(self) -> dict[str, Plan]:
        """The plan by which each file is read, by its name, from the oldest file."""
        if self.origin is None:
            return {}
        # The totals of places that were not picked are only looked for now.
        with suppress(InputError):
            _ = self.origin.breakdown
        return {drop.name: self.origin.planners[drop.name].plan for drop in self.origin.drops}

    @cached_property
    def counts(self) -> pd.DataFrame:
        """New events by period, as last known."""
        if self.merged is None:
            return counts_of(self.series)
        if self.labels:
            return counts_table(self.versions, [*self.labels, *{"unit"} & set(self.versions)])
        layers = self.merged.layers
        counts = {q: counts_in(layers[q]) for q in EVENTS if q in layers}
        table = _table(self.merged, counts, self.series["place"].unique())
        return _with_units(table[COUNT_COLUMNS], self.merged)

    @cached_property
    def versions(self) -> pd.DataFrame:
        """The counts, with the day on which each value became known."""
        if self.merged is None:
            return as_versions(self.series)
        if self.labels and self.origin:
            return self.origin.reported_versions
        return _versions(self.merged, self.series)

    @cached_property
    def breakdown(self) -> Breakdown:
        """Everything in the files, whichever places were picked, for `dataset_of`."""
        findings: tuple[Sentence, ...] = ()
        if self.origin:
            try:
                found = self.origin.breakdown
                is_listed = self.whole is not None and not found.picked
                return replace(found, shows_whole=found.shows_whole or is_listed)
            except InputError as refusal:
                about = {"source": Path(refusal.path or "").name, "cause": refusal.cause}
                findings = (Sentence("warning.only_picked", about),) * self.origin.hold_others
        places = list(map(str, self.series["place"].unique()))
        faults = self.origin.faults if self.origin else {}
        found = Breakdown.of(self.versions, [*places, *(name for name, _ in faults)], self.whole)
        found = replace(found, country=self.country, faults=faults, findings=findings)
        has_denominator = bool(self.origin and self.origin.options.out_of)
        return replace(found, shows_all=True, has_denominator=has_denominator)


@dataclass
class ReadFiles:
    """The files behind a reading, from the oldest, with the drop that each gave and their merger.

    `records` keeps those that hold more than their drop does: other places, or finer groups.
    """

    drops: list[Drop]
    records: dict[str, FileRecords]
    merged: Merged
    series: pd.DataFrame
    wanted: Wanted
    options: ReadOptions
    planners: dict[str, Planner]

    @property
    def faults(self) -> dict[tuple[str, str], Sentence]:
        return {about: why for drop in self.drops for about, why in drop.faults.items()}

    @property
    def hold_others(self) -> bool:
        """Whether some file has more than one series."""
        return any(len((own.everywhere or own.sides[0]).units) > 1 for own in self.records.values())

    @cached_property
    def breakdown(self) -> Breakdown:
        """Raises `InputError` if only the places that were picked can be read."""
        drops, merged, series, unsaid = self.drops, self.merged, self.series, Findings()
        if not all(drop.outline for drop in drops):
            drops = [
                drop if drop.outline else self.records[drop.name].break_down(self.wanted, unsaid)
                for drop in drops
            ]
        drops = self._in_pieces(drops) or drops
        if drops is not self.drops:
            merged = merge(drops, _only(self.wanted), unsaid)
            series = _series(merged, unsaid)
        return breakdown_of(drops, _versions(merged, series), self.options)

    def _in_pieces(self, drops: list[Drop]) -> list[Drop]:
        """The drops with nothing added up, if a sum lacks a part and all are split alike."""
        counts = [own for drop in drops for own in drop.counts.values()]
        if len(self.records) < len(drops) or not any(own.lacks_parts for own in counts):
            return []
        try:
            pieces = [self.records[d.name].break_down(self.wanted, Findings(), True) for d in drops]
        except InputError:
            return []
        places = sorted((set(drop.places) for drop in pieces), key=len)
        return pieces if all(own <= places[-1] for own in places) else []

    @cached_property
    def as_reported(self) -> Dataset:
        """The dataset with no estimates, and with remainders if no place was picked."""
        found = replace(self.breakdown, shows_all=not self.breakdown.picked)
        if found.versions.empty:
            advice = advise_if(("they are how many there are at a time", advise("unit", "stock")))
            raise InputError(
                f"it has no new counts to keep by level or group. {advice}", self.drops[-1].path
            )
        present = set(found.versions["quantity"]) - {DENOMINATOR} or {DENOMINATOR}
        return found.dataset(min(present, key=EVENTS.index), estimate=False)

    @cached_property
    def reported_versions(self) -> pd.DataFrame:
        return versions_table(self.as_reported)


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
    by_path = {path: by_path.get(path, ReadOptions()) for path in files}
    shared = _shared_options(by_path)
    is_broken_down = bool(shared.levels or shared.by)
    drops, kept, planners = [], dict[str, FileRecords](), dict[str, Planner]()

    def read_one(path: Path, findings: Findings, own: ReadOptions) -> tuple[FileRecords, Drop]:
        records = read_file(path, wanted, own, findings)
        add_up = records.break_down if own.levels or own.by else records.aggregate
        return records, add_up(wanted, findings)

    for path, name in zip(files, _short_names(files), strict=True):
        attempt = partial(read_one, path)
        records, drop = with_sound_offers(attempt, path, findings.about(name), by_path[path])
        planners[name] = records.planner
        shared = replace(shared, out_of=shared.out_of or records.options.out_of)
        if drop.last_day:
            drops.append(drop)
            is_summed = len(records.sides[0].units) > len(drop.places)
            kept |= {name: records} if is_summed or not drop.outline else {}
    found = {
        n for d in drops for n in (d.outline.picked if is_broken_down and d.outline else d.places)
    }
    for name in (name for name in wanted if name not in found):
        everywhere = read_file(files[0], {}, by_path[files[0]], Findings()).aggregate(
            {}, Findings()
        )
        raise unknown_place(name, everywhere.places, files[0])
    merged = merge(drops, _only(wanted), findings)
    Checker(merged, findings).check()
    for drop in drops:
        if drop.last_day > dt.date.today().toordinal() + _FURTHEST_AHEAD:
            findings.about(drop.name).add("warning.future", last=iso(drop.last_day))
    series = _series(merged, findings)
    drops.sort(key=lambda drop: merged.files.index(drop.name))
    read = ReadFiles(drops, kept, merged, series, wanted, shared, planners)
    whole, country = (agreed(drop.whole for drop in drops), agreed(d.country for d in drops))
    # Files of one place each are each their own whole, and have none together.
    has_parts = any(len(drop.places) > 1 for drop in drops) or len(merged.places) == 1
    whole, labels = whole if has_parts and whole in merged.places else None, tuple[str, ...]()
    if is_broken_down:
        dataset, labels = read.as_reported, ("parent", *shared.by)
        whole = dataset.whole if dataset.whole in dataset.shown else None
        _list_gaps(dataset, findings)
        _list_stopped(dataset, findings)
        versions = read.reported_versions
        series = tidy_table(versions, [*labels, *{"unit"} & set(versions)])
    about = merged.newest, whole, country, merged, tuple(_short_names(files)), labels, read
    if len(units := {merged.units.get(quantity) for quantity in merged.totals} - {None}) == 1:
        series = (
            series.assign(unit=units.pop()) if len(merged.units) == len(merged.totals) else series
        )
    return Reading(series, findings.table(), *about, tuple(d.receipt for d in drops if d.receipt))


def _only(wanted: Wanted) -> str | None:
    return next(iter(wanted)) if len(wanted) == 1 else None


def _shared_options(by_path: Mapping[Path, ReadOptions]) -> ReadOptions:
    """The last file's options. Files may head their columns differently, but must split alike."""
    *_, (last, shared) = by_path.items()
    for path, own in by_path.items():
        if any(len(getattr(own, name)) != len(getattr(shared, name)) for name in ("levels", "by")):
            raise InputError(f"its `levels` and `by` must match those of {last.name}.", path)
    return shared


def _list_gaps(dataset: Dataset, findings: Findings) -> None:
    for key, series in dataset.series.items():
        if key.place in dataset.shown and (gaps := series.open_gaps):
            about: dict[str, Any] = {"quantity": key.quantity, "count": len(gaps)}
            findings.add(
                "warning.partial.new", place=key.place, day=gaps[0].date.toordinal(), **about
            )


def _list_stopped(dataset: Dataset, findings: Findings) -> None:
    """Warn of each place so long silent that its parent's total goes on without it."""
    for key, series in dataset.series.items():
        parent = dataset.places[key.place].parent
        total = dataset.series.get(key._replace(place=parent)) if parent else None
        if total is None or not (len(total.dates) and np.nansum(series.values) > 0):
            continue
        last, end = (each.dates.max().item().toordinal() for each in (series, total))
        if end - last > max(LONGEST_WAIT, 2 * series.days.max()):
            about: dict[str, Any] = {"part": key.place, "quantity": key.quantity, "last": iso(last)}
            findings.add("warning.stopped", place=total.place, day=last + LONGEST_WAIT + 1, **about)


def _versions(merged: Merged, series: pd.DataFrame) -> pd.DataFrame:
    """The versions table of the places in the tidy `series`."""
    layers = merged.layers
    versions = {q: versions_of(layers[q]) for q in EVENTS if q in layers}
    table = _table(merged, versions, series["place"].unique())
    table = table.assign(as_of=as_dates(table["line"].to_numpy()))[VERSION_COLUMNS]
    table = _with_units(with_earlier(table, series), merged)
    return table.assign(dated_by=merged.dated_by) if merged.dated_by else table


def _with_units(table: pd.DataFrame, merged: Merged) -> pd.DataFrame:
    """Add the column `unit`, unless all are counts."""
    return (
        table.assign(unit=table["quantity"].map(merged.units).fillna("count"))
        if merged.units
        else table
    )


def _table(merged: Merged, quantities: dict[str, FlatSeries], kept: Iterable[str]) -> pd.DataFrame:
    places = pd.Series(merged.places)
    is_kept = places.isin(kept).to_numpy()
    tables = []
    for quantity, flat in sorted((quantities or {EVENTS[0]: NOTHING}).items()):
        own = flat[is_kept[flat.place]]
        periods = {"date": as_dates(own.day), "days": own.lengths.astype(np.int64)}
        about = {"place": places.array.take(own.place), "quantity": quantity}
        rows = {"value": own.value, "line": own.line.astype(np.int64), "order": own.place}
        tables.append(pd.DataFrame(about | periods | rows))
    return pd.concat(tables).sort_values("order", kind="stable", ignore_index=True)


def unknown_place(name: str, present: list[str], path: Path | str) -> InputError:
    near = nearest(name, present)
    advice = "The nearest names are" if near else "Its places include"
    return InputError(f"there is no place {name!r}. {advice} {listing(near or present)}.", path)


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
    for place in np.flatnonzero((last_key < 0) & ~np.isin(merged.places, list(merged.faulty))):
        findings.add("warning.empty_place", place=merged.places[place])
    quantity, main = next(iter(merged.totals.items()))
    last_of_main = _last_known(main, len(merged.places))[main.place]
    for row, count in first_of_each(main.place, (main.key > last_of_main) & (last_of_main >= 0)):
        merged.add_finding(findings, "warning.unfilled", main, row, quantity=quantity, count=count)
    if (is_later := rows.key > last_key[rows.place]).any():
        rows = rows[~is_later]
    places = pd.Series(merged.places).array.take(rows.place)
    values = merged.totals | {q: counts_in(merged.layers[q]) for q in merged.units}
    counts = {q: values.get(q, NOTHING).at(rows.key) for q in tidy_quantities(values)}
    return pd.DataFrame({"place": places, "date": as_dates(rows.day), **counts}, copy=False)


def _last_known(flat: FlatSeries, places: int) -> np.ndarray:
    """The key of each place's last known value, or -1."""
    known, last_key = flat.known(), np.full(places, -1)
    last = known[ends(known.place)]
    last_key[last.place] = last.key
    return last_key
