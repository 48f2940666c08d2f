"""Cells held as integers, so that millions fit in memory, and the numbers that they spell."""

import datetime as dt
import math
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable
from pathlib import Path

import numpy as np
import pandas as pd

from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.ingest import limits
from episur.ingest.advice import advise
from episur.ingest.names import listed

EMPTY = -1
# With its line number after it, this stands for a formula that has no stored result.
UNCALCULATED = "uncalculated formula on line "
_LARGEST = 1e15
_FOOTNOTE = re.compile(r"(?<=\d)\s*(?:\*+|[†‡¹²³⁴⁵⁶⁷⁸⁹]+|[(\[](?:\d|[a-z]|\*+)[)\]])$")
_SPELLINGS = {
    mark: re.compile(
        rf"[+-]?(?:[1-9][0-9]{{0,2}}(?:[{group} '’][0-9]{{3}})+|[0-9]+|(?=[{mark}][0-9]))"
        rf"(?:[{mark}][0-9]*)?"
    )
    for mark, group in ((".", ","), (",", "."))
}
_ACCOUNTANTS_NEGATIVE = re.compile(r"\(([0-9., ]+)\)|([0-9., ]+)-")
_EXPONENT = re.compile(r"[+-]?[0-9]+(?:[.,][0-9]+)?[eE][+-]?[0-9]+")
_PLAIN = {
    ".": str.maketrans("", "", ", '’"),
    ",": str.maketrans(",", ".", ". '’"),
}


class Codebook(dict[str, int]):
    """Maps a cell to a code: a plain whole number is its own code, other texts are negative."""

    def __init__(self, path: Path):
        super().__init__({"": EMPTY})
        self.path, self.texts = path, [""]

    def __missing__(self, cell: str) -> int:
        # A short 12.0 stays text, as evidence that the point is a decimal mark.
        digits = cell.removesuffix(".0") if len(cell) > 5 else cell
        if digits.isdigit() and digits.isascii() and len(digits) < 16:
            code = int(digits)
            if digits[0] != "0" or digits == "0":
                if code < 10_000:
                    self[cell] = code
                return code
        if cell != cell.strip():
            return self[cell.strip()]
        refuse_uncalculated(cell, self.path)
        self.texts.append(cell)
        limits.enforce(len(self.texts), limits.DISTINCT_TEXTS, "different texts", self.path)
        self[cell] = -len(self.texts)
        return self[cell]

    def encode(self, cells: Iterable[str]) -> np.ndarray:
        return np.fromiter(map(self.__getitem__, cells), np.int64)

    def text(self, code: int) -> str:
        return str(code) if code >= 0 else self.texts[-code - 1]

    def distinct(self, codes: np.ndarray) -> tuple[np.ndarray, list[str], np.ndarray]:
        """Return each cell's index among the distinct texts, those texts, and their first rows."""
        index, uniques = pd.factorize(codes)
        first = np.empty(len(uniques), int)
        first[index[::-1]] = np.arange(len(index))[::-1]
        return index.astype(np.int32), [self.text(code) for code in uniques.tolist()], first


def spell(value: object) -> str:
    """Write a workbook's or a JSON file's value as the text of a cell."""
    if isinstance(value, float):
        if value.is_integer():
            return str(int(value))
        # With an exponent, the point cannot be taken for a thousands separator.
        return "" if math.isnan(value) else f"{value:.14e}"
    if isinstance(value, dt.date):
        return value.isoformat()[:10]
    return "" if value is None else str(value)


def uncalculated_formula(path: Path, line: int) -> InputError:
    cause = "a formula has no stored result. Open the workbook, recalculate it and save it."
    return InputError(cause, path, line)


def refuse_uncalculated(cell: str, path: Path) -> None:
    if cell.startswith(UNCALCULATED) and (line := cell.removeprefix(UNCALCULATED)).isdecimal():
        raise uncalculated_formula(path, int(line))


def is_unknown(text: str) -> bool:
    return text.startswith("#") or not squash(text) or squash(text) in listed("unknown")


def is_number(text: str) -> bool:
    return bool(_values(text)) or text.startswith(UNCALCULATED)


def _values(text: str) -> dict[str, float]:
    """The number that a text spells under each decimal mark that fits it."""
    text = _FOOTNOTE.sub("", text[:100]).lstrip("'")
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-").strip("\u200b\u200e\ufeff")
    if negative := _ACCOUNTANTS_NEGATIVE.fullmatch(text):
        text = f"-{negative[1] or negative[2]}"
    if _EXPONENT.fullmatch(text):
        return dict.fromkeys(".,", float(text.replace(",", ".")))
    return {
        mark: float(text.translate(_PLAIN[mark]))
        for mark, spelling in _SPELLINGS.items()
        if spelling.fullmatch(text)
    }


def plain_numbers(codes: np.ndarray, book: Codebook) -> np.ndarray:
    """Cells as the counts that they most likely are, with NaN for any that is no number."""
    numbers, odd = codes.astype(float), codes < 0
    index, texts, _ = book.distinct(codes[odd])
    spelled = [max(_values(text).values(), default=np.nan) for text in texts]
    numbers[odd] = np.array(spelled)[index]
    return numbers


def not_numbers(codes: np.ndarray, book: Codebook, unit: str | None = None) -> np.ndarray:
    """Mark the cells that are neither a number of a possible size, nor unknown."""

    def is_bad(text: str) -> bool:
        sizes = map(abs, _values(_bare(text, unit)).values())
        return min(sizes, default=_LARGEST) >= _LARGEST and not is_unknown(text)

    odd = np.unique(codes[codes < 0]).tolist()
    return np.isin(codes, [code for code in odd if is_bad(book.text(code))])


def _bare(text: str, unit: str | None) -> str:
    return text.rstrip("% \u00a0\u202f") if unit == "percent" else text


def parse_numbers(
    codes: np.ndarray,
    lines: np.ndarray,
    book: Codebook,
    header: str,
    decimal: str | None,
    unit: str | None = None,
    settle: Callable[[Callable[[], str]], str] = lambda guess: guess(),
    shown: Collection[str] = (),
) -> np.ndarray:
    """Parse a column of numbers, with NaN for unknown. All of it decides the decimal mark.

    `unit` names that of values which are not counts, and so need not be whole. Where the mark
    matters, `settle` gives it, and may call on the guess. `shown` are other columns' marks.
    """
    numbers, odd = codes.astype(float), np.flatnonzero(codes < 0)
    index, texts, first = book.distinct(codes[odd])
    lines = lines[odd[first]]
    spelled = {mark: np.full(len(texts), np.nan) for mark in ".,"}
    for i, text in enumerate(texts):
        values = _values(_bare(text, unit))
        if not values and not is_unknown(text):
            cause = f"{text[:40]!r} under {header!r} is not a number."
            raise InputError(f"{cause} Mend it, or empty the cell if unknown.", book.path, lines[i])
        for mark, value in values.items():
            spelled[mark][i] = value
    numeric = ~np.isnan(spelled["."]) | ~np.isnan(spelled[","])
    misfits = {mark: numeric & np.isnan(values) for mark, values in spelled.items()}
    is_twofold = numeric & ~misfits["."] & ~misfits[","] & (spelled["."] != spelled[","])
    likeliest = min(".,", key=lambda mark: misfits[mark].sum())

    def guess() -> str:
        fitting = {mark: spelled[mark][numeric] for mark in ".," if not misfits[mark].any()}
        if not fitting or not is_twofold.any():
            return likeliest
        settled = _decimal_mark(fitting, has_plain_numbers=len(odd) < len(codes))
        if unit in ("percent", "rate"):
            fits = [m for m, own in fitting.items() if unit == "rate" or own.max() <= 100]
            fits = [mark for mark in fits if len(fits) == 1 or mark in shown]
            settled = fits[0] if len(fits) == 1 else None
        elif len(fitting) == 2 and shown and settled not in shown:
            settled = None
        if settled is None:
            i = int(is_twofold.argmax())
            cause = f"{texts[i]} under {header!r} could hold thousands or decimals."
            raise InputError(f"{cause} {advise('decimal', '.', ',')}", book.path, lines[i])
        return settled

    mark = decimal or (settle(guess) if is_twofold.any() else likeliest)
    for i in np.flatnonzero(misfits[mark])[:1]:
        cause = f"{texts[i]!r} under {header!r} is not a number with {mark!r} as the decimal mark."
        raise InputError(f"{cause} Write all the numbers one way.", book.path, lines[i])
    for i in np.flatnonzero(np.abs(spelled[mark]) >= _LARGEST)[:1]:
        cause = f"{texts[i][:40]} under {header!r} is too large to be a count. Mend it."
        raise InputError(cause, book.path, lines[i])
    # Adding zero turns -0 into 0.
    numbers[odd] = spelled[mark][index] + 0.0
    return numbers


def _decimal_mark(fitting: dict[str, np.ndarray], has_plain_numbers: bool) -> str | None:
    """Choose the decimal mark, or return None if the column is ambiguous.

    Counts are whole, so 1.234 is over a thousand unless its column shows otherwise.
    """
    whole = [mark for mark, values in fitting.items() if not (values % 1).any()]
    if len(whole) == 2:
        # 987 and 1.000, or else 5.000 and 12.000 throughout.
        return max(whole, key=lambda m: np.abs(fitting[m]).sum()) if has_plain_numbers else None
    if whole:
        return whole[0]
    if len(fitting) == 2:
        return None
    ((mark, values),) = fitting.items()
    # A spreadsheet that took 1.230 for a decimal saves it as 1.23, beside 987 and 1.234.
    mangled = has_plain_numbers and values.max() < 1000 and np.array_equal(values.round(3), values)
    return None if mangled else mark
