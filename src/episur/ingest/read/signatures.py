"""Recognising a file's format by its first bytes. Its name is never trusted."""

import re

GZIP = b"\x1f\x8b"
ZIP, EMPTY_ZIP = b"PK\x03\x04", b"PK\x05\x06"
XLS = b"\xd0\xcf\x11\xe0"
PARQUET = b"PAR1"
# A version, the date of the last change, three sizes, and the name and type of the first field.
_DBF = re.compile(rb"[\x03\x04\x30\x31\x83\x8b\xf5].[\0-\x0c][\0-\x1f].{28}[^\0].{10}[A-Z]", re.S)
_WEB_PAGE = re.compile(
    rb"(?:\xef\xbb\xbf)?\s*<.*?(?<=<)(?:!doctype|html|head|body|table)\b", re.I | re.S
)
_OTHER_FORMATS = {
    rb"%PDF": "a PDF",
    rb"\x89PNG|\xff\xd8\xff": "a picture",
    rb"\s*<\?xml": "XML",
    rb"version https://git-lfs": "a Git LFS pointer",
    rb"Rar!|7z\xbc\xaf": "a RAR or 7z archive",
    rb"BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd": "packed with bzip2, xz or zstd",
}


def is_web_page(start: bytes) -> bool:
    return _WEB_PAGE.match(start) is not None


def is_dbf(start: bytes) -> bool:
    """Whether the bytes open a DBF, or a DBC, which has the same header."""
    return _DBF.match(start) is not None and b"\0\0" in start[:32]


def is_json(start: bytes) -> bool:
    """Whether the bytes open a JSON object or array, in UTF-8 or UTF-16."""
    text = start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    return re.match(rb'\s*(?:\{\s*["}]|\[\s*["{\[\]])', text) is not None


def unreadable_format(start: bytes) -> str | None:
    """Name the format of a file that begins with `start`, if it is one that cannot be read."""
    if is_web_page(start):
        return "a web page"
    return next(
        (name for mark, name in _OTHER_FORMATS.items() if re.match(mark, start, re.S)), None
    )
