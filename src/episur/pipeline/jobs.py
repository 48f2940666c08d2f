"""What every rule's script does around its work: keep a log and a record, and say why it failed.

A script imports what it needs inside the block, so that Ctrl-C during a slow import is quiet too.
"""

import gc
import os
import signal
import time
import traceback
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from pathlib import Path
from typing import Any

from episur.core.errors import InputError, os_cause
from episur.pipeline.causes import BAD_INPUT, BUG, leave_cause
from episur.pipeline.layout import STAMPS
from episur.pipeline.raw import RawFiles
from episur.pipeline.records import JobRecord, hash_files, job_name
from episur.pipeline.stamps import clear_stamp

# At Python's default, collecting garbage is a sixth of the time that the libraries take to import.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


@contextmanager
def recorded(snakemake: Any) -> Iterator[JobRecord]:
    """Log the block, and record the hashes of what it read and wrote."""
    with logged(snakemake):
        name, stamp = job_name(snakemake.log[0]), Path(snakemake.input.stamp)
        if stamp.parent != STAMPS / name:
            raise ValueError(f"the rule {snakemake.rule} must give its own name to `stamp`")
        raw = [
            path for each in snakemake.params if isinstance(each, RawFiles) for path in each.paths
        ]
        made = [path for path in map(Path, snakemake.input) if path not in {stamp, *raw}]
        record = JobRecord(stamp.name, hash_files([*raw, *made]), {})
        yield record
        after = hash_files([*raw, *made])
        record.read |= {path: None for path in after if after[path] != record.read.get(path)}
        record.wrote = hash_files(snakemake.output)
        record.save(name)
        _date_back(made)


@contextmanager
def logged(snakemake: Any) -> Iterator[None]:
    """Send what the block prints, its warnings and any traceback to the rule's log."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    path = Path(snakemake.log[0])
    try:
        with path.open("w", encoding="utf-8", errors="replace") as log, redirect_stdout(log):
            warnings.showwarning = lambda *found: print(warnings.formatwarning(*found[:4]), end="")
            try:
                yield
            except Exception as error:
                print(error if isinstance(error, InputError) else traceback.format_exc())
                raise
            print(*(f"wrote {path}" for path in snakemake.output), sep="\n")
            print(f"processor time: {time.process_time():.1f} s")
        clear_stamp(Path(snakemake.input.stamp))
        # The process is about to end, and need not collect what is left.
        gc.freeze()
    except InputError as error:
        leave_cause(str(error), BAD_INPUT)
    except OSError as error:
        advice = "Check that the disk has room and that the folder can be written, and run again."
        leave_cause(f"{job_name(str(path))} stopped. {os_cause(error)} {advice}", BUG)
    except Exception as error:
        leave_cause(f"a job failed, and {path} has the traceback. {error!r}", BUG)


def _date_back(inputs: list[Path]) -> None:
    """Snakemake fails a job whose input is dated in the future, as a copy can leave a result."""
    for path in inputs:
        for each in [path, *path.glob(".*")] if path.is_dir() else [path]:
            with suppress(OSError):
                if each.stat().st_mtime > time.time():
                    os.utime(each)
