"""What the name of a place says of it, by the words in place_names.yaml."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from episur.core.names import without_accents
from episur.core.text import read_yaml

_SUBDIVISION_CODE = re.compile(r"\s*\([A-Za-z]{2}-\w{1,3}\)$")


@cache
def place_words() -> dict[str, Any]:
    return read_yaml(Path(__file__).with_name("place_names.yaml"))


@cache
def _listed(section: str) -> list[str]:
    return [squash(name) for name in place_words()[section]]


def fold(text: str) -> str:
    """Lower case, with no accents."""
    return text.lower() if text.isascii() else without_accents(text)


@lru_cache(maxsize=65_536)
def squash(text: str) -> str:
    """Letters and digits alone, folded. A rate keeps its percent sign, so it is no count."""
    return "".join(c for c in fold(text) if c == "%" or unicodedata.category(c)[0] in "LNM")


def place_key(name: str) -> str:
    """What two spellings of one place share."""
    return squash(_SUBDIVISION_CODE.sub("", name)) or name


def is_total(label: str) -> bool:
    """Whether a label says that its row is a total, and so names no place."""
    return (
        squash(label) in _listed("totals")
        or re.match(r"\W*total\b|sum of \d+ places$", fold(label)) is not None
    )


def is_unassigned(label: str) -> bool:
    """Whether a place's name says that the place is not known, as `desconocida` does."""
    key = squash(label)
    # `S/D` is "sin datos", but `SD` is South Dakota.
    if len(label) == 2 and label.isalpha():
        return False
    return key in _listed("unknown") or key.startswith(tuple(_listed("unassigned")))


@cache
def regions() -> dict[str, set[str]]:
    """The keys of each known country's regions."""
    return {country: set(map(place_key, own)) for country, own in place_words()["regions"].items()}


def country_of(places: Iterable[str]) -> str | None:
    """The known country whose regions most of `places` are."""
    keys = {place_key(place) for place in places if not is_total(place)}
    for country, own in regions().items():
        if len(keys & own) >= max(2, 0.6 * len(keys - {country})):
            return country
    return None
