"""A working folder as a whole: what in it config does not account for, and whether it is usable."""

import json
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from episur.core.errors import InputError
from episur.pipeline.layout import (
    COMPARISON_FOLDERS,
    DATA,
    DATASETS,
    FOLLOW_UP_FOLDER,
    LATEST,
    RAW,
    RESULTS,
    STATE,
)

if TYPE_CHECKING:
    from episur.pipeline.settings import Config

# The process that is building the folder holds a lock on this file.
_RUNNING = STATE / "running"
_METADATA = (STATE.parent / "metadata", STATE.parent / "incomplete")


def unread_folders(config: "Config") -> list[Path]:
    known = {RAW / place.key for place in config.places.values()}
    known |= {Path(str(dataset.folder)) for dataset in config.datasets.values()}
    return [path for path in sorted(RAW.glob("[!.]*/")) if path not in known and config.places]


def left_over(config: "Config") -> list[Path]:
    """The results of places, datasets, studies and the like that config no longer has."""
    homes = {
        LATEST: {*config.places, *config.collections},
        DATASETS: set(config.datasets),
        RESULTS / "studies": set(config.studies),
        FOLLOW_UP_FOLDER: {*config.follow_ups, *(COMPARISON_FOLDERS if config.follow_ups else ())},
    }
    found = [p for home, kept in homes.items() for p in home.glob("[!.]*/") if p.name not in kept]
    read = {path.name.removesuffix(".counts.csv") for path in DATA.glob("[!.]*.counts.csv")}
    return sorted(
        [*found, *(DATA / f"{slug}.*" for slug in read - homes[LATEST] - homes[DATASETS])]
    )


def check_writable(folder: Path) -> None:
    """Refuse a folder that cannot be made or written, or that holds one that cannot."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    _check_is_folder(nearest)
    for path in [nearest, *(Path(each) for each, _, _ in os.walk(folder))]:
        if not os.access(path, os.W_OK | os.X_OK):
            cause = "this folder cannot be written. Change its permissions, or work in a copy."
            raise InputError(cause, path)


def check_state() -> None:
    """Refuse a folder on which Snakemake would crash. It copes with metadata that are cut short."""
    _check_is_folder(RESULTS)
    for folder, _, names in (each for home in _METADATA for each in os.walk(home)):
        for path in (Path(folder, name) for name in names):
            try:
                is_sound = isinstance(json.loads(path.read_bytes().decode()), dict)
            except (json.JSONDecodeError, FileNotFoundError):
                continue
            except UnicodeDecodeError:
                is_sound = False
            if not is_sound:
                cause = (
                    "its files are damaged. Delete this folder, and run again: it holds no result."
                )
                raise InputError(cause, STATE.parent)


def occupy() -> None:
    """Mark the current folder as in use until this process ends, however it ends."""
    _lock(os.open(_RUNNING, os.O_RDWR | os.O_CREAT, 0o666))


def check_free(folder: Path) -> None:
    """Refuse a folder that another run is building."""
    with suppress(OSError), (folder / _RUNNING).open("r+b") as file:
        if not _lock(file.fileno()):
            cause = "another run is building this folder. Wait for it to end, and run again."
            raise InputError(cause, folder.absolute())


def _check_is_folder(path: Path) -> None:
    if os.path.lexists(path) and not path.is_dir():
        raise InputError("it should be a folder, and is not. Move it away, and run again.", path)


def _lock(descriptor: int) -> bool:
    """False if another process has the lock. Without such locks, Snakemake's own still holds."""
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return not isinstance(error, BlockingIOError)
    return True
