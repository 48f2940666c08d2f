"""`episur fit`."""

from argparse import ArgumentParser, Namespace
from functools import partial

from episur import api
from episur.analyses.fits import FITS
from episur.api.analyses import analyse
from episur.commands.analysis import save_all
from episur.commands.common import (
    Command,
    add_cores,
    add_dates,
    add_files,
    add_input,
    add_population,
    add_target,
    date_argument,
    populations_of,
    read_input,
    run_options,
)
from episur.commands.disease import add_disease
from episur.config.fields import alternatives, settings_of
from episur.core.errors import InputError
from episur.core.outputs import write_json
from episur.core.seeds import DEFAULT_SEED
from episur.core.text import LANGUAGES
from episur.families.registry import REGISTRY, FitSettings
from episur.inference.options import LIKELIHOODS, FitOptions

# Each family's own settings, by their flags.
_FAMILY_FLAGS = {
    "--" + each.key.replace("_", "-"): each
    for each in settings_of(FitSettings)
    if not hasattr(FitOptions, each.name)
}


def _fit_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", choices=REGISTRY)
    add_files(parser)
    add_cores(parser)
    add_input(parser, "DIR", "the folder for fit.json, fit.csv and the figure")
    add_target(parser)
    add_disease(parser)
    add_population(parser)
    add_dates(parser, "to fit", required=False)
    parser.add_argument(
        "--breaks",
        nargs="+",
        type=date_argument,
        metavar="DATE",
        help="known dates on which transmission changes its trend; default: found from the data",
    )
    parser.add_argument(
        "--likelihood", choices=LIKELIHOODS, default=LIKELIHOODS[0], help="default: %(default)s"
    )
    parser.add_argument(
        "--seed", type=int, default=DEFAULT_SEED, help="the seed of the bands' random draws"
    )
    parser.add_argument("--language", choices=LANGUAGES, default="en", help="the figure's")
    group = parser.add_argument_group("settings of one family")
    for flag, each in _FAMILY_FLAGS.items():
        kind, meaning = alternatives(each.kind)[0][0], each.meaning.replace("%", "%%")
        group.add_argument(flag, dest=each.name, type=kind, metavar="X", help=meaning)


def fit(arguments: Namespace) -> None:
    folder, model, given = arguments.out, arguments.model, vars(arguments)
    shared = "target", "disease", "generation_time", "start", "end", "breaks", "likelihood", "seed"
    chosen = {key: given[key] for key in shared}
    for flag, each in _FAMILY_FLAGS.items():
        if given[each.name] is not None:
            if not hasattr(REGISTRY[model].options, each.name):
                raise InputError(f"The model {model} has no such setting. Leave out {flag}.")
            chosen[each.name] = given[each.name]
    reading = read_input(arguments, [folder / "fit.json", folder / "fit.csv"])
    chosen |= {"population": partial(populations_of, arguments), **run_options(arguments)}
    if arguments.levels or arguments.by:
        save_all(analyse(FITS[model], reading, **chosen), folder)
        return
    found = api.fit(model, reading, **chosen)

    from episur.pages.charts.fits import fit_chart
    from episur.pages.plotting import save_chart
    from episur.pages.report.fit_summary import summary_lines

    save_chart(fit_chart(found.record, found.curve, arguments.language), folder / "fit")
    write_json(found.record, folder / "fit.json")
    print(*summary_lines(found.record), sep="\n")
    print(f"Wrote fit.json, .csv, .png and .pdf in {folder}.")


FIT = Command(
    "fit",
    "fit a model to one place, with 90-percent intervals",
    [
        "episur fit siru tidy.csv --population 19458310 --out fit",
        "episur fit exponentials tidy.csv --terms 2 --likelihood least-squares --out fit",
    ],
    _fit_arguments,
    fit,
)
