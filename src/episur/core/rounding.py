"""Spelling an estimate with only the digits that its interval supports."""

import math

from episur.core.text import spell_number

# The last digit shown is worth at most this share of the interval's width.
_SHARE_OF_WIDTH = 0.2


def spell_counts(value: float, lower: float, upper: float, language: str) -> list[str]:
    """Whole numbers, each with at least two significant digits: 2,000, 480 and 7,900."""
    coarsest = _last_digit(upper - lower)

    def rounded(count: float) -> float:
        second_digit = math.floor(math.log10(max(abs(count), 1))) - 1
        return round(count, -max(min(coarsest, second_digit), 0))

    return [spell_number(rounded(each) + 0.0, ",.0f", language) for each in (value, lower, upper)]


def spell_decimals(
    value: float, lower: float, upper: float, language: str, fewest: int = 0, most: int = 8
) -> list[str]:
    """The three numbers with the same decimals, from `fewest` to `most` of them."""
    decimals = min(max(-_last_digit(upper - lower), fewest), most)
    return [
        spell_number(round(each, decimals) + 0.0, f",.{decimals}f", language)
        for each in (value, lower, upper)
    ]


def spell_r(value: float, lower: float, upper: float, language: str) -> list[str]:
    """A reproduction number with one or two decimals, or none from 10 up in a wide interval."""
    ends, is_wide = (value, lower, upper), _last_digit(upper - lower) >= 0
    fine, whole = spell_decimals(*ends, language, 1, 2), spell_counts(*ends, language)
    return [whole[i] if is_wide and each >= 10 else fine[i] for i, each in enumerate(ends)]


def spell_probability(probability: float, language: str) -> str:
    """In steps of 5% in the middle of the range. It is never made to look surer than it is."""
    percent = 100 * probability
    if not 1 <= percent <= 99:
        return "<1%" if percent < 1 else ">99%"
    step = 5 if 10 < percent < 90 else 1
    return spell_number(50 + step * int(round(percent - 50, 9) / step), ".0f", language) + "%"


def _last_digit(width: float) -> int:
    """The power of ten of the last digit worth showing."""
    return math.floor(math.log10(max(width * _SHARE_OF_WIDTH, 1e-12)))
