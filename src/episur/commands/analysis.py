"""The command of an analysis that has none of its own."""

from __future__ import annotations

from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args, get_origin

from episur.analyses.analysis import Analysis
from episur.api.analyses import analyse
from episur.commands.common import (
    Command,
    add_as_of,
    add_cores,
    add_files,
    add_input,
    add_population,
    add_target,
    populations_of,
    read_input,
    run_options,
    warn_of_failures,
)
from episur.commands.disease import add_country, add_disease
from episur.config.fields import alternatives, settings_of
from episur.core.outputs import write_csv

if TYPE_CHECKING:
    from episur.analyses.result import ResultSet

Report = Callable[["ResultSet[Any]"], None]
_SHARED = ("target", "as_of", "disease", "generation_time", "country")


def command_for(analysis: Analysis, report: Report | None = None) -> Command:
    """It writes the analysis' main table, and has a flag for each of its settings.

    `report` prints what the results say beyond that table.
    """
    example = f"episur {analysis.name} demo/data/examples/dengue.csv --out {analysis.name}.csv"
    arguments, run = partial(_add_arguments, analysis), partial(_run, analysis, report)
    return Command(analysis.name, analysis.purpose, [example], arguments, run)


def save_all(results: ResultSet[Any], folder: Path) -> None:
    """Write one table of each kind for all the series."""
    results.save(folder)
    warn_of_failures(results)
    print(f"Wrote the results of {len(results.entries):,} series in {folder}.")


def _add_arguments(analysis: Analysis, parser: ArgumentParser) -> None:
    add_files(parser)
    add_input(parser, "CSV", "the table to write")
    for add in (add_target, add_disease, add_country, add_population, add_as_of, add_cores):
        add(parser)
    for each in settings_of(analysis.settings):
        flag, kind = "--" + each.key.replace("_", "-"), alternatives(each.kind)[0][0]
        about: dict[str, Any] = {"dest": each.name, "help": each.meaning.replace("%", "%%")}
        if get_origin(kind) is tuple:
            kind, about["nargs"] = get_args(kind)[0], "+"
        if kind is bool:
            parser.add_argument(flag, action=BooleanOptionalAction, **about)
        else:
            parser.add_argument(flag, type=kind if kind in (int, float) else str, **about)


def _run(analysis: Analysis, report: Report | None, arguments: Namespace) -> None:
    names = [*_SHARED, *(each.name for each in settings_of(analysis.settings))]
    given = {name: value for name in names if (value := getattr(arguments, name)) is not None}
    reading, population = read_input(arguments, [arguments.out]), partial(populations_of, arguments)
    results = analyse(analysis, reading, population=population, **given, **run_options(arguments))
    warn_of_failures(results)
    if not results.entries and results.failures:
        raise next(iter(results.failures.values())).error()
    write_csv(results.table, arguments.out)
    if report:
        report(results)
    print(f"Wrote {arguments.out}.")
