"""Getting a publisher's file, pinned by commit and SHA-256, from the web or a local mirror."""

import shutil
import time
from dataclasses import dataclass, fields
from pathlib import Path
from urllib.parse import quote

import yaml

from episur.core.errors import InputError
from episur.core.files import file_digest
from episur.core.outputs import replacing
from episur.ingest import limits
from episur.ingest.read.signatures import is_web_page

BASE_URL = "https://raw.githubusercontent.com"
_WORTH_RETRYING = {408, 425, 429, 500, 502, 503, 504}
_NETWORK_ADVICE = (
    "Check your connection and try again later, or set `mirror` to a folder that holds the file."
)


@dataclass(frozen=True)
class PinnedSource:
    """A publisher's file. `path` is where it is in the repository, and `file` in a mirror."""

    file: str
    repository: str
    commit: str
    path: str
    sha256: str
    licence: str


def load_sources(path: Path | str) -> dict[str, PinnedSource]:
    """The sources in a file such as config/sources.yaml, by name."""
    try:
        # The base loader keeps a hash that is all digits as text.
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        entries = yaml.load(Path(path).read_text(encoding="utf-8"), loader)
    except (OSError, UnicodeError, yaml.YAMLError) as error:
        raise InputError(f"the sources cannot be read ({error}).", path) from error
    keys = [field.name for field in fields(PinnedSource)]
    if not isinstance(entries, dict):
        raise InputError(f"give each source a name and these keys: {', '.join(keys)}.", path)
    for name, entry in entries.items():
        complete = isinstance(entry, dict) and set(entry) == set(keys)
        if not complete or not all(isinstance(value, str) for value in entry.values()):
            raise InputError(f"source `{name}` needs exactly these keys: {', '.join(keys)}.", path)
        if Path(entry["file"]).is_absolute() or ".." in Path(entry["file"]).parts:
            raise InputError(f"source `{name}` needs a `file` inside the mirror folder.", path)
    return {name: PinnedSource(**entry) for name, entry in entries.items()}


def check_pin(source: PinnedSource, path: Path | str) -> str:
    """Return the SHA-256 of the file at `path`. Raise `InputError` if it is not the pin."""
    if fault := _mismatch(source, Path(path)):
        raise InputError(f"{fault}. Delete it, and run again to download the pinned file.", path)
    return source.sha256.lower()


def fetch(
    source: PinnedSource,
    out: Path | str,
    *,
    base_url: str = BASE_URL,
    mirror: Path | str | None = None,
    timeout: float = 30,
    retries: int = 3,
    pause: float = 1,
) -> None:
    """Write the file to `out` if it arrives whole and has the pinned hash.

    With `mirror`, it is copied from there and the network is not used. Otherwise a server that is
    busy, is silent for `timeout` seconds or sends anything but the pinned file is asked `retries`
    more times, after a pause that starts at `pause` seconds and doubles.
    """
    with replacing(out) as scratch:
        if mirror:
            _copy(source, Path(mirror).expanduser() / source.file, scratch)
            return
        url = f"{base_url.rstrip('/')}/{source.repository}/{source.commit}/{quote(source.path)}"
        for attempt in range(retries + 1):
            time.sleep(pause * 2 ** (attempt - 1) if attempt else 0)
            # A commit's file never changes, so a wrong hash is a fault of the transfer.
            fault = _download(url, scratch, timeout) or _mismatch(source, scratch)
            if fault is None:
                return
        raise InputError(f"{fault} (attempts: {retries + 1}). {_NETWORK_ADVICE}", url)


def _copy(source: PinnedSource, origin: Path, out: Path) -> None:
    try:
        shutil.copyfile(origin, out)
    except OSError as error:
        cause = f"it cannot be copied from the mirror ({error.strerror}). Check `mirror`."
        raise InputError(cause, origin) from error
    if fault := _mismatch(source, out):
        raise InputError(f"{fault}. Put a whole copy of that file in the mirror.", origin)


def _mismatch(source: PinnedSource, path: Path) -> str | None:
    """Say how the file differs from the pinned one, if it does."""
    found = file_digest(path)
    if found == source.sha256.lower():
        return None
    with path.open("rb") as stream:
        if is_web_page(stream.read(1024)):
            return "this is a web page, such as a network's sign-in page, and not the pinned file"
    return (
        f"the file is cut short or altered: its SHA-256 is {found}, not the pinned {source.sha256}"
    )


def _download(url: str, out: Path, timeout: float) -> str | None:
    """Download once. Return what went wrong if another attempt may help, and raise if not."""
    import requests

    try:
        with requests.get(url, stream=True, timeout=timeout) as response:
            answer = f"the server answered {response.status_code} {response.reason}"
            if response.status_code in _WORTH_RETRYING:
                return answer
            if response.status_code != 200:
                raise InputError(
                    f"{answer}. Check `download.base_url` and config/sources.yaml.", url
                )
            with out.open("wb") as stream:
                for block in response.iter_content(1 << 16):
                    stream.write(block)
                    limits.enforce(stream.tell(), limits.TEXT_BYTES, "bytes in a file", url)
    except requests.Timeout:
        return f"the server was silent for {timeout:g} s"
    except (requests.exceptions.ChunkedEncodingError, requests.exceptions.ContentDecodingError):
        return "the transfer was cut short"
    except requests.ConnectionError:
        return "the connection failed"
    except requests.RequestException as error:
        raise InputError(
            f"the address cannot be used ({error}). Check `download.base_url`.", url
        ) from error
    return None
