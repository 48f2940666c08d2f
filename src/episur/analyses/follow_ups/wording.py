"""The sentences of a method: those of its own text.yaml, and those that the methods share."""

from pathlib import Path

from episur.core.errors import NotEnoughData
from episur.core.text import ENGLISH, Sentence, Text

_SHARED = Path(__file__).with_name("text.yaml")


def catalogue_of(method: str) -> Path:
    return _SHARED.parent / method / _SHARED.name


def say(method: str | None, sentence: Sentence, language: str = ENGLISH) -> str:
    is_own = method and sentence.key in Text(catalogue_of(method))
    return Text(catalogue_of(method) if method and is_own else _SHARED, language).say(sentence)


def cannot_fit(method: str | None, key: str, **values: object) -> NotEnoughData:
    """The error to raise for a series that cannot support the method. None is any method."""
    reason = Sentence(key, values)
    return NotEnoughData(say(method, reason), reason)
