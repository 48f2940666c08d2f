"""What headers and labels mean, by the vocabulary in layouts.yaml."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from episur.core.outputs import unshield
from episur.core.text import read_yaml
from episur.data.place_names import fold, place_key, place_words, squash
from episur.data.quantities import CASES, QUANTITIES
from episur.ingest.profiles.catalogue import find_export

# What a header can count that is no quantity, but may give one.
LOCAL, POSITIVES = "local", "positives"

_PER = re.compile(
    r"(?<![a-z])(?:per|por|cada|x)[\W_]*(\d{1,7})?[\W_]*(k|thousand|million|millon|milhao|mil)?(?![a-z])"
)
_HUB_TARGET = re.compile(r"(?:wk |day )?inc (?:\w+ )?(\w+)")
_FOOTNOTE = re.compile(r"\s*[(\[]\s*(?:\d|[a-z*])\s*[)\]]$")


class PlaceHeader(NamedTuple):
    """A header of places. `level` is 0 for countries, and more for narrower places.

    Of two at one level, the one that sorts first spells the places.
    """

    level: int
    is_code: bool
    rank: int


@dataclass(frozen=True)
class Meaning:
    """What a header says of its counts: of what, and `cumulative` or `daily`. None is silence."""

    quantity: str | None = None
    counts: str | None = None


@dataclass(frozen=True)
class Publisher:
    """A known layout's conventions.

    A `verbatim` file has no total rows, and its counts are kept even if negative. Of two columns
    that could give one quantity, the one in `preferred` is used.
    """

    counts: str | None = None
    date_order: str | None = None
    country: str | None = None
    countries: bool = False
    verbatim: bool = False
    preferred: Sequence[str] = ()


@cache
def vocabulary() -> dict[str, Any]:
    return read_yaml(Path(__file__).with_name("layouts.yaml")) | place_words()


def clean_label(text: str) -> str:
    """A place's name with composed accents and single spaces."""
    return " ".join(unicodedata.normalize("NFC", unshield(text)).replace("\0", "").split())


def plain_code(code: str) -> str:
    """A numeric code without the zeros that some rows put before it."""
    return code.lstrip("0") or code[:1] if code.isdecimal() else code


def spellings_of(name: str, labels: Sequence[str]) -> list[str]:
    """The label that is `name`, or else those that differ from it only in spelling."""
    return [name] if name in labels else [x for x in labels if place_key(x) == place_key(name)]


def nearest(name: str, labels: Sequence[str]) -> list[str]:
    by_key = {place_key(label): label for label in labels}
    return [by_key[key] for key in difflib.get_close_matches(place_key(name), by_key, 3, 0.7)]


@cache
def listed(section: str) -> list[str]:
    return [squash(name) for name in vocabulary()[section]]


@cache
def place_headers() -> dict[str, int]:
    """Each header of a place column, and its level: 0 for countries, more for narrower places."""
    levels = enumerate(vocabulary()["places"])
    return {squash(name): level for level, group in levels for name in group}


@lru_cache(maxsize=4096)
def place_header(header: str) -> PlaceHeader | None:
    """What kind of place a header names, alone or with words such as `name` and `code`."""
    levels = place_headers()
    if squash(header) in levels:
        return PlaceHeader(levels[squash(header)], False, list(levels).index(squash(header)))
    if squash(header) in listed("codes"):
        return PlaceHeader(0, True, 2 * len(levels))
    words = words_of(header)
    core = "".join(w for w in words if w not in listed("place_name") + listed("place_code"))
    if core not in levels:
        return None
    return PlaceHeader(levels[core], has_word(header, "place_code"), len(levels))


def words_of(text: str) -> list[str]:
    """The folded words of a text, parted at signs and at capitals."""
    return re.findall("[a-z]+|[0-9]+", fold(re.sub("(?<=[a-z])(?=[A-Z])", " ", text[:200])))


def has_word(text: str, section: str) -> bool:
    return any(word in listed(section) for word in words_of(text))


def is_blank(label: str) -> bool:
    return squash(label) in ("", *listed("blanks"))


@cache
def _words() -> dict[str, str]:
    """The sense of each word: a quantity, or a section of the vocabulary's `words`."""
    groups = {q.name: q.header_words for q in QUANTITIES.values()}
    groups |= vocabulary()["words"]
    return {squash(word): sense for sense, group in groups.items() for word in group}


@lru_cache(maxsize=4096)
def _senses(squashed: str) -> frozenset[str] | None:
    """The senses of the words that make up `squashed`, if it is made of known words alone."""
    if not squashed:
        return frozenset()
    for end in range(min(len(squashed), 24), 0, -1):
        if squashed[:end] in _words() and (rest := _senses(squashed[end:])) is not None:
            return rest | {_words()[squashed[:end]]}
    return None


def meaning(header: str) -> Meaning | None:
    """None for a header that names no count that we keep."""
    squashed = squash(_FOOTNOTE.sub("", header[:200]))
    if squashed in listed("value"):
        return Meaning()
    if target := _HUB_TARGET.fullmatch(header):
        named = [q.name for q in QUANTITIES.values() if target[1] in (q.hub_name, q.name)]
        return Meaning(named[0], "daily") if named else None
    if squashed in listed("counts"):
        phrase = list(vocabulary()["counts"].values())[listed("counts").index(squashed)]
        squashed = squash(phrase)
    # "Nº casos" are cases, but "casos no notificados" are only some.
    senses = (
        _senses(squashed.removeprefix("no")) or _senses(squashed) if len(squashed) <= 60 else None
    )
    return _meaning_of(senses) if senses and senses != {"filler"} else None


def unit_of(header: str) -> str | None:
    """`rate` or `percent`, if a header says that each period's value is one."""
    if has_word(header, "running_words"):
        return None
    if "%" in header or has_word(header, "percent_words"):
        return "percent"
    return "rate" if has_word(header, "rate_words") or people_in(header) else None


def people_in(header: str) -> int | None:
    """The number of people that a rate is per, if its header says: `per_100k`, `por millón`."""
    found = _PER.search(re.sub(r"(?<=\d)[ .,_](?=000)", "", fold(header[:200])))
    if not found or not (found[1] or found[2]):
        return None
    people = int(found[1] or 1) * {"": 1, "k": 1000, "mil": 1000, "thousand": 1000}.get(
        found[2] or "", 10**6
    )
    return people if people >= 1000 else None


def quantity_of(header: str) -> str | None:
    return (meaning(header) or Meaning()).quantity


def says_only_total(header: str) -> bool:
    """Whether a header's only sign of running totals is a word such as `total`."""
    senses = _senses(squash(header)[:60]) or ()
    return "total" in senses and "cumulative" not in senses


def _meaning_of(senses: Iterable[str]) -> Meaning | None:
    senses = set(senses)
    specific = senses & {*QUANTITIES, LOCAL} - {CASES}
    if len(specific) > 1:
        return None
    if POSITIVES in senses and specific <= {"tests"}:
        quantity = CASES if CASES in senses else POSITIVES
    else:
        quantity = next(iter(specific or senses & {CASES}), "")
    # "Casos nuevos totales" are new cases of all kinds.
    running = "cumulative" if senses & {"cumulative", "total"} else None
    return Meaning(quantity or None, "daily" if "daily" in senses else running)


def hint(text: str) -> Meaning:
    """What a file's name or a title suggests that it counts."""
    # A file called test.csv is seldom about tests.
    known = [_senses(word) for word in words_of(text) if len(word) <= 60 and word != "test"]
    found = _meaning_of(sense for senses in known for sense in senses or () if sense != LOCAL)
    return found if found and found.quantity else Meaning()


def publisher(labels: Iterable[str]) -> Publisher:
    export = find_export(labels)
    return Publisher(**export.conventions) if export else Publisher()


def is_country(name: str) -> bool:
    """Whether a name is a country's, in English."""
    return place_key(name) in _countries()


@cache
def _countries() -> set[str]:
    from holidays.registry import COUNTRIES

    return set(map(squash, COUNTRIES))
