"""The words that the pages and their figures share."""

import re
from pathlib import Path

from episur.core.rounding import spell_decimals
from episur.core.text import Text, spell_number
from episur.inference.records import EstimateRecord
from episur.pages.tables import spell_cell

_PAPER_WORDS = re.compile(r"\b(Table|eq|Annex|Discussion|Footnote|Main text|Review)\b")


def page_text(language: str) -> Text:
    return Text(Path(__file__).with_name("text.yaml"), language)


def headers(text: Text, *columns: str) -> list[str]:
    """A column with no wording, such as one that config names, keeps its name."""
    return [text(key) if (key := f"columns.{name}") in text else name for name in columns]


def paper_item(item: str | None, language: str) -> str:
    """A place in a paper, such as `Table 3, eq. 8`, in `language`."""
    text = page_text(language)
    return _PAPER_WORDS.sub(lambda word: text(f"paper.{word[0]}"), item or "")


def spell_interval(estimate: EstimateRecord, language: str) -> str:
    """`1.62 (1.56 to 1.69)`, with the digits that the interval supports."""
    text = page_text(language)
    middle, low, high = estimate["value"], estimate["lower"], estimate["upper"]
    if middle is None:
        return ""
    if low is None or high is None:
        kind = "assumed" if estimate.get("reason") == "assumed" else "no_interval"
        return f"{spell_cell(middle, language, 3)} ({text(kind)})"
    if all(number == round(number) for number in (middle, low, high)):
        value, lower, upper = (spell_number(each, ",.0f", language) for each in (middle, low, high))
    elif high - low > 10 * abs(middle) or low == high:
        # Shared decimals would round the estimate itself away.
        value, lower, upper = (spell_cell(each, language, 2) for each in (middle, low, high))
    else:
        value, lower, upper = spell_decimals(middle, low, high, language)
    return text("interval", value=value, lower=lower, upper=upper)
