"""Why a series has no result, in words."""

from collections.abc import Iterable, Mapping
from typing import Any

from episur.analyses.alarms.wording import alarms_text
from episur.analyses.nowcast.wording import nowcast_text
from episur.analyses.result import ResultSet
from episur.analyses.rt.wording import rt_text
from episur.analyses.thresholds.wording import thresholds_text
from episur.core.text import Sentence, Text
from episur.data.keys import Key
from episur.forecast.wording import CATALOGUE as FORECASTS
from episur.ingest.findings import CATALOGUE as FINDINGS
from episur.ingest.findings import say_finding
from episur.pages.wording import page_text

ResultsByName = Mapping[str, ResultSet[Any]]


def reason_for_none(results: ResultsByName, key: Key, names: Iterable[str]) -> Sentence | None:
    """Why the first of these analyses to fail on a series did so. None if none did."""
    for name in names:
        if refusal := results[name].failures.get(key):
            is_known = any(refusal.reason.key in text for text in (Text(FINDINGS), *_texts("en")))
            return refusal.reason if is_known else Sentence("failed", {"cause": refusal.cause})
    return None


def say_reason(reason: Sentence, language: str) -> str:
    """What `reason_for_none` gave, from whichever catalogue holds it."""
    if reason.key in Text(FINDINGS):
        return say_finding(reason, language)
    return next(text for text in _texts(language) if reason.key in text).say(reason)


def _texts(language: str) -> list[Text]:
    return [
        page_text(language),
        nowcast_text(language),
        rt_text(language),
        alarms_text(language),
        Text(FORECASTS, language),
        thresholds_text(language),
    ]
