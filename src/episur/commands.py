"""What each command does with its arguments, and what it prints."""

from __future__ import annotations

import os
import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from episur import api
from episur.errors import InputError
from episur.ingest.options import ReadOptions
from episur.outputs import write_csv, write_json
from episur.pipeline import snapshot
from episur.pipeline.bundle import init_folder
from episur.pipeline.launch import run_workflow

if TYPE_CHECKING:
    from episur.forecast.wording import Note
    from episur.ingest.drops import Reading

_MOST_LINES = 25


def init(arguments: Namespace) -> None:
    init_folder(arguments.folder)
    print(f"Made {arguments.folder}. Build it with: episur run {arguments.folder}")


def run(arguments: Namespace) -> int:
    status = run_workflow(arguments.folder, arguments.options)
    return status if status in (0, 2) else 1


def verify(arguments: Namespace) -> int:
    if arguments.update:
        print(f"Now expecting this build's {snapshot.update(arguments.folder)} tables.")
        return 0
    cells, differences = snapshot.compare(arguments.folder)
    tolerance = f"numbers within {snapshot.RELATIVE:.1%} or {snapshot.ABSOLUTE:g}, text exactly"
    summary = f"Compared {cells:,} cells ({tolerance}). Differences: {len(differences):,}."
    print(*differences, summary, sep="\n")
    return 1 if differences else 0


def ingest(arguments: Namespace) -> None:
    from episur.ingest.tidy import write_tidy

    out = arguments.out
    findings_file = out.with_name(f"{out.stem}.findings.csv") if out.name else out
    reading = _read(arguments, [out, findings_file], warn=False)
    series, findings = reading.series, reading.findings
    write_tidy(series, out)
    write_csv(findings, findings_file)
    _print_some(_finding_lines(reading), f"in {findings_file}")
    places = series["place"].unique()
    whose = places[0] if len(places) == 1 else f"{len(places)} places"
    print(f"Wrote {out}: {whose}, {series['date'].min():%F} to {series['date'].max():%F}.")
    print(f"Wrote {findings_file}. Findings: {len(findings):,}.")


def fit(arguments: Namespace) -> None:
    folder = arguments.out
    series = _read(arguments, [folder / "fit.json", folder / "fit.csv"]).series
    places = list(series["place"].unique())
    if len(places) > 1:
        cause = f"it holds {len(places)} places, such as {places[0]!r}. Choose one with --place."
        raise InputError(cause, arguments.files[0])
    chosen = {key: vars(arguments)[key] for key in ("start", "end", "terms", "likelihood", "seed")}
    population = _populations(arguments, places).get(places[0])
    found = api.fit(arguments.model, series, population=population, **chosen)

    from episur.report.drawing import save_drawing
    from episur.report.fit_figures import one_fit
    from episur.report.fit_summary import summary_lines

    drawing = one_fit(arguments.model, found.curve, places[0], arguments.language)
    save_drawing(drawing, folder / "fit", arguments.language)
    write_json(found.record, folder / "fit.json")
    print(
        *summary_lines(found.record), f"Wrote fit.json, .csv, .png and .pdf in {folder}.", sep="\n"
    )


def forecast(arguments: Namespace) -> None:
    from episur.forecast.evaluation import intervals

    series = _read(arguments, [arguments.out]).series
    population = _populations(arguments, list(series["place"].unique()))
    found = api.forecast(
        series, as_of=arguments.as_of, models=arguments.model, population=population
    )
    write_csv(found.table, arguments.out)
    _warn_of_forecasts(found.notes)
    weeks = intervals(found.table)
    first = weeks[weeks["model_id"] == weeks["model_id"].iloc[0]]
    lines = [
        f"{week.location}, {week.model_id}, week ending {week.target_end_date:%F}: "
        f"{week.median:,.0f} (90%: {week.lower_90:,.0f} to {week.upper_90:,.0f})"
        for week in first.itertuples()
    ]
    _print_some(lines, "in the file")
    print(f"Wrote {arguments.out}.")


def backtest(arguments: Namespace) -> None:
    files = {name: arguments.out / f"{name}.csv" for name in ("forecasts", "scores", "summary")}
    series = _read(arguments, files.values()).series
    found = api.backtest(
        series,
        start=arguments.start,
        end=arguments.end,
        models=arguments.model,
        population=_populations(arguments, list(series["place"].unique())),
        workers=arguments.workers or min(os.cpu_count() or 1, 16),
    )
    for name, path in files.items():
        write_csv(getattr(found, name), path)
    _warn_of_forecasts(found.notes)
    if found.summary.empty:
        print("No forecast could be scored: the file ends before their first week does.")
    else:
        print(found.summary.to_string(index=False, float_format="{:.3f}".format, na_rep=""))
    print(f"Wrote forecasts.csv, scores.csv and summary.csv in {arguments.out}.")


def _read(arguments: Namespace, outputs: Iterable[Path], warn: bool = True) -> Reading:
    """Read the command's files, once it is sure that no output would take the place of one."""
    inputs = [*arguments.files, *filter(None, [vars(arguments).get("populations")])]
    for output in outputs:
        if output.is_dir():
            raise InputError("this is a folder. Give --out the name of a file.", output)
        if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
            raise InputError("this input would be overwritten. Give another --out.", output)
    options = asdict(ReadOptions.from_arguments(arguments))
    reading = api.read(*arguments.files, place=arguments.place, **options)
    if warn and (count := (reading.findings["severity"] == "warning").sum()):
        _warn([f"warnings on the data: {count:,}. `episur ingest` lists them."])
    return reading


def _populations(arguments: Namespace, places: Sequence[str]) -> dict[str, float]:
    if arguments.population is not None:
        if len(places) > 1:
            raise InputError("--population is for one place. Use --place, or --populations FILE.")
        return {places[0]: arguments.population}
    if arguments.populations:
        from episur.ingest.populations import read_populations

        return dict(read_populations(arguments.populations, places))
    from episur.pipeline.config import configured_populations

    found = configured_populations(places)
    _warn(f"{place}: population {size:,}, from the config." for place, size in found.items())
    return dict(found)


def _finding_lines(reading: Reading) -> list[str]:
    findings = reading.findings.sort_values("severity", ascending=False, kind="stable")
    many = reading.series["place"].nunique() > 1
    lines = []
    for row in findings.astype({"line": "string"}).fillna("").itertuples():
        where = [row.file, row.line and f"line {row.line}", row.place if many else ""]
        parts = [row.severity, ", ".join(filter(None, where)), row.message]
        lines.append(": ".join(filter(None, parts)))
    return lines


def _print_some(lines: Sequence[str], rest: str) -> None:
    for line in lines[:_MOST_LINES]:
        print(line)
    if len(lines) > _MOST_LINES:
        print(f"... and {len(lines) - _MOST_LINES:,} more {rest}.")


def _warn_of_forecasts(notes: Iterable[Note]) -> None:
    from episur.forecast.wording import grouped

    _warn(f"{', '.join([place, *models])}: {words}" for place, models, words in grouped(notes))


def _warn(notes: Iterable[str]) -> None:
    for note in notes:
        print(f"episur: {note}", file=sys.stderr)
