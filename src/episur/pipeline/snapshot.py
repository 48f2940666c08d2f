"""The committed snapshot of the studies' tables, and how a build is compared with it."""

import csv
import math
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from episur.core.errors import InputError
from episur.core.files import file_digest
from episur.core.outputs import read_json, replacing, write_json
from episur.pipeline.bundle import own_or_bundled
from episur.pipeline.fingerprint import digest

EXPECTED = "config/expected"
INPUTS = f"{EXPECTED}/inputs.json"
# Optimisers stop a little apart on other processors and library versions. The absolute part is
# for values that are zero but for rounding.
RELATIVE, ABSOLUTE = 1e-3, 1e-11
_CLAIM_COLUMNS = ["id", "printed", "computed", "verdict", "result", "role"]
Rows = list[dict[str, str]]


def data_digest(study_results: Path) -> str:
    return digest([file_digest(path) for path in sorted(study_results.glob("data/*.csv"))])


def has_shipped_data(study_results: Path) -> bool:
    """Whether the study ran on the very data that the snapshot was taken on."""
    expected = read_json(own_or_bundled(EXPECTED) / "data.json")
    return expected.get(study_results.name) == data_digest(study_results)


def edited_inputs(study: str, inputs: Mapping[str, Any]) -> list[str]:
    """The keys of a study whose values are not those that the snapshot was taken with."""
    expected = read_json(own_or_bundled(INPUTS)).get(study, {})
    return [key for key, now in _digests(inputs).items() if expected.get(key, now) != now]


def _digests(inputs: Mapping[str, Any]) -> dict[str, str]:
    """The pin is left out, since the data that it gives have a digest of their own."""
    dates = {"data": {**inputs["data"], "files": []}} if "data" in inputs else {}
    return {key: digest(value) for key, value in {**inputs, **dates}.items()}


def update(folder: Path) -> int:
    """Make the build in `folder` its snapshot. Returns how many tables that is."""
    results, expected = _results(folder), folder / EXPECTED
    tables = [path.relative_to(results) for path in sorted(results.glob("studies/*/tables/*.csv"))]
    shutil.rmtree(expected / "studies", ignore_errors=True)
    for table in [Path("claims.csv"), *tables]:
        rows = _read(results / table)
        with replacing(expected / table) as scratch, scratch.open("w", encoding="utf-8") as file:
            columns = (
                _CLAIM_COLUMNS if table.name == "claims.csv" else list(rows[0] if rows else ())
            )
            writer = csv.DictWriter(file, columns, extrasaction="ignore", lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)
    digests = {path.name: data_digest(path) for path in sorted(results.glob("studies/*"))}
    write_json(digests, expected / "data.json")
    studies = read_json(results / "provenance.json")["config"]["studies"]
    write_json({name: _digests(inputs) for name, inputs in studies.items()}, folder / INPUTS)
    return len(tables) + 1


def compare(folder: Path) -> tuple[int, list[str]]:
    """How many cells were compared, and a line for each difference."""
    results, expected = _results(folder), own_or_bundled(EXPECTED, folder)
    tables = sorted(expected.rglob("*.csv"))
    if not tables:
        raise InputError(
            "the snapshot holds no table. `episur verify --update` makes it.", expected
        )
    cells, differences = 0, []
    for path in tables:
        table, wanted = path.relative_to(expected), _read(path)
        cells += sum(map(len, wanted))
        if (results / table).is_file():
            found = _differences(wanted, _read(results / table))
            differences += [f"results/{table.as_posix()}{each}" for each in found]
        else:
            differences.append(f"results/{table.as_posix()}: it has not been built")
    return cells, differences


def _differences(wanted: Rows, built: Rows) -> Iterator[str]:
    if len(wanted) != len(built):
        yield f": {len(built)} rows, expected {len(wanted)}"
        return
    for line, (want, have) in enumerate(zip(wanted, built, strict=True), start=2):
        for column, cell in want.items():
            if not _agree(cell, have.get(column)):
                row = next(iter(want.values()))
                yield f", line {line} ({row}), {column}: {have.get(column)}, expected {cell}"


def _agree(expected: str, built: str | None) -> bool:
    if built is None or built == expected:
        return built is not None
    try:
        return math.isclose(float(built), float(expected), rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    except ValueError:
        return False


def _results(folder: Path) -> Path:
    results = folder / "results"
    if not (results / "claims.csv").is_file():
        raise InputError("there is no build to verify. Run `episur run` first.", results)
    return results


def _read(path: Path) -> Rows:
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        return list(csv.DictReader(file))
