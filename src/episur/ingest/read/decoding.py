"""From bytes to lines of text: encodings and merge-conflict markers."""

import codecs
import io
import re
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path

from episur.core.errors import InputError
from episur.ingest import limits
from episur.ingest.advice import advise
from episur.ingest.read.packing import Content
from episur.ingest.read.signatures import unreadable_format

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Windows, old Macs and DOS, in order of preference.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_USUAL_LETTERS = set("áéíóúñüãõçôêÁÉÍÓÚÑ’º°\u00a0")
_CONFLICT = re.compile(r"(<{7}|\|{7}|={7}|>{7})(?:[ ,;\t].*)?\s*$")
_NULL_CELL = re.compile(r'(?<=[,;|\t"])\0(?=[,;|\t"\n])')
# Which side of a conflict the lines after each marker are on.
_SIDES = {"<": "first", "|": "ancestor", "=": "second", ">": None}


def _as_windows_text(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


# A long file's encoding is judged from its start, which may hold no accent.
OR_WINDOWS = "episur.or_windows"
codecs.register_error(OR_WINDOWS, _as_windows_text)


@dataclass(frozen=True)
class TextFile:
    """A file of text within the limits. `guessed` says that it does not mark its encoding."""

    content: Content
    encoding: str
    has_conflict: bool
    ends_with_newline: bool
    line_count: int
    guessed: bool = False

    @contextmanager
    def open(self, newline: str | None = "") -> Iterator[io.TextIOWrapper]:
        with (
            self.content.open() as stream,
            io.TextIOWrapper(stream, self.encoding, OR_WINDOWS, newline) as text,
        ):
            yield text

    def lines(self, side: str | None) -> Generator[str, None, None]:
        """Yield the lines. Those outside `side` of a conflict are blanked, to keep the numbers."""
        with self.open() as stream:
            if not self.has_conflict:
                yield from stream
                return
            current, opened = None, 0
            for number, line in enumerate(stream, 1):
                marker = _CONFLICT.match(line)
                if marker and (current or line[0] == "<"):
                    current = _SIDES[line[0]]
                    opened = number if line[0] == "<" else opened
                    yield "\n"
                else:
                    yield line if current in (None, side) else "\n"
            if current:
                cause = (
                    "this merge conflict has no closing `>>>>>>>`. Get a whole copy of the file."
                )
                raise InputError(cause, self.content.path, opened)


def inspect_text(content: Content, encoding: str | None, whole: bool = True) -> TextFile:
    """Find the text's encoding and check it against the limits, keeping none of it in memory.

    Unless `whole`, only the first megabyte is looked at, and the result describes that part.
    """
    path = content.path
    if name := unreadable_format(content.start):
        raise InputError(f"this is {name}. Save the table as CSV or XLSX instead.", path)

    def blocks() -> Iterator[bytes]:
        if whole:
            return content.blocks(limits.TEXT_BYTES, "bytes in a table of counts, unpacked")
        return islice(content.blocks(limits.LIST_BYTES, "bytes in a file, unpacked"), 1)

    high_bytes = _high_bytes(blocks())
    if marked := encoding or _marked_encoding(content.start):
        marked = "utf-8-sig" if codecs.lookup(marked).name == "utf-8" else marked
        return _scan(content, blocks(), marked, whole)
    try:
        return _scan(content, blocks(), "utf-8", whole)
    except InputError as error:
        # Accents that are valid UTF-8 beside bytes that are not: no one code page reads both.
        mixed = _USUAL_LETTERS & set(high_bytes.decode("utf-8", "ignore"))
        if mixed or not isinstance(error.__cause__, UnicodeError):
            raise
    return replace(_scan(content, blocks(), _code_page(high_bytes, path), whole), guessed=True)


def _code_page(high_bytes: bytes, path: Path) -> str:
    """Choose Windows-1252, unless an old Mac's or DOS's page makes more sense of the accents."""
    runs = high_bytes.split()
    if 2 * sum(len(run) >= 3 for run in runs) > len(runs) or max(map(len, runs), default=0) > 4:
        cause = "the text is neither UTF-8 nor in a Western European code page. Save it as UTF-8."
        raise InputError(f"{cause} {advise('encoding', 'NAME')}", path)

    def sense(page: str) -> int:
        text = high_bytes.decode(page, "replace")
        return sum(c in _USUAL_LETTERS or (page == "cp1252" and "À" <= c <= "ÿ") for c in text)

    best = max(_CODE_PAGES, key=sense)
    # One stray dash or quotation mark of Windows is an accented letter in the other pages.
    signs = set(high_bytes.decode("cp1252", "replace")) <= set(" –—‘’“”…•€")
    return "cp1252" if signs else best


def _high_bytes(blocks: Iterable[bytes]) -> bytes:
    """Sample the runs of bytes beyond ASCII, with a space before each."""
    sample = b""
    for block in blocks:
        if len(sample) < 10_000 and not block.isascii():
            sample += b" ".join([b"", *re.findall(rb"[\x80-\xff]+", block)])[:10_000]
    return sample


def _marked_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > 0.4 * len(start) > 10 * start[1 - offset :: 2].count(0):
            return encoding
    return None


def _is_binary(text: str) -> bool:
    """Databases write a null character for an empty cell, so those alone do not count."""
    stray = text.count("\0") - sum(map(len, _NULL_CELL.findall(text)))
    return stray > 2 + len(text) / 1000


def _scan(content: Content, blocks: Iterable[bytes], encoding: str, whole: bool) -> TextFile:
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(), True)
    path, line, unfinished, has_conflict = content.path, 1, "", False
    for block in chain(blocks, [b""] if whole else []):
        try:
            text = unfinished + decoder.decode(block, final=not block)
        except UnicodeError as error:
            line += block[: getattr(error, "start", 0)].count(b"\n")
            cause = f"this is not valid {encoding} text. Save the file as UTF-8 CSV or XLSX."
            raise InputError(f"{cause} {advise('encoding', 'NAME')}", path, line) from error
        if "\0" in text and _is_binary(text):
            raise InputError("this is not text. Save the table as CSV or XLSX.", path)
        has_conflict = has_conflict or text.startswith("<" * 7) or "\n<<<<<<<" in text
        line += text.count("\n")
        unfinished = text[text.rfind("\n") + 1 :]
        limits.enforce(len(unfinished), limits.LINE_BYTES, "characters in a line", path, line)
        limits.enforce(line - 1, limits.LINES, "lines in a table of counts", path)
    return TextFile(content, encoding, has_conflict, not unfinished, line - (not unfinished))
