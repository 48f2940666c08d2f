"""The bulletin's words, and how it spells estimates and dates."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from episur.analyses.rt.summary import HIGHEST_PLAUSIBLE_R, Interval, is_implausible
from episur.core.dates import parse_date
from episur.core.rounding import spell_counts, spell_r
from episur.core.text import Text, month_name, spell_number


@dataclass(frozen=True)
class Fact:
    """A number as it is shown: what it is, its value, its 90% interval, and a remark."""

    label: str
    value: str
    range: str = ""
    note: str = ""

    def __str__(self) -> str:
        return f"{self.value} ({self.range})" if self.range else self.value


def bulletin_text(language: str) -> Text:
    return Text(Path(__file__).with_name("text.yaml"), language)


def count_fact(label: str, count: Interval, text: Text, note: str = "") -> Fact:
    value, lower, upper = spell_counts(count.value, count.lower, count.upper, text.language)
    return Fact(label, value, text("range", lower=lower, upper=upper), note)


def r_fact(r: Interval, text: Text, note: str = "") -> Fact:
    """An R too high to come from transmission is not given as if it had been measured."""
    if is_implausible(r):
        return Fact(text("reproduction"), f">{HIGHEST_PLAUSIBLE_R}", note=text("implausible"))
    value, lower, upper = spell_r(r.value, r.lower, r.upper, text.language)
    return Fact(text("reproduction"), value, text("range", lower=lower, upper=upper), note)


def spell_count(count: float, text: Text) -> str:
    return spell_number(round(count), ",d", text.language)


def short_date(date: np.datetime64, text: Text, year: bool = False) -> str:
    day = parse_date(date)
    return f"{day.day} {month_name(day.month, text.language)[:3]}" + f" {day.year}" * year


def capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]
