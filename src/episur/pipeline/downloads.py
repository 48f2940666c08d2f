"""Whether a publisher's file that is already in data/downloads/ can be used."""

from contextlib import suppress

from episur.core.files import file_digest
from episur.core.outputs import write_text
from episur.ingest.sources.download import PinnedSource, check_pin
from episur.pipeline.layout import DOWNLOAD_FOLDER, STATE

_FETCHED = STATE / "fetched"


def note_fetched(source: PinnedSource) -> None:
    write_text(source.sha256.lower(), _FETCHED / source.file)


def needs_fetching(source: PinnedSource) -> bool:
    """Whether the file is missing, or was fetched under an earlier pin.

    Any other file that lacks its pinned hash is the user's, and is refused, not replaced.
    """
    path = DOWNLOAD_FOLDER / source.file
    if not path.is_file():
        return True
    if (found := file_digest(path)) == source.sha256.lower():
        return False
    with suppress(OSError):
        if (_FETCHED / source.file).read_bytes() == found.encode():
            return True
    check_pin(source, path)
    return False
