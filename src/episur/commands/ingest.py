"""`episur ingest`."""

from __future__ import annotations

import re
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from episur.commands.common import (
    Command,
    add_input,
    read_input,
)
from episur.core.outputs import write_csv
from episur.ingest.advice import advising, flag

if TYPE_CHECKING:
    from episur.ingest.drops import Reading


_SETTING = re.compile(r"[Ss]et `(\w+)(?:: ([^`]+))?`|in `(columns)`")


def _ingest_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
    add_input(parser, "CSV", "the table; its findings are written beside it")
    parser.add_argument(
        "--format",
        choices=("tidy", "counts", "versions"),
        default="tidy",
        help="running totals (the default), new counts by period, or every version of those",
    )


def ingest(arguments: Namespace) -> None:
    from episur.data.counts import write_counts
    from episur.data.tidy import write_tidy

    out = arguments.out
    findings_file = out.with_name(f"{out.stem}.findings.csv") if out.name else out
    with advising("flag"):
        reading = read_input(arguments, [out, findings_file], count_warnings=False)
    if arguments.format == "tidy":
        write_tidy(reading.series, out, reading.labels)
    elif arguments.format == "counts":
        write_counts(reading.counts, out)
    else:
        write_counts(reading.versions.drop(columns=["earlier", "dated_by"], errors="ignore"), out)
    write_csv(reading.findings, findings_file)
    for line in warning_lines(reading):
        print(line)
    severities = reading.findings["severity"]
    warnings, notes = (severities == "warning").sum(), (severities == "note").sum()
    print(f"Wrote {out}: {summary_of(reading)}.")
    print(f"Wrote {findings_file}. Warnings: {warnings:,}. Notes: {notes:,}.")


INGEST = Command(
    "ingest",
    "read, merge and check files, and write one tidy series or its counts",
    [
        "episur ingest demo/data/raw/chile/chile.csv --out tidy.csv",
        "episur ingest demo/data/raw/chile/chile.csv --out counts.csv --format counts",
    ],
    _ingest_arguments,
    ingest,
)


def summary_of(reading: Reading) -> str:
    series = reading.series
    places = series["place"].unique()
    whose = places[0] if len(places) == 1 else f"{len(places):,} places"
    values = series.drop(columns=["place", "date", "unit", *reading.labels], errors="ignore")
    quantities = ", ".join(values.columns[values.notna().any()])
    return f"{whose}, {series['date'].min():%F} to {series['date'].max():%F} ({quantities})"


def warning_lines(reading: Reading) -> list[str]:
    """The first warning of each kind, with how many more there are like it."""
    warnings = reading.findings[reading.findings["severity"] == "warning"]
    counts, has_many = warnings["key"].value_counts(), reading.series["place"].nunique() > 1
    lines = []
    for row in warnings.drop_duplicates("key").astype({"line": "string"}).fillna("").itertuples():
        where = [row.file, row.line and f"line {row.line}", row.place if has_many else ""]
        message = _SETTING.sub(_as_flag, str(row.message))
        more = f" ({counts[row.key] - 1:,} more like this.)" if counts[row.key] > 1 else ""
        parts = ["warning", ", ".join(filter(None, map(str, where))), message + more]
        lines.append(": ".join(filter(None, parts)))
    return lines


def _as_flag(setting: re.Match[str]) -> str:
    """Reword a finding's config key as the command's flag."""
    name, value, columns = setting.groups()
    if columns:
        return f"with `{flag(columns)}`"
    verb = "Pass" if setting[0].startswith("S") else "pass"
    return f"{verb} `{flag(name)}{f' {value}' if value not in (None, 'true') else ''}`"
