"""Printing on a terminal that lacks some characters, such as a Latin-1 or an ASCII one."""

import codecs
import io
import sys
import unicodedata

_PLAINER = {
    **dict.fromkeys("−–—‑", "-"),
    **dict.fromkeys("‘’", "'"),
    **dict.fromkeys("“”", '"'),
    **{"≈": "~", "≤": "<=", "≥": ">=", "×": "x", "±": "+/-", "→": "->"},
}


def print_plainly() -> None:
    """Have the standard streams print the nearest thing that they can to each character."""
    codecs.register_error("episur.plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="episur.plainer")


def _plainer(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    sign = error.object[error.start]
    bare = unicodedata.normalize("NFKD", _PLAINER.get(sign, sign)).encode("ascii", "ignore")
    return bare.decode() or "?", error.start + 1
