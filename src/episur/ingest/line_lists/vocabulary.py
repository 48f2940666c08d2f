"""What a line list's headers and cells mean, by vocabulary.yaml."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from episur.config.records import from_json
from episur.core.text import read_yaml
from episur.data.place_names import squash
from episur.ingest import names
from episur.ingest.names import words_of

Words = tuple[str, ...]


@dataclass(frozen=True)
class ListVocabulary:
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
    personal_words: Words
    street_words: Words


@cache
def vocabulary() -> ListVocabulary:
    return from_json(ListVocabulary, read_yaml(Path(__file__).with_name("vocabulary.yaml")))


def header_kind(header: str) -> str | None:
    """Return the key under `headers` in the vocabulary that lists this header."""
    phrase = " ".join(word for word in words_of(header) if word not in vocabulary().filler)
    kind = next((kind for kind, own in vocabulary().headers.items() if phrase in own), None)
    words = set(phrase.split())
    # Peru's "dirección de salud" is a region, and a "provincia de domicilio" a province.
    is_place = "salud" in words or any(word in names.place_headers() for word in words)
    is_personal = not is_place and words.intersection(vocabulary().personal_words)
    return kind or ("personal" if is_personal else None)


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
