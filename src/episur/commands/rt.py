"""`episur rt`."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections import defaultdict
from collections.abc import Sequence

from episur.analyses.rt.settings import INCUBATION
from episur.analyses.rt.summary import RtSummary
from episur.analyses.rt.wording import rt_text
from episur.api.transmission import rt
from episur.commands.common import (
    Command,
    add_as_of,
    add_cores,
    add_files,
    add_input,
    add_target,
    print_some,
    read_input,
    run_options,
    warn,
    warn_of_failures,
)
from episur.commands.disease import add_country, add_disease, duration_argument
from episur.config.diseases import Duration
from episur.core.errors import InputError
from episur.core.outputs import write_csv

_MOST_NAMED = 3
_MOST_WARNINGS = 15


def _add_arguments(parser: ArgumentParser) -> None:
    add_files(parser)
    add_cores(parser)
    add_input(parser, "CSV", "the table of R and growth to write")
    add_target(parser)
    add_disease(parser)
    add_country(parser)
    add_as_of(parser, repeatable=True)
    parser.add_argument(
        "--delay",
        type=_delay_argument,
        metavar="MEAN,SD",
        help=f"days from infection to the date of the count, or `{INCUBATION}` for the disease's; "
        "R is then dated by infection",
    )
    parser.add_argument(
        "--late-reports",
        type=duration_argument,
        metavar="MEAN,SD",
        help="days from the date of a count to its being known; default: learned from versions",
    )
    parser.add_argument(
        "--no-nowcast", action="store_true", help="do not learn late reports from versions"
    )
    parser.add_argument("--last-days", type=int, metavar="N", help="estimate only the last N days")
    parser.add_argument(
        "--prior",
        type=_prior_argument,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="change a prior: a number, as `jump_chance=0.5`, or a scale's median and log SD, as "
        "`growth_trend=0.005,0.5`; can be repeated",
    )


def _prior_argument(text: str) -> tuple[str, float | list[float]]:
    name, _, value = text.partition("=")
    try:
        numbers = [float(each) for each in value.split(",")]
    except ValueError:
        raise ArgumentTypeError(f"{text!r} is not NAME=NUMBER or NAME=MEDIAN,LOG_SD") from None
    return name.strip().replace("-", "_"), numbers if len(numbers) > 1 else numbers[0]


def _delay_argument(text: str) -> Duration | str:
    return text if text == INCUBATION else duration_argument(text)


def _run(arguments: Namespace) -> None:
    estimates = rt(
        read_input(arguments, [arguments.out]),
        target=arguments.target,
        as_of=arguments.as_of,
        disease=arguments.disease,
        generation_time=arguments.generation_time,
        delay=arguments.delay,
        late_reports=arguments.late_reports,
        nowcast=not arguments.no_nowcast,
        country=arguments.country,
        last_days=arguments.last_days,
        priors=dict(arguments.prior),
        **run_options(arguments),
    )
    if estimates.table.empty:
        when = " by that --as-of" if arguments.as_of else ""
        raise InputError(f"no new counts were known{when}.", arguments.files[0])
    write_csv(estimates.table, arguments.out)
    warn_of_failures(estimates)
    _report([(key.label, result.summary) for key, result in estimates.entries])
    print(f"Wrote {arguments.out}.")


def _report(summaries: Sequence[tuple[str, RtSummary]]) -> None:
    """Print each answer, then each assumption once, then the warnings."""
    text, answers, warnings = rt_text(), [], []
    assumed_of: dict[str, dict[str, None]] = defaultdict(dict)
    for name, summary in summaries:
        label = ", ".join(str(part) for part in (name, summary.as_of) if part)
        answers.append(f"{label}: {' '.join(map(text.say, summary.headline))}")
        warnings += [f"warning: {label}: {text.say(warning)}" for warning in summary.warnings]
        for assumption in summary.assumptions:
            assumed_of[text.say(assumption)][name] = None
    print_some(answers, "in the table")
    place_count, lines = len(dict(summaries)), []
    for said, places in sorted(assumed_of.items(), key=lambda item: -len(item[1])):
        which = ", ".join(places) if len(places) <= _MOST_NAMED else f"{len(places)} places"
        lines.append(f"Assumed{'' if len(places) == place_count else f' for {which}'}: {said}")
    print_some(lines, "assumptions")
    if len(warnings) > _MOST_WARNINGS:
        more = len(warnings) - _MOST_WARNINGS
        warnings[_MOST_WARNINGS:] = [f"... and {more:,} more. Use --place to see one place's."]
    warn(warnings)


RT = Command(
    "rt",
    "estimate R and the growth rate, and say whether it is growing",
    (
        "episur rt dengue.csv --disease dengue --out rt.csv",
        "episur rt onsets.csv --generation-time 5,2 --late-reports 4,3 --out rt.csv",
    ),
    _add_arguments,
    _run,
)
