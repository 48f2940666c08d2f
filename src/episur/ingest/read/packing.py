"""A file's bytes, unpacked from gzip or from a zip archive as they are read."""

import gzip
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import IO, cast

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.ingest import limits
from episur.ingest.advice import advise
from episur.ingest.read import signatures
from episur.ingest.sources.folder import is_stray

_NOT_TABLES = (".pdf", ".doc", ".docx", ".htm", ".html", ".xml", ".png", ".jpg")
_ENCRYPTED = 0x1


@dataclass(frozen=True)
class Content:
    """The bytes of a file, or of one `member` of a zip archive.

    `size` is their number if the file states it, and otherwise the packed size. `is_chosen` says
    that the `sheet` setting was used to choose the member.
    """

    path: Path
    size: int
    member: str | None = None
    is_chosen: bool = False

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        """Open the unpacked bytes. Damage found while they are read becomes an `InputError`."""
        try:
            with ExitStack() as stack:
                stream: IO[bytes] = stack.enter_context(self.path.open("rb"))
                if self.member:
                    archive = stack.enter_context(zipfile.ZipFile(stream))
                    stream = stack.enter_context(archive.open(self.member))
                packed = stream.read(2) == signatures.GZIP
                stream.seek(0)
                yield cast(IO[bytes], stack.enter_context(gzip.open(stream))) if packed else stream
        except (OSError, EOFError, zlib.error, zipfile.BadZipFile) as error:
            raise _damaged(self.path, error) from error

    @cached_property
    def start(self) -> bytes:
        with self.open() as stream:
            return stream.read(1024)

    def blocks(self, limit: int, unit: str) -> Iterator[bytes]:
        """Yield the bytes a megabyte at a time, and refuse more than `limit` of them."""
        limits.enforce(self.size, limit, unit, self.path)
        size = 0
        with self.open() as stream:
            while block := stream.read(1 << 20):
                size += len(block)
                limits.enforce(size, limit, unit, self.path)
                yield block


def unpack(path: Path, wanted: str | None) -> Content:
    """Find the content of a file. In an archive of several tables, `wanted` names one."""
    try:
        if not path.is_file():
            cause = "this is a folder. Name a file." if path.is_dir() else "there is no such file."
            raise InputError(cause, path)
        with path.open("rb") as stream:
            is_zip = stream.read(4) in (signatures.ZIP, signatures.EMPTY_ZIP)
    except OSError as error:
        raise InputError(f"the file cannot be opened ({error.strerror}).", path) from error
    content = _archived(path, wanted) if is_zip else Content(path, path.stat().st_size)
    limits.enforce(content.size, limits.LIST_BYTES, "bytes in a file, unpacked", path)
    if not content.start:
        raise InputError("the file is empty. Save it again, or remove it.", path)
    return content


def is_workbook(archive: zipfile.ZipFile) -> bool:
    return any(name.startswith("xl/") or name == "content.xml" for name in archive.namelist())


def _archived(path: Path, wanted: str | None) -> Content:
    try:
        with zipfile.ZipFile(path) as archive:
            if is_workbook(archive):
                return Content(path, path.stat().st_size)
            members = archive.infolist()
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile) as error:
        raise _damaged(path, error) from error
    limits.enforce(len(members), limits.ARCHIVE_FILES, "files in an archive", path)
    tables = sorted(filter(_could_be_table, members), key=lambda member: -member.file_size)
    if not tables:
        raise InputError("the archive holds no table. Save the table as CSV or XLSX.", path)
    member = tables[0] if len(tables) == 1 else _choose(tables, wanted, path)
    if member.flag_bits & _ENCRYPTED:
        raise InputError("the archive has a password. Unpack it, and use the file inside.", path)
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2):
        cause = "the archive uses a rare compression method. Unpack it, and use the file inside."
        raise InputError(cause, path)
    is_chosen = wanted is not None and _is_named(member, wanted)
    return Content(path, member.file_size, member.filename, is_chosen)


def _could_be_table(member: zipfile.ZipInfo) -> bool:
    name = PurePosixPath(member.filename).name
    return not (member.is_dir() or is_stray(name) or name.lower().endswith(_NOT_TABLES))


def _is_named(member: zipfile.ZipInfo, wanted: str) -> bool:
    name = PurePosixPath(member.filename)
    return squash(wanted) in map(squash, (member.filename, name.name, name.stem))


def _choose(tables: list[zipfile.ZipInfo], wanted: str | None, path: Path) -> zipfile.ZipInfo:
    named = [table for table in tables if table.filename == wanted]
    named = named or [table for table in tables if wanted and _is_named(table, wanted)]
    if len(named) == 1:
        return named[0]
    names = ", ".join(repr(table.filename) for table in tables[:10]) + ", ..." * (len(tables) > 10)
    cause = f"the archive holds {len(tables)} files: {names}. Unpack it to use several."
    raise InputError(f"{cause} To use one: {advise('sheet', 'NAME')}", path)


def _damaged(path: Path, error: Exception) -> InputError:
    return InputError(f"the file is damaged or cut short ({error}). Get it again.", path)
