"""`episur bulletin`."""

from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from episur import api
from episur.commands.common import (
    Command,
    add_as_of,
    add_cores,
    add_files,
    add_input,
    add_population,
    add_target,
    populations_of,
    print_some,
    read_input,
    run_options,
)
from episur.commands.disease import add_country, add_disease, duration_argument
from episur.core.text import LANGUAGES

_FOLDER = Path("results", "bulletin")


def _add_arguments(parser: ArgumentParser) -> None:
    add_files(parser)
    add_cores(parser)
    add_input(parser, "DIR", "the folder for bulletin.html and the tables behind it", _FOLDER)
    add_target(parser)
    add_disease(parser)
    add_country(parser)
    add_population(parser)
    add_as_of(parser)
    parser.add_argument(
        "--late-reports",
        type=duration_argument,
        metavar="MEAN,SD",
        help="days from the date of a count to its being known; default: learned from versions",
    )
    parser.add_argument("--language", choices=LANGUAGES, default="en", help="bulletin.html's")


def _run(arguments: Namespace) -> None:
    page = arguments.out / "bulletin.html"
    outputs = [page, arguments.out / "findings.csv", arguments.out / "summary.csv"]
    made = api.bulletin(
        read_input(arguments, outputs, count_warnings=False),
        arguments.out,
        target=arguments.target,
        as_of=arguments.as_of,
        disease=arguments.disease,
        generation_time=arguments.generation_time,
        late_reports=arguments.late_reports,
        country=arguments.country,
        population=partial(populations_of, arguments),
        language=arguments.language,
        **run_options(arguments),
    )
    print_some(made.lines, "in the bulletin")
    print(f"Open {page}.")


BULLETIN = Command(
    "bulletin",
    "write a page that says of each place whether it is growing, and what comes next",
    ("episur bulletin demo/data/examples/dengue.csv --disease dengue --out dengue",),
    _add_arguments,
    _run,
)
