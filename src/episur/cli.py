"""The `episur` command's arguments. The work is in episur.commands, so that help is instant."""

import argparse
import datetime as dt
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from episur.errors import InputError
from episur.forecast.registry import MODELS
from episur.inference.families import FAMILIES
from episur.inference.options import LIKELIHOODS
from episur.ingest.options import ReadOptions
from episur.text import LANGUAGES

_EXAMPLES = {
    "init": ["episur init demo"],
    "run": [
        "episur run demo",
        "episur run demo --dry-run",
        "episur run demo --config language=es",
        "episur run demo results/studies/chile-siru/figures/fig4.png",
    ],
    "verify": ["episur verify demo"],
    "ingest": [
        "episur ingest demo/data/raw/chile/chile.csv --out tidy.csv",
    ],
    "fit": [
        "episur fit siru tidy.csv --population 19458310 --out fit",
        "episur fit exponentials tidy.csv --terms 2 --likelihood least-squares --out fit",
    ],
    "forecast": ["episur forecast tidy.csv --as-of 2020-05-16 --out forecasts.csv"],
    "backtest": ["episur backtest tidy.csv --from 2020-04-18 --to 2020-05-16 --out backtest"],
}


def main(argv: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 2 bad input or usage, 1 anything else."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # Not every terminal can show every name.
    arguments = _parse(list(sys.argv[1:] if argv is None else argv))
    # These problems are small, so threads only slow them, and could change the last digit.
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    from episur import commands

    try:
        return getattr(commands, arguments.command)(arguments) or 0
    except InputError as error:
        print(f"episur: {error}", file=sys.stderr)
        return 2
    except OSError as error:
        path = error.filename2 or error.filename
        print(f"episur: {f'{path}: ' if path else ''}{error.strerror or error}.", file=sys.stderr)
        return 2 if path else 1
    except KeyboardInterrupt:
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
        description="Reproducible epidemic analysis: five papers rebuilt, your own data fitted.",
        epilog=_examples([lines[0] for lines in _EXAMPLES.values()]),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        return commands.add_parser(
            name,
            help=purpose,
            description=f"{purpose[0].upper()}{purpose[1:]}.",
            epilog=_examples(_EXAMPLES[name]),
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )

    init = command("init", "make a working folder, with the config and the shipped data")
    init.add_argument("folder", type=Path, metavar="DIR")

    run = command("run", "build everything in a working folder, or what has changed")
    run.add_argument("folder", nargs="?", metavar="DIR", help="by default, the current folder")
    run.add_argument("options", nargs="*", help="targets and options, which go to Snakemake")

    verify = command("verify", "compare the studies' tables with the expected values")
    verify.add_argument("folder", nargs="?", type=Path, default=Path(), metavar="DIR")
    verify.add_argument("--update", action="store_true", help="expect this build's values instead")

    ingest = command("ingest", "read, merge and check files, and write one tidy series")
    ingest.add_argument("files", nargs="+", type=Path, metavar="FILE")
    _add_common(ingest, "CSV", "the tidy series; its findings are written beside it")

    fit = command("fit", "fit a model to one place, with 90-percent intervals")
    fit.add_argument("model", choices=FAMILIES)
    fit.add_argument("files", nargs=1, type=Path, metavar="FILE")
    _add_common(fit, "DIR", "the folder for fit.json, fit.csv and the figure")
    _add_population(fit)
    _add_dates(fit, "to fit", required=False)
    fit.add_argument("--terms", type=int, metavar="K", help="how many exponentials to sum")
    fit.add_argument(
        "--likelihood", choices=LIKELIHOODS, default=LIKELIHOODS[0], help="default: %(default)s"
    )
    fit.add_argument("--seed", type=int, default=0, help="the seed of the bands' random draws")
    fit.add_argument("--language", choices=LANGUAGES, default="en", help="the figure's")

    forecast = command("forecast", "forecast four weeks of cases, in the forecast hubs' format")
    forecast.add_argument("files", nargs=1, type=Path, metavar="FILE")
    _add_common(forecast, "CSV", "the forecasts")
    forecast.add_argument("--as-of", type=_date, metavar="DATE", help="use no data after this day")

    backtest = command("backtest", "forecast from each past Saturday, and score the forecasts")
    backtest.add_argument("files", nargs=1, type=Path, metavar="FILE")
    _add_common(backtest, "DIR", "the folder for forecasts.csv, scores.csv and summary.csv")
    _add_dates(backtest, "to forecast from", required=True)
    backtest.add_argument("--workers", type=int, metavar="N", help="default: one for each core")

    for each in (forecast, backtest):
        _add_population(each)
        each.add_argument(
            "--model",
            action="append",
            default=[],
            choices=MODELS,
            metavar="NAME",
            help=f"one of {', '.join(MODELS)}; can be repeated; default: all",
        )
    return parser


def _add_common(parser: argparse.ArgumentParser, kind: str, output: str) -> None:
    parser.add_argument("--out", required=True, type=Path, metavar=kind, help=output)
    parser.add_argument(
        "--place",
        action="append",
        default=[],
        metavar="NAME",
        help="picks from a file of many places, and names the place of a file that has none",
    )
    ReadOptions.add_arguments(parser)


def _add_population(parser: argparse.ArgumentParser) -> None:
    either = parser.add_mutually_exclusive_group()
    either.add_argument(
        "--population", type=float, metavar="N", help="default: the place's in the config, if any"
    )
    either.add_argument("--populations", type=Path, metavar="FILE", help="a table of them by place")


def _add_dates(parser: argparse.ArgumentParser, purpose: str, required: bool) -> None:
    for flag, name, which in (("--from", "start", "first"), ("--to", "end", "last")):
        meaning = f"the {which} date {purpose}"
        parser.add_argument(
            flag, dest=name, type=_date, required=required, metavar="DATE", help=meaning
        )


def _date(text: str) -> dt.date:
    try:
        return dt.date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a date written YYYY-MM-DD") from None


def _examples(lines: Sequence[str]) -> str:
    return "examples:\n" + "\n".join(f"  {line}" for line in lines)


class _Version(argparse.Action):
    """Looks the version up only when asked, as that takes longer than all the rest of `--help`."""

    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print("episur", version("episur"))
        parser.exit()
