"""`episur bulletin`."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from episur.analyses.rt.settings import RtSettings
from episur.commands.common import (
    Command,
    add_as_of,
    add_input,
    add_population,
    add_target,
    populations_of,
    print_some,
    read_input,
)
from episur.commands.disease import add_country, add_disease, duration_argument
from episur.config.diseases import choose_disease
from episur.core.errors import InputError
from episur.core.files import printable
from episur.core.text import LANGUAGES

_FOLDER = Path("results", "bulletin")


def _add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", type=Path, metavar="FILE", help="one file, or its successive versions"
    )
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
    from episur.core.outputs import write_csv
    from episur.data.series import series_by_place
    from episur.pages.bulletin.from_reading import Assumptions, analyse_places
    from episur.pages.bulletin.publish import write_bulletin

    folder = arguments.out
    page, findings = folder / "bulletin.html", folder / "findings.csv"
    arguments.whole = arguments.whole or not arguments.place
    reading = read_input(arguments, [page, findings], count_warnings=False)
    places = series_by_place(reading.versions, arguments.target)
    if arguments.as_of:
        places = {name: versions.until(arguments.as_of) for name, versions in places.items()}
        # A finding of the whole file has an empty date, and stays.
        is_known = reading.findings["date"].fillna("").astype(str) <= arguments.as_of.isoformat()
        reading = replace(reading, findings=reading.findings[is_known])
    if not any(len(versions.dates) for versions in places.values()):
        when = " by that --as-of" if arguments.as_of else ""
        raise InputError(f"no new counts were known{when}.", arguments.files[0])
    assumptions = Assumptions(
        disease=choose_disease(arguments.disease, arguments.generation_time),
        country=arguments.country or reading.country,
        populations=populations_of(arguments, list(places)),
        rt=RtSettings(late_reports=arguments.late_reports),
        unnamed=printable(Path(arguments.files[0].stem)),
    )
    briefings = analyse_places(reading, places, assumptions, folder / "places")
    write_csv(reading.findings, findings)
    sources = [printable(Path(path.name)) for path in arguments.files]
    lines = write_bulletin({"": briefings}, folder, arguments.language, sources=sources)
    print_some(lines, "in the bulletin")
    print(f"Open {page}.")


BULLETIN = Command(
    "bulletin",
    "write a page that says of each place whether it is growing, and what comes next",
    ("episur bulletin demo/data/examples/dengue.csv --disease dengue --out dengue",),
    _add_arguments,
    _run,
)
