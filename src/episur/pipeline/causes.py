"""Why a run stops: each job that fails leaves its cause, and the run ends by printing them."""

import atexit
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

from episur.core.errors import InputError, os_cause
from episur.core.outputs import write_text
from episur.pipeline.layout import STATE

BUG, BAD_INPUT = 1, 2
_CAUSES = STATE / "causes"


def gather_causes() -> None:
    """Have jobs leave their causes, and not print them, until this process ends."""
    shutil.rmtree(_CAUSES, ignore_errors=True)
    _CAUSES.mkdir(parents=True)
    atexit.register(shutil.rmtree, _CAUSES, ignore_errors=True)


def leave_cause(cause: str, status: int) -> NoReturn:
    """End a job. It prints its cause itself if no run gathers them, or the disk is full."""
    with suppress(OSError):
        if _CAUSES.is_dir():
            write_text(cause.encode(errors="replace").decode(), _CAUSES / f"{os.getpid()}.{status}")
            sys.exit(status)
    stop(cause, status)


def left_causes() -> dict[str, int]:
    """Each cause that a job of this run has left, with its exit status."""
    with suppress(OSError):
        return {path.read_text("utf-8"): int(path.suffix[1:]) for path in _CAUSES.glob("[!.]*")}
    return {}


@contextmanager
def refusing() -> Iterator[None]:
    """End the run with the message alone, if the block finds bad input or cannot use a file."""
    try:
        yield
    except InputError as error:
        stop(error, BAD_INPUT)
    except OSError as error:
        stop(os_cause(error), BAD_INPUT)


def stop(cause: object, status: int) -> NoReturn:
    print(f"episur: {cause}", file=sys.stderr)
    sys.exit(status)
