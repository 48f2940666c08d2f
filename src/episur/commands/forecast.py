"""`episur forecast` and `episur backtest`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from episur import api
from episur.api.datasets import Options
from episur.commands.common import (
    Command,
    add_as_of,
    add_cores,
    add_dates,
    add_files,
    add_input,
    add_population,
    add_target,
    populations_of,
    print_some,
    read_input,
    run_options,
    warn,
    warn_of_failures,
)
from episur.commands.disease import add_country, add_disease
from episur.core.errors import InputError
from episur.core.outputs import write_csv
from episur.forecast.registry import MODELS, RECOMMENDED

if TYPE_CHECKING:
    from episur.api.datasets import Populations
    from episur.forecast.wording import Note
    from episur.ingest.drops import Reading


class _Inputs(Options):
    """The arguments that forecasts, backtests and submissions share."""

    series: Reading
    population: Populations
    target: str | None
    disease: str | None
    country: str | None
    related: list[Reading]


def _forecast_arguments(parser: ArgumentParser) -> None:
    add_files(parser)
    add_cores(parser)
    add_input(parser, "CSV", "the forecasts; with --hub, a folder gets the name that the hub wants")
    add_as_of(parser)
    _add_models(parser)
    parser.add_argument(
        "--peaks", type=Path, metavar="CSV", help="also write the week and height of the peak"
    )
    hub = parser.add_argument_group("submitting to a hubverse hub")
    hub.add_argument("--hub", type=Path, metavar="DIR", help="the hub's folder, or its tasks.json")
    hub.add_argument("--model-id", metavar="TEAM-MODEL", help="the hub's name for your model")
    hub.add_argument(
        "--hub-target",
        action="append",
        default=[],
        metavar="NAME",
        help="picks among the hub's weekly counts, or adds a peak target; can be repeated",
    )


def _submit(arguments: Namespace) -> None:
    if not (arguments.hub and arguments.model_id):
        raise InputError("To submit to a hub, give both --hub and --model-id.")
    if len(arguments.model) > 1 or arguments.peaks:
        raise InputError("A hub's file holds one --model, and takes its peaks by --hub-target.")
    is_folder = arguments.out.is_dir() or not arguments.out.suffix
    if not is_folder and arguments.out.suffix != ".csv":
        raise InputError("a hub's file is written as CSV. End its name in .csv.", arguments.out)
    found = api.hub_submission(
        **_inputs(arguments, [] if is_folder else [arguments.out]),
        hub=arguments.hub,
        model_id=arguments.model_id,
        hub_targets=arguments.hub_target,
        as_of=arguments.as_of,
        model=(arguments.model or [RECOMMENDED])[0],
    )
    out = arguments.out / found.path.name if is_folder else arguments.out
    write_csv(found.table, out)
    _warn_of_forecasts(found.notes)
    print(f"Wrote {len(found.table):,} rows to {out}.")
    if out.resolve().parts[-len(found.path.parts) :] != found.path.parts:
        print(f"In the hub, it must be {found.path.as_posix()}.")


def forecast(arguments: Namespace) -> None:
    from episur.analyses.forecast.scoring import intervals

    if arguments.hub or arguments.model_id or arguments.hub_target:
        _submit(arguments)
        return
    outputs = [arguments.out, *filter(None, [arguments.peaks])]
    if len({path.resolve() for path in outputs}) < len(outputs):
        raise InputError("--out and --peaks name the same file.")
    found = api.forecast(
        **_inputs(arguments, outputs),
        as_of=arguments.as_of,
        models=arguments.model,
        peaks=bool(arguments.peaks),
    )
    for table, path in zip([found.table, found.peaks], outputs, strict=False):
        write_csv(table, path)
    _warn_of_forecasts(found.notes)
    warn_of_failures(found)
    lines = []
    for key, result in found.entries:
        weeks, spell = intervals(result.table), found.dataset.series[key].unit.spell
        lines += [
            f"{key.label}, {week['model_id']}, week ending {week['target_end_date']:%F}: "
            f"{spell(week['median'], 'en')} "
            f"(90%: {spell(week['lower_90'], 'en')} to {spell(week['upper_90'], 'en')})"
            for week in weeks[weeks["model_id"] == found.table["model_id"].iloc[0]].to_dict(
                "records"
            )
        ]
    print_some(lines, "in the file")
    print(f"Wrote {' and '.join(map(str, outputs))}.")


FORECAST = Command(
    "forecast",
    "forecast four weeks of counts, or a hub's next round",
    [
        "episur forecast tidy.csv --as-of 2020-05-16 --out forecasts.csv",
        "episur forecast flu.csv --hub FluSight --model-id TEAM-MODEL --out submissions",
    ],
    _forecast_arguments,
    forecast,
)


def _backtest_arguments(parser: ArgumentParser) -> None:
    add_files(parser)
    add_cores(parser)
    add_input(parser, "DIR", "the folder for forecasts.csv, scores.csv and summary.csv")
    add_dates(parser, "to forecast from", required=True)
    _add_models(parser)


def backtest(arguments: Namespace) -> None:
    files = {name: arguments.out / f"{name}.csv" for name in ("forecasts", "scores", "summary")}
    found = api.backtest(
        **_inputs(arguments, files.values()),
        start=arguments.start,
        end=arguments.end,
        models=arguments.model,
    )
    for name, path in files.items():
        write_csv(getattr(found, name), path)
    _warn_of_forecasts(found.notes)
    warn_of_failures(found)
    if found.summary.empty:
        print("No forecast could be scored: the file ends before their first week does.")
    else:
        print(found.summary.to_string(index=False, float_format="{:.3f}".format, na_rep=""))
    print(f"Wrote forecasts.csv, scores.csv and summary.csv in {arguments.out}.")


BACKTEST = Command(
    "backtest",
    "forecast from each past Saturday, and score the forecasts",
    ["episur backtest tidy.csv --from 2020-04-18 --to 2020-05-16 --out backtest"],
    _backtest_arguments,
    backtest,
)


def _add_models(parser: ArgumentParser) -> None:
    add_target(parser)
    add_disease(parser, generation_time=False)
    add_country(parser)
    add_population(parser)
    parser.add_argument(
        "--related",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="further series to learn from, which are not forecast; can be repeated",
    )
    parser.add_argument(
        "--model",
        action="append",
        default=[],
        choices=MODELS,
        metavar="NAME",
        help=f"one of {', '.join(MODELS)}; can be repeated; default: all that suit",
    )


def _inputs(arguments: Namespace, outputs: Iterable[Path]) -> _Inputs:
    outputs = list(outputs)
    for path in arguments.related:
        if any(path.resolve() == output.resolve() for output in outputs):
            raise InputError("this input would be overwritten. Give another --out.", path)
    return {
        "series": read_input(arguments, outputs),
        "population": partial(populations_of, arguments),
        "target": arguments.target,
        "disease": arguments.disease,
        "country": arguments.country,
        "related": [api.read(path) for path in arguments.related],
        **run_options(arguments),
    }


def _warn_of_forecasts(notes: Iterable[Note]) -> None:
    from episur.forecast.wording import grouped

    warn(f"{', '.join([place, *models])}: {words}" for place, models, words in grouped(notes))
