"""Settings that say how to read a file, where the file itself does not."""

import argparse
import codecs
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self, cast

from episur.config.checks import SettingError, build, check, suggest
from episur.config.fields import setting, settings_of
from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.data.quantities import EVENTS, QUANTITIES
from episur.ingest.advice import flag

DATE_ROLES = ("date", "start", "year", "month", "day", "week", "as_of", "report_date")
COUNT_ROLES = ("value", *QUANTITIES, *(f"new_{name}" for name in EVENTS))
ROLES = (*DATE_ROLES, "death_date", "admission_date", "place", "measure", *COUNT_ROLES)
_TABLE_COLUMNS = {"place", "parent", "date", "asof", "days", "value", "quantity", "unit"}
EVERY_VALUE, BLANK = "*", "blank"


@dataclass(frozen=True)
class ReadOptions:
    """How to read one file. Whatever is left unset is worked out from the file."""

    columns: Mapping[str, str] = setting(
        f"The header of the column that has each role: {', '.join(ROLES)}.", factory=dict
    )
    counts: str | None = setting(
        "Whether counts are running totals, or new in each row's day, week or month.",
        None,
        choices=("cumulative", "daily"),
    )
    quantity: str | None = setting(
        "What a table counts, if no header says.", None, choices=tuple(QUANTITIES)
    )
    pick: str | None = setting(
        "The file's own name for the place; `total` is all its places together.", None
    )
    places_across: bool = setting("Each column of counts is a place.", False)
    date_order: str | None = setting(
        "How to read a date such as 03/04/20.",
        None,
        choices=("day-first", "month-first", "year-first"),
    )
    year: int | None = setting(
        "The year of the first date or week, if they have none.", None, minimum=1900, maximum=2199
    )
    decimal: str | None = setting(
        "The decimal mark; the other groups thousands.", None, choices=(".", ",")
    )
    separator: str | None = setting("The character between cells, or `tab`.", None)
    encoding: str | None = setting("The text encoding, such as cp1252.", None)
    sheet: str | None = setting("The name of the workbook's sheet, or the archive's file.", None)
    conflict: str | None = setting(
        "Which side of merge-conflict markers to use.", None, choices=("first", "second")
    )
    repeated: str | None = setting(
        "What to do with rows of one place and date.", None, choices=("last", "sum")
    )
    trust: bool = setting(
        "Accept a file that seems to be of another place or quantity, or has a stray date.", False
    )
    where: Mapping[str, str | tuple[str, ...]] = setting(
        "Keep only the rows with this value, or one of these, under each header; `*` is any.",
        factory=dict,
    )
    weeks: str | None = setting(
        "Whether numbered weeks run from Sunday to Saturday, or are ISO weeks.",
        None,
        choices=("epidemiological", "iso"),
    )
    total: str | None = setting(
        "The label of rows that add up the others; `blank` is no label.", None
    )
    part: str | None = setting(
        "The label of rows that look like a total, but are a part; `*` is any.", None
    )
    whole: bool = setting("Keep the whole as a place, beside its parts.", False)
    line_list: bool | None = setting("Whether each row is one case.", None)
    levels: tuple[str, ...] = setting(
        "The columns of places, widest first. Every level is reported, and the whole.",
        (),
        unique=True,
    )
    by: tuple[str, ...] = setting(
        "A column of groups, such as ages, to keep apart beside their sum, `all`.", (), unique=True
    )
    unit: str | None = setting(
        "What the values are, if their header does not say.",
        None,
        choices=("count", "rate", "percent", "stock"),
    )
    out_of: str | None = setting(
        "The column of which the values are a share. They are reported in percent.", None
    )
    keep_going: bool = setting("A bad cell costs only its own series and the totals above.", False)
    plan: str | None = setting(
        "The path of a plan that `episur inspect` saved. Read as it says, and guess nothing.", None
    )

    def __post_init__(self) -> None:
        check(self)
        if self.levels and "place" in self.columns:
            raise SettingError(("levels",), "names the columns of places, so leave `place` out.")
        if taken := {squash(header) for header in self.by} & _TABLE_COLUMNS:
            raise SettingError(("by",), f"cannot be {min(taken)!r}, a column of every table.")
        if both := set(self.levels) & set(self.by):
            raise SettingError(("by",), f"names {min(both)!r}, which is one of the `levels`.")
        if self.out_of is not None and self.unit not in (None, "percent"):
            raise SettingError(("unit",), f"is {self.unit}, but `out_of` gives a percentage.")
        if self.counts == "cumulative" and self.unit not in (None, "count") and not self.out_of:
            raise SettingError(("counts",), f"cannot be cumulative if the unit is {self.unit}.")
        for role in self.columns:
            if role not in ROLES:
                raise SettingError(("columns", role), f"is not a role. {suggest(role, ROLES)}")
        if self.separator not in (None, "tab") and (
            len(str(self.separator)) != 1 or self.separator in ('"', "\n", "\r")
        ):
            fault = f"is {self.separator!r}. Give one character, or `tab`."
            raise SettingError(("separator",), fault)
        if self.encoding is not None:
            try:
                "".encode(codecs.lookup(self.encoding).name)
            except LookupError:
                fault = f"is {self.encoding!r}, which is not known."
                raise SettingError(("encoding",), fault) from None

    @property
    def headers(self) -> list[tuple[str, str]]:
        """Each header that a setting names, after that setting or its role."""
        lists = {"where": self.where, "levels": self.levels, "by": self.by}
        named = [(name, header) for name, headers in lists.items() for header in headers]
        return [*self.columns.items(), *named, *[("out_of", self.out_of or "")] * bool(self.out_of)]

    @classmethod
    def from_config(cls, mapping: Mapping[str, object] | None) -> Self:
        """From config or keywords, in which `None` leaves a setting unset."""
        return build(cls, {key: each for key, each in (mapping or {}).items() if each is not None})

    @classmethod
    def add_arguments(cls, parser: argparse.ArgumentParser) -> None:
        group = parser.add_argument_group(
            "reading the file (most are needed only when a message asks)"
        )
        for each in _SETTINGS:
            name, meaning = flag(each.name), each.meaning
            if form := _PAIRS.get(each.name):
                meaning += " Can be repeated."
                group.add_argument(name, action="append", default=[], metavar=form, help=meaning)
            elif each.name == "levels":
                group.add_argument(name, default="", metavar="HEADER,HEADER", help=meaning)
            elif each.name == "by":
                meaning += " Can be repeated."
                group.add_argument(
                    name, action="append", default=[], metavar="HEADER", help=meaning
                )
            elif each.name == "plan":
                group.add_argument(name, metavar="FILE", help=meaning)
            elif each.kind is bool:
                group.add_argument(name, action="store_true", help=meaning)
            elif each.kind == bool | None:
                group.add_argument(name, action=argparse.BooleanOptionalAction, help=meaning)
            else:
                kind = int if each.kind == int | None else str
                choices = each.limits.choices or None
                group.add_argument(name, type=kind, choices=choices, help=meaning)

    @classmethod
    def from_arguments(cls, namespace: argparse.Namespace) -> Self:
        where: dict[str, tuple[str, ...]] = {}
        for header, value in _split("where", namespace.where):
            where[header] = (*where.get(header, ()), value)
        plain = [each.name for each in _SETTINGS if each.name not in (*_PAIRS, "levels", "by")]
        return cls(
            columns=dict(_split("columns", namespace.column)),
            where=where,
            levels=tuple(filter(None, map(str.strip, namespace.levels.split(",")))),
            by=tuple(namespace.by),
            **{name: getattr(namespace, name) for name in plain},
        )


_SETTINGS = settings_of(cast(type, ReadOptions))
_PAIRS = {"columns": "ROLE=HEADER", "where": "HEADER=VALUE"}


def _split(name: str, pairs: list[str]) -> list[tuple[str, str]]:
    for pair in pairs:
        if "=" not in pair:
            raise InputError(f"{flag(name)} {pair} should be {_PAIRS[name]}.")
    return [(key, value) for key, _, value in (pair.partition("=") for pair in pairs)]
