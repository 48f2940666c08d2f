"""What an analysis gives: a result for each series, and the set of them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from html import escape
from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar

import pandas as pd

from episur.analyses.analysis import Analysis
from episur.analyses.storage import stored_fields
from episur.config.records import load_record
from episur.core.errors import InputError, NotEnoughData
from episur.core.outputs import write_json
from episur.core.text import Sentence
from episur.data.dataset import Dataset
from episur.data.keys import ALL, Key
from episur.data.series import Series

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Lists the series of a folder that holds many, and says why any of them has no result.
INDEX = "series.json"
# By name, since pages import analyses, and no result depends on how it is drawn.
_PLOT = "episur.pages.charts.results:plot"
_ROWS_SHOWN = 10


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """One analysis' answer for one series. A subclass' fields are its tables, summary and notes.

    Each is kept in a file named after it, unless its metadata are those of `kept_in`.
    """

    def __init_subclass__(cls) -> None:
        # `dataclass` would otherwise give the subclass a repr that prints each of its tables.
        cls.__repr__ = cls.__repr__  # type: ignore[method-assign]

    def __repr__(self) -> str:
        return f"<{type(self).__name__} with {', '.join(each.name for each in fields(self))}>"

    def _repr_html_(self) -> str:
        return _as_html(self, getattr(self, "table", pd.DataFrame()))

    def plot(self, language: str = "en", series: Series | None = None) -> "Figure":
        """Its chart as a Matplotlib figure. With none of its own, its `table` is drawn by `date`.

        `series` is what it was made from, and gives the figure a title and a unit. Without it, the
        values are labelled as counts.
        """
        figure: Figure = resolve_name(_PLOT)(self, language, series)
        return figure

    def save(self, folder: Path, analysis: str) -> None:
        for each in stored_fields(type(self), analysis):
            each.write(getattr(self, each.name), folder)

    @classmethod
    def load(cls, folder: Path, analysis: str) -> Self:
        return cls(**{each.name: each.read(folder) for each in stored_fields(cls, analysis)})


@dataclass(frozen=True)
class Refusal:
    """Why a series has no result: in English, and as a sentence of the catalogue that gave it."""

    cause: str
    reason: Sentence

    def error(self) -> NotEnoughData:
        return NotEnoughData(self.cause, self.reason)


@dataclass(frozen=True)
class _Listed:
    place: str
    groups: tuple[tuple[str, str], ...]
    quantity: str
    refusal: Refusal | None

    @property
    def key(self) -> Key:
        return Key(self.place, self.groups, self.quantity)


R = TypeVar("R", bound=Result)


@dataclass(frozen=True, eq=False, repr=False)
class ResultSet(Generic[R]):
    """One analysis' results for a dataset.

    entries: each series' key and result, in order. A series has one for each day asked for.
    failures: why each other series has none.
    """

    analysis: Analysis
    dataset: Dataset
    entries: Sequence[tuple[Key, R]]
    failures: Mapping[Key, Refusal] = field(default_factory=dict)

    @classmethod
    def joining(cls, sets: Sequence["ResultSet[R]"]) -> Self:
        """The results of other series, or of later days, as one set."""
        entries = sorted((entry for each in sets for entry in each.entries), key=lambda e: e[0])
        failures = {key: why for each in sets for key, why in each.failures.items()}
        return cls(sets[-1].analysis, sets[-1].dataset, entries, dict(sorted(failures.items())))

    @cached_property
    def by_key(self) -> dict[Key, R]:
        return dict(self.entries)

    def __contains__(self, key: Key) -> bool:
        """Whether the series was analysed, even if in vain."""
        return key in self.by_key or key in self.failures

    def __getitem__(self, key: Key) -> R:
        """The series' result. Raises `NotEnoughData` if it has none."""
        if key in self.failures:
            raise self.failures[key].error()
        return self.by_key[key]

    def __repr__(self) -> str:
        failed = f", and none for {len(self.failures)}" if self.failures else ""
        return f"<{self.analysis.name}: results for {len(self.by_key)} series{failed}>"

    def _repr_html_(self) -> str:
        has_table = all(hasattr(result, "table") for _, result in self.entries)
        return _as_html(self, self.table if has_table else pd.DataFrame())

    def plot(self, place: str | None = None, language: str = "en", **groups: str) -> "Figure":
        """One series' chart as a Matplotlib figure, as in `plot("Salta", age_group="0-4")`.

        By default it is that of the whole, or else of the first place, with all groups together.

        Raises:
            InputError: if there is no such place or group.
            NotEnoughData: if the series has no result.
        """
        keys = [*self.by_key, *self.failures]
        matching = [
            key
            for key in keys
            if place in (None, key.place) and groups.items() <= dict(key.groups).items()
        ]
        if not matching:
            labels = ", ".join(key.label for key in keys[:_ROWS_SHOWN])
            raise InputError(
                f"There is no such series to plot. Those with results start: {labels}."
            )
        key = max(
            matching,
            key=lambda each: (
                each.place == self.dataset.whole,
                sum(group == ALL for _, group in each.groups),
            ),
        )
        return self[key].plot(language, self.dataset.series[key])

    def only(self, keys: Iterable[Key]) -> Self:
        kept = set(keys)
        entries = [entry for entry in self.entries if entry[0] in kept]
        failures = {key: why for key, why in self.failures.items() if key in kept}
        return replace(self, entries=entries, failures=failures)

    @cached_property
    def table(self) -> pd.DataFrame:
        """Every series' rows of the analysis' main table."""
        return self.stacked("table")

    def stacked(self, name: str) -> pd.DataFrame:
        """One of the results' tables for all the series, with columns that tell them apart."""
        tables = [(key, getattr(result, name)) for key, result in self.entries]
        filled = [(key, table) for key, table in tables if len(table)] or tables[:1]
        labelled = [self.labelled(key, table) for key, table in filled]
        return pd.concat(labelled, ignore_index=True) if labelled else pd.DataFrame({"place": []})

    def labelled(self, key: Key, table: pd.DataFrame) -> pd.DataFrame:
        """A series' table with its place, and after that its parent and groups, if it has any."""
        table, place = table.copy(deep=False), _place_column(table)
        if place not in table:
            table.insert(0, place, key.place)
        parent = {"parent": self.dataset.places[key.place].parent} if self.dataset.levels else {}
        after = list(table.columns).index(place) + 1
        for name, label in reversed({**parent, **dict(key.groups)}.items()):
            if name not in table:
                table.insert(after, name, label)
            elif name != "parent" and (table[name] != label).any():
                raise InputError(f"Results have a column `{name}` of their own. Rename the file's.")
        return table

    def save(self, folder: Path | str) -> None:
        """Write one table of each kind for all the series, and a list of each other field."""
        for each in stored_fields(self.analysis.result_class, self.analysis.name):
            values = [getattr(result, each.name) for _, result in self.entries]
            each.write(self.stacked(each.name) if each.is_table else values, Path(folder))
        listed = [_Listed(*key, None) for key, _ in self.entries]
        listed += [_Listed(*key, why) for key, why in self.failures.items()]
        write_json(listed, Path(folder, INDEX))

    @classmethod
    def load(cls, analysis: Analysis, dataset: Dataset, folder: Path | str) -> Self:
        """What `save` wrote."""
        listed = load_record(list[_Listed], Path(folder, INDEX))
        keys = [each.key for each in listed if each.refusal is None]
        values: dict[str, Any] = {}
        for each in stored_fields(analysis.result_class, analysis.name):
            found = each.read(Path(folder), list[each.kind], dataset.by)  # type: ignore[name-defined]
            values[each.name] = _split(found, keys) if each.is_table else found
        entries: list[Any] = [
            (key, analysis.result_class(**{name: each[row] for name, each in values.items()}))
            for row, key in enumerate(keys)
        ]
        failures = {each.key: each.refusal for each in listed if each.refusal}
        return cls(analysis, dataset, entries, failures)

    def save_apart(self, folders: Mapping[str, Path]) -> list[Path]:
        """Write each place's result, or why it has none, in its folder. Returns the files."""
        name, written = self.analysis.name, []
        for key in (*self.by_key, *self.failures):
            folder = folders[key.place] / self.analysis.folder
            files = [folder / each.file for each in stored_fields(self.analysis.result_class, name)]
            refusal = [_refusal_file(self.analysis, folders[key.place])]
            if key in self.failures:
                write_json(self.failures[key], refusal[0])
            else:
                self[key].save(folder, name)
            written += refusal if key in self.failures else files
            for outdated in files if key in self.failures else refusal:
                outdated.unlink(missing_ok=True)
        return written

    @classmethod
    def load_apart(cls, analysis: Analysis, dataset: Dataset, folders: Mapping[str, Path]) -> Self:
        """What `save_apart` wrote."""
        entries: list[Any] = []
        failures = {}
        for key in (key for key in dataset.reported if key.place in folders):
            if (path := _refusal_file(analysis, folders[key.place])).is_file():
                failures[key] = load_record(Refusal, path)
            else:
                folder = folders[key.place] / analysis.folder
                entries.append((key, analysis.result_class.load(folder, analysis.name)))
        return cls(analysis, dataset, entries, failures)


def _as_html(result: object, table: pd.DataFrame) -> str:
    rows = table.to_html(index=False, max_rows=_ROWS_SHOWN, show_dimensions=True, na_rep="")
    return f"<p>{escape(repr(result))}</p>{rows if len(table) else ''}"


def _place_column(table: pd.DataFrame) -> str:
    """The forecast hubs' tables have their own name for it."""
    return "location" if "location" in table else "place"


def _refusal_file(analysis: Analysis, folder: Path) -> Path:
    return folder / analysis.folder / f"{analysis.name}.refusal.json"


def _split(table: pd.DataFrame, keys: Sequence[Key]) -> list[pd.DataFrame]:
    """Each series' rows of a stacked table."""
    if table.empty:
        return [table] * len(keys)
    columns = [_place_column(table), *dict(keys[0].groups)]
    rows = {labels: own.reset_index(drop=True) for labels, own in table.groupby(columns)}
    return [rows.get((key.place, *dict(key.groups).values()), table[:0]) for key in keys]
