"""Telling Snakemake which jobs are due, when their records disagree with what is there.

Snakemake goes by time stamps and by its own metadata, and a copy, a clock or an edit can make both
lie. So each job has one more input, its stamp: a small file that is newer than the job's outputs
while its record disagrees, and older than any result otherwise. It says why the job is due, and
its name is the digest that the job is to record.
"""

import os
import time
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from episur.core.outputs import write_text
from episur.pipeline.fingerprint import digest
from episur.pipeline.layout import STAMPS
from episur.pipeline.records import hash_file, job_name, load_record

# 2 January 1980, which every file system can hold.
_LONG_AGO = 315_619_200
# Seconds. No file system's time stamps are coarser.
_COARSEST = 2


@dataclass(frozen=True)
class PlannedJob:
    """`rule` is as Snakemake's `rules` gives it. Its functions take the wildcards alone."""

    rule: Any
    wildcards: Any

    @property
    def name(self) -> str:
        return job_name(self._filled(self.rule.log[0]))

    @property
    def outputs(self) -> list[str]:
        return [self._filled(each) for each in self.rule.output]

    @property
    def params(self) -> list[object]:
        return [each(self.wildcards) if callable(each) else each for each in self.rule.params]

    @property
    def digest(self) -> str:
        return digest(self.params, self.outputs)

    def _filled(self, pattern: object) -> str:
        return str(pattern).format(**dict(self.wildcards.items()))


@dataclass
class Stamps:
    """The jobs that a run has planned, by name."""

    jobs: dict[str, PlannedJob] = field(default_factory=dict)
    _hashes: dict[tuple[object, ...], str | None] = field(default_factory=dict)

    def stamp(self, rule: Any, wildcards: Any) -> str:
        """Compare a job's record with what is there, set its stamp, and return the stamp's path."""
        job = PlannedJob(rule, wildcards)
        self.jobs[job.name], wanted = job, job.digest
        reason = self._disagreement(job.name, wanted)
        return set_stamp(STAMPS / job.name / wanted, reason, job.outputs)

    def disagreements(self, names: Iterable[str]) -> Mapping[str, str]:
        """Of these jobs, each whose record disagrees now, and how. Every file is hashed afresh."""
        self._hashes.clear()
        found = {name: self._disagreement(name, self.jobs[name].digest) for name in names}
        return {name: reason for name, reason in found.items() if reason}

    def _disagreement(self, name: str, wanted: str) -> str | None:
        record = load_record(name)
        return record.disagreement(wanted, self._hash) if record else "it has no record"

    def _hash(self, path: str) -> str | None:
        """A file is hashed once for all the jobs that read it, unless it has been written since."""
        try:
            status = os.stat(path)  # noqa: PTH116
        except (OSError, ValueError):
            return None
        key = path, status.st_ino, status.st_size, status.st_ctime_ns
        if key not in self._hashes:
            self._hashes[key] = hash_file(path)
        return self._hashes[key]


def set_stamp(path: Path, reason: str | None, outputs: Iterable[str]) -> str:
    """Make the stamp newer than the oldest of `outputs` if there is a reason to run the job."""
    if reason:
        # Snakemake passes over a newer input whose content it has seen before.
        write_text(f"{reason!a}\n{time.time_ns()}\n", path)
        oldest = min(_times(outputs), default=0)
        if oldest >= path.stat().st_mtime:
            os.utime(path, (oldest + _COARSEST, oldest + _COARSEST))
    elif not path.is_file() or path.stat().st_mtime != _LONG_AGO:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()
        clear_stamp(path)
    return path.as_posix()


def clear_stamp(path: Path) -> None:
    os.utime(path, (_LONG_AGO, _LONG_AGO))


def _times(outputs: Iterable[str]) -> Iterable[float]:
    for output in map(Path, outputs):
        # Snakemake dates a folder by a file that it keeps in it.
        files = [output, *output.glob(".*")] if output.is_dir() else [output]
        with suppress(OSError):
            yield max(each.stat().st_mtime for each in files)
