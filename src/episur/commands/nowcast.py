"""`episur nowcast`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from episur import api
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
from episur.commands.disease import add_country, add_disease
from episur.core.outputs import write_csv

if TYPE_CHECKING:
    from episur.analyses.nowcast.result import NowcastNote, Nowcasts


def _add_arguments(parser: ArgumentParser) -> None:
    add_files(parser)
    add_cores(parser)
    add_input(parser, "CSV", "the nowcasts' quantiles")
    add_as_of(parser, repeatable=True)
    parser.add_argument(
        "--max-delay",
        type=int,
        metavar="DAYS",
        help="take a count as final this long after its date; default: from the data",
    )
    parser.add_argument(
        "--sum-days", type=int, metavar="N", help="give sums over the N days ending on each date"
    )
    add_target(parser)
    add_disease(parser, generation_time=False)
    add_country(parser)


def nowcast(arguments: Namespace) -> None:
    found = api.nowcast(
        read_input(arguments, [arguments.out]),
        as_of=arguments.as_of,
        max_delay=arguments.max_delay,
        sum_days=arguments.sum_days,
        target=arguments.target,
        disease=arguments.disease,
        country=arguments.country,
        **run_options(arguments),
    )
    write_csv(found.table, arguments.out)
    warn_of_failures(found)
    warn(_grouped(found.notes))
    print_some(list(_latest_counts(found, arguments.sum_days)), "in the file")
    print(f"Wrote {arguments.out}.")


def _latest_counts(found: Nowcasts, sum_days: int | None) -> Iterator[str]:
    """A line on each series' last date."""
    for key, result in {key: each for key, each in found.entries if len(each.table)}.items():
        rows, spell = result.table, partial(found.dataset.series[key].unit.spell, language="en")
        last = rows.iloc[-1]
        quantiles = rows[rows["date"] == last["date"]].set_index("quantile")["value"]
        lower, median, upper = map(spell, quantiles[[0.05, 0.5, 0.95]])
        period = f"{sum_days} days to " if sum_days else ""
        yield (
            f"{key.label}, {period}{last['date']:%F}: {spell(last['reported'])} reported so far, "
            f"{median} expected in the end (90%: {lower} to {upper})"
        )


def _grouped(notes: Iterable[NowcastNote]) -> Iterator[str]:
    """Each kind of note once, in the words of its first case."""
    kinds: dict[str, list[NowcastNote]] = {}
    for note in notes:
        kinds.setdefault(note.sentence.key, []).append(note)
    for first, *others in kinds.values():
        yield f"{first}" + (f" Likewise for {len(others):,} more." if others else "")


NOWCAST = Command(
    "nowcast",
    "correct the latest counts for the reports still to come",
    [
        "episur nowcast versions.csv --out nowcast.csv",
        "episur nowcast triangle.csv --max-delay 40 --sum-days 7 --out nowcast.csv",
    ],
    _add_arguments,
    nowcast,
)
