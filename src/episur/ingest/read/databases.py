"""Parquet, dBase (DBF) and DATASUS's compressed DBF (DBC), as rows of text.

Each library is imported only when a file needs it.
"""

import io
import struct
import warnings
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from episur.core.errors import InputError
from episur.ingest import limits
from episur.ingest.read.cells import spell
from episur.ingest.read.decoding import OR_WINDOWS
from episur.ingest.read.packing import Content
from episur.ingest.read.sheets import Row, Sheet

Records = Callable[[Sequence[int]], Iterator[Sequence[object]]]

_BATCH_ROWS = 4096
# dBase's language drivers for DOS. Windows' is the fallback of text that is not UTF-8.
_CODE_PAGES = {0x01: "cp437", 0x02: "cp850"}
_DRIVER = 29
# After its header and a checksum, a DBC has PKWare's: a kind of literals and a dictionary's size.
_IMPLODED = {bytes([literals, bits]) for literals in (0, 1) for bits in (4, 5, 6)}


def parquet_sheet(content: Content) -> Sheet:
    from arro3.io import read_parquet

    with content.path.open("rb") as stream:
        is_packed = stream.read(4) != content.start[:4]
    source: Any = _whole(content) if is_packed else str(content.path)

    def records(columns: Sequence[int]) -> Iterator[Sequence[object]]:
        for batch in read_parquet(source, batch_size=_BATCH_ROWS):
            yield from zip(*(batch.column(i).to_pylist() for i in columns), strict=True)

    with _refusing_damage(content.path, "Parquet"):
        header = list(read_parquet(source).schema.names)
    return _sheet(content, "Parquet", header, records)


def dbf_sheet(content: Content, encoding: str | None) -> Sheet:
    from shapefile import DbfReader

    data = _unpacked_dbf(_whole(content), content.path)
    encoding = encoding or _CODE_PAGES.get(data[_DRIVER], "utf-8")
    with _refusing_damage(content.path, "DBF"):
        table = DbfReader(io.BytesIO(data), encoding=encoding, encodingErrors=OR_WINDOWS)
    header = [field.name for field in table.data_fields]

    def records(columns: Sequence[int]) -> Iterator[Sequence[object]]:
        # The library gives fields in the file's order, and each once.
        order = sorted(set(columns))
        positions = list(map(order.index, columns))
        own = DbfReader(io.BytesIO(data), encoding=encoding, encodingErrors=OR_WINDOWS)
        for record in own.iterRecords(fields=[header[i] for i in order]):
            if record is not None:
                yield [record[i] for i in positions]

    return _sheet(content, "DBF", header, records)


def _whole(content: Content) -> bytes:
    return b"".join(content.blocks(limits.DATABASE_BYTES, "bytes in a DBF or packed Parquet file"))


def _unpacked_dbf(data: bytes, path: Path) -> bytes:
    """The bytes of a DBF that holds all the records that its header declares."""
    records, header_size, record_size = struct.unpack_from("<LHH", data.ljust(12, b"\0"), 4)
    size = header_size + records * record_size
    # A DBF's first record starts with a space, or with a star if it is deleted, and then text.
    if data[header_size + 4 : header_size + 6] in _IMPLODED and len(data) not in (size, size + 1):
        limits.enforce(size, limits.DATABASE_BYTES, "bytes in a DBF file, unpacked", path)
        try:
            from datasus_dbc import decompress_bytes
        except ImportError:
            raise InputError(
                "this is a DBC file, which takes the package datasus-dbc. Install it, or expand "
                "the file to DBF with DATASUS's TabWin (Arquivo, Comprime/Expande .DBF).",
                path,
            ) from None
        with _refusing_damage(path, "DBC"):
            data = bytes(decompress_bytes(data))
    if len(data) < max(size, _DRIVER + 1):
        cause = f"the file is cut short: it should hold {records:,} records. Get it again."
        raise InputError(cause, path)
    return data


def _sheet(content: Content, format_: str, header: list[str], records: Records) -> Sheet:
    limits.enforce(len(header), limits.COLUMNS, "columns", content.path)

    def body(columns: Sequence[int]) -> Generator[Row, None, None]:
        numbered = enumerate(records(columns), 2)
        while True:
            with _refusing_damage(content.path, format_):
                block = [(n, list(map(spell, cells))) for n, cells in islice(numbered, 256)]
            if not block:
                return
            limits.enforce(block[-1][0], limits.LIST_ROWS, "rows", content.path)
            yield from block

    rows = partial(_with_header, header, body)
    return Sheet(content.path, "", rows, member=content.member, some_columns=body)


def _with_header(
    header: list[str], body: Callable[[Sequence[int]], Iterator[Row]]
) -> Generator[Row, None, None]:
    yield 1, list(header)
    yield from body(range(len(header)))


@contextmanager
def _refusing_damage(path: Path, format_: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            # pyshp's warnings quote cells, which may be people's names.
            warnings.simplefilter("ignore")
            yield
    except (KeyboardInterrupt, SystemExit, MemoryError):
        raise
    # These libraries raise bare `Exception`s, and their panics are not even that.
    except BaseException as error:
        cause = f"this {format_} file is damaged or cut short. Get it again, or save it as CSV."
        raise InputError(cause, path) from error
