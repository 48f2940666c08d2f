"""`episur inspect`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from episur.commands.common import Command, add_reading, read_input
from episur.commands.ingest import summary_of, warning_lines
from episur.core.outputs import write_text
from episur.ingest.advice import advising


def _inspect_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs=1, type=Path, metavar="FILE")
    parser.add_argument("--out", type=Path, metavar="PLAN", help="save the plan, for --plan")
    add_reading(parser)


def inspect(arguments: Namespace) -> None:
    with advising("flag"):
        reading = read_input(arguments, filter(None, [arguments.out]), count_warnings=False)
        (plan,), (receipt,) = reading.plans.values(), reading.receipts
    print(plan.as_yaml())
    print(*receipt.lines(), *warning_lines(reading), sep="\n")
    print(f"Read: {summary_of(reading)}.")
    if arguments.out:
        write_text(plan.as_yaml(), arguments.out)
        print(f"Wrote {arguments.out}.")


INSPECT = Command(
    "inspect",
    "show how a file is read, and what becomes of every column and row",
    ["episur inspect demo/data/raw/chile/chile.csv --out plan.yaml"],
    _inspect_arguments,
    inspect,
)
