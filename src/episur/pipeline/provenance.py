"""What a build was made from."""

import platform
from collections.abc import Mapping
from importlib.metadata import version
from pathlib import Path
from typing import Any

from episur.pipeline.fingerprint import LIBRARIES, file_digest
from episur.pipeline.survey import context_of, drops_of


def provenance(config: Mapping[str, Any]) -> dict[str, Any]:
    """It holds no time of day and no name of a machine, so the same build gives the same file."""
    paths = [path for place in config["places"].values() for path in drops_of(place)]
    for name, settings in config["studies"].items():
        if "data" in settings:
            paths += context_of(name, config["places"][settings["data"]["place"]]).values()
    pinned = {}
    for collection in config["collections"].values():
        for part in (collection, collection["populations"], collection["national"]):
            if "file" in part:
                paths.append(Path(part["file"]))
            elif "source" in part:
                source = config["sources"][part["source"]]
                pinned[f"data/downloads/{source.file}"] = source.sha256
    return {
        "format_version": 1,
        "seed": config["seed"],
        "inputs": {_printable(path): file_digest(path) for path in paths} | pinned,
        "packages": {"python": platform.python_version()}
        | {name: version(name) for name in ("episur", "snakemake", *LIBRARIES)},
        "config": {key: config[key] for key in config if key not in ("sources", "printed")},
    }


def _printable(path: Path) -> str:
    return path.as_posix().encode(errors="surrogateescape").decode(errors="replace")
