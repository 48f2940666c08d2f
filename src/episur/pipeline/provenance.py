"""What a build was made from."""

from collections.abc import Iterable
from pathlib import Path

from episur.core.outputs import read_json
from episur.pipeline.config import as_mapping
from episur.pipeline.fingerprint import package_versions
from episur.pipeline.settings import Config


def provenance(config: Config, sources: Iterable[Path | str]) -> dict[str, object]:
    """It holds no time of day and no name of a machine, so the same build gives the same file.

    `sources` are where the ingest jobs left the hashes that the files had when they read them.
    """
    return {
        "format_version": 1,
        "seed": config.seed,
        "inputs": {path: sha256 for each in sources for path, sha256 in read_json(each).items()},
        "packages": package_versions(),
        "config": as_mapping(config),
    }
