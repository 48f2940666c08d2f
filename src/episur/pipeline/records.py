"""What each result was really made from. A job writes its record last, in results/.records/."""

import datetime as dt
import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path

from episur.core.files import file_digest
from episur.core.outputs import read_json, write_text
from episur.pipeline.layout import LOGS, RECORDS

# An output with this ending lists further files, which its rule cannot name.
MANIFEST = ".files"
Hashes = dict[str, str | None]


@dataclass
class JobRecord:
    """`read` and `wrote` give each file's SHA-256: `None` for one that changed as it was read.

    digest: of the rule's parameters, among which is the digest of its code and libraries.
    day: the day on which it was made, if it holds for no other.
    """

    digest: str
    read: Hashes
    wrote: Hashes
    day: str | None = None

    def save(self, job: str) -> None:
        write_text(json.dumps(asdict(self), indent=1) + "\n", record_path(job))

    def disagreement(self, digest: str, hash_of: Callable[[str], str | None]) -> str | None:
        """The first thing that is no longer as recorded, in words."""
        for hashes, verb in ((self.wrote, "written"), (self.read, "read")):
            for path, recorded in hashes.items():
                if recorded is None or hash_of(path) != recorded:
                    return f"{path} has changed since it was {verb}"
        if digest != self.digest:
            return "its list of files, its settings or its code have changed"
        if self.day not in (None, dt.date.today().isoformat()):
            return "it holds only for the day on which it was made"
        return None


def job_name(log: str) -> str:
    """A job goes by the name of its log, such as `latest/chile/rt`."""
    return Path(log).relative_to(LOGS).as_posix().removesuffix(".log")


def record_path(job: str) -> Path:
    return RECORDS / f"{job}.json"


def load_record(job: str) -> JobRecord | None:
    """`None` if it has none, or one that is damaged."""
    try:
        record = JobRecord(**read_json(record_path(job)))
        return record if record.wrote and all({**record.read, **record.wrote}) else None
    except (OSError, ValueError, TypeError):
        return None


def hash_files(paths: Iterable[Path | str]) -> Hashes:
    """The hash of each file, of those in each folder, and of those that each manifest lists."""
    return {file.as_posix(): hash_file(file) for path in paths for file in _files(Path(path))}


def hash_file(path: Path | str) -> str | None:
    try:
        return file_digest(path)
    except OSError:
        return None


def _files(path: Path) -> Iterator[Path]:
    if path.is_dir():
        yield from sorted(each for each in path.rglob("[!.]*") if each.is_file())
        return
    yield path
    if path.suffix == MANIFEST and path.parent.name == ".batches":
        yield from map(Path, read_json(path))
