"""What a line list's headers and cells mean, by vocabulary.yaml."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path

from episur.config.records import from_json
from episur.core.text import read_yaml
from episur.data.place_names import squash
from episur.ingest import names
from episur.ingest.names import words_of

Words = tuple[str, ...]


@dataclass(frozen=True)
class EventRule:
    """A row has the event on its `date` if its cell under `when` is `equals`."""

    date: str
    when: str
    equals: str


@dataclass(frozen=True)
class ListPublisher:
    """The conventions of a ministry's line list, by header. What is left out is worked out."""

    headers: Words = ()
    country: str | None = None
    date_order: str | None = None
    dates: dict[str, str] = field(default_factory=dict)
    places: Words = ()
    keep: dict[str, Words] = field(default_factory=dict)
    drop: dict[str, Words] = field(default_factory=dict)
    events: dict[str, EventRule] = field(default_factory=dict)


@dataclass(frozen=True)
class Vocabulary:
    date_words: Words
    dates: dict[str, Words]
    filler: Words
    headers: dict[str, Words]
    count_words: Words
    row_numbers: Words
    place_qualifiers: tuple[Words, ...]
    places: dict[str, int]
    cells: dict[str, Words]
    affirmative: Words
    diseases: Words
    publishers: tuple[ListPublisher, ...]


@cache
def vocabulary() -> Vocabulary:
    return from_json(Vocabulary, read_yaml(Path(__file__).with_name("vocabulary.yaml")))


def find_publisher(header: Sequence[str]) -> ListPublisher | None:
    present = set(map(squash, header))
    known = vocabulary().publishers
    return next((one for one in known if present >= set(map(squash, one.headers))), None)


def header_kind(header: str) -> str | None:
    """Return the key under `headers` in the vocabulary that lists this header."""
    phrase = " ".join(word for word in words_of(header) if word not in vocabulary().filler)
    return next((kind for kind, own in vocabulary().headers.items() if phrase in own), None)


def date_kind(header: str) -> str | None:
    """Return the key under `dates` in the vocabulary that this header's words point to."""
    own = set(words_of(header))
    kind = next((kind for kind, known in vocabulary().dates.items() if own & set(known)), None)
    return kind or ("undefined" if squash(header) in names.listed("date") else None)


def place_header(header: str) -> tuple[int, int, str] | None:
    """Return a place header's level (0 for countries), its rank among its like, and its noun."""
    own, qualifiers = words_of(header), vocabulary().place_qualifiers
    noun = "".join(word for word in own if not any(word in group for group in qualifiers))
    levels: Mapping[str, int] = names.place_headers() | vocabulary().places
    if noun not in levels:
        return None
    residence, _, notification, code = (bool(set(own) & set(group)) for group in qualifiers)
    return levels[noun], 4 * code + 2 * notification + (not residence), noun


@lru_cache(maxsize=4096)
def cell_meaning(cell: str) -> str | None:
    """Return the key under `cells` in the vocabulary that this cell's words point to."""
    text = " " + " ".join(words_of(cell))
    for meaning, starts in vocabulary().cells.items():
        if any(f" {start}" in text for start in starts):
            return meaning
    return None


def is_affirmative(cell: str) -> bool:
    return squash(cell.removesuffix(".0")) in vocabulary().affirmative


def diseases_in(cell: str) -> frozenset[str]:
    return frozenset(words_of(cell)).intersection(vocabulary().diseases)


def value_key(cell: str) -> str:
    """Reduce a cell to what its spellings share: `Confirmado` and `CONFIRMADO`, `05` and `5.0`."""
    number = re.fullmatch(r"0*(\d+)(?:[.,]0+)?", cell)
    return number[1] if number else squash(cell)
