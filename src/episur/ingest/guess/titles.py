"""In a header of two rows, the titles that would leave a place out of the sums."""

from collections import Counter
from difflib import SequenceMatcher
from pathlib import Path

from episur.core.errors import InputError
from episur.data.place_names import is_total
from episur.ingest import names
from episur.ingest.guess.columns import is_aside
from episur.ingest.interpret.head import Head
from episur.ingest.names import Meaning

# One wrong letter in five, as difflib measures it.
_LEAST_LIKENESS = 0.8


def is_label(text: str) -> bool:
    """Whether `text` could be a place, a group or a date: it names no count."""
    return bool(text) and (is_total(text) or names.meaning(text) in (None, Meaning()))


def odd_titles(
    head: Head, titles: list[str], labels: list[str], counts: list[int], path: Path
) -> list[int]:
    """The columns of numbers with an unknown title of their own, under a label that lacks a count.

    `counts` are the columns whose titles are known. A misspelling of the missing one is refused.
    """
    known, own = dict.fromkeys(titles[i] for i in counts), {(labels[i], titles[i]) for i in counts}
    tally, found = Counter(titles), []
    for i, (title, label) in enumerate(zip(titles, labels, strict=True)):
        lacking = [each for each in known if (label, each) not in own]
        if not lacking:
            continue
        is_unknown = (tally[title] == 1 or not title) and not names.quantity_of(title)
        may_be_place = is_label(label) and not is_aside(label)
        if is_unknown and may_be_place and head.holds_numbers(i):
            if meant := next((each for each in lacking if _is_misspelling(title, each)), None):
                cause = f"{label!r} has {title!r} where the others have {meant!r}. Correct it."
                raise InputError(cause, path, head.line)
            found.append(i)
    return found


def _is_misspelling(text: str, meant: str) -> bool:
    likeness = SequenceMatcher(None, text.casefold(), meant.casefold()).ratio()
    return abs(len(text) - len(meant)) <= 1 and likeness >= _LEAST_LIKENESS
