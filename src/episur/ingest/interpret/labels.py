"""What a column's labels are: strata that add up, or different things that must be kept apart."""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import combinations, product

from episur.data.place_names import fold, is_total, squash
from episur.data.quantities import IMPORTED
from episur.ingest import names
from episur.ingest.names import LOCAL
from episur.ingest.read.cells import is_unknown

_OLD_AGE = 90
_AGE_WORDS = re.compile(r"\b(?:ages?|aged|edad|anos?|years?|yrs?|old|de|entre)\b|^a(?=\d)")
_FROM_TO = re.compile(r"\D{0,2}(\d{1,3})\s*(?:-|–|_|a|to|y|hasta|ate)\s*(\d{1,3})\W*")
_OVER = re.compile(r"\+|>|≥|\b(?:mas|mais|mayor(?:es)?|over|older|above|plus)\b")
_UNDER = re.compile(r"<|≤|\b(?:menor(?:es)?|menos|hasta|under|less)\b")


def names_a_whole(label: str) -> bool:
    """Whether a label is that of a total, as `Total`, `World` and `all ages` are."""
    is_listed = squash(label) in names.listed("wholes")
    return is_listed or says_total(label) or is_total(label) or age_range(label) == (0, math.inf)


def says_total(label: str) -> bool:
    """Whether a label has the word, as `Total Norte` and `Población total` do."""
    return not {"total", "totales", "totals", "subtotal"}.isdisjoint(names.words_of(label))


def names_a_part(label: str) -> bool:
    """Whether a label is plainly no total: a sex, some ages, or imported or local cases."""
    low, high = age_range(label) or (0, math.inf)
    is_origin = names.quantity_of(label) in (IMPORTED, LOCAL)
    return low > 0 or high < _OLD_AGE or is_origin or squash(label) in names.listed("sexes")


def age_range(label: str) -> tuple[float, float] | None:
    """The years from and to which a label such as `15-34`, `65+` or `menores de 5` runs."""
    text = _AGE_WORDS.sub(" ", fold(label[:60])).strip()
    if re.search(r"mes|month|dia|day|seman|week|\d ?[md]\b", text):
        return None
    if span := _FROM_TO.fullmatch(text):
        return int(span[1]), int(span[2])
    if len(numbers := re.findall(r"\d+", text)) != 1:
        return None
    if _OVER.search(text):
        return int(numbers[0]), math.inf
    return (0, int(numbers[0]) - 1) if _UNDER.search(text) else None


def overlapping(labels: list[str]) -> Iterator[tuple[str, str]]:
    """The pairs of groups that share people: two ranges of age, or a sex and an age."""
    ages = {label: span for label in labels if (span := age_range(label))}
    for (one, (low, high)), (other, (start, stop)) in combinations(ages.items(), 2):
        if low < stop and start < high:
            yield one, other
    yield from product([x for x in labels if squash(x) in names.listed("sexes")], ages)


def unit_in_label(label: str) -> str | None:
    """`rate` or `percent`, if a cell says that its row's value is one."""
    return names.unit_of(label) or ("rate" if squash(label) in names.listed("rates") else None)


def are_one_group(one: str, other: str) -> bool:
    """Whether two ranges of age are one written two ways, as `45 a 64` and `45 a 65` are."""
    first, second = age_range(one), age_range(other)
    if not first or not second:
        return False
    return all(a == b or abs(a - b) == 1 for a, b in zip(first, second, strict=True))


def is_imported(label: str) -> bool:
    return names.quantity_of(label) == IMPORTED


def are_strata(labels: Iterable[str]) -> bool:
    """Whether most of the labels are sexes, or age groups, or else some are imported and local."""
    parts = {label for label in labels if not is_unknown(label) and not names_a_whole(label)}
    sexes = sum(squash(label) in names.listed("sexes") for label in parts)
    ages = sum(age_range(label) is not None for label in parts)
    origins = {names.quantity_of(label) for label in parts} - {None}
    is_one_kind = not (sexes and ages) and max(sexes, ages) >= max(0.6 * len(parts), 2)
    return is_one_kind or origins == {IMPORTED, LOCAL}


def is_stratum(header: str, labels: Iterable[str]) -> bool:
    """Whether a column splits counts into parts that add up, as age and sex do."""
    return names.has_word(header, "strata") or are_strata(labels)


def counts_other_things(header: str, labels: Iterable[str]) -> bool:
    """Whether a column tells apart diseases, case definitions, sources or units."""
    if names.has_word(header, "diseases") or names.has_word(header, "alternatives"):
        return True
    sections = ("disease_names", "alternatives")
    return any(names.has_word(label, each) for label in set(labels) for each in sections)
