"""What the commands share: their common arguments, reading their files, and printing."""

from __future__ import annotations

import argparse
import datetime as dt
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from episur import api
from episur.api.datasets import Options
from episur.config.checks import DOTTED, ask_about_dot
from episur.core.dates import parse_date
from episur.core.errors import InputError
from episur.core.parallel import all_cores
from episur.data.quantities import EVENTS
from episur.ingest.options import ReadOptions

if TYPE_CHECKING:
    from episur.analyses.result import ResultSet
    from episur.data.dataset import Dataset
    from episur.ingest.drops import Reading

_MOST_LINES = 25


@dataclass(frozen=True)
class Command:
    """One command of `episur`. `run` may return an exit status."""

    name: str
    purpose: str
    examples: Sequence[str]
    add_arguments: Callable[[ArgumentParser], None]
    run: Callable[[Namespace], int | None]


def add_input(parser: ArgumentParser, kind: str, output: str, default: Path | None = None) -> None:
    """Add the options for reading files, and `--out`, which is required if it has no `default`."""
    parser.add_argument(
        "--out",
        required=default is None,
        default=default,
        type=Path,
        metavar=kind,
        help=output if default is None else f"{output}; default: {default}",
    )
    add_reading(parser)


def add_reading(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--place",
        action="append",
        default=[],
        metavar="NAME",
        help="picks from a file of many places, and names the place of a file that has none",
    )
    ReadOptions.add_arguments(parser)


def add_files(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", type=Path, metavar="FILE", help="one file, or its successive versions"
    )


def add_cores(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--cores", "--workers", type=int, metavar="N", help="how many to use; default: all"
    )


def run_options(arguments: Namespace) -> Options:
    """Those of the options of every analysis that are not about reading."""
    cores = all_cores() if arguments.cores is None else arguments.cores
    return {"cores": cores, "keep_going": arguments.keep_going}


def add_target(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--target",
        choices=EVENTS,
        metavar="QUANTITY",
        help=f"one of {', '.join(EVENTS)}; default: cases, or the file's only quantity",
    )


def add_population(parser: argparse.ArgumentParser) -> None:
    either = parser.add_mutually_exclusive_group()
    either.add_argument(
        "--population", type=_people, metavar="N", help="default: the place's in the config, if any"
    )
    either.add_argument("--populations", type=Path, metavar="FILE", help="a table of them by place")


def _people(written: str) -> float:
    if DOTTED.fullmatch(written):
        raise argparse.ArgumentTypeError(f"it {ask_about_dot(written)}")
    try:
        return float(written)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{written!r} is not a number.") from None


def add_dates(parser: argparse.ArgumentParser, purpose: str, required: bool) -> None:
    for flag, name, which in (("--from", "start", "first"), ("--to", "end", "last")):
        meaning = f"the {which} date {purpose}"
        parser.add_argument(
            flag, dest=name, type=date_argument, required=required, metavar="DATE", help=meaning
        )


def add_as_of(parser: ArgumentParser, repeatable: bool = False) -> None:
    parser.add_argument(
        "--as-of",
        action="append" if repeatable else "store",
        type=date_argument,
        metavar="DATE",
        help="use only what was known on this day" + "; repeat it for several" * repeatable,
    )


def date_argument(text: str) -> dt.date:
    try:
        return parse_date(text)
    except InputError as error:
        raise argparse.ArgumentTypeError(error.cause) from None


def read_input(
    arguments: Namespace, outputs: Iterable[Path], count_warnings: bool = True
) -> Reading:
    """Read the command's files, once it is sure that no output would take the place of one."""
    inputs = [*arguments.files, *filter(None, [vars(arguments).get("populations")])]
    inputs += [Path(arguments.plan)] if arguments.plan else []
    for output in outputs:
        if output.is_dir():
            raise InputError("this is a folder. Give --out the name of a file.", output)
        if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
            raise InputError("this input would be overwritten. Give another --out.", output)
    options = asdict(ReadOptions.from_arguments(arguments))
    reading = api.read(*arguments.files, place=arguments.place, **options)
    if count_warnings and (count := (reading.findings["severity"] == "warning").sum()):
        warn([f"warnings on the data: {count:,}. `episur ingest` lists them."])
    return reading


def populations_of(arguments: Namespace, dataset: Dataset) -> dict[str, float]:
    """Those that the command was given, or else those that config knows."""
    if arguments.population is not None:
        if len(dataset.shown) > 1:
            raise InputError("--population is for one place. Use --place, or --populations FILE.")
        return dict.fromkeys(dataset.shown, arguments.population)
    if arguments.populations:
        from episur.ingest.populations import read_populations

        return dict(read_populations(arguments.populations, list(dataset.places)))
    from episur.pipeline.config import configured_populations

    found = configured_populations(dataset)
    shown = (place for place in found if place in dataset.shown)
    warn(f"{place}: population {found[place]:,}, from the config." for place in shown)
    return dict(found)


def warn_of_failures(results: ResultSet[Any]) -> None:
    """Say why each series that has no result has none, and what the dataset lacks."""
    from episur.ingest.findings import say_finding

    warn(say_finding(each, "en") for each in results.dataset.findings)
    faults = results.dataset.faults
    warn(
        f"{key.label}: {say_finding(faults[key], 'en') if key in faults else why.cause}"
        for key, why in results.failures.items()
    )


def print_some(lines: Sequence[str], rest: str) -> None:
    for line in lines[:_MOST_LINES]:
        print(line)
    if len(lines) > _MOST_LINES:
        print(f"... and {len(lines) - _MOST_LINES:,} more {rest}.")


def warn(notes: Iterable[str]) -> None:
    for note in notes:
        print(f"episur: {note}", file=sys.stderr)
