"""`episur scenario`."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from episur.analyses.rt.wording import rt_text
from episur.analyses.scenarios.settings import Change, ScenarioSettings
from episur.analyses.scenarios.summary import scenario_text
from episur.api.datasets import only_series
from episur.api.scenarios import scenario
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
    warn,
)
from episur.commands.disease import add_country, add_disease, duration_argument
from episur.config.fields import settings_of
from episur.core.dates import parse_date
from episur.core.errors import InputError
from episur.core.outputs import write_json
from episur.core.text import LANGUAGES

if TYPE_CHECKING:
    from episur.data.dataset import Dataset

# The flags that are settings of the same name, with each one's type and placeholder.
_SETTINGS: dict[str, tuple[Callable[[str], object], str]] = {
    "days": (int, "N"),
    **dict.fromkeys(("reported_fraction", "immune", "isolation"), (float, "SHARE")),
    "fatality": (float, "SHARE"),
    "delay_to_death": (duration_argument, "MEAN,SD"),
    "admitted": (float, "SHARE"),
    "stay": (duration_argument, "MEAN,SD"),
    "capacity": (float, "BEDS"),
}


def _add_arguments(parser: ArgumentParser) -> None:
    add_files(parser)
    add_cores(parser)
    add_input(parser, "DIR", "the folder for scenario.csv, its summary and its figure")
    add_population(parser)
    for flag, field, shape, meaning in (
        ("--change", "factor", "DATE:FACTOR", "multiply transmission by FACTOR from DATE on"),
        ("--detect", "detected", "DATE:SHARE", "detect SHARE of infections from DATE on"),
    ):
        parser.add_argument(
            flag,
            dest="changes",
            action="extend",
            nargs="+",
            type=partial(_change, field, shape),
            metavar=shape,
            help=f"{meaning}; add :DAYS for how long it lasts, or ::DAYS for how long it builds up",
        )
    meanings = {each.name: each.meaning for each in settings_of(ScenarioSettings)}
    for name, (kind, placeholder) in _SETTINGS.items():
        flag = "--" + name.replace("_", "-")
        parser.add_argument(flag, type=kind, metavar=placeholder, help=meanings[name])
    add_target(parser)
    add_disease(parser)
    for flag, meaning in (
        ("--delay", "days from infection to the date of the count"),
        ("--late-reports", "days from the date of a count to its being known"),
    ):
        parser.add_argument(flag, type=duration_argument, metavar="MEAN,SD", help=meaning)
    add_country(parser)
    add_as_of(parser)
    parser.add_argument("--language", choices=LANGUAGES, default="en", help="the results'")


def _change(field: str, shape: str, text: str) -> Change:
    date, *numbers = text.split(":")
    try:
        size, days, ramp_days = numbers + [""] * (3 - len(numbers))
        amount, lasts, builds = float(size), int(days) if days else None, int(ramp_days or 0)
        factor, detected = (amount, None) if field == "factor" else (1.0, amount)
        return Change(parse_date(date), factor, detected, lasts, builds)
    except ValueError:
        raise ArgumentTypeError(f"{text!r} should be {shape}, such as 2024-03-01:0.7") from None
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None


def _populations(arguments: Namespace, dataset: "Dataset") -> dict[str, float]:
    only_series(dataset)
    if not dataset.shown & (found := populations_of(arguments, dataset)).keys():
        raise InputError("A scenario needs the place's population. Give --population.")
    return found


def _run(arguments: Namespace) -> None:
    from episur.pages.charts.scenario import scenario_chart
    from episur.pages.plotting import save_chart

    if not arguments.changes:
        raise InputError("Say what changes, with --change DATE:FACTOR or --detect DATE:SHARE.")
    folder, language = arguments.out, arguments.language
    reading = read_input(arguments, [folder / "scenario.csv", folder / "summary.json"])
    shared = ("target", "as_of", "disease", "generation_time", "delay", "late_reports", "country")
    given = {name: vars(arguments)[name] for name in (*_SETTINGS, *shared)}
    found = scenario(
        reading,
        population=partial(_populations, arguments),
        changes=arguments.changes,
        **{name: value for name, value in given.items() if value is not None},
        **run_options(arguments),
    )
    summary = found.summary
    save_chart(scenario_chart(found.table, summary, language), folder / "scenario")
    write_json(summary, folder / "summary.json")
    print(scenario_text(language)("conditional"), *summary.findings(language), sep="\n")
    print(*(f"- {assumption}" for assumption in summary.assumed(language)), sep="\n")
    warn(f"warning: {rt_text(language).say(warning)}" for warning in summary.r_warnings)
    print(f"Wrote scenario.csv, .png and .pdf, and summary.json in {folder}.")


SCENARIO = Command(
    "scenario",
    "project a place with and without a change in transmission or detection",
    (
        "episur scenario tidy.csv --population 19458310 --change 2020-06-01:0.7 --out scenario",
        "episur scenario tidy.csv --population 19458310 --change 2020-06-01:0.5:28 "
        "--reported-fraction 0.3 --admitted 0.05 --capacity 20000 --out scenario",
    ),
    _add_arguments,
    _run,
)
