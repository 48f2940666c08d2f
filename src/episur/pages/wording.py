"""The words that pages and charts share, and how they spell values, estimates and dates."""

import datetime as dt
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from episur.analyses.rt.summary import HIGHEST_PLAUSIBLE_R, Interval, is_implausible
from episur.core.dates import parse_date
from episur.core.rounding import spell_r
from episur.core.text import Text, month_name
from episur.data.quantities import CASES, QUANTITIES
from episur.data.units import COUNT, Unit
from episur.pages.document import Fact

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


@dataclass(frozen=True)
class Measure:
    """What a series' values are of, and in which unit."""

    quantity: str = CASES
    unit: Unit = COUNT

    @property
    def least_top(self) -> float:
        """The lowest top of an axis, so that one or two events do not fill a chart."""
        return 5 / self.unit.events_per_unit

    def name(self, language: str) -> str:
        """`Deaths`, `Deaths, rate per 100,000`, or `Percentage`.

        Values of no named quantity are filed as cases, so only counts are called that.
        """
        label, text = QUANTITIES[self.quantity].labels[language], page_text(language)
        if self.unit == COUNT:
            return capitalised(label)
        unit = text(f"units.{self.unit.name}")
        return capitalised(unit if self.quantity == CASES else f"{label}, {unit}")

    def per(self, period: str, language: str) -> str:
        """An axis' label. `period` is `day`, `week`, `month` or `period`."""
        kind = "per" if self.unit.adds_over_time else "mean"
        return page_text(language)(f"{kind}.{period}", name=self.name(language))

    def spell(self, value: float, language: str) -> str:
        return self.unit.spell(value, language)

    def between(self, lower: float, upper: float, language: str) -> str:
        ends = {"lower": self.spell(lower, language), "upper": self.spell(upper, language)}
        return page_text(language)("range", **ends)

    def fact(self, estimate: Interval, language: str, label: str = "", note: str = "") -> Fact:
        """An estimate with no interval is marked as rough."""
        if np.isnan(estimate.lower):
            return Fact(label, f"≈{self.spell(estimate.value, language)}", note=note)
        ends = estimate.value, estimate.lower, estimate.upper
        value, lower, upper = self.unit.spell_estimate(ends, language)
        return Fact(label, value, page_text(language)("range", lower=lower, upper=upper), note)


def r_fact(r: Interval, language: str, note: str = "") -> Fact:
    """An R too high to come from transmission is not given as if it had been measured."""
    text = page_text(language)
    if is_implausible(r):
        return Fact(text("reproduction"), f">{HIGHEST_PLAUSIBLE_R}", note=text("implausible"))
    value, lower, upper = spell_r(r.value, r.lower, r.upper, language)
    return Fact(text("reproduction"), value, text("range", lower=lower, upper=upper), note)


def short_date(date: np.datetime64 | dt.date, language: str, year: bool = False) -> str:
    day = parse_date(date)
    return f"{day.day} {month_name(day.month, language, short=True)}" + f" {day.year}" * year


def date_labels(days: Sequence[dt.date], language: str) -> list[str]:
    """For ticks: `3 Mar`, or `Mar` where each is a first of the month, and each year once."""
    monthly = all(day.day == 1 for day in days)
    labels, year = [], None
    for day in days:
        month = month_name(day.month, language, short=True)
        label = month if monthly else f"{day.day} {month}"
        labels.append(label if day.year == year else f"{label}\n{day.year}")
        year = day.year
    return labels


def capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]
