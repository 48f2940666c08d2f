"""`episur follow-up`: a paper's method on any place and dates."""

import datetime as dt
from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from dataclasses import is_dataclass
from functools import partial
from pathlib import Path
from typing import Any, get_args, get_origin

from episur import api
from episur.analyses.follow_ups import METHODS, load_method
from episur.commands.common import (
    Command,
    add_as_of,
    add_cores,
    add_dates,
    add_files,
    add_input,
    add_population,
    date_argument,
    populations_of,
    print_some,
    read_input,
    run_options,
    warn,
)
from episur.config.checks import is_mapping
from episur.config.fields import Setting, alternatives, settings_of
from episur.core.errors import InputError
from episur.core.text import LANGUAGES
from episur.pages.figure_settings import FigureSettings

_SIDE_TABLES = {
    "quarantine": "siru: a table of the people under quarantine, by date",
    "positive-tests": "exponentials: a table of cumulative positive tests, by date",
}


def _settings() -> dict[str, dict[str, Setting]]:
    """The settings that have a flag, by their key and then by the method that has them."""
    classes = {method: load_method(method).settings for method in METHODS}
    found: dict[str, dict[str, Setting]] = {}
    for owner, cls in {**classes, "figures": FigureSettings}.items():
        for each in settings_of(cls):
            kind = alternatives(each.kind)[0][0]
            if each.key not in ("from", "to") and not (is_dataclass(kind) or is_mapping(kind)):
                found.setdefault(each.key, {})[owner] = each
    return found


def _flag(key: str) -> str:
    return "--" + key.replace("_", "-")


def _how_to_parse(kind: Any) -> dict[str, Any]:
    kind = alternatives(kind)[0][0]
    if kind is bool:
        return {"action": BooleanOptionalAction}
    if get_origin(kind) in (tuple, list):
        return {"nargs": "*", **_how_to_parse(get_args(kind)[0])}
    known = {dt.date: (date_argument, "DATE"), int: (int, "N"), float: (float, "X")}
    return dict(zip(("type", "metavar"), known.get(kind, (str, "WORD")), strict=True))


def _add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("method", choices=METHODS, help="the paper's method")
    add_files(parser)
    add_input(parser, "DIR", "the folder for figures/, tables/ and numbers.tex")
    add_dates(parser, "to fit", required=False)
    for add in (add_population, add_as_of, add_cores):
        add(parser)
    parser.add_argument("--name", help="starts the macros and labels; default: place and method")
    parser.add_argument("--language", choices=LANGUAGES, default=LANGUAGES[0], help="default: en")
    group = parser.add_argument_group("the methods' settings, and the figures'")
    for key, owners in _settings().items():
        meaning = " ".join(f"{owner}: {each.meaning}" for owner, each in owners.items())
        parsing = _how_to_parse(next(iter(owners.values())).kind)
        group.add_argument(
            _flag(key), dest=f"set_{key}", help=meaning.replace("%", "%%"), **parsing
        )
    for name, meaning in _SIDE_TABLES.items():
        group.add_argument(_flag(name), dest=name, type=Path, metavar="FILE", help=meaning)


def _run(arguments: Namespace) -> None:
    given, out = vars(arguments), arguments.out
    settings = {}
    for key, owners in _settings().items():
        if (value := given[f"set_{key}"]) is not None:
            if not owners.keys() & {arguments.method, "figures"}:
                methods = " and ".join(owners)
                raise InputError(f"{_flag(key)} is for {methods}, not for {arguments.method}.")
            settings[key] = value
    if out.is_file():
        raise InputError("this is a file. Give --out the name of a folder.", out)
    side_tables = {name: given[name] for name in _SIDE_TABLES if given[name]}
    for path in [*arguments.files, *side_tables.values()]:
        if path.resolve().parent in (out.resolve() / "tables", out.resolve() / "figures"):
            raise InputError("this input could be overwritten. Give another --out.", path)
    made = api.follow_up(
        arguments.method,
        read_input(arguments, []),
        out,
        population=partial(populations_of, arguments),
        side_tables=side_tables,
        **{name: given[name] for name in ("start", "end", "as_of", "name", "language")},
        **settings,
        **run_options(arguments),
    )
    if len(made) == 1:
        print_some([made[0].title, *made[0].notes], "notes in follow-up.json")
    warn(f"{each.place}: {warning}" for each in made for warning in each.warnings)
    columns = ["place", "variant", "meda", "rmse"]
    lines = made.errors[columns].to_string(index=False, float_format="{:,.1f}".format)
    print_some(lines.splitlines(), "in tables/errors.csv")
    print(f"Wrote figures/, tables/ and numbers.tex in {out}.")


FOLLOW_UP = Command(
    "follow-up",
    "apply a paper's method to any place and dates, with its figures and tables",
    [
        "episur follow-up siru demo/data/raw/uruguay/uruguay.csv --population 3473727 --out siru",
        "episur follow-up beta demo/data/raw/chile/chile.csv --population 19458310 --out beta",
    ],
    _add_arguments,
    _run,
)
