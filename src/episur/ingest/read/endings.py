"""Whether a text seems to end in the middle of its last cell, as a broken download does."""

import re
from collections import deque

from episur.ingest.read.decoding import TextFile

_LINES_COMPARED = 4
_NUMBER_OR_DATE = re.compile(r'"?[\d.,/-]+"?')


def looks_cut(text: TextFile, separator: str) -> bool:
    if text.ends_with_newline:
        return False
    with text.open(newline=None) as stream:
        return ends_in_a_cut_cell("".join(deque(stream, _LINES_COMPARED + 1)), separator)


def ends_in_a_cut_cell(end: str, separator: str) -> bool:
    """Whether the last line has no line end, and its last cell is shorter than each above it.

    Many programs write no final line end, so that alone is no sign.
    """
    lines = end.rsplit("\n", _LINES_COMPARED + 1)[-_LINES_COMPARED - 1 :]
    *above, last = (line.rpartition(separator)[2].strip() for line in lines)
    above = [cell for cell in above if _NUMBER_OR_DATE.fullmatch(cell)]
    is_row = separator in lines[-1] and (not last or _NUMBER_OR_DATE.fullmatch(last))
    return bool(is_row) and len(above) > 1 and len(last) < min(map(len, above))
