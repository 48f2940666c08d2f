"""The `episur` command. Each of its commands is a module of episur.commands."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from episur.analyses.fits import FITS
from episur.analyses.registry import ANALYSES
from episur.commands.analysis import command_for
from episur.commands.bulletin import BULLETIN
from episur.commands.fit import FIT
from episur.commands.follow_up import FOLLOW_UP
from episur.commands.forecast import BACKTEST, FORECAST
from episur.commands.ingest import INGEST
from episur.commands.inspect import INSPECT
from episur.commands.nowcast import NOWCAST
from episur.commands.rt import RT
from episur.commands.scenario import SCENARIO
from episur.commands.thresholds import THRESHOLDS
from episur.commands.workflow import INIT, RUN, VERIFY
from episur.core.errors import InputError, os_cause
from episur.core.streams import print_plainly
from episur.ingest.advice import advising

COMMANDS = {
    command.name: command
    for command in (
        INIT,
        RUN,
        VERIFY,
        BULLETIN,
        INGEST,
        INSPECT,
        NOWCAST,
        RT,
        FIT,
        FOLLOW_UP,
        FORECAST,
        BACKTEST,
        SCENARIO,
        THRESHOLDS,
    )
}
# The families are fitted by `fit`, and the scenarios projected by `scenario`.
_OWN = {*COMMANDS, *FITS, "scenarios"}
COMMANDS |= {name: command_for(each) for name, each in ANALYSES.items() if name not in _OWN}


def main(argv: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 2 bad input or usage, 1 anything else."""
    print_plainly()
    arguments = _parse(list(sys.argv[1:] if argv is None else argv))
    # These problems are small, so threads only slow them, and could change the last digit.
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    try:
        with advising("flag"):
            return COMMANDS[arguments.command].run(arguments) or 0
    except InputError as error:
        print(f"episur: {error}", file=sys.stderr)
        return 2
    except OSError as error:
        print(f"episur: {os_cause(error)}", file=sys.stderr)
        return 2 if error.filename else 1
    except KeyboardInterrupt:
        print("episur: interrupted. What was finished is kept.", file=sys.stderr)
        return 1


def _parse(argv: list[str]) -> argparse.Namespace:
    parser = build_parser()
    if argv[:1] != ["run"] or {"-h", "--help"} & set(argv):
        return parser.parse_args(argv)
    # argparse cannot tell an optional folder from a target, nor pass on options it does not know.
    rest = argv[1:]
    is_folder = rest and not rest[0].startswith(("-", "results/")) and _names_a_folder(rest[0])
    folder = Path(rest.pop(0)) if is_folder else Path()
    return argparse.Namespace(command="run", folder=folder, options=rest)


def _names_a_folder(word: str) -> bool:
    """Inside a working folder, a word that is not another one is a target."""
    return Path(word, "config").is_dir() or not Path("config", "config.yaml").is_file()


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="episur",
        description="Is the epidemic growing, how surely, what comes next, and what if?",
        epilog=_examples([command.examples[0] for command in COMMANDS.values()]),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    parsers = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for command in COMMANDS.values():
        own = parsers.add_parser(
            command.name,
            help=command.purpose,
            description=f"{command.purpose[0].upper()}{command.purpose[1:]}.",
            epilog=_examples(command.examples),
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        command.add_arguments(own)
    return parser


def _examples(lines: Sequence[str]) -> str:
    return "examples:\n" + "\n".join(f"  {line}" for line in lines)


class _Version(argparse.Action):
    """Looks the version up only when asked, as that takes longer than all the rest of `--help`."""

    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print("episur", version("episur"))
        parser.exit()
